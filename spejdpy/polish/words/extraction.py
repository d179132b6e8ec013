"""A lexicon of the forms that an annotated corpus attests, and the readings that a description cannot produce."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from spejdpy.core.model import Reading
from spejdpy.polish.words.description import Description
from spejdpy.tags.features import UNKNOWN_TAG, features, pos_of
from spejdpy.tags.tagset import TagError

# The part of a lemma's tokens that must be exceeded by those with a capital for it to be listed as a proper name
# as well, and as nothing else.
_ALSO_PROPER = 0.5
_ONLY_PROPER = 0.99
_TAGS_REMEMBERED = 5_000
_FORMS_REMEMBERED = 10_000


class AttestedForm(NamedTuple):
    """A line of an extracted lexicon."""

    form: str
    lemma: str
    tag: str


class Extraction:
    """Collects the forms of a corpus into a lexicon.

    Corpora often lower-case every lemma, so how its tokens are written decides whether one is a proper name.
    """

    def __init__(self) -> None:
        self._tokens: Counter[tuple[str, tuple[Reading, ...]]] = Counter()

    def add(self, orth: str, readings: list[Reading]) -> None:
        """Count one token."""
        known = tuple((lemma, tag) for lemma, tag in readings if pos_of(tag) != UNKNOWN_TAG)
        self._tokens[orth, known] += 1

    def entries(self) -> list[AttestedForm]:
        """The lexicon, sorted."""
        shares = self._capitalised_shares()
        entries: set[AttestedForm] = set()
        for orth, readings in self._tokens:
            for lemma, tag in readings:
                entries.update(_spellings(orth, lemma, tag, shares[lemma, pos_of(tag)]))
        return sorted(entries)

    def _capitalised_shares(self) -> dict[tuple[str, str], float]:
        """For each lemma and part of speech, the part of its tokens that start with a capital."""
        totals: Counter[tuple[str, str]] = Counter()
        capitalised: Counter[tuple[str, str]] = Counter()
        for (orth, readings), count in self._tokens.items():
            for lexeme in {(lemma, pos_of(tag)) for lemma, tag in readings}:
                totals[lexeme] += count
                if orth[:1].isupper():
                    capitalised[lexeme] += count
        return {lexeme: capitalised[lexeme] / total for lexeme, total in totals.items()}


def _spellings(orth: str, lemma: str, tag: str, capitalised_share: float) -> Iterator[AttestedForm]:
    """A token's reading as a proper name, as a common word, or as both."""
    if lemma != lemma.lower():
        # The corpus has kept this lemma's capitals.
        is_plain_name = lemma.istitle() and lemma.isalpha()
        yield AttestedForm(orth.capitalize() if is_plain_name else orth, lemma, tag)
        return
    may_be_proper = pos_of(tag) in ("subst", "adj")
    if may_be_proper and capitalised_share > _ALSO_PROPER:
        yield AttestedForm(orth.capitalize(), lemma.capitalize(), tag)
    if not may_be_proper or capitalised_share <= _ONLY_PROPER:
        yield AttestedForm(orth.lower(), lemma, tag)


@lru_cache(maxsize=_TAGS_REMEMBERED)
def _comparable(tag: str) -> str:
    """A tag reduced to what the built-in tagsets agree on: one neuter gender, and no collectivity."""
    try:
        return str(features(tag))
    except TagError:
        return tag


class DescriptionChecker:
    """Tells whether a description can produce the readings of a corpus."""

    def __init__(self, description: Description) -> None:
        self._description = description
        self._tags_by_lemma = lru_cache(_FORMS_REMEMBERED)(self._analyse)

    def covers(self, orth: str, tag: str) -> bool:
        """Whether a reading can be judged: the word is made of letters, and its part of speech is described."""
        return orth.isalpha() and pos_of(tag) in self._description.parts_of_speech

    def allows(self, orth: str, lemma: str, tag: str) -> bool:
        """Whether some class gives this reading. The form may have gained capitals, and the lemma lost them."""
        wanted = _comparable(tag)
        return any(wanted in self._tags_by_lemma(form).get(lemma.lower(), ()) for form in (orth.lower(), orth))

    def _analyse(self, form: str) -> dict[str, set[str]]:
        tags_by_lemma: dict[str, set[str]] = {}
        for lemma, _, tag in self._description.lemmatise(form):
            tags_by_lemma.setdefault(lemma.lower(), set()).add(_comparable(tag))
        return tags_by_lemma
