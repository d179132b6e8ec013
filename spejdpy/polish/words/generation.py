"""The one word generator: "this lemma in these features", from the dictionary or else by analogy."""

import re
from collections.abc import Iterable
from functools import lru_cache

from spejdpy.core.memo import Memo
from spejdpy.language.inflection import Inflection
from spejdpy.language.morphology import WordForm
from spejdpy.polish.data import table
from spejdpy.polish.words.analogy import guess_conjugation, informal_forms, uninflected, usual_gender
from spejdpy.polish.words.analyser import PolishMorphology
from spejdpy.tags.features import VERB_FORMS, Features, all_features, allows, constants, features

_LEMMAS_REMEMBERED = 20_000
_CLASSES_OF_A_LEXEME = {"subst": ("subst:", "depr:"), "inf": tuple(f"{name}:" for name in VERB_FORMS)}
_FOREIGN_NAME = re.compile(table("models")["foreign"]["name"])


class Generator:
    """Inflects words with the dictionary that it is given."""

    def __init__(self, morphology: PolishMorphology) -> None:
        self.morphology = morphology
        self._tables_in_case: Memo[tuple[str, str], dict[Features, list[str]]] = Memo(
            lambda key: self._table_in_case(*key), _LEMMAS_REMEMBERED
        )
        self._tables: Memo[str, dict[Features, list[str]]] = Memo(self._table, _LEMMAS_REMEMBERED)
        self._inflections: Memo[tuple[str, Features], Inflection] = Memo(lambda key: self._inflection(*key))

    def table(self, lemma: str) -> dict[Features, list[str]]:
        """The dictionary's forms of exactly this lemma, by their features. Nothing is guessed."""
        return self._tables[lemma]

    def form(self, lemma: str, tag: Features) -> str:
        """The dictionary's first form with exactly these features; empty if it has none."""
        forms = self._tables[lemma].get(tag)
        return forms[0] if forms else ""

    def _table(self, lemma: str) -> dict[Features, list[str]]:
        return _by_features(self.morphology.paradigm(lemma))

    def table_in_case(self, lemma: str, case: str) -> dict[Features, list[str]]:
        """The part of `table` that is in one grammatical case. It is cheaper to make."""
        return self._tables_in_case[lemma, case]

    def _table_in_case(self, lemma: str, case: str) -> dict[Features, list[str]]:
        candidates = (form for form in self.morphology.paradigm(lemma) if case in form.tag)
        return {tag: texts for tag, texts in _by_features(candidates).items() if tag.case == case}

    def known_forms(self, lemma: str, pos: str) -> list[WordForm]:
        """The dictionary's forms in one part of speech, whichever capitals it lists the lemma with."""
        classes = _CLASSES_OF_A_LEXEME.get(pos, (pos + ":",))
        forms: list[WordForm] = []
        for spelling in dict.fromkeys((lemma, lemma.lower(), lemma.capitalize())):
            # A common word is not looked up as a name if it is known as it stands.
            if not (forms and lemma.islower()):
                forms += [form for form in self.morphology.paradigm(spelling) if form.tag.startswith(classes)]
        return forms

    def known_spellings(self, lemma: str, lexeme: Features) -> list[str]:
        """The texts of the inflection's `related` forms, found much faster; none if some would be guessed."""
        listed = self.known_forms(lemma, lexeme.pos)
        if lexeme.degree or lexeme.negation:
            listed = [form for form in listed if _is_related(form.tag, lexeme)]
        is_known = any(_has_fitting_tag(form.tag, lexeme) for form in listed)
        return [form.text for form in listed] if is_known and not _may_be_foreign(lemma, lexeme) else []

    def inflection(self, lemma: str, lexeme: Features) -> Inflection:
        """Every form of the lexeme that has this part of speech and, where given, gender, degree and negation."""
        return self._inflections[lemma, lexeme]

    def _inflection(self, lemma: str, lexeme: Features) -> Inflection:
        listed: list[tuple[str, Features]] = []
        for text, packed in self.known_forms(lemma, lexeme.pos):
            if _is_related(packed, lexeme):
                listed += [(text, tag) for tag in all_features(packed)]
        if lexeme.pos == "inf":
            return self._of_verb(lemma, listed)
        fitting = [(text, tag) for text, tag in listed if _fits(tag, lexeme)]
        if not fitting and lexeme.pos in ("subst", "adj"):
            return self._by_analogy(lemma, lexeme)
        guessed = False
        if _may_be_foreign(lemma, lexeme):
            # Such a name has several spellings in use (Reksem, Rexem), or is not the Polish name that it looks like.
            listed += _with_features(self.morphology.analogy.paradigm(lemma, "subst", lexeme.gender))
            listed += _with_features(informal_forms(lemma, lexeme.gender))
            guessed = len(set(listed)) > len(set(fitting))
        forms = tuple(dict.fromkeys(listed if guessed else fitting))
        return Inflection(forms, generated=fitting, related=listed, is_known=bool(fitting), guessed=guessed)

    def _of_verb(self, lemma: str, listed: list[tuple[str, Features]]) -> Inflection:
        """The inflection of a verb. A guessed conditional is filed as a past form, as some tagsets lack its class."""
        guesses = [] if listed else guess_conjugation(lemma, self.morphology.conjugation)
        forms = listed or [
            (text, tag._replace(pos="praet") if tag.pos == "cond" else tag)
            for text, packed in guesses
            for tag in all_features(packed)
        ]
        return Inflection(tuple(dict.fromkeys(forms)), forms, forms, is_known=bool(listed), guessed=not listed)

    def _by_analogy(self, lemma: str, lexeme: Features) -> Inflection:
        """The inflection of a noun or an adjective that the dictionary lacks."""
        genders = constants(lexeme.gender)
        gender = genders[0] if genders else usual_gender(lemma)
        generated = _with_features(self.morphology.analogy.paradigm(lemma, lexeme.pos, gender))
        unchanged = _with_features(uninflected(lemma, gender)) if lexeme.pos == "subst" else []
        is_noun = lexeme.pos == "subst" and not lemma.isupper()
        forms = generated + unchanged + (_with_features(informal_forms(lemma, gender)) if is_noun else [])
        return Inflection(tuple(dict.fromkeys(forms)), generated, related=forms, is_known=False, guessed=True)


@lru_cache(maxsize=20_000)
def _is_related(packed: str, lexeme: Features) -> bool:
    pattern = features(packed)
    return allows(lexeme.degree, pattern.degree) and allows(lexeme.negation, pattern.negation)


def _fits(tag: Features, lexeme: Features) -> bool:
    return tag.pos == lexeme.pos and allows(lexeme.gender, tag.gender)


@lru_cache(maxsize=20_000)
def _has_fitting_tag(packed: str, lexeme: Features) -> bool:
    return any(_fits(tag, lexeme) for tag in all_features(packed))


def _may_be_foreign(lemma: str, lexeme: Features) -> bool:
    return lexeme.pos == "subst" and lexeme.gender in ("m1", "f") and bool(_FOREIGN_NAME.fullmatch(lemma))


def _by_features(forms: Iterable[WordForm]) -> dict[Features, list[str]]:
    table: dict[Features, list[str]] = {}
    for text, packed in forms:
        for tag in all_features(packed):
            table.setdefault(tag, []).append(text)
    return table


def _with_features(forms: Iterable[WordForm]) -> list[tuple[str, Features]]:
    return [(text, features(tag)) for text, tag in forms]
