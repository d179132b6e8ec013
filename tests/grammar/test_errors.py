"""Each grammar in cases/grammar_errors has a .txt with a line for every error: `line:column: words … words`."""

import re

import pytest

from tests.support.helpers import CASES, SAMPLE, tok, write, xces

GRAMMARS = sorted((CASES / "grammar_errors").glob("*.sr"))


@pytest.mark.parametrize("line_end", ["\n", "\r\n"], ids=["lf", "crlf"])
@pytest.mark.parametrize("path", GRAMMARS, ids=lambda path: path.stem)
def test_every_error_has_its_place_caret_and_words(cli, path, line_end):
    text = path.read_text("utf-8")
    outcome = cli("annotate", SAMPLE, "-g", write("g.sr", text.replace("\n", line_end)))
    assert (outcome.status, outcome.stdout) == (1, "")
    errors = re.split(r"^g\.sr:", outcome.stderr, flags=re.MULTILINE)[1:]
    expected = [line.split(": ", 1) for line in path.with_suffix(".txt").read_text("utf-8").splitlines()]
    assert [error.partition(": ")[0] for error in errors] == [place for place, _ in expected]
    for error, (place, words) in zip(errors, expected, strict=True):
        line, column = map(int, place.split(":"))
        message, excerpt, caret, *hint = error.splitlines()
        assert excerpt == "    " + text.splitlines()[line - 1]
        assert caret == "    " + "^".rjust(column)
        for word in words.split(" … "):
            assert word in " ".join([message, *hint])


def test_cached_grammar_is_checked_against_each_corpus(cli):
    write("rules.sr", 'Rule "r"\nMatch: [gender~p1];\nEval: group(G, 1, 1);\n')
    assert cli("annotate", "-", stdin=xces(tok("państwo", "państwo subst:pl:nom:p1")).encode()).status == 0
    outcome = cli("annotate", SAMPLE)
    assert outcome.status == 1
    assert re.search(r'rules.sr:2:16: "p1".*morfeusz2', outcome.stderr)


def test_long_list_of_errors_is_cut_short(cli):
    write("rules.sr", 'Rule "r" Match: [gendr~f]; Eval: group(G, 1, 1);\n' * 50)
    message = cli("annotate", SAMPLE).stderr
    assert message.count("did you mean") == 20
    assert "30 more" in message
