"""What an annotated corpus tells about entries."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from spejdpy.lexicon.formats.lmf.nodes import Node, components_of, written_lemma
from spejdpy.lexicon.model import pieces
from spejdpy.tags.features import NOUNS


@dataclass
class Frequencies:
    """Counts from a corpus, by the `pieces` of a lemma. `words` and `patterns` need a corpus with its tokens."""

    terms: Counter[tuple[str, ...]] = field(default_factory=Counter)
    words: Counter[tuple[str, ...]] = field(default_factory=Counter)
    patterns: dict[tuple[str, ...], Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    """How often a term's words had each run of parts of speech, such as `subst+adj`."""

    def of(self, lemma: str, *, is_term: bool) -> int | None:
        """How often the lemma occurs; None for a word if words were not counted."""
        key = pieces(lemma)
        if is_term or key in self.terms:
            return self.terms[key]
        return self.words[key] if self.words else None

    def fill(self, entry: Node) -> None:
        """Replace an entry's frequency, and add its pattern and its head if they are missing."""
        lemma, components = written_lemma(entry), components_of(entry)
        count = self.of(lemma, is_term=bool(components) or " " in lemma)
        if not lemma or count is None:
            return
        entry.set_feat("absoluteFrequency", str(count))
        patterns = self.patterns.get(pieces(lemma))
        if not components or not patterns:
            return
        commonest = max(patterns, key=patterns.__getitem__)
        if "MWEPattern" not in entry.feat_values():
            entry.set_feat("MWEPattern", commonest)
        _mark_head(components, commonest.split("+"))


def _mark_head(components: list[Node], parts_of_speech: list[str]) -> None:
    """Mark the first noun as the head, unless the components already have functions."""
    has_functions = any("function" in component.feat_values() for component in components)
    if has_functions or len(parts_of_speech) != len(components):
        return
    for component, pos in zip(components, parts_of_speech, strict=True):
        if pos in NOUNS:
            component.set_feat("function", "head")
            return
