"""Linting files of any kind, and writing a lexicon with the safe corrections."""

import codecs
import re
from collections.abc import Sequence
from dataclasses import replace

from spejdpy.commands.lint.examples import example_findings
from spejdpy.commands.lint.finding import Finding, from_problem
from spejdpy.commands.lint.grammars import grammar_findings
from spejdpy.commands.lint.lexicons import LineAt, lexicon_findings
from spejdpy.commands.lint.lmf import lmf_findings
from spejdpy.commands.lint.notations import DicLine, ToposlawLine
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import decode
from spejdpy.files.lines import split_lines
from spejdpy.files.streams import write_whole
from spejdpy.grammar.syntax import BuildGroup
from spejdpy.lexicon.formats import dic, toposlaw
from spejdpy.lexicon.formats.glossary.spreadsheet import SIGNATURES
from spejdpy.lexicon.formats.lines import tidy
from spejdpy.lexicon.formats.lmf import is_lmf
from spejdpy.lexicon.formats.registry import LexiconFile, read_lexicon
from spejdpy.lexicon.model import TermLexicon
from spejdpy.lexicon.words import Words
from spejdpy.pipeline.loading import Rules
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import build_pipeline
from spejdpy.pipeline.sources import RuleFile, read_rule_files
from spejdpy.tags.tagset import Tagset

MAX_ROUNDS = 10


def lint(
    files: Sequence[RuleFile], options: Options, tagsets: Sequence[Tagset] = (), before: Sequence[str] = ()
) -> list[Finding]:
    """`before` names the files that run before each grammar."""
    words, lexicon = Words(options.morphology()), TermLexicon()
    findings: list[Finding] = []
    analysed: dict[str, LineAt] = {}
    earlier = build_pipeline(read_rule_files(before), options)
    groups = _group_types(earlier.rules)
    for file in files:
        try:
            if file.is_grammar:
                findings += grammar_findings(decode(file.data, file.name, options.encoding), file.name, tagsets, groups)
                findings += example_findings(file, earlier, tagsets)
                continue
            if is_lmf(file.data):
                # It may be in any language, so the checks of Polish terms do not apply.
                findings += lmf_findings(file.data, file.name, options.encoding)
                lexicon.skipped += read_lexicon(file.data, file.name, words, options.encoding).skipped
                continue
            lexicon.extend(read_lexicon(file.data, file.name, words, options.encoding, options.column))
            if line_at := _written_lines(file, options, words):
                analysed[file.name] = line_at
        except SpejdError as error:
            findings += [from_problem(problem, "unreadable")._replace(file=file.name) for problem in error.problems]
    findings += lexicon_findings(lexicon, analysed, words)
    order = {file.name: at for at, file in enumerate(files)}
    return sorted(dict.fromkeys(findings), key=lambda finding: (order.get(finding.file, 0), finding.line))


def _group_types(rules: Rules) -> set[str]:
    actions = (action for program in rules.programs for own in program.unpacked() for action in own.rule.actions)
    return {action.type for action in actions if isinstance(action, BuildGroup) and isinstance(action.type, str)}


def _is_text(file: RuleFile) -> bool:
    return not file.data.startswith(SIGNATURES) and not re.match(rb"[\W]*?<", file.data)


def _written_lines(file: RuleFile, options: Options, words: Words) -> LineAt | None:
    if not _is_text(file):
        return None
    source = LexiconFile(file.data, file.name, words, options.encoding, options.column)
    patterns, graphs = source.share(dic.LOOKS_LIKE), source.share(toposlaw.LOOKS_LIKE)
    if max(patterns, graphs) < 0.05:
        return None
    notation, lines = DicLine if patterns >= graphs else ToposlawLine, split_lines(source.text)
    return lambda number: notation(tidy(lines[number - 1]).rstrip())


def write_fixed(file: RuleFile, options: Options, output: str) -> tuple[int, list[Finding]]:
    """The number of corrections, and the findings that are left in `output`."""
    if file.is_grammar or not _is_text(file):
        raise SpejdError(Problem("--fix needs a lexicon with one entry a line", file.name))
    text = decode(file.data, file.name, options.encoding)
    mark = codecs.BOM_UTF8 if file.data.startswith(codecs.BOM_UTF8) else b""
    # A row of a table may span lines, so a glossary is corrected only if it quotes nothing.
    editable = '"' not in text or _written_lines(file, options, Words(options.morphology()))
    count = 0
    # Each correction rewrites a whole line, so a line with two faults takes two rounds.
    for number in range(MAX_ROUNDS + 1):
        findings = lint([RuleFile(file.name, text.encode())], replace(options, encoding="utf-8"))
        fixes = {finding.line: finding.fix for finding in reversed(findings) if finding.fix is not None}
        if not fixes or not editable or number == MAX_ROUNDS:
            break
        count += len(fixes)
        lines = re.findall(r"([^\r\n]*)(\r\n|\r|\n|\Z)", text)
        text = "".join(fixes.get(at, line) + end for at, (line, end) in enumerate(lines, 1) if fixes.get(at) != "")
    with write_whole(output) as stream:
        stream.write(mark + text.encode())
    return count, [finding._replace(file=output) for finding in findings]
