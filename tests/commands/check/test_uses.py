"""What counts as a term in a source, and as its equivalent in a translation."""

import pytest

from tests.support.helpers import ROOT

LINES = (ROOT / "tests/cases/check/uses.tsv").read_text("utf-8").splitlines()
CASES = [line.split("\t") for line in LINES if line and not line.startswith("#")]


def verdict(check, row, source, target, *options):
    outcome, found = check("a.tsv", f"source\ttarget\n{source}\t{target}\n", *options, glossary=f"en;pl\n{row}\n")
    if found:
        return f"missing {found[0].get('used', '')}".strip()
    return "kept" if "glossary terms kept" in outcome.stderr else "ignored"


@pytest.mark.parametrize(("row", "source", "target", "expected"), CASES)
def test_uses(check, row, source, target, expected):
    assert verdict(check, row, source, target) == expected.replace("family", "kept")
    if expected in ("kept", "family"):
        strictly = verdict(check, row, source, target, "--strict-words")
        assert strictly.split()[0] == expected.replace("family", "missing")


def test_a_column_names_the_part_of_speech(check):
    units = "source\ttarget\nYou can view it\tMożesz to zobaczyć\nA new view\tNowy ekran\n"
    found = [check("a.tsv", units, glossary=f"en;pl;pos\nview;podgląd;{pos}\n")[1] for pos in ("verb", "noun")]
    assert [[finding["unit"] for finding in findings] for findings in found] == [["1"], ["2"]]


@pytest.mark.parametrize(
    ("text", "forbidden"),
    [
        ("Kod leży na GitHubie, a kopia na Githubie.", ["Githubie"]),
        ("Użyj --folder, folder_a, a/b/folder i folder.txt, a nie folderu.", ["folderu"]),
        ("Otwórz ten folder. Please open the folder with your files.", ["folder"]),
    ],
)
def test_what_is_a_forbidden_use(check, text, forbidden):
    _, found = check("a.txt", text, glossary="pl;nie używać\nGitHub;Github\nkatalog;folder\n")
    assert [finding["text"] for finding in found] == forbidden
