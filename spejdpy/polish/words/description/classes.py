"""Inflection classes with their inheritance and variants resolved, and their use in both directions."""

import re
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from spejdpy.polish.words.description.collisions import Joint, Splits
from spejdpy.tags.features import pos_of

_LONGEST_LEMMA = 100
_LONGEST_FORM = 2 * _LONGEST_LEMMA
_STEMS_REMEMBERED = 100_000


class StemTest(NamedTuple):
    """A pattern that the whole stem must match, or must not."""

    pattern: re.Pattern[str]
    must_match: bool

    def negated(self) -> "StemTest":
        return StemTest(self.pattern, not self.must_match)


StemTests = tuple[StemTest, ...]


class FormRecipe(NamedTuple):
    """How to make the form with one tag from a stem that passes the tests."""

    prefix: str
    joint: Joint
    tag: str
    tests: StemTests


class InflectionClass(NamedTuple):
    """A class with one choice of variants. `lemma_joint` makes the lemma from the stem."""

    lemma_joint: Joint
    tests: StemTests
    forms: tuple[FormRecipe, ...]


class _ClassForm(NamedTuple):
    """One form of one class. A stem must match the patterns whose bits are in `required`, and none in `forbidden`."""

    class_name: str
    recipe: FormRecipe
    required: int
    forbidden: int

    def fits(self, matched: int) -> bool:
        return matched & self.required == self.required and not matched & self.forbidden


class Description:
    """The inflection classes of a language, indexed both to inflect a lemma and to lemmatise a form.

    Each distinct pattern of the stem tests has a bit, so all that a stem matches is one integer.
    """

    def __init__(self, classes: dict[str, InflectionClass]) -> None:
        self.classes = tuple(classes)
        self.parts_of_speech: set[str] = set()
        self._pattern_bits: dict[re.Pattern[str], int] = {}
        self._lemma_joints: dict[str, Joint] = {}
        self._by_class: dict[str, list[_ClassForm]] = {}
        self._by_prefix_and_joint: dict[str, dict[Joint, list[_ClassForm]]] = {}
        self._masks = cache(self._make_masks)
        for name, inflection_class in classes.items():
            self._index(name, inflection_class)
        self._lemma_splits = cache(lambda joint: Splits([joint]))
        self._matched = lru_cache(_STEMS_REMEMBERED)(self._match)
        # Stems are many, but they pass few distinct sets of tests.
        self._analyses = lru_cache(_STEMS_REMEMBERED)(self._analyse)

    def _index(self, name: str, inflection_class: InflectionClass) -> None:
        self._lemma_joints[name] = inflection_class.lemma_joint
        self._by_class[name] = []
        class_required, class_forbidden = self._masks(inflection_class.tests)
        for recipe in inflection_class.forms:
            required, forbidden = self._masks(recipe.tests)
            form = _ClassForm(name, recipe, class_required | required, class_forbidden | forbidden)
            self._by_class[name].append(form)
            self._by_prefix_and_joint.setdefault(recipe.prefix, {}).setdefault(recipe.joint, []).append(form)
            self.parts_of_speech.add(pos_of(recipe.tag))

    def _make_masks(self, tests: StemTests) -> tuple[int, int]:
        """The bits of the patterns that a stem must match, and of those that it must not."""
        required = forbidden = 0
        for test in tests:
            bit = self._pattern_bits.setdefault(test.pattern, 1 << len(self._pattern_bits))
            if test.must_match:
                required |= bit
            else:
                forbidden |= bit
        return required, forbidden

    def _match(self, stem: str) -> int:
        """The bits of the patterns that a stem matches."""
        return sum(bit for pattern, bit in self._pattern_bits.items() if pattern.fullmatch(stem))

    def inflect(self, lemma: str, class_name: str) -> list[tuple[str, str]]:
        """Each form with its tag; none if the lemma fails the class's tests."""
        if len(lemma) > _LONGEST_LEMMA:
            return []
        forms: list[tuple[str, str]] = []
        for stem, _ in self._lemma_splits(self._lemma_joints[class_name]).of(lemma):
            matched = self._matched(stem)
            recipes = (form.recipe for form in self._by_class[class_name] if form.fits(matched))
            forms += [(recipe.prefix + recipe.joint.join(stem), recipe.tag) for recipe in recipes]
        return list(dict.fromkeys(forms))

    def lemmatise(self, form: str) -> list[tuple[str, str, str]]:
        """Every lemma, class and tag for which `inflect` gives this form."""
        if len(form) > _LONGEST_FORM:
            return []
        # Plain tuples, as a form has hundreds of these.
        hypotheses: list[tuple[str, str, str]] = []
        for prefix, splits in self._splits_by_prefix.items():
            if not form.startswith(prefix):
                continue
            for stem, joint in splits.of(form.removeprefix(prefix)):
                for lemma_joint, analyses in self._analyses(prefix, joint, self._matched(stem)).items():
                    lemma = lemma_joint.join(stem)
                    if len(lemma) <= _LONGEST_LEMMA:
                        hypotheses += [(lemma, class_name, tag) for class_name, tag in analyses]
        return list(dict.fromkeys(hypotheses))

    @cached_property
    def _splits_by_prefix(self) -> dict[str, Splits]:
        return {prefix: Splits(list(joints)) for prefix, joints in self._by_prefix_and_joint.items()}

    def _analyse(self, prefix: str, joint: Joint, matched: int) -> dict[Joint, list[tuple[str, str]]]:
        """The class and tag of each form that is made so from such a stem, by the joint that makes its lemma."""
        analyses: dict[Joint, list[tuple[str, str]]] = {}
        for form in self._by_prefix_and_joint[prefix][joint]:
            if form.fits(matched):
                analyses.setdefault(self._lemma_joints[form.class_name], []).append((form.class_name, form.recipe.tag))
        return analyses
