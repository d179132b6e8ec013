"""Writing readings as XML, with the marks that say which are chosen and which deleted."""

from spejdpy.core.model import Form, Reading
from spejdpy.files.xml import attributes, escape
from spejdpy.formats.base import WriteOptions


def cause_attributes(form: Form, index: int) -> dict[str, str]:
    """In a traced run, the attributes that name the rule which deleted a reading."""
    if form.causes:
        for cause in reversed(form.deletions()):
            if cause.reading == index:
                return {"rule": cause.rule, "line": str(cause.line)}
    return {}


def needs_deletion_mark(before: Form, after: Form, index: int, *, keeps_choice: bool) -> bool:
    """Whether a reading must be marked as deleted in markup that was read as `before` and is to read as `after`.

    One that was merely not chosen needs the mark too once no chosen one is left, or a later run would see it.
    """
    if after.is_live(index):
        return False
    is_added = index >= len(before.readings)
    return before.is_live(index) or is_added or (keeps_choice and not after.live)


def lex_element(reading: Reading, marks: str = "") -> str:
    """A reading as XCES and CCL have it."""
    base, tag = reading
    return f"<lex{marks}><base>{escape(base)}</base><ctag>{escape(tag)}</ctag></lex>"


def lex_elements(form: Form, live_marks: str, deleted_marks: str, options: WriteOptions) -> list[str]:
    """The readings of a token from another format, with these attributes."""
    elements = []
    for index, reading in enumerate(form.readings):
        if form.is_live(index):
            elements.append(lex_element(reading, live_marks))
        elif not options.discard_deleted:
            elements.append(lex_element(reading, deleted_marks + attributes(cause_attributes(form, index))))
    return elements
