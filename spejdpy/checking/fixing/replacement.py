"""Putting the preferred term into the case, number and capitals of a hit."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from spejdpy.checking.hits import PolishHit
from spejdpy.checking.termbase import PolishName
from spejdpy.language.interface import Language
from spejdpy.language.morphology import Morphology
from spejdpy.polish.agreement.cases import reading_odds
from spejdpy.polish.agreement.dependants import CONFIDENT, Adjustment, WordEdit, adjustment
from spejdpy.polish.agreement.forms import usual_form
from spejdpy.polish.agreement.window import TermPlace, Window
from spejdpy.polish.context.neighbours import totals
from spejdpy.polish.language import Polish
from spejdpy.tags.features import NOUNS, UNKNOWN_TAG, Features, Pos, all_features, features

_FIRST_LETTER = re.compile(r"(?<![\w'’])\w(?=\w{2})")
_UNTAGGED = features(UNKNOWN_TAG)
_WORTH_SUGGESTING = 0.05


class Replacement(NamedTuple):
    """The forms that may be meant, the likeliest first.

    Attributes:
        obstacle: Why the first must not simply be written in, if so.
        changes: What must change around it.
    """

    forms: list[str]
    obstacle: str = ""
    changes: tuple[WordEdit, ...] = ()


class _Option(NamedTuple):
    """The right name's form for one reading of a hit. Its `text` is empty if the name has no such form."""

    old: Features
    new: Features
    text: str
    share: float


def replacement(hit: PolishHit, wrong: PolishName, right: PolishName, language: Language) -> list[str]:
    """The forms of the `right` name that fit the hit's place. Its neighbours are not re-inflected."""
    morphology = language.morphology
    options = _options(hit, wrong, right, morphology, None, {})
    if len({option.text for option in options}) > 1:
        options = _options(hit, wrong, right, morphology, window_around(hit, language), {})
    return _forms(options) or [_with_capitals(right.text, hit.term.text, wrong.text, morphology)]


def replacement_in(
    window: Window | None,
    hit: PolishHit,
    wrong: PolishName,
    right: PolishName,
    morphology: Morphology,
    number_odds: Mapping[str, float],
) -> Replacement:
    """The replacement with all that it entails. `number_odds` weigh the numbers, where the hit may be in either."""
    options = _options(hit, wrong, right, morphology, window, number_odds)
    forms = _forms(options)
    if sum(option.share for option in options if option.text) < CONFIDENT:
        return Replacement(forms, "the preferred term has no such form")
    if len(hit.term.parts) > 1 or {"coordinated", "overlapping", "number"} & set(hit.term.match):
        return Replacement(forms, f"it does not stand as in the glossary ({', '.join(hit.term.match)})")
    outcomes = totals(
        ((text, adjustment(window, old, new, text) if window else Adjustment()), share)
        for old, new, text, share in options
        if text and share > _WORTH_SUGGESTING / 10
    )
    (text, around), share = max(outcomes.items(), key=lambda item: item[1])
    if share >= CONFIDENT and not around.stuck:
        return Replacement([text], changes=around.changes)
    stuck = next((one.stuck for _, one in sorted(outcomes, key=outcomes.__getitem__, reverse=True) if one.stuck), "")
    if around.stuck or (stuck and len(forms) == 1):
        return Replacement(forms, f'"{stuck}" would no longer agree with it')
    return Replacement(forms, "its case or number is ambiguous")


def window_around(hit: PolishHit, language: Language, before: str = "", after: str = "") -> Window | None:
    """The words around a hit, whose sentence stands between `before` and `after`; None if nothing in them agrees."""
    if not isinstance(language, Polish):
        return None
    raw = hit.sentence
    place = TermPlace(raw.text, raw.start, hit.term.start, hit.term.end, before, after)
    return Window(language.context, language.morphology, place)


def _forms(options: list[_Option]) -> list[str]:
    shares = totals((option.text, option.share) for option in options if option.text)
    ranked = sorted(shares, key=shares.__getitem__, reverse=True)
    if ranked and shares[ranked[0]] >= CONFIDENT:
        return ranked[:1]
    return ranked[:1] + [text for text in ranked[1:] if shares[text] >= _WORTH_SUGGESTING]


