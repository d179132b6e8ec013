"""`spejdpy discover`."""

import argparse
from itertools import islice

from spejdpy.batch.attempts import Attempts
from spejdpy.batch.inputs import expand
from spejdpy.batch.paths import check_paths
from spejdpy.cli.arguments import (
    add_inputs,
    add_rule_options,
    inputs_of,
    options_of,
    positive,
)
from spejdpy.cli.messages import final_status, tell
from spejdpy.cli.pipelines import announced_pipeline
from spejdpy.cli.progress import reading_progress
from spejdpy.commands.discover.command import NOUN_PHRASES, candidates, count_phrases, for_candidates, write_glossary
from spejdpy.core.bundled import bundled
from spejdpy.files.streams import write_whole
from spejdpy.polish.language import as_polish


def configure(parser: argparse.ArgumentParser) -> None:
    add_inputs(parser)
    parser.add_argument("-o", "--output", metavar="OUT", help="a TSV file (default: standard output)")
    parser.add_argument("--top", type=positive, metavar="N", help="list only the best N (default: all)")
    parser.add_argument("--min-count", type=positive, default=2, metavar="N", help="fewest occurrences (default: 2)")
    parser.add_argument(
        "--reference", nargs="+", action="extend", default=[], metavar="CORPUS", help="discount what is common there"
    )
    parser.add_argument("--rules", metavar="FILE", help="the grammar of candidates (default: bundled noun phrases)")
    add_rule_options(parser, "a lexicon or grammar of known terms, which are left out; may be repeated")


def run(arguments: argparse.Namespace) -> int:
    rules = arguments.rules or str(bundled(NOUN_PHRASES))
    read = [*arguments.inputs, *arguments.reference, *arguments.grammar, rules]
    check_paths(read, arguments.output, kept=read)
    not_texts = [rules, *arguments.grammar, *filter(None, [arguments.output])]
    inputs = inputs_of(arguments, arguments.inputs, not_texts)
    reference_inputs = expand(arguments.reference, not_texts, on_results=tell)
    attempts = Attempts(tell)
    options = options_of(arguments)
    known = announced_pipeline(arguments.grammar, options) if arguments.grammar else None
    pipeline = announced_pipeline([rules], for_candidates(options))
    # The bar is gone before the first row is written.
    with reading_progress(inputs + reference_inputs, to_stdout=False) as progress:
        counts = count_phrases(inputs, pipeline, attempts, progress.advance)
        reference = count_phrases(reference_inputs, pipeline, attempts, progress.advance)
    ranked = candidates(counts, arguments.min_count, reference, known, as_polish(pipeline.language).words())
    best = list(islice(ranked, arguments.top))
    with write_whole(arguments.output) as stream:
        write_glossary(best, stream)
    if not best:
        tell("no candidates" + ("; for a short text try --min-count 1" if arguments.min_count > 1 else ""))
    return final_status(attempts, len(inputs) + len(reference_inputs))
