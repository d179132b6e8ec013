"""The step behind `annotate --group-lemmas`."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Self

from spejdpy.core.model import Form, Group, Sentence, Token, spelling, walk
from spejdpy.morphology.loading import load_morphology
from spejdpy.phrases.readings import NOUN, classes
from spejdpy.tags.tagset import Tagset


@dataclass(frozen=True)
class GroupLemmas:
    """Gives a base form to each group headed by a noun. A prepositional group has none of its own."""

    def bind(self, tagset: Tagset) -> Self:
        return self

    def run(self, sentence: Sentence) -> None:
        for group in walk(sentence.items):
            if not isinstance(group, Group) or group.label.helper:
                continue
            if classes(group.semh.form) & NOUN and "prep" not in classes(group.synh.form):
                forms = tuple(own.form for own in walk(group.children) if isinstance(own, Token))
                group.lemma = _lemma(spelling(group.children), forms)


@lru_cache(maxsize=50_000)
def _lemma(text: str, forms: tuple[Form, ...]) -> str:
    from spejdpy.phrases.lemmatiser import default_lemmatiser

    orths, readings = [form.orth for form in forms], [form.live_readings() for form in forms]
    # Tags help only where the rules or a tagger have settled them.
    if orths == text.split() and all(len(own) == 1 for own in readings):
        bases, tags = zip(*(own[0] for own in readings), strict=True)
        return default_lemmatiser(load_morphology()).lemmatise_tagged(orths, list(bases), list(tags))
    return default_lemmatiser(load_morphology()).lemmatise(text)
