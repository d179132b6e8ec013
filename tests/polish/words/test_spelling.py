"""Suggestions, and terms found in misspelt text."""

import json
from pathlib import Path

import pytest

from spejdpy.polish.loading import load_polish
from spejdpy.polish.words.spelling.speller import Speller
from tests.support.helpers import brackets, write

GLOSSARY = "term\nspółka akcyjna\nrada nadzorcza\nprawo własności\nspółka z ograniczoną odpowiedzialnością\n"
FROZEN = 'Rule "r"\nMatch: [orth~"stóp"] [orth~"żyta"];\nEval: word(subst:sg:nom:f, "miara");\n'
NESTED = FROZEN + 'Rule "s"\nMatch: [orth~"sto"] [orth~"stóp żyta"];\nEval: word(subst:sg:nom:f, "setka");\n'


@pytest.fixture
def terms_in(cli):
    def call(text, *options, name="g.csv", rules=GLOSSARY):
        Path(name).write_text(rules, "utf-8")
        outcome = cli("annotate", "-", "-g", name, "--to", "jsonl", *options, stdin=text.encode())
        assert outcome.status == 0, outcome.stderr
        terms = [json.loads(line) for line in outcome.stdout.splitlines()]
        assert all(text[term["start"] : term["end"]] == term["text"] for term in terms)
        return [(term["lemma"], term.get("corrected")) for term in terms]

    return call


@pytest.mark.parametrize(("typed", "meant"), [("SPułka", "Spółka"), ("sPUłka", "spółka"), ("SPUŁKA", "SPÓŁKA")])
def test_stray_capitals_are_slips(typed, meant):
    assert Speller(load_polish().morphology).corrections(typed)[0] == meant


def test_spell_gives_a_line_for_each_line(cli):
    best = {"zolty": "żółty", "Żeka": "Rzeka", "HANDLÓJE": "HANDLUJE", "ksionszka": "książka", "rahunek": "rachunek"}
    best |= {"podtaek": "podatek", "faktuea": "faktura", "napewno": "na pewno", "akcy jna": "akcyjna"}
    best |= {word: word for word in ("morze", "zrobiłem", "12", "q" * 500, "qqxqqxq")}
    lines = cli("spell", "-", stdin="\r\n".join(["", *best, ""]).encode()).stdout.split("\n")
    assert [line.split("\t")[:2] for line in lines] == [[""], *map(list, best.items()), [""]]


@pytest.mark.parametrize(
    ("text", "lemma"),
    [
        ("Wybrano rade nadzorcza.", "rada nadzorcza"),
        ("To SPOLKA AKCYJNA.", "spółka akcyjna"),
        ("Nie ma prawa wlasnosci.", "prawo własności"),
        ("Zarząd spułki akcyjnej.", "spółka akcyjna"),
        ("Zarząd spółki akcyjenj.", "spółka akcyjna"),
        ("Zarząd spółki akcy jnej.", "spółka akcyjna"),
    ],
)
def test_a_corrected_hit_is_found_and_marked(terms_in, text, lemma):
    assert terms_in(text) == []
    assert terms_in(text, "--fix-spelling") == [(lemma, True)]


def test_a_hit_found_anyway_is_not_marked(terms_in):
    assert terms_in("Rada nadzorcza i spolka akcyjna.", "--fix-spelling") == [
        ("rada nadzorcza", None),
        ("spółka akcyjna", True),
    ]


def test_known_words_stand_in_a_sentence_with_polish_letters(terms_in):
    assert terms_in("Sto stop żyta.", "--fix-spelling", name="g.sr", rules=FROZEN) == []


def test_a_built_word_matches_by_its_corrected_spelling(terms_in):
    assert terms_in("sto stop zyta", "--fix-spelling", name="g.sr", rules=NESTED) == [("setka", True), ("miara", True)]


@pytest.mark.parametrize(("to", "mark"), [("table", "(corrected)"), ("csv", ",yes,"), ("html", '"spelling"')])
def test_reports_show_the_mark(cli, to, mark):
    Path("g.csv").write_text(GLOSSARY, "utf-8")
    for text, is_marked in (("spolka akcyjna", True), ("spółka akcyjna", False)):
        shown = cli("annotate", "-", "-g", "g.csv", "--fix-spelling", "--to", to, stdin=text.encode()).stdout
        assert (mark in shown) is is_marked


