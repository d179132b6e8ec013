"""The installed package, away from the checkout. pip fetches the dependencies."""

import os
import shutil
import subprocess
import sys
import venv

import pytest

from spejdpy.core.compiled import IS_COMPILED
from tests.support.helpers import ROOT, terms

PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check", "--quiet"]


def run(*command, cwd):
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "GIT_"))}
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


def wheel(source):
    run(*PIP, "wheel", "--no-deps", "--wheel-dir", source.parent, source, cwd=source)
    return next(source.parent.glob("*.whl"))


def git_url(source):
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], ["commit", "--message", "Snapshot"]):
        run("git", *identity, *command, cwd=source)
    return f"git+{source.as_uri()}"


def snapshot(source, *without):
    """A copy of the checkout. It has the compiled modules, which saves building them again."""
    ignored = shutil.ignore_patterns(".*", "build", "dist", "venv", "__pycache__", *without)
    shutil.copytree(ROOT, source, ignore=ignored)
    return source


SPACY_USER = """
import sys
sys.path.insert(0, sys.argv[1])
import spacy
nlp = spacy.blank("pl")
assert not {"morfeusz2", "spejdpy.pipeline"} & set(sys.modules), "the entry point is heavy"
nlp.add_pipe("spejdpy")
assert sys.modules["spejdpy.spacy_component"].__file__.startswith(sys.argv[1])
nlp.to_disk("saved")
doc = spacy.load("saved")("Zarząd spółki akcyjnej obraduje.")
print(ascii([span.label_ for span in doc.spans["terms"]]))
"""


def test_spacy_finds_the_component_of_an_installed_wheel(tmp_path):
    pytest.importorskip("spacy")
    target = tmp_path / "target"
    package = wheel(snapshot(tmp_path / "source"))
    run(*PIP, "install", "--no-deps", "--no-compile", "--target", target, package, cwd=tmp_path)
    assert run(sys.executable, "-c", SPACY_USER, target, cwd=tmp_path).strip() == ascii(["spółka akcyjna"])


@pytest.mark.parametrize(("requirement", "has_compiler"), [(wheel, IS_COMPILED), (git_url, False)])
def test_installed_package_runs_the_main_job_on_its_bundled_data(tmp_path, monkeypatch, requirement, has_compiler):
    source, environment = snapshot(tmp_path / "source", *([] if has_compiler else ["built"])), tmp_path / "venv"
    if not has_compiler:
        monkeypatch.setenv("CC", "no-such-compiler")
    venv.create(environment, symlinks=True)
    python, spejdpy = environment / "bin" / "python", environment / "bin" / "spejdpy"
    run(*PIP, "--python", python, "install", "--no-compile", requirement(source), cwd=tmp_path)
    shutil.rmtree(source)

    assert run(spejdpy, "--version", cwd=tmp_path).endswith("(compiled)\n" if has_compiler else "(plain Python)\n")
    [bundled] = environment.glob("lib/*/site-packages/spejdpy/bundled")
    corpus = bundled / "corpora" / "sample.xml"
    by_default = terms(run(spejdpy, "annotate", corpus, cwd=tmp_path))
    assert "Bank BPH Spółka Akcyjna" in by_default
    run(spejdpy, "compile", bundled / "lexicons" / "economy.dic", cwd=tmp_path)
    assert terms(run(spejdpy, "annotate", corpus, cwd=tmp_path)) == by_default
    assert "<group" in run(spejdpy, "annotate", corpus, "-g", bundled / "rules" / "phrases.sr", cwd=tmp_path)
