"""The plain language, through the same text reader, glossary reader and compiler as Polish."""

import pytest

from spejdpy.core.errors import UsageError
from spejdpy.language.plain import PlainLanguage
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import build_pipeline
from spejdpy.pipeline.sources import terms_in_memory


def found(code, terms, text, **options):
    pipeline = build_pipeline([terms_in_memory(terms)], Options(language_code=code, **options))
    assert pipeline.rules.problems == []
    return [(term.text, term.lemma) for term in pipeline.find(text)]


@pytest.mark.parametrize(
    ("code", "terms", "text", "expected"),
    [
        ("en", ["source file"], "Open the source files.", [("source files", "source file")]),
        ("en", ["source file"], "The source is a file.", []),
        ("en", ["source file"], "Read the source. Files follow.", []),
        ("en", ["child process"], "Two children processes ran.", [("children processes", "child process")]),
        ("en", ["file", "source file"], "The source files.", [("source files", "source file"), ("files", "file")]),
        ("en", ["locked door"], "They lock doors, and locked doors stay.", [("locked doors", "locked door")]),
        ("en", ["IT"], "IT knows it.", [("IT", "IT")]),
        ("en", ["e-mail address"], "Check e-mail addresses.", [("e-mail addresses", "e-mail address")]),
        ("en", ["folder; directory"], "List the directories.", [("directories", "directory")]),
        ("de", ["offenes Buch"], "In den offenen Büchern.", [("offenen Büchern", "offenes Buch")]),
        ("uk", ["вихідний файл"], "Немає вихідного файлу.", [("вихідного файлу", "вихідний файл")]),
        ("zz", ["source file"], "A source file, two source files.", [("source file", "source file")]),
    ],
)
def test_terms_are_found_by_their_lemmas(code, terms, text, expected):
    assert found(code, terms, text) == expected


def test_a_grammar_that_is_cached_for_one_language_does_not_serve_another():
    terms, text = ["kara umowna"], "Nie zapłacił kary umownej."
    assert found("pl", terms, text) == [("kary umownej", "kara umowna")]
    assert found("en", terms, text) == []


def test_work_that_only_polish_can_do_is_refused():
    with pytest.raises(UsageError, match='only for Polish, and the language is "en"'):
        found("en", ["source file"], "source file", fix_spelling=True)


def test_a_code_is_no_path():
    assert PlainLanguage.of("en").morphology.key("locked") == "locked"
    assert PlainLanguage.of("de/../en").lists.section("lemmas", dict) == {}
