"""Writing a corpus's counts into LMF entries."""

from spejdpy.language.entries import pieces
from spejdpy.lexicon.formats.frequencies import Frequencies
from spejdpy.lexicon.formats.lmf.nodes import Node, components_of, written_lemma
from spejdpy.tags.features import NOUNS


def fill_frequency(entry: Node, counts: Frequencies) -> None:
    """Replace an entry's frequency, and add its pattern and its head if they are missing."""
    lemma, components = written_lemma(entry), components_of(entry)
    count = counts.of(lemma, is_term=bool(components) or " " in lemma)
    if not lemma or count is None:
        return
    entry.set_feat("absoluteFrequency", str(count))
    patterns = counts.patterns.get(pieces(lemma))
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
