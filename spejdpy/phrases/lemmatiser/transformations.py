"""Word-level transformations: applying them through the generator, and inducing them from a phrase and its lemma."""

from collections.abc import Sequence

from spejdpy.phrases.lemmatiser.words import PhraseWord, forms, known
from spejdpy.tags.features import CASES, GENDERS

KEEP, DROP, NOMINATIVE, SINGULAR = "=", "p", "cas=nom", "nmb=sg"
_ATTRIBUTES = {"cas": "case", "nmb": "number", "gnd": "gender"}
_GENDERS = ["gnd=m3", *(f"gnd={gender}" for gender in GENDERS if gender != "m3")]
RANKED = [
    *(NOMINATIVE, SINGULAR, "cas=nom,nmb=sg"),
    *(shape.format(gender) for gender in _GENDERS for shape in ("{}", "cas=nom,{}", "{},nmb=sg", "cas=nom,{},nmb=sg")),
    *("nmb=pl", "cas=nom,nmb=pl"),
    *(f"cas={case}" for case in CASES[1:]),
]


def generate(word: PhraseWord, label: str) -> str | None:
    """The dictionary's form for the word's tag changed as `label` says."""
    changes = {_ATTRIBUTES[change[:3]]: change[4:] for change in label.split(",")}
    # A tagger's lemma or gender is often wrong where the dictionary's own reading would do.
    others = sorted(known(word.orth), key=lambda own: -sum(map(str.__eq__, (own.lemma, *own.tag), _facts(word))))
    for reading in (word, *(own for own in others[:1] if own.tag.case)):
        tag = reading.tag._replace(**changes)
        if reading.is_modifier and word.is_modifier and "gender" not in changes:
            tag = tag._replace(gender=word.tag.gender)
        if tag == reading.tag:
            return word.orth
        if others and (form := forms(reading.lemma).get(tag)):
            return form
    return None


def _facts(word: PhraseWord) -> tuple[str, ...]:
    return word.lemma, *word.tag


def induce(words: Sequence[PhraseWord], wanted: Sequence[str]) -> list[str] | None:
    """A transformation for each word, or None if the words and the lemma's words cannot be paired."""
    cut = len(words) - len(wanted)
    if cut < 0 or (cut and words[cut - 1].tag.pos != "prep"):
        return None
    labels = [_induce(word, target.lower()) for word, target in zip(words[cut:], wanted, strict=True)]
    return None if "" in labels else [DROP] * cut + labels


def _induce(word: PhraseWord, target: str) -> str:
    if word.orth.lower() == target:
        return KEEP
    for label in RANKED if known(word.orth) else ():
        if (generate(word, label) or "").lower() == target:
            return label
    # What the generator cannot do is left to an edit script.
    return NOMINATIVE if word.orth[:2].lower() == target[:2] else ""
