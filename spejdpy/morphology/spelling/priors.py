"""How unlikely a word is to be meant. Morfeusz has no frequencies, so its labels and word classes stand in."""

import re

from spejdpy.morphology.analyser import Morphology

NAME = 4.0
_RARE_STYLE = re.compile(r"daw|przest|arch|gwar|rzad|reg|indyw|niepopr|poet")
_CLASSES = {"impt": 1.0, "ger": 0.5, "pact": 0.3, "ppas": 0.3, "imps": 0.6, "pant": 1.5, "depr": 2.0, "interj": 2.0}
_CLASSES |= dict.fromkeys(("brev", "frag", "adja", "adjp", "pacta", "numcomp", "romandig", "aglt"), 3.0)
_CLASSES |= dict.fromkeys(("prep", "conj", "comp", "part", "pred", "ppron12", "ppron3"), -0.5)


def rarity(word: str, morphology: Morphology) -> float | None:
    """None for an unknown word. A name costs `NAME` more unless it has its capital."""
    segments = morphology.split(word)
    if not segments or not all(segment.readings for segment in segments):
        return None
    head, labels = segments[0], morphology.labels(word)
    costs = []
    for base, tag in head.readings:
        pos, style = tag.partition(":")[0], labels.get(base, "")
        cost = _CLASSES.get(pos, 0.0) + 1.0 * (":voc" in tag) - 0.3 * (base == word)
        cost += 2.2 if _RARE_STYLE.search(style) else 0.5 if style else 0.0
        cost += (NAME if word.islower() else 0.7) if base[0].isupper() else 0.0
        if len(segments) > 1:  # "zrobił-em" is everyday Polish; an ending on anything else is not.
            cost += 0.3 if pos in ("praet", "winien", "comp") else 3.0
        costs.append(cost)
    return min(costs)
