"""`spejdpy lint`."""

import argparse
import json
from collections import Counter

from spejdpy.batch.paths import check_paths
from spejdpy.cli.arguments import (
    add_dictionaries,
    add_encoding,
    add_glossary_options,
    options_of,
)
from spejdpy.cli.messages import report_problems, show, tell
from spejdpy.commands.lint.command import lint, write_fixed
from spejdpy.commands.lint.finding import Finding
from spejdpy.commands.lint.understanding import understood_rows
from spejdpy.core.errors import SpejdError, UsageError, counted
from spejdpy.files.streams import STANDARD_STREAM
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.sources import RuleFile
from spejdpy.tags.tagset_file import built_in_tagsets

_JSON_KEYS = ("file", "line", "code", "message", "suggestion")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="lexicons, and grammars in their cascade's order")
    parser.add_argument(
        "-g", "--grammar", action="append", default=[], metavar="FILE", help="what runs before each linted grammar"
    )
    parser.add_argument("--json", action="store_true", help="print the findings as a JSON list")
    parser.add_argument("--show", action="store_true", help="list how each row of a lexicon was understood instead")
    parser.add_argument("--fix", action="store_true", help="write a copy of one lexicon with the safe corrections")
    parser.add_argument("-o", "--output", metavar="FILE", help="where --fix writes")
    parser.add_argument("--tagset", metavar="NAME|FILE", help="for grammars (default: the built-in one that fits best)")
    add_glossary_options(parser)
    add_dictionaries(parser)
    add_encoding(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.fix != bool(arguments.output):
        raise UsageError("--fix and -o FILE go together")
    if arguments.fix and (len(arguments.files) > 1 or arguments.output == STANDARD_STREAM):
        raise UsageError("--fix takes one lexicon and writes to a file")
    if arguments.show and arguments.fix:
        raise UsageError("--show and --fix do not go together")
    check_paths([*arguments.files, *arguments.grammar], arguments.output, arguments.files)
    files, options = _readable(arguments.files), options_of(arguments)
    return 1 if not files else _run(files, options, arguments) or int(len(files) < len(set(arguments.files)))


def _readable(paths: list[str]) -> list[RuleFile]:
    """The files that can be read. The user is told of the others."""
    files = []
    for path in dict.fromkeys(paths):
        try:
            files.append(RuleFile.read(path))
        except SpejdError as error:
            tell(error)
    return files


def _run(files: list[RuleFile], options: Options, arguments: argparse.Namespace) -> int:
    if arguments.show:
        return _show(files, options, as_json=arguments.json)
    if arguments.fix:
        count, findings = write_fixed(files[0], options, arguments.output)
        tell(f"{arguments.output}: {counted(count, 'correction')}")
    else:
        tagsets = [options.tagset] if options.tagset else built_in_tagsets()
        findings, remarks = lint(files, options, tagsets, arguments.grammar)
        report_problems(remarks)
    if arguments.json:
        print(json.dumps([_as_json(finding) for finding in findings], ensure_ascii=False, indent=1))
    elif findings:
        show(*findings)
    tell(_summary(findings))
    return 1 if findings else 0


def _show(files: list[RuleFile], options: Options, *, as_json: bool) -> int:
    rows, remarks = understood_rows(files, options)
    if as_json:
        objects = [row._asdict() | {"terms": [term._asdict() for term in row.terms]} for row in rows]
        print(json.dumps(objects, ensure_ascii=False, indent=1))
    else:
        show(*rows)
    report_problems(remarks)
    terms = sum(len(row.terms) for row in rows)
    tell(f"{counted(terms, 'term or variant', 'terms and variants')} from {counted(len(rows), 'row')}")
    return 0 if all(row.terms for row in rows) else 1


def _as_json(finding: Finding) -> dict[str, object]:
    return {key: getattr(finding, key) for key in _JSON_KEYS if getattr(finding, key) != ""}


def _summary(findings: list[Finding]) -> str:
    if not findings:
        return "no findings"
    by_code = Counter(finding.code for finding in findings).most_common()
    return f"{counted(len(findings), 'finding')}: " + ", ".join(f"{count:,} {code}" for code, count in by_code)
