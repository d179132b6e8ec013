"""The rows that a hit can stand for, and the phrases in which it stands for none."""

import csv
import json

import pytest

import spejdpy
from tests.support.helpers import write

TOWNS = (
    "id,nazwa,rodzaj\n22,Józefów,miejska\n11,Józefów,wiejska\n33,Janów,wiejska\n44,Janowo,wiejska\n55,Łódź,miejska\n"
)
TEXT = "Był w Józefowie, potem w Janowie i w Łodzi."


def ids(term):
    return [candidate.columns["id"] for candidate in term.candidates]


def output(cli, *options, glossary=TOWNS, text=TEXT):
    outcome = cli("annotate", write("a.txt", text), "-g", write("g.csv", glossary), *options)
    assert outcome.status == 0, outcome.stderr
    return outcome.stdout


def test_each_row_is_whole_and_the_hit_itself_has_them_merged(cli):
    first, second, third = map(json.loads, output(cli, "--to", "jsonl").splitlines())
    assert first["candidates"] == [
        {"lemma": "Józefów", "line": 2, "columns": {"id": "22", "rodzaj": "miejska"}},
        {"lemma": "Józefów", "line": 3, "columns": {"id": "11", "rodzaj": "wiejska"}},
    ]
    assert first["columns"] == {"id": "11; 22", "rodzaj": "miejska; wiejska"}
    assert sorted(candidate["lemma"] for candidate in second["candidates"]) == ["Janowo", "Janów"]
    assert second["candidates"][0]["lemma"] == second["lemma"]
    assert "candidates" not in third


def test_a_compiled_grammar_gives_the_same_candidates(cli):
    expected = [json.loads(line).get("candidates") for line in output(cli, "--to", "jsonl").splitlines()]
    cli("compile", "g.csv")
    found = cli("annotate", "a.txt", "-g", "rules.sr", "--to", "jsonl").stdout.splitlines()
    assert [json.loads(line).get("candidates") for line in found] == expected


def test_python_has_the_only_row_too(tmp_path):
    grammar = spejdpy.load(write(tmp_path / "g.csv", TOWNS))
    assert [sorted(ids(term)) for term in grammar.find(TEXT)] == [["11", "22"], ["33", "44"], ["55"]]
    assert grammar.find("w Łodzi")[0].candidates == (spejdpy.Candidate("Łódź", 6, {"id": "55", "rodzaj": "miejska"}),)


def test_rows_that_say_the_same_are_one_candidate():
    [term] = spejdpy.Grammar.from_terms(["kara umowna", "kara umowna"]).find("kary umownej")
    assert [candidate.line for candidate in term.candidates] == [1]


def test_nested_and_flexible_hits_have_their_rows():
    rows = [{"id": "1", "term": "spółka jawna"}, {"id": "2", "term": "spółka jawna"}]
    grammar = spejdpy.Grammar.from_terms([*rows, {"id": "3", "term": "umowa spółki jawnej"}], flexible=True)
    found = grammar.find("Umowa spółki jawnej. Znam spółki cywilne i jawne.")
    assert list(map(ids, found)) == [["3"], ["1", "2"], ["1", "2"]]


def test_reports_show_when_there_are_several(cli):
    rows = list(csv.DictReader(output(cli, "--to", "csv").splitlines()))
    assert rows[0]["candidates"] == "Józefów (line 2, 22, miejska) | Józefów (line 3, 11, wiejska)"
    assert rows[2]["candidates"] == ""
    table = [line.split() for line in output(cli).splitlines()]
    assert ["?", "Józefów", "(line", "3)", "11", "wiejska"] in table and "(2" in table[3]
    page = output(cli, "--to", "html")
    assert page.count(" data-several") == 2 and "candidate 2" in page
    assert output(cli, "--to", "unused").splitlines()[1:] == []


@pytest.mark.parametrize(
    ("glossary", "repeats"),
    [
        (TOWNS, 0),
        ("teryt;gmina\n0201011;Bolesławiec\n0201022;Bolesławiec\n", 0),
        ("id,nazwa\n1,Łódź\n1,Łódź\n", 1),
        ("l.p.,termin\n1001,weksel\n1002,weksel\n", 1),
    ],
)
def test_rows_with_different_ids_are_no_duplicates(cli, glossary, repeats):
    findings = json.loads(cli("lint", write("g.csv", glossary), "--json").stdout)
    assert [finding["code"] for finding in findings] == ["duplicate"] * repeats


@pytest.mark.parametrize("flexible", [False, True])
@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Mówił na temat psa.", []),
        ("Zmienił temat.", ["temat"]),
        ("To był temat na temat zastępczy.", ["temat"]),
        ("Dość tematów zastępczych.", []),
        ("Dał tematowi zastępczą nazwę.", ["tematowi"]),
        ("W rzeczy samej, temat lekcji.", ["temat lekcji", "temat"]),
        ("Pisał na temat lekcji.", []),
        ("Pisał na temat pracy.", ["temat pracy"]),
    ],
)
def test_a_term_is_no_hit_inside_its_exceptions(text, expected, flexible):
    rows = [
        {"termin": "temat", "wyjątki": "na temat; temat zastępczy"},
        {"termin": "temat lekcji", "wyjątki": "na temat lekcji"},
        {"termin": "temat pracy", "wyjątki": ""},
    ]
    assert [term.text for term in spejdpy.Grammar.from_terms(rows, flexible=flexible).find(text)] == expected
