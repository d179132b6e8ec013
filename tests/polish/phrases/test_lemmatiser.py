"""Phrase lemmatisation: the paper's examples, what goes past it, and the command."""

import gzip
import json
import unicodedata
from pathlib import Path

import pytest

import spejdpy
from spejdpy.polish.language import SHIPPED_MODEL
from spejdpy.polish.loading import load_polish
from spejdpy.polish.phrases.lemmatiser.model import load_model
from spejdpy.polish.phrases.lemmatiser.transformations import induce
from spejdpy.polish.phrases.lemmatiser.vocabulary import Vocabulary
from spejdpy.polish.phrases.lemmatiser.words import tagged_words

CITY = "głównym miastem gminy", "główny miasto gmina", "adj:sg:inst:n:pos subst:sg:inst:n subst:sg:gen:f"
ROAD = "przy tej drodze", "przy ten droga", "prep:loc adj:sg:loc:f:pos subst:sg:loc:f"
LIBRARY = (
    "Biblioteki Głównej Wyższej Szkoły Handlowej",
    "biblioteka główny wysoki szkoła handlowy",
    "subst:sg:gen:f adj:sg:gen:f:pos adj:sg:gen:f:com subst:sg:gen:f adj:sg:gen:f:pos",
)


@pytest.mark.parametrize(
    ("phrase", "lemma", "labels"),
    [
        (CITY, "główne miasto gminy", "cas=nom cas=nom ="),
        (LIBRARY, "Biblioteka Główna Wyższej Szkoły Handlowej", "cas=nom cas=nom = = ="),
        (ROAD, "ta droga", "p cas=nom cas=nom"),
    ],
    ids=["examples 1 and 3", "example 2", "figure 1"],
)
def test_the_paper(phrase, lemma, labels):
    words = tagged_words(*map(str.split, phrase))
    assert induce(words, lemma.split(), Vocabulary(load_polish().words().generator)) == labels.split()
    transformed = load_polish().lemmatiser.transform(words, tagged=True)
    assert [result.label for result in transformed] == labels.split()
    assert spejdpy.lemmatise(*phrase) == spejdpy.lemmatise(phrase[0]) == lemma


@pytest.mark.parametrize(
    ("phrase", "lemma"),
    [
        ("spółek akcyjnych", "spółka akcyjna"),
        ("drzwiami przesuwnymi", "drzwi przesuwne"),
        ("ze względu na stopę procentową", "stopa procentowa"),
        ("umowy o pracę", "umowa o pracę"),
        ("słownika polsko-czeskiego", "słownik polsko-czeski"),
        ("Janem Brzdękowiczem", "Jan Brzdękowicz"),
        ("umowie blorkowej", "umowa blorkowa"),
        ("Pod Napięciem", "Pod Napięciem"),
        ("Przedmiotem umowy", "przedmiot umowy"),
        ("KAPITAŁU ZAKŁADOWEGO", "kapitał zakładowy"),
        ("podatku VAT", "podatek VAT"),
        (" ", ""),
    ],
)
def test_bare_text(phrase, lemma):
    assert spejdpy.lemmatise(phrase) == lemma


def test_morfeusz_tags_and_homonym_marks():
    tags = ["subst:sg:inst:n:ncol", "adj:sg:inst:m1.m2.m3.n:pos"]
    assert spejdpy.lemmatise("prawem karnym", ["prawo:S", "karny:A"], tags) == "prawo karne"


def test_a_taggers_slips_are_repaired():
    assert spejdpy.lemmatise("płyt bocznych", "płyta boczny", "subst:pl:gen:f adj:pl:gen:m3:pos") == "płyta boczna"


def test_an_abbreviation_may_have_a_lemma_of_two_words():
    tags = "subst:sg:gen:n brev:pun interp subst:sg:gen:f"
    assert spejdpy.lemmatise("biura ds. pracy", "biuro do spraw . praca", tags) == "biuro ds. pracy"


def test_one_line_out_for_each_line_in(cli):
    text = "\n" + "\t".join(CITY) + "\r\n\nradzie nadzorczej"
    assert cli("lemmatise", "-", stdin=text.encode()) == (0, "\ngłówne miasto gminy\n\nrada nadzorcza\n", "")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("a b\ta\tconj conj", "2 words, 1 lemma and 2 tags"),
        ("a\ta", "0 tags"),
        ("a\ta\tx", "bad tag"),
        ("a\ta\ta\ta", "4 columns"),
    ],
)
def test_bad_columns(cli, line, message):
    status, output, error = cli("lemmatise", "-", stdin=f"domu\n{line}\n".encode())
    assert (status, output) == (1, "")
    assert error.startswith("<stdin>:2: ") and message in error