def _options(
    hit: PolishHit,
    wrong: PolishName,
    right: PolishName,
    morphology: Morphology,
    window: Window | None,
    number_odds: Mapping[str, float],
) -> list[_Option]:
    old = _tags_of(hit, wrong)
    offered = [(text, tag) for text, packed in right.forms for tag in all_features(packed)]
    if wrong.is_phrase or right.is_phrase:
        is_base_form = _plain_words(hit.term.text) == _plain_words(wrong.text)
        options = [_Option(_UNTAGGED, _UNTAGGED, right.text if is_base_form else "", 1.0)]
    elif old and all(tag.pos in NOUNS for tag in (*old, *(tag for _, tag in offered))):
        odds = reading_odds(window, window.first, window.last, old) if window else dict.fromkeys(old, 1.0)
        shares = _reweighed(odds, number_odds)
        options = [_Option(tag, *_in_same_slot(tag, offered, morphology), share) for tag, share in shares.items()]
    else:
        options = _with_same_tags(hit, wrong, right)
    return [
        option._replace(text=option.text and _with_capitals(option.text, hit.term.text, wrong.text, morphology))
        for option in options
    ]


def _reweighed(odds: dict[Features, float], number_odds: Mapping[str, float]) -> dict[Features, float]:
    """The odds with the numbers weighed anew. Each case keeps its share, which only the sentence can tell."""
    weights = {tag: share * number_odds.get(tag.number, 1) for tag, share in odds.items()}
    old, new = (totals((tag.case, share) for tag, share in one.items()) for one in (odds, weights))
    return {tag: weight and weight * old[tag.case] / new[tag.case] for tag, weight in weights.items()}


def sure_number(hit: PolishHit, name: PolishName, language: Language) -> str:
    """The hit's number, if its form or its place leaves no doubt; else nothing."""
    tags = _tags_of(hit, name)
    numbers = dict.fromkeys((tag.number for tag in tags), 1.0)
    if len(numbers) > 1 and (window := window_around(hit, language)):
        odds = reading_odds(window, window.first, window.last, tags)
        numbers = totals((tag.number, share) for tag, share in odds.items())
    return next((number for number, share in numbers.items() if share >= CONFIDENT), "")


def _tags_of(hit: PolishHit, name: PolishName) -> list[Features]:
    """The tags that a hit can have. A word that the dictionary lacks is found in any case, so its name tells more."""
    found = list(dict.fromkeys(tag for packed in hit.term.tags for tag in all_features(packed)))
    slots = {features(tag).number_and_case for tag in _listed_tags(hit, name)}
    return [tag for tag in found if tag.number_and_case in slots] or found


def _listed_tags(hit: PolishHit, name: PolishName) -> list[str]:
    written = _plain_words(hit.term.text)
    return [tag for text, tag in name.forms if _plain_words(text) == written]


def _plain_words(text: str) -> list[str]:
    return text.replace("\x1a", " ").lower().split()


def _in_same_slot(old: Features, offered: list[tuple[str, Features]], morphology: Morphology) -> tuple[Features, str]:
    in_case = [form for form in offered if form[1].case == old.case and form[1].pos != Pos.DEPRECIATIVE]
    # A term such as `dane osobowe` has one number only.
    forms = [form for form in in_case if form[1].number == old.number] or in_case or [("", old)]
    new = forms[0][1]
    return new, usual_form((text for text, tag in forms if tag == new), new, morphology)


def _with_same_tags(hit: PolishHit, wrong: PolishName, right: PolishName) -> list[_Option]:
    """A verb or an adjective must keep its whole tag. The hit's lacks the person, so the name's forms give it."""
    tags = _listed_tags(hit, wrong)
    by_tag = {tag: text for text, tag in reversed(right.forms)}
    return [_Option(_UNTAGGED, _UNTAGGED, by_tag.get(tag, ""), 1 / len(tags)) for tag in tags]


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
