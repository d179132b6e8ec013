"""What each word of a plain term could be."""

import re
from dataclasses import dataclass
from functools import cached_property

from msgspec.structs import replace

from spejdpy.lexicon.model import APOSTROPHES, HYPHENS, Part, fold
from spejdpy.lexicon.words import Words
from spejdpy.morphology.generation import usual_gender
from spejdpy.tags.features import CASES, Features, features

_WORD = rf"[^\W_{APOSTROPHES}]+"
_TOKEN = re.compile(rf"{_WORD}(?:[{APOSTROPHES}]{_WORD})*|\S")
_HYPHENATED = re.compile(rf"{_WORD}(?:-{_WORD})+")
_AFTER_HYPHEN = re.compile(rf"[{HYPHENS}]({_WORD})")
_ADJECTIVE_ENDING = re.compile(r"(?<=\w\w)(ow|sk|ck|czn|ln|jn|wn|tn|rn|nn|on|an|rcz|icz|ąc)(y|i|a|e|ie)$")
_FOREIGN_SPELLING = re.compile(r"[qvx]|ee|oo|ea|th|sh|[^\W\da-ząćęłńóśźż]")
_NAME_KINDS = ("nazwisko", "imię", "przydomek", "pseudonim", "człon_nazwiska", "patronimicum")


@dataclass
class TermWord:
    """A word or mark of a term with its dictionary readings, or guessed ones if it has none."""

    frozen: Part
    readings: list[tuple[str, Features]]
    names: tuple[tuple[str, str], ...]
    known: bool

    @property
    def text(self) -> str:
        return self.frozen.text

    @cached_property
    def classes(self) -> set[str]:
        return {tag.pos for _, tag in self.readings}

    @cached_property
    def nouns(self) -> list[Part]:
        """Its readings as a nominative noun. A singular one may also stand in the plural."""
        found = [(base, tag) for base, tag in self.readings if tag.pos in ("subst", "ger") and tag.case == "nom"]
        if any(tag.pos == "subst" and tag.gender == "n" for _, tag in found):
            found = [(base, tag) for base, tag in found if tag.pos == "subst"]
        singular = {base for base, tag in found if tag.number == "sg"}
        return [
            Part(
                self.text,
                base,
                tag._replace(number="$n" if base in singular else "pl", case="$c"),
                glued=self.frozen.glued,
            )
            for base, tag in found
            if tag.number == "sg" or base not in singular
        ]

    @cached_property
    def modifiers(self) -> list[Part]:
        found = [(base, tag) for base, tag in self.readings if tag.pos in ("adj", "ppas", "pact", "num")]
        if len({tag.case for _, tag in found}) == len(CASES):
            return []  # netto, brutto
        return [
            Part(self.text, base, tag, glued=self.frozen.glued) for base, tag in sorted(found, key=lambda r: r[1].pos)
        ]

    def modifier_of(self, noun: Part) -> Part | None:
        """This word as a nominative modifier of that noun."""
        number = "pl" if noun.features.number == "pl" else "sg"
        for part in self.modifiers:
            if part.features.agreement == (number, "nom", noun.features.gender):
                return replace(part, features=part.features._replace(number=noun.features.number, case="$c"))
        return None

    def can_modify(self, other: "TermWord") -> bool:
        """Whether it agrees with some reading of the other word as a noun, outside the nominative."""
        theirs = {
            tag.agreement for _, tag in other.readings if tag.pos in ("subst", "ger") and tag.case not in ("nom", "voc")
        }
        return any(part.features.agreement in theirs for part in self.modifiers)

    def kinds(self, base: str) -> set[str]:
        return {kind for name, kind in self.names if name == base}

    def is_personal(self, base: str) -> bool:
        return any(kind in _NAME_KINDS for kind in self.kinds(base))

    def declines(self, noun: Part) -> bool:
        own = (tag for base, tag in self.readings if base == noun.lemma and tag.gender == noun.features.gender)
        return len({tag.case for tag in own}) < len(CASES)

    def penalty(self, noun: Part) -> float:
        """How unlikely this reading is as the head of a term."""
        only_personal = self.is_personal(noun.lemma) and self.kinds(noun.lemma) <= set(_NAME_KINDS)
        given = {tag.gender for base, tag in self.readings if "imię" in self.kinds(base) and tag.case == "nom"}
        is_other_sex = bool(only_personal and noun.features.gender == "m1" and "f" in given and self.text.endswith("a"))
        miscased = noun.lemma[:1].isupper() and not self.is_capitalised
        indeclinable = not self.declines(noun)
        return (
            0.5 * only_personal
            + 2 * (only_personal and indeclinable)
            + 0.5 * miscased
            + self.is_acronym
            + 0.5 * is_other_sex
            + 0.25 * indeclinable
            + 0.1 * ("adj" in self.classes)
            + 1.5 * self.is_preposition
        )

    @property
    def is_word(self) -> bool:
        return not self.frozen.is_mark

    @property
    def is_capitalised(self) -> bool:
        return self.text[:1].isupper()

    @property
    def is_acronym(self) -> bool:
        return self.text.isupper()

    @property
    def is_foreign(self) -> bool:
        return not self.known and (self.is_capitalised or bool(_FOREIGN_SPELLING.search(self.text.lower())))

    @property
    def is_preposition(self) -> bool:
        return "prep" in self.classes and self.text.islower() and len(self.text) <= 5

    @property
    def is_prefix(self) -> bool:
        """Before a hyphen: `techniczno-`, `e-`, `niby-`."""
        return "adja" in self.classes or len(self.text) == 1 or not self.nouns or self.is_indeclinable or not self.known

    @property
    def has_noun_reading(self) -> bool:
        return any(tag.pos in ("subst", "ger") and not self.is_personal(base) for base, tag in self.readings)

    @property
    def is_genitive_noun(self) -> bool:
        return self.known and any(
            tag.pos in ("subst", "ger") and tag.case == "gen" and not (self.is_personal(base) and self.nouns)
            for base, tag in self.readings
        )

    @property
    def is_indeclinable(self) -> bool:
        cases = {tag.case for base, tag in self.readings if tag.pos in ("subst", "adj") and not self.is_personal(base)}
        return len(cases) == len(CASES)

    @property
    def is_transparent(self) -> bool:
        """A frozen word after which the head's phrase goes on: `brutto`, `wysoko`, `i`."""
        return (
            bool(self.classes & {"adv", "adja", "conj", "part"})
            and not self.is_preposition
            and not self.is_genitive_noun
        ) or self.is_indeclinable

    @property
    def may_precede_head(self) -> bool:
        if not self.is_word or self.is_acronym or self.is_foreign or self.is_indeclinable:
            return True
        return (
            bool(self.classes & {"adv", "adja", "dig", "romandig", "brev", "part", "frag"}) and not self.is_preposition
        ) or not self.readings


