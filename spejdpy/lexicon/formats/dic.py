"""The pattern dictionary: `spółka(subst:$n:$c:f) akcyjny(adj:$n:$c:f:pos)<TAB>spółka akcyjna(subst:$n:$c:f)`."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise

from msgspec.structs import replace

from spejdpy.files.lines import split_lines
from spejdpy.language.entries import APOSTROPHES, Capitals, Entry, Part, frozen_parts
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.glossary.headers import column_names
from spejdpy.lexicon.formats.glossary.rows import NamedCells, clean
from spejdpy.lexicon.formats.interface import LexiconFile, LexiconTarget
from spejdpy.lexicon.formats.lines import parse_tag, read_lines
from spejdpy.lexicon.formats.losses import CHANGED_ANALYSES, shape_of, unwritable
from spejdpy.lexicon.formats.notation import Component, join_components, split_components
from spejdpy.lexicon.formats.repair.reconciling import reconcile
from spejdpy.lexicon.model import BadEntry, TermLexicon
from spejdpy.tags.features import ANY, constants, is_variable

_HEADER_START = "# pattern\tlemma\t"
"""How a first line that names the further columns starts."""
_ENTRY_CELLS = 2
"""The pattern and the lemma. Any cells after them are the user's columns."""
_FLAG_COLUMNS = {
    "(alternative)": ("alternative", True),
    "(ignores capitals)": ("capitals", Capitals.IGNORED),
    "(keeps capitals)": ("capitals", Capitals.REQUIRED),
    "(whole cell)": ("is_whole_cell", True),
}
"""The columns that are not the user's, each with the field of an `Entry` that it sets, and the value."""
_LINE = re.compile(r"\s*(?P<pattern>[^\t]*[^\t ]) *\t\s*(?P<lemma>[^\t]*?) *\((?P<tag>[^()]*)\)")
_QUOTED_CELL = re.compile(r'"((?:[^"]|"")*)"')
_SPACED_APOSTROPHE = re.compile(rf"(?<=\w) ([{APOSTROPHES}]) (?=\w)")


def read(source: LexiconFile) -> TermLexicon:
    return read_dic(source.text, source.name, source.words)


def read_dic(text: str, file: str, words: Words) -> TermLexicon:
    """The entries of a dictionary's text, each reconciled with its lemma."""

    def read_line(line: str) -> list[Entry]:
        return [_with_free_numbers(reconcile(written_entry(line), words))]

    if not text.startswith(_HEADER_START):
        return read_lines(text, file, read_line)
    rows = [line.split("\t") for line in split_lines(text)]
    header = ["", "", *map(clean, rows[0][_ENTRY_CELLS:])]
    # The columns are set aside, because a long definition must not count towards the size of its term.
    lexicon = read_lines("\n".join("\t".join(row[:_ENTRY_CELLS]) for row in rows), file, read_line)
    lexicon.entries = [_with_columns(entry, header, rows[entry.line - 1]) for entry in lexicon.entries]
    return lexicon


def _with_columns(entry: Entry, header: list[str], row: list[str]) -> Entry:
    names = column_names(header, len(row))[_ENTRY_CELLS:]
    cells = map(clean, row[_ENTRY_CELLS:])
    columns = {name: cell for name, cell in zip(names, cells, strict=True) if cell}
    flags = {field: value for name, (field, value) in _FLAG_COLUMNS.items() if columns.pop(name, "")}
    return replace(entry, columns=tuple(columns.items()), **flags)


def written_entry(line: str) -> Entry:
    """The entry as the line gives it, before any repair."""
    columns: NamedCells = ()
    match = None if '"' in line else _LINE.fullmatch(line)
    if not match:
        line, columns = _from_spreadsheet(line)
        match = _LINE.fullmatch(line)
    if not match or not match["lemma"]:
        message = "the lemma has no tag in brackets" if line.count("\t") == 1 else "expected one tab"
        raise BadEntry(message, hint="a line reads: pattern, one tab, lemma(tag)")
    lemma = _SPACED_APOSTROPHE.sub(r"\1", " ".join(match["lemma"].split()))
    parts = tuple(_parts(line[: match.end("pattern")]))
    return Entry(lemma, parse_tag(match["tag"], line), parts, columns=columns)


