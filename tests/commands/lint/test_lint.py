"""`spejdpy lint`: each faulty line is caught, and its correction is not."""

import json
from pathlib import Path

import pytest

from tests.support.helpers import ROOT

BUSINESS = "działalność(działalność:subst:sg:nom:f) gospodarcza(gospodarczy:adj:sg:nom:f:pos),subst(NC-O_O)\n"
MANAGING = "kierowanie(kierowanie:subst:sg:nom:n) "
ESTIMATE = (
    "wyliczanie(wyliczanie:subst:sg:nom:n) {agregatów monetarnych}(agregat monetarny:subst:pl:gen:m3),subst(NC-O_N)\n"
)
RULE = "zasada(zasada:subst:sg:nom:f) rachunkowości,subst(NC-O_N)\n"
TRAITS = "cechy(cecha:subst:%s:f) demograficzno-społeczne pracowników,subst(NC-O_NNN_N-nb-inv)"
BANK = "BIG Bank(bank:subst:sg:nom:m3) Gdański(%s),subst(NC-N_O_O-nb-inv)"
ACTION = (
    "akcja(akcja:subst:sg:nom:f) kredytowa(kredytowy:adj:sg:nom:f:pos),subst(NC-O_O)\n"
    "krajowa(krajowy:adj:sg:nom:f:pos) {akcja kredytowa}(akcja kredytowa:subst:sg:nom:f),subst(NC-%s)"
)
COMPETITION = "konkurencja(konkurencja:subst:sg:nom:f) poza(poza:qub)%s,subst(NC-O_NO)"
FEE = "opłata(subst:$n:$c:f) celny(adj:$n:$c:f:pos)\topłata celna(subst:$n:$c:f)\n"
RATE = "stawka(subst:$n:$c:f) %s\tstawka opłaty celnej(subst:$n:$c:f)\n"
NESTED = "{opłata celna}(subst:sg:gen:f)"
TOKEN = 'Rule "r" Match: %s; Eval: group(NG, 1, 1);\n'

PAIRS = [
    (
        "unmarked-nested",
        BUSINESS + MANAGING + "działalnością(działalność:subst:sg:inst:f) gospodarczą,subst(NC-O_N_N)",
        BUSINESS + MANAGING + "{działalnością gospodarczą}(działalność gospodarcza:subst:sg:inst:f),subst(NC-O_N)",
    ),
    (
        "missing-nested",
        ESTIMATE,
        ESTIMATE + "agregat(agregat:subst:sg:nom:m3) monetarny(monetarny:adj:sg:nom:m3:pos),subst(NC-O_O)",
    ),
    ("redundant-plural", RULE + "zasady(zasada:subst:pl:nom:f) rachunkowości,subst(NC-O_N-nb-inv)", RULE),
    ("wrong-tag", TRAITS % "sg:gen", TRAITS % "pl:nom"),
    ("wrong-lemma", BANK % "Gdańsk:subst:pl:nom:m3", BANK % "gdański:adj:sg:nom:m3:pos"),
    ("graph-mismatch", ACTION % "O_N", ACTION % "O_O"),
    ("graph-mismatch", ACTION % "O_O_N", ACTION % "O_O"),
    ("unknown-word", COMPETITION % "ceno(cena:subst:sg:voc:f)", COMPETITION % "cenowa(cenowy:adj:sg:nom:f:pos)"),
    ("fixed-case", FEE.replace("$c:f:pos", "voc:f:pos"), FEE),
    ("no-agreement", "prawo(subst:sg:$c:n) celny(adj:pl:$c:n:pos)\tprawo celne(subst:sg:$c:n)", FEE),
    ("frozen-head", "wolny(adj:$n:$c:m3:pos) rynek\twolny rynek(subst:$n:$c:m3)", FEE),
    ("wrong-tag", FEE + RATE % NESTED.replace("gen", "inst"), FEE + RATE % NESTED),
    ("lemma-mismatch", "OC\topłata celna(subst:$n:$c:f)", FEE + "OC\topłata celna(subst:$n:$c:f)"),
    ("duplicate", FEE + FEE, FEE),
    ("cycle", FEE + "{opłata celna}(subst:$n:$c:f) x\topłata celna(subst:$n:$c:f)", FEE),
    ("unreadable", FEE + "opłata(subst:$n:$c:q)\topłata(subst:$n:$c:f)", FEE),
    ("duplicate", "opłata celna\nopłata celna", "opłata celna\nopłata skarbowa"),
    ("redundant-plural", "opłata celna\nopłaty celne", "opłaty celne"),
    ("unknown-word", "podatek dohodowej", "kontrakt futures\npodatek dochodowy"),
    ("not-base-form", "spółki akcyjnej", "spółka akcyjna"),
    ("not-base-form", "podatkiem od towarów", "podatek od towarów"),
    ("not-analysable", "szybko kup", "szybki zakup"),
    ("syntax", TOKEN % "[pos~subst", TOKEN % "[pos~subst]"),
    ("invalid-rule", TOKEN % "$n", "Define n = [];\n" + TOKEN % "$n"),
    ("not-in-tagset", TOKEN % "[kase~nom]", TOKEN % "[case~nom]"),
    ("unused-macro", "Define n = [];\n" + TOKEN % "[]", "Define n = [];\n" + TOKEN % "$n"),
    *(
        ("never-matches", TOKEN % dead, TOKEN % live)
        for dead, live in [
            ("[case~nom && case~gen]", "[case~nom && number~sg]"),
            ('[case~~nom && case!~"nom|gen"]', '[case~~"nom|acc" && case!~"nom|gen"]'),
            ('[orth~"a" && orth~"A"]', '[orth~"a"/i && orth~"A"]'),
            ("[pos~conj && case~nom]", "[pos~conj && case!~nom]"),
            ("[] sb []", "[]? sb []"),
            ("[] se []", "[] se"),
            ("[] ns ns []", "[] ns []"),
        ]
    ),
    ("never-matches", TOKEN % "[type=NG]", TOKEN % "[]" + TOKEN % "[type=NG]"),
]


