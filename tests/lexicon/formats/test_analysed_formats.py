"""What a lexicon's lines match. In an expected text, brackets mark the syntactic words."""

import re
from pathlib import Path

import pytest

from tests.support.helpers import (
    COMPANY,
    NS,
    analysed,
    brackets,
    corpus_of,
    parse,
    terms,
    tok,
    unbracketed,
    write,
    xces,
)

EXPORTED = "spółka(spółka:subst:sg:nom:f) akcyjna(akcyjny:adj:sg:nom:f:pos),subst(NC-O_O)\n"
RESERVE = (
    "rezerwa(subst:$n:$c:f) techniczno - ubezpieczeniowy(adj:$n:$c:f:pos)\t"
    "rezerwa techniczno-ubezpieczeniowa(subst:$n:$c:f)"
)


def frozen(head, tail, pattern=None):
    """The line for a feminine noun followed by words that do not inflect."""
    return f"{head}(subst:$n:$c:f) {pattern or tail}\t{head} {tail}(subst:$n:$c:f)"


@pytest.mark.parametrize(
    ("lexicon", "hit", "miss"),
    [
        pytest.param(COMPANY, "[spółkom akcyjnym]", "spółkom akcyjnych", id="pattern"),
        pytest.param(EXPORTED, "[spółkom akcyjnym]", "spółkom akcyjnych", id="export"),
        pytest.param(COMPANY.replace("$n", "sg"), "[spółką akcyjną]", "spółkami akcyjnymi", id="fixed number"),
        pytest.param(EXPORTED.replace("O_O", "O_O-nb-inv"), "[spółką akcyjną]", "spółkami akcyjnymi", id="nb-inv"),
        pytest.param(frozen("stopa", "zwrotu"), "[STOPY ZWROTU]", "stopy zwrotem", id="frozen word"),
        pytest.param("KIG\tKrajowa Izba Gospodarcza(subst:sg:$c:f)", "[KIG]", "KIGA", id="acronym"),
        pytest.param("ad hoc\tad hoc(adv:pos)", "[ad hoc]", "ad rem", id="adverb"),
        pytest.param(
            "Krajowy(adj:sg:$c:f:pos) Izba(subst:sg:$c:f)\tKrajowa Izba(subst:sg:$c:f)",
            "[krajowej izby]",
            "krajowa izby",
            id="capitalised lemmas",
        ),
        pytest.param(
            "kapitał(subst:sg:$c:m3) wpłacić(ppas:sg:$c:m3:perf:aff)\tkapitał wpłacony(subst:sg:$c:m3)",
            "[kapitału wpłaconego]",
            "kapitału niewpłaconego",
            id="negation",
        ),
        pytest.param(
            "kredyt(subst:$n:$c:m3) bez odsetkowy(adj:$n:$c:m3:pos)\tkredyt bezodsetkowy(subst:$n:$c:m3)",
            "[kredytu bezodsetkowego]",
            "kredytu odsetkowego",
            id="split word",
        ),
        pytest.param(
            "system(subst:$n:$c:m3) {dotacja bezpośrednia}(subst:$n:gen:f)\t"
            "system dotacji bezpośrednich(subst:$n:$c:m3)",
            "[systemem [dotacji bezpośrednich]]",
            "systemem dotacjami bezpośrednimi",
            id="$n without agreement",
        ),
        pytest.param(
            "kapitał(subst:sg:$c:m3) własny(adj:sg:$c:m3:pos) i rezerwa(subst:pl:$c:f)\t"
            "kapitał własny i rezerwy(subst:sg:$c:m3)",
            "[kapitałem własnym i rezerwami]",
            "kapitałem własną i rezerwami",
            id="coordination",
        ),
    ],
)
def test_minimal_pairs(annotate, lexicon, hit, miss):
    assert brackets(annotate(corpus_of(unbracketed(hit), miss), lexicon)) == [hit, miss]


@pytest.mark.parametrize(
    ("lexicon", "text"),
    [
        (lexicon, text)
        for lexicon, texts in {
            RESERVE: [
                "rezerw techniczno|-|ubezpieczeniowych",
                "rezerw techniczno - ubezpieczeniowych",
                "rezerw techniczno|–|ubezpieczeniowych",
                "rezerw <techniczno-ubezpieczeniowych>",
            ],
            frozen("funkcja", "Cobba-Douglasa", "Cobba - Douglasa"): [
                "funkcji <Cobba-Douglasa>",
                "funkcji Cobba|-|Douglasa",
                "funkcji Cobba – Douglasa",
            ],
            frozen("krzywa", "Beveridge'a", "Beveridge ' a"): [
                "krzywej <Beveridge'a>",
                "krzywej <Beveridge’a>",
                "krzywej Beveridge|'|a",
                "krzywej Beveridge|’|a",
            ],
            frozen("biblioteka", "C++"): ["biblioteki C|+|+", "biblioteki <C++>"],
            "S.A.\tspółka akcyjna(subst:$n:$c:f)": ["<S.A.>", "<S.A>|.", "<S.>|<A.>", "S|.|A|.", "S|. A|."],
            frozen("spółka", "z o.o.", "z o . o ."): ["spółce z <o.o.>", "spółce z <o.o>|.", "spółce z o|. o|."],
        }.items()
        for text in texts
    ],
    ids=lambda value: "line" if "\t" in value else value,
)
def test_any_tokenisation_gives_one_word(annotate, lexicon, text):
    sentence = parse(annotate(corpus_of(text), lexicon)).find(".//chunk")
    assert [child.tag for child in sentence] == ["syntok"]


