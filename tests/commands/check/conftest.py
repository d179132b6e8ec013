"""Running `check` with a small glossary."""

import json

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
