"""A program written against the release: every public name, argument and field, and the spaCy settings."""

import dataclasses
import re
from pathlib import Path

import pytest

import spejdpy
from spejdpy import Grammar, SpejdError, Term, lemmatise, lmf, load

pytestmark = pytest.mark.usefixtures("released_files")
TEXT = "Pada. Nie zapłacił kary umownej."
TERM_FIELDS = {
    "start": 19,
    "end": 31,
    "text": "kary umownej",
    "lemma": "kara umowna",
    "tags": ("subst:sg:gen:f",),
    "depth": 0,
    "rule": "syntok kara umowna",
    "sentence": 1,
    "variant": "",
    "columns": {"English": "contractual penalty", "warianty": "kara kontraktowa"},
    "group": "",
    "trace": None,
    "corrected": False,
}
OTHER = (("note", "kept"),)
# The fields of each LMF class, in the order in which they can be given by position.
LMF_FIELDS = {
    "Argument": {"function": "subj", "realization": "NP", "position": 0, "optional": True, "other": OTHER, "id": "a"},
    "Frame": {"id": "f", "arguments": (), "label": "transitive", "other": OTHER},
    "Behaviour": {"frames": ("f",), "frequency": 0.3, "other": OTHER, "id": "b"},
    "Classes": {"scores": {"event": 0.95}, "verdicts": {"human": "no"}, "other": OTHER, "id": "s"},
    "Word": {"lemma": "burza", "pos": "noun", "senses": (), "behaviours": (), "other": OTHER, "id": "w"},
    "Lexicon": {"words": [], "frames": [], "metadata": {"description": ["Storms"]}},
}


@pytest.fixture
def legacy_glossary():
    """A glossary whose column and encoding must be named."""
    Path("legacy.csv").write_text("stare;nowe\nspółka jawna;spółka akcyjna\n", "cp852")
    return "legacy.csv"


def assert_takes_and_keeps(dataclass, fields):
    by_name = dataclass(**fields)
    assert by_name == dataclass(*fields.values())
    assert {name: getattr(by_name, name) for name in fields} == fields


def test_the_public_names():
    assert {"Grammar", "SpejdError", "Term", "__version__", "lemmatise", "lmf", "load"} <= set(spejdpy.__all__)
    assert {*LMF_FIELDS, "read", "write"} <= set(lmf.__all__)
    assert re.match(r"\d+\.\d+", spejdpy.__version__)


def test_load_and_find():
    grammar = load("sources/terms.dic", Path("sources/glossary.csv"))
    assert isinstance(grammar, Grammar)
    assert grammar.find(TEXT) == grammar.find(text=TEXT) == [Term(**TERM_FIELDS)]
    assert [term.lemma for term in load().find("radzie nadzorczej")] == ["rada nadzorcza"]
    with pytest.raises(TypeError):
        grammar.find(b"bytes")


def test_the_keywords_of_load(legacy_glossary):
    grammar = load(legacy_glossary, tagset="nkjp", column="nowe", encoding="cp852")
    assert [term.lemma for term in grammar.find("spółki jawnej i spółki akcyjnej")] == ["spółka akcyjna"]
    assert load("sources/glossary.csv", tagset=None, column=None, encoding=None).find(TEXT)


def test_a_term():
    assert_takes_and_keeps(Term, TERM_FIELDS)
    assert len({Term(**TERM_FIELDS), Term(**TERM_FIELDS)}) == 1
    assert dataclasses.asdict(Term(0, 2, "SA", "spółka akcyjna"))["tags"] == ()


