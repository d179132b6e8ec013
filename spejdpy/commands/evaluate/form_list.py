"""The lexicon method of the SEJFEK paper: looking up every generated form. It is the baseline for the grammar."""

import unicodedata
from collections.abc import Iterable, Iterator
from typing import TypeAlias

from spejdpy.commands.evaluate.gold import Span
from spejdpy.language.entries import PIECE, fold

_Keys: TypeAlias = tuple[str, ...]
"""The words and marks of a form or a text, each as it is compared."""


class FormList:
    """The inflected forms of a lexicon's terms, to be found in text as they are spelled."""

    def __init__(self, forms: Iterable[str], *, ignore_case: bool) -> None:
        self._ignore_case = ignore_case
        self._forms: set[_Keys] = {tuple(map(self._key, PIECE.findall(form))) for form in forms}
        self._prefixes = {form[:size] for form in self._forms for size in range(1, len(form) + 1)}

    def find(self, text: str) -> list[Span]:
        """The longest form at the leftmost place, and so on; then in the same way the forms inside each."""
        pieces = list(PIECE.finditer(text))
        keys = tuple(self._key(piece[0]) for piece in pieces)
        slices = self._forms_in(keys, 0, len(keys), is_form=False)
        return [(pieces[start].start(), pieces[end - 1].end()) for start, end in slices]

    def _key(self, piece: str) -> str:
        return fold(piece) if self._ignore_case or not piece.isalnum() else unicodedata.normalize("NFC", piece)

    def _forms_in(self, keys: _Keys, first: int, limit: int, *, is_form: bool) -> Iterator[tuple[int, int]]:
        """The slices of `keys[first:limit]` that are forms. If it `is_form` itself, it is not found again."""
        start = first
        while start < limit:
            end = self._longest_form_end(keys, start, limit - 1 if is_form and start == first else limit)
            if end is None:
                start += 1
            else:
                yield start, end
                yield from self._forms_in(keys, start, end, is_form=True)
                start = end

    def _longest_form_end(self, keys: _Keys, start: int, limit: int) -> int | None:
        longest, end = None, start + 1
        while end <= limit and keys[start:end] in self._prefixes:
            if keys[start:end] in self._forms:
                longest = end
            end += 1
        return longest