class Candidates:
    def __init__(self, words: Words) -> None:
        self._morphology = words.morphology

    def tokens(self, term: str) -> list[TermWord]:
        # In a term typed in capitals, capitals say nothing.
        shouted = term.isupper() and any(
            len(word) > 5 and self._morphology.readings(word.lower()) for word in term.split()
        )
        tokens, position = [], 0
        while found := _TOKEN.search(term, position):
            compound = _HYPHENATED.match(term, found.start())
            if compound and self._morphology.readings(compound[0]):
                found = compound
            glued = found.start() > 0 and not term[found.start() - 1].isspace()
            tokens.append(
                self._token(Part(found[0].lower() if shouted else found[0], glued=glued), term[found.end() :])
            )
            position = found.end()
        return tokens

    def _is_adjective(self, word: str) -> bool:
        tags = [tag for _, tag in self._morphology.readings(word)]
        return any(tag.startswith("adj") for tag in tags) if tags else bool(_ADJECTIVE_ENDING.search(word))

    def _token(self, part: Part, rest: str) -> TermWord:
        segment = self._morphology.whole(part.text)
        readings = [(base, features(tag)) for base, tag in segment.readings]
        if rest.startswith(".") and (len(part.text) <= 2 or any(tag.pos == "brev" for _, tag in readings)):
            return TermWord(part, [(part.text, Features("brev"))], (), known=True)
        if part.text.endswith("o") and (second := _AFTER_HYPHEN.match(rest)) and self._is_adjective(second[1]):
            return TermWord(part, [(part.text, Features("adja"))], (), known=True)
        if len(part.text) == 1:
            readings = [(base, tag) for base, tag in readings if tag.pos != "subst"]
        elif part.text.isupper() and len(part.text) <= 5:
            # ZUS is no form of a common word that happens to be spelt alike.
            readings = [(base, tag) for base, tag in readings if base == part.text]
        return TermWord(part, readings or _guessed(part.text), segment.names, known=bool(readings))


def _guessed(word: str) -> list[tuple[str, Features]]:
    """An unknown word read as a nominative, by its ending."""
    if not word.isalpha() or len(word) < 2:
        return []
    guesses = []
    if ending := _ADJECTIVE_ENDING.search(word):
        lemma = word[: ending.end(1)] + ("i" if ending[1].endswith("k") else "y")
        forms = {"a": ["sg:f"], "e": ["sg:n", "pl:m2", "pl:m3", "pl:f", "pl:n"]}.get(
            word[-1], ["sg:m1", "sg:m2", "sg:m3"]
        )
        guesses = [(lemma, Features("adj", form[:2], "nom", form[3:], "pos")) for form in forms]
        if ending[1] in ("ow", "sk", "ck", "czn", "rcz", "icz", "ąc"):
            return guesses
    if re.search(r"(ych|ich|ego|ej|ów|ami|ach|ści|cji|[uęą])$", fold(word)) and word.islower():
        return guesses
    genders = [usual_gender(word)]
    return guesses + [(word, Features("subst", "sg", "nom", gender)) for gender in genders]
