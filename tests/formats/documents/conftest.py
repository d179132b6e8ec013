"""Finding the terms of a small glossary in a document."""

import json

import pytest

from tests.support.helpers import write

GLOSSARY = "kara umowna\nrada nadzorcza\nplik\npole wyboru\nspółka komandytowo-akcyjna\ndział R&D\n"


@pytest.fixture
def attempt(cli):
    """`attempt(name, content)` gives the outcome of annotating a file, and the terms that were printed."""

    def call(name, content, *options):
        outcome = cli("annotate", write(name, content), "-g", write("g.txt", GLOSSARY), "--to", "jsonl", *options)
        return outcome, [json.loads(line) for line in outcome.stdout.splitlines()]

    return call


@pytest.fixture
def hits(attempt):
    """The terms of a file that must be read whole. Where it is text, the offsets must index it."""

    def call(name, content, *options):
        outcome, found = attempt(name, content, *options)
        assert outcome.status == 0, outcome.stderr
        if isinstance(content, str):
            assert [content[hit["start"] : hit["end"]] for hit in found] == [hit["text"] for hit in found]
        return found

    return call


@pytest.fixture
def texts(hits):
    return lambda *arguments: [hit["text"] for hit in hits(*arguments)]
