"""The words that agree with a term, and what becomes of them when a noun of another gender takes its place."""

from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.polish.agreement.attachment import Attachments
from spejdpy.polish.agreement.cases import reading_odds
from spejdpy.polish.agreement.forms import preposition_before, respelt, would_change
from spejdpy.polish.agreement.mentions import is_also_english
from spejdpy.polish.agreement.window import ADJECTIVAL, NUMERALS, WORDS, LikelyReading, Nearby, Window, modifies
from spejdpy.polish.context.neighbours import totals
from spejdpy.polish.data import LISTS
from spejdpy.tags.features import NOUNS, PERSONAL, Features, features, pos_of

CONFIDENT = 0.85
"""The probability from which a reading is acted on."""
_AGREEING_VERBS = ("praet", "winien", "fin", "bedzie")
_RELATIVE = LISTS.classes.relative_pronouns


class WordEdit(NamedTuple):
    """A new spelling for the word from `start` to `end` of the text."""

    start: int
    end: int
    text: str


class Adjustment(NamedTuple):
    """The `changes` that a new term needs around it, or else a word that is `stuck`, having no sure new form."""

    changes: tuple[WordEdit, ...] = ()
    stuck: str = ""


class _StuckError(Exception):
    """Carries a word that may agree with the term, and whose new form is not certain."""


def adjustment(window: Window, old: Features, new: Features, text: str) -> Adjustment:
    """What must change around the window's term, whose tag is `old`, when `text` with the tag `new` replaces it."""
    spellings: dict[int, str] = {}
    if new.pos == "subst" and _is_reflexive_gerund(window):
        return Adjustment(stuck=WORDS["reflexive"])
    if old.pos in NOUNS and new.pos in NOUNS and old.agreement != new.agreement:
        try:
            spellings = _Dependants(window, old, new).respelt()
        except _StuckError as error:
            return Adjustment(stuck=str(error))
    words = window.words
    for at, following in [*spellings.items(), (window.first, text)]:
        if before := window.before(at):
            spellings.setdefault(at - 1, preposition_before(before.text, words[at].text, following))
    changed = ((words[at], spelling) for at, spelling in sorted(spellings.items()))
    return Adjustment(tuple(WordEdit(word.start, word.end, new) for word, new in changed if new != word.text))


def _is_reflexive_gerund(window: Window) -> bool:
    """Whether `się` after the term belongs to it, as in "połączenie się", and not to a verb that follows."""
    after = window.words[window.last + 1 : window.last + 3]
    is_gerund = any(one.tag.pos == "ger" for one in window.words[window.last].ranked)
    is_followed = bool(after) and after[0].lower == WORDS["reflexive"]
    return is_gerund and is_followed and not any(word.is_verb for word in after[1:])


