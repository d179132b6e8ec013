"""`spejdpy morphology extract`, `check` and `inflect`."""

import argparse
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from spejdpy.cli.common import UsageError, add_encoding, check_paths, tell
from spejdpy.commands.morphology.extraction import Checker, Extraction
from spejdpy.core.errors import Problem, SpejdError, counted, did_you_mean
from spejdpy.core.model import Form, Sentence, Token, walk
from spejdpy.files.streams import write_whole
from spejdpy.morphology.description import Description, load_description, polish
from spejdpy.tags.features import CASES, GENDERS, NUMBERS
from spejdpy.tags.tagset_file import load_tagset

_TOKEN_STARTS = {
    "conllu": re.compile(rb"^\d+\t", re.MULTILINE),
    "tei": re.compile(rb"<(?:\w+:)?seg[\s>]"),
    "xces": re.compile(rb"<tok[\s>]"),
    "ccl": re.compile(rb"<tok[\s>]"),
}


def add_commands(subparsers: "argparse._SubParsersAction[Any]") -> None:
    for action, job in (
        (extract, "print the form, lemma and tag of every word of annotated corpora"),
        (check, "report the annotations that the description of Polish cannot produce"),
        (inflect, "print a lemma's forms in one class, or in every class that fits it"),
    ):
        parser = subparsers.add_parser(action.__name__, help=job, description=f"{job[0].upper()}{job[1:]}.")
        parser.set_defaults(action=action)
        if action is inflect:
            parser.add_argument("lemma", metavar="LEMMA")
            parser.add_argument("inflection_class", nargs="?", metavar="CLASS", help="such as subst-fv+E")
        else:
            parser.add_argument("corpora", nargs="+", metavar="CORPUS", help="XCES, TEI, CCL or CoNLL-U")
            parser.add_argument("--tagset", metavar="NAME|FILE", help="the tagset (default: the input decides)")
            parser.add_argument("--ignore-disamb", action="store_true", help="use all readings, not only those chosen")
            add_encoding(parser)
        if action is not extract:
            parser.add_argument("--description", metavar="FILE", help="your own description, instead of the built-in")
        parser.add_argument("-o", "--output", metavar="OUT", help="where to write (default: standard output)")


def extract(options: argparse.Namespace) -> int:
    check_paths(options.corpora, options.output, options.corpora)
    extraction = Extraction()
    for _, _, form in _tokens(options):
        extraction.add(form.orth, form.live_readings())
    _write(options, ("\t".join(" ".join(cell.split()) for cell in entry) for entry in extraction.entries()))
    return 0


def check(options: argparse.Namespace) -> int:
    inputs = [*options.corpora, options.description or ""]
    check_paths(inputs, options.output, kept=inputs)
    checker, checked = Checker(_description(options)), 0
    places: dict[tuple[str, str, str], tuple[str, int]] = {}
    counts = Counter[tuple[str, str, str]]()
    for file, line, form in _tokens(options):
        for lemma, tag in form.live_readings():
            if checker.covers(form.orth, tag):
                checked += 1
                if not checker.allows(form.orth, lemma, tag):
                    places.setdefault((form.orth, lemma, tag), (file, line))
                    counts[form.orth, lemma, tag] += 1
    findings = []
    for (orth, lemma, tag), count in counts.items():
        message = f'"{orth}" cannot be {tag} of "{lemma}"' + (f" ({count:,} times)" if count > 1 else "")
        findings.append(str(Problem(message, *places[orth, lemma, tag])))
    _write(options, findings)
    tell(f"{counted(checked, 'reading')} checked, {counts.total():,} that the description cannot produce")
    return int(bool(findings))


def inflect(options: argparse.Namespace) -> int:
    check_paths([], options.output, kept=[options.description or ""])
    description, lemma, chosen = _description(options), options.lemma, options.inflection_class
    if chosen and chosen not in description.classes:
        hint = did_you_mean(chosen, description.classes) or "leave it out to see those that fit"
        raise UsageError(f'there is no class "{chosen}"; {hint}')
    forms = {name: found for name in description.classes if (found := description.inflect(lemma, name))}
    if not forms:
        raise SpejdError(Problem(f'no class fits "{lemma}"'))
    if chosen and chosen not in forms:
        raise SpejdError(Problem(f'"{lemma}" does not fit {chosen}', hint=f"it fits {', '.join(forms)}"))
    names = [chosen] if chosen else forms
    rows = ((form, lemma, tag, name) for name in names for form, tag in sorted(forms[name], key=_place_in_table))
    _write(options, map("\t".join, rows))
    return 0


def _place_in_table(entry: tuple[str, str]) -> list[int]:
    values = entry[1].split(":")
    return [index for index, value in enumerate(("pos", "com", "sup", *NUMBERS, *CASES, *GENDERS)) if value in values]


def _description(options: argparse.Namespace) -> Description:
    return load_description(options.description) if options.description else polish()


def _write(options: argparse.Namespace, lines: Iterable[str]) -> None:
    with write_whole(options.output) as stream:
        stream.writelines(f"{line}\n".encode(errors="replace") for line in lines)


def _tokens(options: argparse.Namespace) -> Iterator[tuple[str, int, Form]]:
    """Each token's file, line and form."""
    # Importing the readers takes longer than all of `inflect`.
    from spejdpy.batch.inputs import RAW_KINDS, expand
    from spejdpy.pipeline.loading import Rules
    from spejdpy.pipeline.pipeline import Pipeline, Settings
    from spejdpy.pipeline.sources import LoadOptions

    settings = Settings(options.tagset and load_tagset(options.tagset), options.ignore_disamb, options.encoding)
    annotator = Pipeline(Rules(LoadOptions()), settings)
    for source in (given.open() for given in expand(options.corpora, [options.output or "-"])):
        if source.kind in RAW_KINDS:
            hint = "spejdpy convert --to xces makes one from plain text"
            raise SpejdError(Problem("this is not an annotated corpus", source.name, hint=hint))
        for document, _ in annotator.unannotated(source):
            for sentence in document.sentences():
                lines = _token_lines(sentence, source.kind)
                for token in walk(sentence.items):
                    if isinstance(token, Token):
                        yield source.name, next(lines, sentence.origin.line), token.form


def _token_lines(sentence: Sentence, kind: str) -> Iterator[int]:
    """Readers keep only a sentence's first line, so the rest are counted in its text."""
    origin = sentence.origin
    text, line, position = origin.content if kind == "xces" else origin.raw, origin.line, 0
    for found in _TOKEN_STARTS[kind].finditer(text):
        line += text.count(b"\n", position, found.start())
        position = found.start()
        yield line
