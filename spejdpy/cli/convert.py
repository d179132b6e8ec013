"""`spejdpy convert`."""

import argparse
import os
from pathlib import Path

from spejdpy.cli.common import UsageError, add_encoding, check_paths, tell
from spejdpy.core.tagset_file import load_tagset
from spejdpy.corpus.formats import CORPUS_FORMATS
from spejdpy.runner.annotator import Settings
from spejdpy.runner.converting import convert_corpus
from spejdpy.runner.inputs import expand
from spejdpy.runner.outputs import format_for


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("input", metavar="INPUT", help='a file, a folder, or "-" for standard input')
    parser.add_argument(
        "-o", "--output", metavar="OUT", default="-", help="a file or a folder/ (default: standard output)"
    )
    parser.add_argument("--to", choices=CORPUS_FORMATS, help="default: by OUT's extension, else the input's own format")
    parser.add_argument("--tagset", metavar="NAME|FILE", help="a corpus's tagset (default: the input decides)")
    add_encoding(parser)


def run(options: argparse.Namespace) -> int:
    output = options.output
    inputs = expand([options.input], leave_out=[output])
    check_paths([], output, kept=[given.path for given in inputs])
    if format_for(options.to, output, "xces") not in CORPUS_FORMATS:
        raise UsageError(f"a corpus converts to {', '.join(CORPUS_FORMATS)}; spejdpy annotate writes reports")
    is_new_name = output != "-" and not Path(output).suffix and not Path(output).exists()
    to_folder = (
        output.endswith(("/", os.sep)) or Path(output).is_dir() or (is_new_name and Path(options.input).is_dir())
    )
    if len(inputs) > 1 and not to_folder:
        raise UsageError("several corpora need a folder for their results (-o FOLDER/)")
    settings = Settings(load_tagset(options.tagset) if options.tagset else None, encoding=options.encoding)
    messages, succeeded = convert_corpus(inputs, output, options.to, settings, to_folder)
    for message in messages:
        tell(message)
    return 0 if succeeded else 1
