"""A shape is an entry with one variant chosen for each nested term, and so with a definite length."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice, product

from msgspec.structs import replace

from spejdpy.compiler.keys import WordKeys
from spejdpy.compiler.nesting import DEEPEST, Key, Terms, UnmarkedTerms
from spejdpy.core.limits import TERM_COMPONENTS
from spejdpy.lexicon.model import HYPHENS, BadEntry, Entry, Part, join_parts, pieces

MAX_SHAPES = 256


@dataclass(frozen=True, eq=False, slots=True)
class Shape:
    """`children` fill the entry's nested parts in order. `spans` places each nested term, at any depth, in `keys`."""

    entry: Entry
    children: tuple["Shape", ...]
    keys: Key
    spans: tuple[tuple[int, int, Key], ...]


class Shapes:
    def __init__(self, terms: Terms, unmarked: UnmarkedTerms, keys: WordKeys) -> None:
        self._terms = terms
        self._unmarked = unmarked
        self._keys = keys
        self._known: dict[Entry, list[Shape]] = {}
        self._open: list[Entry] = []

    def of(self, listed: Entry) -> list[Shape]:
        if listed not in self._known:
            if len(self._open) > DEEPEST:
                raise BadEntry(f"terms are nested over {DEEPEST} deep")
            self._open.append(listed)
            try:
                self._known[listed] = list(self._build(self._unmarked.nest(self._terms.link(listed))))
            finally:
                self._open.pop()
        return self._known[listed]

    def _build(self, entry: Entry) -> Iterator[Shape]:
        choices = [
            [shape for inner in self._terms.options(part) if inner not in self._open for shape in self.of(inner)]
            for part in entry.parts
            if part.nested
        ]
        combinations = list(islice(product(*choices), MAX_SHAPES + 1))
        if not 0 < len(combinations) <= MAX_SHAPES:
            raise BadEntry(
                f"its nested terms have over {MAX_SHAPES} combinations of variants"
                if combinations
                else "the term contains itself"
            )
        joined = _as_whole_tokens(entry)
        for children in combinations:
            keys: Key = ()
            spans: list[tuple[int, int, Key]] = []
            remaining = iter(children)
            for part in entry.parts:
                if part.nested:
                    child, start = next(remaining), len(keys)
                    spans += [(start + left, start + right, term) for left, right, term in child.spans]
                    keys += child.keys
                else:
                    keys += self._keys.of(part)
            if len(keys) > TERM_COMPONENTS:
                raise BadEntry(f"with its nested terms, the entry has over {TERM_COMPONENTS} words and marks")
            spans.append((0, len(keys), pieces(entry.lemma)))
            for spelling in (entry, *joined):
                yield Shape(spelling, children, keys, tuple(spans))


def _as_whole_tokens(entry: Entry) -> list[Entry]:
    """The entry for corpora that keep an inflected `techniczno-ubezpieczeniowy` as one token, if it has such a word."""
    if not any(part.text in tuple(HYPHENS + "'’") for part in entry.parts):
        return []
    runs: list[list[Part]] = []
    for part in entry.parts:
        runs += [] if part.glued and runs and _is_wordlike(part) and _is_wordlike(runs[-1][-1]) else [[]]
        runs[-1].append(part)
    parts: list[Part] = []
    for run in runs:
        inflected = [part for part in run if part.lemma]
        if len(run) > 1 and inflected:
            lemma = "".join(part.lemma or part.text for part in run)
            parts.append(Part(join_parts(run), lemma, inflected[0].features, glued=run[0].glued))
        else:
            parts += run
    return [replace(entry, parts=tuple(parts))] if len(parts) < len(entry.parts) else []


def _is_wordlike(part: Part) -> bool:
    return not part.nested and (not part.is_mark or part.text in HYPHENS + "'’")
