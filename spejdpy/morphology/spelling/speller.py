"""Ranked corrections of a word."""

from collections.abc import Iterator, Sequence
from itertools import islice

from spejdpy.morphology.analyser import Morphology
from spejdpy.morphology.spelling.edits import DIACRITICS, Rule, matches, mistakes, one_slip_away
from spejdpy.morphology.spelling.priors import NAME, rarity
from spejdpy.morphology.spelling.search import spellings

LONGEST = 40
MOST_CANDIDATES = 3000
MOST_RESTORATIONS = 600
SPACE = 5.5
_ONE_LETTER_WORDS = "aiouwz"


class Speller:
    def __init__(self, morphology: Morphology) -> None:
        self._morphology = morphology

    def suggestions(self, text: str) -> list[str]:
        """Best first. A known word is its own best, and words with spaces between them are joined if that helps."""
        parts = text.split()
        if len(parts) > 1:
            if not all(map(self._knows, parts)) and self._knows(joined := "".join(parts)):
                return [joined]
            return [" ".join(next(iter(self.suggestions(part)), part) for part in parts)]
        return [text] if self._knows(text) else self.corrections(text)

    def _knows(self, word: str) -> bool:
        """Many a misspelling is somebody's surname, so a name counts only with its capital."""
        cost = rarity(word, self._morphology)
        return cost is not None and not (cost > NAME - 1 and all(b[0].isupper() for b, _ in self.readings(word)))

    def readings(self, word: str) -> tuple[tuple[str, str], ...]:
        """Of `zrobiłem`, which is two segments, those of the first."""
        return self._morphology.split(word)[0].readings

    def corrections(self, word: str, limit: float = 12.0, margin: float = 2.0) -> list[str]:
        """Those that cost at most `limit`, and at most `margin` more than the best."""
        if len(word) > LONGEST or not any(map(str.isalpha, word)):
            return []
        found = dict(self._splits(word))
        if (own := rarity(word, self._morphology)) is not None:
            found[word] = own + 1
        limit = min([limit, *(cost + margin for cost in found.values())])
        for cost, text in islice(spellings(word.lower(), mistakes(word.lower())), MOST_CANDIDATES):
            if cost > limit:
                break
            if (prior := rarity(text := _cased_like(word, text), self._morphology)) is not None:
                found[text] = cost + prior
                limit = min(limit, cost + prior + margin)
        return [text for text in sorted(found, key=found.__getitem__) if found[text] <= limit]

    def _splits(self, word: str) -> Iterator[tuple[str, float]]:
        for at in range(1, len(word) - 1):
            left, right = word[:at], word[at:]
            priors = [cost for part in (left, right) if (cost := rarity(part, self._morphology)) is not None]
            if len(priors) == 2 and (at > 1 or left.lower() in _ONE_LETTER_WORDS):
                # "napewno" and "niewiem" are the usual kind; two short words side by side are mostly chance.
                is_usual = left.lower() == "nie" or any(tag.startswith("prep") for _, tag in self.readings(left))
                extra = 0.0 if is_usual else 1.0 if min(at, len(right)) > 3 else 3.0
                yield f"{left} {right}", SPACE + extra + sum(priors)

    def neighbours(self, word: str) -> list[str]:
        """The known words that are one slip of a finger away, without regard to how likely the slip is."""
        return [text for text in one_slip_away(word) if self._morphology.knows(text)]

    def restorations(self, word: str, rules: Sequence[Rule] = DIACRITICS) -> list[str]:
        """Every other known word that is this one with diacritics."""
        if len(word) > LONGEST:
            return []
        texts = islice(spellings(word.lower(), matches(word.lower(), rules)), MOST_RESTORATIONS)
        cased = (_cased_like(word, text) for _, text in texts)
        return [text for text in cased if self._morphology.knows(text)]


def _cased_like(model: str, text: str) -> str:
    if model.isupper() and len(model) > 1:
        return text.upper()
    return text.capitalize() if model[0].isupper() else text
