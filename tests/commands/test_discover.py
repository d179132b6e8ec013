"""`discover`, and base forms for groups."""

import csv
import json
from pathlib import Path

import pytest

from spejdpy.core.bundled import bundled
from tests.support.helpers import CASES, parse

GRAMMAR = bundled("rules/noun-phrases.sr")
COMPANY = (
    "Spółka akcyjna upadła. Nie ma spółki akcyjnej. Kupił spółkę akcyjną. Rada nadzorcza milczy. Ufa radzie nadzorczej."
)


@pytest.fixture
def discover(cli):
    def call(text, *options):
        status, stdout, stderr = cli("discover", "-", *options, stdin=text.encode())
        assert status == 0, stderr
        return {row["base form"]: row for row in csv.DictReader(stdout.splitlines(), delimiter="\t")}

    return call


@pytest.mark.parametrize("tagset", ["morfeusz2", "nkjp", "ipipan"])
def test_forms_are_merged_and_ranked(discover, tagset):
    rows = discover(COMPANY, "--tagset", tagset)
    assert [(base, row["frequency"]) for base, row in rows.items()] == [
        ("spółka akcyjna", "3"),
        ("rada nadzorcza", "2"),
    ]
    assert rows["spółka akcyjna"]["forms seen"] == "spółka akcyjna; spółki akcyjnej; spółkę akcyjną"


def test_the_grammars_examples_hold(cli):
    assert cli("lint", GRAMMAR)[:2] == (0, "")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Handluje papierami wartościowymi. Brak tu papierów wartościowych.", ["papiery wartościowe"]),
        ("Ufa Komisji Europejskiej. Zna Komisję Europejską.", ["Komisja Europejska"]),
        ("KAPITAŁ ZAKŁADOWY\n\nKapitał zakładowy rośnie.", ["kapitał zakładowy"]),
        ("Rozmawiał z Donaldem Tuskiem. Zna Donalda Tuska.", ["Donald Tusk"]),
        ("Odszedł z ważnych powodów. Nie ma ważnych powodów.", ["ważne powody"]),
        ("Działa na podstawie umowy. Płaci na podstawie umowy.", []),
        ("Zna niniejszą ustawę. Zmienia niniejszą ustawę.", []),
        ("Zna kwotę określoną w umowie. Płaci kwotę określoną przez sąd.", []),
        ("Jest cena nowej emisji. Zna cenę nowej emisji.", ["cena nowej emisji"]),
    ],
)
def test_base_forms_of_whole_phrases(discover, text, expected):
    assert list(discover(text)) == expected


def test_a_nested_phrase_counts_if_it_also_stands_alone(discover):
    nested = "Zna członka rady nadzorczej. Ufa członkowi rady nadzorczej. "
    assert list(discover(nested)) == ["członek rady nadzorczej"]
    assert discover(nested + "Rada nadzorcza milczy.")["rada nadzorcza"]["frequency"] == "3"


def test_options_that_shorten_the_list(discover):
    Path("known.txt").write_text("spółka akcyjna\nrada\n", "utf-8")
    Path("usual.txt").write_text("Ufa spółce akcyjnej.", "utf-8")
    assert list(discover(COMPANY, "--top", 1)) == list(discover(COMPANY, "--min-count", 3)) == ["spółka akcyjna"]
    assert list(discover(COMPANY, "-g", "known.txt")) == ["rada nadzorcza"]
    assert list(discover(COMPANY, "--reference", "usual.txt")) == ["rada nadzorcza"]


@pytest.mark.parametrize(
    ("text", "base_form"),
    [
        ("Handluje glurodami giełdowymi. Brak tu glurodów giełdowych.", "glurody giełdowe"),
        ("Ufa spółce zorbnej. Zna spółkę zorbną.", "spółka zorbna"),
    ],
)
def test_a_users_word_is_inflected_through_its_listed_forms(discover, text, base_form):
    Path("words.tsv").write_text("lemma\tclass\taccept\ngluród\tsubst-m3+o\tyes\nzorbny\tadj\tyes\n", "utf-8")
    rows = discover(text, "--dictionary", "words.tsv")
    assert [(base, row["frequency"]) for base, row in rows.items()] == [(base_form, "2")]


