"""The pre-processing chain, on raw text and on corpora."""

import json
from functools import cache
from pathlib import Path

import pytest

from spejdpy.core.joining import spelling
from spejdpy.core.model import SyntacticWord, walk
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import build_pipeline
from spejdpy.polish.data import FOLDER
from spejdpy.steps.preprocessing import STEPS
from spejdpy.tags.tagset_file import BUILT_IN

# A step, the type that it gives, a text with the word in brackets, and a like text without one.
PAIRS = [
    ("emails", "_EMAIL", "Pisz na [biuro.a@example.com].", "Pisz na biuro@example."),
    ("urls", "_URL", "Podaje [example.info].", "Podaje example.inne."),
    ("urls", "_URL", "Zob. ([https://example.com/a?b=1]).", "Zob. rynek.Potem pl."),
    ("broken-words", "_JOINED", "Samorząd [teryto rialny].", "Samorząd na prawdę."),
    ("broken-words", "_JOINED", "Osoby [pra-wne].", "Osoby pra-xne."),
    ("abbreviations", "_ABBREVIATION", "Nr 5, [poz].17", "Nr 5, pozq.17"),
    ("dates", "_DATE", "Było to [10.5.90 r.] rano.", "Symbol 10.5.90 rano."),
    ("dates", "_DATE", "Od [2004-03-12].", "Od 2004-13-12."),
    ("dates", "_DATE", "Od [3 maja].", "Od 3 Maja."),
    ("times", "_TIME", "O godz. [8.15].", "O wartości 8.15."),
    ("telephones", "_PHONE", "Dzwoń: [+48 000 000 000].", "Kwota: 48 000 000 000."),
    ("addresses", "_ADDRESS", "Przy [ul. Przykładowej 5/7].", "Przy ul. Przykładowej."),
    ("dates", "_DATE", "Było to w [maju 2020 roku].", "Było to w maju 20 razy."),
    ("dates", "_DATE", "Wraca [trzeciego maja].", "Wraca trzeciego dnia."),
    ("dates", "_DATE", "Od [3-go maja br.] rano.", "Od 3-go dnia."),
    ("times", "_TIME", "Wstał o godz. [6] rano.", "Spał kilka godz. 6 razy."),
    ("times", "_TIME", "Czynne od [8.00 do 14.30].", "Ceny od 8.00 do 14.30 zł."),
    ("times", "_TIME", "Wstał o [7.15] rano.", "Zdrożał o 7.15 zł."),
    ("telephones", "_PHONE", "Biuro: [601 000 001].", "Sprzedano 601 000 001 akcji."),
    ("telephones", "_PHONE", "Infolinia [800 000 001] działa.", "Kwota 800 000 001 zł."),
    ("telephones", "_PHONE", "Dzwoń na [22 000 00 01].", "Konto 61 22 000 00 01 23."),
    ("addresses", "_ADDRESS", "Mieszka na [ulicy Długiej 5].", "Stało na ulicy Długiej 5 osób."),
    ("addresses", "_ADDRESS", "Przy [ul. gen. Andersa 5].", "Przy gen. Andersie 5."),
    ("numbers", "_NUMBER", "Odwołano [11 063] loty.", "Odwołano A1 lotów."),
    ("prefixes", "_PREFIXED", "Trzeba ich [relokować].", "Trzeba ich qelokować."),
    ("prefixes", "_PREFIXED", "[Subkontraktor] upadł.", "Upadł Subkontraktor."),
    ("smileys", "_SMILEY", "Dobrze [;)]", "Dobrze (tak;)"),
    ("list-markers", "_LIST", "[f)] odsetki", "(art. f) odsetki"),
    ("numerical-prefixes", "_NUMPREFIX", "Ma [20letni] staż.", "Pkt 20otrzymuje brzmienie."),
    ("numerical-prefixes", "_NUMBER", "Dla [5-ciu] osób.", "Dla 5-6 osób."),
    ("numbers", "_NUMBER", "Płaci [1 355,50] zł.", "Płaci A1 zł."),
    ("numbers", "_CODE", "Kod [ex 1507].", "Kod ex aequo."),
    ("numbers", "_CODE", "Kod [12.34.56-78 ex].", "Kod 12 ex aequo."),
    ("numbers", "_UNIT", "Wrze w [100oC].", "Wrze w 100oX."),
    ("run-together", "_SPLIT", "On [niepłaci] podatku.", "On niepłacx podatku."),
    ("run-together", "_SPLIT", "Pkt [5stosuje] się.", "Pkt 5 stosuje się."),
    ("abbreviations", "_ABBREVIATION", "Nr 5, [poz] 17", "Nr 5, poz tabeli"),
    ("prefixes", "_PREFIXED", "Płyty [korkopodobne].", "Płyty kqrkopodobne."),
    ("quotes", "_QUOTE", "Napisał [,,]tak.", "Napisał, tak."),
    ("prefixes", "_PREFIXED", "Oleje [reestryfikowane].", "Oleje reelaidynizowane."),
    ("compounds", "_COMPOUND", "To [po prostu] błąd.", "To po prostej."),
    ("number-words", "_NUMBER", "Ma [sto dwadzieścia pięć] lat.", "Ma kilka lat."),
    ("names", "_NAME", "Gmina [Jungholz].", "Gmina Warszawa."),
]


@cache
def pipeline(tagset, *skipped):
    return build_pipeline([], Options.of(tagset=tagset, preprocess=True, skip_step=skipped))


