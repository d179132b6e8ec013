"""`spejdpy morphology acquire`."""

import argparse
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING

from spejdpy.cli.common import UsageError, add_encoding, check_paths, positive, tell
from spejdpy.core.errors import Problem, SpejdError, counted
from spejdpy.files.streams import STANDARD_STREAM, write_whole
from spejdpy.morphology.loading import load_morphology

if TYPE_CHECKING:
    from spejdpy.commands.morphology.acquisition.evidence import WordEvidence
    from spejdpy.commands.morphology.acquisition.ranking import LemmaCandidate


def add_commands(commands: "argparse._SubParsersAction[argparse.ArgumentParser]") -> None:
    summary = "rank the likely lemmas of unknown words in raw text"
    parser = commands.add_parser("acquire", help=summary, description=f"{summary}: lemma<TAB>class<TAB>score")
    parser.add_argument("texts", nargs="+", metavar="TEXT", help="text, .docx or JSON Lines files, or folders")
    parser.add_argument("--top", type=positive, metavar="N", help="only the best N")
    parser.add_argument("--all", action="store_true", help="include known lemmas, and do not consult Morfeusz")
    parser.add_argument("--dictionary", action="append", default=[], metavar="FILE", help="earlier decisions")
    validation = parser.add_mutually_exclusive_group()
    validation.add_argument("--review", metavar="FILE", help="add the lemmas to this user dictionary, to be filled in")
    validation.add_argument("--serve", action="store_true", help="decide in a browser; saves to the last --dictionary")
    parser.add_argument("--port", type=positive, default=0, metavar="N", help="for --serve (default: a free one)")
    add_encoding(parser)
    parser.set_defaults(action=acquire)


def acquire(options: argparse.Namespace) -> int:
    from spejdpy.commands.morphology.acquisition.evidence import gather
    from spejdpy.commands.morphology.acquisition.ranking import rank
    from spejdpy.morphology.user_dictionary import DictionaryTable, ExtendedMorphology

    if options.serve and options.dictionary[-1:] in ([], [STANDARD_STREAM]):
        raise UsageError("--serve needs --dictionary FILE to save the decisions in")
    target = options.dictionary[-1] if options.serve else options.review
    paths = list(dict.fromkeys(filter(None, [*options.dictionary, target])))
    check_paths([*options.texts, *options.dictionary], target, options.texts)
    tables = {path: DictionaryTable.read(path, missing_ok=path == target) for path in paths}
    entries = [entry for table in tables.values() for entry in table.entries()]
    words = gather(_texts(options.texts, paths, options.encoding))
    if options.all:
        candidates = rank(words, entries)
    else:
        morphology = ExtendedMorphology(load_morphology(), entries)
        unknown = {text: words[text] for text in words if not morphology.knows(text)}
        candidates = rank(unknown, entries, (reading for text in words for reading in morphology.readings(text)))
    if target:
        accepted = {entry.lemma.lower() for entry in entries if entry.accepted}
        candidates = [own for own in candidates if own.lemma.lower() not in accepted]
    candidates = candidates[: options.top]
    if not candidates:
        tell("no new lemmas found")
    elif options.serve:
        _serve(candidates, words, target, options.port)
    elif target:
        listed = tables[target].listed()
        added = [own for own in candidates if (own.lemma, own.kinds[0]) not in listed]
        for lemma, kinds, score, attested in added:
            notes = {"score": f"{score:.2f}", "attested": " ".join(attested), "example": words[attested[0]].example}
            tables[target].add({"lemma": lemma, "class": kinds[0], "accept": "", **notes})
        tables[target].save(target)
        tell(f'added {counted(len(added), "lemma")} to {target}; write yes or no in the column "accept"')
    else:
        with write_whole(None) as stream:
            stream.writelines(f"{own.lemma}\t{own.kinds[0]}\t{own.score:.2f}\n".encode() for own in candidates)
    return 0


def _texts(paths: Sequence[str], leave_out: Sequence[str], encoding: str | None) -> Iterator[str]:
    from spejdpy.batch.inputs import RAW_KINDS, expand

    for given in expand(paths, leave_out):
        source = given.open()
        if source.kind not in RAW_KINDS:
            hint = "morphology extract lists the words of an annotated corpus"
            raise SpejdError(Problem("acquire reads raw text, and this is a corpus", source.name, hint=hint))
        yield from ("".join(document.blocks) for document in source.texts(encoding))


def _serve(candidates: "Sequence[LemmaCandidate]", words: "Mapping[str, WordEvidence]", path: str, port: int) -> None:
    from spejdpy.commands.morphology.acquisition.server import Validation
    from spejdpy.morphology.user_dictionary import DictionaryTable

    if not Path(path).exists():
        DictionaryTable().save(path)  # A bad path should fail now, not at the first decision.
    try:
        server = Validation(candidates, words, path, port)
    except (OSError, OverflowError) as error:
        raise SpejdError(Problem(f"cannot listen on port {port}: {error}", hint="leave out --port")) from None
    with server, suppress(KeyboardInterrupt):
        tell(f"open {server.url}\neach decision is saved in {path} at once; Ctrl+C stops")
        server.serve_forever()
    with server.lock:
        tell(f"{counted(len(server.decisions), 'decision')} saved")
