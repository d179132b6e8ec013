"""`explain` and `--trace`."""

import json

import pytest

from tests.support.helpers import COMPANY, parse, write

GLOSSARY = "spółka akcyjna\nzarząd spółki\ndane osobowe\nochrona danych\nprosta spółka akcyjna\nStany Zjednoczone\n"
NESTED = COMPANY + "zarząd(subst:$n:$c:m3) {spółka akcyjna}(subst:sg:gen:f)\tzarząd spółki akcyjnej(subst:$n:$c:m3)"


def test_each_step_names_its_rule_line_and_deletions(cli):
    output = cli("explain", "Ze spółką akcyjną", "-g", write("g.txt", GLOSSARY)).stdout
    assert output.startswith(
        '1. g.txt:1 "syntok spółka akcyjna" matched "spółką akcyjną"\n   deleted akcyjną: akcyjny adj:sg:acc:f:pos\n'
    )
    assert '└─ [spółką akcyjną]  spółka akcyjna subst:sg:inst:f  ← g.txt:1 "syntok spółka akcyjna"' in output
    assert '✗ akcyjny adj:sg:acc:f:pos  ← line 1 "syntok spółka akcyjna"' in output


@pytest.mark.parametrize(
    ("text", "term", "reason"),
    [
        ("spółki akcyjnej", "spółka akcyjna", 'was found as "spółki akcyjnej"'),
        ("spółki akcyjnej", "spułka akcyjna", 'not a lemma of these rules; did you mean "spółka akcyjna"?'),
        ("spółki jawnej", "spółka akcyjna", 'no word of the text has the lemma "akcyjny"'),
        ("spółka akcyjnej", "spółka akcyjna", 'case disagrees: "spółka" is nom, "akcyjnej" is dat/gen/loc'),
        ("spółka akcyjny", "spółka akcyjna", "gender disagrees"),
        ("spółka jest akcyjna", "spółka akcyjna", "not side by side"),
        ("ochronę danych osobowych", "dane osobowe", '"danych" was taken by g.txt:4 "syntok ochrona danych"'),
        ("stanie zjednoczonym", "Stany Zjednoczone", "number~pl"),
        ("prosta spółka akcyjnej", "prosta spółka akcyjna", "case disagrees"),
    ],
)
def test_why_a_term_was_not_found(cli, text, term, reason):
    assert reason in cli("explain", text, "-g", write("g.txt", GLOSSARY), "--term", term).stdout.partition("Term ")[2]


@pytest.mark.parametrize(
    ("lexicon", "text", "term", "reason"),
    [
        (NESTED, "zarząd spółki akcyjna", "zarząd spółki akcyjnej", 'nested term "spółka akcyjna" was not found'),
        ("Janów\nJanowo\n", "Był w Janowie", "Janów", 'as "Janowie", a candidate after "Janowo"'),
        ("termin;wyjątki\ntemat;na temat\n", "na temat psa", "temat", 'inside its exceptions: "na temat"'),
    ],
)
def test_nested_terms_candidates_and_exceptions(cli, lexicon, text, term, reason):
    assert reason in cli("explain", text, "-g", write("g.txt", lexicon), "--term", term).stdout.partition("Term ")[2]


def test_trace_reaches_the_output_and_changes_nothing_else(cli):
    command = ("annotate", write("a.txt", "Ze spółką akcyjną"), "-g", write("g.txt", GLOSSARY))
    plain, traced = (json.loads(cli(*command, "--to", "jsonl", *more).stdout) for more in ((), ("--trace",)))
    deleted = {
        "text": "akcyjną",
        "base": "akcyjny",
        "tag": "adj:sg:acc:f:pos",
        "rule": "syntok spółka akcyjna",
        "line": 1,
    }
    assert traced == plain | {"trace": {"line": 1, "deleted": [deleted]}}
    [lex] = parse(cli(*command, "--to", "xces", "--trace").stdout).xpath("//lex[@disamb='0']")
    assert (lex.get("rule"), lex.get("line")) == ("syntok spółka akcyjna", "1")
