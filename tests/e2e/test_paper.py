"""The examples of the SEJFEK paper, by their numbers there."""

import re

import pytest

from tests.support.helpers import CASES, brackets, corpus_of, live, parse, terms, tok, unbracketed, write, xces

PAPER = CASES / "paper"
LEXICON = (PAPER / "lexicon.txt").read_text("utf-8")
TABLE_1 = {
    "sg:nom": "spółka akcyjna",
    "sg:gen": "spółki akcyjnej",
    "sg:dat": "spółce akcyjnej",
    "sg:acc": "spółkę akcyjną",
    "sg:inst": "spółką akcyjną",
    "sg:loc": "spółce akcyjnej",
    "sg:voc": "spółko akcyjna",
    "pl:nom": "spółki akcyjne",
    "pl:gen": "spółek akcyjnych",
    "pl:dat": "spółkom akcyjnym",
    "pl:acc": "spółki akcyjne",
    "pl:inst": "spółkami akcyjnymi",
    "pl:loc": "spółkach akcyjnych",
    "pl:voc": "spółki akcyjne",
}


@pytest.fixture(params=["lexicon", "compiled", "portable"])
def rules(request, cli):
    if request.param == "lexicon":
        return LEXICON
    options = ["--portable"] if request.param == "portable" else []
    outcome = cli("compile", PAPER / "lexicon.txt", "--strict", "-o", "-", *options)
    assert outcome.status == 0, outcome.stderr
    return outcome.stdout


def statements(grammar):
    return re.sub(r"\s+", " ", re.sub("#.*", "", grammar)).strip()


def test_examples_1_and_2_compile_to_the_shape_of_examples_3_and_4(cli):
    lexicon = write("two.txt", "".join(LEXICON.splitlines(keepends=True)[:5]))
    compiled = cli("compile", lexicon, "--portable", "--no-variants", "-o", "-").stdout
    assert statements(compiled) == statements((PAPER / "rules.sr").read_text("utf-8"))


@pytest.mark.parametrize("spell", [str, str.title, str.upper])
def test_table_1(annotate, rules, spell):
    words = parse(annotate(corpus_of(*map(spell, TABLE_1.values())), rules)).findall(".//syntok")
    assert [word.findtext("orth") for word in words] == list(map(spell, TABLE_1.values()))
    for word, form in zip(words, TABLE_1.values(), strict=True):
        assert set(live(word)) == {f"spółka akcyjna subst:{slot}:f" for slot in TABLE_1 if TABLE_1[slot] == form}


def test_table_2(annotate, rules):
    banks = ["Bank", "Banku", "Bankowi", "Bank", "Bankiem", "Banku", "Banku"]
    expected = [f"[{bank} BPH [{form.title()}]]" for bank, form in zip(banks, TABLE_1.values(), strict=False)]
    assert brackets(annotate(corpus_of(*map(unbracketed, expected)), rules)) == expected


@pytest.mark.parametrize(
    "expected",
    [
        pytest.param("spółka akcyjnej", id="1 case"),
        pytest.param("spółką akcyjnymi", id="1 number"),
        pytest.param("spółka akcyjny", id="1 gender"),
        pytest.param("[Bankiem BPH] [Spółki Akcyjnej]", id="2 case"),
        pytest.param("[kapitałem i rezerwami]", id="5"),
        pytest.param("kapitałem i rezerwom", id="5 case"),
        pytest.param("[funkcję Cobba-Douglasa]", id="6"),
        pytest.param("funkcję Cobba-Smitha", id="6 other name"),
        pytest.param("[Rundzie Kennedy’ego]", id="7"),
        pytest.param("[kierowaniem [działalnością gospodarczą]]", id="8"),
        pytest.param("kierowanie [działalności gospodarczej]", id="8 case"),
        pytest.param("[wyliczaniu [agregatów monetarnych]]", id="9"),
    ],
)
def test_examples(annotate, rules, expected):
    assert brackets(annotate(corpus_of(unbracketed(expected)), rules)) == [expected]


@pytest.mark.parametrize(
    ("entry", "texts"),
    [
        (entry, ["funkcji <Cobba-Douglasa>", "funkcji Cobba|-|Douglasa"])
        for entry in (
            "funkcja Cobba-Douglasa(:qub),subst(NC-O_N-nb-inv)",
            "funkcja Cobba(:qub)-(:interp)Douglasa(:qub),subst(NC-O_NNN-nb-inv)",
        )
    ]
    + [
        (entry, ["Rundy Kennedy’ego", "Rundy Kennedy|’|ego"])
        for entry in ("Runda Kennedy’ego(Kennedy:subst:sg:gen:m1)", "Runda {Kennedy’ego}(Kennedy:subst:sg:gen:m1)")
    ],
)
def test_examples_6_and_7_old_and_new_match_either_tokenisation(annotate, entry, texts):
    sentences = parse(annotate(corpus_of(*texts), entry)).iter("chunk")
    assert [[child.tag for child in sentence] for sentence in sentences] == [["syntok"], ["syntok"]]


def test_example_15(annotate, rules):
    corpus = xces(
        tok("Bankiem", "bank subst:sg:inst:m3")
        + tok("BPH", "BPH subst:sg:nom:m3", "BPH subst:sg:gen:m3")
        + tok("Spółką", "spółka subst:sg:inst:f")
        + tok("Akcyjną", "akcyjny adj:sg:inst:f:pos", "akcyjny adj:sg:acc:f:pos")
    )
    output = annotate(corpus, rules)
    assert terms(output) == ["Bank BPH Spółka Akcyjna", "spółka akcyjna"]
    assert re.sub(r' id="[^"]*"', "", output) == (PAPER / "example-15.xml").read_text("utf-8")
