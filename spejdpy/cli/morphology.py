"""`spejdpy morphology`, a family of commands. Each imports what it needs only when it runs."""

import argparse
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from spejdpy.batch.attempts import Attempts
from spejdpy.batch.paths import check_paths
from spejdpy.cli.arguments import (
    add_encoding,
    add_input_format,
    inputs_of,
    options_of,
    positive,
)
from spejdpy.cli.messages import final_status, tell, write_lines
from spejdpy.core.errors import Problem, SpejdError, UsageError, counted
from spejdpy.files.streams import STANDARD_STREAM
from spejdpy.polish.loading import load_polish
from spejdpy.polish.words.description import Description, load_description, polish

if TYPE_CHECKING:
    from spejdpy.commands.morphology.acquire import Acquired

HAS_SUBCOMMANDS = True
Action: TypeAlias = Callable[[argparse.Namespace], int]


def configure(parser: argparse.ArgumentParser) -> None:
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def add_command(name: str, action: Action, job: str, description: str = "") -> argparse.ArgumentParser:
        command = commands.add_parser(name, help=job, description=description or f"{job[0].upper()}{job[1:]}.")
        command.set_defaults(action=action)
        return command

    extract = add_command("extract", _extract, "print the form, lemma and tag of every word of annotated corpora")
    _add_corpora(extract)
    _add_output(extract)

    check = add_command("check", _check, "report the annotations that the description of Polish cannot produce")
    _add_corpora(check)
    _add_description(check)
    _add_output(check)

    inflect = add_command("inflect", _inflect, "print a lemma's forms in one class, or in every class that fits it")
    inflect.add_argument("lemma", metavar="LEMMA")
    inflect.add_argument("inflection_class", nargs="?", metavar="CLASS", help="such as subst-fv+E")
    _add_description(inflect)
    _add_output(inflect)

    job = "rank the likely lemmas of unknown words in raw text"
    _configure_acquire(add_command("acquire", _acquire, job, f"{job}: lemma<TAB>class<TAB>score"))


