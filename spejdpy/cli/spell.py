"""`spejdpy spell`."""

import argparse
from unicodedata import normalize

from spejdpy.cli.common import add_dictionaries, add_encoding, check_paths, load_options, positive
from spejdpy.core.memo import Memo
from spejdpy.files.decoding import read_text
from spejdpy.files.lines import split_lines
from spejdpy.files.streams import write_whole
from spejdpy.morphology.spelling.speller import Speller


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="one word a line; anything after a tab is ignored")
    parser.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    parser.add_argument("--top", type=positive, default=5, metavar="N", help="the most suggestions (default: 5)")
    add_dictionaries(parser)
    add_encoding(parser)


def run(options: argparse.Namespace) -> int:
    check_paths([options.file], options.output, kept=[options.file])
    suggestions = Memo(Speller(load_options(options).morphology()).suggestions)
    lines = split_lines(read_text(options.file, options.encoding))
    with write_whole(options.output) as stream:
        for line in lines if lines[-1] else lines[:-1]:
            word = line.partition("\t")[0].strip()
            # With nothing better to offer, the word stands, so that the second column is always usable.
            row = [word, *(suggestions[normalize("NFC", word)] or [word])[: options.top]] if word else []
            stream.write("\t".join(row).encode(errors="backslashreplace") + b"\n")
    return 0
