"""The scanner finds exactly the positions at which the matcher succeeds."""

from random import Random

import pytest

from spejdpy.core.model import SB, SE
from spejdpy.engine import scanner
from spejdpy.engine.conditions import Conditions
from spejdpy.engine.matcher import compile_matcher
from spejdpy.tags.tagset_file import built_in
from tests.support import generate

TAGSET = built_in("nkjp")


@pytest.mark.parametrize(("places", "steps"), [(scanner.PLACES_PER_BANK, scanner.KEPT_STEPS), (3, 50)])
def test_starts_are_those_of_matches_however_little_is_kept(monkeypatch, places, steps):
    monkeypatch.setattr(scanner, "PLACES_PER_BANK", places)
    monkeypatch.setattr(scanner, "KEPT_STEPS", steps)
    random, conditions, matches = Random(places), Conditions(TAGSET), 0
    for _ in range(20):
        patterns = [generate.rule(random).items for _ in range(10)]
        matchers = [compile_matcher(pattern, conditions, "greedy") for pattern in patterns]
        survey = scanner.Scanner(patterns, TAGSET).survey
        for _ in range(10):
            items = [SB, *generate.sentence(random), SE]
            expected = [
                sum(1 << number for number, matcher in enumerate(matchers) if matcher.match(items, start, set()))
                for start in range(len(items) + 1)
            ]
            assert survey(items) == expected
            matches += sum(map(int.bit_count, expected))
    assert matches > 1000
