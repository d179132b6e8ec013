"""`python -m bench.corpus TEXT... -o OUT [--tagset FILE]` builds the benchmark corpus.

It is the texts as XCES, with every reading of every token: what `annotate` writes when no rule runs.
"""

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

from bench.processes import annotate


def build_corpus(texts, output, tagset):
    with TemporaryDirectory() as folder:
        no_rules = Path(folder, "empty.sr")
        no_rules.write_text("# A grammar without rules.\n", "utf-8")
        annotate(texts, no_rules, output, "--to", "xces", "--tagset", tagset)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("texts", nargs="+", type=Path, metavar="TEXT")
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="OUT")
    parser.add_argument("--tagset", type=Path, metavar="FILE", help="default: Morfeusz's tags")
    arguments = parser.parse_args()
    # The paths are made absolute because `annotate` runs in the root of the checkout.
    texts = [text.resolve() for text in arguments.texts]
    tagset = arguments.tagset.resolve() if arguments.tagset else "morfeusz2"
    build_corpus(texts, arguments.output.resolve(), tagset)


if __name__ == "__main__":
    main()