def _from_spreadsheet(line: str) -> tuple[str, NamedCells]:
    """The pattern and lemma without a spreadsheet's quoting, and the further columns."""
    numbered = {number: cell for number, cell in enumerate(line.split("\t"), 1) if cell.strip()}
    numbers, cells = list(numbered), list(numbered.values())
    # A spreadsheet quotes every cell that has a quotation mark; otherwise the marks belong to the term.
    if all(_QUOTED_CELL.fullmatch(cell.strip()) for cell in cells[:_ENTRY_CELLS] if '"' in cell):
        cells = list(map(_unquoted, cells))
    further = zip(numbers[_ENTRY_CELLS:], cells[_ENTRY_CELLS:], strict=True)
    columns = tuple((f"column {number}", clean(cell)) for number, cell in further if cell.strip())
    return "\t".join(cells[:_ENTRY_CELLS]).rstrip(), columns


def _unquoted(cell: str) -> str:
    quoted = _QUOTED_CELL.fullmatch(cell.strip())
    return quoted[1].replace('""', '"') if quoted else cell


def _parts(pattern: str) -> Iterator[Part]:
    for text, tag, nested, glued in split_components(pattern):
        if tag is None:
            yield from frozen_parts(text, glued=glued)
        else:
            yield Part(text, text, parse_tag(tag, pattern), nested=nested, glued=glued)


def _with_free_numbers(entry: Entry) -> Entry:
    """The entry with `$n` freed on parts with a fixed case, where it is no agreement: `system dotacji celowych`."""
    parts = []
    for part in entry.parts:
        if is_variable(part.features.number) and constants(part.features.case):
            part = replace(part, features=part.features._replace(number=ANY))
        parts.append(part)
    return replace(entry, parts=tuple(parts))


def write(lexicon: TermLexicon, target: LexiconTarget) -> Counter[str]:
    """Write a line for each entry. One that would not read back is added to `lexicon.skipped` instead."""
    columns_of_entries = list(map(_columns_to_write, lexicon.entries))
    names = list(dict.fromkeys(name for columns in columns_of_entries for name in columns))
    if names:
        target.stream.write(f"{_HEADER_START}{_joined_cells(names)}\n".encode())
    losses: Counter[str] = Counter()
    for entry, columns in zip(lexicon.entries, columns_of_entries, strict=True):
        line = line_for(entry)
        read_back = read_dic(line, "", target.words)
        if read_back.skipped:
            lexicon.skipped += unwritable(entry, read_back)
            continue
        losses[CHANGED_ANALYSES] += int(shape_of(read_back.entries[0]) != shape_of(entry))
        cells = _joined_cells(columns.get(name, "") for name in names)
        target.stream.write(f"{line}\t{cells}".rstrip().encode() + b"\n")
    return losses


def _columns_to_write(entry: Entry) -> dict[str, str]:
    raised = (name for name, (field, value) in _FLAG_COLUMNS.items() if getattr(entry, field) is value)
    return dict(entry.columns) | dict.fromkeys(raised, "yes")


def _joined_cells(cells: Iterable[str]) -> str:
    return "\t".join(" ".join(cell.split()) for cell in cells)


def line_for(entry: Entry) -> str:
    """The entry's pattern and lemma."""
    components = list(map(component_for, entry.parts))
    for position, (previous, part) in enumerate(pairwise(entry.parts), 1):
        # In `e-faktura(subst…)` the tag would claim `e-` too. The lemma restores the spacing.
        if part.lemma and not part.nested and not previous.lemma:
            components[position] = components[position]._replace(glued=False)
    return f"{join_components(components)}\t{entry.lemma}({entry.features})"


def component_for(part: Part) -> Component:
    """A part as a pattern has it: its lemma and tag, or its text if it is frozen."""
    annotation = str(part.features) if part.lemma else None
    return Component(part.lemma or part.text, annotation, part.nested, part.glued)
