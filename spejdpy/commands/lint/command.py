"""Linting files of any kind, and writing a lexicon with the safe corrections."""

import codecs
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from spejdpy.commands.lint.examples import example_findings
from spejdpy.commands.lint.finding import DELETE_LINE, Finding, from_problem
from spejdpy.commands.lint.grammars import grammar_findings, group_types_built_by
from spejdpy.commands.lint.lexicons import lexicon_findings
from spejdpy.commands.lint.lmf import lmf_findings
from spejdpy.commands.lint.notations import NOTATIONS, WrittenFile
from spejdpy.compiler.convert import convert
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import decode
from spejdpy.files.lines import split_lines
from spejdpy.files.streams import write_whole
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.registry import LMF, format_of, read_lexicon
from spejdpy.lexicon.model import TermLexicon
from spejdpy.pipeline.building import CompiledLexicon, lexicon_file
from spejdpy.pipeline.loading import Rules
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import build_pipeline
from spejdpy.pipeline.self_check import NOT_FOUND, unfindable
from spejdpy.pipeline.sources import RuleFile, read_rule_files
from spejdpy.tags.tagset import Tagset

MAX_FIX_ROUNDS = 10
"""Each correction rewrites a whole line, so a line with two faults takes two rounds."""


class LintReport(NamedTuple):
    """The findings, and remarks on how whole files were read."""

    findings: list[Finding]
    remarks: list[Problem]


def lint(
    files: Sequence[RuleFile], options: Options, tagsets: Sequence[Tagset] = (), before: Sequence[str] = ()
) -> LintReport:
    """The faults in lexicons and grammars, by file and line. `before` names the files that run before each grammar."""
    words = options.polish().words()
    earlier = build_pipeline(read_rule_files(before), options)
    group_types = _group_types(earlier.rules)
    lexicon = TermLexicon()
    written_files: dict[str, WrittenFile] = {}
    findings: list[Finding] = []
    for file in files:
        try:
            if file.is_grammar:
                text = decode(file.data, file.name, options.encoding)
                findings += grammar_findings(text, file.name, tagsets, group_types)
                findings += example_findings(file, earlier, tagsets)
                continue
            lexicon_format = format_of(file.data, options.encoding, file.name)
            source = lexicon_file(file, options, words)
            if lexicon_format is LMF:
                # It may be in any language, so the checks of Polish terms do not apply.
                findings += lmf_findings(file.data, file.name, options.encoding)
                lexicon.skipped += read_lexicon(source).skipped
                continue
            lexicon.extend(read_lexicon(source))
            if lexicon_format in NOTATIONS:
                written_files[file.name] = WrittenFile(source.text, NOTATIONS[lexicon_format])
        except SpejdError as error:
            findings += [from_problem(problem, "unreadable")._replace(file=file.name) for problem in error.problems]
    findings += lexicon_findings(lexicon, written_files, words)
    findings += _unfindable_entries(lexicon, findings, options, words)
    file_order = {file.name: position for position, file in enumerate(files)}
    findings = sorted(dict.fromkeys(findings), key=lambda finding: (file_order.get(finding.file, 0), finding.line))
    return LintReport(findings, lexicon.decisions + [problem for problem in lexicon.warnings if not problem.code])


def _unfindable_entries(lexicon: TermLexicon, known: list[Finding], options: Options, words: Words) -> list[Finding]:
    """The entries that cannot find themselves, unless a `known` finding on their line may be the reason."""
    if not lexicon.entries:
        return []
    conversion = convert(lexicon, words)
    compiled = CompiledLexicon(lexicon, conversion.rules, conversion.skipped)
    problems = [*conversion.skipped, *unfindable(compiled.entries_used, compiled.program(), options)]
    explained = {(finding.file, finding.line) for finding in known}
    return [from_problem(problem, NOT_FOUND) for problem in problems if (problem.file, problem.line) not in explained]


def _group_types(rules: Rules) -> set[str]:
    group_types: set[str] = set()
    for program in rules.programs:
        for stored in program.unpacked():
            group_types |= group_types_built_by(stored.rule)
    return group_types


def write_fixed(file: RuleFile, options: Options, output: str) -> tuple[int, list[Finding]]:
    """Write a copy of a lexicon with the safe corrections. Returns their number, and the findings that are left."""
    lexicon_format = format_of(file.data, options.encoding, file.name)
    if file.is_grammar or not lexicon_format.is_line_based:
        raise SpejdError(Problem("--fix needs a lexicon with one entry a line", file.name))

    def findings_in(text: str) -> list[Finding]:
        return lint([RuleFile(file.name, text.encode())], replace(options, encoding="utf-8")).findings

    text = decode(file.data, file.name, options.encoding)
    # A row of a table may span lines, so a glossary is corrected only if it quotes nothing.
    is_editable = lexicon_format in NOTATIONS or '"' not in text
    findings = findings_in(text)
    corrections = 0
    for _ in range(MAX_FIX_ROUNDS):
        fixes = _first_fix_of_each_line(findings)
        if not fixes or not is_editable:
            break
        corrections += len(fixes)
        text = _with_fixes(text, fixes)
        findings = findings_in(text)
    byte_order_mark = codecs.BOM_UTF8 if file.data.startswith(codecs.BOM_UTF8) else b""
    with write_whole(output) as stream:
        stream.write(byte_order_mark + text.encode())
    return corrections, [finding._replace(file=output) for finding in findings]


def _first_fix_of_each_line(findings: list[Finding]) -> dict[int, str]:
    fixes: dict[int, str] = {}
    for finding in findings:
        if finding.fix is not None:
            fixes.setdefault(finding.line, finding.fix)
    return fixes


def _with_fixes(text: str, fixes: dict[int, str]) -> str:
    """The text with the lines of these numbers replaced or deleted. Every line keeps the end that it had."""
    lines = []
    for number, line in enumerate(split_lines(text, keep_ends=True), 1):
        if number not in fixes:
            lines.append(line)
        elif fixes[number] != DELETE_LINE:
            line_end = line.removeprefix(line.rstrip("\r\n"))
            lines.append(fixes[number] + line_end)
    return "".join(lines)
