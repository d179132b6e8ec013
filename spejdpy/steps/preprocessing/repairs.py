"""Unknown tokens that hide a known word. Finding it takes the dictionary, which a rule cannot consult."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from spejdpy.core.joining import spelling
from spejdpy.core.model import Entity, Reading, Token
from spejdpy.morphology.analyser import LONGEST_WORD, Morphology
from spejdpy.steps.preprocessing.shapes import is_plain, spans
from spejdpy.steps.unknown import is_unknown
from spejdpy.tags.mapping import map_tag
from spejdpy.tags.tagset import Tagset


class Repair(NamedTuple):
    """A slice of a sentence, with the orth and readings of the word that it is."""

    start: int
    end: int
    orth: str
    readings: list[Reading]


QUOTES = "\"„”“«»˝'’`"
_PREFIX = re.compile(
    "aero|agro|anty|arcy|auto|bio|cyber|de|eko|eks|ekstra|elektro|euro|foto|geo|hiper|hydro|inter|kontr|makro|mega"
    "|między|mikro|mini|multi|nano|neo|niby|około|poli|ponad|post|poza|pół|pro|przeciw|pseudo|quasi|radio|re|samo"
    "|super|tele|termo|trans|ultra|wewnątrz|wice|wideo|wielko|wielo|współ"
)
_NUMBERED = re.compile(r"(?<![\w,.])(\d+(?:,\d+)?)(?:-(?:cio|io|ro|s?to|u))?-?(?!złot[ye])([^\W\d_]{4,})\b")
_RUN_TOGETHER = re.compile(r"(?:\d+|[Nn]ie)([^\W\d_]{4,})")
_OPEN_CLASSES = ("subst", "adj:", "adv", "ger", "pact", "ppas")


def _unknown(items: list[Entity]) -> list[tuple[int, str]]:
    found = [(at, item.form.orth) for at, item in enumerate(items) if type(item) is Token and is_unknown(item.form)]
    return [(at, orth) for at, orth in reversed(found) if len(orth) <= LONGEST_WORD]


class Repairs:
    """Each method gives its repairs from the last to the first, so that making one does not move the next."""

    def __init__(self, tagset: Tagset, morphology: Morphology) -> None:
        self._tagset = tagset
        self._morphology = morphology

    def _readings(self, word: str, classes: tuple[str, ...] = ("",), prefix: str = "") -> list[Reading]:
        found = (reading for reading in self._morphology.readings(word) if reading[1].startswith(classes))
        mapped = ((prefix + base, map_tag(tag, self._tagset)) for base, tag in found)
        return [(base, tag) for base, tag in mapped if tag not in ("", "ign")]

    def broken_words(self, items: list[Entity]) -> Iterator[Repair]:
        """`teryto rialnego` and `pra-wnych`, which a line break has left."""
        limit = len(items)
        for at, _ in _unknown(items):
            # A hyphen and its `ns` marks may stand between the halves.
            for start, end in (span for size in range(2, 6) for span in ((at - size + 1, at + 1), (at, at + size))):
                if start < 0 or end > limit or not is_plain(parts := items[start:end]):
                    continue
                halves = re.fullmatch(r"(\w{2,})(?: |- ?)(\w{2,})", spelling(parts))
                if halves and type(parts[0]) is type(parts[-1]) is Token and halves[2].islower():
                    whole = halves[1] + halves[2]
                    if whole.isalpha() and len(whole) > 4 and (readings := self._readings(whole)):
                        yield Repair(start, end, whole, readings)
                        limit = start
                        break

    def abbreviations(self, items: list[Entity]) -> Iterator[Repair]:
        """`poz` in `poz.17` or `poz 17`: Morfeusz knows some abbreviations only before a dot and a space."""
        for at, orth in _unknown(items):
            beside = spelling(items[max(at - 1, 0) : at])[-1:] + spelling(items[at + 1 : at + 2])[:1]
            lost_its_dot = any(map(str.isdigit, beside)) and not self._morphology.readings(orth)
            if lost_its_dot or spelling(items[at : at + 3]) == orth + ".":
                first = self._morphology.split(orth + ".")[0]
                found = [(base, map_tag(tag, self._tagset)) for base, tag in first.readings if tag.startswith("brev")]
                if found and first.orth == orth:
                    yield Repair(at, at + 1, orth, found)

    def numerical_prefixes(self, items: list[Entity]) -> Iterator[Repair]:
        """`20letni` and `5-cio-dniowy` get the readings of `20-letni` and `5-dniowy`."""
        for start, end in spans(_NUMBERED, items) if _NUMBERED.search(spelling(items)) else ():
            orth = spelling(items[start:end])
            if readings := self._readings(_NUMBERED.sub(r"\1-\2", orth)):
                yield Repair(start, end, orth, readings)

    def run_together(self, items: list[Entity]) -> Iterator[Repair]:
        """`5złotych` and `niewiem` get the readings of the word after the missing space."""
        for at, orth in _unknown(items):
            if (parts := _RUN_TOGETHER.fullmatch(orth)) and (readings := self._readings(parts[1])):
                yield Repair(at, at + 1, orth, readings)

    def quotes(self, items: list[Entity]) -> Iterator[Repair]:
        """`”aby`, from a tokeniser that did not know the mark."""
        for at, orth in _unknown(items):
            if (bare := orth.strip(QUOTES)) and bare != orth and (readings := self._readings(bare)):
                yield Repair(at, at + 1, orth, readings)

    def prefixes(self, items: list[Entity]) -> Iterator[Repair]:
        """A prefix and a known word, or a prefix left hanging before a hyphen. Names are not taken apart."""
        for at, orth in _unknown(items):
            if not orth.islower():
                continue
            readings: list[Reading] = []
            # A quotation mark is what a wrong encoding makes of a dash.
            if spelling(items[at + 1 : at + 3]).startswith(("-", "–", '"')):
                readings = self._as_prefix(orth)
            for cut in range(2, len(orth) - 4):
                if not readings and (self._as_prefix(orth[:cut].removesuffix("-")) or self._is_noun_stem(orth[:cut])):
                    readings = self._readings(orth[cut:], _OPEN_CLASSES, orth[:cut])
            if readings:
                yield Repair(at, at + 1, orth, readings)

    def _is_noun_stem(self, text: str) -> bool:
        """With the linking vowel: `gumo` in `gumopodobny`."""
        return len(text) > 3 and text.endswith("o") and any(self._readings(text[:-1] + end, ("subst",)) for end in "au")

    def _as_prefix(self, text: str) -> list[Reading]:
        """One of the list, or the combining form of an adjective: `techniczno`."""
        tag = map_tag("adja", self._tagset)
        if _PREFIX.fullmatch(text):
            return [(text, tag)]
        lemmas = [text[:-1] + ending for ending in "yi"] if text.endswith("o") and len(text) > 5 else []
        return [(lemma, tag) for lemma in lemmas if lemma in dict(self._readings(lemma, ("adj:",)))]
