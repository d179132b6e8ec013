"""A hint that names a command names one that works."""

import re

from tests.support.helpers import write


def test_the_hint_for_raw_text_makes_a_corpus_that_morphology_reads(cli):
    write("text.txt", "Zarząd obraduje.")
    refused = cli("morphology", "extract", "text.txt")
    assert refused.status == 1
    command = re.search(r"hint: spejdpy (\w+ --to \w+)", refused.stderr)[1].split()
    assert cli(*command, "text.txt", "-o", "corpus.xml").status == 0
    assert "obraduje\tobradować\tfin:sg:ter:imperf" in cli("morphology", "extract", "corpus.xml").stdout
