"""`spejdpy lemmatise`."""

import argparse
from collections.abc import Iterator

from spejdpy.cli.common import UsageError, add_lexicon_options, check_paths, chosen_annotator, report_problems, tell
from spejdpy.core.errors import counted
from spejdpy.files.streams import write_whole
from spejdpy.morphology.loading import load_morphology
from spejdpy.phrases.lemmatiser import Lemmatiser, default_lemmatiser
from spejdpy.phrases.lemmatiser.model import load_model, save_model
from spejdpy.phrases.lemmatiser.reading import Phrase, read_examples, read_phrases
from spejdpy.phrases.lemmatiser.scoring import count_correct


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
    parser.set_defaults(tagset=None, preprocess=False, skip_step=[], fix_spelling=False)


def run(options: argparse.Namespace) -> int:
    if sum(map(bool, (options.file, options.train, options.gold))) != 1:
        raise UsageError("give one of FILE, --train and --gold")
    if options.grammar and not options.file:
        raise UsageError("-g goes with FILE, not with --train or --gold")
    inputs = [*(options.train or options.gold or [options.file]), *options.grammar, *filter(None, [options.model])]
    check_paths(inputs, options.output, kept=inputs)
    morphology = load_morphology(options.dictionaries)
    if options.train:
        if not options.output or options.model:
            raise UsageError("--train makes a new model: name it with -o, and leave out --model")
        from spejdpy.phrases.lemmatiser.training import train

        save_model(train(_examples(options.train, options.encoding), morphology), options.output)
        return 0
    lemmatiser = Lemmatiser(load_model(options.model), morphology) if options.model else default_lemmatiser(morphology)
    lines = list((_scores if options.gold else _base_forms)(lemmatiser, options))
    with write_whole(options.output) as stream:
        stream.writelines(f"{line}\n".encode() for line in lines)
    return 0


def _examples(paths: list[str], encoding: str | None) -> list[Phrase]:
    examples = []
    for path in paths:
        found, problems = read_examples(path, encoding)
        examples += found
        if problems:
            report_problems(problems, most=1)
            tell(f"{counted(len(problems), 'phrase')} with unusable tags taken as bare text")
    return examples


def _scores(lemmatiser: Lemmatiser, options: argparse.Namespace) -> Iterator[str]:
    examples = _examples(options.gold, options.encoding)
    for method, correct in count_correct(lemmatiser, examples).items():
        if method != "with tags" or any(example.tagged for example in examples):
            yield f"{method}\t{correct}/{len(examples)}\t{correct / len(examples):.1%}"


def _base_forms(lemmatiser: Lemmatiser, options: argparse.Namespace) -> Iterator[str]:
    annotator = chosen_annotator(options) if options.grammar else None
    for phrase in read_phrases(options.file, options.encoding):
        text = phrase.text.strip()
        entries = [term for term in annotator.find(text) if term.text == text and not term.group] if annotator else []
        yield entries[0].lemma if entries else lemmatiser.of_words(*phrase.words())
