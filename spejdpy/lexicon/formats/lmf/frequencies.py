"""What an annotated corpus tells about entries."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from spejdpy.lexicon.formats.lmf.nodes import Node, components_of, written_lemma
from spejdpy.lexicon.model import pieces
from spejdpy.tags.features import NOUNS


@dataclass
class Frequencies:
    """By the `pieces` of a lemma. `words` and `patterns` are empty unless the corpus had its tokens."""

    terms: Counter[tuple[str, ...]] = field(default_factory=Counter)
    words: Counter[tuple[str, ...]] = field(default_factory=Counter)
    patterns: dict[tuple[str, ...], Counter[str]] = field(default_factory=lambda: defaultdict(Counter))

    def of(self, lemma: str, *, is_term: bool) -> int | None:
        key = pieces(lemma)
        return self.terms[key] if is_term or key in self.terms else self.words[key] if self.words else None

    def fill(self, entry: Node) -> None:
        """Replace the frequency, and add the pattern and the head if they are missing."""
        lemma, components = written_lemma(entry), components_of(entry)
        count = self.of(lemma, is_term=bool(components) or " " in lemma)
        if not lemma or count is None:
            return
        entry.set("absoluteFrequency", str(count))
        for pattern, _ in self.patterns.get(pieces(lemma), Counter()).most_common(1) if components else ():
            if "MWEPattern" not in entry.feats():
                entry.set("MWEPattern", pattern)
            classes = pattern.split("+")
            if len(classes) == len(components) and not any("function" in own.feats() for own in components):
                for head in [own for own, pos in zip(components, classes, strict=True) if pos in NOUNS][:1]:
                    head.set("function", "head")
