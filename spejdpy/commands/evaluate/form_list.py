"""The lexicon method of the SEJFEK paper: looking up every generated form. It is the baseline for the grammar."""

import unicodedata
from collections.abc import Iterable, Iterator

from spejdpy.commands.evaluate.gold import Span
from spejdpy.lexicon.model import PIECE, fold


class FormList:
    def __init__(self, forms: Iterable[str], *, ignore_case: bool) -> None:
        self._ignore_case = ignore_case
        self._forms = {tuple(map(self._key, PIECE.findall(form))) for form in forms}
        self._prefixes = {form[:size] for form in self._forms for size in range(1, len(form) + 1)}

    def _key(self, piece: str) -> str:
        return fold(piece) if self._ignore_case or not piece.isalnum() else unicodedata.normalize("NFC", piece)

    def find(self, text: str) -> list[Span]:
        """The longest form at the leftmost place, and so on; then in the same way the forms inside each."""
        found = list(PIECE.finditer(text))
        keys = tuple(self._key(piece[0]) for piece in found)
        return [(found[start].start(), found[end - 1].end()) for start, end in self._inside(keys, 0, len(keys), True)]

    def _inside(self, keys: tuple[str, ...], first: int, last: int, is_text: bool) -> Iterator[tuple[int, int]]:
        start = first
        while start < last:
            end, longest = start + 1, 0
            while end <= last and keys[start:end] in self._prefixes:
                if keys[start:end] in self._forms and (is_text or (start, end) != (first, last)):
                    longest = end
                end += 1
            if longest:
                yield start, longest
                yield from self._inside(keys, start, longest, False)
            start = longest or start + 1
