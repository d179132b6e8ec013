"""How unlikely a word is to be meant. Morfeusz has no frequencies, so its labels and word classes stand in."""

from spejdpy.polish.data import table
from spejdpy.polish.words.analyser import RARE_STYLE_LABEL, PolishMorphology
from spejdpy.tags.features import pos_of

# The costs of a reading, on the scale of the costs of edits. They add up.
NAME_WITHOUT_CAPITAL = 4.0
_NAME = 0.7
_VOCATIVE = 1.0
_BASE_FORM = -0.3
_RARE_STYLE = 2.2
_MARKED_STYLE = 0.5
# Of a word in several segments: "zrobił-em" is everyday Polish, and an ending on anything else is not.
_USUAL_ENDING = 0.3
_ODD_ENDING = 3.0
_CLASS_COSTS: dict[str, float] = table("spelling")["classes"]

_CLASSES_WITH_ENDINGS = ("praet", "winien", "comp")


def rarity(word: str, morphology: PolishMorphology) -> float | None:
    """The cost of the word's likeliest reading; None for an unknown word."""
    segments = morphology.split(word)
    if not segments or not all(segment.readings for segment in segments):
        return None
    styles = morphology.labels(word)
    has_ending = len(segments) > 1
    return min(_cost(word, base, tag, styles.get(base, ""), has_ending) for base, tag in segments[0].readings)


def _cost(word: str, base: str, tag: str, style: str, has_ending: bool) -> float:
    pos = pos_of(tag)
    cost = _CLASS_COSTS.get(pos, 0.0)
    if ":voc" in tag:
        cost += _VOCATIVE
    if base == word:
        cost += _BASE_FORM
    if style:
        cost += _RARE_STYLE if RARE_STYLE_LABEL.search(style) else _MARKED_STYLE
    if base[0].isupper():
        cost += NAME_WITHOUT_CAPITAL if word.islower() else _NAME
    if has_ending:
        cost += _USUAL_ENDING if pos in _CLASSES_WITH_ENDINGS else _ODD_ENDING
    return cost
