"""`spejdpy lemmatise`."""

import argparse
from collections.abc import Iterator

from spejdpy.batch.paths import check_paths
from spejdpy.cli.arguments import (
    add_lexicon_options,
    options_of,
)
from spejdpy.cli.messages import report_problems, tell, write_lines
from spejdpy.cli.pipelines import announced_pipeline
from spejdpy.commands.lemmatise import base_forms, load_lemmatiser
from spejdpy.core.errors import UsageError, counted
from spejdpy.polish.phrases.lemmatiser.lemmatiser import Lemmatiser
from spejdpy.polish.phrases.lemmatiser.model import save_model
from spejdpy.polish.phrases.lemmatiser.reading import Phrase, read_examples
from spejdpy.polish.phrases.lemmatiser.scoring import count_correct


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", nargs="?", metavar="FILE", help="a phrase a line, optionally <TAB>lemmas<TAB>tags")
    parser.add_argument("-o", "--output", metavar="FILE", help="default: standard output")
    parser.add_argument(
        "-g", "--grammar", action="append", default=[], metavar="LEXICON", help="entries that take precedence"
    )
    parser.add_argument("--model", metavar="MODEL", help="default: the bundled one, trained on KPWr")
    parser.add_argument(
        "--train", nargs="+", metavar="DATA", help="make a model from lemma<TAB>form[<TAB>lemmas<TAB>tags]"
    )
    parser.add_argument("--gold", nargs="+", metavar="DATA", help="print accuracy on such data, beside the baselines")
    add_lexicon_options(parser)


def run(arguments: argparse.Namespace) -> int:
    _check(arguments)
    options = options_of(arguments)
    if arguments.train:
        from spejdpy.polish.phrases.lemmatiser.training import train

        save_model(train(_examples(arguments.train, options.encoding), options.polish().words()), arguments.output)
        return 0
    lemmatiser = load_lemmatiser(arguments.model, options.polish())
    if arguments.gold:
        lines = list(_scores(lemmatiser, _examples(arguments.gold, options.encoding)))
    else:
        known = announced_pipeline(arguments.grammar, options) if arguments.grammar else None
        lines = list(base_forms(arguments.file, options.encoding, lemmatiser, known))
    write_lines(lines, arguments.output)
    return 0


def _check(arguments: argparse.Namespace) -> None:
    if sum(map(bool, (arguments.file, arguments.train, arguments.gold))) != 1:
        raise UsageError("give one of FILE, --train and --gold")
    if arguments.grammar and not arguments.file:
        raise UsageError("-g goes with FILE, not with --train or --gold")
    phrases = arguments.train or arguments.gold or [arguments.file]
    inputs = [*phrases, *arguments.grammar, *filter(None, [arguments.model])]
    check_paths(inputs, arguments.output, kept=inputs)
    if arguments.train and (not arguments.output or arguments.model):
        raise UsageError("--train makes a new model: name it with -o, and leave out --model")


def _examples(paths: list[str], encoding: str | None) -> list[Phrase]:
    examples = []
    for path in paths:
        phrases, problems = read_examples(path, encoding)
        examples += phrases
        if problems:
            report_problems(problems, most=1)
            tell(f"{counted(len(problems), 'phrase')} with unusable tags taken as bare text")
    return examples


def _scores(lemmatiser: Lemmatiser, examples: list[Phrase]) -> Iterator[str]:
    for method, correct in count_correct(lemmatiser, examples).items():
        if method != "with tags" or any(example.tagged for example in examples):
            yield f"{method}\t{correct}/{len(examples)}\t{correct / len(examples):.1%}"
