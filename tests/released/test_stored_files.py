"""Files that a release wrote give the results that they gave then."""

import json
import re
import shutil
from pathlib import Path

import pytest

from tests.released.cases import BB49FF0, RELEASES
from tests.released.spacy_files import NOT_SAVED, describe_spans

pytestmark = pytest.mark.usefixtures("released_files")
each_release = pytest.mark.parametrize("release", RELEASES.values(), ids=RELEASES)
READINGS = {f"{commit}-{name}": (release, name) for commit, release in RELEASES.items() for name in release.reading}


def expected(release, name):
    return (release.folder / "expected" / name).read_bytes().decode()


def text_of(release):
    return (release.folder / "sources" / "text.txt").read_text("utf-8")


def with_sorted_tags(output):
    """The order of a word's readings changes between releases of Morfeusz's dictionary."""
    return re.sub(r'(?<="tags": \[)[^]]*', lambda tags: ", ".join(sorted(tags[0].split(", "))), output)


def assert_has_released_spans(doc, release):
    released_spans = [json.loads(line) for line in expected(release, "spacy.jsonl").splitlines()]
    spans = describe_spans(doc, release.spacy_config)
    for span, released_span in zip(spans, released_spans, strict=True):
        # A term may gain fields.
        span["term"] = {field: span["term"][field] for field in released_span["term"]}
    assert with_sorted_tags(json.dumps(spans)) == with_sorted_tags(json.dumps(released_spans))


# Wrong results of bb49ff0. That model was taught "kara umowna", in the singular.
CORRECTED = {"lemmatiser.txt": ("kary umowne", "kara umowna")}


@pytest.mark.parametrize(("release", "name"), READINGS.values(), ids=READINGS)
def test_a_stored_file_gives_the_released_output(cli, release, name):
    words = release.reading[name].split()
    outcome = cli(*words)
    assert outcome.status == (1 if words[0] == "check" else 0), outcome.stderr
    if release is BB49FF0:
        # A term may gain keys, and has gained its line.
        printed = re.sub(r', "line": \d+(?=}$)', "", outcome.stdout, flags=re.MULTILINE)
        assert printed == expected(release, name).replace(*CORRECTED.get(name, ("", ""))) != ""
    else:
        # A finding has gained the word that was used instead.
        printed = re.sub(r'; the translation has \\".*?\\"|, "used": ".*?"', "", outcome.stdout)
        assert with_sorted_tags(printed) == with_sorted_tags(expected(release, name)) != ""


@each_release
def test_compile_still_knows_a_generated_grammar_and_overwrites_it(cli):
    assert cli("compile", "sources/terms.dic", "-o", "written/rules.sr").status == 0
    assert "kara umowna" not in Path("written/rules.sr").read_text("utf-8")


@each_release
def test_a_saved_pipeline_loads_without_its_lexicons(spacy, release):
    shutil.rmtree("sources")
    Path("written/dictionary.tsv").unlink()
    nlp = spacy.load("written/spacy-pipeline", exclude=NOT_SAVED)
    assert_has_released_spans(nlp(text_of(release)), release)


@each_release
def test_a_saved_component_loads_from_bytes(spacy, release):
    nlp = spacy.blank("pl")
    settings = {key: value for key, value in release.spacy_config.items() if key not in ("lexicon", "dictionary")}
    component = nlp.add_pipe("spejdpy", config=settings)
    component.from_bytes(Path("written/spacy-pipeline/spejdpy/grammars.json").read_bytes())
    assert_has_released_spans(nlp(text_of(release)), release)


@each_release
def test_saved_docs_keep_their_spans(spacy, release):
    nlp = spacy.blank("pl")
    nlp.add_pipe("spejdpy")  # Making a component registers the span extensions.
    [doc] = spacy.tokens.DocBin().from_disk("written/docs.spacy").get_docs(nlp.vocab)
    assert_has_released_spans(doc, release)