@pytest.fixture
def lint(cli):
    def call(text):
        Path("given").write_text(text, "utf-8")
        outcome = cli("lint", "given", "--json")
        findings = json.loads(outcome.stdout)
        assert outcome.status == bool(findings)
        return findings

    return call


@pytest.mark.parametrize(("code", "faulty", "correct"), PAIRS)
def test_minimal_pairs(lint, code, faulty, correct):
    assert code in [finding["code"] for finding in lint(faulty)]
    assert lint(correct) == []


@pytest.mark.parametrize("pair", [PAIRS[index] for index in (0, 3, 4, 5, 8, 11, 19, 20)])
def test_the_suggestion_is_the_corrected_line(lint, pair):
    _, faulty, correct = pair
    assert [finding["suggestion"] for finding in lint(faulty)] == correct.splitlines()[-1:]


def test_a_word_that_starts_with_an_escaped_space_is_reported(lint):
    findings = lint(FEE.replace(" celny", "\\ celny"))
    assert [finding["code"] for finding in findings] == ["lemma-mismatch"]


def test_fix_changes_only_what_is_safe(cli):
    kept = "# opłaty \r\n\r\nOS\topłata skarbowa(subst:$n:$c:f)\n"
    voc = FEE.replace("$c:f:pos", "voc:f:pos")
    charged = "obciążenie(subst:$n:$c:n) %s\tobciążenie opłatą celną(subst:$n:$c:n)"
    Path("a.dic").write_bytes((kept + voc + FEE + charged % "opłatą celną").encode())
    outcome = cli("lint", "a.dic", "--fix", "-o", "b.dic")
    assert Path("b.dic").read_bytes().decode() == kept + FEE + charged % NESTED.replace("gen", "inst")
    assert outcome.stdout.startswith("b.dic:3: lemma-mismatch: ")
    assert outcome.stderr == "b.dic: 3 corrections\n1 finding: 1 lemma-mismatch\n"


def test_fix_refuses_wrong_calls(cli):
    Path("a.dic").write_text(FEE, "utf-8")
    Path("a.sr").write_text(TOKEN % "[]", "utf-8")
    assert cli("lint", "a.dic", "--fix").status == 2
    assert cli("lint", "a.dic", "--fix", "-o", "a.dic").status == 2
    assert cli("lint", "a.sr", "--fix", "-o", "b.sr").status == 1
    assert not Path("b.sr").exists()


def test_the_bundled_files_are_clean(cli):
    root = ROOT
    lexicon = root / "lexicons/economy.dic"
    assert cli("lint", lexicon, root / "rules/economy.sr", root / "rules/phrases.sr").stdout == ""
    assert cli("lint", root / "rules/tax-offices.sr", "-g", lexicon).stdout == ""
