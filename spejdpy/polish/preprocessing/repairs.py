"""Unknown tokens that hide a known word. Finding it takes the dictionary, which a rule cannot consult."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.core.joining import spelling
from spejdpy.core.model import Entity, Reading, Token
from spejdpy.language.morphology import Morphology
from spejdpy.language.unknown import is_unknown
from spejdpy.polish.data import LISTS, table
from spejdpy.polish.preprocessing.shapes import is_plain, spans
from spejdpy.polish.words.analyser import LONGEST_WORD
from spejdpy.tags.features import UNKNOWN_TAG
from spejdpy.tags.mapping import map_tag
from spejdpy.tags.tagset import Tagset

_QUOTES = "\"„”“«»˝'’`"
# A quotation mark is what a wrong encoding makes of a dash.
_HYPHENS = ("-", "–", '"')
_WORDS = table("preprocessing/words")
_PREFIXES = frozenset(_WORDS["prefixes"]["of_any_word"])
_HALVES = re.compile(r"(\w{2,})(?: |- ?)(\w{2,})")
_NUMBERED = re.compile(
    rf"(?<![\w,.])(\d+(?:,\d+)?)(?:-(?:{_WORDS['numbers']['inner_ending']}))?-?"
    rf"(?!{_WORDS['numbers']['amount']})([^\W\d_]{{4,}})\b"
)
_NEGATION = table("lexemes")["verbs"]["negations"][0]
_RUN_TOGETHER = re.compile(rf"(?:\d+|{_NEGATION}|{_NEGATION.title()})(?P<word>[^\W\d_]{{4,}})")
# The starts of the tags of words that take prefixes.
_OPEN_CLASSES = ("subst", "adj:", "adv", "ger", "pact", "ppas")
_VERB_PREFIXES = _WORDS["prefixes"]["of_verbs"]
_VERB_CLASSES = ("inf", "fin", "praet", "imps", "pcon", "impt")

_MOST_BROKEN_ITEMS = 5
"""Two halves, a hyphen, and an `ns` on each side of it."""

# In letters. Shorter strings are too often words by chance.
_SHORTEST_BROKEN_WORD = 5
_SHORTEST_PREFIX = 2
_SHORTEST_AFTER_PREFIX = 5
_SHORTEST_NOUN_STEM = 4
_SHORTEST_ADJECTIVE_STEM = 6


class TokenRepair(NamedTuple):
    """A slice of a sentence, with the orth and readings of the word that it is."""

    start: int
    end: int
    orth: str
    readings: list[Reading]


class Repairs:
    """The ways to repair a sentence.

    Each public method gives its repairs from the last to the first, so that making one does not move the next.
    """

    def __init__(self, tagset: Tagset, morphology: Morphology) -> None:
        self._tagset = tagset
        self._morphology = morphology

    def broken_words(self, items: list[Entity]) -> Iterator[TokenRepair]:
        """Join the halves that a line break has left: `teryto rialnego`, `pra-wnych`."""
        unrepaired_end = len(items)
        for position, _ in _unknown_tokens(items):
            for start, end in _slices_around(position):
                if start < 0 or end > unrepaired_end:
                    continue
                word = _joined_halves(items[start:end])
                if word and (readings := self._readings(word)):
                    yield TokenRepair(start, end, word, readings)
                    unrepaired_end = start
                    break

    def abbreviations(self, items: list[Entity]) -> Iterator[TokenRepair]:
        """Read the abbreviations that Morfeusz knows only before a dot and a space: `poz.17`, `poz 17`."""
        for position, orth in _unknown_tokens(items):
            has_dot = spelling([items[position], *_two_after(items, position)]) == orth + "."
            lost_its_dot = _is_beside_a_figure(items, position) and not self._morphology.readings(orth)
            if (has_dot or lost_its_dot) and (readings := self._as_abbreviation(orth)):
                yield TokenRepair(position, position + 1, orth, readings)

    def numerical_prefixes(self, items: list[Entity]) -> Iterator[TokenRepair]:
        """Read a word with a number before it as if it were spelt rightly: `20letni`, `5-cio-dniowy`."""
        if not _NUMBERED.search(spelling(items)):
            return
        for start, end in spans(_NUMBERED, items):
            orth = spelling(items[start:end])
            if readings := self._readings(_NUMBERED.sub(r"\1-\2", orth)):
                yield TokenRepair(start, end, orth, readings)

    def run_together(self, items: list[Entity]) -> Iterator[TokenRepair]:
        """Give a token the readings of the word after its missing space: `5złotych`, `niewiem`."""
        for position, orth in _unknown_tokens(items):
            match = _RUN_TOGETHER.fullmatch(orth)
            if match and (readings := self._readings(match["word"])):
                yield TokenRepair(position, position + 1, orth, readings)

    def quotes(self, items: list[Entity]) -> Iterator[TokenRepair]:
        """Read a word without the quotation mark that a tokeniser left on it: `”aby`."""
        for position, orth in _unknown_tokens(items):
            unquoted = orth.strip(_QUOTES)
            if unquoted not in ("", orth) and (readings := self._readings(unquoted)):
                yield TokenRepair(position, position + 1, orth, readings)

    def prefixes(self, items: list[Entity]) -> Iterator[TokenRepair]:
        """A prefix left hanging before a hyphen, or a prefix and a known word.

        Names are not taken apart, so a word with a capital must start the sentence and have a listed prefix.
        """
        for position, orth in _unknown_tokens(items):
            if not orth.islower():
                is_first = orth.istitle() and not _has_word_before(items, position)
                if is_first and (found := self._as_prefixed_word(orth.lower(), only_listed=True)):
                    yield TokenRepair(position, position + 1, orth, found)
                continue
            is_hanging = spelling(_two_after(items, position)).startswith(_HYPHENS)
            readings = self._as_prefix(orth) if is_hanging else []
            readings = readings or self._as_prefixed_word(orth)
            if readings:
                yield TokenRepair(position, position + 1, orth, readings)

    def _readings(self, word: str, tag_starts: str | tuple[str, ...] = "") -> list[Reading]:
        """The dictionary's readings whose tags start in one of these ways, in our tagset."""
        readings = []
        for base, tag in self._morphology.readings(word):
            if tag.startswith(tag_starts):
                mapped = map_tag(tag, self._tagset)
                if mapped not in ("", UNKNOWN_TAG):
                    readings.append((base, mapped))
        return readings

    def _as_abbreviation(self, orth: str) -> list[Reading]:
        segment = self._morphology.split(orth + ".")[0]
        if segment.orth != orth:
            return []
        return [(base, map_tag(tag, self._tagset)) for base, tag in segment.readings if tag.startswith("brev")]

    def _as_prefixed_word(self, orth: str, *, only_listed: bool = False) -> list[Reading]:
        """The readings of the longest known word that a prefix leaves, with the prefix in their bases."""
        for cut in range(_SHORTEST_PREFIX, len(orth) - _SHORTEST_AFTER_PREFIX + 1):
            prefix, word = orth[:cut], orth[cut:]
            bare = prefix.removesuffix("-")
            is_listed = prefix in _VERB_PREFIXES or bare in _PREFIXES
            is_prefix = is_listed or (not only_listed and (self._as_prefix(bare) or self._is_noun_stem(prefix)))
            classes = _OPEN_CLASSES + _VERB_CLASSES if prefix in _VERB_PREFIXES else _OPEN_CLASSES
            if is_prefix and (readings := self._readings(word, classes)):
                return [(prefix + base, tag) for base, tag in readings]
        return []

    def _as_prefix(self, text: str) -> list[Reading]:
        """The readings of a listed prefix, or of the combining form of an adjective, such as `techniczno`."""
        tag = map_tag("adja", self._tagset)
        if text in _PREFIXES:
            return [(text, tag)]
        if len(text) < _SHORTEST_ADJECTIVE_STEM or not text.endswith("o"):
            return []
        lemmas = [text.removesuffix("o") + ending for ending in LISTS.classes.adjective_endings]
        return [(lemma, tag) for lemma in lemmas if lemma in dict(self._readings(lemma, "adj:"))]

    def _is_noun_stem(self, text: str) -> bool:
        """Whether this is a noun's stem with the linking vowel, like `gumo` in `gumopodobny`."""
        if len(text) < _SHORTEST_NOUN_STEM or not text.endswith("o"):
            return False
        return any(self._readings(text.removesuffix("o") + ending, "subst") for ending in ("a", "u"))


