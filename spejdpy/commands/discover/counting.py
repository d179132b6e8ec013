"""Counting every stretch of a group that is a noun phrase by itself, with what stands around it."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations
from sys import intern
from typing import NamedTuple

from msgspec import Struct

from spejdpy.core.joining import place_of
from spejdpy.core.model import Entity, Form, Group, Place, Sentence, SyntacticWord, Token, walk
from spejdpy.core.terms import excerpt
from spejdpy.phrases.readings import NOMINAL, NOUN, PARTICIPLE, analyses, classes

MOST_WORDS = 7
CONTEXT = 50
NEAR = 30
GENITIVE, OWN_ADJECTIVE, OTHER_COMPLEMENT = KINDS = "<genitive>", "<adjective>", "<other>"


class Stretch(NamedTuple):
    """A stretch in lower case. Its first `agreeing` words inflect; `links` are its prepositions and conjunctions."""

    words: tuple[str, ...]
    head: int
    agreeing: int
    links: tuple[int, ...]


class Occurrence(Struct, gc=False):
    """`orths` is None where capitals may be due to the place. `context` is a hash of the text nearby."""

    head: Form
    before: str
    after: str
    orths: tuple[str, ...] | None
    context: int


class Sightings(Struct, gc=False):
    """The occurrences of one shape. Of the first it keeps the forms, the sentence and the chain's other shapes."""

    forms: tuple[Form, ...]
    text: str
    span: tuple[int, int]
    chain: dict[tuple[int, int], Stretch]
    start: int
    occurrences: list[Occurrence]

    @property
    def count(self) -> int:
        return len(self.occurrences)

    @property
    def heads(self) -> Counter[Form]:
        return Counter([own.head for own in self.occurrences])

    @property
    def example(self) -> str:
        return excerpt(self.text, *self.span, CONTEXT)

    @property
    def inner(self) -> dict[tuple[int, int], Stretch]:
        """The shapes inside it, by start and end."""
        spans = combinations(range(len(self.forms) + 1), 2)
        return {(a, b): shape for a, b in spans if (shape := self.chain.get((self.start + a, self.start + b)))}

    @property
    def ends_in_participle(self) -> bool:
        last = self.forms[-1]
        return not classes(last) & NOUN and bool(classes(last) & PARTICIPLE)


class Leaf(Struct, gc=False):
    """`owner` heads the smallest group around the cell. `first` and `last` number the sentence's tokens."""

    cell: Token | SyntacticWord
    owner: Token | SyntacticWord | None
    first: int
    last: int


class Counts:
    def __init__(self) -> None:
        self.shapes: dict[Stretch, Sightings] = {}
        self.tokens = 0

    def add(self, sentence: Sentence) -> None:
        place = place_of(sentence)
        self.tokens += len(place.spans)
        leaves: list[Leaf] = []
        chains = []
        for item in sentence.items:
            start = len(leaves)
            _flatten(item, None, leaves)
            if type(item) is Group and not item.label.helper:
                chains.append((start, len(leaves)))
        for start, end in chains:
            self._add_chain(leaves, start, end, place)

    def _add_chain(self, leaves: list[Leaf], low: int, high: int, place: Place) -> None:
        chain: dict[tuple[int, int], Stretch] = {}
        text = place.text
        forms = tuple([leaf.cell.form for leaf in leaves[low:high]])
        orths = tuple([form.orth for form in forms])
        words = tuple([intern(orth.lower()) for orth in orths])
        all_links = [at for at, form in enumerate(forms) if not classes(form) & NOMINAL]
        for start, head, agreeing, end in _stretches(leaves[low:high], all_links):
            links = tuple([at - start for at in all_links if start <= at < end]) if all_links else ()
            shape = chain[start, end] = Stretch(words[start:end], head - start, agreeing - start, links)
            left, right = place.spans[leaves[low + start].first][0], place.spans[leaves[low + end - 1].last][1]
            if (seen := self.shapes.get(shape)) is None:
                seen = self.shapes[shape] = Sightings(forms[start:end], text, (left, right), chain, start, [])
            if end - start == 1:
                seen.occurrences.append(Occurrence(forms[head], "", "", None, 0))
                continue
            before = _neighbour(leaves[low + start - 1].cell.form) if low + start else ""
            after = _follower(leaves, low + start, low + end)
            spelt = orths[start:end] if _case_is_own(text, left, right) else None
            context = hash(text[max(0, left - NEAR) : right + NEAR])
            seen.occurrences.append(Occurrence(forms[head], before, after, spelt, context))


def _flatten(entity: Entity, owner: Token | SyntacticWord | None, leaves: list[Leaf]) -> None:
    if type(entity) is Group:
        for child in entity.children:
            _flatten(child, entity.semh, leaves)
    elif isinstance(entity, (Token, SyntacticWord)):
        first = leaves[-1].last + 1 if leaves else 0
        size = 1 if type(entity) is Token else sum(type(own) is Token for own in walk([entity]))
        leaves.append(Leaf(entity, owner, first, first + size - 1))


def _stretches(chain: list[Leaf], links: list[int]) -> Iterator[tuple[int, int, int, int]]:
    """Start, head, end of the agreeing words, and end. Single nouns are included, to measure cohesion by."""
    size = len(chain)
    positions = {id(leaf.cell): at for at, leaf in enumerate(chain)}
    # The padding also serves as position -1.
    owners = [positions.get(id(leaf.owner), size) for leaf in chain] + [size, size]
    for head in sorted(set(owners) - {size}):
        if not classes(chain[head].cell.form) & NOUN:
            continue
        first, agreeing = head, head + 1
        while owners[first - 1] == head and first - 1 not in links:
            first -= 1
        while owners[agreeing] == head and (agreeing not in links or owners[agreeing + 1] == head):
            agreeing += 1
        # In "prawa i obowiązki" the second noun would have to inflect too.
        limit = agreeing if agreeing < size and chain[agreeing].cell.form.orth == "i" else size
        for start in range(max(first, head - MOST_WORDS), head + 1):
            for end in range(head + 1, min(limit, start + MOST_WORDS) + 1):
                if owners[end - 1] < end and end - 1 not in links:
                    yield start, head, min(agreeing, end), end


def _follower(leaves: list[Leaf], start: int, end: int) -> str:
    if end == len(leaves):
        return ""
    cell, owner = leaves[end].cell, leaves[end].owner
    is_own = "adj" in classes(cell.form) and any(leaf.cell is owner for leaf in leaves[start:end])
    return OWN_ADJECTIVE if is_own else _neighbour(cell.form)


@lru_cache(maxsize=200_000)
def _neighbour(form: Form) -> str:
    """A preposition itself, a kind of possible complement, or nothing."""
    if "prep" in classes(form):
        return form.orth.lower() if form.orth.lower() not in ("we", "ze") else form.orth[0].lower()
    if "inf" in classes(form) or any(base in ("się", "być", "zostać") for base, _ in form.live_readings()):
        return OTHER_COMPLEMENT
    if not classes(form) & (NOMINAL | {"num", "dig", "ppron3", "siebie"}) or classes(form) & {"fin", "conj"}:
        return ""
    return GENITIVE if any(own.case == "gen" or own.pos == "dig" for _, own in analyses(form)) else OTHER_COMPLEMENT


def _case_is_own(text: str, left: int, right: int) -> bool:
    """False for capitals in a heading, or at the start of a sentence, a line or a quotation."""
    if not text[left : left + 1].isupper():
        return True
    before = text[max(0, left - 20) : left].rstrip(" \t")[-1:]
    return (before.islower() or before == ",") and not text[left:right].isupper()
