"""Unitex DELAC: `pranie(pranie.N5-nie:Mns) mózgu(mózg.N3:Drs),NC-NXNgen-1`, with its graphs beside it."""

import re
from collections.abc import Iterator

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.lines import split_lines
from spejdpy.lexicon.formats.lines import read_lines
from spejdpy.lexicon.formats.multiflex.files import Neighbours
from spejdpy.lexicon.formats.multiflex.graph import ATTRIBUTES, GraphError, constant
from spejdpy.lexicon.formats.multiflex.paths import apply_graph
from spejdpy.lexicon.formats.notation import split_components
from spejdpy.lexicon.model import BadEntry, Entry, Part, TermLexicon, frozen_parts
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import Features

LOOKS_LIKE = re.compile(r"\([^():\t]+\.[A-Z][^():\t]*:\w+\).*,[\w-]+")
_LINE = re.compile(r"(.*?)(?<!\\),\s*([\w-]+)(?:[+/].*)?")
_ANNOTATION = re.compile(r"(.+?)(?<!\\)\.([A-Z]+)[^:]*:(\w+)")
_CLASSES = {"N": "subst", "A": "adj", "ADV": "adv", "NC": "subst", "AC": "adj", "ADVC": "adv", "NUM": "num"}
EQUIVALENCES = "Equivalences.txt"


def read_delac(text: str, file: str, words: Words, neighbours: Neighbours) -> TermLexicon:
    codes = _codes(neighbours, file)

    def read_entry(line: str) -> list[Entry]:
        found = _LINE.fullmatch(line.strip())
        if not found:
            raise BadEntry("expected a comma and the name of a graph at the end")
        paths = neighbours.graph(found[2])
        if paths is None:
            raise BadEntry(
                f"there is no {found[2]}.grf or {found[2]}.graph beside the dictionary", line.rfind(found[2]) + 1
            )
        pos = _CLASSES.get(re.split(r"[-_\d]", found[2])[0], "subst")
        return apply_graph(list(_parts(found[1], codes)), pos, paths, words)

    return read_lines(text, file, read_entry)


def _codes(neighbours: Neighbours, file: str) -> dict[str, tuple[str, str]]:
    try:
        text = neighbours.text(EQUIVALENCES)
    except BadEntry as fault:
        raise SpejdError(Problem(str(fault))) from None
    if text is None:
        raise SpejdError(Problem(f"{EQUIVALENCES}, which explains the one-letter codes, is not beside it", file))
    codes = {}
    for number, line in enumerate(split_lines(text), 1):
        if (found := re.fullmatch(r"\s*(\w)\s*:\s*(\w+)\s*=\s*(\w+)\s*", line)) and ATTRIBUTES.get(found[2].lower()):
            attribute = ATTRIBUTES[found[2].lower()]
            try:
                codes[found[1]] = attribute, constant(attribute, found[3])
            except GraphError as error:
                raise SpejdError(Problem(str(error), EQUIVALENCES, number, excerpt=line)) from None
    return codes


def _parts(text: str, codes: dict[str, tuple[str, str]]) -> Iterator[Part]:
    for written, annotation, _, glued in split_components(text):
        *before, last = frozen_parts(written, glued=glued)
        if annotation is None:
            yield from (*before, last)
            continue
        found = _ANNOTATION.fullmatch(annotation)
        if not found or found[2] not in _CLASSES:
            raise BadEntry("an annotation reads (lemma.N…:codes) or (lemma.A…:codes)", text.find(annotation) + 1)
        if unknown := [letter for letter in found[3] if letter not in codes]:
            raise BadEntry(f'the code "{unknown[0]}" is not in {EQUIVALENCES}', text.find(annotation) + 1)
        pos = _CLASSES[found[2]]
        values = {"degree": "pos" if pos == "adj" else ""} | dict(codes[letter] for letter in found[3])
        tag = Features(pos, *(values.get(name, "") for name in Features._fields[1:]))
        yield from (*before, Part(last.text, re.sub(r"\\(.)", r"\1", found[1]), tag, glued=last.glued))
