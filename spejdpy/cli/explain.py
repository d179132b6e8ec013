"""`spejdpy explain`."""

import argparse

from spejdpy.cli.common import add_rule_options, check_paths, chosen_annotator
from spejdpy.commands.explain.trace import steps, traced_sentences, tree
from spejdpy.files.decoding import read_text
from spejdpy.files.streams import STANDARD_STREAM


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", metavar="TEXT", help='a sentence in quotes, or "-" for standard input')
    parser.add_argument("--term", metavar="LEMMA", help="say why this term was or was not found")
    add_rule_options(parser)
    parser.set_defaults(trace=True)


def run(options: argparse.Namespace) -> int:
    check_paths([options.text, *options.grammar])
    text = read_text(options.text, options.encoding) if options.text == STANDARD_STREAM else options.text
    annotator = chosen_annotator(options)
    sentences = list(traced_sentences(text, annotator))
    blocks = ["\n".join(lines) for traced in sentences for lines in (steps(traced), tree(traced))]
    if options.term:
        from spejdpy.commands.explain.diagnosis import Diagnosis

        blocks.append(f'Term "{options.term}":\n' + "\n".join(Diagnosis(sentences, annotator).of(options.term)))
    print("\n\n".join(blocks))
    return 0
