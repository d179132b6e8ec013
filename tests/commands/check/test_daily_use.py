"""Inconsistent terms, baselines, reports and the Python interface."""

import csv
import io
import json
import pickle
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import spejdpy
from tests.formats.documents.test_translations import po
from tests.support.helpers import write

UNITS = [("A file", "Rzecz"), ("A contract", "Z kontraktem")]


def test_inconsistent_terms_are_counted_over_all_inputs_on_request(check):
    write("b.txt", "W katalogu.\nDo folderu.")
    assert check("a.txt", "W katalogach i w pliku.", "b.txt")[1] == []
    _, [finding] = check("a.txt", "W katalogach i w pliku.", "b.txt", "--inconsistent")
    assert (finding["doc"], finding["line"], finding["code"]) == ("b.txt", 2, "inconsistent-term")
    assert (finding["term"], finding["counts"]) == ("katalog", {"katalog": 2, "folder": 1})


def test_a_run_that_can_find_nothing_says_so(check):
    outcome, _ = check("a.txt", "Plik.", glossary="plik\n")
    assert outcome.status == 1
    assert "nothing could be checked: the inputs are not translations" in outcome.stderr


def test_a_glossary_without_the_sources_language_fails_and_writes_no_baseline(check):
    outcome, _ = check("a.po", po(*UNITS), "--write-baseline", "accepted", "--allow-no-polish", glossary="plik\n")
    assert (outcome.status, Path("accepted").exists()) == (1, False)
    assert "nothing could be checked: the glossary has no terms" in outcome.stderr


def test_a_baseline_can_be_read(check):
    check("a.po", po(UNITS[0]), "--write-baseline", "accepted")
    assert list(map(json.loads, Path("accepted").read_text("utf-8").splitlines())) == [
        {"spejdpy baseline": 2},
        {
            "file": "a.po",
            "code": "missing-translation",
            "term": "plik",
            "source_term": "file",
            "source": "A file",
            "target": "Rzecz",
        },
    ]


def test_a_long_unit_is_not_repeated_in_each_finding(check):
    _, found = check("a.po", po(("A contract.", "Idź z kontraktem. " * 500)))
    assert len(found) == 501
    assert max(len(finding["target"]) for finding in found) == 2000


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


def test_python_gives_the_same_findings(check):
    _, printed = check("a.po", po(*UNITS))
    with pytest.warns(UserWarning, match="gone.po: cannot read"):
        found = spejdpy.check([Path("a.po"), "gone.po"], "g.csv")
    assert [{key: getattr(one, key) for key in record} for one, record in zip(found, printed, strict=True)] == printed
    assert len(found) == 3


@pytest.fixture
def checker(cli):
    return spejdpy.Checker(write("g.csv", "en;pl;nie używać;uwagi\npenalty;kara;grzywna;nie w prawie karnym\n"))


def test_a_checker_takes_strings(checker):
    missing, forbidden = checker.check("Zapłać <b>grzywnę</b>.", source="Pay the penalty.")
    assert (missing.code, missing.term, missing.used, missing.note) == (
        "missing-translation",
        "kara",
        "grzywnę",
        "nie w prawie karnym",
    )
    assert (forbidden.start, forbidden.end, forbidden.suggestion) == (10, 17, "karę")
    assert [finding.code for finding in checker.check("Zapłać grzywnę.")] == ["forbidden-term"]
    assert checker.check("Zapłać karę.", "Pay the penalty.") == checker.check("") == []


def test_a_checker_is_pickled_without_its_file_and_shared_by_threads(checker):
    Path("g.csv").unlink()
    copy = pickle.loads(pickle.dumps(checker))
    texts = [f"Zapłać {number} {word}." for number in range(100) for word in ("grzywien", "kar")]
    with ThreadPoolExecutor(8) as pool:
        found = list(pool.map(lambda text: copy.check(text, "Pay the penalties."), texts))
    assert found == [checker.check(text, "Pay the penalties.") for text in texts]
    assert [len(findings) for findings in found] == [2, 0] * 100
