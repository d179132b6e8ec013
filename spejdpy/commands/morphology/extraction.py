"""A lexicon of the forms that an annotated corpus attests, and the readings that a description cannot produce."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from spejdpy.core.model import Reading
from spejdpy.morphology.description import Description
from spejdpy.tags.features import features
from spejdpy.tags.tagset import TagError

ALSO_PROPER, ONLY_PROPER = 0.5, 0.99


def _pos(tag: str) -> str:
    return tag.partition(":")[0]


class Extraction:
    """Corpora often lower-case every lemma, so how its tokens are written decides whether one is a proper name."""

    def __init__(self) -> None:
        self._tokens: Counter[tuple[str, tuple[Reading, ...]]] = Counter()

    def add(self, orth: str, readings: list[Reading]) -> None:
        self._tokens[orth, tuple(own for own in readings if _pos(own[1]) != "ign")] += 1

    def entries(self) -> list[tuple[str, str, str]]:
        """Form, lemma and tag, sorted."""
        seen, capitalised = Counter[tuple[str, str]](), Counter[tuple[str, str]]()
        for (orth, readings), count in self._tokens.items():
            for key in {(lemma, _pos(tag)) for lemma, tag in readings}:
                seen[key] += count
                capitalised[key] += count * orth[:1].isupper()
        found = {
            (form, spelt, tag)
            for orth, readings in self._tokens
            for lemma, tag in readings
            for form, spelt in _spellings(orth, lemma, tag, capitalised[lemma, _pos(tag)] / seen[lemma, _pos(tag)])
        }
        return sorted(found)


def _spellings(orth: str, lemma: str, tag: str, share: float) -> Iterator[tuple[str, str]]:
    if lemma != lemma.lower():
        # The corpus has kept this lemma's capitals.
        yield orth.capitalize() if lemma.istitle() and lemma.isalpha() else orth, lemma
        return
    may_be_proper = _pos(tag) in ("subst", "adj")
    if may_be_proper and share > ALSO_PROPER:
        yield orth.capitalize(), lemma.capitalize()
    if not may_be_proper or share <= ONLY_PROPER:
        yield orth.lower(), lemma


@lru_cache(maxsize=5_000)
def _comparable(tag: str) -> str:
    """What the built-in tagsets agree on: one neuter gender, and no collectivity."""
    try:
        return str(features(tag))
    except TagError:
        return tag


class Checker:
    """Judges the parts of speech that the description covers, in words that are made of letters."""

    def __init__(self, description: Description) -> None:
        self._description = description
        self._analyses = lru_cache(10_000)(self._analyse)

    def covers(self, orth: str, tag: str) -> bool:
        return orth.isalpha() and _pos(tag) in self._description.parts_of_speech

    def allows(self, orth: str, lemma: str, tag: str) -> bool:
        """The form may have gained capitals, and the lemma may have lost them."""
        return any(_comparable(tag) in self._analyses(own).get(lemma.lower(), ()) for own in (orth.lower(), orth))

    def _analyse(self, form: str) -> dict[str, set[str]]:
        found: dict[str, set[str]] = {}
        for lemma, _, tag in self._description.lemmatise(form):
            found.setdefault(lemma.lower(), set()).add(_comparable(tag))
        return found
