"""The Python interface."""

import argparse
import inspect
import json
import multiprocessing
import pickle
from dataclasses import asdict
from itertools import count, islice

import pytest

import spejdpy
from spejdpy.cli import annotate
from spejdpy.pipeline.options import USER_OPTIONS
from tests.support.helpers import ROOT, USER_DICTIONARY, write

TERMS = "termin;skrót\nspółka akcyjna;SA\njakość produktu;\nblokczejn publiczny;\nzarząd;\n"
TEXT = (
    "Zarząd akcyjnej spółki bada jakość produktów SA. Pisz na spółka akcyjna.pl. "
    "Spolka akcyjna placi. Płacą blok czejnem publicznym w blokczejnum publicznym."
)
NOT_SHAPING_RESULTS = {
    "help",
    "inputs",
    "input_format",
    "output",
    "to",
    "config",
    "grammar",
    "jobs",
    "scheduler",
    "resume",
}


def texts(terms):
    return [term.text for term in terms]


def test_load_has_every_option_of_annotate_that_shapes_results():
    parser = argparse.ArgumentParser()
    annotate.configure(parser)
    flags = set(vars(parser.parse_args(["text.txt"]))) - NOT_SHAPING_RESULTS
    assert flags == set(USER_OPTIONS) == set(inspect.signature(spejdpy.load).parameters) - {"paths"}


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize(
    ("flags", "keywords"),
    [
        ("--min-words 2", {"min_words": 2}),
        ("--no-variants", {"variants": False}),
        ("--swap", {"swap": True}),
        ("--free-number", {"free_number": True}),
        ("--column 2", {"column": 2}),
        ("--tagset ipipan --fix-spelling", {"tagset": "ipipan", "fix_spelling": True}),
        ("--dictionary words.tsv", {"dictionary": "words.tsv"}),
        ("--preprocess", {"preprocess": True}),
        ("--preprocess --skip-step urls --swap", {"preprocess": True, "skip_step": ["urls"], "swap": True}),
        ("--trace", {"trace": True}),
    ],
)
def test_an_option_gives_what_its_flag_gives_and_changes_the_result(cli, flags, keywords):
    write("terms.csv", TERMS)
    write("words.tsv", USER_DICTIONARY + "blokczejn\tblokczejnum\tsubst:sg:loc:m3\n")
    printed = cli("annotate", write("text.txt", TEXT), "-g", "terms.csv", "--to", "jsonl", *flags.split()).stdout
    records = [json.loads(line) for line in printed.splitlines()]
    terms = spejdpy.load("terms.csv", **keywords).find(TEXT)
    assert terms != spejdpy.load("terms.csv").find(TEXT)
    for record, term in zip(records, terms, strict=True):
        del record["doc"]
        assert record.items() <= json.loads(json.dumps(asdict(term))).items()


def test_group_lemmas():
    grammar = spejdpy.load(ROOT / "rules" / "noun-phrases.sr", group_lemmas=True)
    assert grammar.find("Głosowano nad nowym statutem.")[0].lemma == "nowy statut"


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"min_words": 0}, "1 or more"),
        ({"skip_step": "dates"}, "needs --preprocess"),
        ({"preprocess": True, "skip_step": "daty"}, 'no step "daty"'),
        ({"encoding": "klingon"}, "unknown encoding"),
    ],
)
def test_a_wrong_option_fails_at_once(keywords, message):
    with pytest.raises(ValueError, match=message):
        spejdpy.load(**keywords)


def test_terms_in_memory_are_never_taken_for_a_header_a_comment_or_a_table():
    grammar = spejdpy.Grammar.from_terms(["termin", "#1 na rynku", "kara umowna"])
    assert texts(grammar.find("Po terminie #1 na rynku płaci karę umowną.")) == [
        "terminie",
        "#1 na rynku",
        "karę umowną",
    ]


@pytest.mark.parametrize(
    ("rows", "options", "columns"),
    [
        ([{"foo": "contractual penalty", "bar": "kara umowna"}], {}, {"foo": "contractual penalty"}),
        ([{"a": "kara umowna", "b": "grzywna"}], {"column": "a"}, {"b": "grzywna"}),
        ([{"term": "kara umowna", "id": 7, "note": None, "score": float("nan")}], {}, {"id": "7"}),
        ([("contractual penalty", "kara umowna")], {}, {"column 1": "contractual penalty"}),
    ],
)
def test_rows_in_memory_keep_their_columns(rows, options, columns):
    [term] = spejdpy.Grammar.from_terms(iter(rows), **options).find("Płaci karę umowną.")
    assert (term.lemma, term.columns) == ("kara umowna", columns)


def test_a_bad_term_in_memory_is_reported_by_its_number():
    with pytest.warns(UserWarning, match="<terms>:2: the row has no Polish term") as caught:
        spejdpy.Grammar.from_terms(["kara umowna", "--"])
    assert caught[0].filename == __file__
    with pytest.raises(spejdpy.SpejdError, match="no entry could be used"):
        spejdpy.Grammar.from_terms([])


@pytest.mark.parametrize(("terms", "options"), [("kara umowna", {}), ([7], {}), (["kara umowna"], {"portable": True})])
def test_from_terms_refuses_a_wrong_type_or_keyword(terms, options):
    with pytest.raises(TypeError):
        spejdpy.Grammar.from_terms(terms, **options)


def test_find_all_is_lazy():
    endless = (f"{number} kary umowne" for number in count(9))
    results = spejdpy.Grammar.from_terms(["kara umowna"]).find_all(endless)
    assert [[term.start for term in terms] for terms in islice(results, 2)] == [[2], [3]]


def test_inflect(tmp_path):
    forms = spejdpy.inflect("kara umowna")
    assert len(forms) == 14
    assert [form.text for form in forms if form.tag == "subst:pl:inst:f"] == ["karami umownymi"]
    assert "umowną karę" in [form.text for form in spejdpy.inflect("kara umowna", swap=True)]
    with pytest.warns(UserWarning, match="by analogy"):
        spejdpy.inflect("blokczejn")
    dictionary = write(tmp_path / "words.tsv", USER_DICTIONARY)
    assert {form.text for form in spejdpy.inflect("blokczejn", dictionary=dictionary)} == {
        "blokczejn",
        "blokczejna",
        "blokczejnem",
    }
    with pytest.raises(spejdpy.SpejdError):
        spejdpy.inflect(" ")


def test_a_grammar_pickles_before_and_after_use_without_its_files(tmp_path):
    files = write(tmp_path / "terms.csv", TERMS), write(tmp_path / "words.tsv", USER_DICTIONARY)
    grammar = spejdpy.load(files[0], dictionary=files[1], preprocess=True, fix_spelling=True)
    for file in files:
        file.unlink()
    unused = pickle.dumps(grammar)
    terms = grammar.find(TEXT)
    assert "blok czejnem publicznym" in texts(terms)
    assert pickle.loads(unused).find(TEXT) == pickle.loads(pickle.dumps(grammar)).find(TEXT) == terms


@pytest.mark.parametrize(
    "method", [name for name in ("fork", "spawn") if name in multiprocessing.get_all_start_methods()]
)
def test_a_pool_maps_find(method):
    grammar = spejdpy.Grammar.from_terms(["kara umowna"])
    given = ["Płaci karę umowną.", "Nic.", "Bez kar umownych."]
    expected = list(grammar.find_all(given))
    with multiprocessing.get_context(method).Pool(2) as pool:
        assert pool.map_async(grammar.find, given).get(timeout=120) == expected
    assert list(map(texts, expected)) == [["karę umowną"], [], ["kar umownych"]]
