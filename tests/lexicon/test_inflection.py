"""Inflection graphs, variants and the lexicon method."""

import json
from pathlib import Path

import pytest

import spejdpy
from tests.support.helpers import ECONOMY, ROOT, write

COMPANY = "spółka(spółka:subst:sg:nom:f) akcyjna(akcyjny:adj:sg:nom:f:pos),subst(NC-O_O-SA)\n"
BANK = (
    "Bank(bank:subst:sg:nom:m3) BPH(BPH:subst:sg:nom:m3) "
    "{Spółka Akcyjna}(spółka akcyjna:subst:sg:nom:f),subst(NC-O_N_O-nb-inv-SA)\n"
)
CASES = ["nom", "gen", "dat", "acc", "inst", "loc", "voc"]
SINGULAR = "spółka akcyjna,spółki akcyjnej,spółce akcyjnej,spółkę akcyjną,spółką akcyjną,spółce akcyjnej,spółko akcyjna"
PLURAL = (
    "spółki akcyjne,spółek akcyjnych,spółkom akcyjnym,spółki akcyjne,"
    "spółkami akcyjnymi,spółkach akcyjnych,spółki akcyjne"
)
TABLE_1 = {
    (form, "spółka akcyjna", f"subst:{number}:{case}:f")
    for number, forms in (("sg", SINGULAR), ("pl", PLURAL))
    for case, full in zip(CASES, forms.split(","), strict=True)
    for form in (full, "SA", "S.A.")
}
TABLE_2 = {
    (f"{bank} BPH {rest}".strip(), "Bank BPH Spółka Akcyjna", f"subst:sg:{case}:m3")
    for case, bank, full in zip(
        CASES, ["Bank", "Banku", "Bankowi", "Bank", "Bankiem", "Banku", "Banku"], SINGULAR.split(","), strict=True
    )
    for rest in (full.title(), "SA", "S.A.", "")
}
FIGURE_2 = """# Figure 2 of the paper
<$1:Case=$c;Nb=$n> <$2> <$3:Case=$c;Nb=$n;Gen=$1.Gen> / <Case=$c;Gen=$1.Gen;Nb=$n>
<$1:Init=no_dot;LetterCase=first_upper> <$3:Init=no_dot;LetterCase=first_upper> / <Case=$c;Gen=$1.Gen;Nb=$n>
<$1:Init=dot;LetterCase=first_upper> <$3:Init=dot;LetterCase=first_upper> / <Case=$c;Gen=$1.Gen;Nb=$n>
"""


def forms(outcome):
    assert outcome.status == 0, outcome.stderr
    lines = [tuple(line.split("\t")) for line in outcome.stdout.splitlines()]
    assert len(lines) == len(set(lines))
    return set(lines)


def found(cli, lexicon, text, *options):
    outcome = cli("annotate", "-", "-g", lexicon, "--to", "jsonl", *options, stdin=text.encode())
    records = map(json.loads, outcome.stdout.splitlines())
    return [(record["text"], record["lemma"], record.get("variant", "")) for record in records if not record["depth"]]


def test_tables_1_and_2_are_generated_exactly_and_recognised(cli):
    assert forms(cli("inflect", write("a.txt", COMPANY + BANK))) == TABLE_1 | TABLE_2
    grammar = spejdpy.load("a.txt")
    for form, lemma, tag in TABLE_1 | TABLE_2:
        term = grammar.find(f"To jest: {form}, tak.")[0]
        assert (term.text, term.lemma, tag in term.tags) == (form, lemma, True)


def test_a_graph_in_the_text_notation(cli):
    write("company.graph", FIGURE_2)
    assert forms(cli("inflect", write("a.txt", COMPANY.replace("NC-O_O-SA", "company")))) == TABLE_1


