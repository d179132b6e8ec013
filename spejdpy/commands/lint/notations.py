"""Lines of the analysed formats as they were written, and corrected copies of them."""

from collections.abc import Sequence

from spejdpy.lexicon.formats import dic, toposlaw
from spejdpy.lexicon.formats.notation import Component, split_components
from spejdpy.lexicon.formats.repair import Repair, with_repairs
from spejdpy.lexicon.formats.writers import dic as dic_writer
from spejdpy.lexicon.formats.writers import multiflex
from spejdpy.lexicon.formats.writers.common import join_components
from spejdpy.lexicon.model import BadEntry, Entry, Part, pieces
from spejdpy.lexicon.words import Words


class Line:
    """`pattern` is the components, and `tail` the lemma or the graph that follows them."""

    def __init__(self, pattern: str, tail: str) -> None:
        self.pattern, self.tail = pattern, tail

    def component(self, part: Part) -> Component:
        raise NotImplementedError

    def repairs(self, entry: Entry, words: Words) -> list[Repair]:
        raise NotImplementedError

    def line_for(self, entry: Entry) -> str:
        """A new line in this notation."""
        raise NotImplementedError

    def tail_for(self, parts: Sequence[Part]) -> str:
        return self.tail

    def spells_lemma(self, corrected: str, words: Words) -> bool:
        """Whether a corrected copy would still be read as the main line of its term."""
        return True

    def corrected(self, entry: Entry, old: Sequence[Part], new: Part, *, regraph: bool = False) -> str:
        """The line with `new` for the parts `old`; empty unless they stand in exactly one place.

        With `regraph`, a graph's name is made to fit the new structure.
        """
        try:
            found = list(split_components(self.pattern))
        except BadEntry:
            return ""
        wanted = pieces(" ".join(self.component(part).text for part in old))
        places = [
            (start, stop)
            for start in range(len(found))
            for stop in range(start + 1, len(found) + 1)
            if pieces(" ".join(component.text for component in found[start:stop])) == wanted
        ]
        if len(places) != 1:
            return ""
        start, stop = places[0]
        found[start:stop] = [self.component(new)._replace(glued=found[start].glued)]
        at = next((at for at, part in enumerate(entry.parts) if part.text == old[0].text), 0)
        parts = (*entry.parts[:at], new, *entry.parts[at + len(old) :])
        line = join_components(found) + (self.tail_for(parts) if regraph else self.tail)
        return "" if line == self.pattern + self.tail else line


class DicLine(Line):
    def __init__(self, text: str) -> None:
        pattern, tab, rest = text.lstrip().partition("\t")
        super().__init__(pattern, tab + rest)

    def component(self, part: Part) -> Component:
        return dic_writer.component(part)

    def repairs(self, entry: Entry, words: Words) -> list[Repair]:
        return with_repairs(dic.written_entry(self.pattern + self.tail), words)[1] if entry.repairs else []

    def spells_lemma(self, corrected: str, words: Words) -> bool:
        return any(not entry.variant for entry in dic.read_dic(corrected, "", words).entries)

    def line_for(self, entry: Entry) -> str:
        return dic_writer.line_for(entry)


class ToposlawLine(Line):
    def __init__(self, text: str) -> None:
        graph = toposlaw.GRAPH.search(text)
        super().__init__(text[: graph.start()] if graph else text, graph[0] if graph else "")
        self.graph = toposlaw.GRAPH_NAME.fullmatch(graph[2].strip()) if graph else None

    def marked(self) -> list[tuple[Part, bool]]:
        """The annotated parts that have a letter of their own in the graph's name, and whether it inflects them."""
        structure = self.graph[1].upper().split("_") if self.graph else []
        return [
            (part, letter != "N")
            for group, own in zip(toposlaw.component_groups(self.pattern), structure, strict=False)
            for part, letter in zip(reversed(group), reversed(own), strict=False)
            if part.features.case and len(group) in (1, len(own))
        ]

    def component(self, part: Part) -> Component:
        return multiflex.component(part)

    def repairs(self, entry: Entry, words: Words) -> list[Repair]:
        # The entry has forgotten the annotations of frozen words, so each word is judged alone.
        annotated = (part for group in toposlaw.component_groups(self.pattern) for part in group)
        parts = (part for part in annotated if part.features.case and not part.nested)
        alone = (Entry(part.text, part.features, (part,)) for part in parts)
        return [repair for word in alone for repair in with_repairs(word, words)[1]]

    def line_for(self, entry: Entry) -> str:
        return multiflex.line_for(entry)

    def tail_for(self, parts: Sequence[Part]) -> str:
        return self.tail.replace(f"-{self.graph[1]}", f"-{multiflex.letters(parts)}", 1) if self.graph else self.tail
