"""The forms of a numeral in a term. Some agree with their noun, and others put it in the genitive."""

from typing import NamedTuple

from spejdpy.language.morphology import Morphology
from spejdpy.polish.data import table
from spejdpy.tags.features import features
from spejdpy.tags.packing import expand_tag

DIRECT_CASES = ("nom", "acc", "voc")
_OLD_FASHIONED = table("lexemes")["others"]["old_fashioned_numerals"]


class NumeralForm(NamedTuple):
    text: str
    counts: bool
    """Whether the noun after it is in the genitive, as in `pięć osób`."""


def numeral_forms(lemma: str, written: str, case: str, gender: str, morphology: Morphology) -> list[NumeralForm]:
    """The forms in one case, the usual one first. They are collective (`dwoje`) only if the `written` one is."""
    is_collective = all(tag.endswith(":col") for base, tag in morphology.readings(written) if base == lemma)
    forms = []
    for text, packed in morphology.paradigm(lemma):
        for tag in expand_tag(packed) if packed.startswith("num:") and not morphology.is_rare(text) else ():
            if features(tag).agreement == ("pl", case, gender) and tag.endswith(":col") == is_collective:
                # In the dative and the locative, a collective numeral is labelled both ways and agrees.
                forms.append(NumeralForm(text, ":rec" in tag and ":congr" not in packed))
    return sorted(dict.fromkeys(forms), key=lambda form: (form.text in _OLD_FASHIONED, form.counts))
