"""The probabilities of a word's senses."""

import pytest

from spejdpy.polish.context.model import Spot
from spejdpy.polish.context.vicinity import CAPITAL, CAPITAL_AFTER_MARK, IDLE_CAPITAL, capital_of, vicinity_at
from spejdpy.polish.context.weights import CueWeights
from spejdpy.polish.loading import load_polish


def spot(marked, *earlier):
    return Spot(marked.replace("[", "").replace("]", ""), marked.index("["), marked.index("]") - 1, earlier)


def ranked(marked, *earlier):
    return load_polish().context.rank(spot(marked, *earlier))


@pytest.mark.parametrize(
    ("marked", "lemma", "tag"),
    [
        ("Nie ma tej [umowy].", "umowa", "subst:sg:gen"),
        ("Podpisali nowe [umowy].", "umowa", "subst:pl:acc"),
        ("Te [umowy] są ważne.", "umowa", "subst:pl:nom"),
        ("Mowa o tej [spółce].", "spółka", "subst:sg:loc"),
        ("Udało się dzięki [spółce].", "spółka", "subst:sg:dat"),
        ("Dziś [mamy] czas.", "mieć", "fin:pl:pri"),
        ("To prezent dla [mamy].", "mama", "subst:sg:gen"),
    ],
)
def test_the_likeliest_sense(marked, lemma, tag):
    [(sense, _), *_] = ranked(marked)
    assert (sense.lemma, sense.tag[: len(tag)]) == (lemma, tag)


def test_one_reading_may_be_two_kinds_of_name():
    assert ranked("Śpiewa [Hanna] Nowak.")[0][0][:3] == ("Hanna", "subst:sg:nom:f", "given name")
    assert ("Hanna", "subst:sg:nom:f", "place") in [sense[:3] for sense, _ in ranked("[Hanna]")]


def test_the_probabilities_sum_to_one_and_an_unknown_word_has_none():
    assert sum(share for _, share in ranked("Dziś [mamy] czas.")) == pytest.approx(1)
    assert ranked("To jest [blorfx].") == []


def test_another_form_in_an_earlier_sentence_counts():
    def share(*earlier):
        return sum(share for sense, share in ranked("Zna [polityka].", *earlier) if sense.lemma == "polityk")

    assert share("Rozmawiał z politykiem.") > share() > share("Zajmuje się polityką.")


@pytest.mark.parametrize(
    ("marked", "capital"),
    [
        ("[Piła] leży tu.", IDLE_CAPITAL),
        ("— „[Piła] leży tu.”", IDLE_CAPITAL),
        ("a) [Piła] leży tu.", IDLE_CAPITAL),
        ("MIASTO [PIŁA]", IDLE_CAPITAL),
        ("W [Pile] pada.", CAPITAL),
        ("Wałcz, [Piła] i Złotów", CAPITAL),
        ("Rzekł: [Piła] leży tu.", CAPITAL_AFTER_MARK),
    ],
)
def test_what_a_capital_says(marked, capital):
    left, word, _ = spot(marked).vicinity
    assert capital_of(word, left) == capital


@pytest.mark.parametrize("written", ["zagra-\nnicznej", "zagra\xadnicznej", "zagra\xad\n nicznej"])
def test_a_divided_neighbour_is_one_word(written):
    assert vicinity_at(f"polityki {written}", 0, 8).right == ("zagranicznej",)


def test_weights_are_read_as_they_are_written():
    weights = CueWeights()
    weights["a verb before it"] = {"noun:acc": 0.5, "verb": -1.25}
    read = CueWeights("# A header.\n" + "".join(weights.lines()))
    assert (read["a verb before it"], read["another cue"]) == (weights["a verb before it"], {})
