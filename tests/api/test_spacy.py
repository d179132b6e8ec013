"""The spaCy component. Its entry point is tested with the installed package."""

import importlib
import inspect
import json
import multiprocessing
import pickle
import subprocess
import sys

import pytest

import spejdpy
from spejdpy.pipeline.options import USER_OPTIONS
from tests.support.helpers import ROOT, USER_DICTIONARY, write

spacy = pytest.importorskip("spacy")
importlib.import_module("spejdpy.spacy_component")

TEXT = "Spór zarządu spółki akcyjnej z czarnym łabędziem."
FOUND = [
    ("zarządu spółki akcyjnej", "zarząd spółki akcyjnej"),
    ("spółki akcyjnej", "spółka akcyjna"),
    ("czarnym łabędziem", "czarny łabędź"),
]


def found(doc):
    assert all(span.label_ == span.id_ == span._.lemma == span._.term.lemma for span in doc.spans["terms"])
    return [(span.text, span._.lemma) for span in doc.spans["terms"]]


def pipeline(lexicon):
    nlp = spacy.blank("pl")
    nlp.add_pipe("spejdpy", config={"lexicon": lexicon})
    return nlp


@pytest.fixture
def lexicon(tmp_path):
    path = tmp_path / "terms.txt"
    path.write_text("\n".join(lemma for _, lemma in FOUND), "utf-8")
    return path


def test_terms_survive_in_a_serialised_doc_and_tokens_keep_their_lemmas(lexicon):
    nlp = pipeline(str(lexicon))
    doc = nlp.make_doc(TEXT)
    doc[1].lemma_ = "own"
    doc = spacy.tokens.Doc(spacy.Vocab()).from_bytes(nlp(doc).to_bytes())
    assert found(doc) == FOUND
    assert [span._.term for span in doc.spans["terms"]] == spejdpy.load(lexicon).find(TEXT)
    assert [token.lemma_ for token in doc if token.lemma_] == ["own"]
    assert found(nlp("")) == []


def test_terms_inside_one_token_keep_their_own_lemmas_and_offsets(lexicon):
    nlp = pipeline(str(lexicon))
    doc = nlp(spacy.tokens.Doc(nlp.vocab, words=[TEXT]))
    assert found(doc) == [(TEXT, lemma) for _, lemma in FOUND]
    assert [TEXT[span._.term.start : span._.term.end] for span in doc.spans["terms"]] == [text for text, _ in FOUND]


def test_a_saved_cascade_needs_none_of_its_files(lexicon, tmp_path):
    grammar = tmp_path / "rules.sr"
    grammar.write_text('Rule "r" Match: [orth~z] [base~"czarny łabędź"]; Eval: word(2, , "pech");', "utf-8")
    nlp = pipeline([str(lexicon), str(grammar)])
    nlp.to_disk(tmp_path / "saved")
    data = nlp.to_bytes()
    lexicon.unlink()
    grammar.unlink()
    used = pipeline(None)
    assert ("spółki akcyjnej", "spółka akcyjna") in found(used(TEXT))
    for restored in spacy.load(tmp_path / "saved"), used.from_bytes(data):
        assert found(restored(TEXT)) == [*FOUND[:2], ("z czarnym łabędziem", "pech"), FOUND[2]]
    with pytest.raises(spejdpy.SpejdError, match=r"terms\.txt"):
        pipeline(str(lexicon))(TEXT)


@pytest.mark.parametrize(
    ("data", "message"), [(b'{"format": 2}', "format 2"), (b"\x80", "damaged"), (b'{"format": 1}', "damaged")]
)
def test_unusable_saved_data_is_named(data, message):
    with pytest.raises(spejdpy.SpejdError, match=message):
        pipeline(None).get_pipe("spejdpy").from_bytes(data)


