"""From a glossary's row to the terms that it lists, each with its variants, its status and its columns."""

from collections.abc import Sequence
from typing import NamedTuple

from spejdpy.core.limits import LINE_CHARACTERS
from spejdpy.language.words import Words
from spejdpy.lexicon.cells.enclosures import top_level
from spejdpy.lexicon.cells.reading import CellContent, CellReader, verbatim_content
from spejdpy.lexicon.concepts import ADMITTED, FORBIDDEN, PREFERRED, STATUS_COLUMN, as_flag, status_of
from spejdpy.lexicon.formats.glossary.roles import ColumnRoles
from spejdpy.lexicon.formats.glossary.rows import NamedCells, TermRow
from spejdpy.lexicon.formats.glossary.variants import split_variants
from spejdpy.lexicon.model import BadEntry

NOTE_COLUMN = "note"
_MOST_MARKS = 200
_MOST_WORDS = 500
"""A cell with more separators and brackets, or more words, is no list of synonyms, and would be slow to read as one."""


class ListedText(NamedTuple):
    """One way to write a term. It is a variant if `text` is not the `lemma`."""

    text: str
    lemma: str
    columns: NamedCells
    is_whole_cell: bool = False


class RowReader:
    """Reads the rows of one glossary. With `verbatim`, each cell is one term."""

    def __init__(self, rows: Sequence[TermRow], roles: ColumnRoles, words: Words, *, verbatim: bool) -> None:
        self._roles = roles
        cells = [row.term for row in rows if len(row.term) <= LINE_CHARACTERS]
        self._cells = None if verbatim else CellReader(cells, words)

    def texts(self, row: TermRow) -> list[ListedText]:
        """All that the row lists, each term before its variants. Raises `BadEntry` if that is nothing."""
        content = self._content(row.term, row)
        forbidden = [
            self._content(cell, row)
            for name, cell in row.columns
            if name in self._roles.forbidden and as_flag(cell) is None
        ]
        texts = self._allowed(content, row, has_forbidden=any(found.terms for found in forbidden))
        if texts:
            texts += self._variants(row, texts[0])
        of_allowed_terms = self._roles.forbidden | self._roles.variants | self._roles.status
        for found in forbidden:
            shared = tuple((name, cell) for name, cell in row.columns if name not in of_allowed_terms)
            columns = _with_status(shared, FORBIDDEN)
            texts += _listed(found, [columns] * len(found.terms))
        if not texts:
            raise BadEntry("the row has no Polish term")
        return texts

    def _content(self, cell: str, row: TermRow) -> CellContent:
        if len(cell) > LINE_CHARACTERS:
            raise BadEntry(f"the line is over {LINE_CHARACTERS:,} characters long")
        is_too_long = sum(map(cell.count, ",;/|([\n")) > _MOST_MARKS or len(cell.split()) > _MOST_WORDS
        if self._cells is None or is_too_long:
            return verbatim_content(cell)
        return self._cells.read(cell, [other for _, other in row.columns if other != cell])

    def _allowed(self, content: CellContent, row: TermRow, *, has_forbidden: bool) -> list[ListedText]:
        """The cell of terms. Beside forbidden ones, its first term is preferred and the others are admitted."""
        stated = status_of(row.columns)
        if any(name in self._roles.forbidden and as_flag(cell) for name, cell in row.columns):
            stated = FORBIDDEN
        statuses = [stated] * len(content.terms)
        if has_forbidden and not stated and statuses:
            statuses = [PREFERRED] + [ADMITTED] * (len(statuses) - 1)
        return _listed(content, [_with_status(row.columns, status) for status in statuses])

    def _variants(self, row: TermRow, term: ListedText) -> list[ListedText]:
        """The variants that the row gives beside its cell of terms. They belong to its first term."""
        if row.variants:
            cells = [(given.term, _with_status(given.columns, status_of(given.columns))) for given in row.variants]
        else:
            lists = (cell for name, cell in row.columns if name in self._roles.variants)
            cells = [(text, term.columns) for cell in lists for text in split_variants(cell)]
        variants = []
        for cell, columns in cells:
            # A separator that is left in an item of a list was meant to stay there.
            is_protected = not row.variants and any(mark in top_level(cell) for mark in ",;|")
            content = verbatim_content(cell) if is_protected else self._content(cell, row)
            for listed in _listed(content, [columns] * len(content.terms)):
                if listed.text != term.lemma:
                    variants.append(listed._replace(lemma=term.lemma))
        return variants


def _listed(content: CellContent, columns_of_terms: list[NamedCells]) -> list[ListedText]:
    texts = []
    for term, given in zip(content.terms, columns_of_terms, strict=True):
        columns = _with_notes(given, term.notes + content.notes)
        texts += [ListedText(text, term.text, columns) for text in (term.text, *term.variants)]
    if content.whole and texts:
        lemma = texts[0].lemma if len(content.terms) == 1 else content.whole
        texts.append(ListedText(content.whole, lemma, texts[0].columns, is_whole_cell=True))
    return texts


def _with_status(columns: NamedCells, status: str) -> NamedCells:
    """The columns with the status among them. A column that the user has called `status` stays as it is."""
    if not status:
        return columns
    taken = [cell for name, cell in columns if name.lower() == STATUS_COLUMN]
    if not taken:
        return (*columns, (STATUS_COLUMN, status))
    return columns if status_of(columns) == status else ((f"term {STATUS_COLUMN}", status), *columns)


def _with_notes(columns: NamedCells, notes: list[str]) -> NamedCells:
    """The columns, each on one line, with the cell's notes among them."""
    cells = {name: cell.replace("\n", " ") for name, cell in columns}
    if notes:
        cells[NOTE_COLUMN] = "; ".join(dict.fromkeys(filter(None, [cells.get(NOTE_COLUMN), *notes])))
    return tuple(cells.items())
