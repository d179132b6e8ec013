"""Rules of the package's design that the import linter cannot check."""

import ast
from collections import Counter

import pytest

from spejdpy.formats.registry import FORMATS
from spejdpy.lexicon.formats.registry import FORMATS as LEXICON_FORMATS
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
