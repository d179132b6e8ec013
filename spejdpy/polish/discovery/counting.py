"""Counting every stretch of a group that is a noun phrase by itself, with what stands around it.

A chain is the run of words under one outermost group. A stretch is a part of a chain around one head noun.
"""

import re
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
from spejdpy.polish.data import LISTS, table
from spejdpy.polish.words.readings import FORMS_REMEMBERED, NOMINAL, NOUN, PARTICIPLE, classes, parsed_readings

_MOST_WORDS = 7
# Characters on each side of a stretch: for its example, to tell copied text by, and to find what precedes it.
_EXAMPLE_MARGIN = 50
_CONTEXT_MARGIN = 30
_LOOK_BACK = 20

# A neighbour of a stretch is recorded as one of these, as the preposition that it is, or as nothing.
GENITIVE = "<genitive>"
ATTACHED_ADJECTIVE = "<adjective>"
"""An adjective that modifies a word of the stretch."""
OTHER_COMPLEMENT = "<other>"
NO_NEIGHBOUR = ""
NOT_PREPOSITIONS = (GENITIVE, ATTACHED_ADJECTIVE, OTHER_COMPLEMENT, NO_NEIGHBOUR)

_LABEL = re.compile(r"(?![OUWZ]$)[A-Z]|[IVX]+|[A-Za-z]*\d\w*")
_SHORT_PREPOSITIONS: dict[str, str] = {short + "e": short for short in table("prepositions")["vocalised"]}
_AUXILIARIES = (LISTS.classes.reflexives[0], *table("lexemes")["verbs"]["auxiliaries"])
_COMPLEMENT_CLASSES = NOMINAL | {"num", "dig", "ppron3", "siebie"}

Wording = tuple[str, ...]
"""The words of a phrase in lower case."""


class Stretch(NamedTuple):
    """A candidate phrase in one inflected form."""

    words: Wording
    head: int
    agreeing: int
    """How many words at the start inflect with the head."""
    links: tuple[int, ...]
    """The places of its prepositions and conjunctions."""


class Occurrence(Struct, gc=False):
    """One occurrence of a stretch. Of a single word, only the head is recorded."""

    head: Form
    before: str = NO_NEIGHBOUR
    after: str = NO_NEIGHBOUR
    orths: tuple[str, ...] | None = None
    """The words as written; None where their capitals may be due to the place."""
    context: int = 0
    """A hash of the text nearby."""


class Sightings(Struct, gc=False):
    """The occurrences of one stretch. The other fields describe the first of them."""

    occurrences: list[Occurrence]
    forms: tuple[Form, ...]
    sentence_text: str
    span: tuple[int, int]
    """Where it is in `sentence_text`."""
    chain: dict[tuple[int, int], Stretch]
    """All the stretches of its chain, by start and end."""
    start_in_chain: int

    @property
    def count(self) -> int:
        return len(self.occurrences)

    @property
    def heads(self) -> Counter[Form]:
        """How often the head has each set of readings."""
        return Counter([occurrence.head for occurrence in self.occurrences])

    @property
    def example(self) -> str:
        return excerpt(self.sentence_text, *self.span, _EXAMPLE_MARGIN)

    @property
    def inner(self) -> dict[tuple[int, int], Stretch]:
        """The stretches inside it, itself included, by start and end."""
        inner = {}
        for start, end in combinations(range(len(self.forms) + 1), 2):
            if stretch := self.chain.get((self.start_in_chain + start, self.start_in_chain + end)):
                inner[start, end] = stretch
        return inner

    @property
    def ends_in_participle(self) -> bool:
        last = classes(self.forms[-1])
        return bool(last & PARTICIPLE) and not last & NOUN


class Leaf(Struct, gc=False):
    """A word of a sentence, seen without the groups above it."""

    word: Token | SyntacticWord
    governor: Token | SyntacticWord | None
    """The head of the smallest group around the word, which may be the word itself."""
    first_token: int
    last_token: int


class Counts:
    """The stretches of all the sentences that it has been given."""

    def __init__(self) -> None:
        self.stretches: dict[Stretch, Sightings] = {}
        self.forms: Counter[Form] = Counter()
        self.tokens = 0

    def add(self, sentence: Sentence) -> None:
        """Count a sentence in which a grammar has built groups."""
        place = place_of(sentence)
        self.tokens += len(place.spans)
        leaves: list[Leaf] = []
        chains = []
        for item in sentence.items:
            start = len(leaves)
            _add_leaves(item, None, leaves)
            if type(item) is Group and not item.label.helper:
                chains.append((start, len(leaves)))
        self.forms.update([leaf.word.form for leaf in leaves])
        for start, end in chains:
            self._add_chain(leaves, start, end, place)

    def _add_chain(self, leaves: list[Leaf], chain_start: int, chain_end: int, place: Place) -> None:
        chain = leaves[chain_start:chain_end]
        text = place.text
        forms = tuple([leaf.word.form for leaf in chain])
        orths = tuple([form.orth for form in forms])
        words = tuple([intern(orth.lower()) for orth in orths])
        chain_links = [index for index, form in enumerate(forms) if not classes(form) & NOMINAL and not is_label(form)]
        by_span: dict[tuple[int, int], Stretch] = {}
        for start, head, agreeing_end, end in _stretch_bounds(chain, chain_links):
            links = tuple([link - start for link in chain_links if start <= link < end]) if chain_links else ()
            stretch = by_span[start, end] = Stretch(words[start:end], head - start, agreeing_end - start, links)
            left, _ = place.spans[chain[start].first_token]
            _, right = place.spans[chain[end - 1].last_token]
            sightings = self.stretches.get(stretch)
            if sightings is None:
                sightings = self.stretches[stretch] = Sightings(
                    [], forms[start:end], sentence_text=text, span=(left, right), chain=by_span, start_in_chain=start
                )
            if end - start == 1:
                occurrence = Occurrence(forms[head])
            else:
                occurrence = Occurrence(
                    forms[head],
                    before=_neighbour_before(leaves, chain_start + start),
                    after=_neighbour_after(leaves, chain_start + start, chain_start + end),
                    orths=orths[start:end] if _capitals_are_meant(text, left, right) else None,
                    context=hash(text[max(0, left - _CONTEXT_MARGIN) : right + _CONTEXT_MARGIN]),
                )
            sightings.occurrences.append(occurrence)