def built(text, step, word_type, tagset="morfeusz2", skipped=()):
    """The spelling of each word of this type that the step builds."""
    sentences = pipeline(tagset, *skipped).annotate_text(text).sentences()
    entities = walk(entity for sentence in sentences for entity in sentence.items)
    words = (word for word in entities if isinstance(word, SyntacticWord) and word.label.rule.startswith(step + ":"))
    return [spelling(word.children) for word in words if word_type in dict(word.form.live_readings())]


def corpus(*tokens):
    """Each token is its orth and tag, and a + is `ns`."""
    cell = '<tok><orth>{0}</orth><lex disamb="1"><base>{0}</base><ctag>{1}</ctag></lex></tok>\n'
    body = "".join("<ns/>\n" if token == "+" else cell.format(*token.split()) for token in tokens)
    return f'<cesAna><chunkList><!-- kept --><chunk type="s" id="x">\n{body}</chunk></chunkList></cesAna>\n'


@pytest.mark.parametrize(("step", "word_type", "marked", "other"), PAIRS)
def test_a_step_takes_only_what_it_is_for_and_can_be_turned_off(step, word_type, marked, other):
    text, word = marked.replace("[", "").replace("]", ""), marked.partition("[")[2].partition("]")[0]
    for tagset in BUILT_IN:
        assert built(text, step, word_type, tagset) == [word]
    assert built(other, step, word_type) == []
    assert built(text, step, word_type, skipped=(step,)) == []


def test_every_step_has_a_pair():
    assert {step for step, *_ in PAIRS} == set(STEPS)


def test_the_cells_of_a_table_are_not_one_number():
    assert built("Stawki 1 355 386 rocznie", "numbers", "_NUMBER") == ["1", "355", "386"]


@pytest.mark.parametrize("path", sorted((FOLDER / "preprocessing").glob("*.sr")), ids=lambda path: path.stem)
def test_the_examples_in_the_rules_hold(cli, path):
    assert path.stem in STEPS
    assert cli("lint", path).status == 0


@pytest.mark.parametrize("tokens", [["a@example.com ign"], ["a conj", "+", "@ interp", "+", "example.com ign"]])
def test_a_corpus_may_split_its_tokens_in_any_way_and_keeps_them(cli, tokens):
    Path("in.xml").write_text(given := corpus("adres subst:sg:nom:m3", *tokens))
    assert cli("preprocess", "in.xml", "-o", "out.xml").status == 0
    lines = iter((written := Path("out.xml").read_text()).splitlines())
    assert "<base>_EMAIL</base>" in written
    assert all(any(line in written_line for written_line in lines) for line in given.splitlines())


def test_only_what_is_recognised_changes_and_only_once(cli):
    given = corpus("”aby ign", "Jungholz ign", "5 ign", "trzy num:pl:nom:m3:congr")
    once = cli("preprocess", "-", "-o", "-", stdin=given.encode()).stdout
    assert "<base>aby</base>" in once
    assert cli("preprocess", "-", "-o", "-", stdin=once.encode()).stdout == once
    skipped = (f"--skip-step={step}" for step in ("quotes", "names", "numbers", "number-words"))
    assert cli("preprocess", "-", "-o", "-", *skipped, stdin=given.encode()).stdout == given


def test_a_lexicon_keeps_its_terms_and_gains_broken_ones(cli):
    Path("terms.txt").write_text("Nord Stream 2\nplac 3 Maja\nsamorząd terytorialny\n")
    Path("in.txt").write_text("O Nord Stream 2 mówił 5 maja na placu 3 Maja radny samorządu teryto rialnego.")

    def lemmas(*options):
        lines = cli("annotate", "in.txt", "-g", "terms.txt", "--to", "jsonl", *options).stdout.splitlines()
        return [json.loads(line)["lemma"] for line in lines]

    assert lemmas() == ["Nord Stream 2", "plac 3 Maja"]
    assert lemmas("--preprocess") == ["Nord Stream 2", "plac 3 Maja", "samorząd terytorialny"]


def test_a_rule_matches_a_type(cli):
    Path("my.sr").write_text('Rule "due" Match: [orth~do] [base~"_DATE"]; Eval: word(qub, "deadline");')
    arguments = "annotate", "-", "-g", "my.sr", "--to", "jsonl"
    assert "do 30.04.2004" in cli(*arguments, "--preprocess", stdin=b"Termin do 30.04.2004.").stdout
    assert cli(*arguments, stdin=b"Termin do 30.04.2004.").stdout == ""


@pytest.mark.parametrize("tagset", ["morfeusz2", "nkjp"])
def test_the_report_keeps_figures_and_capitals_apart(cli, tagset):
    text = b"Jungholz ma 12 beczek cidr, art. 5a"
    report = json.loads(cli("preprocess", "-", "--json", "--tagset", tagset, stdin=text).stdout)
    counts = [report[key] for key in ("figures", "unknown", "accounted", "capitalised", "commonest_remaining")]
    assert counts == [1, 3, 2, 1, {"cidr": 1}]
    assert "66.7%" in cli("preprocess", "-", stdin=text).stdout


def test_bad_calls_are_refused(cli):
    Path("in.txt").write_text("Tekst.")
    Path("tiny.cfg").write_text("[ATTR]\n[POS]\nign =\n")
    assert cli("preprocess", "in.txt", "--skip-step", "date").status == 2
    assert cli("preprocess", "in.txt", "-o", "in.txt").status == 2
    assert "needs the tag xxx" in cli("preprocess", "in.txt", "--tagset", "tiny.cfg").stderr


def test_an_adjectives_stem_is_a_prefix_before_a_hyphen_too(cli):
    written = cli("preprocess", "-", "-o", "-", stdin=corpus("techniczno-budowlanego ign").encode()).stdout
    assert "<base>techniczno-budowlany</base>" in written
