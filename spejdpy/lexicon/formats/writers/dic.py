"""Writing a pattern dictionary."""

from collections import Counter
from typing import BinaryIO

from spejdpy.lexicon.formats.dic import ALTERNATIVE, COLUMNS, read_dic
from spejdpy.lexicon.formats.notation import Component
from spejdpy.lexicon.formats.writers.common import CHANGED, is_readable, join_components, shape
from spejdpy.lexicon.model import Entry, Part, TermLexicon
from spejdpy.lexicon.words import Words


def component(part: Part) -> Component:
    return Component(part.lemma or part.text, str(part.features) if part.lemma else None, part.nested, part.glued)


def line_for(entry: Entry) -> str:
    components = list(map(component, entry.parts))
    for at, part in enumerate(entry.parts[1:], 1):
        # In `e-faktura(subst…)` the tag would claim `e-` too. The lemma restores the spacing.
        if part.lemma and not part.nested and not entry.parts[at - 1].lemma:
            components[at] = components[at]._replace(glued=False)
    return f"{join_components(components)}\t{entry.lemma}({entry.features})"


def write(lexicon: TermLexicon, stream: BinaryIO, words: Words) -> Counter[str]:
    rows = [dict(entry.columns) | ({ALTERNATIVE: "yes"} if entry.alternative else {}) for entry in lexicon.entries]
    names = list(dict.fromkeys(name for row in rows for name in row))
    if names:
        stream.write((COLUMNS + _cells(names) + "\n").encode())
    losses: Counter[str] = Counter()
    for entry, row in zip(lexicon.entries, rows, strict=True):
        line = line_for(entry)
        if is_readable(entry, back := read_dic(line, "", words), lexicon):
            losses[CHANGED] += shape(back.entries[0]) != shape(entry)
            stream.write(f"{line}\t{_cells([row.get(name, '') for name in names])}".rstrip().encode() + b"\n")
    return losses


def _cells(cells: list[str]) -> str:
    return "\t".join(" ".join(cell.split()) for cell in cells)
