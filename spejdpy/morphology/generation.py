"""The one word generator: "this lemma in these features", from the dictionary or else by analogy."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from spejdpy.core.memo import Memo
from spejdpy.morphology.analogy import guess_paradigm, uninflected
from spejdpy.morphology.analyser import Morphology, WordForm
from spejdpy.tags.features import Features, all_features, allows, constants, features

_LEMMAS_REMEMBERED = 20_000
_FOREIGN_NAME = re.compile(r"[A-Z]\w*(?:x|sia|[^aeiouł]y|[^i]e|th)")


class Inflection(NamedTuple):
    """The forms of one lexeme, each with its features."""

    forms: tuple[tuple[str, Features], ...]
    """All that should be recognised as the word."""
    generated: list[tuple[str, Features]]
    """Those that are fit to be written."""
    related: list[tuple[str, Features]]
    """`forms`, with those of the lemma's homonyms in other genders and its depreciative forms."""
    is_known: bool
    """Whether the dictionary has the lexeme."""
    guessed: bool
    """Whether some forms come by analogy."""


class Generator:
    """Inflects words with the dictionary that it is given."""

    def __init__(self, morphology: Morphology) -> None:
        self._morphology = morphology
        self._tables: Memo[str, dict[Features, list[str]]] = Memo(self._table, _LEMMAS_REMEMBERED)

    def table(self, lemma: str) -> dict[Features, list[str]]:
        """The dictionary's forms of exactly this lemma, by their features. Nothing is guessed."""
        return self._tables[lemma]

    def form(self, lemma: str, tag: Features) -> str:
        """The dictionary's first form with exactly these features; empty if it has none."""
        forms = self._tables[lemma].get(tag)
        return forms[0] if forms else ""

    def _table(self, lemma: str) -> dict[Features, list[str]]:
        return _by_features(self._morphology.paradigm(lemma))

    def table_in_case(self, lemma: str, case: str) -> dict[Features, list[str]]:
        """The part of `table` that is in one grammatical case. It is cheaper to make, and is not remembered."""
        candidates = (form for form in self._morphology.paradigm(lemma) if case in form.tag)
        return {tag: texts for tag, texts in _by_features(candidates).items() if tag.case == case}

    def known_forms(self, lemma: str, pos: str) -> list[WordForm]:
        """The dictionary's forms in one part of speech, whichever capitals it lists the lemma with."""
        classes = ("subst:", "depr:") if pos == "subst" else (pos + ":",)
        forms: list[WordForm] = []
        for spelling in dict.fromkeys((lemma, lemma.lower(), lemma.capitalize())):
            # A common word is not looked up as a name if it is known as it stands.
            if not (forms and lemma.islower()):
                forms += [form for form in self._morphology.paradigm(spelling) if form.tag.startswith(classes)]
        return forms

    def inflection(self, lemma: str, lexeme: Features) -> Inflection:
        """Every form of the lexeme that has this part of speech and, where given, gender, degree and negation."""
        listed: list[tuple[str, Features]] = []
        for text, packed in self.known_forms(lemma, lexeme.pos):
            pattern = features(packed)
            if allows(lexeme.degree, pattern.degree) and allows(lexeme.negation, pattern.negation):
                listed += [(text, tag) for tag in all_features(packed)]
        fitting = [(text, tag) for text, tag in listed if allows(lexeme.gender, tag.gender) and tag.pos == lexeme.pos]
        if not fitting and lexeme.pos in ("subst", "adj"):
            return self._by_analogy(lemma, lexeme)
        guessed = False
        if lexeme.pos == "subst" and lexeme.gender in ("m1", "f") and _FOREIGN_NAME.fullmatch(lemma):
            # Such a name has several spellings in use (Reksem, Rexem), or is not the Polish name that it looks like.
            listed += _with_features(guess_paradigm(lemma, "subst", lexeme.gender, self._morphology))
            guessed = len(set(listed)) > len(set(fitting))
        forms = tuple(dict.fromkeys(listed if guessed else fitting))
        return Inflection(forms, generated=fitting, related=listed, is_known=bool(fitting), guessed=guessed)

    def _by_analogy(self, lemma: str, lexeme: Features) -> Inflection:
        """The inflection of a noun or an adjective that the dictionary lacks."""
        genders = constants(lexeme.gender)
        gender = genders[0] if genders else usual_gender(lemma)
        generated = _with_features(guess_paradigm(lemma, lexeme.pos, gender, self._morphology))
        unchanged = _with_features(uninflected(lemma, gender)) if lexeme.pos == "subst" else []
        forms = generated + unchanged
        return Inflection(tuple(dict.fromkeys(forms)), generated, related=forms, is_known=False, guessed=True)


def _by_features(forms: Iterable[WordForm]) -> dict[Features, list[str]]:
    table: dict[Features, list[str]] = {}
    for text, packed in forms:
        for tag in all_features(packed):
            table.setdefault(tag, []).append(text)
    return table


def _with_features(forms: Iterable[WordForm]) -> list[tuple[str, Features]]:
    return [(text, features(tag)) for text, tag in forms]


def usual_gender(noun: str) -> str:
    """The gender that a Polish noun's ending suggests."""
    if noun.endswith(("a", "ść")):
        return "f"
    if noun.endswith(("o", "e", "um")):
        return "n"
    return "m3"
