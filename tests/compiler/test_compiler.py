"""Lexicon entries through the compiler and the engine."""

from itertools import permutations
from random import Random

import pytest

from spejdpy.compiler.convert import convert
from spejdpy.core.model import NS, Form, Sentence, SyntacticWord, Token, walk
from spejdpy.engine.cascade import Cascade
from spejdpy.engine.indexing import build_program
from spejdpy.grammar.parser import parse
from spejdpy.grammar.printer import print_grammar
from spejdpy.lexicon.formats.dic import read_dic
from spejdpy.polish.loading import load_polish
from spejdpy.tags.tagset_file import built_in

WORDS = load_polish().words()
COMPANY = "spółka(subst:$n:$c:f) akcyjny(adj:$n:$c:f:pos)\tspółka akcyjna(subst:$n:$c:f)"
ACTIVITY = "działalność(subst:$n:$c:f) gospodarczy(adj:$n:$c:f:pos)\tdziałalność gospodarcza(subst:$n:$c:f)"


def conversion(lines, portable=False):
    return convert(read_dic("\n".join(lines), "test.dic", WORDS), WORDS, portable=portable)


def cascade_of(lines, portable=False):
    result = conversion(lines, portable)
    assert not result.skipped
    return Cascade([build_program(((rule, 0) for rule, _ in result.rules), "")], built_in("morfeusz2"))


def analyse(cascade, text):
    items = []
    for word in text.split():
        tokens = [Token(Form(s.orth, s.readings or ((s.orth, "ign"),))) for s in load_polish().morphology.split(word)]
        items += [item for token in tokens for item in (NS, token)][1:]
    return cascade.run(Sentence(items)).items


def brackets(items):
    def one(item):
        if not isinstance(item, SyntacticWord):
            return "_" if item is NS else item.form.orth
        return brackets(item.children) if item.label.helper else f"[{brackets(item.children)}]"

    return " ".join(map(one, items)).replace(" _ ", "")


def frozen(term):
    return f"{term}\t{term}(subst:sg:$c:f)"


