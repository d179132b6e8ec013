"""`spejdpy discover`."""

import argparse
from itertools import islice

from spejdpy.batch.inputs import expand
from spejdpy.cli.common import add_rule_options, check_paths, chosen_annotator, positive, tell
from spejdpy.cli.progress import ProgressBar
from spejdpy.commands.discover.command import NOUN_PHRASES, candidates, count_phrases, write_glossary
from spejdpy.core.bundled import bundled
from spejdpy.files.streams import write_whole
from spejdpy.morphology.loading import load_morphology


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inputs", nargs="+", metavar="INPUT", help='a file, a folder, or "-" for standard input')
    parser.add_argument("-o", "--output", metavar="OUT", help="a TSV file (default: standard output)")
    parser.add_argument("--top", type=positive, metavar="N", help="list only the best N (default: all)")
    parser.add_argument("--min-count", type=positive, default=2, metavar="N", help="fewest occurrences (default: 2)")
    parser.add_argument(
        "--reference", nargs="+", action="extend", default=[], metavar="CORPUS", help="discount what is common there"
    )
    parser.add_argument("--rules", metavar="FILE", help="the grammar of candidates (default: bundled noun phrases)")
    add_rule_options(parser, "a lexicon or grammar of known terms, which are left out; may be repeated")


def run(options: argparse.Namespace) -> int:
    rules = options.rules or str(bundled(NOUN_PHRASES))
    read = [*options.inputs, *options.reference, *options.grammar, rules]
    check_paths(read, options.output, kept=read)
    own_files = [rules, *options.grammar, *filter(None, [options.output])]
    inputs, others = expand(options.inputs, own_files), expand(options.reference, own_files)
    known = chosen_annotator(options) if options.grammar else None
    annotator = chosen_annotator(argparse.Namespace(**vars(options) | {"grammar": [rules]}))
    # The bar is gone before the first row is written.
    with ProgressBar(sum(given.size for given in inputs + others), to_stdout=False) as progress:
        counts, reference = (count_phrases(files, annotator, progress.advance) for files in (inputs, others))
    found = list(
        islice(
            candidates(counts, options.min_count, reference, known, load_morphology(options.dictionaries)), options.top
        )
    )
    with write_whole(options.output) as stream:
        write_glossary(found, stream)
    if not found:
        tell("no candidates" + ("; for a short text try --min-count 1" if options.min_count > 1 else ""))
    return 0
