"""Linting files of any kind, and writing a lexicon with the safe corrections."""

import codecs
import re
from collections.abc import Sequence
from dataclasses import replace

from spejdpy.core.decoding import decode, split_lines
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.files import write_whole
from spejdpy.core.tagset import Tagset
from spejdpy.grammar.syntax import BuildGroup
from spejdpy.lexicon import dic, toposlaw
from spejdpy.lexicon.glossary.spreadsheet import SIGNATURES
from spejdpy.lexicon.lines import tidy
from spejdpy.lexicon.lmf import is_lmf
from spejdpy.lexicon.model import Lexicon
from spejdpy.lexicon.reading import Source, read_lexicon
from spejdpy.lexicon.words import Words
from spejdpy.lint.finding import Finding, from_problem
from spejdpy.lint.grammars import grammar_findings
from spejdpy.lint.lexicons import LineAt, lexicon_findings
from spejdpy.lint.lmf import lmf_findings
from spejdpy.lint.notations import DicLine, ToposlawLine
from spejdpy.runner.examples import example_findings
from spejdpy.runner.loading import Rules, load_rules
from spejdpy.runner.sources import LoadOptions, SourceFile

MAX_ROUNDS = 10


def lint(
    files: Sequence[SourceFile], options: LoadOptions, tagsets: Sequence[Tagset] = (), before: Sequence[str] = ()
) -> list[Finding]:
    """`before` names the files that run before each grammar."""
    words, lexicon = Words(options.morphology()), Lexicon()
    findings: list[Finding] = []
    analysed: dict[str, LineAt] = {}
    earlier = load_rules(before, options, tagsets[0] if len(tagsets) == 1 else None)
    groups = _group_types(earlier)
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


def _is_text(file: SourceFile) -> bool:
    return not file.data.startswith(SIGNATURES) and not re.match(rb"[\W]*?<", file.data)


def _written_lines(file: SourceFile, options: LoadOptions, words: Words) -> LineAt | None:
    if not _is_text(file):
        return None
    source = Source(file.data, file.name, words, options.encoding, options.column)
    patterns, graphs = source.share(dic.LOOKS_LIKE), source.share(toposlaw.LOOKS_LIKE)
    if max(patterns, graphs) < 0.05:
        return None
    notation, lines = DicLine if patterns >= graphs else ToposlawLine, split_lines(source.text)
    return lambda number: notation(tidy(lines[number - 1]).rstrip())


def write_fixed(file: SourceFile, options: LoadOptions, output: str) -> tuple[int, list[Finding]]:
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
        findings = lint([SourceFile(file.name, text.encode())], replace(options, encoding="utf-8"))
        fixes = {finding.line: finding.fix for finding in reversed(findings) if finding.fix is not None}
        if not fixes or not editable or number == MAX_ROUNDS:
            break
        count += len(fixes)
        lines = re.findall(r"([^\r\n]*)(\r\n|\r|\n|\Z)", text)
        text = "".join(fixes.get(at, line) + end for at, (line, end) in enumerate(lines, 1) if fixes.get(at) != "")
    with write_whole(output) as stream:
        stream.write(mark + text.encode())
    return count, [finding._replace(file=output) for finding in findings]
