"""What `check` finds."""

from dataclasses import dataclass, field

MISSING, FORBIDDEN_TERM, INCONSISTENT = "missing-translation", "forbidden-term", "inconsistent-term"


@dataclass(frozen=True, slots=True)
class TermFinding:
    """A place where a text departs from its glossary. What does not apply is empty, 0 or None.

    Attributes:
        doc: The file's path as given, or a record's id.
        code: `missing-translation`, `forbidden-term` or `inconsistent-term`.
        term: The Polish base form that the glossary wants.
        message: What is wrong, in words.
        line: The line in the file, from 1.
        column: The column in that line, from 1.
        page: The page of a PDF file.
        unit: The translation unit, subtitle or paragraph.
        start: Where the wrong term starts, counted as for a `Term`.
        end: Where it ends.
        text: The wrong term as it is written.
        suggestion: What to write, for a Polish term in the same case, number and capitals.
        source_term: The glossary's term that the source has.
        source: The text of the unit's source.
        target: The text of its translation; in any other document, the sentence.
        counts: How often each name of the concept is used.
        used: What the translation has in the place of a missing term, where that can be told.
        note: The glossary's note on the term.
    """

    doc: str | int
    code: str
    term: str
    message: str
    line: int = 0
    column: int = 0
    page: int = 0
    unit: str = ""
    start: int | None = None
    end: int | None = None
    text: str = ""
    suggestion: str = ""
    source_term: str = ""
    source: str = ""
    target: str = ""
    counts: dict[str, int] = field(default_factory=dict, hash=False)
    used: str = ""
    note: str = ""
