"""Parsing a description's XML, and checking its elements and attributes."""

from lxml import etree

from spejdpy.core.errors import Problem, SpejdError, did_you_mean
from spejdpy.files.streams import display_name, read_blocks
from spejdpy.files.xml import SAFE, as_utf8, line_of, malformed

VERSION = "1"
Element = etree._Element

# Each element's required attributes, optional attributes and children.
_SCHEMA = {
    "description": ("version", "language", "letterclass collision class"),
    "letterclass": ("name letters", "", ""),
    "collision": ("source target", "final var", ""),
    "class": ("name", "inherits abstract lemma tag_prefix tag_suffix stems except", "variants form alt include"),
    "variants": ("name", "", "variant"),
    "variant": ("name", "stems except", ""),
    "alt": ("", "", "form"),
    "form": ("tag", "suffix like var stems except", ""),
    "include": ("class", "prefix infix tag_suffix var", ""),
}
_VALUES = {"final": ("+", "-"), "abstract": ("yes", "no"), "version": (VERSION,)}


def fault(element: Element, message: str, hint: str = "") -> SpejdError:
    return SpejdError(Problem(message, line=line_of(element), hint=hint))


def parse(path: str) -> Element:
    name = display_name(path)
    parser = etree.XMLParser(remove_comments=True, remove_pis=True, **SAFE)
    try:
        root = etree.fromstring(b"".join(as_utf8(read_blocks(path), name)), parser)
    except etree.XMLSyntaxError as error:
        raise malformed(error, name) from None
    _check(root, ["description"])
    return root


def _check(element: Element, allowed: list[str]) -> None:
    if element.tag not in allowed:
        hint = f"expected {' or '.join(f'<{name}>' for name in allowed)}" if allowed else ""
        raise fault(element, f"<{element.tag}> cannot stand here", hint)
    required, optional, children = (names.split() for names in _SCHEMA[element.tag])
    for name, value in ((str(name), str(value)) for name, value in element.items()):
        if name not in required + optional:
            raise fault(element, f'<{element.tag}> has no attribute "{name}"', did_you_mean(name, required + optional))
        if value not in _VALUES.get(name, (value,)):
            raise fault(element, f'{name} "{value}" is not supported', f"write {' or '.join(_VALUES[name])}")
    for name in required:
        if not element.get(name, "").strip():
            raise fault(element, f'<{element.tag}> needs the attribute "{name}"')
    for child in element:
        _check(child, children)
