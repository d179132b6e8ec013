"""Inconsistent terms, baselines, reports, the hook and the Python function."""

import csv
import io
import re
from pathlib import Path

import pytest
import yaml

import spejdpy
from tests.formats.documents.test_translations import po
from tests.support.helpers import ROOT, write

UNITS = [("A file", "Rzecz"), ("A contract", "Z kontraktem")]


def test_inconsistent_terms_are_counted_over_all_inputs_on_request(check):
    write("b.txt", "W katalogu.\nDo folderu.")
    assert check("a.txt", "W katalogach i w pliku.", "b.txt")[1] == []
    _, [finding] = check("a.txt", "W katalogach i w pliku.", "b.txt", "--inconsistent")
    assert (finding["doc"], finding["line"], finding["code"]) == ("b.txt", 2, "inconsistent-term")
    assert (finding["term"], finding["counts"]) == ("katalog", {"katalog": 2, "folder": 1})


def test_a_run_that_can_find_nothing_says_so(check):
    outcome, _ = check("a.txt", "Plik.", glossary="plik\n")
    assert "nothing to check" in outcome.stderr


@pytest.mark.parametrize(
    ("name", "before", "moved", "new"),
    [
        ("a.po", po(*UNITS), po(("New", "Nowy"), *UNITS[::-1]), po(*UNITS, UNITS[0])),
        ("a.txt", "Idź z kontraktem.", "Wstęp.\n\nIdź z\nkontraktem.", "Idź z kontraktem. Stój z kontraktem."),
    ],
)
def test_a_baseline_survives_moving_lines_and_lets_new_findings_through(check, name, before, moved, new):
    assert check(name, before, "--write-baseline", "accepted")[0].status == 0
    assert check(name, moved, "--baseline", "accepted")[0].status == 0
    outcome, found = check(name, new, "--baseline", "accepted")
    assert (outcome.status, len(found)) == (1, 1)


@pytest.mark.parametrize(
    ("content", "message"),
    [('{"spejdpy baseline": 3}', "b:1: this baseline has version 3"), ("\nx", "b:2: this is not")],
)
def test_a_bad_baseline(check, content, message):
    assert message in check("a.txt", "Nic.", "--baseline", write("b", content))[0].stderr


def test_csv_keeps_text_as_text(check, cli):
    check("a.po", po(("=A file", "=1+1")))
    assert cli("check", "a.po", "-g", "g.csv", "-o", "out.csv").status == 1
    [row] = csv.DictReader(io.StringIO(Path("out.csv").read_text("utf-8-sig")))
    assert (row["line"], row["code"], row["source"], row["target"]) == ("5", "missing-translation", "'=A file", "'=1+1")


@pytest.mark.parametrize("to", ["text", "jsonl", "csv", "html"])
def test_its_reports_are_not_checked_again(check, cli, to):
    Path("in").mkdir()
    check("in/a.po", po(*UNITS))
    first = cli("check", "in", "-g", "g.csv")
    cli("check", "in", "-g", "g.csv", "--to", to, "-o", "in/report")
    second = cli("check", "in", "-g", "g.csv")
    assert second.stdout == first.stdout != ""
    assert "skipped 1 earlier report" in second.stderr


def test_the_hook_runs_as_pre_commit_calls_it(cli):
    [hook] = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text("utf-8"))
    sample = ROOT / "corpora" / "sample.po"
    assert re.search(hook["files"], sample.name)
    outcome = cli(*hook["entry"].split()[1:], "--glossary", ROOT / "lexicons" / "style.csv", sample)
    assert (outcome.status, outcome.stdout.count("\n")) == (1, 3)


def test_python_gives_the_same_findings(check):
    _, printed = check("a.po", po(*UNITS))
    with pytest.warns(UserWarning, match="gone.po: cannot read"):
        found = spejdpy.check([Path("a.po"), "gone.po"], "g.csv")
    assert [{key: getattr(one, key) for key in record} for one, record in zip(found, printed, strict=True)] == printed
    assert len(found) == 3
