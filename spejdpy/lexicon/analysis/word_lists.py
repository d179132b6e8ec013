"""Words whose syntax the dictionary does not record."""

import re

KIND_NOUNS = frozenset({
    "adres", "cząstka", "efekt", "format", "funkcja", "kategoria", "klasa", "marka", "metoda", "model", "opcja",
    "plik", "program", "projekt", "promieniowanie", "protokół", "rozkład", "seria", "standard", "styl", "system",
    "tryb", "typ", "ustawa", "wersja", "wskaźnik", "współczynnik",
})  # fmt: skip
"""Nouns after which a second one usually stays in the nominative: `w klasie biznes`."""

PLACE_NOUNS = frozenset({
    "dzielnica", "gmina", "hotel", "miejscowość", "przystanek", "sołectwo", "stacja", "stan", "wieś",
})  # fmt: skip
"""Nouns after which a name does, even one that looks like an adjective: `w gminie Limanowa`."""

TOWN_NOUNS = frozenset({"miasto", "rzeka"})
"""Nouns after which it may, but more often inflects: `miasta Krakowa`."""

NAME_PARTICLES = frozenset({"al", "bin", "da", "de", "del", "der", "di", "du", "el", "la", "le", "ul", "van", "von"})
PARTICLES_THAT_ARE_NOUNS = frozenset({"ul", "van"})
"""These are particles only before a name: `Zia ul-Haq`, but `ul wielkopolski`."""

ORGANISATIONS = frozenset({"bank", "fundacja", "fundusz", "spółdzielnia", "spółka", "stowarzyszenie", "towarzystwo"})
"""Nouns that inflect wherever they stand in a name: `Alior Banku Spółki Akcyjnej`."""

WOMAN = re.compile(
    r"(pani|siostra|matka|córka|żona|królowa|księżna|ciotka|babcia|...(yni|orka|erka|arka|[ai]nka|[in]tka|stka|czka))$"
)
"""Feminine nouns that are likely to name a person."""

CLASSIFYING_ADJECTIVE = re.compile(r"(owy|czy|ski|cki|lny|arny|jny|czny|wny|tny|nny)$")
"""Adjectives that tell a kind and not a quality, and so follow their noun."""

VERB_WITH_GENITIVE = re.compile(
    "broni|dochodz|dokon|dopełni|dostarcz|doświadcz|dotrzym|dozna|nabier|nabra|naduży|oczek|odmaw|odmów|pilnow|"
    "poszuk|potrzeb|pozbaw|przestrzeg|słuch|strzec|szuk|udziel|unik|uży|wymag|wysłuch|zabran|zakaz|zaniech|zaprzest|"
    "zasięg|zażąd|żąd"
)
"""How the verbs start whose object is in the genitive."""
