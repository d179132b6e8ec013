"""A shape is an entry with one variant chosen for each nested term, and so with a definite length."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice, product

from msgspec import Struct
from msgspec.structs import replace

from spejdpy.compiler.compounds import as_whole_tokens
from spejdpy.compiler.keys import WordKeys
from spejdpy.compiler.nesting import DEEPEST, Key, Terms
from spejdpy.compiler.unmarked import UnmarkedTerms
from spejdpy.core.errors import Problem
from spejdpy.core.limits import TERM_COMPONENTS
from spejdpy.language.entries import Entry, Part, frozen_parts, pieces
from spejdpy.language.words import Words
from spejdpy.lexicon.model import BadEntry

MAX_SHAPES = 256
MAX_COMPARED = 50


class Shape(Struct, eq=False, gc=False):
    """An entry with one variant chosen for each nested term.

    `children` fill its nested parts in order. `spans` places each nested term, at any depth, in `keys`.
    An entry has several versions if a term is nested in only some of its forms. All are ranked as the last of them.
    """

    entry: Entry
    children: tuple["Shape", ...]
    keys: Key
    spans: tuple[tuple[int, int, Key], ...]
    ranks_as: Entry


class Shapes:
    """Makes the shapes of entries, each once."""

    def __init__(self, terms: Terms, unmarked: UnmarkedTerms, keys: WordKeys) -> None:
        self._terms = terms
        self._unmarked = unmarked
        self._keys = keys
        self._known: dict[Entry, list[Shape]] = {}
        self._open: list[Entry] = []

    def of(self, listed: Entry) -> list[Shape]:
        """The entry's shapes. Raises `BadEntry` if they are past a limit."""
        if listed not in self._known:
            if len(self._open) > DEEPEST:
                raise BadEntry(f"terms are nested over {DEEPEST} deep")
            self._open.append(listed)
            try:
                versions = self._unmarked.versions(self._terms.link(listed))
                self._known[listed] = [shape for version in versions for shape in self._build(version, versions[-1])]
            finally:
                self._open.pop()
        return self._known[listed]

    def _build(self, entry: Entry, ranks_as: Entry) -> Iterator[Shape]:
        choices = [self._fillers(part) for part in entry.parts if part.nested]
        combinations = list(islice(product(*choices), MAX_SHAPES + 1))
        if not combinations:
            raise BadEntry("the term contains itself")
        if len(combinations) > MAX_SHAPES:
            raise BadEntry(f"its nested terms have over {MAX_SHAPES} combinations of variants")
        spellings = [entry, *as_whole_tokens(entry)]
        for children in combinations:
            keys, spans = self._measured(entry, children)
            yield from (Shape(spelling, children, keys, spans, ranks_as) for spelling in spellings)

    def _fillers(self, part: Part) -> list[Shape]:
        options = [inner for inner in self._terms.options(part) if inner not in self._open]
        return [shape for inner in options for shape in self.of(inner)]

    def _measured(self, entry: Entry, children: tuple[Shape, ...]) -> tuple[Key, tuple[tuple[int, int, Key], ...]]:
        """The keys and spans that the entry has with these nested terms."""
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
        return keys, (*spans, (0, len(keys), pieces(entry.lemma)))


def shapes_of(entries: list[Entry], terms: Terms, words: Words, skipped: list[Problem]) -> list[Shape]:
    """The shapes of all the entries but helpers. One that is past a limit goes to `skipped`."""
    listed = [entry for entry in entries if not entry.helper]
    keys = WordKeys(entries, words)
    maker = Shapes(terms, UnmarkedTerms(listed, terms, keys, words), keys)
    shapes: list[Shape] = []
    for entry in [*listed, *_base_forms_first(listed, terms, keys)]:
        try:
            shapes += maker.of(entry)
        except BadEntry as fault:
            skipped.append(entry.problem(str(fault)))
    return shapes


def _base_forms_first(entries: list[Entry], terms: Terms, keys: WordKeys) -> Iterator[Entry]:
    """Copies of entries that match only their base form, where that is also a form of another entry.

    `fizyka` is also the genitive of `fizyk`, and the copy claims it.
    """
    alike: dict[Key, list[Entry]] = defaultdict(list)
    for entry in entries:
        alike[keys.of_all(entry.parts)].append(entry)
    for group in alike.values():
        if len(group) == 1:
            continue
        for entry in group:
            if entry.variant or not any(part.lemma for part in entry.parts):
                continue
            others = (other for other in group[:MAX_COMPARED] if pieces(other.lemma) != pieces(entry.lemma))
            if any(terms.slots(other, frozen_parts(entry.text)) for other in others):
                yield replace(entry, exact_form=True)
