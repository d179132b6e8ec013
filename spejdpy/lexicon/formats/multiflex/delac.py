"""Unitex DELAC: `pranie(pranie.N5-nie:Mns) mózgu(mózg.N3:Drs),NC-NXNgen-1`, with its graphs beside it."""

import re
from collections.abc import Iterator
from typing import TypeAlias

from msgspec.structs import replace

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.lines import split_lines
from spejdpy.language.entries import Entry, Part, frozen_parts
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.formats.lines import read_lines
from spejdpy.lexicon.formats.multiflex.files import GraphFiles, inflection_text
from spejdpy.lexicon.formats.multiflex.graph import ATTRIBUTES, Equation, GraphError, parse_constant
from spejdpy.lexicon.formats.multiflex.paths import apply_graph
from spejdpy.lexicon.formats.notation import split_components, unescape
from spejdpy.lexicon.model import BadEntry, TermLexicon
from spejdpy.tags.features import ATTRIBUTE_NAMES, Features

EQUIVALENCES = "Equivalences.txt"
_LINE = re.compile(r"(?P<components>.*?)(?<!\\),\s*(?P<graph>[\w-]+)(?:[+/].*)?")
_ANNOTATION = re.compile(r"(?P<lemma>.+?)(?<!\\)\.(?P<word_class>[A-Z]+)[^:]*:(?P<codes>\w+)")
_EQUIVALENCE = re.compile(r"\s*(?P<code>\w)\s*:\s*(?P<attribute>\w+)\s*=\s*(?P<value>\w+)\s*")
_POS_OF_CLASS = {"N": "subst", "A": "adj", "ADV": "adv", "NC": "subst", "AC": "adj", "ADVC": "adv", "NUM": "num"}

CodeMeanings: TypeAlias = dict[str, Equation]
"""What each one-letter code in an annotation stands for."""


def read(source: LexiconFile) -> TermLexicon:
    meanings = _read_equivalences(source)
    graphs = GraphFiles(source)

    def read_line(line: str) -> list[Entry]:
        match = _LINE.fullmatch(line.strip())
        if not match:
            raise BadEntry("expected a comma and the name of a graph at the end")
        graph = match["graph"]
        paths = graphs.paths(graph)
        if paths is None:
            message = f"there is no {graph}.grf or {graph}.graph beside the dictionary or in ../Inflection"
            raise BadEntry(message, line.rfind(graph) + 1)
        word_class = re.split(r"[-_\d]", graph)[0]
        parts = list(_parts(match["components"], meanings))
        return apply_graph(parts, _POS_OF_CLASS.get(word_class, "subst"), paths, source.words)

    return read_lines(source.text, source.name, read_line)


def _read_equivalences(source: LexiconFile) -> CodeMeanings:
    try:
        text = inflection_text(source, EQUIVALENCES)
    except BadEntry as fault:
        raise SpejdError(Problem(str(fault))) from None
    if text is None:
        message = f"{EQUIVALENCES}, which explains the one-letter codes, is not beside it or in ../Inflection"
        raise SpejdError(Problem(message, source.name))
    meanings = {}
    for number, line in enumerate(split_lines(text), 1):
        match = _EQUIVALENCE.fullmatch(line)
        attribute = ATTRIBUTES.get(match["attribute"].lower()) if match else None
        if not match or not attribute:
            continue
        try:
            meanings[match["code"]] = Equation(attribute, parse_constant(attribute, match["value"]))
        except GraphError as error:
            raise SpejdError(Problem(str(error), EQUIVALENCES, number, excerpt=line)) from None
    return meanings


def _parts(text: str, meanings: CodeMeanings) -> Iterator[Part]:
    for component in split_components(text):
        *unannotated, last = frozen_parts(component.text, glued=component.glued)
        yield from unannotated
        if component.annotation is None:
            yield last
        else:
            yield _annotated(last, component.annotation, meanings, column=text.find(component.annotation) + 1)


def _annotated(part: Part, annotation: str, meanings: CodeMeanings, column: int) -> Part:
    match = _ANNOTATION.fullmatch(annotation)
    if not match or match["word_class"] not in _POS_OF_CLASS:
        raise BadEntry("an annotation reads (lemma.N…:codes) or (lemma.A…:codes)", column)
    pos = _POS_OF_CLASS[match["word_class"]]
    tag = Features(pos, degree="pos" if pos == "adj" else "")
    for code in match["codes"]:
        if code not in meanings:
            raise BadEntry(f'the code "{code}" is not in {EQUIVALENCES}', column)
        meaning = meanings[code]
        if meaning.attribute in ATTRIBUTE_NAMES:
            tag = tag._replace(**{meaning.attribute: meaning.value})
    return replace(part, lemma=unescape(match["lemma"]), features=tag)
