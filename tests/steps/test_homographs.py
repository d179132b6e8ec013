"""The context decides which hits stand, and which candidate leads."""

import json
from pathlib import Path
from random import Random

import pytest

import spejdpy
from spejdpy.batch import split_text
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import build_pipeline
from spejdpy.pipeline.sources import RuleFile
from tests.support.helpers import write

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

PLACES = ["Marki", "Pisz", "Łódź", "Jarosław", "Śmigiel", "Nowy Sącz", "Zielona Góra", "Kraków", "Piła", "Wysoka"]
NOUNS = ["bez", "mama", "zbyt", "niż", "stan", "polityk", "pot", "warunek", "rok", "lato"]
# A hit is in brackets. The sentences of a row differ in whether they have one.
WITH_NOUNS = [
    ("Posadził czarny [bez].", "Wyszedł bez słowa."),
    ("Ten [bez] kwitnie.", "Kawa bez cukru."),
    ("To prezent dla [mamy].", "Dziś mamy czas."),
    ("Urodziny [mamy] są jutro.", "Nie mamy czasu."),
    ("Mają duży [zbyt] na towary.", "To zbyt drogie."),
    ("Nadciąga głęboki [niż].", "Jest większy niż tamten."),
    ("Trzeba zapobiec [stanowi] zapalnemu.", "Umowa stanowi inaczej."),
    ("Poparł znanego [polityka].", "Krytykował cele polityki zagranicznej."),
    ("Spełnia te [warunki].", "A potem wyszedł."),
]
WITH_PLACES = [
    ("Pojechał do [Marek] pod Warszawą.", "Wykład wygłosił Marek Zieliński."),
    ("MIESZKA W [MARKACH]", "MAREK ZIELIŃSKI"),
    ("[Pisz] leży nad jeziorem.", "Pisze o tym lokalna gazeta."),
    ("Wyjechał do [Jarosławia].", "Przemawiał Jarosław Nowak."),
    ("Gmina [Śmigiel] ma budżet.", "Pisze o tym Kazimierz Śmigiel."),
    ("Pojechał do [Wysokiej], do brata.", "Wysoka fala zalała port."),
    ("[Piła] leży nad Gwdą.", "Piła wczoraj kawę."),
]
SENTENCES = [text.replace("[", "").replace("]", "") for pair in (*WITH_NOUNS, *WITH_PLACES) for text in pair]


def marked(grammar, text):
    text = text.replace("[", "").replace("]", "")
    for term in reversed(grammar.find(text)):
        text = f"{text[: term.start]}[{term.text}]{text[term.end :]}"
    return text


def candidates(terms, text, **options):
    [term] = spejdpy.Grammar.from_terms(terms, **options).find(text)
    assert term.lemma == term.candidates[0].lemma
    return [candidate.lemma for candidate in term.candidates]


@pytest.mark.parametrize("tagset", ["morfeusz2", "nkjp", "ipipan"])
@pytest.mark.parametrize(("terms", "pairs"), [(NOUNS, WITH_NOUNS), (PLACES, WITH_PLACES)], ids=["nouns", "places"])
def test_minimal_pairs(terms, pairs, tagset):
    grammar = spejdpy.Grammar.from_terms(terms, tagset=tagset)
    assert [tuple(marked(grammar, text) for text in pair) for pair in pairs] == pairs


@pytest.mark.xfail(strict=True, reason="the neighbours do not outweigh a word that is so much commoner")
@pytest.mark.parametrize(
    "text",
    ["Wiele [mam] pracuje.", "Rośnie [zbyt] towarów.", "[Zbyt] spadł o połowę.", "[Niż] znad Atlantyku słabnie."],
)
def test_a_rare_noun_with_little_context(text):
    assert marked(spejdpy.Grammar.from_terms(NOUNS), text) == text


def test_a_list_of_people_keeps_its_hits():
    grammar = spejdpy.Grammar.from_terms(["Zieliński", "Kowalski", "Nowak", "Śmigiel", "Marek"])
    assert marked(grammar, "Marek Zieliński i Jan Śmigiel") == "[Marek] [Zieliński] i Jan [Śmigiel]"


