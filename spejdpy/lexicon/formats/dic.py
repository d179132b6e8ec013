"""The pattern dictionary: `spółka(subst:$n:$c:f) akcyjny(adj:$n:$c:f:pos)<TAB>spółka akcyjna(subst:$n:$c:f)`."""

import re
from collections.abc import Iterator

from msgspec.structs import replace

from spejdpy.files.lines import split_lines
from spejdpy.lexicon.formats.glossary.headers import column_names
from spejdpy.lexicon.formats.glossary.rows import clean
from spejdpy.lexicon.formats.lines import parse_tag, read_lines
from spejdpy.lexicon.formats.notation import split_components
from spejdpy.lexicon.formats.repair import reconcile
from spejdpy.lexicon.model import APOSTROPHES, BadEntry, Entry, Part, TermLexicon, frozen_parts
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import ANY, constants, is_variable

LOOKS_LIKE = re.compile(
    r"\([a-z]+:[^()\s]*\$\w[^()\s]*\)|\t[^\t]*\S\((?:adv|adj|conj|comp|qub|part|prep|subst)\b[^()\s]*\)"
    r'"? *(?:\t|$)',
    re.IGNORECASE,
)
COLUMNS = "# pattern\tlemma\t"
"""How a first line that names the further columns starts."""
ALTERNATIVE = "(alternative)"
_LINE = re.compile(r"\s*([^\t]*[^\t ]) *\t\s*([^\t]*?) *\(([^()]*)\)")
_QUOTED = re.compile(r'"((?:[^"]|"")*)"')


def read_dic(text: str, file: str, words: Words) -> TermLexicon:
    names: list[str] = []
    rows: list[list[str]] = []
    if text.startswith(COLUMNS):
        rows = [line.split("\t") for line in split_lines(text)]
        names = [clean(name) for name in rows[0][2:]]
        # A long definition must not count towards the size of its term.
        text = "\n".join("\t".join(row[:2]) for row in rows)
    lexicon = read_lines(text, file, lambda line: [_entry(line, words)])
    if names:
        lexicon.entries = [_with_columns(entry, names, rows[entry.line - 1][2:]) for entry in lexicon.entries]
    return lexicon


def _entry(line: str, words: Words) -> Entry:
    return _with_free_numbers(reconcile(written_entry(line), words))


def _with_columns(entry: Entry, names: list[str], cells: list[str]) -> Entry:
    names = column_names(["", "", *names], len(cells) + 2)[2:]
    columns = {name: cell for name, cell in zip(names, map(clean, cells), strict=True) if cell}
    alternative = bool(columns.pop(ALTERNATIVE, ""))
    return replace(entry, columns=tuple(columns.items()), alternative=alternative)


def written_entry(line: str) -> Entry:
    """The line as it stands, before any repair."""
    columns: tuple[tuple[str, str], ...] = ()
    found = None if '"' in line else _LINE.fullmatch(line)
    if not found:
        line, columns = _from_spreadsheet(line)
        found = _LINE.fullmatch(line)
    if not found or not found[2]:
        hint = "a line reads: pattern, one tab, lemma(tag)"
        raise BadEntry("the lemma has no tag in brackets" if line.count("\t") == 1 else "expected one tab", hint=hint)
    lemma = re.sub(rf"(?<=\w) ([{APOSTROPHES}]) (?=\w)", r"\1", " ".join(found[2].split()))
    parts = tuple(_parts(line[: found.end(1)]))
    return Entry(lemma, parse_tag(found[3], line), parts, columns=columns)


def _with_free_numbers(entry: Entry) -> Entry:
    """`$n` on a part with a fixed case is not agreement: `system dotacji bezpośrednich`."""
    parts = (
        replace(part, features=part.features._replace(number=ANY))
        if is_variable(part.features.number) and constants(part.features.case)
        else part
        for part in entry.parts
    )
    return replace(entry, parts=tuple(parts))


def _from_spreadsheet(line: str) -> tuple[str, tuple[tuple[str, str], ...]]:
    """The pattern and lemma without a spreadsheet's quoting, and the further columns."""
    cells = [(at, cell) for at, cell in enumerate(line.split("\t"), 1) if cell.strip()]
    # A spreadsheet quotes every cell that has a quotation mark; otherwise the marks belong to the term.
    if all(_QUOTED.fullmatch(cell.strip()) for _, cell in cells[:2] if '"' in cell):
        cells = [
            (at, found[1].replace('""', '"') if (found := _QUOTED.fullmatch(cell.strip())) else cell)
            for at, cell in cells
        ]
    columns = tuple((f"column {at}", clean(cell)) for at, cell in cells[2:] if cell.strip())
    return "\t".join(cell for _, cell in cells[:2]).rstrip(), columns


def _parts(pattern: str) -> Iterator[Part]:
    for text, tag, nested, glued in split_components(pattern):
        if tag is not None:
            yield Part(text, text, parse_tag(tag, pattern), nested, glued)
        else:
            yield from frozen_parts(text, glued=glued)
