"""Reading a Toposław export."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from msgspec.structs import replace

from spejdpy.language.entries import COUNTED_CASE, OBJECT_CASE, Entry, Part, frozen_parts, join_parts
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.formats.lines import parse_tag, read_lines
from spejdpy.lexicon.formats.multiflex.files import GraphFiles
from spejdpy.lexicon.formats.multiflex.paths import apply_graph
from spejdpy.lexicon.formats.notation import split_components
from spejdpy.lexicon.formats.repair.reconciling import reconcile
from spejdpy.lexicon.model import BadEntry, TermLexicon
from spejdpy.lexicon.structure import head_of
from spejdpy.lexicon.variants import company_forms, swapped
from spejdpy.tags.features import ANY, NOUNS, Features

_GRAPH = re.compile(r",\s*(?P<pos>\w+)\s*\((?P<name>[^()]*)\)$")
_BUILT_IN_NAME = re.compile(r"\w+-(?P<structure>[ON0]+(?:_[ON0]+)*)(?:-(?P<suffixes>.*))?", re.IGNORECASE)


class ExportLine(NamedTuple):
    """A line cut into its fields. Those that it lacks are empty."""

    components: str
    pos: str = ""
    graph: str = ""
    structure: str = ""
    """The letters in the name of a built-in graph, as written."""
    suffixes: tuple[str, ...] = ()
    """What follows those letters, in lower case."""


class MarkedPart(NamedTuple):
    """A component, and whether the graph inflects it."""

    part: Part
    inflects: bool


def read(source: LexiconFile) -> TermLexicon:
    return read_toposlaw(source.text, source.name, source.words, GraphFiles(source))


def read_toposlaw(text: str, file: str, words: Words, graphs: GraphFiles | None = None) -> TermLexicon:
    """The entries of an export's text. One of `graphs` takes the place of the built-in graph of its name."""
    return read_lines(text, file, lambda line: _entries(line, words, graphs))


def split_line(line: str) -> ExportLine:
    graph = _GRAPH.search(line)
    if not graph:
        return ExportLine(line)
    components, name = line[: graph.start()], graph["name"].strip()
    built_in = _BUILT_IN_NAME.fullmatch(name)
    if not built_in:
        return ExportLine(components, graph["pos"], name)
    suffixes = tuple((built_in["suffixes"] or "").lower().split("-"))
    return ExportLine(components, graph["pos"], name, built_in["structure"], suffixes)


def _entries(line: str, words: Words, graphs: GraphFiles | None) -> list[Entry]:
    """The entry of a line, and the variants that its graph adds."""
    fields = split_line(line)
    groups = component_groups(fields.components)
    annotated = [part for group in groups for part in group]
    if not fields.pos and not any(part.features.pos for part in annotated):
        raise BadEntry("the entry has neither a graph nor an annotated word", hint="end it like ,subst(NC-O_O)")
    if graphs and (paths := graphs.paths(fields.graph)):
        components = [piece for part in annotated for piece in _split(part)]
        return apply_graph(components, parse_tag(fields.pos, line).pos, paths, words)

    if fields.structure:
        marked = list(_marked_by_letters(groups, fields.structure, line))
    else:
        marked = _marked_by_annotation(annotated, words)
    pos = parse_tag(fields.pos, line).pos if fields.pos else "subst"
    parts = _with_variables(marked, words, fixed_number="nb-inv" in fields.graph.lower(), is_verbal=pos == "inf")
    entry = reconcile(_entry_of(parts, pos), words)
    entries = [entry]
    if "ord" in fields.suffixes:
        entries += swapped(entry, words.lists.classes)
    if "sa" in fields.suffixes:
        entries += company_forms(entry, words.lists.classes)
    return entries


def _entry_of(parts: tuple[Part, ...], pos: str) -> Entry:
    """The entry that these parts spell, in the number, case and gender of its head."""
    tag = Features(pos, ANY, "$c", ANY) if pos in (*NOUNS, "adj") else Features(pos)
    entry = Entry(join_parts(parts), tag, parts)
    head = head_of(entry)
    if head is None:
        return entry
    head_tag = parts[head].features
    if entry.is_verbal:
        return replace(entry, features=head_tag)
    degree = head_tag.degree if pos == "adj" else ""
    return replace(entry, features=Features(pos, *head_tag.agreement, degree=degree))


def component_groups(text: str) -> list[list[Part]]:
    """The components as annotated, in groups between spaces."""
    groups: list[list[Part]] = []
    for written, annotation, nested, glued in split_components(text):
        part = Part(written, written if nested else "", nested=nested, glued=glued)
        if annotation is not None:
            part = _annotated(part, annotation, text)
        if not glued:
            groups.append([])
        groups[-1].append(part)
    return groups


