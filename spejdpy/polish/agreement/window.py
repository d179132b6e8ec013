"""The words around a term, each with its likely readings."""

import re
from collections.abc import Collection, Iterator
from functools import cached_property
from typing import NamedTuple

from spejdpy.polish.context.model import ContextModel, Spot
from spejdpy.polish.context.neighbours import totals
from spejdpy.polish.context.vicinity import CAPITAL, LONE_CAPITAL
from spejdpy.polish.data import LISTS, table
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.tags.features import FINITE_VERBS, NOUNS, Features, Pos, features, pos_of
from spejdpy.text.normalising import composed

WORDS = table("agreement")
ADJECTIVAL = ("adj", "ppas", "pact")
NUMERALS = ("num", "numcol")
VERBS = (*FINITE_VERBS, "inf", "pcon", "pant", "pred")
REACH = 300
"""How many characters are read on each side of the term. It keeps the cost of a place constant."""

_LETTERS = r"[^\W_](?:[^\W_]|[\xad\u0300-\u036f])*"
_ITEM = re.compile(rf"{_LETTERS}(?:[-'’./_]+{_LETTERS})*(?:\(\))?|[\ufffc\x1a]\x1a*|[^\s„”“\"'«»*]")
_LABEL = re.compile(r"""(?<!\w)[„“"«](?=[A-ZĆŁŚŹŻ])[^„“”"«»]{1,100}[”“"»]|\{[^{}]{1,100}\}|\[[^\[\]]{1,100}\]""")
_SENTENCE_END = re.compile(r"[.!?](?=\s+[A-ZĆŁŚŹŻ]|\s*\Z)|\n\s*\n")
_PARAGRAPH_BREAK = re.compile(r"\n\s*\n")
_FOR_THE_MODEL = str.maketrans("\x1a\ufffc", " X")
_CLAUSE_MARKS = frozenset(",;:()—–-.!?")
_POSSIBLE = 0.1
_DEMONSTRATIVE = WORDS["demonstrative"]


class LikelyReading(NamedTuple):
    """A reading of a word, with its probability. `written_tag` also has what `tag` lacks, such as the person."""

    lemma: str
    tag: Features
    written_tag: str
    share: float


class Nearby:
    """A word or a mark near a term. Its `sentence` is 0 if that is the term's, -1 if the one before, 1 if the next."""

    def __init__(self, spot: Spot, offset: int, sentence: int, window: "Window") -> None:
        self.text, self.lower = spot.word, spot.word.lower()
        self.start, self.end = offset + spot.start, offset + spot.end
        self.sentence = sentence
        self._spot = spot
        self._model, self._morphology = window.model, window.morphology
        self._senses = self._model.senses[self.text] if self.text.isalpha() else []
        # Most questions are settled by what the word can be at all, which spares ranking its senses.
        self._classes = {pos_of(sense.tag) for sense in self._senses}
        if Pos.IMPERATIVE in self._classes and self._is_label():
            self._senses, self._classes = [], set()

    def _is_label(self) -> bool:
        """Whether it is a command with a capital amid the sentence: "przycisk Zapisz"."""
        has_capital = self.text[0].isupper() and self._spot.vicinity.capital in (CAPITAL, LONE_CAPITAL)
        return has_capital and pos_of(self._model.rank(self._spot)[0][0].tag) == Pos.IMPERATIVE

    @cached_property
    def ranked(self) -> list[LikelyReading]:
        """All its readings, the likeliest first."""
        senses = self._model.rank(self._spot) if len(self._senses) > 1 else [(sense, 1.0) for sense in self._senses]
        return [LikelyReading(sense.lemma, features(sense.tag), sense.tag, share) for sense, share in senses]

    @cached_property
    def readings(self) -> list[LikelyReading]:
        """The readings of those lexemes that it may well be here."""
        shares = totals(((one.lemma, one.tag.pos), one.share) for one in self.ranked)
        return [
            one for one in self.ranked if shares[one.lemma, one.tag.pos] >= _POSSIBLE or one.lemma == _DEMONSTRATIVE
        ]

    def read_as(self, *classes: str) -> list[LikelyReading]:
        return [] if self._classes.isdisjoint(classes) else [one for one in self.readings if one.tag.pos in classes]

    def is_mostly(self, *classes: str) -> bool:
        if self._classes.isdisjoint(classes) or self._classes.issubset(classes):
            return not self._classes.isdisjoint(classes)
        return sum(one.share for one in self.ranked if one.tag.pos in classes) > 1 / 2

    def is_among(self, lemmas: Collection[str]) -> bool:
        return any(sense.lemma in lemmas for sense in self._senses) and any(
            one.lemma in lemmas for one in self.readings
        )

    @property
    def is_noun(self) -> bool:
        """Whether it is a noun that names something, as `to` and `tego` do not."""
        return self.is_mostly(*NOUNS) and not self.is_among([WORDS["copula"]])

    @property
    def is_modifier(self) -> bool:
        """Whether it is an adjective or a participle. The model too often takes `tym` for a noun."""
        return (self.is_mostly(*ADJECTIVAL) or self.is_among([_DEMONSTRATIVE])) and self.lower != WORDS["copula"]

    @property
    def is_verb(self) -> bool:
        return self.is_mostly(*VERBS) and self.lower != WORDS["copula"]

    @property
    def is_placeholder(self) -> bool:
        return self.text[0] == "\x1a"

    @property
    def is_opaque(self) -> bool:
        """Whether it is code, a number, a placeholder, or a word that the dictionary lacks."""
        return not self._senses and (self.text[0].isalnum() or self.text[0] in "\ufffc\x1a")

    @property
    def is_conjunction(self) -> bool:
        return self.lower in LISTS.classes.conjunctions

    @property
    def parts_clauses(self) -> bool:
        return self.text in _CLAUSE_MARKS or self.is_conjunction or self.lower in LISTS.classes.clause_openers

    @cached_property
    def is_personal(self) -> bool:
        """Whether it shows the first or the second person: `piszesz`, `napisałaś`, `żebyśmy`."""
        if not self._senses or self.is_mostly("ppron12"):
            return False
        tags = [self.ranked[0].written_tag] if self._classes & FINITE_VERBS else []
        if not self._morphology.readings(self.text):
            tags += [tag for _, tag in self._morphology.split(self.text)[-1].readings]
        return any(":pri" in tag or ":sec" in tag for tag in tags)