def _unknown_tokens(items: list[Entity]) -> list[tuple[int, str]]:
    """The position and orth of each unknown token that may be a word, from the last to the first."""
    unknown = []
    for position, item in enumerate(items):
        if type(item) is Token and is_unknown(item.form) and len(item.form.orth) <= LONGEST_WORD:
            unknown.append((position, item.form.orth))
    return unknown[::-1]


def _slices_around(position: int) -> Iterator[tuple[int, int]]:
    """The slices in which this item may be the second or the first half of a word, the shortest first."""
    for size in range(2, _MOST_BROKEN_ITEMS + 1):
        yield position + 1 - size, position + 1
        yield position, position + size


def _joined_halves(items: list[Entity]) -> str:
    """The word that the items would be without the space or hyphen in them; empty if they are no such halves."""
    if not is_plain(items) or type(items[0]) is not Token or type(items[-1]) is not Token:
        return ""
    halves = _HALVES.fullmatch(spelling(items))
    if not halves:
        return ""
    first, second = halves.groups()
    word = first + second
    return word if second.islower() and word.isalpha() and len(word) >= _SHORTEST_BROKEN_WORD else ""


def _has_word_before(items: list[Entity], position: int) -> bool:
    return any(character.isalnum() for item in items[:position] for character in spelling([item]))


def _two_after(items: list[Entity], position: int) -> list[Entity]:
    """The two items after a token, which are enough for an `ns` and a punctuation mark."""
    return items[position + 1 : position + 3]


def _is_beside_a_figure(items: list[Entity], position: int) -> bool:
    before = spelling(items[max(position - 1, 0) : position])
    after = spelling(items[position + 1 : position + 2])
    return before[-1:].isdigit() or after[:1].isdigit()