def _add_corpora(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("corpora", nargs="+", metavar="CORPUS", help="XCES, TEI, CCL or CoNLL-U")
    parser.add_argument("--tagset", metavar="NAME|FILE", help="the tagset (default: the input decides)")
    parser.add_argument("--ignore-disamb", action="store_true", help="use all readings, not only those chosen")
    add_encoding(parser)


def _add_description(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--description", metavar="FILE", help="your own description, instead of the built-in")


def _add_output(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("-o", "--output", metavar="OUT", help="where to write (default: standard output)")


def _configure_acquire(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("texts", nargs="+", metavar="TEXT", help="documents of raw text, or folders")
    add_input_format(parser)
    parser.add_argument("--top", type=positive, metavar="N", help="only the best N")
    parser.add_argument("--all", action="store_true", help="include known lemmas, and do not consult Morfeusz")
    parser.add_argument("--dictionary", action="append", default=[], metavar="FILE", help="earlier decisions")
    validation = parser.add_mutually_exclusive_group()
    validation.add_argument("--review", metavar="FILE", help="add the lemmas to this user dictionary, to be filled in")
    validation.add_argument("--serve", action="store_true", help="decide in a browser; saves to the last --dictionary")
    parser.add_argument("--port", type=positive, default=0, metavar="N", help="for --serve (default: a free one)")
    add_encoding(parser)


def run(arguments: argparse.Namespace) -> int:
    action: Action = arguments.action
    return action(arguments)


def _extract(arguments: argparse.Namespace) -> int:
    from spejdpy.commands.morphology.corpora import corpus_tokens, extract

    check_paths(arguments.corpora, arguments.output, arguments.corpora)
    corpora, attempts = inputs_of(arguments, arguments.corpora, [arguments.output]), Attempts(tell)
    rows = extract(corpus_tokens(corpora, options_of(arguments).reading, attempts))
    write_lines(("\t".join(" ".join(cell.split()) for cell in row) for row in rows), arguments.output)
    return final_status(attempts, len(corpora))


def _check(arguments: argparse.Namespace) -> int:
    from spejdpy.commands.morphology.corpora import check, corpus_tokens

    inputs = [*arguments.corpora, arguments.description or ""]
    check_paths(inputs, arguments.output, kept=inputs)
    description = _description(arguments)
    corpora, attempts = inputs_of(arguments, arguments.corpora, [arguments.output]), Attempts(tell)
    result = check(corpus_tokens(corpora, options_of(arguments).reading, attempts), description)
    write_lines(map(str, result.problems), arguments.output)
    tell(f"{counted(result.checked, 'reading')} checked, {result.refused:,} that the description cannot produce")
    return 1 if final_status(attempts, len(corpora)) or result.problems else 0


def _inflect(arguments: argparse.Namespace) -> int:
    from spejdpy.polish.words.paradigms import paradigms

    check_paths([], arguments.output, kept=[arguments.description or ""])
    rows = paradigms(arguments.lemma, arguments.inflection_class, _description(arguments), load_polish().morphology)
    write_lines(map("\t".join, rows), arguments.output)
    return 0


def _description(arguments: argparse.Namespace) -> Description:
    return load_description(arguments.description) if arguments.description else polish()


def _acquire(arguments: argparse.Namespace) -> int:
    from spejdpy.commands.morphology.acquire import acquire, add_for_review, raw_texts, without_accepted
    from spejdpy.polish.words.user_dictionary import DictionaryTable

    if arguments.serve and arguments.dictionary[-1:] in ([], [STANDARD_STREAM]):
        raise UsageError("--serve needs --dictionary FILE to save the decisions in")
    target = arguments.dictionary[-1] if arguments.serve else arguments.review
    paths = list(dict.fromkeys(filter(None, [*arguments.dictionary, target])))
    check_paths([*arguments.texts, *arguments.dictionary], target, arguments.texts)
    tables = {path: DictionaryTable.read(path, missing_ok=path == target) for path in paths}
    decided = [word for table in tables.values() for word in table.entries()]
    morphology = None if arguments.all else load_polish().morphology
    inputs, attempts = inputs_of(arguments, arguments.texts, paths), Attempts(tell)
    acquired = acquire(attempts.each(inputs, lambda source: raw_texts(source, arguments.encoding)), decided, morphology)
    candidates = without_accepted(acquired.candidates, decided) if target else acquired.candidates
    acquired = acquired._replace(candidates=candidates[: arguments.top])
    if not acquired.candidates:
        tell("no new lemmas found")
    elif arguments.serve:
        _serve(acquired, target, arguments.port)
    elif target:
        added = add_for_review(acquired, tables[target])
        tables[target].save(target)
        tell(f'added {counted(added, "lemma")} to {target}; write yes or no in the column "accept"')
    else:
        write_lines((f"{best.lemma}\t{best.class_names[0]}\t{best.score:.2f}" for best in acquired.candidates), None)
    return final_status(attempts, len(inputs))


def _serve(acquired: "Acquired", path: str, port: int) -> None:
    from spejdpy.commands.morphology.acquisition.server import Validation
    from spejdpy.polish.words.user_dictionary import DictionaryTable

    if not Path(path).exists():
        DictionaryTable().save(path)  # A bad path should fail now, not at the first decision.
    try:
        server = Validation(acquired.candidates, acquired.words, path, port)
    except (OSError, OverflowError) as error:
        raise SpejdError(Problem(f"cannot listen on port {port}: {error}", hint="leave out --port")) from None
    with server, suppress(KeyboardInterrupt):
        tell(f"open {server.url}\neach decision is saved in {path} at once; Ctrl+C stops")
        server.serve_forever()
    with server.lock:
        tell(f"{counted(len(server.decisions), 'decision')} saved")