def test_a_corpus_keeps_its_text_and_gains_readings(annotate):
    token = "<tok><orth>{0}</orth><lex><base>{0}</base><ctag>ign</ctag></lex></tok>".format
    corpus = f'<cesAna><chunkList><chunk type="s">{token("stop")}{token("zyta")}</chunk></chunkList></cesAna>'
    written = annotate(corpus, FROZEN, "--fix-spelling", "--tagset", "nkjp")
    assert all(part in written for part in ("<orth>stop zyta<", "<orth>zyta<", "<base>zyta<", "<base>żyto<"))
    assert "żyta</orth>" not in written


@pytest.mark.parametrize(
    ("settings", "bases"),
    [
        ("", set()),
        ("ogonkifyStrategy = M", {"żyto"}),
        ("ogonkifyStrategy = A", {"żyto", "łaska"}),
        ("ogonkifyStrategy = A\nogonkifyMinLength = 5", {"łaska"}),
        ("ogonkifyStrategy = A\nogonkifyMaxLength = 4", {"żyto"}),
        ("ogonkifyStrategy = A\nogonkifyFile = o.txt", {"żyto"}),
    ],
)
def test_ogonkify(cli, settings, bases):
    files = {"c.ini": f"rules = g.sr\n{settings}", "g.sr": FROZEN, "o.txt": "# z\nz=ź|ż\n", "a.txt": "laska zytu żuk"}
    for name, content in files.items():
        Path(name).write_text(content, "utf-8")
    assert cli("annotate", "-c", "c.ini", "a.txt").status == 0
    assert {base for base in ("żyto", "łaska") if f"<base>{base}<" in Path("aSh.xml").read_text("utf-8")} == bases


def test_a_bad_substitution_is_placed(cli):
    files = {
        "c.ini": "rules=g.sr\nogonkifyStrategy=M\nogonkifyFile=o.txt",
        "g.sr": FROZEN,
        "o.txt": "a=ą\nz",
        "a.txt": "",
    }
    for name, content in files.items():
        Path(name).write_text(content, "utf-8")
    outcome = cli("annotate", "-c", "c.ini", "a.txt")
    assert outcome.status == 1
    assert "o.txt:2:1: expected letters" in outcome.stderr


@pytest.mark.parametrize(
    ("text", "in_raw_text", "in_a_corpus"),
    [
        ("Ta spółkaakcyjna trwa.", "Ta [spółkaakcyjna] trwa.", None),
        ("Mówi zradą nadzorczą.", "Mówi z[radą nadzorczą].", "Mówi [zradą nadzorczą]."),
        ("Rada nadzorczamilczy.", "[Rada nadzorcza]milczy.", "[Rada nadzorczamilczy]."),
        ("Te spółkąakcyjna trwa.", "Te spółkąakcyjna trwa.", None),
    ],
)
def test_words_that_ran_together_are_divided_for_a_term(cli, annotate, text, in_raw_text, in_a_corpus):
    corpus = cli("annotate", write("a.txt", text), "-g", write("g.csv", GLOSSARY), "--to", "xces").stdout
    fixed = cli("annotate", "a.txt", "-g", "g.csv", "--fix-spelling", "--to", "xces").stdout
    assert brackets(fixed) == [in_raw_text]
    assert brackets(annotate(corpus, GLOSSARY, "--fix-spelling")) == [in_a_corpus or in_raw_text]


def test_a_divided_token_has_exact_offsets_and_a_listed_word_stays_whole(cli):
    write("g.txt", "rada nadzorcza\nzradą\nradą gminy")
    for text, expected in (("O, zradą gminy", [(3, 8, None)]), ("O, wradzie nadzorczej", [(4, 21, True)])):
        lines = cli("annotate", "-", "-g", "g.txt", "--fix-spelling", "--to", "jsonl", stdin=text.encode()).stdout
        hits = [json.loads(line) for line in lines.splitlines()]
        assert [(hit["start"], hit["end"], hit.get("corrected")) for hit in hits] == expected
