"""Lexemes as LMF senses: their ids, and the relations that their facts imply (section 2.5, appendix A)."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from spejdpy.lexicon.formats.pneg.lexemes import GazetteerLexeme, facts_agree, with_readings
from spejdpy.lexicon.formats.pneg.records import GazetteerLog

_DERIVATION_LABELS = {"reladj": "relativeAdjective", "persderiv": "relativePersonName"}


class GazetteerSense(NamedTuple):
    """The grammatically complete forms of a lexeme, or its incomplete ones, under an XML id."""

    id: str
    is_complete: bool
    lexeme: GazetteerLexeme


class SenseLink(NamedTuple):
    """A relation to another sense."""

    label: str
    target: GazetteerSense


def identified_senses(lexemes: Iterable[GazetteerLexeme]) -> Iterator[GazetteerSense]:
    """The senses in the order of their lemmas, with ids such as `Polak-2`."""
    uses: Counter[str] = Counter()
    # The plain noun is numbered before its depreciative.
    for lexeme in sorted(lexemes, key=lambda lexeme: (lexeme.lemma, lexeme.pos == "depr")):
        stem = _id_stem(lexeme.lemma)
        for is_complete in (True, False):
            selected = with_readings(lexeme, complete=is_complete)
            if selected.forms:
                uses[stem] += 1
                yield GazetteerSense(f"{stem}-{uses[stem]}", is_complete, selected)


def _id_stem(lemma: str) -> str:
    decomposed = unicodedata.normalize("NFD", lemma.replace("ł", "l").replace("Ł", "L"))
    stem = re.sub("[^A-Za-z0-9]", "", decomposed)
    return stem if stem[:1].isalpha() else "_" + stem  # An XML id cannot start with a digit.


class NameMeaning:
    """What a lexeme's sense says: its `links` to other senses, and the `facts` that no link implies."""

    def __init__(self, lexeme: GazetteerLexeme, by_lemma: dict[str, list[GazetteerSense]], log: GazetteerLog) -> None:
        self._lexeme = lexeme
        self._senses_by_lemma = by_lemma
        self._log = log
        self.facts = dict(sorted(lexeme.facts))
        self.links: list[SenseLink] = []
        self._link_to_full_form()
        self._link_to_place("country")
        self._link_to_place("city")
        self._link_to_derivation_base()
        self._link_to_neutral_noun()

    def _link_to_full_form(self) -> None:
        if "full_form" not in self.facts:
            return
        if full := self._link("acronym", self.facts["full_form"], "entry", lambda other: True):
            del self.facts["full_form"]
            self.facts = {name: value for name, value in self.facts.items() if (name, value) not in full.lexeme.facts}

    def _link_to_place(self, place_type: str) -> None:
        if place_type in self.facts and self._link("meronym", self.facts[place_type], place_type, _is_a(place_type)):
            del self.facts[place_type]

    def _link_to_derivation_base(self) -> None:
        label = _DERIVATION_LABELS.get(self.facts.get("deriv_type", ""))
        base = self.facts.get("derived_from")
        if label and base and self._link(label, base, "country", _is_a("country")):
            del self.facts["deriv_type"], self.facts["derived_from"]
            if self.facts.get("type") == "country_deriv":
                del self.facts["type"]

    def _link_to_neutral_noun(self) -> None:
        if self._lexeme.pos == "depr":
            self.facts.pop("register", None)
            self._link("depreciativeVariant", self._lexeme.lemma, "masculine noun", self._is_neutral_noun)

    def _is_neutral_noun(self, other: GazetteerLexeme) -> bool:
        may_be_masculine = not other.genders or "m1" in other.genders
        return other.pos == "subst" and may_be_masculine and facts_agree(other.facts, self._lexeme.facts)

    def _link(
        self, label: str, lemma: str, description: str, fits: Callable[[GazetteerLexeme], bool]
    ) -> GazetteerSense | None:
        """Link to the best sense of `lemma` that fits, and return it. If none does, warn with its `description`."""
        lexeme = self._lexeme
        others = (sense for sense in self._senses_by_lemma.get(lemma, ()) if sense.lexeme is not lexeme)
        candidates = [sense for sense in others if fits(sense.lexeme)]
        if not candidates:
            message = f'there is no {description} "{lemma}"; no {label} relation is written'
            self._log.warn(lexeme.first_record.line, message)
            return None
        best = max(candidates, key=lambda sense: (facts_agree(sense.lexeme.facts, lexeme.facts), sense.is_complete))
        self.links.append(SenseLink(label, best))
        return best


def _is_a(name_type: str) -> Callable[[GazetteerLexeme], bool]:
    return lambda lexeme: ("type", name_type) in lexeme.facts
