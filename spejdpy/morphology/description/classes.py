"""Inflection classes with their inheritance and variants resolved, and their use in both directions."""

import re
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from spejdpy.morphology.description.collisions import Joint, Splits

LONGEST_WORD = 100

Tests = tuple[tuple[re.Pattern[str], bool], ...]
"""Patterns, each with whether the whole stem must match it or must not."""


class Form(NamedTuple):
    prefix: str
    joint: Joint
    tag: str
    tests: Tests


class InflectionClass(NamedTuple):
    """A class with one choice of variants. `lemma` makes the lemma from the stem."""

    lemma: Joint
    tests: Tests
    forms: tuple[Form, ...]


def _passes(stem: str, tests: Tests) -> bool:
    return all(bool(pattern.fullmatch(stem)) == wanted for pattern, wanted in tests)


class Description:
    def __init__(self, classes: dict[str, InflectionClass]) -> None:
        self._classes = classes
        self.classes = tuple(classes)
        self.parts_of_speech = {form.tag.partition(":")[0] for own in classes.values() for form in own.forms}
        self._lemma_splits = cache(lambda joint: Splits([joint]))
        self._passes = lru_cache(50_000)(_passes)

    def inflect(self, lemma: str, class_name: str) -> list[tuple[str, str]]:
        """Each form with its tag; none if the lemma fails the class's tests."""
        own = self._classes[class_name]
        found = (
            (form.prefix + form.joint.join(stem), form.tag)
            for stem, _ in (self._lemma_splits(own.lemma).of(lemma) if len(lemma) <= LONGEST_WORD else ())
            if self._passes(stem, own.tests)
            for form in own.forms
            if not form.tests or self._passes(stem, form.tests)
        )
        return list(dict.fromkeys(found))

    def lemmatise(self, form: str) -> list[tuple[str, str, str]]:
        """Every lemma, class and tag for which `inflect` gives this form."""
        found: list[tuple[str, str, str]] = []
        for prefix, (splits, uses) in self._inverse.items():
            if form.startswith(prefix) and len(form) <= 2 * LONGEST_WORD:
                for stem, joint in splits.of(form.removeprefix(prefix)):
                    for (lemma_joint, class_tests), groups in uses[joint].items():
                        if self._passes(stem, class_tests) and len(lemma := lemma_joint.join(stem)) <= LONGEST_WORD:
                            for tests, analyses in groups.items():
                                if not tests or self._passes(stem, tests):
                                    found += [(lemma, name, tag) for name, tag in analyses]
        return list(dict.fromkeys(found))

    @cached_property
    def _inverse(self) -> "dict[str, tuple[Splits, _Uses]]":
        by_prefix: dict[str, _Uses] = {}
        for name, own in self._classes.items():
            for form in own.forms:
                uses = by_prefix.setdefault(form.prefix, {}).setdefault(form.joint, {})
                uses.setdefault((own.lemma, own.tests), {}).setdefault(form.tests, []).append((name, form.tag))
        return {prefix: (Splits(list(uses)), uses) for prefix, uses in by_prefix.items()}


# The classes and tags that a joint serves, grouped so that a shared test is made once.
_Uses = dict[Joint, dict[tuple[Joint, Tests], dict[Tests, list[tuple[str, str]]]]]