def test_an_entry_wins_only_if_it_is_the_whole_phrase(cli):
    Path("terms.txt").write_text("Kapitał Zakładowy\n", "utf-8")
    outcome = cli(
        "lemmatise", "-", "-g", "terms.txt", stdin="Kapitału Zakładowego\nKapitałem Zakładowym banku".encode()
    )
    assert outcome.stdout == "Kapitał Zakładowy\nKapitał Zakładowy banku\n"
    Path("terms.txt").write_text("spółki akcyjne\n", "utf-8")
    assert cli("lemmatise", "-", "-g", "terms.txt", stdin="spółek akcyjnych".encode()).stdout == "spółki akcyjne\n"


# No guess by analogy would restore the "ó", or find the manual form.
USER_WORDS = """lemma\tclass\taccept\tform\ttag
gluród\tsubst-m3+o\tyes
gluród\t\t\tglurodźmi\tsubst:pl:inst:m3
"""


@pytest.mark.parametrize(
    ("line", "lemma"),
    [
        ("glurodem giełdowym", "gluród giełdowy"),
        ("w nowym glurodzie", "nowy gluród"),
        ("glurodźmi giełdowymi", "gluród giełdowy"),
        ("glurodem giełdowym\tglurod giełdowy\tsubst:sg:inst:m3 adj:sg:inst:m3:pos", "gluród giełdowy"),
    ],
)
def test_a_users_word_is_lemmatised_through_its_listed_forms(cli, line, lemma):
    Path("words.tsv").write_text(USER_WORDS, "utf-8")
    assert cli("lemmatise", "-", "--dictionary", "words.tsv", stdin=line.encode()) == (0, f"{lemma}\n", "")
    # Nothing of the dictionary stays behind in a cache.
    assert cli("lemmatise", "-", stdin=line.encode()).stdout != f"{lemma}\n"


def test_training_uses_the_users_words(cli):
    Path("words.tsv").write_text(USER_WORDS, "utf-8")
    Path("data.tsv").write_text("glurody\tglurodźmi\nglurody\tglurodami\nglurodu\tglurodem\n", "utf-8")
    assert cli("lemmatise", "--train", "data.tsv", "--dictionary", "words.tsv", "-o", "trained").status == 0
    # Only the generator can tell that a word was put into the genitive.
    assert "cas=gen" in load_model("trained").labels


def test_training_and_scoring(cli):
    rows = [f"{noun}y akcyjne\t{noun}ą akcyjną\n" for noun in ("firm", "umow", "grup", "ofert", "cen")]
    Path("data.tsv").write_text("".join(rows), "utf-8")
    assert cli("lemmatise", "--train", "data.tsv", "-o", "trained").status == 0
    assert cli("lemmatise", "-", "--model", "trained", stdin="spółką akcyjną".encode()).stdout == "spółki akcyjne\n"
    scores = cli("lemmatise", "--gold", "data.tsv", "--model", "trained").stdout.splitlines()
    assert scores[:2] == ["bare text\t5/5\t100.0%", "baseline: forms\t0/5\t0.0%"]


def test_gold_with_quoted_cells_and_decomposed_letters(cli):
    row = "\t".join(f'"{cell}"' for cell in ("główne miasto gminy", *CITY))
    outcome = cli("lemmatise", "--gold", "-", stdin=unicodedata.normalize("NFD", row).encode())
    assert outcome.stdout.startswith("with tags\t1/1\t100.0%\n")


def _changed(**fields):
    return lambda data: json.dumps(json.loads(gzip.decompress(data)) | fields).encode()


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda data: data[:5000], "damaged"),
        (lambda data: b"", "not a lemmatiser model"),
        (_changed(version=2), "format version 2"),
        (_changed(labels=["=", "x"]), "damaged"),
    ],
)
def test_bad_model(cli, spoil, message):
    Path("model").write_bytes(spoil(SHIPPED_MODEL.read_bytes()))
    status, _, error = cli("lemmatise", "-", "--model", "model", stdin=b"domu")
    assert status == 1 and message in error
