"""Sentences, tokens and offsets of raw text."""

import unicodedata
from random import Random

import pytest

import spejdpy
from spejdpy.core.model import Token
from spejdpy.polish.data import LISTS
from spejdpy.polish.loading import load_polish
from spejdpy.tags.tagset_file import built_in
from spejdpy.text.reader import split_text
from spejdpy.text.sentences import Splitter
from spejdpy.text.tokens import Tokeniser
from tests.support.helpers import ROOT

TOKENISER = Tokeniser(load_polish(), built_in("morfeusz2"))


@pytest.mark.parametrize(
    "marked",
    [
        "Poszedł na rynek.| Pracy nie znalazł.",
        "Czy to on?| Tak!| „Nie wiem.”| Koniec…| Dalej",
        "Mówił prof. Nowak, m.in. Polakom, przy ul. św. Jana.",
        "Pisał J. H. Thünen oraz Ch. Hofer.",
        "Zgodnie z art. 5 ust. 2 i poz. 591 tak jest.",
        "Stało się to w 1994 r.| Potem już nie.",
        "Stało się to w 1994 r. w Gdyni.",
        "Mówi o tym art. 5.| Potem już nie.",
        "Leży przy skwerze 1. Dywizji Grenadierów.",
        "Firma sp. z o.o. upadła.",
        "Art. 1.\nUstawa określa zasady.|\n 2. Przepisy stosuje się do:|\n  1) spółek,|\n  a) osób.",
        "Wyjątkiem jest Narodowy \r\n     Bank Polski.",
        "Tytuł|\r\n  \r\nTreść|\n\ninna",
        "Są to:|\n- spółki,|\n- osoby\n- o ile istnieją.",
        "Kosztuje 12.50 zł na www.sklep.pl.| Tanio.",
        "Padło to z jego ust.| Potem milczał.",
        "Mówił Kol. Nowak o t. 3 i gen. Hallerze.",
    ],
)
def test_sentence_boundaries(marked):
    text = marked.replace("|", "")
    assert [text[start:end] for start, end in Splitter(LISTS.writing).spans(text)] == [
        part.strip() for part in marked.split("|")
    ]


def test_the_user_can_name_words_around_a_dot_that_ends_nothing():
    text = "Raz dwa. Trzy cztery. Pięć sześć. Siedem"
    splitter = Splitter(LISTS.writing, after=frozenset({"dwa"}), before=frozenset({"Siedem"}))
    assert [text[start:end] for start, end in splitter.spans(text)] == ["Raz dwa. Trzy cztery.", "Pięć sześć. Siedem"]


def test_blocks_of_any_size_give_the_same_sentences():
    text = (ROOT / "corpora" / "sample.txt").read_text("utf-8") * 3
    whole = list(split_text([text], Splitter(LISTS.writing)))
    assert "".join(raw.gap + raw.text for raw in whole) == text.rstrip()
    for size in (7, 500, 1999):
        blocks = [text[start : start + size] for start in range(0, len(text), size)]
        assert list(split_text(blocks, Splitter(LISTS.writing))) == whole


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("żelaza/witaminy C.", "żelaza / witaminy C ."),
        ("(S.A.),", "( S.A. ) ,"),
        ("Blorf-LIBOR", "Blorf - LIBOR"),
        ("rynku.Potem", "rynku . Potem"),
        ("FAM-u Kennedy’ego", "FAM-u Kennedy’ego"),
        ("ubezpie-\n  czenia", "ubezpieczenia"),
        ("badawczo-\nrozwojowy", "badawczo - rozwojowy"),
        ("komandytowo-\n-akcyjnej", "komandytowo - akcyjnej"),
        ("silni-\nkowy¹", "silnikowy"),
        ("krótko-\nterminowy", "krótkoterminowy"),
        ("krótko-\ni długoterminowy", "krótko - i długoterminowy"),
        ("południowo-\nwschodni południowo-\namerykański", "południowo - wschodni południowoamerykański"),
        ("e-\nmail Bielsko-\r\nBiała 5-\nletni", "e-mail Bielsko - Biała 5-letni"),
        ("UBEZPIE-\nCZENIA ubez-\npiecze-\nnia blor-\nfowej", "UBEZPIECZENIA ubezpieczenia blorfowej"),
        ("dane² osobowe¹⁾, UE³ i m² z art. 18³", "dane osobowe , UE i m² z art . 18³"),
        ("(https://example.org/kosz), jan.kosz@example.org.", "( https://example.org/kosz ) , jan.kosz@example.org ."),
        ("spół\xadki ﬁrmy", "spółki firmy"),
        ("🙂bank🙂", "🙂 bank 🙂"),
        ("12,5 i 3,a", "12,5 i 3 , a"),
        ("zrobiłbym", "zrobił by m"),
    ],
)
def test_tokens(text, tokens):
    assert " ".join(item.form.orth for item in TOKENISER.tokenise(text)[0] if isinstance(item, Token)) == tokens


def test_a_word_with_two_segmentations_keeps_both_readings():
    [token], _ = TOKENISER.tokenise("miałem")
    assert {"miał", "mieć"} == {base for base, _ in token.form.readings}


@pytest.mark.parametrize(
    ("word", "reading"),
    [
        ("FAM-u", ("FAM", "subst:sg:gen:m3")),
        ("Lamfalussy'ego", ("Lamfalussy", "subst:sg:gen:m1")),
        ("Seibertowi", ("Seibert", "subst:sg:dat:m1")),
        ("blorfowej", ("blorfowy", "adj:sg:gen:f:pos")),
        ("kwantyzorze", ("kwantyzor", "subst:sg:loc:m3")),
    ],
)
def test_guessed_readings(word, reading):
    assert reading in load_polish().morphology.guess(word)


def test_a_misspelling_is_not_guessed_to_be_a_known_word():
    assert "bank" not in dict(load_polish().morphology.guess("bankem"))


@pytest.mark.parametrize("seed", range(3))
def test_offsets_are_exact_in_messy_text(seed):
    random, grammar = Random(seed), spejdpy.load()
    noise = [
        "🙂",
        "İ",
        "\ufeff",
        "\x0c",
        "x\u0301",
        "„",
        "\ud800",
        "\x07",
        "’",
        "a-\n",
        "\xad",
        "\u200b",
        "ﬁ",
        "\ufffd",
    ]
    for _ in range(100):
        first = random.choice(["spółki", "spół\xadki", "SPÓŁKI", unicodedata.normalize("NFD", "spółki")])
        surface = first + random.choice([" ", "\r\n", "\t", "\xa0", " \n  "]) + "akcyjnej"
        before = "".join(random.choices([*noise, " ", "\r\n", "Dom."], k=6)) + ", "
        text = before + surface + random.choice(["", ".", "🙂", "\r\n", "”"])
        terms = [(term.start, term.end, term.text) for term in grammar.find(text)]
        assert terms == [(len(before), len(before) + len(surface), surface)], ascii(text)
