"""Files that the release wrote give the results that they gave then."""

import json
import re
import shutil
from pathlib import Path

import pytest

from tests.released.cases import FOLDER, READING
from tests.released.spacy_files import NOT_SAVED, describe_spans

pytestmark = pytest.mark.usefixtures("released_files")
TEXT = (FOLDER / "sources" / "text.txt").read_text("utf-8")


def expected(name):
    return (FOLDER / "expected" / name).read_bytes().decode()


def assert_has_released_spans(doc):
    released_spans = [json.loads(line) for line in expected("spacy.jsonl").splitlines()]
    spans = describe_spans(doc)
    for span, released_span in zip(spans, released_spans, strict=True):
        # A term may gain fields.
        span["term"] = {field: span["term"][field] for field in released_span["term"]}
        # The order of a word's readings changes between releases of Morfeusz's dictionary.
        for term in (span["term"], released_span["term"]):
            term["tags"] = sorted(term["tags"])
    assert spans == released_spans


# Wrong results of the release. That model was taught "kara umowna", in the singular.
CORRECTED = {"lemmatiser.txt": ("kary umowne", "kara umowna")}


@pytest.mark.parametrize("name", READING)
def test_a_stored_file_gives_the_released_output(cli, name):
    outcome = cli(*READING[name].split())
    assert outcome.status == 0, outcome.stderr
    # A term may gain keys, and has gained its line.
    printed = re.sub(r', "line": \d+(?=}$)', "", outcome.stdout, flags=re.MULTILINE)
    assert printed == expected(name).replace(*CORRECTED.get(name, ("", ""))) != ""


def test_compile_still_knows_a_generated_grammar_and_overwrites_it(cli):
    assert cli("compile", "sources/terms.dic", "-o", "written/rules.sr").status == 0
    assert "kara umowna" not in Path("written/rules.sr").read_text("utf-8")


def test_a_saved_pipeline_loads_without_its_lexicons(spacy):
    shutil.rmtree("sources")
    nlp = spacy.load("written/spacy-pipeline", exclude=NOT_SAVED)
    assert_has_released_spans(nlp(TEXT))


def test_a_saved_component_loads_from_bytes(spacy):
    nlp = spacy.blank("pl")
    nlp.add_pipe("spejdpy").from_bytes(Path("written/spacy-pipeline/spejdpy/grammars.json").read_bytes())
    assert_has_released_spans(nlp(TEXT))


def test_saved_docs_keep_their_spans(spacy):
    nlp = spacy.blank("pl")
    nlp.add_pipe("spejdpy")  # Making a component registers the span extensions.
    [doc] = spacy.tokens.DocBin().from_disk("written/docs.spacy").get_docs(nlp.vocab)
    assert_has_released_spans(doc)
