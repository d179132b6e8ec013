"""The contract of the command line, and the bundled data run through it."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.helpers import COMPANY, ECONOMY, ROOT, SAMPLE, brackets, corpus_of, retagged, terms, write

CORPUS = corpus_of("Rada nadzorcza spółki akcyjnej")
BAD_LINE = "rada(sbst:$n:$c:f) gminy\trada gminy(subst:$n:$c:f)\n"
GRAMMAR = 'Rule "mine" Match: [base~"spółka akcyjna"]; Eval: group(NG, 1, 1);\n'
TAGSETS = ["morfeusz2", "nkjp", "ipipan"]
SPEJDPY = [sys.executable, "-m", "spejdpy"]


@pytest.fixture(autouse=True)
def inputs(cli):
    write("in.xml", CORPUS)
    write("terms.dic", COMPANY)


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("SPEJDPY_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.mark.parametrize("call", ["--help", "--version", "compile --help", "annotate -h"])
def test_help_and_version(cli, call):
    outcome = cli(*call.split())
    assert (outcome.status, outcome.stderr) == (0, "")
    assert "spejdpy" in outcome.stdout


@pytest.mark.parametrize(
    "call",
    [
        "",
        "anotate in.xml",
        "compile",
        "annotate",
        "annotate in.xml --nonsense",
        "annotate in.xml -g",
        "compile terms.dic --encoding klingon",
        "annotate - -g -",
    ],
)
def test_wrong_call_gives_status_2(cli, call):
    outcome = cli(*call.split())
    assert (outcome.status, outcome.stdout) == (2, "")
    assert "usage" in outcome.stderr


@pytest.mark.parametrize(
    ("call", "words"),
    [
        ("compile term.dic", 'did you mean "terms.dic"'),
        ("annotate inn.xml", 'did you mean "in.xml"'),
        ("annotate in.xml -g absent.sr", "absent.sr"),
        ("annotate in.xml -o absent/out.xml", "absent/out.xml"),
        ("compile terms.dic -o absent/out.sr", "absent/out.sr"),
        ("compile terms.dic -o .", "directory"),
        ("compile in.xml", "in.xml"),
        ("compile mine.sr", "grammar"),
    ],
)
def test_bad_input_gives_status_1(cli, call, words):
    write("mine.sr", GRAMMAR)
    outcome = cli(*call.split())
    assert (outcome.status, outcome.stdout) == (1, "")
    assert words in outcome.stderr


def test_compile_then_annotate(cli):
    compiled = cli("compile", "terms.dic")
    assert (compiled.status, compiled.stdout) == (0, "")
    assert "rules.sr" in compiled.stderr
    annotated = cli("annotate", "in.xml")
    assert brackets(annotated.stdout) == ["Rada nadzorcza [spółki akcyjnej]"]
    assert "rules.sr" in annotated.stderr


def test_bundled_lexicon_is_the_last_resort(cli):
    outcome = cli("annotate", "in.xml")
    assert terms(outcome.stdout) == ["rada nadzorcza", "spółka akcyjna"]
    assert "bundled" in outcome.stderr


def test_named_grammar_beats_the_one_in_the_folder(cli):
    write("rules.sr", GRAMMAR)
    outcome = cli("annotate", "in.xml", "-g", "terms.dic")
    assert (brackets(outcome.stdout), outcome.stderr) == (["Rada nadzorcza [spółki akcyjnej]"], "")


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [("terms.dic", "mine.sr", "NG([spółki akcyjnej])"), ("mine.sr", "terms.dic", "[spółki akcyjnej]")],
)
def test_grammars_run_in_the_order_given(cli, first, second, expected):
    write("mine.sr", GRAMMAR)
    assert brackets(cli("annotate", "-g", first, "in.xml", "-g", second).stdout) == [f"Rada nadzorcza {expected}"]


def test_output_may_replace_the_input(cli):
    assert cli("annotate", "in.xml", "-g", "terms.dic", "-o", "in.xml") == (0, "", "")
    assert terms(Path("in.xml").read_text("utf-8")) == ["spółka akcyjna"]


def test_annotate_does_not_write_over_its_rules(cli):
    assert cli("annotate", "in.xml", "-g", "terms.dic", "-o", "./terms.dic").status == 2
    assert Path("terms.dic").read_text("utf-8") == COMPANY


def test_compile_from_standard_input_to_standard_output(cli):
    outcome = cli("compile", "-", "-o", "-", stdin=COMPANY.encode())
    assert 'Rule "syntok spółka akcyjna"' in outcome.stdout
    assert outcome.stderr.startswith("1 rule")
    assert not Path("rules.sr").exists()


@pytest.mark.parametrize(("target", "content"), [("rules.sr", GRAMMAR), ("terms.dic", COMPANY)])
def test_compile_keeps_a_file_that_it_did_not_generate(cli, target, content):
    outcome = cli("compile", "terms.dic", "-o", write(target, content))
    assert outcome.status == 1
    assert "not overwritten" in outcome.stderr
    assert Path(target).read_text("utf-8") == content


def test_compile_replaces_its_own_grammar(cli):
    cli("compile", "terms.dic")
    assert cli("compile", ECONOMY).status == 0
    assert "rada nadzorcza" in terms(cli("annotate", "in.xml").stdout)


def test_strict_fails_on_a_bad_entry_and_writes_nothing(cli):
    outcome = cli("compile", write("bad.dic", COMPANY + BAD_LINE), "--strict")
    assert outcome.status == 1
    assert "bad.dic:2:" in outcome.stderr
    assert not Path("rules.sr").exists()


def test_annotate_reports_bad_entries_from_a_warm_cache_too(cli, cache):
    write("bad.dic", COMPANY + BAD_LINE)
    cold = cli("annotate", "in.xml", "-g", "bad.dic")
    assert (cold.status, terms(cold.stdout)) == (0, ["spółka akcyjna"])
    assert "bad.dic:2:" in cold.stderr
    assert cli("annotate", "in.xml", "-g", "bad.dic") == cold


@pytest.mark.parametrize(
    "damage",
    [lambda data: b"", lambda data: data[:-9], lambda data: data.replace(b"akcyjny", b"akcyjnx")],
    ids=["emptied", "cut", "altered"],
)
def test_damaged_cache_is_rebuilt_silently(cli, cache, damage):
    expected = cli("annotate", "in.xml", "-g", "terms.dic")
    [entry] = cache.iterdir()
    damaged = damage(entry.read_bytes())
    entry.write_bytes(damaged)
    assert cli("annotate", "in.xml", "-g", "terms.dic") == expected
    assert entry.read_bytes() != damaged


def test_unusable_cache_folder_does_no_harm(cli, cache):
    cache.write_text("a file")
    outcome = cli("annotate", "in.xml", "-g", "terms.dic")
    assert (terms(outcome.stdout), outcome.stderr) == (["spółka akcyjna"], "")


def test_edited_grammar_is_not_served_from_the_cache(cli):
    cli("compile", "terms.dic")
    write("rules.sr", Path("rules.sr").read_text("utf-8").replace('"spółka akcyjna")', '"firma")'))
    assert terms(cli("annotate", "in.xml").stdout) == ["firma"]


def test_output_is_utf8_in_an_ascii_locale():
    environment = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    write("słownik.dic", COMPANY + BAD_LINE)
    for call in (["compile", "słownik.dic"], ["annotate", "in.xml"], ["annotate", "in.xml", "-g", "słownik.dic"]):
        done = subprocess.run([*SPEJDPY, *call], env=environment, capture_output=True)
        assert done.returncode == 0, done.stderr.decode()
    assert terms(done.stdout.decode()) == ["spółka akcyjna"]


def test_closed_pipe_is_no_error():
    command = [*SPEJDPY, "annotate", SAMPLE, "-g", "terms.dic"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)


def test_terminated_run_leaves_no_file():
    before = set(Path().iterdir())
    command = [*SPEJDPY, "annotate", "-", "-g", "terms.dic", "-o", "out.xml"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        # More than a pipe holds, so the run is under way once this is written.
        process.stdin.write(b"<cesAna><chunkList>" + b"<chunk></chunk>" * 200_000)
        process.stdin.flush()
        process.send_signal(signal.SIGTERM)
        _, message = process.communicate()
    assert (process.returncode, message) == (130, b"interrupted\n")
    assert set(Path().iterdir()) == before


def test_bundled_grammar_is_what_compile_gives(cli):
    assert cli("compile", ECONOMY, "--strict").status == 0
    is_current = Path("rules.sr").read_bytes() == (ROOT / "rules" / "economy.sr").read_bytes()
    assert is_current, "run: spejdpy compile lexicons/economy.dic -o rules/economy.sr"


@pytest.mark.parametrize("tagset", TAGSETS)
def test_one_printed_grammar_serves_every_tagset(cli, annotate, tagset):
    # The added line keeps the compiled grammar from being found in the cache.
    grammar = cli("compile", ECONOMY, "-o", "-").stdout + "\n"
    corpus = retagged(SAMPLE.read_text("utf-8"), tagset)
    expected = brackets(cli("annotate", SAMPLE).stdout)
    assert "[Bankiem BPH [Spółką Akcyjną]]" in " ".join(expected)
    assert brackets(annotate(corpus, grammar, "--tagset", tagset)) == expected
    assert brackets(annotate(corpus, grammar)) == expected


@pytest.mark.parametrize("tagset", TAGSETS)
def test_phrase_grammar(annotate, tagset):
    corpus = retagged(SAMPLE.read_text("utf-8"), tagset)
    text = " ".join(brackets(annotate(corpus, (ROOT / "rules" / "phrases.sr").read_bytes(), "--tagset", tagset)))
    for expected in [
        "PG(Na NG(zwyczajnym walnym zgromadzeniu))",
        "PG(za NG(ubiegły rok obrotowy))",
        "NG(NG(Uchwałą) NG(walnego zgromadzenia))",
        "NegVerb(nie zgłosił) NG(zastrzeżeń)",
        "PG(z NG(doradcą)) NG(podatkowe skutki)",
        "PG(na NG(działalność [badawczo-rozwojową]))",
        "12 NG([proc.])",
        "[m.in.]",
    ]:
        assert expected in text
