"""A graph as the list of its paths, and the notation of the boxes on them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

ATTRIBUTES = {
    "nb": "number",
    "number": "number",
    "case": "case",
    "gen": "gender",
    "gender": "gender",
    "deg": "degree",
    "degree": "degree",
    "neg": "negation",
    "init": "initial",
    "lettercase": "lettercase",
    "accom": "",
    "usage": "",
}
_VALUES = {
    "sing": "sg",
    "masc_pers": "m1",
    "masc_anim": "m2",
    "masc_inanim": "m3",
    "fem": "f",
    "neu": "n",
    "comp": "com",
}
_ALLOWED = {
    "number": "sg|pl",
    "case": "nom|gen|dat|acc|inst|loc|voc",
    "gender": "m1|m2|m3|f|n",
    "degree": "pos|com|sup",
    "negation": "aff|neg",
    "initial": r"(?:no_)?dot\d?",
    "lettercase": "same|all_lower|all_upper|first_upper|first_upper_each_word",
    "": ".*",
}
_BOX = re.compile(r'\s*(?:<E>|<\$(\d{1,3})(?::([^<>]*))?>|"((?:[^"\\]|\\.)*)"|([^\s<>"]+))')
_EQUATION = re.compile(r"\s*(\w+)\s*(==?)\s*(\$\d+\.\w+|\$?\w+)\s*(?:in\s*(!?)\s*\{([^{}]*)\}\s*)?")


class GraphError(Exception):
    def __init__(self, message: str, line: int = 0) -> None:
        super().__init__(message)
        self.line = line


class Equation(NamedTuple):
    """The value is a constant, `$variable` or `$1.Gen`. `inherited` is `==`, and `among` limits a variable."""

    attribute: str
    value: str
    inherited: bool = False
    among: tuple[str, ...] = ()


class Box(NamedTuple):
    """A component, numbered from 1, or else text to insert."""

    component: int
    equations: tuple[Equation, ...] = ()
    text: str = ""


class Path(NamedTuple):
    """`output` gives the features of the whole form."""

    boxes: tuple[Box, ...]
    output: tuple[Equation, ...]


def constant(attribute: str, written: str) -> str:
    """A value in our own names, from Multiflex's or Morfeusz's."""
    value = _VALUES.get(written.strip().lower(), written.strip().lower())
    if not re.fullmatch(_ALLOWED[attribute], value):
        raise GraphError(f'"{written.strip()}" is not a value of {attribute}')
    return value


def parse_equations(text: str) -> Iterator[Equation]:
    for written in filter(str.strip, text.strip().removeprefix("<").removesuffix(">").split(";")):
        found = _EQUATION.fullmatch(written)
        if not found or found[1].lower() not in ATTRIBUTES:
            raise GraphError(f'"{written.strip()}" is not an equation on Nb, Case, Gen, Deg, Neg, Init or LetterCase')
        if attribute := ATTRIBUTES[found[1].lower()]:
            listed = [constant(attribute, value) for value in found[5].split(",")] if found[5] else []
            among = [
                value for value in _ALLOWED[attribute].split("|") if listed and (value in listed) != bool(found[4])
            ]
            value = found[3] if found[3].startswith("$") else constant(attribute, found[3])
            yield Equation(attribute, value, found[2] == "==", tuple(among))


def parse_boxes(text: str) -> Iterator[Box]:
    position, text = 0, text.rstrip()
    while position < len(text):
        found = _BOX.match(text, position)
        if not found:
            raise GraphError(f'cannot read the box "{text[position:].strip()[:40]}"')
        if found[1]:
            yield Box(int(found[1]), tuple(parse_equations(found[2] or "")))
        elif inserted := found[3] or found[4]:
            yield Box(0, text=re.sub(r"\\(.)", r"\1", inserted))
        position = found.end()


def parse_stretch(text: str) -> Path:
    """Boxes, then optionally `/` and the output."""
    found = re.fullmatch(r'((?:"(?:[^"\\]|\\.)*"|\\.|[^/])*+)(?:/(.*))?', text, re.DOTALL)
    assert found, "the expression matches any text"
    return Path(tuple(parse_boxes(found[1])), tuple(parse_equations(found[2] or "")))
