"""Lines of the analysed formats as they were written, and corrected copies of them."""

import re
from collections.abc import Sequence

from spejdpy.lexicon import dic, toposlaw
from spejdpy.lexicon.model import BadEntry, Entry, Part, pieces
from spejdpy.lexicon.notation import Component, split_components
from spejdpy.lexicon.repair import Repair, with_repairs
from spejdpy.lexicon.words import Words
from spejdpy.morphology.features import constants


def _written(component: Component) -> str:
    text = re.sub(r"[\\(){}]", r"\\\g<0>", component.text)
    note = "" if component.annotation is None else f"({component.annotation})"
    return ("" if component.glued else " ") + (f"{{{text}}}" if component.nested else text) + note


class Line:
    """`pattern` is the components, and `tail` the lemma or the graph that follows them."""

    def __init__(self, pattern: str, tail: str) -> None:
        self.pattern, self.tail = pattern, tail

    def name(self, part: Part) -> str:
        """What stands before a part's brackets."""
        raise NotImplementedError

    def annotation(self, part: Part) -> str:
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

    def component(self, part: Part) -> Component:
        return Component(self.name(part), self.annotation(part) if part.lemma else None, part.nested, part.glued)

    def corrected(self, entry: Entry, old: Sequence[Part], new: Part, *, regraph: bool = False) -> str:
        """The line with `new` for the parts `old`; empty unless they stand in exactly one place.

        With `regraph`, a graph's name is made to fit the new structure.
        """
        try:
            found = list(split_components(self.pattern))
        except BadEntry:
            return ""
        wanted = pieces(" ".join(map(self.name, old)))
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
        line = "".join(map(_written, found)).lstrip() + (self.tail_for(parts) if regraph else self.tail)
        return "" if line == self.pattern + self.tail else line

    def _pattern_for(self, entry: Entry) -> str:
        return "".join(_written(self.component(part)) for part in entry.parts).lstrip()


class DicLine(Line):
    def __init__(self, text: str) -> None:
        pattern, tab, rest = text.lstrip().partition("\t")
        super().__init__(pattern, tab + rest)

    def name(self, part: Part) -> str:
        return part.lemma or part.text

    def annotation(self, part: Part) -> str:
        return str(part.features)

    def repairs(self, entry: Entry, words: Words) -> list[Repair]:
        return with_repairs(dic.written_entry(self.pattern + self.tail), words)[1] if entry.repairs else []

    def spells_lemma(self, corrected: str, words: Words) -> bool:
        return any(not entry.variant for entry in dic.read_dic(corrected, "", words).entries)

    def line_for(self, entry: Entry) -> str:
        return f"{self._pattern_for(entry)}\t{entry.lemma}({entry.features})"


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

    def name(self, part: Part) -> str:
        return part.text

    def annotation(self, part: Part) -> str:
        tag = part.features
        if part.inflects:
            tag = tag._replace(number=(constants(tag.number) or ["sg"])[0], case="nom")
        return f"{part.lemma}:{tag}"

    def repairs(self, entry: Entry, words: Words) -> list[Repair]:
        # The entry has forgotten the annotations of frozen words, so each word is judged alone.
        annotated = (part for group in toposlaw.component_groups(self.pattern) for part in group)
        parts = (part for part in annotated if part.features.case and not part.nested)
        alone = (Entry(part.text, part.features, (part,)) for part in parts)
        return [repair for word in alone for repair in with_repairs(word, words)[1]]

    def line_for(self, entry: Entry) -> str:
        suffix = "-nb-inv" if constants(entry.features.number) else ""
        return f"{self._pattern_for(entry)},{entry.features.pos}(NC-{letters(entry.parts)}{suffix})"

    def tail_for(self, parts: Sequence[Part]) -> str:
        return self.tail.replace(f"-{self.graph[1]}", f"-{letters(parts)}", 1) if self.graph else self.tail


def letters(parts: Sequence[Part]) -> str:
    """The structure as a graph's name gives it."""
    return "".join("_" * (not part.glued) + "NO"[part.inflects] for part in parts).lstrip("_")