def test_a_bad_file_raises_and_a_bad_entry_warns():
    Path("bad.sr").write_text('Rule "r"\nMatch: [pos~subst;\nEval: word(1, , base);\n', "utf-8")
    with pytest.raises(SpejdError, match=r"bad\.sr:2:") as raised:
        load("bad.sr")
    error = raised.value
    assert (error.file, error.line, error.column) == ("bad.sr", 2, 18)
    [problem] = error.problems
    assert (problem.file, problem.line, problem.column, problem.excerpt) == ("bad.sr", 2, 18, "Match: [pos~subst;")
    assert problem.message and isinstance(problem.hint, str)
    assert SpejdError(problem).line == 2

    Path("bad.dic").write_text(Path("sources/terms.dic").read_text("utf-8") + "kara(subst\tkara(\n", "utf-8")
    with pytest.warns(UserWarning, match=r"bad\.dic:4"):
        load("bad.dic")


def test_lemmatise():
    phrase, lemmas, tags = "radzie nadzorczej", "rada nadzorczy", "subst:sg:loc:f adj:sg:loc:f:pos"
    assert lemmatise(phrase) == lemmatise(phrase, None, None) == "rada nadzorcza"
    assert lemmatise(phrase, lemmas, tags) == "rada nadzorcza"
    assert lemmatise(phrase=phrase, lemmas=lemmas.split(), tags=tags.split()) == "rada nadzorcza"
    with pytest.raises(SpejdError):
        lemmatise(phrase, "rada", tags)


@pytest.mark.parametrize("name", LMF_FIELDS)
def test_an_lmf_class(name):
    assert_takes_and_keeps(getattr(lmf, name), LMF_FIELDS[name])


def test_the_defaults_of_lmf_classes():
    assert lmf.Argument() == lmf.Argument("", "", None, None, (), "")
    assert lmf.Frame("f") == lmf.Frame("f", (), "", ())
    assert lmf.Behaviour(("f",)) == lmf.Behaviour(("f",), None, (), "")
    assert lmf.Classes() == lmf.Classes({}, {}, (), "")
    assert lmf.Word("burza") == lmf.Word("burza", "", (), (), (), "")
    assert lmf.Lexicon() == lmf.Lexicon([], [], {})


def test_lmf_is_written_read_and_filtered():
    frame = lmf.Frame("f", (lmf.Argument(**LMF_FIELDS["Argument"]),), "transitive", OTHER)
    sense = lmf.Classes(**LMF_FIELDS["Classes"])
    word = lmf.Word("burza", "noun", (sense,), (lmf.Behaviour(**LMF_FIELDS["Behaviour"]),), OTHER, "w")
    lexicon = lmf.Lexicon([word], [frame])

    lmf.write(lexicon, "plain.xml")
    lmf.write(lexicon=lexicon, path=Path("described.xml"), metadata="sources/metadata.toml")
    assert (lmf.read("plain.xml").words, lmf.read("plain.xml").frames) == ([word], [frame])
    assert lmf.read(path=Path("described.xml")).metadata["domain"] == ["law", "finance"]

    assert sense.filtered(threshold=0.5).verdicts == {"human": "no", "event": "yes"}
    assert lexicon.filtered(threshold=1).words[0].senses[0].verdicts == {"human": "no", "event": "unknown"}
    with pytest.raises(SpejdError):
        lmf.write(lmf.Lexicon([word]), "no-frame.xml")


def test_the_spacy_settings(spacy, legacy_glossary):
    def lemmas(**config):
        nlp = spacy.blank("pl")
        nlp.add_pipe("spejdpy", config=config)
        doc = nlp("Nie zapłacił spółce akcyjnej kary umownej.")
        spans = doc.spans["terms"]
        assert all(span.label_ == span.id_ == span._.lemma == span._.term.lemma for span in spans)
        return [span._.lemma for span in spans]

    assert "spółka akcyjna" in lemmas()
    assert lemmas(lexicon=None, column=None, encoding=None) == lemmas()
    assert lemmas(lexicon=["sources/terms.dic", "sources/glossary.csv"]) == ["spółka akcyjna", "kara umowna"]
    assert lemmas(lexicon=legacy_glossary, column="nowe", encoding="cp852") == ["spółka akcyjna"]