def test_a_changed_graph_is_not_served_from_the_cache(cli):
    write("a.txt", COMPANY)
    assert found(cli, "a.txt", "akcyjnej spółki") == []
    write("NC-O_O-SA.graph", '<$3:Case=$c;Nb=$n> " " <$1:Case=$c;Nb=$n> / <Case=$c;Nb=$n>')
    assert found(cli, "a.txt", "akcyjnej spółki") == [("akcyjnej spółki", "spółka akcyjna", "akcyjna spółka")]


@pytest.mark.parametrize(
    ("graph", "message"),
    [
        ("<$9>", "component 9"),
        ("\n<$1:Case=Abl>", 'bad.graph:2: "Abl" is not a value of case'),
        ("<$1:Colour=$c>", "not an equation"),
        ("<$1", "cannot read the box"),
        ("version 2\n<$1>", "needs a newer"),
    ],
)
def test_a_bad_graph_is_named(cli, graph, message):
    write("bad.graph", graph)
    assert message in cli("inflect", write("a.txt", COMPANY.replace("NC-O_O-SA", "bad"))).stderr


def test_unitex_sample(cli, shared_data):
    folder = shared_data / "multiflex"
    ours = {form for form, _, _ in forms(cli("inflect", folder / "sample-dlc.dic"))}
    theirs = {line.split(",")[0] for line in (folder / "sample-dlcf.dic").read_text("utf-16").splitlines() if line}
    assert len(ours & theirs) / len(ours | theirs) >= 0.9
    grammar = spejdpy.load(folder / "sample-dlc.dic")
    assert [form for form in ours if [term.text for term in grammar.find(form)][:1] != [form]] == []


def test_ord_frees_the_order(cli):
    write("a.txt", "dotacja(dotacja:subst:sg:nom:f) celowa(celowy:adj:sg:nom:f:pos),subst(NC-O_O-ord)")
    assert found(cli, "a.txt", "celowej dotacji, celowej dotacja") == [
        ("celowej dotacji", "dotacja celowa", "celowa dotacja")
    ]
    assert found(cli, "a.txt", "celowej dotacji", "--no-variants") == []


def test_a_glossary_gives_variants_in_a_column(cli):
    write("g.csv", "termin,warianty\nProgram Operacyjny,PO; program działań\nspółka akcyjna,S.A.\n")
    assert found(cli, "g.csv", "Po PO i po programie działań w S.A.") == [
        ("PO", "Program Operacyjny", "PO"),
        ("programie działań", "Program Operacyjny", "program działań"),
        ("S.A.", "spółka akcyjna", "S.A."),
    ]


@pytest.mark.parametrize(
    ("term", "option", "text"),
    [
        ("dotacja celowa", "--swap", "celową dotacją"),
        ("walne zgromadzenie akcjonariuszy", "--swap", "zgromadzenia walnego akcjonariuszy"),
        ("park naukowo-technologiczny", "--swap", "naukowo-technologicznym parku"),
        ("jakość produktu", "--free-number", "jakości produktów"),
        ("wycena nowych środków trwałych", "--free-number", "wyceną nowego środka trwałego"),
    ],
)
def test_optional_variants_are_off_by_default(cli, term, option, text):
    write("g.txt", term)
    assert found(cli, "g.txt", text) == []
    [(surface, lemma, variant)] = found(cli, "g.txt", text, option)
    assert (surface, lemma, bool(variant)) == (text, term, True)


def test_a_plain_glossary_is_inflected_and_doubtful_words_are_reported(cli):
    outcome = cli("inflect", write("g.txt", "Sąd Najwyższy\nblorfowy podatek\nzłóż darowiznę\n"))
    assert {
        ("Sądzie Najwyższym", "Sąd Najwyższy", "subst:sg:loc:m3"),
        ("blorfowym podatkiem", "blorfowy podatek", "subst:sg:inst:m3"),
    } <= forms(outcome)
    assert 'g.txt:2: "blorfowy"' in outcome.stderr
    assert 'g.txt:3: "złóż darowiznę"' in outcome.stderr


