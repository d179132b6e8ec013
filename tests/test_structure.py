"""Rules of the package's design that the import linter cannot check."""

import ast
import re
from collections import Counter
from pathlib import Path

import pytest
import simplemma

from spejdpy.formats.registry import FORMATS
from spejdpy.lexicon.formats.registry import FORMATS as LEXICON_FORMATS
from spejdpy.polish.loading import load_polish
from spejdpy.tags.tagset_file import built_in
from tests.support.helpers import ROOT

MODULES = {path.relative_to(ROOT): ast.parse(path.read_text("utf-8")) for path in (ROOT / "spejdpy").rglob("*.py")}
# "text" and "table" are also a JSON key and an element's name, and "frequency" a column.
FORMAT_NAMES = {row.name for row in (*FORMATS, *LEXICON_FORMATS)} - {"text", "table", "frequency"}


def compared_names(tree):
    """The format names that stand in a comparison or a `case`."""
    comparisons = [node for node in ast.walk(tree) if isinstance(node, (ast.Compare, ast.MatchValue))]
    constants = [node for comparison in comparisons for node in ast.walk(comparison) if isinstance(node, ast.Constant)]
    return {node.value for node in constants} & FORMAT_NAMES


@pytest.mark.parametrize(
    ("code", "names"),
    [('if to == "xces": pass', {"xces"}), ('kind in ("tei", "lmf")', {"tei", "lmf"}), ('OUTPUTS["xces"]', set())],
)
def test_comparisons_are_seen(code, names):
    assert compared_names(ast.parse(code)) == names


def test_only_a_formats_own_modules_compare_its_name():
    found = {(str(path), name) for path, tree in MODULES.items() for name in compared_names(tree)}
    assert {(path, name) for path, name in found if name not in path} == set()


def test_no_two_classes_share_a_name():
    nodes = [node for tree in MODULES.values() for node in ast.walk(tree)]
    names = Counter(node.name for node in nodes if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []


def texts_in(tree):
    """The strings of a module, but for its docstrings."""
    statements = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    constants = (node for node in ast.walk(tree) if isinstance(node, ast.Constant) and id(node) not in statements)
    return [node.value for node in constants if isinstance(node.value, str)]


def is_polish(word):
    """Whether it is a common word of Polish and none of English. The shortest words are too often both."""
    readings = load_polish().morphology.readings(word)
    is_common = any(base.islower() and not tag.startswith(("brev", "interj", "frag")) for base, tag in readings)
    return len(word) > 2 and is_common and not simplemma.is_known(word, "en")


def polish_words_in(tree):
    words = {word for text in texts_in(tree) for word in re.findall(r"[^\W\d_]+", re.sub(r"\\.", " ", text).lower())}
    return {word for word in words if is_polish(word) or (len(word) > 1 and re.search("[ąćęłńóśźż]", word))}


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ('WORDS = ("oraz", "albo")', {"oraz", "albo"}),
        (r'HEADER = re.compile(r"term|\bdefinicja|ąc$")', {"definicja", "ąc"}),
        ('def find():\n    """Finds `spółka akcyjna`."""\n    return "no term was found"', set()),
    ],
)
def test_polish_words_are_seen(code, words):
    assert polish_words_in(ast.parse(code)) == words


# Names in formats and programs that only happen to be Polish words, or that a format prescribes.
NOT_WORDS = {"aka", "alt", "anim", "autolink", "bak", "ces", "cli", "ful", "ner", "nul", "ord", "rus", "sched", "sui"}
NOT_WORDS |= {"tok", "nazwiska", "wikisłownik", "praet", "winien"}
# The letters by which two code pages are told apart.
CODE_PAGE_LETTERS = "ąćęłńóśźż" * 2


def outside(*packages):
    return {path: tree for path, tree in MODULES.items() if not any(map(path.is_relative_to, packages))}


def test_polish_words_stand_only_in_the_polish_package():
    found = {str(path): polish_words_in(tree) for path, tree in outside("spejdpy/polish").items()}
    found = {path: words - NOT_WORDS - {CODE_PAGE_LETTERS} for path, words in found.items()}
    assert {path: words for path, words in found.items() if words} == {}


def test_data_files_outside_the_polish_package_have_no_polish_words():
    files = [path for path in (ROOT / "spejdpy").rglob("*.toml") if "polish" not in path.relative_to(ROOT).parts]
    words = {word for path in files for word in re.findall(r"\w+", re.sub("(?m)^#.*", "", path.read_text("utf-8")))}
    assert files and set(filter(is_polish, words)) - NOT_WORDS == set()


# These formats spell the tags themselves, or map their own names to them.
FORMATS_WITH_TAGS = [
    "spejdpy/formats/corpora/conllu",
    *(Path("spejdpy/lexicon/formats", name) for name in ("lmf", "multiflex", "pneg", "toposlaw")),
]


def test_tags_are_spelt_only_by_tagsets_by_polish_and_by_formats_that_have_them():
    tagset = built_in("morfeusz2")
    names = {*tagset.classes, *(value for name in ("number", "case", "gender") for value in tagset.values(name))}
    names -= {"part", "f", "n", "pl", "sym"}  # These have other uses.
    modules = outside("spejdpy/polish", "spejdpy/tags", *FORMATS_WITH_TAGS)
    found = {str(path): names.intersection(texts_in(tree)) for path, tree in modules.items()}
    assert {path: tags for path, tags in found.items() if tags} == {}


def test_no_cache_of_a_module_is_cleared_by_hand():
    attributes = {node.attr for tree in MODULES.values() for node in ast.walk(tree) if isinstance(node, ast.Attribute)}
    assert "cache_clear" not in attributes
