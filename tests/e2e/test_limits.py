"""Extreme input ends with a result or a clear error, under a memory cap. The timeout only catches a hang."""

import gzip
import re
import subprocess
import sys

import pytest

from spejdpy.core import limits
from tests.support.documents import archive, docx, drawn, odt, paragraph, pdf
from tests.support.helpers import COMPANY, ROOT, tok, write, xces

resource = pytest.importorskip("resource")
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces RLIMIT_AS")

MEGABYTE = 2**20
MEMORY = 1500 * MEGABYTE
TERM = "spółki akcyjnej"
NOUN = tok("kot", "kot subst:sg:nom:m2")
ENTITIES = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))


@pytest.fixture
def capped(tmp_path, monkeypatch):
    """`capped(text, rules)` annotates the file "input" with the file "rules", to JSON Lines."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))

    def call(text, rules=COMPANY, *options):
        write("input", text)
        write("rules", rules)
        done = subprocess.run(
            [sys.executable, "-m", "spejdpy", "annotate", "input", "-g", "rules", "--to", "jsonl", "-j1", *options],
            capture_output=True,
            encoding="utf-8",
            timeout=120,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY)),
        )
        assert "Traceback" not in done.stderr
        assert len(done.stderr) < 10_000
        return done

    return call


def found(done):
    assert done.returncode == 0, done.stderr
    return len(done.stdout.splitlines())


def refused(done, message):
    assert done.returncode > 0
    assert re.search(message, done.stderr), done.stderr


def rule(pattern):
    return f'Rule "r"\nMatch: {pattern};\nEval: group(G, 1, 1);\n'


def test_a_megabyte_with_no_full_stop_is_cut_into_sentences(capped):
    clause = f"i dla tej {TERM} oraz "
    count = MEGABYTE // len(clause)
    cuts = MEGABYTE // limits.SENTENCE_TOKENS + 1
    assert count - cuts <= found(capped(clause * count)) <= count


@pytest.mark.parametrize("unit", ["a", "a,", "."])
def test_a_megabyte_with_no_space(capped, unit):
    refused(capped(f"Tekst\n{unit * (MEGABYTE // len(unit))}"), r"input:2\b.*10,000 characters")


@pytest.mark.parametrize("unit", [" ", "\n", ". "], ids=["spaces", "newlines", "dots"])
def test_a_megabyte_with_no_word(capped, unit):
    assert found(capped(f"{TERM} {unit * (MEGABYTE // len(unit))}{TERM}")) == 2


@pytest.mark.parametrize("item", ["[pos~subst]?", "[pos~subst]*", "([pos~subst]? [case~nom]?)*"])
def test_25_optional_items(capped, item):
    """The adjective is there but out of reach, so the rule cannot be ruled out unseen."""
    rules = rule(f"[pos~subst] {' '.join([item] * 25)} [pos~adj]")
    adjective = tok("psią", "psi adj:sg:acc:f:pos")
    assert found(capped(xces(NOUN * 198 + tok(",", ", interp") + adjective, NOUN + adjective), rules)) == 1


def test_catastrophic_regular_expression(capped):
    done = capped(xces(tok("a" * 80 + "cb", "a ign")), rule('[orth~"(a|aa)+b"]'))
    refused(done, r"rules:1\b.*regular expression .* took over")


def test_entity_expansion_in_xces(capped):
    corpus = xces(NOUN.replace("kot", "&e10;", 1)).replace("<cesAna>", f"<!DOCTYPE cesAna [{ENTITIES}]><cesAna>")
    refused(capped(corpus), r"input:\d+.*[Ee]ntity")


def test_entity_expansion_in_tbx(capped):
    entry = '<termEntry><langSet xml:lang="pl"><tig><term>&e10;</term></tig></langSet></termEntry>'
    glossary = f'<?xml version="1.0"?>\n<!DOCTYPE martif [{ENTITIES}]>\n<martif>{entry}</martif>'
    refused(capped(TERM, glossary), r"rules:\d+.*[Ee]ntity")


def test_xces_sentence_length(capped):
    assert found(capped(xces(NOUN * limits.SENTENCE_TOKENS), rule("[pos~subst]+"))) == 1
    refused(capped(xces(NOUN * (limits.SENTENCE_TOKENS + 1))), r"input:4\b.*10,000 tokens")


def test_xces_sentence_size(capped):
    refused(capped(xces(NOUN + " " * (limits.SENTENCE_BYTES + 8 * MEGABYTE))), r"input:4\b.*32 MB")


def test_xces_token_length(capped):
    refused(capped(xces(tok("a" * (limits.TOKEN_CHARACTERS + 1), "a ign"))), r"input:[56]\b.*10,000 characters")


@pytest.mark.parametrize(
    ("line", "message"), [("a" * MEGABYTE, "100,000 characters"), ("kot " * 101, "100 words")], ids=["long", "wordy"]
)
def test_an_oversized_lexicon_line_is_skipped(capped, line, message):
    done = capped(TERM, f"{COMPANY}{line}\tkot(subst:$n:$c:m2)\n")
    assert found(done) == 1
    assert re.search(rf"rules:2\b.*{message}", done.stderr), done.stderr


def test_nested_brackets(capped):
    def nested(depth):
        return capped(xces(NOUN), rule("(" * depth + "[pos~subst]" + ")" * depth))

    assert found(nested(limits.PATTERN_DEPTH)) == 1
    refused(nested(10_000), r"rules:2\b.*at most 20 deep")


def test_exponential_macros(capped):
    macros = "Define m0 = [pos~subst];\n" + "".join(f"Define m{n + 1} = $m{n} $m{n};\n" for n in range(60))
    refused(capped(xces(NOUN), macros + rule("$m60")), r"rules:14\b.*5,000 items")


def test_nested_lexicon_entries(capped):
    """Each term is the one before it and one word more."""
    lemmas = ["spółka akcyjna" + " x" * n for n in range(150)]
    lines = (f"{{{lemma}}}(subst:$n:$c:f) x\t{lemma} x(subst:$n:$c:f)\n" for lemma in lemmas)
    done = capped(f"{TERM} x x", COMPANY + "".join(lines))
    assert found(done) == 3
    assert re.search(r"rules:\d+.*nested over 20 deep", done.stderr), done.stderr


@pytest.mark.parametrize("role", ["text", "rules"])
@pytest.mark.parametrize("unit", [b" ", b"\n", b"a "])
def test_gzip_that_expands_absurdly(capped, role, unit):
    bomb = gzip.compress(unit * (MEGABYTE // len(unit))) * 3000
    done = capped(**{"text": TERM, role: bomb})
    assert done.returncode == 1
    assert f"unpacks to over {limits.EXPANSION} times its size" in done.stderr


def test_endless_space_is_not_kept(capped):
    done = capped(TERM + "\r\n" * (20 * MEGABYTE) + TERM)
    assert re.findall(r'"line": (\d+)', done.stdout) == ["1", str(20 * MEGABYTE + 1)]


def test_a_run_over_several_blocks_is_reported_once(capped):
    done = capped(f"{TERM} {'x' * 3 * MEGABYTE} {TERM}")
    assert (done.returncode, done.stdout.count(TERM), done.stderr.count("stand together")) == (1, 2, 1)


def test_a_word_file_is_streamed(capped):
    """As a tree, these 50 MB of XML would not fit."""
    properties = "<w:tabs>" + '<w:tab a="" b="" c="" d="" e="" f=""/>' * 1000 + "</w:tabs>"
    assert found(capped(docx(paragraph(TERM, properties=properties) * 1300))) == 1300


OVER = limits.DOCUMENT_BYTES + 1
PAST_THE_LIMIT = {
    "docx": (lambda: archive({"word/document.xml": b" " * OVER}), "unpacks to over 100 MB"),
    "odt": (lambda: odt(" " * OVER), "unpacks to over 100 MB"),
    "pdf": (lambda: pdf(drawn("a") + " " * limits.PDF_STREAM_BYTES), "unpacks to over 32 MB"),
    "markdown": (lambda: b"a " * limits.MARKDOWN_BYTES, "over 10 MB is not read"),
    **dict.fromkeys(
        ["html", "po", "xliff", "tmx", "ts", "srt", "vtt"], (lambda: b" " * OVER, "over 100 MB is not read")
    ),
}


@pytest.mark.parametrize("name", PAST_THE_LIMIT)
def test_a_document_past_its_size(cli, name):
    content, message = PAST_THE_LIMIT[name]
    outcome = cli("annotate", "-", "--from", name, stdin=content())
    assert outcome.status == 1
    assert message in outcome.stderr


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("markdown", "a\n" * limits.MARKDOWN_LINES, "over 300,000 lines"),
        ("markdown", ">" * 200 + TERM, "nested over 100 levels"),
        ("tmx", "<tmx>" + "<a>" * 300, "nested over 256 levels"),
        ("tmx", f"<!DOCTYPE tmx [{ENTITIES}]><tmx>&e10;</tmx>", "declares an entity"),
        ("pdf", pdf(*[""] * (limits.PDF_PAGES + 1)), "over 20,000 pages"),
    ],
    ids=range(5),
)
def test_a_document_past_another_limit(cli, name, content, message):
    outcome = cli("annotate", write("a", content), "--from", name)
    assert outcome.status == 1
    assert message in outcome.stderr
