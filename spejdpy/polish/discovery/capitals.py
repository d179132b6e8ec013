"""Deciding which letters of a discovered phrase are capitals.

The occurrences vote, and they are in different inflected forms. So what is counted and applied is a mask of
positions, where `language.casing` copies from one model word and looks at its letters.
"""

from collections import Counter
from collections.abc import Sequence

from spejdpy.core.model import Form
from spejdpy.polish.discovery.counting import Sightings, Wording
from spejdpy.polish.words.readings import parsed_readings

_Mask = tuple[bool, ...]
"""Which letters of a word are capitals, up to the last one, so that the ending makes no difference."""


def with_capitals(words: Wording, evidence: Sequence[Sightings]) -> str:
    """A phrase written as most of its occurrences are, of those whose place does not call for capitals."""
    masks = _commonest_masks(evidence) or _masks_by_dictionary(evidence[0].forms)
    return " ".join(_apply(mask, word) for mask, word in zip(masks, words, strict=True))


def _commonest_masks(evidence: Sequence[Sightings]) -> Sequence[_Mask]:
    """A mask for each word; none if no occurrence can be trusted."""
    spellings = Counter(occurrence.orths for sightings in evidence for occurrence in sightings.occurrences)
    votes: Counter[tuple[_Mask, ...]] = Counter()
    for orths, count in spellings.items():
        if orths:
            votes[tuple(map(_mask, orths))] += count
    return max(votes, key=votes.__getitem__, default=())


def _masks_by_dictionary(forms: Sequence[Form]) -> list[_Mask]:
    """The masks of one occurrence, with the dictionary deciding for the words that its place may have changed."""
    if all(form.orth.isupper() for form in forms):
        return [_dictionary_mask(form) for form in forms]
    masks = [_mask(form.orth) for form in forms]
    # A later capital suggests a name, whose first word has one too.
    if not any(masks[1:]):
        masks[0] = _dictionary_mask(forms[0])
    return masks


def _dictionary_mask(form: Form) -> _Mask:
    """The mask of the form's least capitalised base."""
    bases = [reading.base for reading in parsed_readings(form)] or [form.orth]
    return min(map(_mask, bases))


def _mask(word: str) -> _Mask:
    if word.islower():
        return ()
    mask = list(map(str.isupper, word))
    while mask and not mask[-1]:
        mask.pop()
    return tuple(mask)


def _apply(mask: _Mask, word: str) -> str:
    letters = [letter.upper() if is_capital else letter for letter, is_capital in zip(word, mask, strict=False)]
    return "".join(letters) + word[len(mask) :]