def is_label(form: Form) -> bool:
    """Whether a word of a chain is a letter, a number or a code that tells a kind: `witamina D`, `typu 2`."""
    return bool(_LABEL.fullmatch(form.orth))


def _add_leaves(entity: Entity, governor: Token | SyntacticWord | None, leaves: list[Leaf]) -> None:
    if type(entity) is Group:
        for child in entity.children:
            _add_leaves(child, entity.semh, leaves)
    elif isinstance(entity, (Token, SyntacticWord)):
        first_token = leaves[-1].last_token + 1 if leaves else 0
        tokens = 1 if type(entity) is Token else sum(type(part) is Token for part in walk([entity]))
        leaves.append(Leaf(entity, governor, first_token, first_token + tokens - 1))


def _stretch_bounds(chain: list[Leaf], links: list[int]) -> Iterator[tuple[int, int, int, int]]:
    """For each stretch of a chain: its start, its head, the end of its agreeing words, and its end.

    Single nouns are included, to measure cohesion by.
    """
    outside = len(chain)
    positions = {id(leaf.word): index for index, leaf in enumerate(chain)}
    # The padding lets a look run off the end, and also serves as position -1.
    governors = [positions.get(id(leaf.governor), outside) for leaf in chain] + [outside, outside]
    for head in sorted(set(governors) - {outside}):
        if not classes(chain[head].word.form) & NOUN:
            continue
        first, agreeing_end = _agreeing_run(head, governors, links)
        # In "prawa i obowiązki" the second noun inflects too.
        if agreeing_end + 1 < len(chain) and chain[agreeing_end].word.form.orth in LISTS.classes.conjunctions:
            conjunct = governors[agreeing_end + 1]
            agreeing_end = _agreeing_run(conjunct, governors, links)[1] if conjunct < outside else agreeing_end
        for start in range(max(first, head - _MOST_WORDS), head + 1):
            for end in range(head + 1, min(len(chain), start + _MOST_WORDS) + 1):
                # The last word must be no link, must not depend on a word that is cut off, and must keep its label.
                loses_label = end < len(chain) and end - start > 1 and is_label(chain[end].word.form)
                if governors[end - 1] < end and end - 1 not in links and not loses_label:
                    yield start, head, min(agreeing_end, end), end


def _agreeing_run(head: int, governors: list[int], links: list[int]) -> tuple[int, int]:
    """The start and end of the words around a head that depend on it directly. A link may join two after it."""
    start, end = head, head + 1
    while governors[start - 1] == head and start - 1 not in links:
        start -= 1
    while governors[end] == head and (end not in links or governors[end + 1] == head):
        end += 1
    return start, end


def _neighbour_before(leaves: list[Leaf], start: int) -> str:
    return _as_neighbour(leaves[start - 1].word.form) if start else NO_NEIGHBOUR


def _neighbour_after(leaves: list[Leaf], start: int, end: int) -> str:
    if end == len(leaves):
        return NO_NEIGHBOUR
    following = leaves[end]
    if "adj" in classes(following.word.form) and any(leaf.word is following.governor for leaf in leaves[start:end]):
        return ATTACHED_ADJECTIVE
    return _as_neighbour(following.word.form)


@lru_cache(maxsize=FORMS_REMEMBERED)
def _as_neighbour(form: Form) -> str:
    """How a word beside a stretch is recorded: as a preposition, as a possible complement, or as nothing."""
    word_classes = classes(form)
    if "prep" in word_classes:
        preposition = form.orth.lower()
        return _SHORT_PREPOSITIONS.get(preposition, preposition)
    if word_classes & {"inf", "adv", "ign"} or any(base in _AUXILIARIES for base, _ in form.live_readings()):
        return OTHER_COMPLEMENT
    if not word_classes & _COMPLEMENT_CLASSES or word_classes & {"fin", "conj"}:
        return NO_NEIGHBOUR
    if any(tag.case == "gen" or tag.pos == "dig" for _, tag in parsed_readings(form)):
        return GENITIVE
    return OTHER_COMPLEMENT


def _capitals_are_meant(text: str, left: int, right: int) -> bool:
    """Whether a span's letter case is the phrase's: not in a heading, or at the start of a sentence, line or quote."""
    if not text[left : left + 1].isupper():
        return True
    preceding = text[max(0, left - _LOOK_BACK) : left].rstrip(" \t")[-1:]
    return (preceding.islower() or preceding == ",") and not text[left:right].isupper()
