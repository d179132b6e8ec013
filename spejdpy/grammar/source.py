"""A grammar's statements with the text they came from, so that a fault can be pointed at."""

import re
from dataclasses import dataclass, field

from spejdpy.core.errors import Problem, problem_at
from spejdpy.grammar.syntax import Statement

_LEXEME = re.compile(r'#.*|"((?:[^"\\\n]|\\.)*)"|([\w-]+|\S)')


@dataclass
class ParsedGrammar:
    """A grammar's statements. `offsets[i]` and `lines[i]` are where `statements[i]` starts in `text`."""

    file: str
    text: str = ""
    statements: list[Statement] = field(default_factory=list)
    offsets: list[int] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)

    def problem(self, number: int, message: str, fragment: str, culprit: str = "", hint: str = "") -> Problem:
        """A problem in statement `number`, at `culprit` within the place that reads as `fragment`.

        Nodes carry no positions, which lets equal ones be shared; the place is found again on failure.
        """
        if not self.text:
            return Problem(message, self.file, self.lines[number], hint=hint)
        start = self.offsets[number]
        end = self.offsets[number + 1] if number + 1 < len(self.offsets) else len(self.text)
        lexemes = _lexemes(self.text[start:end])
        written, wanted = [word for word, _ in lexemes], [word for word, _ in _lexemes(fragment)]
        for first in range(len(written)):
            if wanted and written[first : first + len(wanted)] == wanted:
                _, offset = lexemes[first + (wanted.index(culprit) if culprit in wanted else 0)]
                return problem_at(message, self.file, self.text, start + offset, hint)
        return problem_at(message, self.file, self.text, start, hint)


def _lexemes(text: str) -> list[tuple[str, int]]:
    """Each word, mark or string's content with its offset. Comments are left out."""
    return [(found[found.lastindex], found.start()) for found in _LEXEME.finditer(text) if found.lastindex]
