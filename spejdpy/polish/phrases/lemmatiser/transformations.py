"""Word-level transformations: applying them through the generator, and inducing them from a phrase and its lemma.

A transformation is named by a label in the paper's notation: `cas=nom,nmb=sg` sets the case and the number.
"""

from collections.abc import Sequence
from functools import cache
from operator import eq

from spejdpy.polish.phrases.lemmatiser.vocabulary import Vocabulary
from spejdpy.polish.phrases.lemmatiser.words import PhraseWord
from spejdpy.tags.features import CASES, GENDERS, Features

KEEP = "="
DROP = "p"
"""Leaves out a word of a leading preposition."""
NOMINATIVE = "cas=nom"
SINGULAR = "nmb=sg"
SCRIPTED = (NOMINATIVE, SINGULAR, f"{NOMINATIVE},{SINGULAR}")
"""The transformations that an edit script can carry out where the generator cannot."""

_ATTRIBUTES = {"cas": "case", "nmb": "number", "gnd": "gender"}
_GENDERS_BY_PREFERENCE = ["m3", *(gender for gender in GENDERS if gender != "m3")]
_WITH_GENDER = ("gnd={}", "cas=nom,gnd={}", "gnd={},nmb=sg", "cas=nom,gnd={},nmb=sg")
INFLECTING = [
    *SCRIPTED,
    *(template.format(gender) for gender in _GENDERS_BY_PREFERENCE for template in _WITH_GENDER),
    "nmb=pl",
    "cas=nom,nmb=pl",
    *(f"cas={case}" for case in CASES if case != "nom"),
]
"""Every transformation but `KEEP` and `DROP`. Of several that give the same form, the first is induced."""

_SHARED_START = 2
"""A word and its target are taken for forms of one word if they begin with this many of the same letters."""


@cache
def _changes(label: str) -> dict[str, str]:
    """The attributes that a transformation sets, by their names in `Features`."""
    assignments = (assignment.split("=") for assignment in label.split(","))
    return {_ATTRIBUTES[name]: value for name, value in assignments}


@cache
def wanted_by(label: str) -> Features:
    """The features that a transformation sets."""
    return Features("")._replace(**_changes(label))


def generate(word: PhraseWord, label: str, vocabulary: Vocabulary) -> str | None:
    """The dictionary's form for the word's tag changed as `label` says; None if it has none."""
    changes = _changes(label)
    known = vocabulary.readings(word.orth)
    readings = [word]
    if known:
        # A tagger's lemma or gender is often wrong where the dictionary's nearest reading would do.
        nearest = max(known, key=lambda reading: _shared_values(reading, word))
        if nearest.tag.case:
            readings.append(nearest)
    for reading in readings:
        tag = reading.tag._replace(**changes)
        if reading.is_modifier and word.is_modifier and "gender" not in changes:
            tag = tag._replace(gender=word.tag.gender)
        if tag == reading.tag:
            return word.orth
        form = vocabulary.generator.form(reading.lemma, tag) if known else ""
        if form:
            return form
    return None


def _shared_values(one: PhraseWord, other: PhraseWord) -> int:
    """In how many of the lemma and the attributes two readings are the same."""
    return sum(map(eq, (one.lemma, *one.tag), (other.lemma, *other.tag)))


def induce(words: Sequence[PhraseWord], targets: Sequence[str], vocabulary: Vocabulary) -> list[str] | None:
    """A transformation for each word, or None if the words cannot be paired with `targets`, those of the lemma."""
    dropped = len(words) - len(targets)
    if dropped < 0 or (dropped and words[dropped - 1].tag.pos != "prep"):
        return None
    labels = [DROP for _ in range(dropped)]
    for word, target in zip(words[dropped:], targets, strict=True):
        label = label_that_gives(word, target.lower(), vocabulary)
        if label is None:
            return None
        labels.append(label)
    return labels


def label_that_gives(word: PhraseWord, target: str, vocabulary: Vocabulary) -> str | None:
    """The first transformation that makes `target`, which is in lower case, of the word."""
    if word.orth.lower() == target:
        return KEEP
    if vocabulary.knows(word.orth):
        for label in INFLECTING:
            form = generate(word, label, vocabulary)
            if form and form.lower() == target:
                return label
    # What the generator cannot do is left to an edit script.
    return NOMINATIVE if word.orth[:_SHARED_START].lower() == target[:_SHARED_START] else None
