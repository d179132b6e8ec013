"""Inflection classes with their inheritance and variants resolved, and their use in both directions."""

import re
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from spejdpy.morphology.description.collisions import Joint, Splits

LONGEST_WORD = 100

Tests = tuple[tuple[re.Pattern[str], bool], ...]
"""Patterns, each with whether the whole stem must match it or must not."""


class FormRecipe(NamedTuple):
    prefix: str
    joint: Joint
    tag: str
    tests: Tests


class InflectionClass(NamedTuple):
    """A class with one choice of variants. `lemma` makes the lemma from the stem."""

    lemma: Joint
    tests: Tests
    forms: tuple[FormRecipe, ...]


class _Use(NamedTuple):
    """One form of one class. A stem must match the patterns whose bits are in `wanted`, and none in `unwanted`."""

    wanted: int
    unwanted: int
    lemma: Joint
    name: str
    form: FormRecipe

    def fits(self, matched: int) -> bool:
        return matched & self.wanted == self.wanted and not matched & self.unwanted


class Description:
    def __init__(self, classes: dict[str, InflectionClass]) -> None:
        self.classes = tuple(classes)
        self.parts_of_speech = {form.tag.partition(":")[0] for own in classes.values() for form in own.forms}
        self._bits: dict[re.Pattern[str], int] = {}
        self._lemmas = {name: own.lemma for name, own in classes.items()}
        self._by_class: dict[str, list[_Use]] = {name: [] for name in classes}
        self._by_prefix: dict[str, dict[Joint, list[_Use]]] = {}
        masks = cache(self._masks)
        for name, own in classes.items():
            wanted, unwanted = masks(own.tests)
            for form in own.forms:
                more, fewer = masks(form.tests)
                use = _Use(wanted | more, unwanted | fewer, own.lemma, name, form)
                self._by_class[name].append(use)
                self._by_prefix.setdefault(form.prefix, {}).setdefault(form.joint, []).append(use)
        self._lemma_splits = cache(lambda joint: Splits([joint]))
        # Stems are many, but they pass few distinct sets of tests.
        self._matched = lru_cache(100_000)(self._match)
        self._analyses = lru_cache(100_000)(self._analyse)

    def _masks(self, tests: Tests) -> tuple[int, int]:
        masks = {True: 0, False: 0}
        for pattern, wanted in tests:
            masks[wanted] |= self._bits.setdefault(pattern, 1 << len(self._bits))
        return masks[True], masks[False]

    def _match(self, stem: str) -> int:
        return sum(bit for pattern, bit in self._bits.items() if pattern.fullmatch(stem))

    def inflect(self, lemma: str, class_name: str) -> list[tuple[str, str]]:
        """Each form with its tag; none if the lemma fails the class's tests."""
        stems = self._lemma_splits(self._lemmas[class_name]).of(lemma) if len(lemma) <= LONGEST_WORD else ()
        found = (
            (use.form.prefix + use.form.joint.join(stem), use.form.tag)
            for stem, matched in ((stem, self._matched(stem)) for stem, _ in stems)
            for use in self._by_class[class_name]
            if use.fits(matched)
        )
        return list(dict.fromkeys(found))

    def lemmatise(self, form: str) -> list[tuple[str, str, str]]:
        """Every lemma, class and tag for which `inflect` gives this form."""
        found: list[tuple[str, str, str]] = []
        for prefix, splits in self._splits.items():
            if form.startswith(prefix) and len(form) <= 2 * LONGEST_WORD:
                for stem, joint in splits.of(form.removeprefix(prefix)):
                    for lemma_joint, analyses in self._analyses(prefix, joint, self._matched(stem)).items():
                        if len(lemma := lemma_joint.join(stem)) <= LONGEST_WORD:
                            found += [(lemma, name, tag) for name, tag in analyses]
        return list(dict.fromkeys(found))

    @cached_property
    def _splits(self) -> dict[str, Splits]:
        return {prefix: Splits(list(joints)) for prefix, joints in self._by_prefix.items()}

    def _analyse(self, prefix: str, joint: Joint, matched: int) -> dict[Joint, list[tuple[str, str]]]:
        found: dict[Joint, list[tuple[str, str]]] = {}
        for use in self._by_prefix[prefix][joint]:
            if use.fits(matched):
                found.setdefault(use.lemma, []).append((use.name, use.form.tag))
        return found
