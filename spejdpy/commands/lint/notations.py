"""Lines of the analysed formats as they were written, and corrected copies of them."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations

from spejdpy.files.lines import split_lines
from spejdpy.language.entries import Entry, Part, pieces
from spejdpy.language.words import Words
from spejdpy.lexicon.characters import tidy
from spejdpy.lexicon.formats import dic
from spejdpy.lexicon.formats.notation import Component, join_components, split_components
from spejdpy.lexicon.formats.registry import DIC, TOPOSLAW, LexiconFormat
from spejdpy.lexicon.formats.repair.checks import Repair
from spejdpy.lexicon.formats.repair.reconciling import repairs_of
from spejdpy.lexicon.formats.toposlaw import writing as toposlaw_writing
from spejdpy.lexicon.formats.toposlaw.reading import MarkedPart, component_groups, split_line
from spejdpy.lexicon.model import BadEntry


class WrittenLine(ABC):
    """An entry's line in its notation. `pattern` is the components, and `tail` the lemma or graph that follows."""

    def __init__(self, pattern: str, tail: str) -> None:
        self.pattern = pattern
        self.tail = tail

    @abstractmethod
    def component_for(self, part: Part) -> Component:
        """A part in this notation."""

    @abstractmethod
    def line_for(self, entry: Entry) -> str:
        """A new line in this notation."""

    @abstractmethod
    def repairs(self, entry: Entry, words: Words) -> list[Repair]:
        """The words of this line, which gave `entry`, whose lemmas or tags do not fit them."""

    def tail_for(self, parts: Sequence[Part]) -> str:
        """The tail that the line needs if it has these parts."""
        return self.tail

    def spells_lemma(self, corrected: str, words: Words) -> bool:
        """Whether a corrected copy would still be read as the main line of its term."""
        return True

    def corrected(self, entry: Entry, old: Sequence[Part], new: Part, *, regraph: bool = False) -> str:
        """The line with `new` for the parts `old`; empty unless they stand in exactly one place.

        With `regraph`, a graph's name is made to fit the new structure.
        """
        try:
            components = list(split_components(self.pattern))
        except BadEntry:
            return ""
        places = list(self._places_of(old, components))
        if len(places) != 1:
            return ""
        place = places[0]
        components[place] = [self.component_for(new)._replace(glued=components[place.start].glued)]
        tail = self.tail_for(_parts_after_change(entry, old, new)) if regraph else self.tail
        line = join_components(components) + tail
        return "" if line == self.pattern + self.tail else line

    def _places_of(self, parts: Sequence[Part], components: list[Component]) -> Iterator[slice]:
        """Each run of the components that spells these parts."""
        wanted = pieces(" ".join(self.component_for(part).text for part in parts))
        for start, stop in combinations(range(len(components) + 1), 2):
            if pieces(" ".join(component.text for component in components[start:stop])) == wanted:
                yield slice(start, stop)


def _parts_after_change(entry: Entry, old: Sequence[Part], new: Part) -> list[Part]:
    start = next((position for position, part in enumerate(entry.parts) if part.text == old[0].text), 0)
    return [*entry.parts[:start], new, *entry.parts[start + len(old) :]]


class DicLine(WrittenLine):
    """A line of a pattern dictionary."""

    def __init__(self, text: str) -> None:
        pattern, tab, lemma_and_columns = text.lstrip().partition("\t")
        super().__init__(pattern, tab + lemma_and_columns)

    def component_for(self, part: Part) -> Component:
        return dic.component_for(part)

    def line_for(self, entry: Entry) -> str:
        return dic.line_for(entry)

    def repairs(self, entry: Entry, words: Words) -> list[Repair]:
        return repairs_of(dic.written_entry(self.pattern + self.tail), words) if entry.repairs else []

    def spells_lemma(self, corrected: str, words: Words) -> bool:
        return any(not entry.variant for entry in dic.read_dic(corrected, "", words).entries)


class ToposlawLine(WrittenLine):
    """A line of a Toposław export."""

    def __init__(self, text: str) -> None:
        fields = split_line(text)
        super().__init__(fields.components, text.removeprefix(fields.components))
        self._structure = fields.structure

    def component_for(self, part: Part) -> Component:
        return toposlaw_writing.component_for(part)

    def line_for(self, entry: Entry) -> str:
        return toposlaw_writing.line_for(entry)

    def repairs(self, entry: Entry, words: Words) -> list[Repair]:
        # The entry has forgotten the annotations of frozen words, so each word is judged alone.
        repairs = []
        for group in component_groups(self.pattern):
            for part in group:
                if part.features.case and not part.nested:
                    repairs += repairs_of(Entry(part.text, part.features, (part,)), words)
        return repairs

    def tail_for(self, parts: Sequence[Part]) -> str:
        if not self._structure:
            return self.tail
        return self.tail.replace(f"-{self._structure}", f"-{toposlaw_writing.structure_of(parts)}", 1)

    def marked_parts(self) -> Iterator[MarkedPart]:
        """The annotated parts that can be paired with a letter in the graph's name, as that letter marks them."""
        letter_groups = self._structure.upper().split("_")
        for group, letters in zip(component_groups(self.pattern), letter_groups, strict=False):
            if len(group) not in (1, len(letters)):
                continue
            # From the end, because in `e-faktura(faktura:…)` the annotation is that of the last letter's component.
            for part, letter in zip(reversed(group), reversed(letters), strict=False):
                if part.features.case:
                    yield MarkedPart(part, inflects=letter != "N")


NOTATIONS: dict[LexiconFormat, Callable[[str], WrittenLine]] = {DIC: DicLine, TOPOSLAW: ToposlawLine}
"""The formats whose lines are checked as they were written."""


class WrittenFile:
    """The lines of a file in one of the `NOTATIONS`."""

    def __init__(self, text: str, notation: Callable[[str], WrittenLine]) -> None:
        self._lines = split_lines(text)
        self._notation = notation

    def line(self, number: int) -> WrittenLine:
        return self._notation(tidy(self._lines[number - 1]).rstrip())
