"""Parsing a description's XML, and checking its elements and attributes."""

from lxml import etree

from spejdpy.core.errors import Problem, SpejdError, did_you_mean
from spejdpy.files.streams import display_name, read_blocks
from spejdpy.files.xml import SAFE, as_utf8, line_of, malformed

VERSION = "1"
Element = etree._Element

# Each element's required attributes, optional attributes and children, as names with spaces between them.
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
# The attributes that take only certain values.
_VALUES = {"final": ("+", "-"), "abstract": ("yes", "no"), "version": (VERSION,)}


def fault(element: Element, message: str, hint: str = "") -> SpejdError:
    """An error at an element's line. `load_description` adds the file."""
    return SpejdError(Problem(message, line=line_of(element), hint=hint))


def variant_names(element: Element) -> frozenset[str]:
    """The variants that an element is limited to; none if it always holds."""
    return frozenset(element.get("var", "").split())


def parse(path: str) -> Element:
    """The root of a description whose elements and attributes are all allowed where they stand."""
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
    _check_attributes(element, required, optional)
    for child in element:
        _check(child, children)


def _check_attributes(element: Element, required: list[str], optional: list[str]) -> None:
    for name in map(str, element.attrib):
        value = element.get(name)
        if name not in required + optional:
            raise fault(element, f'<{element.tag}> has no attribute "{name}"', did_you_mean(name, required + optional))
        if name in _VALUES and value not in _VALUES[name]:
            raise fault(element, f'{name} "{value}" is not supported', f"write {' or '.join(_VALUES[name])}")
    for name in required:
        if not element.get(name, "").strip():
            raise fault(element, f'<{element.tag}> needs the attribute "{name}"')
