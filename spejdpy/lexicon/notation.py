"""The `word(annotation) {nested term}(annotation)` notation that the analysed formats share."""

import re
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from spejdpy.lexicon.model import BadEntry

if TYPE_CHECKING:
    import pyparsing as pp

_ANNOTATION = r"\(([^()]*)\)"
_WORD = r"(?:[^\s(){}\\]|\\.)+"


class Component(NamedTuple):
    text: str
    annotation: str | None
    nested: bool
    glued: bool


@cache
def _components() -> "pp.ParserElement":
    import pyparsing as pp

    nested = pp.Regex(rf"\{{((?:[^{{}}\\]|\\.)*[^\s{{}}\\](?:[^{{}}\\]|\\.)*)\}}(?:{_ANNOTATION})?", as_match=True)
    # A bracket that follows no word is a mark of the term itself.
    word = pp.Regex(rf"({_WORD}|[()](?=\([^()]*:))(?:{_ANNOTATION}|(?!\())|([()])", as_match=True)
    return pp.OneOrMore(word | nested).parse_with_tabs()


def split_components(text: str) -> list[Component]:
    import pyparsing as pp

    try:
        matches = _components().parse_string(text, parse_all=True)
    except pp.ParseBaseException as error:
        rest = text[error.loc :]
        message = "a bracket or brace is not closed, or holds nothing" if rest else "the entry has no words"
        raise BadEntry(message, error.loc + 1, r"write a brace of the term itself as \{ or \}") from None
    return [
        Component(
            re.sub(r"\\(.)", r"\1", found[1] or found[0]).strip(),
            found[2],
            found[0].startswith("{"),
            found.start() > 0 and not text[found.start() - 1].isspace(),
        )
        for found in matches
    ]
