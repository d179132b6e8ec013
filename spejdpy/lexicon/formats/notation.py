"""The `word(annotation) {nested term}(annotation)` notation that the analysed formats share."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from spejdpy.lexicon.model import BadEntry

# The notation is flat, and one expression reads SEJFEK two seconds faster than pyparsing does.
_COMPONENT = re.compile(
    r"""(?P<space>\s*) (?:
        \{ \s* (?P<nested> (?:[^{}\\] | \\.)++ ) \} (?: \( (?P<nested_note> [^()]* ) \) )?
      | (?P<word> (?:[^\s(){}\\] | \\.)++ | [()] (?= \( [^()]* : ) ) (?: \( (?P<note> [^()]* ) \) | (?! \( ) )
      | (?P<bracket> [()] )
    )""",
    re.VERBOSE,
)
_SPECIAL_IN_WORD = re.compile(r"[\\(){} ]")
_SPECIAL_IN_BRACES = re.compile(r"[\\(){}]")
_MISLEADING_START = re.compile(r'^(?=[#<]|".*"$)')
"""A line that would be taken for a comment, XML or a spreadsheet's quoted cell."""


class Component(NamedTuple):
    """A word, a mark or a nested term as it is written. `glued` means that no space stands before it."""

    text: str
    annotation: str | None
    nested: bool
    glued: bool


def unescape(text: str) -> str:
    """The text without the backslashes that protect its characters."""
    return re.sub(r"\\(.)", r"\1", text) if "\\" in text else text


def split_components(text: str) -> Iterator[Component]:
    """The components of a term; there must be at least one. A bracket that follows no word is a mark of the term."""
    text = text.rstrip()
    position = 0
    while True:
        match = _COMPONENT.match(text, position)
        written = (match["nested"] or match["word"] or match["bracket"]).strip() if match else ""
        if not match or not written:
            column = len(text) - len(text[position:].lstrip()) + 1
            hint = r"write a literal one as \( or \{"
            raise BadEntry("a bracket or brace is not closed, or holds nothing", column, hint)
        nested = bool(match["nested"])
        annotation = match["nested_note"] if nested else match["note"]
        yield Component(unescape(written), annotation, nested, glued=position > 0 and not match["space"])
        position = match.end()
        if position == len(text):
            return


def join_components(components: Iterable[Component]) -> str:
    """The reverse of `split_components`."""
    line = ""
    for component in components:
        if not component.glued:
            line += " "
        if component.nested:
            line += "{" + _SPECIAL_IN_BRACES.sub(r"\\\g<0>", component.text) + "}"
        else:
            line += _SPECIAL_IN_WORD.sub(r"\\\g<0>", component.text)
        if component.annotation is not None:
            line += f"({component.annotation})"
    return _MISLEADING_START.sub(r"\\", line.lstrip())
