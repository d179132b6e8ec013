"""What the words around a term say about its case, and which of them agree with it."""

import re
from collections.abc import Iterator

from spejdpy.core.model import Form
from spejdpy.core.terms import Term
from spejdpy.polish.data import LISTS, table
from spejdpy.tags.features import MODIFIERS, NOUNS, Features, features

_TRANSPARENT = re.compile(r"""[„”"'«»()\x1a]""")
_AGREEING_VERBS = ("praet", "winien", "fin", "bedzie")
_VOCALISED: dict[str, str] = table("prepositions")["vocalised"]


class Neighbours:
    """The tokens before a hit, nearest first, and those after it."""

    def __init__(self, term: Term, sentence: list[tuple[Form, int, int]]) -> None:
        """`sentence` has each token's form with its start and end."""
        tokens = [token for token in sentence if not _TRANSPARENT.fullmatch(token[0].orth)]
        self._before = [form for form, _, end in reversed(tokens) if end <= term.start]
        self._after = [form for form, start, _ in tokens if start >= term.end]

    def narrowed(self, tags: list[Features]) -> list[Features]:
        """The hit's tags that its preposition and the modifiers after that allow. Vocatives are too rare to count."""
        tags = [tag for tag in tags if tag.case != "voc"] or tags
        fitting = tags
        for form in self._before:
            readings = _tags(form)
            if cases := {tag.case for tag in readings if tag.pos == "prep"}:
                return [tag for tag in fitting if tag.case in cases] or tags
            fitting = [tag for tag in fitting if any(_modifies(reading, tag) for reading in readings)]
        return tags

    def disagreeing(self, old: list[Features], new: list[Features]) -> str:
        """A word that agrees with the hit and would not with its replacement; empty if there is none."""
        for side in (self._before, self._after):
            for position, form in enumerate(side):
                agrees = _agrees_before if side is self._before else _agrees
                is_broken = any(agrees(form, tag) for tag in old) and not any(agrees(form, tag) for tag in new)
                if is_broken and (position == 0 or not _has_own_noun(form, side[position - 1 : position + 2])):
                    return form.orth
        return ""

    def clashing_preposition(self, old: str, new: str) -> str:
        """The preposition before the hit, if the new text needs it with an `e` and the old did not, or the reverse."""
        written = self._before[0].orth if self._before else ""
        start = _VOCALISED.get(written.lower().removesuffix("e"))
        return written if start and bool(re.match(start, old, re.I)) != bool(re.match(start, new, re.I)) else ""


def _tags(form: Form) -> list[Features]:
    return [features(tag) for _, tag in form.readings]


def _modifies(reading: Features, noun: Features) -> bool:
    if reading.pos == "num":  # It may govern the genitive, whatever its own case.
        return (reading.number, reading.gender) == (noun.number, noun.gender) and noun.case in (reading.case, "gen")
    return reading.pos in MODIFIERS and reading.agreement == noun.agreement


def _agrees_before(form: Form, noun: Features) -> bool:
    """Whether the word can be the noun's modifier or its verb."""
    for tag in _tags(form):
        is_verb = tag.pos in _AGREEING_VERBS and noun.case == "nom" and tag.number == noun.number
        if _modifies(tag, noun) or (is_verb and tag.gender in ("", noun.gender)):
            return True
    return False


def _agrees(form: Form, noun: Features) -> bool:
    """Whether the word can be the noun's modifier, its verb, or a pronoun that points back to it."""
    pronouns = (tag for tag in _pronoun_tags(form) if (tag.number, tag.gender) == (noun.number, noun.gender))
    return _agrees_before(form, noun) or any(pronouns)


def _pronoun_tags(form: Form) -> Iterator[Features]:
    return (
        features(tag)
        for base, tag in form.readings
        if base in LISTS.classes.relative_pronouns or tag.startswith("ppron3")
    )


def _has_own_noun(form: Form, around: list[Form]) -> bool:
    """Whether a modifier stands beside another noun that it agrees with."""
    # Words such as `wczoraj` are nouns too, in every case.
    others = [_tags(other) for other in around if other is not form and all(tag.case for tag in _tags(other))]
    nouns = [tag for tags in others for tag in tags if tag.pos in NOUNS]
    return not any(_pronoun_tags(form)) and any(_modifies(tag, noun) for tag in _tags(form) for noun in nouns)
