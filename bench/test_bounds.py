"""The bounds let through what we have reached, and stop a real regression."""

from bench.measures import MEASURES

WITH_FIGURES = [measure for measure in MEASURES.values() if measure.reached]


def test_twice_the_time_fails():
    for measure in WITH_FIGURES:
        slower = measure.reached / 2 if measure.more_is_better else measure.reached * 2
        assert measure.is_within_bounds(measure.reached, measure.megabytes), measure.title
        assert not measure.is_within_bounds(slower, measure.megabytes), measure.title


def test_a_second_core_that_gains_nothing_fails():
    assert {measure.is_within_bounds(1) for measure in WITH_FIGURES if measure.more_is_better} == {False}


def test_a_quarter_more_memory_fails():
    measures = [measure for measure in MEASURES.values() if measure.megabytes]
    assert {measure.is_within_bounds(measure.reached, measure.megabytes * 1.25) for measure in measures} == {False}
