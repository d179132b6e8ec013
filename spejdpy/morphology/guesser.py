"""Readings for a word that the dictionary lacks: inflection by analogy, run backwards."""

import re
from collections import defaultdict
from functools import cached_property

from spejdpy.core.model import Reading
from spejdpy.morphology.analogy import guess_paradigm, model_endings, uninflected
from spejdpy.morphology.analyser import Morphology

SHORTEST_STEM = 2
_MARKED_ENDING = re.compile(r"(\w+)(['’-])([a-ząęó]{1,4})")
_FOREIGN_ENDING = re.compile(r"(\w+(?:[^\W\daeou][yi]))(?:ego|emu|m)|(\w+[aeo]y)(?:a|owi|em|u)")


class Guesser:
    def __init__(self, morphology: Morphology) -> None:
        self._morphology = morphology

    @cached_property
    def _endings(self) -> dict[str, dict[str, list[str]]]:
        """A form's ending, then the lemma's ending, then the tags."""
        table: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
        for form_ending, lemma_ending, tag in model_endings(self._morphology):
            table[form_ending][lemma_ending].append(tag)
        return dict(table)

    def guess(self, word: str) -> list[Reading]:
        if marked := _MARKED_ENDING.fullmatch(word):
            stem = marked[1]
            if marked[2] != "-":
                return self._forms_of(stem, ("m1", "m3"), word)
            # A final T or D of an acronym softens into the ending: VA-cie.
            return [
                found for end in ("", "T", "D") for found in self._forms_of(stem + end, ("m3",), word) if stem.isupper()
            ]
        if not word.isalpha():
            return []
        if word.isupper() and len(word) <= 5:
            return [(word, tag) for _, tag in uninflected(word, "m3")]
        readings = self._by_ending(word)
        if word[0].isupper() and (foreign := _FOREIGN_ENDING.fullmatch(word)):
            readings += self._forms_of(foreign[1] or foreign[2], ("m1",), word)
        return list(dict.fromkeys(readings))

    def _forms_of(self, lemma: str, genders: tuple[str, ...], word: str) -> list[Reading]:
        forms = (form for gender in genders for form in guess_paradigm(lemma, "subst", gender, self._morphology))
        return [(lemma, tag) for text, tag in forms if text == word.replace("’", "'")]

    def _by_ending(self, word: str) -> list[Reading]:
        """By the longest ending that gives a noun, and the longest that gives an adjective."""
        lower, found = word.lower(), dict[str, list[Reading]]()
        for cut in range(SHORTEST_STEM, len(word)):
            fresh: dict[str, list[Reading]] = defaultdict(list)
            for ending, tags in self._endings.get(lower[cut:], {}).items():
                lemma = (lower if word.isupper() else word)[:cut] + ending
                # Were the lemma a known word, its forms would be known too: this is a misspelling.
                if lemma == word or not self._morphology.readings(lemma):
                    for tag in tags:
                        if word[0].isupper() or not tag.endswith("m1") or tag.startswith("adj"):
                            fresh[tag.partition(":")[0]].append((lemma, tag))
            found = fresh | found
        return [reading for readings in found.values() for reading in readings]
