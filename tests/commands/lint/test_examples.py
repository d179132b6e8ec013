"""Examples in comments, run by `lint`."""

import json
from pathlib import Path

import pytest

from tests.support.helpers import ROOT

RULE = 'Rule "r"\nMatch: [pos~subst] [pos~adj];\nEval: unify(case number gender, 1, 2); group(NG, 1, 1);\n'


def findings(cli, grammar, *options):
    Path("g.sr").write_text(grammar, "utf-8")
    outcome = cli("lint", "g.sr", "--json", *options)
    return [(row["line"], row["code"], row["message"]) for row in json.loads(outcome.stdout)]


@pytest.mark.parametrize(
    ("example", "failure"),
    [
        ("+ Oto [spółka  akcyjna]. Padało.", ""),
        (r"+ Oto \[sic\] spółka akcyjna.", ""),
        ("- spółka akcyjnego", ""),
        ("------ spółka akcyjna", ""),
        ("+ Padało.", 'does not match "Padało."'),
        ("+ spółka akcyjnego", 'matches "spółka akcyjnego", but unify(case number gender, 1, 2) is false'),
        ("+ [Oto spółka] akcyjna", 'fires on "spółka akcyjna", not on "Oto spółka"'),
        ("- Oto spółka akcyjna. Padało.", 'fires on "spółka akcyjna", and must not'),
    ],
)
def test_an_example_is_judged_at_its_own_line(cli, example, failure):
    expected = [(2, "example-failed", f'rule "r" {failure}')] if failure else []
    assert findings(cli, f"# Above.\n#{example}\n# Below.\n{RULE}") == expected


def test_earlier_rules_run_first_and_their_firing_does_not_count(cli):
    assert [line for line, _, _ in findings(cli, f"{RULE}#+ spółka akcyjna\n{RULE}")] == [4]


def test_a_detached_example_is_not_passed_over(cli):
    assert findings(cli, f"#+ spółka akcyjna\n\n{RULE}") == [(1, "example-failed", "the example belongs to no rule")]


def test_a_broken_grammar_has_only_its_own_faults(cli):
    assert [code for _, code, _ in findings(cli, "#+ Padało.\n" + RULE.replace("];", ";"))] == ["syntax"]


def test_an_earlier_grammar_supplies_groups(cli):
    Path("first.sr").write_text(RULE)
    grammar = '#+ [spółka akcyjna]\nRule "s" Match: [type=NG]; Eval: group(X, 1, 1);'
    assert [code for _, code, _ in findings(cli, grammar)] == ["example-failed", "never-matches"]
    assert findings(cli, grammar, "-g", "first.sr") == []


def test_the_bundled_grammars_pass_their_examples(cli):
    offices = ROOT / "rules" / "tax-offices.sr"
    assert cli("lint", ROOT / "rules" / "phrases.sr")[:2] == (0, "")
    assert "-g FILE" in cli("lint", offices).stdout
    assert cli("lint", offices, "-g", ROOT / "lexicons" / "economy.dic")[:2] == (0, "")
