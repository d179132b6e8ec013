"""The one analysis of phrases, through matching, `inflect` and `lemmatise`."""

import json
import random
import re

import pytest

import spejdpy
from spejdpy.polish.loading import load_polish
from spejdpy.polish.phrases.analysis.parser import analyse_base_form, analyse_phrase
from tests.support.helpers import CASES, corpus_of, terms, unbracketed, write

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

FOLDER = CASES / "phrases"
KINDS = [json.loads(line) for line in (FOLDER / "kinds.jsonl").read_text("utf-8").splitlines()]
BLOCKS = [block.splitlines() for block in (FOLDER / "found.txt").read_text("utf-8").split("\n\n") if block[0] != "#"]
BASE_FORMS = [line.split("\t") for line in (FOLDER / "base-forms.tsv").read_text("utf-8").splitlines()]


def bracketed(grammar, text):
    found = grammar.find(text)
    marks = sorted([(term.end, "]") for term in found] + [(term.start, "[") for term in found], reverse=True)
    for position, mark in marks:
        text = text[:position] + mark + text[position:]
    return text


def lemmas(outcome):
    assert outcome.status == 0, outcome.stderr
    return [json.loads(line)["lemma"] for line in outcome.stdout.splitlines()]


@pytest.mark.parametrize("case", KINDS, ids=[case["why"] for case in KINDS])
def test_one_example_of_each_kind(case):
    if "phrase" in case:
        assert spejdpy.lemmatise(case["phrase"]) == case["expect"]
    elif "entry" in case:
        forms = {form.text for form in spejdpy.inflect(case["entry"])}
        assert forms & {*case["expect"], *case["never"]} == set(case["expect"])
    else:
        found = spejdpy.Grammar.from_terms(case["glossary"]).find(case["text"])
        assert [[term.text, term.lemma] for term in found if not term.depth] == case["expect"]


@pytest.mark.parametrize("block", BLOCKS, ids=[block[0] for block in BLOCKS])
def test_what_is_found(block):
    glossary, *texts = block
    grammar = spejdpy.Grammar.from_terms(glossary.split(" | "))
    assert [bracketed(grammar, unbracketed(text)) for text in texts] == texts


@pytest.mark.parametrize(("phrase", "base_form"), BASE_FORMS)
def test_base_forms(phrase, base_form):
    assert spejdpy.lemmatise(phrase) == base_form


def test_the_head_gives_the_tag():
    [term] = spejdpy.Grammar.from_terms(["prawo własności"]).find("z prawem własności")
    assert term.tags == ("subst:sg:inst:n:ncol",)


def test_a_term_listed_in_the_singular_is_nested_in_one_of_either_number(cli):
    program = "Program(subst:{0}:$c:m3) Operacyjny(adj:{0}:$c:m3:pos)\t{1}Program Operacyjny(subst:{0}:$c:m3)\n"
    write("g.dic", program.format("sg", "") + "Regionalny(adj:$n:$c:m3:pos) " + program.format("$n", "Regionalny "))
    text = "w [regionalnym [programie operacyjnym]] i w [regionalnych programach operacyjnych]"
    assert bracketed(spejdpy.load("g.dic"), unbracketed(text)) == text


@pytest.mark.parametrize("entries", [["ogłoszenie upadłości", "ogłosić upadłość"], ["ogłoszenie", "ogłosić"]])
def test_a_noun_wins_over_a_gerund(entries):
    for order in (entries, entries[::-1]):
        found = spejdpy.Grammar.from_terms(order).find("o ogłoszeniu upadłości, gdy ogłosi upadłość")
        assert [term.lemma for term in found] == entries


@pytest.mark.parametrize(
    ("entry", "expected", "never"),
    [
        ("ogłosić wyrok", {"ogłosiłabym wyrok", "ogłoszeniu wyroku", "ogłoś wyroki"}, {"ogłoszony wyrok"}),
        ("bać się", {"boję się", "bałeś się", "bojący się"}, {"bałoś się"}),
        ("móc", {"mogłem", "mógłby"}, {"mogł"}),
        ("wprowadzić w błąd", {"wprowadzony w błąd"}, set()),
        ("kopiować i wklejać", {"kopiuje i wkleja"}, {"kopiuje i wklejać"}),
        (
            "siedem grzechów głównych",
            {"siedmiu grzechom głównym"},
            {"siedem grzechy główne", "siedm grzechów głównych"},
        ),
        ("dwaj świadkowie", {"dwóch świadków", "dwoma świadkami"}, {"dwóch świadkowie", "dwaj świadków"}),
        ("mBank", {"mBanku"}, {"MBanku"}),
    ],
)
def test_forms(entry, expected, never):
    assert {form.text for form in spejdpy.inflect(entry)} & (expected | never) == expected


def test_a_verbs_tag_has_its_person():
    assert ("zapiszemy", "fin:pl:pri:perf") in [(form.text, form.tag) for form in spejdpy.inflect("zapisać")]


