"""The case that its clause gives a phrase with no preposition: a subject's, an object's, or that of a list."""

from collections.abc import Iterator, Sequence
from itertools import islice, takewhile

from spejdpy.polish.agreement.window import NUMERALS, WORDS, Nearby, Window, modifies
from spejdpy.polish.data import table
from spejdpy.tags.features import FINITE_VERBS, NOUNS, Features

_ODDS: dict[str, float] = WORDS["odds"]
RULED_OUT, UNLIKELY, LESS_LIKELY = _ODDS["ruled_out"], _ODDS["unlikely"], _ODDS["less_likely"]
_VERBS = table("lexemes")["verbs"]
_WITH_GENITIVE = tuple(_VERBS["with_genitive"])
NEARBY = 5
"""How many words back a list or a parted modifier is sought."""


class ClauseRole:
    """The clause of the phrase from `first` to `last`, whose modifiers begin at `start`.

    Attributes:
        left: The clause's words before the phrase, and `right` those after it.
        follows_noun: Whether a noun or a numeral, which may govern it, stands before those modifiers.
    """

    def __init__(self, window: Window, first: int, last: int) -> None:
        self._window, self._first = window, first
        words, clause = window.words, window.clause(first)
        self.start = min(takewhile(lambda at: words[at].is_modifier, window.leftwards(first)), default=first)
        self.left, self.right = words[clause.start : first], words[last + 1 : clause.stop]
        self._before = before = window.before(self.start)
        self.follows_noun = bool(before and (before.is_noun or before.is_mostly(*NUMERALS)))
        self._verbs = [word for word in (*self.left[::-1], *self.right) if word.is_verb]

    def factors(self, tag: Features, tags: Sequence[Features]) -> Iterator[float]:
        """By how much one of the phrase's `tags` is less likely, if it has no preposition."""
        if tag.case in self._shared_cases():
            return
        if tag.case == "loc":
            yield RULED_OUT
        elif tag.case in ("dat", "inst"):
            governors = WORDS["with_dative" if tag.case == "dat" else "with_instrumental"]
            if not any(word.is_among(governors) for word in (*self.left, *self.right)):
                yield RULED_OUT if tag.case == "dat" else UNLIKELY
        elif tag.case in ("nom", "acc") and self._is_object_of_participle(tag):
            yield 1 if tag.case == "acc" else RULED_OUT
        elif any(word.lower in WORDS["comparing"] for word in self.left[-3:]) and not self.left[-1].is_verb:
            yield self._in_comparison(tag)
        elif self._verbs:
            yield from self._by_verb(tag, tags)
        elif self._is_presented:
            yield 1 if tag.case == "nom" or (tag.case == "gen" and self.follows_noun) else UNLIKELY
        elif self._before and self._before.is_conjunction and tag.case in ("nom", "acc"):
            yield self._as_conjunct(tag)

    @property
    def _is_presented(self) -> bool:
        """Whether it is only named, as in a heading, a label, or after "oto"."""
        has_verb = any(self._window.words[at].is_verb for at in self._window.leftwards(self.start))
        return not has_verb or any(word.lower in WORDS["presenting"] for word in self.left)

    def _as_conjunct(self, tag: Features) -> float:
        """A noun after "i" with no verb of its own has the case that the verb before it gives."""
        earlier = (self._window.words[at] for at in self._window.leftwards(self.start))
        verb = next((word for word in earlier if word.is_verb), None)
        if verb and (verb.is_personal or verb.is_mostly("inf", "pcon")) and not verb.is_among(WORDS["intransitive"]):
            return 1 if tag.case == "acc" else UNLIKELY
        return 1 if tag.case == "nom" or (verb and not verb.is_among(WORDS["intransitive"])) else UNLIKELY

    def _is_object_of_participle(self, tag: Features) -> bool:
        """As in "pułapki powodujące ten błąd", but not in "działający przykład"."""
        words = self._window.words[max(0, self.start - 1) : self._first]
        agreeing = (tag._replace(case=case) for case in ("nom", "acc"))
        participles = [word for word in words if word.is_mostly("pact") and not word.is_among(WORDS["intransitive"])]
        return bool(participles) and not any(modifies(participles[-1], one) for one in agreeing)

    def _shared_cases(self) -> set[str]:
        """The cases of the noun with which the phrase is listed, as in "w pliku i sekcji"."""
        words = self._window.words
        is_listed = self._before and (self._before.is_conjunction or self._before.text == ",") and not self._verbs
        earlier = islice(self._window.leftwards(self.start), NEARBY) if is_listed else ()
        nouns = [words[at] for at in takewhile(lambda at: not words[at].is_verb, earlier) if words[at].is_noun]
        return {noun.ranked[0].tag.case for noun in nouns} - {"nom", "acc"}

    def _in_comparison(self, tag: Features) -> float:
        if tag.case == "gen":
            return 1 if self.follows_noun else UNLIKELY
        if not self._verbs or not (self._before and self._before.lower == WORDS["in_the_role_of"]):
            return 1
        # The noun takes the case of what it describes: "podaj to jako parametr", but "to służy jako parametr".
        is_intransitive = self._is_reflexive or all(verb.is_among(WORDS["intransitive"]) for verb in self._verbs)
        return 1 if tag.case == ("nom" if is_intransitive else "acc") else UNLIKELY

    @property
    def _is_reflexive(self) -> bool:
        """Whether the verb that would govern the phrase has `się`."""
        words = [*self.left, *self.right]
        at = words.index(self._governor)
        nearby = words if len(self._verbs) == 1 else words[max(0, at - 1) : at + 2]
        return any(word.lower == WORDS["reflexive"] for word in nearby)

    @property
    def _governor(self) -> Nearby:
        """An object belongs to the last verb of a chain: "możesz użyć"."""
        return self._verbs[0] if self._verbs[0] in self.left else self._verbs[-1]

    def _by_verb(self, tag: Features, tags: Sequence[Features]) -> Iterator[float]:
        clause = (*self.left, *self.right)
        governor = self._governor
        is_negated = any(word.lower in _VERBS["negations"] for word in clause)
        takes_genitive = is_negated or governor.ranked[0].lemma.startswith(_WITH_GENITIVE)
        is_reflexive = self._is_reflexive
        is_intransitive = is_reflexive or governor.is_among(WORDS["intransitive"])
        if is_reflexive and tag.case in ("nom", "acc") and self._may_be_impersonal(tag):
            yield 1 if tag.case == "acc" else LESS_LIKELY if tag.number == "sg" else RULED_OUT
        elif tag.case == "nom":
            yield self._as_subject(tag, has_object=not (is_intransitive or takes_genitive))
        elif tag.case == "acc":
            if is_intransitive or takes_genitive:
                yield RULED_OUT
            elif self._verbs[0] in self.right and not self._has_other_subject(tag):
                yield LESS_LIKELY
        else:
            may_have_head = self.follows_noun or bool(self._before and self._before.is_opaque)
            is_governed = takes_genitive or is_reflexive or may_have_head
            yield RULED_OUT if self._lacks_subject(tags) else 1 if is_governed else UNLIKELY

    def _may_be_impersonal(self, tag: Features) -> bool:
        """Whether a verb with `się` may have the phrase as its object: "przyjmuje się termin"."""
        verb = self._governor
        form = verb.ranked[0].tag
        fits = (form.pos, form.number, form.aspect) == ("fin", "sg", "imperf") and not verb.is_personal
        return fits and (verb in self.left or tag.number == "pl") and not verb.is_among(WORDS["reflexive_with_subject"])

    def _lacks_subject(self, tags: Sequence[Features]) -> bool:
        """Whether the phrase is all that could be the subject of the plural verb after it."""
        verb = self._verbs[0]
        is_plural = verb in self.right and verb.ranked[0].tag.number == "pl" and not verb.is_personal
        after = takewhile(lambda word: not word.is_mostly("prep"), self.right)
        others = (word for word in (*self.left, *after) if word.is_noun or word.is_mostly("ppron3", "adj"))
        has_another = any(one.tag.number_and_case == ("pl", "nom") for word in others for one in word.readings)
        return is_plural and not has_another and any(tag.number_and_case == ("pl", "nom") for tag in tags)

    def _as_subject(self, tag: Features, *, has_object: bool) -> float:
        finite = [one.tag for verb in self._verbs for one in verb.read_as(*FINITE_VERBS)]
        if self._verbs[0] in self.left and not self._verbs[0].is_mostly(*FINITE_VERBS):
            # After an infinitive, only if that has no object: "może pojawić się komunikat".
            is_raised = self._is_reflexive or self._verbs[0].is_among(WORDS["intransitive"])
            if not is_raised:
                return RULED_OUT
        if any(word.is_personal for word in (*self.left, *self.right)):
            return RULED_OUT
        if not any(verb.number == tag.number and verb.gender in ("", tag.gender) for verb in finite):
            return UNLIKELY if finite else RULED_OUT
        if not has_object:
            return 1
        if self._verbs[0] in self.left:
            earlier = (self._window.words[at] for at in self._window.leftwards(self.start))
            return UNLIKELY if any(word.is_noun or word.is_opaque for word in earlier) else LESS_LIKELY
        return LESS_LIKELY if self._has_other_subject(tag) else 1

    def _has_other_subject(self, tag: Features) -> bool:
        """Whether the verb has a person, or another word between the phrase and its verb may be the subject."""
        if any(word.is_personal or word.is_mostly("imps", "pred") for word in self._verbs):
            return True
        if tag.pos in NOUNS:
            return False  # The words after a noun are more often its name: "metoda append zwraca".
        return any(
            word.is_opaque or (word.is_noun and word.ranked[0].tag.case == "nom")
            for word in self.right[: self.right.index(self._verbs[0])][:1]
        )
