"""What a glossary's capitals mean."""

import pytest

import spejdpy
from tests.support.helpers import write

TEXT = "Ma hipotekę, piłę, uczestnika i czek."
NOUNS = [
    "Miecz",
    "Tarcza",
    "Hełm",
    "Zbroja",
    "Topór",
    "Włócznia",
    "Kusza",
    "Sztylet",
    "Pancerz",
    "Mikstura",
    "Amulet",
    "Pierścień",
    "Zwój",
]
GAME = [*NOUNS, *(f"{noun} {genitive}" for noun in NOUNS for genitive in ("Ognia", "Mroku", "Światła"))]


def found(terms, text=TEXT, **options):
    return [term.text for term in spejdpy.Grammar.from_terms(terms, **options).find(text)]


@pytest.mark.parametrize(
    ("terms", "expected"),
    [
        (["Hipoteka"], ["hipotekę"]),
        (["Hipoteka", "Piła", "Karta kredytowa"], ["hipotekę", "piłę"]),
        (["Łódź", "Piła", "Nowy Sącz"], []),
        (["Uczestnik", "Organizator", "Nagroda"], []),
        (["Hipoteka", "Dzień Roboczy", "Umowa Ramowa"], []),
        (["Hipoteka", "weksel", "karta kredytowa"], []),
        (["Hipoteka", "Piła", "Karta kredytowa", *(noun.lower() for noun in NOUNS)], ["hipotekę"]),
        ([*GAME, "Piła"], ["piłę"]),
        (["Miecz, Tarcza, Hipoteka", "Siła Woli", "drenaż"], ["hipotekę"]),
        (["Hipoteka", "Dar Młodzieży", "Czarna Perła"], []),
        (["CZEK", "KARTA KREDYTOWA", "WEKSEL"], ["czek"]),
        (["CZEK", "ZUS", "PKB", "NBP"], []),
    ],
)
def test_the_whole_glossary_decides(terms, expected):
    assert found(terms) == expected


def test_a_habit_leaves_names_and_acronyms_their_capitals():
    terms = ["Hipoteka", "Karta kredytowa", "Rada nadzorcza", "Warszawa", "Polska", "PO"]
    assert found(terms, "Po polsku, po Polsce i w PO.") == ["Polsce", "PO"]


def test_an_unknown_word_in_a_glossary_typed_in_capitals_inflects():
    assert found(["PREWENTER", "RURA PŁUCZKOWA"], "Bez prewentera.") == ["prewentera"]


def test_a_hyphenated_word_has_its_capital_by_habit_too():
    assert found(["Start-up", "Karta kredytowa"], "Bez start-upu.") == ["start-upu"]


def test_an_unknown_word_in_sentence_case_inflects_in_lower_case():
    assert found(["Prewenter", "Rura płuczkowa"], "Bez prewentera.") == ["prewentera"]


def test_the_user_overrides_the_decision():
    assert found(["Łódź", "Piła", "PO"], "Płynie po łodzi z piłą.", case="ignore") == ["łodzi", "piłą"]
    assert found(["Hipoteka", "Karta kredytowa"], "Z hipoteką i Hipoteką.", case="keep") == ["Hipoteką"]
    with pytest.raises(ValueError, match="--case must be ignore or keep"):
        found(["Piła"], case="lower")


def test_keep_holds_for_every_word_and_for_nested_terms():
    terms = ["Umowa Ramowa", "aneks do umowy ramowej", "Aneks do Umowy Ramowej nr 2"]
    text = "Z umową ramową, Umową ramową, Umową Ramową, aneksem do umowy ramowej i Aneksem do Umowy Ramowej nr 2."
    hits = spejdpy.Grammar.from_terms(terms, case="keep").find(text)
    assert [term.text for term in hits if not term.depth] == [
        "Umową Ramową",
        "aneksem do umowy ramowej",
        "Aneksem do Umowy Ramowej nr 2",
    ]


@pytest.mark.parametrize(("header", "keep", "ignore"), [("case", "keep", "ignore"), ("Wielkość liter", "TAK", "nie")])
def test_a_column_overrides_the_flag(header, keep, ignore):
    rows = [{"termin": "Hipoteka", header: keep}, {"termin": "Piła", header: ignore}, {"termin": "Czek"}]
    assert found(rows, case="ignore") == ["piłę", "czek"]
    assert found(rows, case="keep") == ["piłę"]


def test_the_decision_is_said_in_one_line_where_it_matters(cli):
    write("a.txt", TEXT)
    write("habit.txt", "Hipoteka\nKarta kredytowa\n")
    said = (
        'habit.txt: the glossary is typed in sentence case, so "Hipoteka" is also found in lower case; '
        "--case keep requires the capitals\n"
    )
    assert [cli("annotate", "a.txt", "-g", "habit.txt").stderr for _ in ("built", "cached")] == [said, said]
    assert cli("lint", "habit.txt") == (0, "", said + "no findings\n")
    assert cli("annotate", "a.txt", "-g", "habit.txt", "--case", "keep").stderr == ""
    assert '"Piła" keeps its number and its capitals' in cli("compile", write("towns.txt", "Piła\nŁódź\n")).stderr
    assert cli("annotate", "a.txt", "-g", write("phrases.txt", "Karta kredytowa\n")).stderr == ""


@pytest.mark.parametrize("to", ["dic", "lmf", "csv", "tbx"])
def test_the_decision_survives_conversion(cli, to):
    cli("convert", write("habit.txt", "Hipoteka\nKarta kredytowa\n"), "--to", to, "-o", "converted")
    assert [term.lemma for term in spejdpy.load("converted").find(TEXT)] == ["Hipoteka"]


def test_capitals_that_tell_two_entries_apart_count_inside_a_nested_term_too():
    grammar = spejdpy.Grammar.from_terms(["ustawa o Policji", "ustawa o policji", "policja"])
    outermost = [term.lemma for term in grammar.find("w ustawie o policji, w ustawie o Policji") if not term.depth]
    assert outermost == ["ustawa o policji", "ustawa o Policji"]