@pytest.mark.parametrize(
    ("line", "warning"),
    [
        ("spółki akcyjnej", '"akcyjnej" in "spółki akcyjnej" neither agrees'),
        ("pompa ciepła", 'can also be read so as to give "pompy ciepłej"'),
        (
            "szkoła(subst:$n:$c:f) publiczna\tszkoła publiczna(subst:$n:$c:f)",
            "should agree, but stays",
        ),
        ("szkoła publiczna", ""),
        ("wartość netto", ""),
    ],
)
def test_inflect_warns_of_forms_that_may_be_wrong(cli, line, warning):
    messages = cli("inflect", write("g.txt", line)).stderr
    assert warning in messages and bool(messages) == bool(warning)


def test_a_modifier_takes_its_nouns_gender_whatever_the_pattern_says(cli):
    write("g.dic", "biegły(adj:$n:$c:m3:pos) rewident(subst:$n:$c:m1)\tbiegły rewident(subst:$n:$c:m1)")
    forms = set(re.findall(r"^[^\t]+", cli("inflect", "g.dic").stdout, re.MULTILINE))
    assert forms & {"biegli rewidenci", "biegłe rewidenci", "biegły rewidenta"} == {"biegli rewidenci"}


VERBS = ["ogłosić upadłość", "zalogować się", "dać zielone światło", "zapisać", "wejść w życie", "pięć sił"]
WITH_VERBS = (
    "Nie ogłosił upadłości, zalogował się, nie dał zielonego światła, zapisze, weszła w życie z pięcioma siłami."
)


@pytest.mark.parametrize("to", ["dic", "multiflex", "lmf", "tbx", "csv"])
def test_every_lexicon_format_keeps_verbs_and_numerals(cli, to):
    converted = cli("convert", write("g.txt", "\n".join(VERBS)), "--to", to, "-o", "converted")
    assert (converted.status, "read back differently" in converted.stderr) == (0, False)
    assert lemmas(cli("annotate", write("a.txt", WITH_VERBS), "-g", "converted", "--to", "jsonl")) == VERBS


@pytest.mark.parametrize("tagset", ["morfeusz2", "nkjp", "ipipan"])
def test_a_printed_grammar_gives_the_same_terms(cli, tagset):
    write("g.txt", "\n".join([*VERBS, "mama", "prawo jazdy kat. B", "commitować"]))
    write("a.txt", WITH_VERBS + " Mam prawo jazdy kat. B od mamy. Commitowałbym.")
    assert cli("compile", "g.txt").status == 0
    found = lemmas(cli("annotate", "a.txt", "-g", "rules.sr", "--to", "jsonl", "--tagset", tagset))
    assert found == [*VERBS, "prawo jazdy kat. B", "mama", "commitować"]


def test_homographs_are_dropped_only_from_raw_text_and_only_for_lexicons(cli):
    write("g.txt", "mama"), write("a.txt", "Mam czas"), write("a.xml", corpus_of("Mam czas"))
    write("g.sr", 'Rule "r" Match: [base~"mama"]; Eval: word(1, , "mama");')
    assert lemmas(cli("annotate", "a.txt", "-g", "g.txt", "--to", "jsonl")) == []
    assert lemmas(cli("annotate", "a.txt", "-g", "g.txt", "--to", "jsonl", "--keep-homographs")) == ["mama"]
    assert lemmas(cli("annotate", "a.txt", "-g", "g.txt", "-g", "g.sr", "--to", "jsonl")) == ["mama"]
    assert terms(cli("annotate", "a.xml", "-g", "g.txt").stdout) == ["mama"]


def test_a_dropped_hit_is_explained_and_leaves_the_word_to_another_entry(cli):
    write("g.txt", "mama\nmieć")
    assert lemmas(cli("annotate", write("a.txt", "Mam czas"), "-g", "g.txt", "--to", "jsonl")) == ["mieć"]
    explained = cli("explain", "Mam czas", "-g", "g.txt", "--term", "mama").stdout.partition("Term ")[2]
    assert '"Mam" is not taken for "mama", being likelier mieć fin:sg:pri:imperf' in explained


def test_any_words_get_whole_analyses_and_forms():
    words = "prawo i w nie się 5 pięć . - „ ” ( nr Jan Xyzowi ZUS dobrego ustawy zapisać im. e 2 , Al de zbyt"
    chance, analysed = random.Random(1), 0
    for _ in range(150):
        phrase = " ".join(chance.choices(words.split(), k=chance.randint(1, 7)))
        tokens = load_polish().words().split(phrase)
        for analysis in analyse_base_form(tokens) + analyse_phrase(tokens):
            assert len(analysis.words) == len(tokens) and analysis.head.sense
            analysed += 1
        assert spejdpy.lemmatise(phrase)
    assert analysed > 500


def test_an_unused_verb_is_reported_at_its_own_line(cli):
    write("g.txt", "kara umowna\nogłosić upadłość")
    assert cli("compile", "g.txt").status == 0
    page = cli("annotate", write("a.txt", "kara umowna"), "-g", "rules.sr", "--to", "html").stdout
    assert "g.txt:2" in page.partition('id="unused"')[2]


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_a_guess_with_no_paradigm_gives_way_to_another_analysis():
    assert spejdpy.inflect("Zławieś Wielka")[0].text == "Zławieś Wielka"
