"""The scanner finds exactly the positions at which the matcher succeeds, and the same matches."""

from random import Random

import pytest

from spejdpy.core.model import SB, SE
from spejdpy.engine import known_matches, scanner
from spejdpy.engine.chart import NO_RULE, Chart
from spejdpy.engine.conditions import Conditions
from spejdpy.engine.matcher import compile_matcher
from spejdpy.tags.tagset_file import built_in
from tests.support import generate

TAGSET = built_in("nkjp")


def starts_in(chart):
    starts = {}
    while (number := chart.next_rule()) != NO_RULE:
        starts[number] = chart.take(number)
    return starts


def matched(matchers, items):
    positions = range(len(items) + 1)
    starts = {number: [at for at in positions if one.match(items, at, set())] for number, one in matchers.items()}
    return {number: found for number, found in starts.items() if found}


def random_rules(random, conditions, strategy="greedy"):
    patterns = {3 * number: generate.rule(random).items for number in range(30)}
    matchers = {number: compile_matcher(pattern, conditions, strategy) for number, pattern in patterns.items()}
    return scanner.Scanner(patterns, TAGSET), matchers


@pytest.mark.parametrize(("places", "steps"), [(scanner.PLACES_PER_BANK, scanner.KEPT_STEPS), (3, 50)])
def test_starts_are_those_of_matches_however_little_is_kept(monkeypatch, places, steps):
    monkeypatch.setattr(scanner, "PLACES_PER_BANK", places)
    monkeypatch.setattr(scanner, "KEPT_STEPS", steps)
    random, conditions, matches = Random(places), Conditions(TAGSET), 0
    for _ in range(8):
        automaton, matchers = random_rules(random, conditions)
        for _ in range(10):
            items = [SB, *generate.sentence(random), SE]
            expected = matched(matchers, items)
            assert starts_in(Chart(automaton, items)) == expected
            matches += sum(map(len, expected.values()))
    assert matches > 1000


def test_a_chart_that_follows_changes_equals_a_new_one():
    random = Random(1)
    automaton, _ = random_rules(random, Conditions(TAGSET))
    for _ in range(300):
        items = [SB, *generate.sentence(random), *generate.sentence(random), SE]
        chart, first = Chart(automaton, items), 0
        while (first := first + random.randint(1, 4)) < len(items) - 1:
            end = min(first + random.randint(1, 3), len(items) - 1)
            items[first:end] = new = generate.sentence(random)[:1]
            chart.replace(first, end, new)
        chart.update(-1)
        assert starts_in(chart) == starts_in(Chart(automaton, items))


@pytest.mark.parametrize("strategy", ["greedy", "possessive", "reluctant"])
@pytest.mark.parametrize("steps", [known_matches.MOST_STEPS_KEPT, 5])
def test_a_known_match_is_the_matchers(monkeypatch, strategy, steps):
    monkeypatch.setattr(known_matches, "MOST_STEPS_KEPT", steps)
    random = Random(2)
    automaton, matchers = random_rules(random, Conditions(TAGSET), strategy)
    known = {number: known_matches.KnownMatches(matchers[number], specs) for number, specs in automaton.specs.items()}
    for _ in range(40):
        items = [SB, *generate.sentence(random), SE]
        rows = Chart(automaton, items).rows
        for number, matcher in matchers.items():
            for start in range(len(items) + 1):
                expected = matcher.match(items, start, set())
                assert list(known[number].match(items, rows, start) or ()) == list(expected or ())
