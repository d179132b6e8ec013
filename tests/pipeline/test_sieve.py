"""The sieve gives just what a run over whole sentences gives."""

from dataclasses import astuple
from random import Random

import pytest

import spejdpy
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import build_pipeline
from spejdpy.pipeline.sources import RuleFile, read_rule_files
from tests.support.helpers import ECONOMY, ROOT, USER_DICTIONARY, write

TERMS = """spółka akcyjna|spółka|zarząd spółki akcyjnej|umowa spółki|spółka z o.o.|spółka komandytowo-akcyjna|VAT|mama
podatek VAT|środki trwałe|pompa ciepła|odpis od środków trwałych|ogłosić upadłość|zalogować się|blokczejn publiczny
runda Kennedy'ego|prawo jazdy kat. B|adres e-mail|Bielsko-Biała|zasada „znaj klienta”|art. 5|dane osobowe|www.gov.pl
zbyt|blorf"""
LISTED = TERMS.replace("\n", "|").split("|")
FILLERS = ["i", "nie", "mam", "ciepłą wodą", "od", "z", "akcyjnej", "drogie", "zrobiłbym", "5", "-", "\x1a", "²"]
JOINTS = [*[" "] * 12, "", ", ", ". ", ") ", " (", "\n", "-\n", "-", "\xad", "\xa0", "\n\n", "; ", "” ", "/"]
GRAMMARS = {
    "contexts": """
        Rule "a" Left: [orth~"od"]; Match: [base~"środek"] [base~"trwały"]?; Eval: word(subst:pl:gen:m3, "a");
        Rule "b" Match: [base~"a"] ns? [orth~"i|,"]+ [base~"spółka"]; Right: [pos~adj]; Eval: word(subst:sg:nom:f, "b");
        Rule "c" Match: [orth~"zarząd"]; Right: se; Eval: word(subst:sg:nom:m3, "c");""",
    "added bases": """Rule "a" Match: [orth~"mam"]; Eval: add(subst:sg:nom:f, "x", 1);
        Rule "b" Match: [base~"x"] [orth~"i"]* [base~"spółka|x"]; Eval: word(subst:sg:nom:f, "x");
        Rule "c" Match: [orth~"5"] ns [orth~"-|/"]; Eval: word(subst:sg:nom:f, "y");
        Rule "d" Match: [orth~"5-|5/"] [base~"x|spółka"]; Eval: word(subst:sg:nom:f, 0.orth);""",
}


@pytest.fixture(scope="module")
def texts():
    chance = Random(18)
    phrases = [form.text for term in LISTED for form in chance.choices(spejdpy.inflect(term), k=5)]
    pieces = [*phrases, *FILLERS * 5, *(word for phrase in phrases[::3] for word in phrase.split())]
    capitals = [*[str] * 8, str.upper, str.capitalize]
    return [
        "".join(
            chance.choice(capitals)(chance.choice(pieces)) + chance.choice(JOINTS) for _ in range(chance.randint(1, 9))
        )
        for _ in range(1500)
    ]


def assert_same_as_whole_sentences(pipeline, texts, least):
    total = 0
    for text in texts:
        expected = [astuple(term) for passage in pipeline.annotate_text(text).passages() for term in passage.terms]
        assert list(map(astuple, pipeline.find(text))) == expected, ascii(text)
        total += len(expected)
    assert total >= least
    assert any(isinstance(found, list) and found for found in pipeline._sieve._windows.values())


pytestmark = pytest.mark.filterwarnings("ignore")


@pytest.mark.parametrize("options", [{}, {"keep_homographs": True, "swap": True}, {"tagset": "nkjp"}])
def test_a_glossary(texts, options):
    pipeline = build_pipeline([RuleFile("g.txt", "\n".join(LISTED).encode())], Options.of(verbatim=True, **options))
    assert_same_as_whole_sentences(pipeline, texts, 2000)
    assert pipeline._sieve._widened


def test_a_user_dictionary(texts, tmp_path):
    texts = [f"{text}Blokczejnem publicznym.{text}" for text in texts[:100]]
    options = Options.of(dictionary=write(tmp_path / "words.tsv", USER_DICTIONARY))
    assert_same_as_whole_sentences(build_pipeline([RuleFile("g.txt", b"blokczejn publiczny")], options), texts, 20)


@pytest.mark.parametrize("name", GRAMMARS)
def test_a_grammar_written_by_hand(texts, name):
    texts = [*texts, *(f"5- {text}" for text in texts[:300]), *(f"mam i {text}" for text in texts[:300])]
    assert_same_as_whole_sentences(build_pipeline([RuleFile("g.sr", GRAMMARS[name].encode())], Options()), texts, 20)


def test_an_annotated_lexicon():
    text = (ROOT / "corpora" / "sample.txt").read_text("utf-8")
    assert_same_as_whole_sentences(build_pipeline(read_rule_files([ECONOMY]), Options()), [text], 20)


@pytest.mark.parametrize("options", [{"flexible": True}, {"trace": True}, {"preprocess": True}, {"fix_spelling": True}])
def test_what_it_cannot_bound_takes_the_full_road(options):
    assert build_pipeline([RuleFile("g.txt", b"kara umowna")], Options(**options))._sieve is None