@pytest.mark.parametrize("method", sorted({"fork", "spawn"} & set(multiprocessing.get_all_start_methods())))
def test_two_processes(lexicon, monkeypatch, method):
    monkeypatch.setattr(spacy.language, "mp", multiprocessing.get_context(method))
    nlp = pipeline(str(lexicon))
    nlp(TEXT)
    lexicon.unlink()
    assert [found(doc) for doc in nlp.pipe([TEXT, "Nic."] * 2, n_process=2, batch_size=1)] == [FOUND, []] * 2


USERS_EXTENSION = """
import spacy
import spejdpy.spacy_component
from spacy.tokens import Span

nlp = spacy.blank("pl")
Span.set_extension("term", default="mine")
Span.set_extension("lemma", default="mine")
nlp.add_pipe("spejdpy")
doc = nlp("Rada nadzorcza obraduje.")
print([(span.label_, span._.term) for span in doc.spans["terms"]])
"""


def test_being_installed_takes_no_extension_from_the_user():
    done = subprocess.run(
        [sys.executable, "-c", USERS_EXTENSION], capture_output=True, text=True, timeout=120, cwd=ROOT
    )
    assert done.stdout.strip() == "[('rada nadzorcza', 'mine')]", done.stderr


def test_two_components_keep_their_own_spans_and_facts(tmp_path):
    nlp = spacy.blank("pl")
    for key, translation in (("legal", "penalty"), ("sport", "fine")):
        glossary = write(tmp_path / f"{key}.csv", f"termin;en\nkara umowna;{translation}\n")
        nlp.add_pipe("spejdpy", name=key, config={"lexicon": str(glossary), "spans_key": key})
    nlp.to_disk(tmp_path / "saved")
    for version in (nlp, spacy.load(tmp_path / "saved"), pickle.loads(pickle.dumps(nlp))):
        doc = version("Płaci karę umowną.")
        columns = {key: [span._.term.columns["en"] for span in spans] for key, spans in doc.spans.items()}
        assert columns == {"legal": ["penalty"], "sport": ["fine"]}


def test_lemmas_survive_json():
    nlp = pipeline(None)
    doc = spacy.tokens.Doc(nlp.vocab).from_json(json.loads(json.dumps(nlp("Rady nadzorczej brak.").to_json())))
    assert [span._.lemma for span in doc.spans["terms"]] == ["rada nadzorcza"]
    assert spacy.tokens.Span(doc, 0, 1, "PERSON")._.lemma == ""


def test_the_component_has_every_option_of_load():
    from spejdpy.spacy_component import make_term_finder

    assert set(USER_OPTIONS) <= set(inspect.signature(make_term_finder).parameters)


def test_options_a_dictionary_and_a_tagset_are_saved_with_the_rules(tmp_path):
    files = {
        "lexicon": write(tmp_path / "terms.txt", "blokczejn publiczny\n"),
        "dictionary": write(tmp_path / "words.tsv", USER_DICTIONARY),
        "tagset": write(tmp_path / "tags.cfg", (ROOT / "spejdpy/tags/tagsets/nkjp.cfg").read_bytes()),
    }
    nlp = spacy.blank("pl")
    nlp.add_pipe("spejdpy", config={name: str(path) for name, path in files.items()} | {"preprocess": True})
    nlp.to_disk(tmp_path / "saved")
    for path in files.values():
        path.unlink()
    doc = spacy.load(tmp_path / "saved")("Płacą blok czejnem publicznym.")
    assert found(doc) == [("blok czejnem publicznym", "blokczejn publiczny")]


def test_flexible_hits_survive_saving(tmp_path):
    (lexicon := tmp_path / "terms.txt").write_text("spółka jawna", "utf-8")
    nlp = spacy.blank("pl")
    nlp.add_pipe("spejdpy", config={"lexicon": str(lexicon), "flexible": True})
    nlp.to_disk(tmp_path / "saved")
    data = spacy.load(tmp_path / "saved")("spółki cywilne i jawne").to_bytes()
    doc = spacy.tokens.Doc(spacy.Vocab()).from_bytes(data)
    [span] = doc.spans["terms"]
    assert (span._.term.match, span._.term.parts) == (("coordinated",), ((0, 6), (17, 22)))
