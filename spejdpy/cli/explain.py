"""`spejdpy explain`."""

import argparse

from spejdpy.batch.paths import check_paths
from spejdpy.cli.arguments import (
    add_rule_options,
    options_of,
)
from spejdpy.cli.messages import show
from spejdpy.cli.pipelines import chosen_pipeline
from spejdpy.commands.explain.trace import steps, traced_sentences, tree
from spejdpy.files.decoding import read_text
from spejdpy.files.streams import STANDARD_STREAM


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", metavar="TEXT", help='a sentence in quotes, or "-" for standard input')
    parser.add_argument("--term", metavar="LEMMA", help="say why this term was or was not found")
    add_rule_options(parser)


def run(arguments: argparse.Namespace) -> int:
    check_paths([arguments.text, *arguments.grammar])
    text = read_text(arguments.text, arguments.encoding) if arguments.text == STANDARD_STREAM else arguments.text
    pipeline = chosen_pipeline(arguments.grammar, options_of(arguments, trace=True))
    sentences = list(traced_sentences(text, pipeline))
    blocks = ["\n".join(lines) for traced in sentences for lines in (steps(traced), tree(traced))]
    if arguments.term:
        from spejdpy.commands.explain.diagnosis import Diagnosis, flexible_hints

        lines = Diagnosis(sentences, pipeline).of(arguments.term)
        lines += flexible_hints(arguments.term, text, pipeline.options)
        blocks.append(f'Term "{arguments.term}":\n' + "\n".join(lines))
    show("\n\n".join(blocks))
    return 0
