"""Every command, flag and choice that this release added is still accepted, and does its job."""

import json
from pathlib import Path

import pytest

from tests.support.documents import docx, drawn, odt, paragraph, pdf

pytestmark = pytest.mark.usefixtures("released_files")

TEXT, GLOSSARY, MESSAGES = "sources/text.txt", "sources/glossary.csv", "sources/messages.po"
DICTIONARY = "written/dictionary.tsv"
SENTENCE = "Nie ma kary kontraktowej."
DOCUMENTS = {
    "text": SENTENCE,
    "html": f"<p>{SENTENCE}</p>",
    "markdown": f"# {SENTENCE}",
    "jsonl": json.dumps({"text": SENTENCE}),
    "po": f'msgid "None."\nmsgstr "{SENTENCE}"\n',
    "xliff": f"<xliff><trans-unit><source>None.</source><target>{SENTENCE}</target></trans-unit></xliff>",
    "tmx": f'<tmx><tu><tuv lang="pl"><seg>{SENTENCE}</seg></tuv></tu></tmx>',
    "ts": f"<TS><message><source>None.</source><translation>{SENTENCE}</translation></message></TS>",
    "srt": f"1\n00:00:01,000 --> 00:00:02,000\n{SENTENCE}\n",
    "vtt": f"WEBVTT\n\n00:01.000 --> 00:02.000\n{SENTENCE}\n",
    "docx": docx(paragraph(SENTENCE)),
    "odt": odt(f"<text:p>{SENTENCE}</text:p>"),
    "pdf": pdf(drawn(SENTENCE)),
}
CORPUS_FORMATS = ("xces", "tei", "ccl", "conllu")
# The commands that take --from, each with its status and a part of its output for that sentence.
READERS = {
    f"annotate -g {GLOSSARY}": (0, "kara kontraktowa"),
    f"check -g {GLOSSARY}": (1, "forbidden-term"),
    "discover --min-count 1": (0, "kara kontraktowa"),
    f"bench -g {GLOSSARY} --json": (0, "kara kontraktowa"),
    "preprocess --json": (0, "tokens"),
}

RULE_COMMANDS = [
    f"annotate {TEXT}",
    "evaluate written/annotated.xces",
    "explain kary",
    f"discover {TEXT}",
    f"bench {TEXT}",
]
LEXICON_COMMANDS = [
    f"compile {GLOSSARY} --flexible",
    f"convert {GLOSSARY} --to dic",
    "lint sources/names.txt --show",
    f"inflect {GLOSSARY} --to tsv",
    f"inflect {GLOSSARY} --to spejd",
    f"lemmatise sources/phrases.txt -g {GLOSSARY}",
    *(f"{command} -g {GLOSSARY} --flexible --keep-homographs" for command in RULE_COMMANDS),
]
SUCCEEDING = [
    *(f"{command} --verbatim --case {case}" for command in LEXICON_COMMANDS for case in ("ignore", "keep")),
    f"annotate {TEXT} -g {GLOSSARY} --to unused",
    f"preprocess {TEXT} --dictionary {DICTIONARY}",
    "check -h",
    "check --help",
]
FINDING = [
    *(f"check {MESSAGES} {TEXT} {flag} {GLOSSARY} {flag} sources/names.txt" for flag in ("-g", "--glossary")),
    f"check {MESSAGES} --grammar {GLOSSARY} --min-words 2 --column pl --source-column en --verbatim --case keep",
    f"check {MESSAGES} -g {GLOSSARY} --variants --no-variants --swap --free-number --case ignore",
    f"check {MESSAGES} -g {GLOSSARY} --dictionary {DICTIONARY} --encoding utf-8 --inconsistent",
]


def first_word(command):
    return command.split()[0]


@pytest.mark.parametrize("command", SUCCEEDING, ids=first_word)
def test_a_command_succeeds(cli, command):
    outcome = cli(*command.split())
    assert outcome.status == 0, outcome.stderr


@pytest.mark.parametrize("name", [*DOCUMENTS, *CORPUS_FORMATS])
def test_a_named_format_is_read(cli, name):
    if name in CORPUS_FORMATS:
        content = cli("annotate", "-", "-g", "sources/empty.sr", "--to", name, stdin=SENTENCE.encode()).stdout
    else:
        content = DOCUMENTS[name]
    Path("input").write_bytes(content if isinstance(content, bytes) else content.encode())
    for command, (status, shown) in READERS.items():
        outcome = cli(*command.split(), "input", "--from", name)
        assert outcome.status == status and shown in outcome.stdout, (command, outcome.stderr)
    outcome = cli("morphology", "acquire", "input", "--all", "--from", name)
    if name in CORPUS_FORMATS:
        assert outcome.status == 1, "acquire takes the choice, but reads no corpus"
    else:
        assert outcome.status == 0 and "kontraktow" in outcome.stdout, outcome.stderr


@pytest.mark.parametrize("command", FINDING, ids=first_word)
def test_findings_give_status_1(cli, command):
    outcome = cli(*command.split())
    assert outcome.status == 1 and f"{MESSAGES}:7:16: forbidden-term: " in outcome.stdout, outcome.stderr


@pytest.mark.parametrize("flag", ["-o", "--output"])
@pytest.mark.parametrize(
    ("name", "shown"),
    [("text", ":7:16: forbidden-term"), ("jsonl", '"code": "forbidden-term"'), ("csv", ",code,"), ("html", "<table")],
)
def test_a_report_is_written(cli, flag, name, shown):
    assert cli("check", MESSAGES, "-g", GLOSSARY, "--to", name, flag, "report").status == 1
    assert shown in Path("report").read_text("utf-8")


def test_a_summary_is_written(cli):
    assert cli("check", MESSAGES, "-g", GLOSSARY, "--summary", "kept.tsv").status == 1
    assert "invoice\tfaktura\t" in Path("kept.tsv").read_text("utf-8")


def test_a_baseline_is_written_and_read(cli):
    for flag in ("--write-baseline", "--baseline"):
        assert cli("check", MESSAGES, "-g", GLOSSARY, flag, "accepted.jsonl").status == 0


@pytest.mark.parametrize(("flags", "result"), [("-o fixed.txt", "fixed.txt"), ("--in-place", "wrong.txt")])
def test_a_forbidden_term_is_fixed(cli, flags, result):
    Path("wrong.txt").write_text(SENTENCE, "utf-8")
    assert cli("check", "wrong.txt", "-g", GLOSSARY, "--fix", *flags.split()).status == 0
    assert Path(result).read_text("utf-8") == "Nie ma kary umownej."
