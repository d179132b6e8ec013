"""Writing a Toposław export, with the built-in graphs."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import BinaryIO

from spejdpy.lexicon.formats.notation import Component
from spejdpy.lexicon.formats.toposlaw import read_toposlaw
from spejdpy.lexicon.formats.writers.common import CHANGED, is_readable, join_components, shape
from spejdpy.lexicon.model import Entry, Part, TermLexicon
from spejdpy.lexicon.variants import company_forms, swapped
from spejdpy.lexicon.words import Words
from spejdpy.tags.features import constants


def component(part: Part) -> Component:
    tag = part.features
    if part.inflects:
        tag = tag._replace(number=(constants(tag.number) or ["sg"])[0], case="nom")
    return Component(part.text, f"{part.lemma}:{tag}" if part.lemma else None, part.nested, part.glued)


def letters(parts: Sequence[Part]) -> str:
    """The structure as a graph's name gives it."""
    return "".join("_" * (not part.glued) + "NO"[part.inflects] for part in parts).lstrip("_")


def line_for(entry: Entry, suffixes: Sequence[str] = ()) -> str:
    parts = entry.parts
    components = list(map(component, parts))
    for at, part in enumerate(parts):
        # Only an annotation shows where a component ends, if no space does.
        if not part.lemma and any(own.glued for own in parts[at : at + 2]):
            components[at] = components[at]._replace(annotation=":interp" if part.is_mark else ":qub")
    numbers = [part.features.number for part in parts if part.inflects]
    fixed = ["nb-inv"] if all(map(constants, numbers)) and (numbers or constants(entry.features.number)) else []
    return f"{join_components(components)},{entry.features.pos}({'-'.join(['NC', letters(parts), *fixed, *suffixes])})"


def write(lexicon: TermLexicon, stream: BinaryIO, words: Words) -> Counter[str]:
    by_lemma: defaultdict[str, list[Entry]] = defaultdict(list)
    for entry in lexicon.entries:
        by_lemma[entry.lemma].append(entry)
    losses: Counter[str] = Counter()
    for entries in by_lemma.values():
        variants = {shape(entry) for entry in entries if entry.variant}
        mains = [entry for entry in entries if not entry.variant]
        if not mains:
            losses["lemmas that no entry spells (their variants become terms)"] += 1
            mains, variants = entries, set()
        kept: set[object] = set()
        for entry in mains:
            # A suffix is used only if it adds nothing that the lexicon lacks.
            made = {"ord": swapped(entry), "SA": company_forms(entry)} if variants else {}
            suffixes = [name for name, own in made.items() if (shapes := set(map(shape, own))) and shapes <= variants]
            line = line_for(entry, suffixes)
            if is_readable(entry, back := read_toposlaw(line, "", words), lexicon):
                kept.update(map(shape, back.entries))
                losses[CHANGED] += shape(back.entries[0]) != shape(entry)
                losses["marks of less likely analyses"] += entry.alternative
                stream.write(line.encode() + b"\n")
        losses["variants other than ord and SA"] += len(variants - kept)
        losses.update(sorted({f'column "{name}"' for entry in entries for name, _ in entry.columns}))
    return losses
