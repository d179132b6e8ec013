"""The stored files that are new in this release, and whose use one recorded output cannot show."""

import json
from pathlib import Path

import pytest

from tests.released.cases import CHECK

pytestmark = pytest.mark.usefixtures("released_files")
WITH_BASELINE = [*CHECK.split(), "-g", "sources/glossary.csv", "--baseline", "written/baseline.jsonl"]


def test_a_baseline_accepts_the_findings_that_it_was_written_for(cli):
    accepted = Path("written/baseline.jsonl").read_text("utf-8").splitlines()[1:]
    assert len(cli(*WITH_BASELINE[:-2]).stdout.splitlines()) == len(accepted) == 7
    assert cli(*WITH_BASELINE)[:2] == (0, "")


def test_a_baseline_follows_moved_lines_but_not_an_edited_unit(cli):
    messages = Path("sources/messages.po")
    messages.write_text("# moved\n" + messages.read_text("utf-8").replace("pismo", "list"), "utf-8")
    outcome = cli(*WITH_BASELINE)
    assert outcome.status == 1
    assert [json.loads(line)["target"] for line in outcome.stdout.splitlines()] == ["Wyślij list."]


def test_a_spejd_dictionary_gives_its_readings(cli):
    outcome = cli("annotate", "sources/ships-text.txt", "-c", "sources/config.ini")
    assert outcome.status == 0, outcome.stderr
    [result] = Path("sources").glob("ships-text*.xml")
    assert "<base>glurant morski</base><ctag>subst:sg:gen:m3</ctag>" in result.read_text("utf-8")