def test_a_word_that_cannot_be_inflected_is_not_passed_through(cli):
    outcome = cli("inflect", write("a.txt", "spółka(spółka:subst:sg:nom:f) xyzq(xyzq:adj:sg:nom:f:pos),subst(NC-O_O)"))
    assert "a.txt:1" in outcome.stderr
    assert "xyzq" in outcome.stderr


def test_a_productive_rule_chains_with_a_lexicon():
    grammar = spejdpy.load(ECONOMY, ROOT / "rules" / "tax-offices.sr")
    terms = grammar.find("Pisze do Urzędu Skarbowego w Nowym Targu i urzędu skarbowego w sprawie.")
    assert [(term.lemma, term.depth) for term in terms] == [
        ("Urząd Skarbowy w Nowym Targu", 0),
        ("urząd skarbowy", 1),
        ("urząd skarbowy", 0),
    ]


def test_the_three_methods_differ_in_letter_case_and_keep_nesting(cli):
    text = "Rada nadzorcza w Banku BPH Spółce Akcyjnej"
    gold = {"text": text, "terms": [{"start": 0, "end": 14}, {"start": 17, "end": 42}, {"start": 27, "end": 42}]}
    write("gold.jsonl", json.dumps(gold))
    write("a.txt", COMPANY + BANK + "rada(rada:subst:sg:nom:f) nadzorcza(nadzorczy:adj:sg:nom:f:pos),subst(NC-O_O)")
    scores = json.loads(cli("evaluate", "gold.jsonl", "-g", "a.txt", "--method", "all", "--json").stdout)
    assert {method: score["recall"] for method, score in scores.items()} == {
        "lexicon": 1 / 3,
        "lexicon-nocase": 1,
        "grammar": 1,
    }
    assert len(cli("evaluate", "gold.jsonl", "-g", "a.txt", "--method", "all").stdout.splitlines()) == 4
    assert cli("compile", "a.txt").status == 0
    assert Path("rules.sr").exists()
    assert "a lexicon is needed" in cli("evaluate", "gold.jsonl", "--method", "lexicon").stderr


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize(
    ("term", "second_form"),
    [("prawa dłużnika", "praw dłużnika"), ("prawa burta", "prawej burty"), ("Alan Greenspan", "Alana Greenspana")],
)
def test_the_likeliest_analysis_gives_the_forms(term, second_form):
    assert spejdpy.inflect(term)[1].text == second_form


def test_no_adjective_inflects_after_a_command():
    with pytest.warns(UserWarning, match="matched literally"):
        assert [form.text for form in spejdpy.inflect("wprowadź brakujący znacznik")] == ["wprowadź brakujący znacznik"]


def test_unitex_keeps_its_graphs_in_a_folder_beside_the_dictionarys(cli, monkeypatch):
    for folder in ("Dela", "Inflection"):
        Path(folder).mkdir()
    write("Inflection/Equivalences.txt", "Polish\nM:Case=Nom\ns:Nb=sing\n".encode("utf-16"))
    write("Inflection/NC-NX.graph", "<$1:Case=$c;Nb=$n> <$2> <$3> / <Case=$c;Nb=$n;Gen=$1.Gen>")
    write("Dela/terms.dic", "umowa(umowa.N1:Ms) najmu,NC-NX\n")
    assert "umowami najmu" in cli("inflect", "Dela/terms.dic").stdout
    monkeypatch.chdir("Dela")
    assert "umowami najmu" in cli("inflect", "terms.dic").stdout


def test_a_glossarys_variants_apply_inside_another_lexicons_terms(cli):
    bank = "Bank(subst:sg:$c:m3) BPH {Spółka Akcyjna}(subst:sg:$c:f)\tBank BPH Spółka Akcyjna(subst:sg:$c:m3)\n"
    files = write("a.dic", bank), write("v.csv", "termin;warianty\nspółka akcyjna;S.A.\n")
    assert [term.text for term in spejdpy.load(*files).find("z Bankiem BPH S.A.")] == ["Bankiem BPH S.A.", "S.A."]
    assert spejdpy.load(files[0]).find("z Bankiem BPH S.A.") == []