class _Dependants:
    """One search for the dependants of a term. Those near it are re-inflected; any other stops the search."""

    def __init__(self, window: Window, old: Features, new: Features) -> None:
        self._window, self._words = window, window.words
        self._old, self._new = old, new
        self._links = Attachments(window, old)
        self._own: dict[int, str] = {}
        self._start = window.first

    def respelt(self) -> dict[int, str]:
        """The new spelling of each dependant, by its position."""
        window = self._window
        self._check_unknown_neighbours()
        self._take_preposed()
        self._take_chooser()
        self._take_postposed()
        clause = window.clause(window.first)
        for at in window.leftwards(self._start):
            if at not in self._own and (at in clause or self._old.case == "nom"):
                self._look_before(at)
        for at in range(window.last + 1, len(self._words)):
            if at not in self._own:
                self._look_after(at)
        return self._own

    # The term's own phrase.

    def _check_unknown_neighbours(self) -> None:
        """Stop at a word that the dictionary lacks, if it ends as an agreeing adjective would: `web-ankietową`."""
        window = self._window
        for side in (window.leftwards(window.first), window.rightwards(window.last)):
            word = next((self._words[at] for at in side if not self._links.agreeing(self._words[at])), None)
            if word and word.is_opaque and (ending := word.lower.rpartition("-")[2]).isalpha():
                readings = window.morphology.readings(ending) or window.morphology.guess(ending)
                tags = {features(tag).agreement for _, tag in readings if pos_of(tag) in ADJECTIVAL}
                if self._old.agreement in tags and self._new.agreement not in tags and not is_also_english(ending):
                    raise _StuckError(word.text)

    def _take_preposed(self) -> None:
        for at in self._window.leftwards(self._window.first):
            word = self._words[at]
            if word.lower == WORDS["copula"] and modifies(word, self._old) and not self._is_demonstrative(at):
                self._own[at] = word.text
                return
            if word.is_mostly(*NUMERALS) or word.text.isdecimal():
                self._check_numeral(word)
            elif self._links.agreeing(word) and not word.is_verb and not self._opens_relative_clause(at):
                if self._links.follows_own_noun(at) and not word.is_among(WORDS["preposed"]):
                    self._give_up(word, self._links.agreeing(word))
                    return
                self._take(at, self._links.agreeing(word))
            elif word.text == ")":
                self._check_aside(at)
                return
            elif not self._is_between_modifiers(at):
                return
            else:
                continue
            self._start = at

    def _check_aside(self, end: int) -> None:
        """Stop at a modifier that brackets part from the term: "tę (pustą) sekcję"."""
        start = next((at for at in self._window.leftwards(end) if self._words[at].text == "("), end)
        for at in (end - 1, start - 1):
            if at >= 0 and not self._links.follows_own_noun(at):
                self._give_up(self._words[at], self._links.agreeing(self._words[at]))

    def _is_between_modifiers(self, at: int) -> bool:
        word = self._words[at]
        if word.lower in WORDS["possessives"] or word.is_placeholder:
            return True
        joins = word.is_conjunction or word.text in ",/"
        return (joins and self._start < self._window.first) or word.is_mostly("adv", "part")

    def _is_demonstrative(self, at: int) -> bool:
        """Whether `to` before a neuter noun means "this", and not "is" or "then"."""
        before = self._window.before(at)
        verbs = [other for other in self._window.clause(at) if self._words[other].is_verb]
        if not verbs:
            return bool(before and before.is_mostly("prep"))
        if self._old.case == "acc" and before and (before.is_verb or before.is_mostly("prep")):
            return True
        if verbs[0] > at and (not before or before.lower in LISTS.classes.clause_openers):
            return True
        raise _StuckError(self._words[at].text)

    def _check_numeral(self, word: Nearby) -> None:
        def cases(noun: Features) -> set[str]:
            return {one.tag.case for one in word.read_as(*NUMERALS) if one.tag.gender == noun.gender}

        is_personal = (self._old.gender == PERSONAL) != (self._new.gender == PERSONAL)
        if self._old.number != self._new.number or is_personal or cases(self._old) - cases(self._new):
            raise _StuckError(word.text)

    def _take_chooser(self) -> None:
        """Deal with `jedna` in "jedna z sekcji", which has the term's gender but its own number and case."""
        at, before = self._start - 2, self._window.before(self._start)
        if self._old.case != "gen" or at < 0 or not before or before.lower not in WORDS["out_of"]:
            return
        word = self._words[at]
        if word.is_mostly(*NUMERALS):
            self._check_numeral(word)
        elif self._old.number == "pl" and word.is_among(WORDS["preposed"]):
            readings = [one for one in word.read_as(*ADJECTIVAL) if one.tag.gender == self._old.gender]
            if readings := [one for one in readings if one.tag.number == "sg"] or readings:
                noun = self._new._replace(number=readings[0].tag.number)
                # Its own verb and modifiers would change with it, and these are not sought.
                if readings[0].tag.case == "nom" or self._has_relative_clause(noun.number):
                    self._give_up(word, readings, noun)
                self._take(at, readings, noun)

    def _has_relative_clause(self, number: str) -> bool:
        later = (self._words[at] for at in self._window.rightwards(self._window.last))
        return any(one.lemma in _RELATIVE and one.tag.number == number for word in later for one in word.readings)

    def _take_postposed(self) -> None:
        """Take the modifiers after the term, past its name and its genitives: "sekcję Pomoc zawierającą"."""
        is_adjacent = True
        for at in self._window.rightwards(self._window.last):
            word = self._words[at]
            readings = self._links.agreeing(word)
            if readings and word.is_mostly(*ADJECTIVAL) and not word.is_among(_RELATIVE):
                if self._old.case == "nom" and any(one.tag.pos == "praet" for one in word.ranked):
                    self._give_up(word, readings)  # `powstała` may be an adjective or the sentence's verb.
                # The noun after an active participle is its object: "obiekt czytający strumień".
                if self._links.precedes_own_noun(at) and not (
                    word.is_mostly("pact") and self._old.case in ("nom", "acc")
                ):
                    if is_adjacent and not word.is_among(WORDS["preposed"]):
                        self._give_up(word, readings)
                    return
                common = (other for other in range(self._window.last + 1, at) if self._words[other].text.islower())
                if self._links.has_rival(common, readings, in_case=True):
                    if word.is_mostly("ppas", "pact"):
                        self._give_up(word, readings)
                    return
                if not is_adjacent and not word.is_mostly("ppas", "pact") and at - 1 not in self._own:
                    return
                self._take(at, readings)
            elif word.is_conjunction and at - 1 in self._own:
                continue
            elif word.is_opaque or word.is_noun or word.is_mostly("adv") or word.text == ",":
                is_adjacent = False
            else:
                return

    # The rest of its sentence, and the next one.

    def _look_before(self, at: int) -> None:
        word = self._words[at]
        if verbs := self._as_verb(at):
            if self._old.case == "nom" and not self._has_subject(at, verbs):
                self._give_up(word, verbs)
        elif word.is_mostly(*ADJECTIVAL) and (readings := self._links.agreeing(word)) and not self._links.has_noun(at):
            is_another_s = self._opens_relative_clause(at) or (
                self._old.case == "nom" and self._links.is_about_a_person(at)
            )
            if not is_another_s and not (self._old.case == "nom" and self._has_subject(at, readings)):
                self._give_up(word, readings)

    def _look_after(self, at: int) -> None:
        word = self._words[at]
        if verbs := self._as_verb(at):
            if not self._has_subject(at, verbs):
                self._give_up(word, verbs)
        elif self._chooses_among_them(at):
            self._look_at_chooser(word)
        elif word.is_mostly("ppron3"):
            self._look_at_pronoun(at, self._links.alike(word.read_as("ppron3")))
        elif self._opens_relative_clause(at):
            self._look_at_relative(at, self._links.alike(word.read_as("adj")))
        elif word.is_mostly(*ADJECTIVAL) and not self._links.has_noun(at):
            readings = self._links.alike(word.read_as(*ADJECTIVAL))
            if any(one.lemma == WORDS["copula"] for one in word.ranked) or not self._changes(word, readings):
                return
            is_nominative = any(one.tag.case == "nom" for one in readings)
            has_verb = any(self._words[other].is_verb for other in self._window.clause(at))
            if is_nominative and has_verb and (self._links.is_about_a_person(at) or self._has_subject(at, readings)):
                return
            is_predicate = self._old.case == "nom" and self._window.last in self._window.clause(at)
            between = range(self._window.last + 1, at)
            # A word in the term's own case is more likely its than that of a nearer noun in another.
            in_case = not word.sentence and bool(self._links.agreeing(word))
            if is_predicate or not self._links.has_rival(between, word.read_as(*ADJECTIVAL), in_case=in_case):
                raise _StuckError(word.text)

    def _chooses_among_them(self, at: int) -> bool:
        """Whether a word picks from a plural term: "każda z nich", or "ostatnią" in "z tych opcji wybierz ostatnią"."""
        word, following = self._words[at], self._words[at + 1 : at + 3]
        if self._old.number != "pl" or not (word.is_mostly(*NUMERALS) or word.is_among(WORDS["preposed"])):
            return False
        if len(following) == 2 and following[0].lower in WORDS["out_of"]:
            return following[1].is_mostly("ppron3")
        preposition = self._window.preposition_of(self._window.first)
        is_bare = word.is_mostly(*ADJECTIVAL) and not word.is_among(_RELATIVE) and not self._links.has_noun(at)
        is_offered = bool(preposition and preposition.lower in WORDS["out_of"]) and not word.sentence
        return is_bare and (is_offered or word.is_among(WORDS["distributives"]))

    def _look_at_chooser(self, word: Nearby) -> None:
        if word.is_mostly(*NUMERALS):
            self._check_numeral(word)
        for one in word.read_as(*ADJECTIVAL):
            if one.tag.gender == self._old.gender:
                self._give_up(word, [one], self._new._replace(number=one.tag.number))

    def _look_at_relative(self, at: int, readings: list[LikelyReading]) -> None:
        word, last = self._words[at], self._window.last
        if word.sentence or not self._changes(word, readings):
            return
        every, between = word.read_as("adj"), range(last + 1, at)
        verbs = [other for other in between if self._words[other].is_verb]
        if verbs:
            if not self._links.has_rival(range(verbs[0], at), every):
                raise _StuckError(word.text)
        elif self._links.has_rival(between, every) or self._links.has_rival(self._governing_phrase(), every):
            raise _StuckError(word.text)
        else:
            self._take(at, readings)

    def _governing_phrase(self) -> Iterator[int]:
        """The words of which the term may be a part: "nazwa" in "nazwa tej sekcji"."""
        if self._old.case in ("nom", "acc") and not self._window.preposition_of(self._window.first):
            return
        for at in self._window.leftwards(self._start):
            if self._words[at].is_verb or self._words[at].parts_clauses:
                return
            yield at

    def _look_at_pronoun(self, at: int, readings: list[LikelyReading]) -> None:
        window, word = self._window, self._words[at]
        if not self._changes(word, readings):
            return
        is_possessive = word.lower in WORDS["possessives"]
        if window.last in window.clause(at) and not is_possessive:
            return  # Of a noun in its own clause, one would say "siebie".
        every = word.read_as("ppron3")
        is_argument = self._old.case in ("nom", "acc") and not window.preposition_of(window.first)
        has_nearer = self._links.has_rival(range(window.last + 1, at), every)
        has_earlier = self._links.has_rival(range(self._start), every)
        if not is_argument and (has_nearer or self._links.has_rival(self._arguments_before(), every)):
            return
        if has_nearer and word.sentence:
            return
        if has_nearer or has_earlier or is_possessive or word.sentence or not is_argument:
            raise _StuckError(word.text)
        self._take(at, readings)

    def _arguments_before(self) -> list[int]:
        """The subjects and objects before the term in its sentence, which a pronoun prefers to other nouns."""
        nouns = (at for at in self._window.leftwards(self._start) if self._words[at].is_noun)
        bare = (at for at in nouns if not self._window.preposition_of(at))
        return [at for at in bare if self._words[at].ranked[0].tag.case in ("nom", "acc")]

    # Verbs and their subjects.

    def _as_verb(self, at: int) -> list[LikelyReading]:
        """The word's readings as a verb whose subject the term could be."""
        word = self._words[at]
        # `działa` is also a past form of "dziać".
        verbs = [one for one in word.read_as(*_AGREEING_VERBS) if not word.is_verb or one.lemma == word.ranked[0].lemma]
        verbs = self._links.alike(verbs)
        if not verbs or not self._changes(word, verbs):
            return []
        return [] if self._links.is_about_a_person(at) else verbs

    def _opens_relative_clause(self, at: int) -> bool:
        if not self._words[at].is_among(_RELATIVE):
            return False
        clause = self._window.clause(at)
        opening = self._words[clause.start : at]
        is_first = bool(opening) and opening[0].parts_clauses and not any(word.is_verb for word in opening)
        is_determiner = at + 1 in clause and self._links.precedes_own_noun(at) and at < self._window.first
        is_own = (
            at + 1 == self._start and self._links.agreeing(self._words[at]) and self._old.case not in ("nom", "gen")
        )
        return is_first and not (is_determiner and is_own)

    def _has_subject(self, at: int, readings: list[LikelyReading]) -> bool:
        """Whether a verb or a predicate has a subject other than the term, or than a pronoun that stands for it."""
        window = self._window
        clause = window.clause(at)
        if window.first in clause and self._old.case == "nom":
            return False
        if any(self._words[other].is_mostly("ppron3") or self._opens_relative_clause(other)
               for other in self._own.keys() & clause if self._links.may_be_subject(other, readings)):  # fmt: skip
            return False
        earlier = range(window.last + 1, at) if at > window.last else window.leftwards(at)
        if window.first in clause or (at > window.last and self._old.case not in ("nom", "acc")):
            earlier = (other for other in range(at) if self._words[other].sentence >= 0)
        others = {*clause, *earlier}.difference(range(self._start, window.last + 1), self._own, [at])
        return any(self._links.may_be_subject(other, readings, is_near=other in clause) for other in others)

    # Changing a word.

    def _changes(self, word: Nearby, readings: list[LikelyReading]) -> bool:
        return would_change(word, readings, self._new, self._window.morphology)

    def _give_up(self, word: Nearby, readings: list[LikelyReading], noun: Features | None = None) -> None:
        """Stop at a word that is not to be re-inflected, unless it can stay as it is."""
        if would_change(word, readings, noun or self._new, self._window.morphology):
            raise _StuckError(word.text)

    def _take(self, at: int, readings: list[LikelyReading], noun: Features | None = None) -> None:
        """Re-inflect a word that has one of these readings."""
        word, noun = self._words[at], noun or self._new
        by_tag = {one.tag: one for one in reversed(readings)}
        odds = reading_odds(self._window, at, at, list(by_tag))
        spellings = totals((respelt(word, by_tag[tag], noun, self._window.morphology), odds[tag]) for tag in odds)
        spellings.pop("", None)
        best = max(spellings, key=spellings.__getitem__, default="")
        # An adjective that the dictionary lists as a participle too has one spelling in both, or none in one.
        is_one_case = len({tag.case for tag in by_tag}) == 1
        if not best or (spellings[best] < CONFIDENT and not (is_one_case and len(spellings) == 1)):
            raise _StuckError(word.text)
        self._own[at] = best
