"""A word's or group's `Label` as XML attributes. XCES has them in the start tag, and TEI in a comment."""

from collections.abc import Mapping

from spejdpy.core.model import Label
from spejdpy.files.xml import attributes


def label_attributes(label: Label) -> str:
    values = {"rule": label.rule} if label.rule else {}
    if label.variant:
        values["variant"] = label.variant
    if label.helper:
        values["helper"] = "1"
    return attributes(values)


def label_from(values: Mapping[str, str]) -> Label:
    return Label(values.get("rule", ""), helper=values.get("helper") == "1", variant=values.get("variant", ""))