def _annotated(part: Part, annotation: str, line: str) -> Part:
    if annotation.startswith("::"):  # The lemma is itself a colon.
        lemma, tag = ":", annotation.removeprefix("::")
    elif ":" in annotation:
        lemma, tag = annotation.split(":", 1)
    else:
        raise BadEntry("an annotation reads (lemma:tag)", line.find(f"({annotation})") + 2)
    return replace(part, lemma=lemma.strip() or part.text, features=_parse_dotted_tag(tag, line))


def _parse_dotted_tag(tag: str, line: str) -> Features:
    """Parse a tag that may have "." for ":", as the paper prints some. A real dot joins values of one attribute."""
    try:
        return parse_tag(tag, line)
    except BadEntry:
        if "." not in tag:
            raise
        return parse_tag(tag.replace(".", ":"), line.replace(".", ":"))


def _marked_by_letters(groups: list[list[Part]], structure: str, line: str) -> Iterator[MarkedPart]:
    """The components, marked as the graph's name says."""
    letter_groups = structure.upper().replace("0", "O").split("_")
    column = line.rfind(structure) + 1
    if len(letter_groups) != len(groups):
        message = f"the graph's name describes {len(letter_groups)} words, but the entry has {len(groups)}"
        raise BadEntry(message, column, "O is a word that inflects, N one that does not, _ a space")
    for group, letters in zip(groups, letter_groups, strict=True):
        if "O" not in letters:
            yield from (MarkedPart(part, inflects=False) for part in group)
            continue
        if len(letters) != len(group):
            group = [piece for part in group for piece in _split(part)]
        if len(letters) != len(group):
            raise BadEntry(f'"{letters}" in the graph\'s name does not fit "{join_parts(group)}"', column)
        yield from (MarkedPart(part, letter == "O") for part, letter in zip(group, letters, strict=True))


def _split(part: Part) -> list[Part]:
    """The components in one written word. In `e-faktura(faktura:…)` only the last has the annotation."""
    if part.nested:
        return [part]
    *unannotated, last = frozen_parts(part.text, glued=part.glued)
    return [*unannotated, replace(last, lemma=part.lemma, features=part.features)]


def _marked_by_annotation(parts: list[Part], words: Words) -> list[MarkedPart]:
    """The components of a line whose graph's name says nothing.

    Nominatives inflect. If no noun is among them, so do the unannotated words that would in a plain term.
    """
    guessed: set[str] = set()
    if not any(part.is_noun and "nom" in part.features.case for part in parts):
        likeliest = words.analyse(join_parts(parts))[0]
        guessed = {part.text for part in likeliest.parts if part.inflects}
    marked = []
    for part in parts:
        is_guessed = not part.features.pos and part.text in guessed
        marked.append(MarkedPart(part, "nom" in part.features.case or is_guessed))
    return marked


def _with_variables(marked: list[MarkedPart], words: Words, *, fixed_number: bool, is_verbal: bool) -> tuple[Part, ...]:
    """The parts as a pattern: those that inflect share `$c` and perhaps `$n`, and the other words are frozen."""
    lemma = join_parts(part for part, _ in marked)
    parts = []
    for part, inflects in marked:
        if inflects and is_verbal and part.is_verb:
            parts.append(part)
            continue
        if inflects and not part.features.case:
            part = _inflecting_part(part, lemma, words)
        if inflects and part.features.case:
            number = part.features.number
            if number in ("sg", "$n"):
                number = "sg" if fixed_number else "$n"
            parts.append(
                replace(
                    part, features=part.features._replace(number=number, case=_case_variable(part, parts, is_verbal))
                )
            )
        elif part.nested and part.features.pos:
            parts.append(part)
        else:
            parts += frozen_parts(part.text, glued=part.glued)
    return tuple(parts)


def _case_variable(part: Part, earlier: list[Part], is_verbal: bool) -> str:
    """What gives its case to a part that inflects: the verb, a numeral before it, or the whole term."""
    if is_verbal:
        return OBJECT_CASE
    follows_numeral = any(other.features.pos == "num" or other.text.isdigit() for other in earlier)
    return COUNTED_CASE if follows_numeral and part.features.case == "gen" else "$c"


def _inflecting_part(part: Part, term: str, words: Words) -> Part:
    """The analysis of a component that a lexicon says inflects, but does not annotate."""
    if part.nested:
        return replace(part, features=words.analyse(part.text)[0].features._replace(case="$c"))
    for entry in (*words.analyse(term), *words.analyse(part.text)):
        for found in entry.parts:
            if found.inflects and found.text == part.text:
                return replace(found, glued=part.glued)
    raise BadEntry(f'"{part.text}" should inflect, but has no annotation and is not a known nominative')