@pytest.mark.parametrize("text", ["[Pisz]", "1. [Marek]", "[PISZ]", "MAREK"])
def test_a_form_that_stands_alone_is_kept_unless_its_capitals_hide_the_word(text):
    assert marked(spejdpy.Grammar.from_terms(PLACES), text) == text


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("terms", "text", "first"),
    [
        (["lato", "rok"], "Minęło pięć lat.", "rok"),
        (["fizyk", "fizyka"], "Spotkał znanego fizyka.", "fizyk"),
        (["fizyk", "fizyka"], "To jest współczesna fizyka.", "fizyka"),
        (["krytyk sztuki", "krytyka sztuki"], "Spotkał znanego krytyka sztuki.", "krytyk sztuki"),
        (["krytyk sztuki", "krytyka sztuki"], "To jest współczesna krytyka sztuki.", "krytyka sztuki"),
    ],
)
def test_the_likeliest_candidate_leads(terms, text, first, order):
    assert candidates(terms[::order], text)[0] == first


def test_only_a_term_of_one_word_is_dropped():
    assert candidates(["fizyk", "fizyka"], "Spotkał znanego fizyka.") == ["fizyk"]
    assert len(candidates(["fizyk", "fizyka"], "Spotkał znanego fizyka.", keep_homographs=True)) == 2
    assert len(candidates(["krytyk sztuki", "krytyka sztuki"], "Spotkał znanego krytyka sztuki.")) == 2


def test_a_dropped_word_has_all_its_readings_again(cli):
    write("a.txt", "Dziś mamy czas."), write("g.txt", "mama"), write("other.txt", "kot")
    dropped, untouched = (
        cli("annotate", "a.txt", "-g", name, "--to", "xces").stdout for name in ("g.txt", "other.txt")
    )
    assert dropped == untouched


def test_a_grammar_whose_rules_do_not_compete_is_filtered_too(cli):
    write(
        "g.sr", '#: {"lone_word": true}\nRule "m" Match: [base~"mama"]; Eval: leave(base~"mama", 1); word(1, , "mama");'
    )
    found = cli("annotate", write("a.txt", "Mam czas dla mamy."), "-g", "g.sr", "--to", "jsonl").stdout
    assert [json.loads(line)["text"] for line in found.splitlines()] == ["mamy"]


def test_explain_gives_the_other_sense_and_the_reasons(cli):
    explained = cli("explain", "Pisze o tym Kazimierz Śmigiel.", "-g", write("g.txt", "\n".join(PLACES))).stdout
    assert '"Śmigiel" is not taken for "Śmigiel", being likelier Śmigiel subst:sg:nom:m1 (surname), given' in explained
    assert "a given name before it" in explained


@pytest.fixture(scope="module")
def long_text():
    """Sentences cut and joined at random, so that many verdicts are close and earlier uses tip some."""
    chance, words = Random(26), " ".join([*SENTENCES, "Zna polityka, politykę i polityków od lat."] * 2).split()
    return " ".join(" ".join(words[start : start + 3]) for start in chance.choices(range(len(words)), k=1500))


def test_both_roads_agree(long_text):
    pipeline = build_pipeline([RuleFile("g.txt", "\n".join([*NOUNS, "polityka"]).encode())], Options())
    whole = [term for passage in pipeline.annotate_text(long_text).passages() for term in passage.terms]
    sieved = pipeline.find(long_text)
    assert pipeline._sieve and len(sieved) > 100
    assert [(term, term.candidates) for term in sieved] == [(term, term.candidates) for term in whole]


def test_two_jobs_give_what_one_gives(cli, long_text, monkeypatch):
    monkeypatch.setattr(split_text, "CHARACTERS_A_JOB", 100)
    write("a.txt", long_text), write("g.txt", "\n".join([*NOUNS, "polityka"]))
    for jobs in (1, 2):
        assert cli("annotate", "a.txt", "-g", "g.txt", "--jobs", jobs, "-o", f"{jobs}.jsonl").status == 0
    assert Path("1.jsonl").read_bytes() == Path("2.jsonl").read_bytes() != b""


def test_a_verdict_does_not_depend_on_other_entries(long_text):
    def hits(terms):
        return [term.start for term in spejdpy.Grammar.from_terms(terms).find(long_text) if term.lemma == "mama"]

    assert hits(["mama"]) == hits(["mama", "czas", "prezent", "urodziny", "dla", "blorf towarów"])


TOWNS = ["Kraków", "Gdańsk", "Nowy Sącz", "Warta", "Zarzeczówka", "Wyszków", "Jelenia Góra", "Poznań"]


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize(
    ("text", "lemma"), [("Gmina Warta ma wójta.", "Warta"), ("Mieszka w Zarzeczówce.", "Zarzeczówka")]
)
def test_a_town_after_an_opening_capital_or_outside_the_dictionary_is_found(text, lemma):
    assert [term.lemma for term in spejdpy.Grammar.from_terms(TOWNS).find(text)] == [lemma]
