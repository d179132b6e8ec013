"""Settings, inline comments, files that are passed over, and the hook."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.commands.check.conftest import GLOSSARY
from tests.support.helpers import ROOT, write


def catalogue(language, translation):
    header = f'msgid ""\nmsgstr "Language: {language}\\n"\n\n' if language else ""
    return f'{header}msgid "Open the file with the contract and read what it says"\nmsgstr "{translation}"\n'


GERMAN = "Öffnen Sie die Datei mit dem Kontrakt und lesen Sie, was darin geschrieben steht"
CLEAN = {
    "terms.csv": GLOSSARY,
    "locale/pl.po": catalogue("pl", "Otwórz plik z umową i przeczytaj ją"),
    "locale/de.po": catalogue("de", GERMAN),
    "locale/unnamed.po": catalogue("", GERMAN),
    "docs/en.md": "The kontrakt is what they call this paper, and you should sign it.\n",
    "docs/pl.md": "Podpisz umowę.\n",
    "docs/logo.png": b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR",
    "data.csv": "one,two,three\nfour,five,six\n",
    "page.vue": "<template>\n<div><p>Ten kontrakt</p></div>\n</template>\n",
    "run.py": "# Ten kontrakt działa\n",
}


@pytest.fixture
def repository(cli):
    for name, content in CLEAN.items():
        Path(name).parent.mkdir(exist_ok=True)
        write(name, content)
    Path(".git").mkdir()


def files_with_findings(outcome):
    return [json.loads(line)["doc"] for line in outcome.stdout.splitlines()]


def test_other_files_are_passed_over_and_counted(repository, cli):
    outcome = cli("check", ".", "-g", "terms.csv")
    assert (outcome.status, outcome.stdout) == (0, "")
    assert "files passed over: 4 not a document, 3 in another language" in outcome.stderr


def test_with_only_other_files_the_run_fails_unless_it_may_not(repository, cli):
    outcome = cli("check", "locale/de.po", "-g", "terms.csv")
    assert (outcome.status, "nothing could be checked" in outcome.stderr) == (1, True)
    assert cli("check", "locale/de.po", "-g", "terms.csv", "--allow-no-polish").status == 0


@pytest.mark.parametrize(("name", "header"), [("spejdpy.toml", ""), ("pyproject.toml", "[tool.spejdpy]\n")])
def test_settings_are_found_from_a_folder_below(repository, cli, monkeypatch, name, header):
    write(name, f'{header}glossaries = ["terms.csv"]\ninclude = ["docs/"]\nexclude = ["old*"]\n')
    for path in ("docs/new.md", "docs/old.md", "other.md"):
        write(path, "Podpisz kontrakt.\n")
    monkeypatch.chdir("docs")
    outcome = cli("check", "--to", "jsonl")
    assert (outcome.status, files_with_findings(outcome)) == (1, ["../docs/new.md"])


def test_settings_name_the_baseline_and_the_codes_that_fail(repository, cli):
    write("spejdpy.toml", 'glossary = "terms.csv"\nbaseline = "accepted.jsonl"\nfail-on = ["missing-translation"]\n')
    write("a.md", "Podpisz kontrakt.\n")
    assert cli("check", "--write-baseline", "accepted.jsonl").status == 0
    write("b.md", "Podpisz kontrakt.\n")
    outcome = cli("check", "--to", "jsonl")
    assert (outcome.status, [Path(doc).name for doc in files_with_findings(outcome)]) == (0, ["b.md"])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('\nglosaries = ["a"]', 'spejdpy.toml:2: "glosaries" is not a setting'),
        ("include = 3", 'spejdpy.toml:1: "include" has a wrong value'),
        ('fail-on = ["missing"]', '"missing", which is not a code'),
        ("\n\na = [", "malformed TOML"),
    ],
)
def test_bad_settings(repository, cli, content, message):
    write("spejdpy.toml", content)
    assert message in cli("check", ".", "-g", "terms.csv").stderr


UNIT = 'msgid "{0} file"\nmsgstr "{0} rzecz"\n\n'


@pytest.mark.parametrize(
    ("name", "content", "lines"),
    [
        ("a.md", "<!-- spejdpy: off -->\nTen kontrakt.\n<!-- spejdpy: on -->\n\nTen kontrakt.\n", [5]),
        ("a.md", "Pisz `<!-- spejdpy: off -->`.\n\n```\n# spejdpy: off\n```\n\nTen kontrakt.\n", [7]),
        ("a.html", "<p>Ten kontrakt</p>\n<!--spejdpy:off--><p>Ten kontrakt</p>", [1]),
        ("a.po", f"# spejdpy: off\n{UNIT.format('A')}# spejdpy: on\n{UNIT.format('B')}", [7]),
        ("a.txt", "Napisz spejdpy: off.\nTen kontrakt.\n", [2]),
    ],
)
def test_a_comment_excuses_a_passage(check, name, content, lines):
    assert [finding["line"] for finding in check(name, content)[1]] == lines


def test_the_hook_under_pre_commit(repository, tmp_path):
    """The hook is the published one, but it uses this environment instead of installing another."""
    [hook] = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text("utf-8"))
    write(
        ".pre-commit-config.yaml", yaml.dump({"repos": [{"repo": "local", "hooks": [hook | {"language": "system"}]}]})
    )
    write("spejdpy.toml", 'glossaries = ["terms.csv"]\n')
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    environment |= {"PATH": path, "PRE_COMMIT_HOME": str(tmp_path / ".home")}

    def run(*command):
        return subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=False)

    run("git", "init")
    run("git", "add", ".")
    pre_commit = sys.executable, "-m", "pre_commit", "run"
    for files in (["--all-files"], ["--files", "locale/de.po"]):
        assert "Passed" in run(*pre_commit, *files).stdout
    write("docs/pl.md", "Podpisz kontrakt.\n")
    failed = run(*pre_commit, "--all-files")
    assert (failed.returncode, "docs/pl.md:1:9: forbidden-term" in failed.stdout) == (1, True)
