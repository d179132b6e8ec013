"""Readings for a word that the dictionary lacks: inflection by analogy, run backwards."""

import re
from collections import defaultdict
from functools import cached_property

from spejdpy.core.model import Reading
from spejdpy.morphology.analogy import guess_paradigm, model_endings, uninflected
from spejdpy.morphology.analyser import Morphology
from spejdpy.tags.features import pos_of

_SHORTEST_STEM = 2
_LONGEST_ACRONYM = 5
# An ending after an apostrophe or a hyphen: Moore'a, PZPR-u.
_MARKED_ENDING = re.compile(r"(?P<stem>\w+)(?P<mark>['’-])[a-ząęó]{1,4}")
# An ending joined straight to a foreign name: Verdiego, Disneya.
_FOREIGN_ENDING = re.compile(r"(\w+(?:[^\W\daeou][yi]))(?:ego|emu|m)|(\w+[aeo]y)(?:a|owi|em|u)")


class Guesser:
    """Guesses the lemmas and tags of an unknown noun or adjective from its ending."""

    def __init__(self, morphology: Morphology) -> None:
        self._morphology = morphology

    @cached_property
    def _endings(self) -> dict[str, dict[str, list[str]]]:
        """The tags of the model words, by a form's ending and then by its lemma's ending."""
        table: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
        for form_ending, lemma_ending, tag in model_endings(self._morphology):
            table[form_ending][lemma_ending].append(tag)
        return dict(table)

    def guess(self, word: str, *, of_known_lemmas: bool = False) -> list[Reading]:
        """The likely readings of a word; none if it looks like no noun or adjective.

        Were its lemma a known word, its forms would be known too, and it would be a misspelling. But a foreign name
        may be known only in the nominative or as some other word, which `of_known_lemmas` allows for.
        """
        if marked := _MARKED_ENDING.fullmatch(word):
            return self._by_marked_ending(word, marked["stem"], marked["mark"])
        if not word.isalpha():
            return []
        if word.isupper() and len(word) <= _LONGEST_ACRONYM:
            return [(word, form.tag) for form in uninflected(word, "m3")]
        readings = self._by_ending(word, of_known_lemmas)
        foreign = _FOREIGN_ENDING.fullmatch(word) if word[0].isupper() else None
        if foreign:
            readings += self._as_form_of(word, foreign[1] or foreign[2], "m1")
        return list(dict.fromkeys(readings))

    def _by_marked_ending(self, word: str, stem: str, mark: str) -> list[Reading]:
        """The readings of a name with an apostrophe, or of an acronym with a hyphen."""
        if mark != "-":
            return self._as_form_of(word, stem, "m1") + self._as_form_of(word, stem, "m3")
        if not stem.isupper():
            return []
        # A final T or D of an acronym softens into the ending: VA-cie.
        return [reading for lost in ("", "T", "D") for reading in self._as_form_of(word, stem + lost, "m3")]

    def _as_form_of(self, word: str, lemma: str, gender: str) -> list[Reading]:
        """The readings that the word has if it is a form of this noun."""
        spelling = word.replace("’", "'")
        forms = guess_paradigm(lemma, "subst", gender, self._morphology)
        return [(lemma, form.tag) for form in forms if form.text == spelling]

    def _by_ending(self, word: str, of_known_lemmas: bool) -> list[Reading]:
        """The readings by the longest ending that gives a noun, and by the longest that gives an adjective."""
        lower = word.lower()
        by_pos: dict[str, list[Reading]] = {}
        for cut in range(_SHORTEST_STEM, len(word)):
            if lemma_endings := self._endings.get(lower[cut:]):
                stem = lower[:cut] if word.isupper() else word[:cut]
                # What a longer ending has given stands.
                by_pos = self._readings_by_pos(word, stem, lemma_endings, of_known_lemmas) | by_pos
        return [reading for readings in by_pos.values() for reading in readings]

    def _readings_by_pos(
        self, word: str, stem: str, lemma_endings: dict[str, list[str]], of_known_lemmas: bool
    ) -> dict[str, list[Reading]]:
        """The readings of a word that has this stem, by their part of speech."""
        by_pos: dict[str, list[Reading]] = defaultdict(list)
        may_be_person = word[0].isupper()
        for ending, tags in lemma_endings.items():
            lemma = stem + ending
            if lemma != word and not of_known_lemmas and self._morphology.readings(lemma):
                continue
            for tag in tags:
                if may_be_person or not tag.endswith("m1") or tag.startswith("adj"):
                    by_pos[pos_of(tag)].append((lemma, tag))
        return by_pos
