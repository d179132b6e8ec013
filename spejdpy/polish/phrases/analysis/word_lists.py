"""The weights and the word lists that the analysis of phrases consults."""

import re

from spejdpy.polish.data import Weights, table

weights = Weights("weights")

_LEXEMES, _ENDINGS = table("lexemes"), table("endings")
PLACE_NOUNS = frozenset(_LEXEMES["nouns"]["places"])
TOWN_NOUNS = frozenset(_LEXEMES["nouns"]["towns"])
ORGANISATIONS = frozenset(_LEXEMES["nouns"]["organisations"])
VERBS_WITH_GENITIVE = tuple(_LEXEMES["verbs"]["with_genitive"])
NEGATION: str = _LEXEMES["verbs"]["negations"][0]
NAME_PARTICLES = frozenset(_LEXEMES["names"]["particles"])
PARTICLES_THAT_ARE_NOUNS = frozenset(_LEXEMES["names"]["particles_that_are_nouns"])
NEVER_INFLECTED = frozenset(_LEXEMES["others"]["never_inflected"])
WOMAN = re.compile(_ENDINGS["nouns"]["woman"])
CLASSIFYING_ADJECTIVE = re.compile(_ENDINGS["adjectives"]["classifying"])
DECLINING_SURNAME = tuple(_ENDINGS["names"]["declining"])
