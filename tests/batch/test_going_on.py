"""One bad item costs only itself."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.helpers import ECONOMY, ROOT, SAMPLE, write

TEXT = "Zarząd spółki akcyjnej obraduje nad blorfem."
RECORD = json.dumps({"text": TEXT}) + "\n"
ESCAPE = "\x1b[2J\x9b"


def unreadable_folder(monkeypatch):
    """Permissions do not bind every user who runs the tests."""
    Path("in/b").mkdir()
    scan = os.scandir

    def refusing(path):
        if str(path) == "in/b":
            raise PermissionError(13, "Permission denied")
        return scan(path)

    monkeypatch.setattr(os, "scandir", refusing)


FAULTS = {
    "in/b:2: expected an object": lambda _: write("in/b", f'{RECORD}{{"text": null}}\n{RECORD}'),
    "in/b:2: over 10,000 characters": lambda _: write("in/b", f"{TEXT}\n{'x' * 10_001} {TEXT}"),
    "in/b.md:3: over 10,000 characters": lambda _: write("in/b.md", f"{TEXT}\n\n![a](data:{'x' * 10_001})\n\n{TEXT}"),
    "in/b: this is an image": lambda _: write("in/b", b"\x89PNG\r\n"),
    "in/b: cannot read the folder: permission denied": unreadable_folder,
    "in/b: this link leads back": lambda _: Path("in/b").symlink_to("."),
    "in/b: cannot read: too many levels": lambda _: Path("in/b").symlink_to("b"),
    "in/b: cannot read: no such file": lambda _: Path("in/b").symlink_to("gone"),
}


@pytest.fixture
def folder(cli):
    Path("in").mkdir()
    write("in/a.txt", TEXT)
    write("in/c.txt", TEXT)


@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize("message", FAULTS)
def test_annotate_finishes_the_rest(cli, folder, monkeypatch, message, jobs):
    FAULTS[message](monkeypatch)
    outcome = cli("annotate", "in", "-g", ECONOMY, "-o", "out.jsonl", "-j", jobs)
    assert outcome.status == 1
    assert message in outcome.stderr
    has_good_parts = message.split(":")[1].isdecimal()
    assert Path("out.jsonl").read_text("utf-8").count('"spółka akcyjna"') == 2 + 2 * has_good_parts


@pytest.mark.parametrize(
    ("command", "printed"),
    [
        ("annotate --to xces", "<syntok"),
        ("preprocess", "tokens"),
        ("discover", "zarząd spółki akcyjnej\t"),
        ("bench", "tokens in"),
        ("morphology acquire", "blorf"),
    ],
)
def test_every_command_on_text_goes_on(cli, folder, command, printed):
    write("in/b.png", b"\x89PNG\r\n")
    write("in/b.jsonl", f"[]\n{RECORD}")
    outcome = cli(*command.split(), "in")
    assert outcome.status == 1
    assert "in/b.png: this is an image" in outcome.stderr
    assert "in/b.jsonl:1: expected an object" in outcome.stderr
    assert printed in outcome.stdout


@pytest.mark.parametrize("command", ["convert in -o out/ --to ccl", "morphology extract in -o out/b.ccl.xml"])
def test_every_command_on_corpora_goes_on(cli, folder, command):
    Path("out").mkdir()
    write("in/b", SAMPLE.read_bytes())
    outcome = cli(*command.split())
    assert outcome.status == 1
    assert "in/c.txt: this is not" in outcome.stderr
    assert "spółka" in Path("out/b.ccl.xml").read_text("utf-8")


def test_resume_does_not_take_a_flawed_result_for_done(cli):
    command = ("annotate", write("a.jsonl", f"{RECORD}[]\n"), "-o", "out.csv", "--resume")
    assert [cli(*command).status, cli(*command).status] == [1, 1]


@pytest.mark.parametrize("to", ["table", "jsonl", "csv", "html", "frequency", "unused", "xces", "conllu"])
def test_our_own_reports_in_a_folder_are_skipped(cli, folder, to):
    before = cli("annotate", "in", "-g", ECONOMY, "--to", "frequency")
    assert cli("annotate", "in", "-g", ECONOMY, "--to", to, "-o", "in/").status == 0
    after = cli("annotate", "in", "-g", ECONOMY, "--to", "frequency")
    assert (after.status, after.stdout) == (0, before.stdout)
    assert "skipped 2 earlier reports" in after.stderr


def test_a_report_that_is_named_is_read(cli, folder):
    cli("discover", "in", "-o", "in/terms.tsv")
    assert "skipped 1 earlier report" in cli("annotate", "in").stderr
    assert "spółka akcyjna" in cli("annotate", "in/terms.tsv").stdout


@pytest.mark.parametrize(
    "command",
    [
        *(f"annotate in -g g.csv --to {to}" for to in ("table", "jsonl", "csv", "frequency", "html", "unused")),
        "discover in --min-count 1",
        "preprocess in",
        "lint g.csv --show",
        "inflect g.csv",
        "spell in/a.txt",
        "lemmatise in/a.txt",
        f"explain spółki{ESCAPE}akcyjnej -g g.csv",
        f"annotate in --{ESCAPE}",
    ],
)
def test_control_characters_are_not_printed(cli, folder, command):
    write("in/a.txt", f"Zarząd{ESCAPE} spółki\x07 akcyjnej.")
    write(f"in/{ESCAPE}.txt", TEXT)
    write(f"in/{ESCAPE}.png", b"\x89PNG")
    write("g.csv", f"termin;uwaga\nspółka akcyjna;{ESCAPE}\nzły{ESCAPE} wpis;\n")
    outcome = cli(*command.split())
    assert outcome.stdout or outcome.status == 2
    assert not set("\x1b\x9b\x07") & set(outcome.stdout + outcome.stderr)


def test_a_corpus_written_to_a_terminal_has_no_controls(tmp_path):
    reader, terminal = pytest.importorskip("pty").openpty()
    text = write(tmp_path / "a.jsonl", json.dumps({"id": ESCAPE, "text": "Kot."}))
    subprocess.run([sys.executable, "-m", "spejdpy", "annotate", text, "--to", "conllu"], stdout=terminal, cwd=ROOT)
    printed = os.read(reader, 10_000).decode()
    assert "Kot" in printed
    assert not set("\x1b\x9b") & set(printed)