def test_another_grammar(discover):
    rule = 'Rule "r" Match: [base~"rada"] [pos~adj]; Eval: unify(case number gender, 1, 2); group(G, 1, 1);'
    Path("councils.sr").write_text(rule, "utf-8")
    assert list(discover(COMPANY, "--rules", "councils.sr")) == ["rada nadzorcza"]


def test_output_is_a_safe_glossary(cli):
    Path("a.txt").write_text('=1+1 "to" spółka akcyjna. Kupił spółkę akcyjną.', "utf-8")
    assert cli("discover", "a.txt", "-o", "terms.tsv").status == 0
    assert "'=1+1" in Path("terms.tsv").read_text("utf-8")
    assert cli("compile", "terms.tsv", "--strict").status == 0
    term = json.loads(
        cli("annotate", "-", "-g", "terms.tsv", "--to", "jsonl", stdin="o spółce akcyjnej".encode()).stdout
    )
    assert term["lemma"] == "spółka akcyjna" and not term.get("variant")
    assert cli("discover", "a.txt", "-o", "a.txt").status == 2


def test_companies_code(cli, shared_data):
    statute = shared_data / "statutes" / "companies-code.txt.gz"
    cli("discover", statute, "--top", 100, "-o", "terms.tsv")
    terms = {line.split("\t")[0] for line in Path("terms.tsv").read_text("utf-8").splitlines()[1:]}
    assert terms >= {"spółka akcyjna", "rada nadzorcza", "kapitał zakładowy", "walne zgromadzenie"}
    lines = cli("annotate", statute, "-g", "terms.tsv", "--to", "jsonl", "-j", 1).stdout.splitlines()
    assert len(terms & {json.loads(line)["lemma"] for line in lines}) >= 95


@pytest.mark.parametrize(("options", "lemma"), [((), "radzie nadzorczej"), (("--group-lemmas",), "rada nadzorcza")])
def test_group_lemmas(cli, options, lemma):
    outcome = cli("annotate", "-", "-g", GRAMMAR, "--to", "jsonl", *options, stdin=b"Wierzymy radzie nadzorczej.")
    assert outcome.status == 0, outcome.stderr
    assert json.loads(outcome.stdout.splitlines()[0])["lemma"] == lemma


def test_a_prepositional_group_keeps_its_text(cli):
    arguments = "annotate", "-", "-g", bundled("rules/phrases.sr"), "--to", "jsonl", "--group-lemmas"
    lines = cli(*arguments, stdin=b"Zasiada w radzie nadzorczej.").stdout.splitlines()
    assert [json.loads(line)["lemma"] for line in lines] == ["w radzie nadzorczej", "rada nadzorcza"]


def test_medical_prose(discover):
    found = set(discover((CASES / "discovery" / "medical.txt").read_text("utf-8")))
    with_labels = {"cukrzyca typu 2", "witamina D", "receptor HER2", "wirusowe zapalenie wątroby typu C"}
    with_unknown_words = {"doustny semaglutyd", "ciężka sarkopenia", "terapia flozynowa"}
    once_in_the_singular = {"inhibitor konwertazy"}
    assert found >= with_labels | with_unknown_words | once_in_the_singular
    assert found.isdisjoint({"cukrzyca typu", "typ 2", "lek stosowany", "objawy występujące", "dawka zalecana"})


def test_both_conjuncts_inflect(discover):
    text = "Zna prawa i obowiązki. Uczy o prawach i obowiązkach. Kpi z praw i obowiązków. "
    text += "Zna rachunek zysków i strat. Czyta rachunek zysków i strat. Nie ma rachunku zysków i strat."
    assert set(discover(text)) == {"prawa i obowiązki", "rachunek zysków i strat"}


def test_candidates_keep_their_counts_in_lmf(cli):
    cli("discover", "-", "-o", "found.tsv", stdin=f"{COMPANY} Ta spółka trwa.".encode())
    entry = parse(cli("convert", "found.tsv", "--to", "lmf").stdout).find(".//LexicalEntry")
    features = {feat.get("att"): feat.get("val") for feat in entry.findall("feat")}
    # Of 25 tokens, 4 are "spółka" and 3 "akcyjny", always after it: 2 × (3 ln 25/4 + ln 25/88 + 21 ln 25/22).
    assert [features[name] for name in ("absoluteFrequency", "logLikelihood", "lemmaPair")] == [
        "3",
        "13.8",
        "spółka-akcyjny",
    ]
