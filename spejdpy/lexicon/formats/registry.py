"""Recognising a lexicon's format from its content, and reading it."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import decode, rough_text
from spejdpy.files.lines import split_lines
from spejdpy.lexicon.formats import dic, lmf, pneg, toposlaw
from spejdpy.lexicon.formats.glossary import delimited, spreadsheet, tbx
from spejdpy.lexicon.formats.glossary.columns import NoColumn, table_rows
from spejdpy.lexicon.formats.glossary.entries import analyse_rows
from spejdpy.lexicon.formats.glossary.rows import Row
from spejdpy.lexicon.formats.multiflex import delac
from spejdpy.lexicon.formats.multiflex.files import Neighbours
from spejdpy.lexicon.model import TermLexicon
from spejdpy.lexicon.words import Words

SAMPLE_LINES = 200
_XML = re.compile(r"\s*<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?(?:martif|tbx)\b)", re.IGNORECASE)


@dataclass
class LexiconFile:
    data: bytes
    file: str
    words: Words
    encoding: str | None
    column: str | None

    @cached_property
    def neighbours(self) -> Neighbours:
        return Neighbours(self.file, self.encoding)

    @cached_property
    def text(self) -> str:
        return decode(self.data, self.file, self.encoding)

    @cached_property
    def sample(self) -> list[str]:
        lines = (line[:1000] for line in split_lines(self.text) if line.strip() and not line.lstrip().startswith("#"))
        return list(islice(lines, SAMPLE_LINES))

    def share(self, pattern: re.Pattern[str]) -> float:
        return sum(bool(pattern.search(line)) for line in self.sample) / max(1, len(self.sample))


def read_lexicon(
    data: bytes, file: str, words: Words, encoding: str | None = None, column: str | None = None
) -> TermLexicon:
    source = LexiconFile(data, file, words, encoding, column)
    lexicon = next(read for fits, read in FORMATS if fits(source))(source)
    lexicon.consulted = source.neighbours.consulted
    return lexicon


def _workbook(source: LexiconFile) -> TermLexicon:
    sheets = spreadsheet.read_sheets(source.data, source.file)
    rows: list[Row] = []
    unused: list[Problem] = []
    for name, records in sheets.items():
        try:
            rows += table_rows(records, source.file, source.words, source.column, name if len(sheets) > 1 else "")
        except NoColumn as error:
            unused += error.problems
    if not rows:
        raise SpejdError(*unused or [Problem("the lexicon has no entries", source.file)])
    lexicon = analyse_rows(rows, source.file, source.words)
    lexicon.warnings += [replace(problem, message=f"{problem.message}; it is left out") for problem in unused]
    return lexicon


def _termbase(source: LexiconFile) -> TermLexicon:
    return analyse_rows(tbx.read_tbx(source.data, source.file, source.encoding), source.file, source.words)


def _table(source: LexiconFile) -> TermLexicon:
    records = delimited.read_records(source.text, source.words)
    return analyse_rows(table_rows(records, source.file, source.words, source.column), source.file, source.words)


# The first that fits reads the file. Formats that are not decoded as plain text must come first.
# A stray line in some notation does not make a glossary a dictionary, hence the shares.
FORMATS: tuple[tuple[Callable[[LexiconFile], object], Callable[[LexiconFile], TermLexicon]], ...] = (
    (lambda source: source.data.startswith(spreadsheet.SIGNATURES), _workbook),
    (
        lambda source: lmf.is_lmf(source.data),
        lambda source: lmf.read_lmf(source.data, source.file, source.words, source.encoding),
    ),
    (lambda source: _XML.match(rough_text(source.data[:4096])), _termbase),
    (
        lambda source: source.share(pneg.LOOKS_LIKE) >= 0.5,
        lambda source: pneg.read_gazetteer(source.text, source.file, source.words),
    ),
    (
        lambda source: source.share(dic.LOOKS_LIKE) >= max(0.05, source.share(toposlaw.LOOKS_LIKE)),
        lambda source: dic.read_dic(source.text, source.file, source.words),
    ),
    (
        lambda source: source.share(toposlaw.LOOKS_LIKE) >= 0.05,
        lambda source: toposlaw.read_toposlaw(source.text, source.file, source.words, source.neighbours),
    ),
    (
        lambda source: source.share(delac.LOOKS_LIKE) >= 0.05,
        lambda source: delac.read_delac(source.text, source.file, source.words, source.neighbours),
    ),
    (lambda source: True, _table),
)
