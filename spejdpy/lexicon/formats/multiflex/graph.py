"""A graph as the list of its paths, and the notation of the boxes on them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.lexicon.formats.notation import unescape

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
"""Our name for each attribute that a graph may use; empty for one that is accepted and ignored."""
_MULTIFLEX_VALUES = {
    "sing": "sg",
    "masc_pers": "m1",
    "masc_anim": "m2",
    "masc_inanim": "m3",
    "fem": "f",
    "neu": "n",
    "comp": "com",
}
_ALLOWED_VALUES = {
    "number": "sg|pl",
    "case": "nom|gen|dat|acc|inst|loc|voc",
    "gender": "m1|m2|m3|f|n",
    "degree": "pos|com|sup",
    "negation": "aff|neg",
    "initial": r"(?:no_)?dot\d?",
    "lettercase": "same|all_lower|all_upper|first_upper|first_upper_each_word",
}
_BOX = re.compile(
    r"""\s* (?:
        <E>  # an empty box
      | <\$ (?P<component> \d{1,3} ) (?: : (?P<equations> [^<>]* ) )? >
      | " (?P<quoted> (?:[^"\\] | \\.)* ) "
      | (?P<bare> [^\s<>"]+ )
    )""",
    re.VERBOSE,
)
_EQUATION = re.compile(
    r"""\s* (?P<attribute> \w+ ) \s* (?P<sign> ==? ) \s* (?P<value> \$\d+\.\w+ | \$?\w+ ) \s*
        (?: in \s* (?P<negated> !? ) \s* \{ (?P<listed> [^{}]* ) \} \s* )?""",
    re.VERBOSE,
)
_STRETCH = re.compile(r'(?P<boxes>(?:"(?:[^"\\]|\\.)*"|\\.|[^/])*+)(?:/(?P<output>.*))?', re.DOTALL)
_SHOWN_CHARACTERS = 40


class GraphError(Exception):
    """A fault in a graph's file. A line of 0 is unknown."""

    def __init__(self, message: str, line: int = 0) -> None:
        super().__init__(message)
        self.line = line


class Equation(NamedTuple):
    """An attribute and its value, which is a constant, a `$variable` or a component's attribute, as in `$1.Gen`."""

    attribute: str
    value: str
    inherited: bool = False
    """Written `==`: the variable takes the value that the component has in the base form."""
    among: tuple[str, ...] = ()
    """The values that the variable is limited to, if it is."""


class GraphBox(NamedTuple):
    """A component, numbered from 1, or else text to insert."""

    component: int
    equations: tuple[Equation, ...] = ()
    text: str = ""


class GraphPath(NamedTuple):
    """One way through a graph, or a stretch of one. `output` gives the features of the whole form."""

    boxes: tuple[GraphBox, ...]
    output: tuple[Equation, ...]


def parse_constant(attribute: str, written: str) -> str:
    """Our name for a value that is written with Multiflex's or Morfeusz's."""
    written = written.strip()
    value = _MULTIFLEX_VALUES.get(written.lower(), written.lower())
    if not re.fullmatch(_ALLOWED_VALUES[attribute], value):
        raise GraphError(f'"{written}" is not a value of {attribute}')
    return value


def parse_stretch(text: str, line: int) -> GraphPath:
    """Parse boxes, then optionally `/` and the output. `line` is where they stand in their file."""
    match = _STRETCH.fullmatch(text)
    assert match, "the expression matches any text"
    try:
        return GraphPath(tuple(_parse_boxes(match["boxes"])), tuple(_parse_equations(match["output"] or "")))
    except GraphError as error:
        raise GraphError(str(error), line) from None


def _parse_boxes(text: str) -> Iterator[GraphBox]:
    text = text.rstrip()
    position = 0
    while position < len(text):
        match = _BOX.match(text, position)
        if not match:
            raise GraphError(f'cannot read the box "{text[position:].strip()[:_SHOWN_CHARACTERS]}"')
        if match["component"]:
            yield GraphBox(int(match["component"]), tuple(_parse_equations(match["equations"] or "")))
        elif inserted := match["quoted"] or match["bare"]:
            yield GraphBox(component=0, text=unescape(inserted))
        position = match.end()


def _parse_equations(text: str) -> Iterator[Equation]:
    for written in text.strip().removeprefix("<").removesuffix(">").split(";"):
        if not written.strip():
            continue
        match = _EQUATION.fullmatch(written)
        if not match or match["attribute"].lower() not in ATTRIBUTES:
            raise GraphError(f'"{written.strip()}" is not an equation on Nb, Case, Gen, Deg, Neg, Init or LetterCase')
        attribute = ATTRIBUTES[match["attribute"].lower()]
        if not attribute:
            continue
        among = _values_among(attribute, match["listed"], negated=bool(match["negated"])) if match["listed"] else ()
        value = match["value"] if match["value"].startswith("$") else parse_constant(attribute, match["value"])
        yield Equation(attribute, value, inherited=match["sign"] == "==", among=among)


def _values_among(attribute: str, listed: str, *, negated: bool) -> tuple[str, ...]:
    """The values that `in {listed}` or `in !{listed}` leaves."""
    named = {parse_constant(attribute, value) for value in listed.split(",")}
    return tuple(value for value in _ALLOWED_VALUES[attribute].split("|") if (value in named) != negated)
