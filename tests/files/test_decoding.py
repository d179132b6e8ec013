"""Lexicons and grammars as editors save them."""

import gzip
import unicodedata

import pytest

from spejdpy.core.errors import SpejdError
from spejdpy.files.decoding import decode
from tests.support.helpers import COMPANY, brackets, corpus_of

LEXICON = "# Księgi\n" + COMPANY + "sąd(subst:$n:$c:m3) właściwy(adj:$n:$c:m3:pos)\tsąd właściwy(subst:$n:$c:m3)\n"
GRAMMAR = '# Sądy\nRule "sąd"\nMatch: [base~"sąd"] [base~"właściwy"];\nEval: word(1, , "sąd właściwy");\n'
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1250", "iso8859-2"]
SAVED = {
    **{name: lambda text, name=name: text.encode(name) for name in ENCODINGS},
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "no last line end": str.rstrip,
    "padded lines": lambda text: text.replace("\n", " \t\n\n  "),
    "no-break spaces": lambda text: text.replace(") ", ")\xa0").replace("] ", "]\xa0"),
    "gzip": lambda text: gzip.compress(text.encode()),
}


@pytest.mark.parametrize("rules", [LEXICON, GRAMMAR], ids=["lexicon", "grammar"])
@pytest.mark.parametrize("way", SAVED)
def test_any_way_of_saving_gives_the_same_terms(annotate, rules, way):
    assert brackets(annotate(corpus_of("do sądu właściwego"), SAVED[way](rules))) == ["do [sądu właściwego]"]


def test_lexicon_with_decomposed_accents(annotate):
    assert brackets(annotate(corpus_of("sądu właściwego"), unicodedata.normalize("NFD", LEXICON))) == [
        "[sądu właściwego]"
    ]


@pytest.mark.parametrize("encoding", ["cp1250", "iso8859-2"])
@pytest.mark.parametrize("text", ["sąd", "Śląsk", "źródło", "spółka", "ZAŻÓŁĆ GĘŚLĄ JAŹŃ"])
def test_one_word_tells_the_code_pages_apart(text, encoding):
    assert decode(text.encode(encoding), "f") == text


def test_ambiguous_code_page_is_not_guessed():
    data = "a\n5 ± 1".encode("cp1250")
    with pytest.raises(SpejdError, match=r"(?s)f:2: .*ambiguous.*--encoding"):
        decode(data, "f")
    assert decode(data, "f", "cp1250") == "a\n5 ± 1"


def test_named_encoding_is_used(annotate):
    output = annotate(
        corpus_of("sądu właściwego").replace("UTF-8", "cp852").encode("cp852"),
        LEXICON.encode("cp852"),
        "--encoding",
        "cp852",
    )
    assert brackets(output) == ["[sądu właściwego]"]


def test_stray_byte_in_utf8_is_placed():
    with pytest.raises(SpejdError, match=r"f:2:4: .*0xB9"):
        decode("spółka\nżół".encode() + b"\xb9", "f")


def test_binary_file_is_refused():
    with pytest.raises(SpejdError, match="not a text file"):
        decode(b"\x7fELF\x02\x01\x01\x00 and more", "f")
