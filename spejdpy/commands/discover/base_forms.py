"""Putting a stretch into the nominative, by the head and the agreement that the grammar found."""

from collections import Counter
from functools import lru_cache
from os.path import commonprefix

from spejdpy.commands.discover.counting import Sightings, Stretch
from spejdpy.core.model import Form
from spejdpy.morphology.loading import load_morphology
from spejdpy.phrases.readings import NOUN, analyses
from spejdpy.tags.features import Features, all_features

Words = tuple[str, ...]


def nominatives(shape: Stretch, seen: Sightings, number: str) -> dict[Words, list[tuple[str, Features]]]:
    """Each base form that the head's readings allow, with those readings. A noun that lacks `number` keeps its own."""
    found: dict[Words, list[tuple[str, Features]]] = {}
    readings = {reading: None for head in seen.heads for reading in analyses(head)}
    for base, own in readings:
        if own.pos not in NOUN:
            continue
        for wanted in (number, own.number):
            if head := _inflected(shape.words[shape.head], base, own, wanted):
                words = [
                    head if at == shape.head else word if at in shape.links else _agreeing(seen.forms[at], own, wanted)
                    for at, word in enumerate(shape.words[: shape.agreeing])
                ]
                found.setdefault((*words, *shape.words[shape.agreeing :]), []).append((base, own))
                break
    return found


@lru_cache(maxsize=100_000)
def _agreeing(form: Form, head: Features, number: str) -> str:
    word = form.orth.lower()
    for base, own in sorted(analyses(form), key=lambda reading: reading[1].agreement != head.agreement):
        if found := _inflected(word, base, own._replace(gender=head.gender), number):
            return found
    return word


@lru_cache(maxsize=100_000)
def _inflected(word: str, base: str, own: Features, number: str) -> str:
    if (own.case, own.number) == ("nom", number):
        return word
    # Only the last part of "komandytowo-akcyjny" inflects.
    prefix, hyphen, last = base.rpartition("-") if own.pos == "adj" else ("", "", base)
    forms = _nominatives_of(last).get(own._replace(number=number, case="nom", aspect=""))
    if forms:
        # The same stem first; then "autorzy" before "autorowie", and "koszty" before "koszta".
        best = max(forms, key=lambda form: (len(commonprefix([form[:-1], word])), -len(form), form))
        return (prefix + hyphen).lower() + best
    is_guessed = own.pos == "subst" and not _nominatives_of(last)
    return base.lower() if is_guessed and number == "sg" else ""


@lru_cache(maxsize=50_000)
def _nominatives_of(base: str) -> dict[Features, list[str]]:
    found: dict[Features, list[str]] = {}
    for text, tag in load_morphology().paradigm(base):
        for own in all_features(tag) if "nom" in tag else ():
            if own.case == "nom":
                found.setdefault(own._replace(aspect=""), []).append(text.lower())
    return found


def with_capitals(words: Words, members: list[Sightings]) -> str:
    """As most occurrences are written where their place does not call for capitals; failing those, by dictionary."""
    votes: Counter[tuple[tuple[bool, ...], ...]] = Counter()
    for orths, count in Counter(own.orths for seen in members for own in seen.occurrences).items():
        if orths:
            votes[tuple(map(_capitals, orths))] += count
    if votes:
        masks = list(votes.most_common(1)[0][0])
    else:
        forms = members[0].forms
        masks = [_capitals(form.orth) for form in forms]
        shouted = all(form.orth.isupper() for form in forms)
        for at in range(len(forms)) if shouted else range(not any(masks[1:])):
            bases = [base for base, _ in analyses(forms[at])] or [forms[at].orth]
            masks[at] = min(map(_capitals, bases))
    return " ".join(
        "".join(letter.upper() if up else letter for letter, up in zip(word, mask, strict=False)) + word[len(mask) :]
        for word, mask in zip(words, masks, strict=True)
    )


def _capitals(word: str) -> tuple[bool, ...]:
    """Which letters are capitals, up to the last one, so that the ending makes no difference."""
    if word.islower():
        return ()
    mask = list(map(str.isupper, word))
    while mask and not mask[-1]:
        mask.pop()
    return tuple(mask)
