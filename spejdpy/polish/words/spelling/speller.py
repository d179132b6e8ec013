"""Ranked corrections of a word. A correction costs what its edits do, plus the rarity of the word that they make."""

from collections.abc import Iterator, Sequence
from itertools import islice

from spejdpy.core.model import Reading
from spejdpy.language.casing import copy_case
from spejdpy.polish.data import LISTS, table
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.polish.words.spelling.edits import DIACRITICS, SpellingRule, edits_by_rules, spelling_mistakes
from spejdpy.polish.words.spelling.priors import NAME_WITHOUT_CAPITAL, rarity
from spejdpy.polish.words.spelling.search import spellings
from spejdpy.polish.words.spelling.slips import one_slip_away, typing_mistakes

LONGEST = 40
"""The length of the longest word that is corrected."""
_MOST_CANDIDATES = 3000
_MOST_RESTORATIONS = 600

_DEFAULT_LIMIT = 12.0
_DEFAULT_MARGIN = 2.0
_DOUBTFUL_NAME = NAME_WITHOUT_CAPITAL - 1
"""A word that is only a name, and is rarer than this, is taken for a misspelling."""
_LEFT_AS_TYPED = 1
"""The cost of offering such a word as its own correction."""

# The cost of a missing space, and what is added unless the first word is "nie" or a preposition, as in "napewno".
_MISSING_SPACE = 5.5
_BETWEEN_LONG_WORDS = 1.0
_BESIDE_SHORT_WORD = 3.0
_LONGEST_SHORT_WORD = 3
_NEGATION = table("lexemes")["verbs"]["negations"][0]


class Speller:
    """Finds the known words that a misspelt one may stand for."""

    def __init__(self, morphology: PolishMorphology) -> None:
        self._morphology = morphology

    def suggestions(self, text: str) -> list[str]:
        """What a text may stand for, the best first.

        A known word is its only suggestion. Words with spaces between them are joined if that helps.
        """
        words = text.split()
        if len(words) <= 1:
            return [text] if self._is_right(text) else self.corrections(text)
        joined = "".join(words)
        if not all(map(self._is_right, words)) and self._is_right(joined):
            return [joined]
        return [" ".join(map(self._best, words))]

    def _best(self, word: str) -> str:
        suggestions = self.suggestions(word)
        return suggestions[0] if suggestions else word

    def _is_right(self, word: str) -> bool:
        """Whether a word is known. Many a misspelling is somebody's surname, so a name needs its capital."""
        cost = rarity(word, self._morphology)
        if cost is None:
            return False
        return cost <= _DOUBTFUL_NAME or not all(base[0].isupper() for base, _ in self.readings(word))

    def readings(self, word: str) -> tuple[Reading, ...]:
        """The readings of a word's first segment: for `zrobiłem`, those of `zrobił`."""
        return self._morphology.split(word)[0].readings

    def corrections(self, word: str, limit: float = _DEFAULT_LIMIT, margin: float = _DEFAULT_MARGIN) -> list[str]:
        """The corrections that cost at most `limit`, and at most `margin` more than the best, which comes first."""
        if len(word) > LONGEST or not any(map(str.isalpha, word)):
            return []
        costs = dict(self._splits(word))
        word_rarity = rarity(word, self._morphology)
        if word_rarity is not None:
            costs[word] = word_rarity + _LEFT_AS_TYPED
        if costs:
            limit = min(limit, min(costs.values()) + margin)
        lower, case_model = word.lower(), _without_stray_capitals(word)
        edits = spelling_mistakes(lower) + typing_mistakes(lower)
        for edit_cost, spelling in islice(spellings(lower, edits), _MOST_CANDIDATES):
            if edit_cost > limit:
                break
            text = copy_case(case_model, spelling)
            text_rarity = rarity(text, self._morphology)
            if text_rarity is not None:
                costs[text] = edit_cost + text_rarity
                limit = min(limit, costs[text] + margin)
        return [text for text in sorted(costs, key=costs.__getitem__) if costs[text] <= limit]

    def best_split(self, word: str) -> list[str]:
        """The two known words that it likeliest is, if there are such."""
        costs = dict(self._splits(word)) if len(word) <= LONGEST else {}
        return min(costs, key=costs.__getitem__, default="").split()

    def _splits(self, word: str) -> Iterator[tuple[str, float]]:
        """Each way to read a word as two known ones, with its cost."""
        for cut in range(1, len(word) - 1):
            left, right = word[:cut], word[cut:]
            if cut == 1 and left.lower() not in LISTS.classes.one_letter_words:
                continue
            left_rarity, right_rarity = rarity(left, self._morphology), rarity(right, self._morphology)
            if left_rarity is not None and right_rarity is not None:
                yield f"{left} {right}", self._missing_space_cost(left, right) + (left_rarity + right_rarity)

    def _missing_space_cost(self, left: str, right: str) -> float:
        if left.lower() == _NEGATION or any(tag.startswith("prep") for _, tag in self.readings(left)):
            return _MISSING_SPACE
        if min(len(left), len(right)) > _LONGEST_SHORT_WORD:
            return _MISSING_SPACE + _BETWEEN_LONG_WORDS
        # A short word inside a longer one is mostly chance.
        return _MISSING_SPACE + _BESIDE_SHORT_WORD

    def neighbours(self, word: str) -> list[str]:
        """The known words that are one slip of a finger away, without regard to how likely the slip is."""
        return [text for text in one_slip_away(word) if self._morphology.knows(text)]

    def restorations(self, word: str, rules: Sequence[SpellingRule] = DIACRITICS) -> list[str]:
        """Every other known word that is this one with diacritics."""
        if len(word) > LONGEST:
            return []
        lower, case_model = word.lower(), _without_stray_capitals(word)
        candidates = islice(spellings(lower, edits_by_rules(lower, rules)), _MOST_RESTORATIONS)
        texts = (copy_case(case_model, spelling) for _, spelling in candidates)
        return [text for text in texts if self._morphology.knows(text)]


def _without_stray_capitals(word: str) -> str:
    """The word in the case that its corrections get. A capital inside it, as in "SPółka", is a slip."""
    if word.isupper():
        return word
    return word[:1] + word[1:].lower()
