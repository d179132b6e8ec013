"""`spejdpy lint`."""

import argparse
import json
from collections import Counter

from spejdpy.cli.common import UsageError, add_dictionaries, add_encoding, check_paths, load_options, tell
from spejdpy.commands.lint.command import lint, write_fixed
from spejdpy.core.errors import counted
from spejdpy.files.streams import STANDARD_STREAM
from spejdpy.pipeline.sources import RuleFile
from spejdpy.tags.tagset_file import BUILT_IN, built_in, load_tagset

_KEYS = ("file", "line", "code", "message", "suggestion")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", metavar="FILE", help="lexicons, and grammars in their cascade's order")
    parser.add_argument(
        "-g", "--grammar", action="append", default=[], metavar="FILE", help="what runs before each linted grammar"
    )
    parser.add_argument("--json", action="store_true", help="print the findings as a JSON list")
    parser.add_argument("--fix", action="store_true", help="write a copy of one lexicon with the safe corrections")
    parser.add_argument("-o", "--output", metavar="FILE", help="where --fix writes")
    parser.add_argument("--tagset", metavar="NAME|FILE", help="for grammars (default: the built-in one that fits best)")
    parser.add_argument("--column", metavar="NAME", help="the glossary column with the Polish terms")
    add_dictionaries(parser)
    add_encoding(parser)


def run(options: argparse.Namespace) -> int:
    if options.fix != bool(options.output):
        raise UsageError("--fix and -o FILE go together")
    if options.fix and (len(options.files) > 1 or options.output == STANDARD_STREAM):
        raise UsageError("--fix takes one lexicon and writes to a file")
    check_paths([*options.files, *options.grammar], options.output, options.files)
    files = [RuleFile.read(path) for path in dict.fromkeys(options.files)]
    loading = load_options(options)
    if options.fix:
        count, findings = write_fixed(files[0], loading, options.output)
        tell(f"{options.output}: {counted(count, 'correction')}")
    else:
        tagsets = [load_tagset(options.tagset)] if options.tagset else list(map(built_in, BUILT_IN))
        findings = lint(files, loading, tagsets, options.grammar)
    if options.json:
        rows = [{key: getattr(finding, key) for key in _KEYS if getattr(finding, key) != ""} for finding in findings]
        print(json.dumps(rows, ensure_ascii=False, indent=1))
    elif findings:
        print(*findings, sep="\n")
    codes = ", ".join(f"{count:,} {code}" for code, count in Counter(f.code for f in findings).most_common())
    tell(f"{counted(len(findings), 'finding')}: {codes}" if findings else "no findings")
    return int(bool(findings))
