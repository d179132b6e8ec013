"""What an annotated corpus tells about entries."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from spejdpy.language.entries import pieces

FREQUENCY_COLUMN, LOG_LIKELIHOOD_COLUMN = "frequency", "log-likelihood"
"""The columns in which a glossary from `discover` has its own counts."""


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
