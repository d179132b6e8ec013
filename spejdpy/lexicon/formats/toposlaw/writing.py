"""Writing a Toposław export, with the built-in graphs."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from spejdpy.language.entries import Capitals, Entry, Part, base_case
from spejdpy.language.lists import WordClasses
from spejdpy.lexicon.formats.interface import LexiconTarget
from spejdpy.lexicon.formats.losses import CHANGED_ANALYSES, EntryShape, shape_of, unwritable
from spejdpy.lexicon.formats.notation import Component, join_components
from spejdpy.lexicon.formats.toposlaw.reading import read_toposlaw
from spejdpy.lexicon.model import TermLexicon
from spejdpy.lexicon.variants import company_forms, swapped
from spejdpy.tags.features import constants


def write(lexicon: TermLexicon, target: LexiconTarget) -> Counter[str]:
    """Write a line for each main entry. One that would not read back is added to `lexicon.skipped` instead."""
    by_lemma: defaultdict[str, list[Entry]] = defaultdict(list)
    for entry in lexicon.entries:
        by_lemma[entry.lemma].append(entry)
    losses: Counter[str] = Counter()
    for entries in by_lemma.values():
        main_entries = [entry for entry in entries if not entry.variant]
        variants = {shape_of(entry) for entry in entries if entry.variant}
        if not main_entries:
            losses["lemmas that no entry spells (their variants become terms)"] += 1
            main_entries, variants = entries, set()
        written: set[EntryShape] = set()
        for entry in main_entries:
            line = line_for(entry, _variant_suffixes(entry, variants, target.words.lists.classes))
            read_back = read_toposlaw(line, "", target.words)
            if read_back.skipped:
                lexicon.skipped += unwritable(entry, read_back)
                continue
            written.update(map(shape_of, read_back.entries))
            losses[CHANGED_ANALYSES] += int(shape_of(read_back.entries[0]) != shape_of(entry))
            losses["marks of less likely analyses"] += int(entry.alternative)
            losses["marks of what capitals mean"] += int(entry.capitals in (Capitals.IGNORED, Capitals.REQUIRED))
            target.stream.write(line.encode() + b"\n")
        losses["variants other than ord and SA"] += len(variants - written)
        losses.update(sorted({f'column "{name}"' for entry in entries for name, _ in entry.columns}))
    return losses


def _variant_suffixes(entry: Entry, variants: set[EntryShape], classes: WordClasses) -> list[str]:
    """The suffixes of a graph's name that make some of these variants, and none that the lexicon lacks."""
    if not variants:
        return []
    suffixes = []
    for suffix, made in (("ord", swapped(entry, classes)), ("SA", company_forms(entry, classes))):
        shapes = set(map(shape_of, made))
        if shapes and shapes <= variants:
            suffixes.append(suffix)
    return suffixes


def line_for(entry: Entry, variant_suffixes: Sequence[str] = ()) -> str:
    """The entry's components and its graph."""
    parts = entry.parts
    components = list(map(component_for, parts))
    for position, part in enumerate(parts):
        # Only an annotation shows where a component ends, if no space does.
        if not part.lemma and any(neighbour.glued for neighbour in parts[position : position + 2]):
            components[position] = components[position]._replace(annotation=":interp" if part.is_mark else ":qub")
    name = ["VC" if entry.is_verbal else "NC", structure_of(parts)]
    if _has_fixed_number(entry):
        name.append("nb-inv")
    name += variant_suffixes
    return f"{join_components(components)},{entry.features.pos}({'-'.join(name)})"


def _has_fixed_number(entry: Entry) -> bool:
    numbers = [part.features.number for part in entry.parts if part.inflects]
    return all(map(constants, numbers or [entry.features.number]))


def component_for(part: Part) -> Component:
    """A part as an export has it: its text, with the lemma and the tag that it has in the base form."""
    tag = part.features
    if part.inflects:
        numbers = constants(tag.number) or ("sg",)
        tag = tag._replace(number=numbers[0], case=base_case(tag))
    annotation = f"{part.lemma}:{tag}" if part.lemma else None
    return Component(part.text, annotation, part.nested, part.glued)


def structure_of(parts: Sequence[Part]) -> str:
    """The letters by which a graph's name describes these parts."""
    letters = ""
    for part in parts:
        if letters and not part.glued:
            letters += "_"
        letters += "O" if part.inflects or part.is_verb else "N"
    return letters
