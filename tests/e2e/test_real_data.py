"""Real grammars, lexicons and corpora. These tests are skipped where the data is absent."""

import gzip
import subprocess
import sys
from pathlib import Path

import pytest

from bench.self_recognition import measure
from tests.support.helpers import parse

# The original compares undecoded text in the first, and drops one of two conditions on an attribute in the second.
DEFECTS_OF_THE_ORIGINAL = {"press.polish": ["118"], "statute.polish": ["171"]}


@pytest.mark.parametrize("grammar", ["small", "polish"])
@pytest.mark.parametrize("corpus", ["press", "statute"])
def test_agrees_with_the_original_spejd(cli, shared_data, corpus, grammar):
    folder, pair = shared_data / "spejd", f"{corpus}.{grammar}"
    options = ["-g", folder / f"{grammar}.sr", "--ignore-disamb", "--tagset", folder / "ipipan.cfg"]
    assert cli("annotate", folder / f"{corpus}.xml.gz", *options, "-o", "out.xml") == (0, "", "")
    command = [shared_data.parent / "tools" / "xces_diff.py", folder / "expected" / f"{pair}.xml.gz", "out.xml"]
    skipped = DEFECTS_OF_THE_ORIGINAL.get(pair, [])
    diff = subprocess.run([sys.executable, *command, "--skip", *skipped], capture_output=True, text=True)
    assert diff.returncode == 0, diff.stdout + diff.stderr
    ids = parse(Path("out.xml").read_text("utf-8")).xpath("//@id")
    assert len(ids) == len(set(ids))


@pytest.mark.parametrize("name", ["corpora/nkjp.xces.xml", "spejd/press.xml.gz", "spejd/expected/press.polish.xml.gz"])
def test_real_corpus_is_read_with_no_options_and_kept(annotate, shared_data, name):
    data = (shared_data / name).read_bytes()
    output = annotate(data, 'Rule "never" Match: [orth~"never"]; Eval: group(X, 1, 1);')
    is_unchanged = output.encode() == (gzip.decompress(data) if name.endswith(".gz") else data)
    assert is_unchanged


@pytest.mark.parametrize("name", ["SEJFEK.dic", "SAWA.dic"])
def test_forms_of_a_lexicons_own_entries_are_whole_words(shared_data, name):
    total, missed = measure(shared_data / "lexicons" / name, every=7)
    assert total > 5000
    assert len(missed) / total <= 0.005, missed[:20]