def modifies(word: Nearby, noun: Features) -> bool:
    """Whether the word can be an adjective or a participle that agrees with the noun."""
    return any(one.tag.agreement == noun.agreement for one in word.read_as(*ADJECTIVAL))


class TermPlace(NamedTuple):
    """A term from `start` to `end` of a text. Its `sentence` starts at `offset`, between `before` and `after`."""

    sentence: str
    offset: int
    start: int
    end: int
    before: str = ""
    after: str = ""


def _with_labels_masked(text: str, start: int = 0, end: int = 0) -> str:
    """The text with each quoted label as one piece of code, but for one that has the term from `start` to `end`.

    The words of a label are no part of the sentence: in `Przycisk „Zmień hasło”`, the verb has no object before it.
    """

    def masked(label: re.Match[str]) -> str:
        has_term = label.start() < end and label.end() > start
        return label[0] if has_term else "\ufffc".ljust(len(label[0]), "\x1a")

    return _LABEL.sub(masked, text)


class Window:
    """The `words` around a term, whose own are those from `first` to `last`. Offsets are those of the whole text."""

    def __init__(self, model: ContextModel, morphology: PolishMorphology, place: TermPlace) -> None:
        self.model, self.morphology = model, morphology
        sentence, offset, start, end, before, after = place
        left, right = max(0, start - offset - REACH), end - offset + REACH
        previous = _PARAGRAPH_BREAK.split(before)[-1]
        own_text = _with_labels_masked(sentence[left:right], start - offset - left, end - offset - left)
        self.words = [
            *self._read(_with_labels_masked(previous), offset - len(previous), -1),
            *self._read(own_text, offset + left, 0),
            *self._read(_with_labels_masked(_SENTENCE_END.split(after, maxsplit=1)[0]), offset + len(sentence), 1),
        ]
        own = [at for at, word in enumerate(self.words) if word.start < end and word.end > start]
        self.first, self.last = own[0], own[-1]

    def _read(self, text: str, offset: int, sentence: int) -> Iterator[Nearby]:
        plain = text.translate(_FOR_THE_MODEL)
        for item in _ITEM.finditer(text):
            word = item[0] if item[0].isalpha() or item[0][0] == "\x1a" else composed(item[0]) or item[0]
            yield Nearby(Spot(plain, *item.span(), word=word), offset, sentence, self)

    def leftwards(self, at: int) -> Iterator[int]:
        """The positions before a word in its sentence, the nearest first."""
        return self._onwards(at, range(at - 1, -1, -1))

    def rightwards(self, at: int) -> Iterator[int]:
        return self._onwards(at, range(at + 1, len(self.words)))

    def _onwards(self, at: int, positions: range) -> Iterator[int]:
        return (other for other in positions if self.words[other].sentence == self.words[at].sentence)

    def before(self, at: int) -> Nearby | None:
        return next((self.words[other] for other in self.leftwards(at)), None)

    def clause(self, at: int) -> range:
        """The positions between the marks or conjunctions on each side of a word, with the one that opens them."""
        start = end = at
        for start in self.leftwards(at):
            if self.words[start].parts_clauses and not self._is_inside_a_clause(start):
                break
        for other in self.rightwards(at):
            if self.words[other].parts_clauses and not self._is_inside_a_clause(other):
                break
            end = other
        return range(start, end + 1)

    def _is_inside_a_clause(self, at: int) -> bool:
        """Whether a conjunction only joins two modifiers."""
        sides = self.words[max(0, at - 1) : at + 2 : 2]
        return self.words[at].is_conjunction and all(word.is_mostly(*ADJECTIVAL) for word in sides)

    def _is_pronoun(self, at: int) -> bool:
        """Whether a demonstrative cannot agree with the word after it."""
        word, following = self.words[at : at + 2]
        agreements = {one.tag.agreement for one in word.read_as("adj")}
        is_foreign = bool(following.ranked) and agreements.isdisjoint(one.tag.agreement for one in following.ranked)
        return word.is_among([_DEMONSTRATIVE]) and is_foreign

    def preposition_of(self, at: int) -> Nearby | None:
        """The preposition before a word and its modifiers."""
        for other in self.leftwards(at):
            word = self.words[other]
            if word.is_mostly("prep"):
                # In "do tego sekcję", the preposition has its own noun.
                return None if other + 2 == at and self._is_pronoun(other + 1) else word
            is_inside = word.is_modifier or word.is_mostly(*NUMERALS, "adv") or word.lower in WORDS["possessives"]
            if not is_inside or word.is_among(LISTS.classes.relative_pronouns):
                break
        return None
