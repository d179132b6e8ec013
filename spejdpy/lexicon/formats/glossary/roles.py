"""The columns of status, case, variants, exceptions and concept ids, and the grouping of rows into concepts."""

from collections.abc import Iterator, Sequence

from spejdpy.formats.headers import HEADERS, ColumnRole
from spejdpy.language.entries import Concept, Translation
from spejdpy.lexicon.concepts import (
    as_flag,
    is_concept_column,
    is_forbidden_column,
    is_status_column,
    status_named,
    translations_in,
)
from spejdpy.lexicon.formats.glossary.rows import TermRow
from spejdpy.lexicon.formats.glossary.variants import is_variants_column

IGNORE_CASE, KEEP_CASE = "ignore", "keep"


def is_case_column(name: str) -> bool:
    return HEADERS.role_of(name) is ColumnRole.CASE


def case_named(cell: str) -> str:
    """What a cell says about capitals: `keep`, `ignore`, or empty if neither. A plain yes means `keep`."""
    flag = as_flag(cell)
    if flag is None:
        return next((case for case in (KEEP_CASE, IGNORE_CASE) if HEADERS.has(f"{case}_case", cell)), "")
    return KEEP_CASE if flag else IGNORE_CASE


class ColumnRoles:
    """The names of one glossary's columns, by what they are for.

    A column counts as one of status or case only if some cell of it is understood: it may be about something else.
    """

    def __init__(self, rows: Sequence[TermRow]) -> None:
        cells: dict[str, set[str]] = {}
        for row in rows:
            for name, cell in row.columns:
                cells.setdefault(name, set()).add(cell)
        self.variants = set(filter(is_variants_column, cells))
        self.forbidden = set(filter(is_forbidden_column, cells))
        self.exceptions = {name for name in cells if HEADERS.role_of(name) is ColumnRole.EXCEPTIONS}
        self.status = {name for name in cells if is_status_column(name) and any(map(status_named, cells[name]))}
        self.case = {name for name in cells if is_case_column(name) and any(map(case_named, cells[name]))}
        self._languages = {name: HEADERS.language_of(name) for name in cells}
        self._concept_ids = set(filter(is_concept_column, cells))
        if self.status and not self._concept_ids:
            self._concept_ids = {name for name in cells if name.lower() == "id"}

    def case_of(self, row: TermRow) -> str:
        return next((case_named(cell) for name, cell in row.columns if name in self.case), "")

    def unrecognised_cells(self, row: TermRow) -> Iterator[tuple[str, str]]:
        """Each cell of status or case that is not understood, with what it could have said."""
        for name, cell in row.columns:
            if name in self.status and not status_named(cell):
                yield cell, "preferred, admitted or forbidden"
            elif name in self.case and not case_named(cell):
                yield cell, "keep or ignore"

    def concepts(self, rows: Sequence[TermRow]) -> list[Concept]:
        """The concept of each row.

        Rows share one if they have its id. Where each row has a status, the same translations are enough.
        """
        keys: list[object] = []
        translations: dict[object, dict[Translation, None]] = {}
        for position, row in enumerate(rows):
            translated = tuple(translations_in(row.columns, self._languages))
            given_id = next((cell for name, cell in row.columns if name in self._concept_ids), "")
            shared = given_id or (self.status and translated)
            keys.append((row.sheet, shared) if shared else position)
            translations.setdefault(keys[-1], {}).update(dict.fromkeys(translated))
        concepts = {key: Concept(number, tuple(found)) for number, (key, found) in enumerate(translations.items(), 1)}
        return [row.concept or concepts[key] for row, key in zip(rows, keys, strict=True)]
