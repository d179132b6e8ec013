"""The readings of a word that the dictionary lacks. Each guesser works by itself, and `GUESSERS` gives their order."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from enum import Flag, auto
from functools import cache
from typing import NamedTuple

from spejdpy.core.model import Reading
from spejdpy.language.entries import LONGEST_ACRONYM, fold
from spejdpy.polish.data import LISTS, table
from spejdpy.polish.words.analogy import Analogy, looks_like_a_verb, uninflected, usual_gender
from spejdpy.tags.features import pos_of

_SHORTEST_STEM = 2
_ADJECTIVES, _NOUNS, _NAMES = (table("endings")[name] for name in ("adjectives", "nouns", "names"))
ADJECTIVE_ENDING = re.compile(_ADJECTIVES["nominative"])
_OBLIQUE_ENDING = re.compile(_NOUNS["oblique"])
_SILENT_E = re.compile(_NOUNS["silent_e"])
_MARKED_ENDING = re.compile(rf"(?P<stem>\w+)(?P<mark>['’-]){LISTS.writing.ending}")
_JOINED_ENDING = re.compile(_NAMES["joined"])


class Use(Flag):
    """What guesses are wanted for."""

    TOKEN = auto()
    """The readings of a token in a text."""
    INFLECTED_WORD = auto()
    """Those of a word in a phrase, where the parser weighs them, so that they may be bolder."""
    BASE_FORM = auto()
    """Those that such a word has if it is not inflected."""


class _Unknown(NamedTuple):
    """A word to be guessed.

    Were its lemma a known word, its forms would be known too, and it would be a misspelling. But a foreign name may be
    known only in the nominative or as some other word, which `may_have_known_lemma` allows for.
    """

    text: str
    analogy: Analogy
    may_have_known_lemma: bool

    @property
    def is_acronym(self) -> bool:
        return self.text.isalpha() and self.text.isupper() and len(self.text) <= LONGEST_ACRONYM

    def as_form_of(self, lemma: str, gender: str) -> list[Reading]:
        """The readings that it has if it is a form of this noun."""
        spelling = self.text.replace("’", "'")
        return [(lemma, form.tag) for form in self.analogy.paradigm(lemma, "subst", gender) if form.text == spelling]


def marked_ending(word: _Unknown) -> Iterator[Reading]:
    """A name with its ending after an apostrophe, or an acronym with it after a hyphen: `Moore'a`, `PZPR-u`."""
    marked = _MARKED_ENDING.fullmatch(word.text)
    if marked and marked["mark"] != "-":
        yield from word.as_form_of(marked["stem"], "m1") + word.as_form_of(marked["stem"], "m3")
    elif marked and marked["stem"].isupper():
        # A final T or D softens into the ending: VA-cie.
        for lost in ("", "T", "D"):
            yield from word.as_form_of(marked["stem"] + lost, "m3")


def acronym(word: _Unknown) -> list[Reading]:
    """A short word in capitals, in any case."""
    return [(word.text, form.tag) for form in uninflected(word.text, "m3")] if word.is_acronym else []


def model_ending(word: _Unknown) -> list[Reading]:
    """A noun by the longest ending that it shares with a model noun's form, and likewise an adjective."""
    if not word.text.isalpha() or word.is_acronym:
        return []
    lower = word.text.lower()
    by_pos: dict[str, list[Reading]] = {}
    for cut in range(_SHORTEST_STEM, len(word.text)):
        if lemma_endings := word.analogy.tags_by_ending.get(lower[cut:]):
            stem = lower[:cut] if word.text.isupper() else word.text[:cut]
            # What a longer ending has given stands.
            by_pos = _with_stem(word, stem, lemma_endings) | by_pos
    return [reading for readings in by_pos.values() for reading in readings]