@pytest.mark.parametrize(("case", "expected"), [("gen", ["rezerwa techniczno-ubezpieczeniowa"]), ("loc", [])])
def test_hyphenated_adjective_tagged_as_one_token(annotate, case, expected):
    adjective = tok("techniczno-ubezpieczeniowych", f"techniczno-ubezpieczeniowy adj:pl:{case}:f:pos")
    assert terms(annotate(xces(analysed("rezerw") + adjective), RESERVE)) == expected


@pytest.mark.parametrize("name", ["C++", "A&B", '"Alfa"', "a|b", "[x]", "5*", "#1", "$", "a;b", "<b>", "^x?"])
def test_any_character_survives_the_printed_grammar(cli, annotate, name):
    write("terms.dic", frozen("firma", name))
    # The added line keeps the compiled grammar from being found in the cache.
    grammar = cli("compile", "terms.dic", "--strict", "-o", "-").stdout + "\n"
    tokens = NS.join(tok(piece, f"{piece} ign") for piece in re.findall(r"\w+|\W", name))
    corpus = xces(analysed("firmy") + tokens, analysed("firmy a"), analysed("firmy x"))
    assert terms(annotate(corpus, grammar)) == [f"firma {name}"]


@pytest.mark.parametrize(
    ("good", "bad", "words"),
    [
        (COMPANY, "rada(subst:$n:$c:f) gminy rada gminy(subst:$n:$c:f)", "tab"),
        (COMPANY, "rada(subst:$n:$c:f) gminy\trada gminy", "tag"),
        (COMPANY, "rada(sbst:$n:$c:f) gminy\trada gminy(subst:$n:$c:f)", '"subst"'),
        (COMPANY, "rada(subst:$n:$c:ff) gminy\trada gminy(subst:$n:$c:f)", "ff"),
        (COMPANY, "rada(subst:$n:$c:f gminy\trada gminy(subst:$n:$c:f)", "not closed"),
        (COMPANY, "rada(subst:$n:$c:f) {gminy\trada gminy(subst:$n:$c:f)", "not closed"),
        (COMPANY, "\trada gminy(subst:$n:$c:f)", "tab"),
        (COMPANY, frozen("rada", "gminy " * 200), "over"),
        (EXPORTED, "rada(rada:subst:sg:nom:f) gminy,subst(NC-O_N_N)", "graph"),
        (EXPORTED, "rada(rada) gminy,subst(NC-O_N)", "lemma:tag"),
        (EXPORTED, "rada(rada:subst:sg:nomm:f) gminy,subst(NC-O_N)", "nomm"),
        (EXPORTED, "rada gminy", "graph"),
    ],
    ids=lambda value: value[:40],
)
def test_bad_line_is_reported_and_skipped(cli, good, bad, words):
    outcome = cli("compile", write("terms.txt", f"# comment\n\n{bad}\n{good}"))
    assert outcome.status == 0
    assert outcome.stderr.startswith("terms.txt:3:")
    assert words in outcome.stderr
    assert "1 bad entry" in outcome.stderr.splitlines()[-1]
    assert re.findall(r"terms.txt:\d+|Rule .*", Path("rules.sr").read_text("utf-8")) == [
        "terms.txt:4",
        'Rule "syntok spółka akcyjna"',
    ]


def test_cycle_is_reported(cli):
    cycle = frozen("rada", "izby gminy", "{izba gminy}(subst:sg:gen:f)") + "\n"
    cycle += frozen("izba", "gminy", "{rada izby gminy}(subst:sg:gen:f)") + "\n"
    outcome = cli("compile", write("terms.dic", COMPANY + cycle), "--strict")
    assert outcome.status == 1
    assert re.search(r"terms.dic:[23]:.*(cycle|itself)", outcome.stderr)


@pytest.mark.parametrize("content", ["", "# only a comment\n", "rada(sbst:$n:$c:f)\trada(subst:$n:$c:f)\n"])
def test_lexicon_with_nothing_usable_is_an_error(cli, content):
    outcome = cli("compile", write("terms.dic", content))
    assert outcome.status == 1
    assert "no entr" in outcome.stderr
    assert not Path("rules.sr").exists()


def test_term_nests_one_from_a_lexicon_in_another_format(cli):
    write("a.dic", "zarząd(subst:$n:$c:m3) spółki akcyjnej\tzarząd spółki akcyjnej(subst:$n:$c:m3)")
    write("b.txt", EXPORTED)
    output = cli("annotate", "-", "-g", "a.dic", "-g", "b.txt", stdin=corpus_of("zarządu spółki akcyjnej").encode())
    assert brackets(output.stdout) == ["[zarządu [spółki akcyjnej]]"]
