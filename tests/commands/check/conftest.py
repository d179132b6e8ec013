"""Running `check` with a small glossary."""

import json
from pathlib import Path

import pytest

from tests.support.helpers import write

GLOSSARY = """pl;en;nie używać
kara umowna;contractual penalty;kara kontraktowa
plik źródłowy;source file;
plik;file;
umowa;contract;kontrakt
kontrakt terminowy;future;
spółka komandytowa;limited partnership;
"katalog; folder";directory;
zapisać;to save;
informatyka;IT;
szablon;template;templatka
dane osobowe;personal data;informacje prywatne
"""


@pytest.fixture
def check(cli):
    """`check(name, content, *options)` gives the outcome of checking a file, and its findings."""

    def call(name, content, *options, glossary=GLOSSARY):
        outcome = cli("check", write(name, content), "-g", write("g.csv", glossary), "--to", "jsonl", *options)
        return outcome, [json.loads(line) for line in outcome.stdout.splitlines()]

    return call


@pytest.fixture
def fix(check):
    """`fix(name, content)` gives the fixed file, and the messages of the findings that are left."""

    def call(name, content, **more):
        outcome, left = check(name, content, "--fix", "-o", "out", **more)
        assert outcome.status == bool(left), outcome.stderr
        fixed = Path("out").read_bytes()
        return fixed.decode() if isinstance(content, str) else fixed, [finding["message"] for finding in left]

    return call