def _with_stem(word: _Unknown, stem: str, lemma_endings: dict[str, list[str]]) -> dict[str, list[Reading]]:
    """The readings of a word that has this stem, by their part of speech."""
    by_pos: dict[str, list[Reading]] = defaultdict(list)
    may_be_person = word.text[0].isupper()
    for ending, tags in lemma_endings.items():
        lemma = stem + ending
        if lemma != word.text and not word.may_have_known_lemma and word.analogy.morphology.readings(lemma):
            continue
        if ending == "y" and stem.endswith("ki"):
            lemma = stem  # After a k, an adjective's -y is written -i.
        for tag in tags:
            if may_be_person or not tag.endswith("m1") or tag.startswith("adj"):
                by_pos[pos_of(tag)].append((lemma, tag))
    return by_pos


def joined_ending(word: _Unknown) -> list[Reading]:
    """A man's foreign name with its ending joined straight to it: `Verdiego`, `Disneya`."""
    found = _JOINED_ENDING.fullmatch(word.text) if word.text.isalpha() and word.text[0].isupper() else None
    return word.as_form_of(found[1] or found[2], "m1") if found else []


def foreign_stem(word: _Unknown) -> Iterator[Reading]:
    """A noun whose stem is like no Polish one: `Highsmithem`, `Jacques'a`, `Borussii`."""
    for pattern, lemma_ending, genders, cases in _foreign_endings():
        if found := pattern.fullmatch(word.text):
            possible = [gender for gender in genders if gender != "m1" or word.text[0].isupper()]
            lemma = found["stem"] + lemma_ending
            yield from ((lemma, f"subst:sg:{case}:{gender}") for gender in possible for case in cases)


@cache
def _foreign_endings() -> list[tuple[re.Pattern[str], str, list[str], list[str]]]:
    return [
        (re.compile(f"(?P<stem>.{{2,}}{stem}){ending}"), lemma_ending, genders, cases)
        for stem, ending, lemma_ending, genders, cases in _NAMES["after_foreign_stem"]
    ]


def infinitive(word: _Unknown) -> list[Reading]:
    """A new verb: `lajkować`."""
    return [(word.text, "inf:imperf")] if looks_like_a_verb(word.text) else []


def nominative(word: _Unknown) -> Iterator[Reading]:
    """An adjective or a noun in the nominative, with the gender that its ending suggests."""
    text = word.text
    if not text.isalpha() or len(text) == 1 or looks_like_a_verb(text):
        return
    if ending := ADJECTIVE_ENDING.search(text):
        lemma = text[: ending.end("suffix")] + ("i" if ending["suffix"].endswith("k") else "y")
        for values in _ADJECTIVES["agreement"].get(text[-1], _ADJECTIVES["agreement"][""]):
            number, gender = values.split(":")
            yield lemma, f"adj:{number}:nom:{gender}:pos"
        if ending["suffix"] in _ADJECTIVES["only_of_adjectives"]:
            return
    if not (text.islower() and _OBLIQUE_ENDING.search(fold(text))):
        yield text, f"subst:sg:nom:{'m3' if _SILENT_E.search(text) else usual_gender(text)}"


GUESSERS: tuple[tuple[Callable[[_Unknown], Iterable[Reading]], Use], ...] = (
    (marked_ending, Use.TOKEN | Use.INFLECTED_WORD),
    (acronym, Use.TOKEN | Use.INFLECTED_WORD),
    (model_ending, Use.TOKEN | Use.INFLECTED_WORD),
    (joined_ending, Use.TOKEN | Use.INFLECTED_WORD),
    (foreign_stem, Use.INFLECTED_WORD),
    (infinitive, Use.BASE_FORM),
    (nominative, Use.BASE_FORM),
)
_GUESSERS_FOR = {use: [guesser for guesser, uses in GUESSERS if use in uses] for use in Use}


def guess_readings(word: str, analogy: Analogy, use: Use = Use.TOKEN) -> list[Reading]:
    """The distinct readings that the guessers for this use give a word, in their order."""
    unknown = _Unknown(word, analogy, may_have_known_lemma=use is Use.INFLECTED_WORD and word[0].isupper())
    return list(dict.fromkeys(reading for guesser in _GUESSERS_FOR[use] for reading in guesser(unknown)))
