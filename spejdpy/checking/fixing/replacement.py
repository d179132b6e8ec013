"""Putting the preferred term into the case, number and capitals of a hit."""

import re
from typing import NamedTuple

from spejdpy.checking.hits import PolishHit
from spejdpy.checking.termbase import PolishName
from spejdpy.language.morphology import Morphology
from spejdpy.polish.phrases.neighbours import Neighbours
from spejdpy.tags.features import NOUNS, UNKNOWN_TAG, Features, Pos, all_features, features

_FIRST_LETTER = re.compile(r"(?<![\w'’])\w(?=\w{2})")


class Replacement(NamedTuple):
    """The forms that may be meant. With an `obstacle`, the first must not simply be written in."""

    forms: list[str]
    obstacle: str = ""


def replacement(hit: PolishHit, wrong: PolishName, right: PolishName, morphology: Morphology) -> Replacement:
    neighbours = Neighbours(hit.term, hit.sentence.tokens)
    old = neighbours.narrowed(_tags_of(hit, wrong))
    chosen = _same_forms(hit, old, wrong, right)
    texts = [
        _with_capitals(text, hit.term.text, wrong.text, morphology)
        for text in [text for text, _ in chosen] or [right.text]
    ]
    forms = list(dict.fromkeys(texts))
    if not chosen:
        return Replacement(forms, "the preferred term has no such form")
    if len(forms) > 1:
        return Replacement(forms, "its case or number is ambiguous")
    if len(hit.term.parts) > 1 or {"coordinated", "overlapping", "number"} & set(hit.term.match):
        return Replacement(forms, f"it does not stand as in the glossary ({', '.join(hit.term.match)})")
    if old and old[0].pos in NOUNS and (word := neighbours.disagreeing(old, [tag for _, tag in chosen])):
        return Replacement(forms, f'"{word}" would no longer agree with it')
    if word := neighbours.clashing_preposition(hit.term.text, forms[0]):
        return Replacement(forms, f'"{word}" before it would have to change')
    return Replacement(forms)


def _tags_of(hit: PolishHit, name: PolishName) -> list[Features]:
    """A word that the dictionary lacks is found in any case, and then the name's forms tell more."""
    found = [tag for packed in hit.term.tags for tag in all_features(packed)]
    slots = {features(tag).number_and_case for tag in _listed_tags(hit, name)}
    return [tag for tag in found if tag.number_and_case in slots] or found


def _listed_tags(hit: PolishHit, name: PolishName) -> list[str]:
    written = _plain_words(hit.term.text)
    return [tag for text, tag in name.forms if _plain_words(text) == written]


def _plain_words(text: str) -> list[str]:
    return text.replace("\x1a", " ").lower().split()


def _same_forms(
    hit: PolishHit, old: list[Features], wrong: PolishName, right: PolishName
) -> list[tuple[str, Features]]:
    """For each reading of the hit, the right name's form with its tag; nothing if some reading has none."""
    if wrong.is_phrase or right.is_phrase:
        is_base_form = _plain_words(hit.term.text) == _plain_words(wrong.text)
        return [(right.text, features(UNKNOWN_TAG))] if is_base_form else []
    offered = [(text, tag) for text, packed in right.forms for tag in all_features(packed)]
    if not old or old[0].pos not in NOUNS or not all(tag.pos in NOUNS for _, tag in offered):
        return _same_tagged_forms(hit, wrong, right)
    chosen = []
    for tag in old:
        in_case = [form for form in offered if form[1].case == tag.case and form[1].pos != Pos.DEPRECIATIVE]
        # A term such as `dane osobowe` has one number only.
        chosen += ([form for form in in_case if form[1].number == tag.number] or in_case)[:1]
    return chosen if len(chosen) == len(old) else []


def _same_tagged_forms(hit: PolishHit, wrong: PolishName, right: PolishName) -> list[tuple[str, Features]]:
    """A verb or an adjective must keep its whole tag. The hit's lacks the person, so the name's forms give it."""
    tags = _listed_tags(hit, wrong)
    by_tag = {tag: text for text, tag in reversed(right.forms)}
    return [(by_tag[tag], features(UNKNOWN_TAG)) for tag in tags] if by_tag.keys() >= set(tags) else []


def _with_capitals(text: str, written: str, listed: str, morphology: Morphology) -> str:
    """The text with the capitals that were added to the `listed` term, or taken from it, where it is `written`."""
    if written.isupper() and not listed.isupper() and len(written) > 1:
        return text.upper()
    if _is_titled(written) and not _is_titled(listed):
        return _FIRST_LETTER.sub(lambda letter: letter[0].upper(), text)
    if written[0].isupper() and not listed.isupper():
        return text[0].upper() + text[1:]
    # A glossary may be typed with a capital at the start of each term.
    first = text.split()[0]
    is_common_word = first.istitle() and listed[0].isupper() and morphology.readings(first.lower())
    return text[0].lower() + text[1:] if written[0].islower() and is_common_word else text


def _is_titled(text: str) -> bool:
    letters = _FIRST_LETTER.findall(text)
    return len(letters) > 1 and all(map(str.isupper, letters))
