"""Each page's examples are run from top to bottom. The page on contributing says what is done with each block."""

import doctest
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.conftest import Outcome
from tests.docs.pages import PAGES, TUTORIAL, code_blocks, page_id
from tests.support.helpers import ROOT
from tools import references

TIMEOUT_SECONDS = 120
SPEJDPY_FUNCTION = f'spejdpy() {{ {shlex.quote(sys.executable)} -m spejdpy "$@"; }}\n'
COMMAND_AND_OUTPUT = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)

# The tutorial has its own test, and the examples of the references are doctests of the package.
TESTED_ELSEWHERE = {TUTORIAL, *(references.FOLDER / name for name in references.PAGES)}
PAGES_WITH_EXAMPLES = [page for page in PAGES if page not in TESTED_ELSEWHERE and code_blocks(page)]


def run_process(*command):
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    process = subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", timeout=TIMEOUT_SECONDS)
    return Outcome(process.returncode, process.stdout, process.stderr)


def run_line(line, cli):
    """A plain spejdpy command runs in this process, which is quicker. Any other line is given to bash."""
    program, *arguments = shlex.split(line, comments=True)
    if program == "spejdpy" and "|" not in arguments:
        return cli(*arguments)
    return run_process("bash", "-c", SPEJDPY_FUNCTION + line)


def assert_succeeded(outcome):
    assert outcome.status == 0, outcome.stderr


def assert_prints_what_is_shown(transcript, cli):
    for line, shown in COMMAND_AND_OUTPUT.findall(transcript):
        outcome = run_line(line, cli)
        printed = outcome.stdout + outcome.stderr
        assert [row.rstrip() for row in printed.splitlines()] == shown.splitlines(), line


def assert_arguments_are_accepted(script, cli):
    """An added unknown flag stops each command before it runs, and must be the only complaint."""
    for line in script.splitlines():
        program, *arguments = shlex.split(line, comments=True)
        if program == "spejdpy":
            assert cli(*arguments, "--no-such-flag").stderr.endswith("unrecognized arguments: --no-such-flag\n")


def assert_doctest_passes(session, variables):
    """`variables` carries names from one block of a page to the next."""
    test = doctest.DocTestParser().get_doctest(session, variables, "example", None, 0)
    report = []
    results = doctest.DocTestRunner(verbose=False).run(test, out=report.append, clear_globs=False)
    assert not results.failed, "".join(report)
    variables.update(test.globs)


@pytest.mark.skipif(not shutil.which("bash"), reason="the examples are written for bash")
@pytest.mark.parametrize("page", PAGES_WITH_EXAMPLES, ids=page_id)
def test_examples_work_as_shown(page, cli):
    if page.stem == "spacy":
        pytest.importorskip("spacy")
        pytest.importorskip("spejdpy.spacy_component")
    for folder in ("corpora", "lexicons", "rules"):
        shutil.copytree(ROOT / folder, folder)
    variables = {}
    for block in code_blocks(page):
        if block.is_file:
            block.save()
        elif block.note == "not-run":
            assert_arguments_are_accepted(block.body, cli)
        elif block.language == "console":
            assert_prints_what_is_shown(block.body, cli)
        elif block.language == "sh":
            for line in block.body.splitlines():
                assert_succeeded(run_line(line, cli))
        elif block.language == "python":
            Path("example.py").write_text(block.body, "utf-8")
            assert_succeeded(run_process(sys.executable, "example.py"))
        elif block.language == "pycon":
            assert_doctest_passes(block.body, variables)
