"""Every command of the release is still accepted, with each of its flags and choices."""

from pathlib import Path

import pytest

pytestmark = pytest.mark.usefixtures("released_files")

TEXT, TERMS, GLOSSARY = "sources/text.txt", "sources/terms.dic", "sources/glossary.csv"
CORPUS = "written/annotated.xces"
WORD_FLAGS = "--dictionary written/dictionary.tsv --encoding utf-8"
LEXICON_FLAGS = f"--min-words 2 --column polski --variants --no-variants --swap --free-number {WORD_FLAGS}"
RULE_FLAGS = (
    f"-g {GLOSSARY} --grammar sources/groups.sr --tagset morfeusz2 --ignore-disamb "
    f"--preprocess --skip-step smileys --fix-spelling {LEXICON_FLAGS}"
)
CORPUS_FLAGS = "--tagset morfeusz2 --ignore-disamb --encoding utf-8"
CORPUS_FORMATS = ("xces", "tei", "ccl", "conllu")
REPORT_FORMATS = ("jsonl", "csv", "html", "table", "frequency")
LEXICON_FORMATS = ("dic", "multiflex", "lmf", "tbx", "csv")
METHODS = ("lexicon", "lexicon-nocase", "grammar", "all")
STEPS = (
    "emails urls broken-words dates times telephones addresses smileys list-markers numerical-prefixes numbers "
    "run-together quotes prefixes compounds abbreviations number-words names"
)
SKIP_EVERY_STEP = " ".join(f"--skip-step {step}" for step in STEPS.split())

# `{-o}` is run both as -o and as --output.
SUCCEEDING = [
    "--version",
    "--help",
    "annotate -h",
    f"compile {TERMS} {GLOSSARY}",
    f"compile {GLOSSARY} {{-o}} out.sr --strict --portable {LEXICON_FLAGS}",
    f"annotate {TEXT} {CORPUS} {{-o}} out.jsonl --trace --group-lemmas -j 1 --resume {RULE_FLAGS}",
    f"annotate {TEXT} -g {TERMS} --jobs 1 --preprocess {SKIP_EVERY_STEP}",
    *(f"annotate {TEXT} -g {TERMS} --to {name}" for name in (*CORPUS_FORMATS, *REPORT_FORMATS)),
    *(f"annotate {TEXT} -g {TERMS} --tagset {name}" for name in ("nkjp", "ipipan")),
    f"annotate {TEXT} -c config.ini",
    f"annotate {TEXT} --config config.ini",
    f"evaluate written/annotated.ccl --json --errors --channel term {RULE_FLAGS}",
    *(f"evaluate {CORPUS} -g {TERMS} --method {name}" for name in METHODS),
    f"explain kary --term kara {RULE_FLAGS}",
    *(f"convert {CORPUS} --to {name} --tagset morfeusz2" for name in CORPUS_FORMATS),
    *(f"convert {GLOSSARY} --to {name} {LEXICON_FLAGS}" for name in LEXICON_FORMATS),
    f"convert {TERMS} {{-o}} out.xml --metadata sources/metadata.toml --frequencies {CORPUS}",
    "convert written/terms.lmf --to lmf --threshold 0.5",
    f"lint sources/groups.sr {TERMS} -g {TERMS} --grammar {TERMS} --json --tagset morfeusz2",
    f"lint {GLOSSARY} --fix {{-o}} fixed.csv --column polski {WORD_FLAGS}",
    f"inflect {GLOSSARY} {GLOSSARY} {{-o}} out.tsv --strict {LEXICON_FLAGS}",
    f"lemmatise sources/phrases.txt {{-o}} out.txt -g {GLOSSARY} --grammar {TERMS} {LEXICON_FLAGS}",
    "lemmatise --train sources/examples.tsv sources/examples.tsv -o out.model",
    "lemmatise --gold sources/examples.tsv sources/examples.tsv --model written/lemmatiser.model",
    f"discover {TEXT} {{-o}} out.tsv --top 5 --min-count 1 --reference {CORPUS} --rules sources/groups.sr {RULE_FLAGS}",
    f"preprocess {TEXT} {{-o}} out.xml --json --tagset morfeusz2 --encoding utf-8 {SKIP_EVERY_STEP}",
    f"spell words.txt {{-o}} out.tsv --top 2 {WORD_FLAGS}",
    f"morphology extract {CORPUS} {{-o}} out.tsv {CORPUS_FLAGS}",
    "morphology inflect spółka feminine+E --description sources/description.xml {-o} out.tsv",
    f"morphology acquire {TEXT} --top 3 --all --review new.tsv {WORD_FLAGS}",
    f"bench {TEXT} --json --top 3 {RULE_FLAGS}",
]
# Running these would need a cluster or start a server.
ONLY_PARSED = [
    f"annotate {TEXT} --scheduler ADDRESS",
    f"morphology acquire {TEXT} --serve --port 8000",
]


def spellings(command):
    """The command's words, once for each way to write its `{-o}`."""
    lines = dict.fromkeys(command.replace("{-o}", flag) for flag in ("-o", "--output"))
    return [line.split() for line in lines]


@pytest.mark.parametrize("command", SUCCEEDING, ids=lambda command: command.split()[0])
def test_a_command_succeeds(cli, command):
    Path("config.ini").write_text("rules = sources/groups.sr\n", "utf-8")
    Path("words.txt").write_text("rahunek\n", "utf-8")
    for words in spellings(command):
        outcome = cli(*words)
        assert outcome.status == 0, outcome.stderr


def test_findings_give_status_1(cli):
    command = f"morphology check {CORPUS} --description sources/description.xml {{-o}} out {CORPUS_FLAGS}"
    for words in spellings(command):
        outcome = cli(*words)
        assert outcome.status == 1 and "cannot produce" in outcome.stderr


@pytest.mark.parametrize("command", ONLY_PARSED)
def test_only_an_added_flag_is_refused(cli, command):
    outcome = cli(*command.split(), "--no-such-flag")
    assert outcome.status == 2
    assert outcome.stderr.endswith("unrecognized arguments: --no-such-flag\n")
