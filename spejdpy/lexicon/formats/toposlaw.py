"""The Toposław export: `spółka(spółka:subst:sg:nom:f) akcyjna(akcyjny:adj:sg:nom:f:pos),subst(NC-O_O-SA)`."""

import re
from collections.abc import Iterator

from msgspec.structs import replace

from spejdpy.lexicon.analysis.plain import analyse_term, inflecting_part
from spejdpy.lexicon.formats.lines import parse_tag, read_lines
from spejdpy.lexicon.formats.multiflex.files import Neighbours
from spejdpy.lexicon.formats.multiflex.paths import apply_graph
from spejdpy.lexicon.formats.notation import split_components
from spejdpy.lexicon.formats.repair import reconcile
from spejdpy.lexicon.model import BadEntry, Entry, Part, TermLexicon, frozen_parts, join_parts
from spejdpy.lexicon.structure import head_of
from spejdpy.lexicon.variants import company_forms, swapped
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import NOUNS, Features

LOOKS_LIKE = re.compile(
    r"\([^()$]*:(?:subst|adj|ger|ppas|pact)[:.][^()$]*\)|,\s*\w+\(\w+-[ON0][^()]*\)\s*$", re.IGNORECASE
)
GRAPH = re.compile(r",\s*(\w+)\s*\(([^()]*)\)$")
GRAPH_NAME = re.compile(r"\w+-([ON0]+(?:_[ON0]+)*)(?:-(.*))?", re.IGNORECASE)


def read_toposlaw(text: str, file: str, words: Words, neighbours: Neighbours | None = None) -> TermLexicon:
    """A graph file beside the lexicon takes the place of the built-in graph of its name."""
    return read_lines(text, file, lambda line: _entries(line, words, neighbours))


def _entries(line: str, words: Words, neighbours: Neighbours | None = None) -> Iterator[Entry]:
    graph = GRAPH.search(line)
    groups = component_groups(line[: graph.start()] if graph else line)
    name = GRAPH_NAME.fullmatch(graph[2].strip()) if graph else None
    if not graph and not any(part.features.pos for group in groups for part in group):
        raise BadEntry("the entry has neither a graph nor an annotated word", hint="end it like ,subst(NC-O_O)")
    if graph and neighbours and (paths := neighbours.graph(graph[2].strip())):
        components = [own for group in groups for part in group for own in _split(part)]
        yield from apply_graph(components, parse_tag(graph[1], line).pos, paths, words)
        return
    marked = list(_by_letters(groups, name[1], line) if name else _by_annotation(groups, words))
    fixed_number = bool(graph and "nb-inv" in graph[2].lower())
    parts = _with_variables(marked, fixed_number, words)
    pos = parse_tag(graph[1], line).pos if graph else "subst"
    entry = Entry(join_parts(parts), Features(pos, "_", "$c", "_") if pos in (*NOUNS, "adj") else Features(pos), parts)
    if (head := head_of(entry)) is not None:
        own = parts[head].features
        entry = replace(
            entry, features=Features(pos, own.number, own.case, own.gender, own.degree if pos == "adj" else "")
        )
    yield (entry := reconcile(entry, words))
    options = (name[2] or "").lower().split("-") if name else []
    yield from swapped(entry) if "ord" in options else ()
    yield from company_forms(entry) if "sa" in options else ()


def component_groups(text: str) -> list[list[Part]]:
    """The components as annotated, in groups between spaces."""
    groups: list[list[Part]] = []
    for written, annotation, nested, glued in split_components(text):
        part = Part(written, written if nested else "", nested=nested, glued=glued)
        if annotation is not None:
            lemma, colon, tag = (":", ":", annotation[2:]) if annotation.startswith("::") else annotation.partition(":")
            if not colon:
                raise BadEntry("an annotation reads (lemma:tag)", text.find(f"({annotation})") + 2)
            # The paper prints "." for ":" in places; in a real tag a dot joins values of one attribute.
            part = replace(part, lemma=lemma.strip() or written, features=_dotted_tag(tag, text))
        if not glued:
            groups.append([])
        groups[-1].append(part)
    return groups


def _dotted_tag(tag: str, line: str) -> Features:
    try:
        return parse_tag(tag, line)
    except BadEntry:
        if "." not in tag:
            raise
        return parse_tag(tag.replace(".", ":"), line.replace(".", ":"))


def _by_letters(groups: list[list[Part]], structure: str, line: str) -> Iterator[tuple[Part, bool]]:
    """Each component, and whether the graph's name says that it inflects."""
    letter_groups = structure.upper().replace("0", "O").split("_")
    if len(letter_groups) != len(groups):
        message = f"the graph's name describes {len(letter_groups)} words, but the entry has {len(groups)}"
        raise BadEntry(message, line.rfind(structure) + 1, "O is a word that inflects, N one that does not, _ a space")
    for group, letters in zip(groups, letter_groups, strict=True):
        if "O" not in letters:
            letters = "N" * len(group)
        elif len(letters) != len(group):
            group = [piece for part in group for piece in _split(part)]
        if len(letters) != len(group):
            raise BadEntry(
                f'"{letters}" in the graph\'s name does not fit "{join_parts(group)}"', line.rfind(structure) + 1
            )
        yield from ((part, letter == "O") for part, letter in zip(group, letters, strict=True))


def _split(part: Part) -> list[Part]:
    """Unannotated text before an annotated word, as in `e-faktura(faktura:…)`, holds components of its own."""
    if part.nested:
        return [part]
    *first, last = frozen_parts(part.text, glued=part.glued)
    return [*first, replace(last, lemma=part.lemma, features=part.features)]


def _by_annotation(groups: list[list[Part]], words: Words) -> Iterator[tuple[Part, bool]]:
    """Without a telling graph name, nominatives inflect; failing those, the head that the words suggest."""
    parts = [part for group in groups for part in group]
    nominative = ["nom" in part.features.case for part in parts]
    if not any(flag and part.is_noun for flag, part in zip(nominative, parts, strict=True)):
        guessed = {part.text for part in analyse_term(join_parts(parts), words)[0].parts if part.inflects}
        nominative = [
            flag or (not part.features.pos and part.text in guessed)
            for flag, part in zip(nominative, parts, strict=True)
        ]
    return zip(parts, nominative, strict=True)


def _with_variables(marked: list[tuple[Part, bool]], fixed_number: bool, words: Words) -> tuple[Part, ...]:
    lemma = join_parts(part for part, _ in marked)
    parts = []
    for part, inflects in marked:
        if inflects and not part.features.case:
            part = inflecting_part(part, lemma, words)
        if inflects and part.features.case:
            number = part.features.number
            number = "$n" if not fixed_number and number in ("sg", "$n") else number.replace("$n", "sg")
            parts.append(replace(part, features=part.features._replace(number=number, case="$c")))
        elif part.nested and part.features.pos:
            parts.append(part)
        else:
            parts += frozen_parts(part.text, glued=part.glued)
    return tuple(parts)
