"""The `word(annotation) {nested term}(annotation)` notation that the analysed formats share."""

import re
from collections.abc import Iterator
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


class Component(NamedTuple):
    text: str
    annotation: str | None
    nested: bool
    glued: bool


def split_components(text: str) -> Iterator[Component]:
    """A bracket that follows no word is a mark of the term itself."""
    position, text = 0, text.rstrip()
    while position < len(text) or not position:
        found = _COMPONENT.match(text, position)
        written = found and (found["nested"] or found["word"] or found["bracket"]).strip()
        if not found or not written:
            column = len(text) - len(text[position:].lstrip()) + 1
            raise BadEntry(
                "a bracket or brace is not closed, or holds nothing", column, r"write a literal one as \( or \{"
            )
        annotation = found["nested_note"] if found["nested"] else found["note"]
        unescaped = re.sub(r"\\(.)", r"\1", written) if "\\" in written else written
        yield Component(unescaped, annotation, bool(found["nested"]), position > 0 and not found["space"])
        position = found.end()