CASES = {
    "an apposition agrees in case alone": (
        ["umowa(subst:$n:$c:f) zlecenie(subst:$n:$c:n)\tumowa zlecenie(subst:$n:$c:f)"],
        ["[umową zleceniem]", "umową zleceniu"],
    ),
    "in a coordination each adjective agrees with its own noun": (
        [
            "kapitał(subst:sg:$c:m3) własny(adj:sg:$c:m3:pos) i rezerwa(subst:pl:$c:f) celowy(adj:pl:$c:f:pos)\t"
            "kapitał własny i rezerwy celowe(subst:sg:$c:m3)"
        ],
        [
            "[kapitałem własnym i rezerwami celowymi]",
            "kapitału własnej i rezerw celowych",
            "kapitału własnego i rezerwom celowym",
        ],
    ),
    "a participle keeps its negation": (
        ["zysk(subst:$n:$c:m3) podzielić(ppas:$n:$c:m3:perf:neg)\tzysk niepodzielony(subst:$n:$c:m3)"],
        ["[zysku niepodzielonego]", "zysku podzielonego"],
    ),
    "an adjective keeps its degree": (
        ["wysoki(adj:$n:$c:m3:pos) dochód(subst:$n:$c:m3)\twysoki dochód(subst:$n:$c:m3)"],
        ["[wysokich dochodów]", "wyższych dochodów"],
    ),
    "a constant fixes the number": (
        ["kreacja(subst:sg:$c:f) pieniądza\tkreacja pieniądza(subst:sg:$c:f)"],
        ["[kreacją pieniądza]", "kreacjami pieniądza"],
    ),
    "an unmarked frozen term is nested": (
        [
            ACTIVITY,
            "kierowanie(subst:sg:$c:n) działalnością gospodarczą\tkierowanie działalnością gospodarczą(subst:sg:$c:n)",
        ],
        ["[kierowaniu [działalnością gospodarczą]]", "kierowaniu [działalności gospodarczej]"],
    ),
    "an unmarked inflected term is nested": (
        [COMPANY, "prosty(adj:$n:$c:f:pos) " + COMPANY.replace("\t", "\tprosta ")],
        ["[prostej [spółce akcyjnej]]", "prostą [spółce akcyjnej]"],
    ),
    "a missing nested term is a helper, not a term": (
        [
            "oprocentowanie(subst:$n:$c:n) {lokata terminowa}(subst:$n:gen:f)\t"
            "oprocentowanie lokaty terminowej(subst:$n:$c:n)"
        ],
        ["[oprocentowaniem lokat terminowych]", "[oprocentowanie lokaty terminowej]", "lokaty terminowej"],
    ),
    "a term listed in the singular can be plural inside another": (
        [
            ACTIVITY.replace("$n", "sg"),
            "wykaz(subst:$n:$c:m3) {działalność gospodarcza}(subst:pl:gen:f)\t"
            "wykaz działalności gospodarczych(subst:$n:$c:m3)",
        ],
        ["[wykazu działalności gospodarczych]", "działalności gospodarczych"],
    ),
    "a split word is rejoined": (
        ["kredyt(subst:$n:$c:m3) bez odsetkowy(adj:$n:$c:m3:pos)\tkredyt bezodsetkowy(subst:$n:$c:m3)"],
        ["[kredytu bezodsetkowego]", "kredytu odsetkowego"],
    ),
    "a rejoined participle of no known verb inflects as an adjective": (
        ["beta(subst:sg:$c:f) od lewarować(ppas:sg:$c:f:imperf:aff)\tbeta odlewarowana(subst:sg:$c:f)"],
        ["[betę odlewarowaną]", "betę odlewarowanej"],
    ),
    "a word that Morfeusz lacks still agrees": (
        ["kurs(subst:$n:$c:m3) fixingowy(adj:$n:$c:m3:pos)\tkurs fixingowy(subst:$n:$c:m3)"],
        ["[kursem fixingowym]", "kursem fixingowego"],
    ),
    "voc is read as $c where the lemma is nominative": (
        ["abonament(subst:$n:$c:m3) kwartalny(adj:$n:voc:m3:pos)\tabonament kwartalny(subst:$n:$c:m3)"],
        ["[abonamentu kwartalnego]", "abonamentu kwartalny"],
    ),
    "an acronym needs its capitals": (["PO\tProgram Operacyjny(subst:sg:$c:m3)"], ["[PO]", "po", "Po"]),
    "a one-word name needs its capital": (
        ["Drewno(subst:sg:$c:m1)\tŁukasz Drewno(subst:sg:$c:m1)"],
        ["[Drewno]", "drewno"],
    ),
    "no term is nested inside a hyphenated word": (
        [frozen("euro"), "stopa(subst:$n:$c:f) Euro-LIBOR\tstopa Euro-LIBOR(subst:$n:$c:f)"],
        ["[stopy Euro-LIBOR]"],
    ),
    "a nested term does not take a token from a longer one": (
        [frozen("aa bb"), frozen("aa bb cc dd"), frozen("bb ee ff")],
        ["[[aa bb] cc dd]", "aa [bb ee ff]", "[aa bb] cc"],
    ),
    "in a ring of terms the left one always wins": (
        [frozen("aa bb"), frozen("bb cc"), frozen("cc aa")],
        ["[aa bb] cc", "[bb cc] aa", "[cc aa] bb"],
    ),
    "a helper takes no token from a term, and serves only its own": (
        [
            frozen("bb cc"),
            "zz {aa bb}(subst:sg:gen:f)\tzz aa bb(subst:sg:$c:f)",
            ACTIVITY.replace("$n", "sg"),
            "wykaz {działalność gospodarcza}(subst:pl:gen:f)\twykaz działalności gospodarczych(subst:sg:$c:m3)",
            "spis {działalność gospodarcza}(subst:$n:gen:f)\tspis działalności gospodarczej(subst:sg:$c:m3)",
        ],
        ["aa [bb cc]", "[zz aa bb] cc", "spis działalności gospodarczych"],
    ),
    "two terms in braces follow each other": (
        [
            frozen("aa"),
            frozen("bb"),
            "{aa}(subst:sg:$c:f) {bb}(subst:sg:gen:f) {aa}(subst:sg:gen:f)\taa bb aa(subst:sg:$c:f)",
        ],
        ["[[aa] [bb] [aa]] [bb]", "[aa] [bb]"],
    ),
    "a short variant keeps its own rank": (
        [
            frozen("cc dd ee"),
            "CDE\tcc dd ee(subst:sg:$c:f)",
            "bb {cc dd ee}(subst:sg:gen:f)\tbb cc dd ee(subst:sg:$c:f)",
            "CDE ff gg\tother(subst:sg:$c:f)",
        ],
        ["bb [[CDE] ff gg]", "[bb [CDE]]"],
    ),
    "a second nested term follows each variant of the first": (
        [
            frozen("aa bb"),
            "AB\taa bb(subst:sg:$c:f)",
            frozen("cc dd"),
            frozen("dd ee ff"),
            frozen("zz AB yy"),
            "{aa bb}(subst:sg:$c:f) {cc dd}(subst:sg:gen:f)\taa bb cc dd(subst:sg:$c:f)",
        ],
        ["[[AB] [cc dd]]", "[[aa bb] [cc dd]]"],
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_minimal_pairs(name):
    lines, expectations = CASES[name]
    cascade = cascade_of(lines)
    found = [brackets(analyse(cascade, text.replace("[", "").replace("]", ""))) for text in expectations]
    assert found == expectations


def test_agreement_through_a_homonym_is_no_term_and_deletes_nothing():
    # As a form of "żyto", "życie" is a locative; it agrees with "ozime" only as another word.
    cascade = cascade_of(["żyto(subst:sg:$c:n) ozimy(adj:sg:$c:n:pos)\tżyto ozime(subst:sg:$c:n)"])
    items = analyse(cascade, "życie ozime")
    assert [len(item.form.live_readings()) for item in items] == [
        len(load_polish().morphology.readings(w)) for w in ("życie", "ozime")
    ]


def test_capitals_choose_between_entries_that_differ_in_nothing_else():
    cascade = cascade_of([COMPANY.replace("spółka", "Spółka").replace("akcyjn", "Akcyjn"), COMPANY])
    texts = ["Spółki Akcyjnej", "Spółki akcyjnej", "spółki akcyjnej"]
    lemmas = [analyse(cascade, text)[0].form.readings[0][0] for text in texts]
    assert lemmas == ["Spółka Akcyjna", "spółka akcyjna", "spółka akcyjna"]


def test_a_cycle_is_reported_and_the_rest_compiles():
    result = conversion(
        [
            "aa {bb cc}(subst:sg:gen:f)\taa dd(subst:sg:$c:f)",
            "bb {aa dd}(subst:sg:gen:f)\tbb cc(subst:sg:$c:f)",
            COMPANY,
        ]
    )
    assert [(problem.line, "cycle" in problem.message) for problem in result.skipped] == [(1, True), (2, True)]
    assert [rule.name for rule, _ in result.rules] == ["syntok spółka akcyjna"]


def test_the_order_of_lines_changes_no_rule():
    lines = [COMPANY, ACTIVITY, frozen("aa bb"), frozen("bb aa")]
    grammars = {
        tuple((r.name, r.items, r.actions) for r, _ in conversion(order).rules) for order in permutations(lines)
    }
    assert len(grammars) == 1


@pytest.mark.parametrize("term", ["C++", 'a "b" c', "a|b .*", "50% [x]", "x; y # z", "R&D <b>", "$n ^ x?"])
def test_any_character_in_a_term_stays_text(term):
    rules = [rule for rule, _ in conversion([frozen(term)]).rules]
    source, problems = parse(print_grammar(rules), "")
    assert (source.statements, problems) == (rules, [])
    [word] = analyse(cascade_of([frozen(term)]), term)
    assert word.form.readings[0][0] == term


@pytest.mark.parametrize("portable", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_no_term_loses_a_token_to_a_shorter_one(seed, portable):
    random = Random(seed)
    letters = ["aa", "bb", "cc", "dd"]
    found = 0
    for _ in range(25):
        terms = {tuple(random.choices(letters, k=random.randint(1, 5))) for _ in range(9)}
        cascade = cascade_of([frozen(" ".join(term)) for term in sorted(terms)], portable)
        for _ in range(12):
            text = [word for term in random.choices(sorted(terms), k=3) for word in term[random.randint(0, 1) :]]
            owners = []
            for item in analyse(cascade, " ".join(text)):
                size = sum(isinstance(entity, Token) for entity in walk([item]))
                owners += [size if isinstance(item, SyntacticWord) else 0] * size
            for term in terms:
                for start in range(len(text)):
                    if tuple(text[start : start + len(term)]) == term:
                        assert max(owners[start : start + len(term)]) >= len(term), (terms, text)
                        found += 1
    assert found > 500
