"""What speaks for an analysis and against it. An analysis scores the sum of all that apply to its words."""

# ---- A word by itself
PER_TENFOLD_RARER = -0.6
"""For a reading that is ten times rarer than all the word's readings together."""
RAREST = -2.0
"""No reading loses more than this by being rare."""
RAREST_PLACE = -0.4
"""Nor does the name of a place, written with its capital, lose more than this: `Puchar Polski`."""
RARITY_OF_A_MODIFIER = 0.5
NAME_WITHOUT_CAPITAL = -1.0
PERSONAL_NAME_IN_PLURAL = -1.2
ORDINARY_WORD_AS_SURNAME = -0.4
GUESSED_NOMINATIVE = -0.5
GUESSED_FORM = -0.7
UNLIKELY_GUESS = -0.7
MAN_IN_A = -0.4
MANS_GIVEN_NAME_IN_A = -0.9
FOREIGN_WORD_WITH_AN_ENDING = -1.5
"""For one that is left as it is, or taken for a nominative."""
ENGLISH_WORD_AS_A_FORM = -0.8
"""`Red Hat` has no genitive plural of "reda" in it."""
RARE_WORD_AS_A_NAME = -1.1
KNOWN_WORD_AS_A_NAME = -2.4
SUCH_A_WORD_BESIDE_A_NAME = 1.4
THING_FOR_AN_OBSOLETE_PERSON = 0.8
TAGGERS_GUESS = -0.8
PER_DOUBLING_OF_COUNT = 0.08
PER_TAGGERS_VALUE = 0.7
"""For each of the number and the case in which a reading is the tagger's; half of it for the lemma and the gender."""

# ---- The head
VOCATIVE_HEAD = -2.5
BARE_STEM_AS_HEAD = -0.8
"""For a word with a capital as a genitive plural with no ending: `Benedykt`, `Pronar`."""
LONE_NAME = 0.6
"""A word that stands alone with a capital is a name if it can be one: `Polski`, `Poznaniu`."""
ACRONYM_HEAD = -1.0
ABBREVIATION_HEAD = -1.0
MODIFIER_AS_HEAD = -0.8
"""For a noun that could also be an adjective of the next word."""
UNDECLINED_HEAD = -0.4
ADJECTIVE_AS_A_THING = -0.4
"""For a noun such as `prawa` or `stałe`, which is mostly an adjective."""
SUCH_A_NOUN_AFTER_ANOTHER = -1.2
"""`danych osobowych` are no passenger trains."""
ADJECTIVE_HEAD = -0.5
ADJECTIVE_WITH_DEPENDANT = 1.0
"""For an adjective as the head, with an adverb before it or a preposition after it."""
VERB_HEAD = 0.3
LEADING_PREPOSITION = 2.5
LEADING_PREPOSITION_OR_NOUN = 0.5
"""`koło`, `wzorem`."""
SECONDARY_PREPOSITION = 2.5
"""For each further word of a preposition such as `w trakcie`."""
LAST_WORD_OF_A_LOAN = 0.9
"""For the last of several foreign words as their head: `pull requestów`, `Nord Streamu`."""
ORGANISATION_AS_HEAD = 1.0
"""After a name: `Alior Bank`."""

# ---- Frozen words before the head
NOUN_BEFORE_HEAD = -2.5
NAME_BEFORE_HEAD = -1.2
OTHER_BEFORE_HEAD = -3.0

# ---- Modifiers
AGREES = 2.0
MODIFIER_OF_A_NAME = -0.9
MODIFIER_OF_AN_UNKNOWN_NAME = -2.2
"""For a word in lower case before a noun with a capital: `krzywa Laffera` is no crooked woman."""
NOUN_AS_PREFIX = -0.7
"""`Socjal-Demokratyczna`."""
MODIFIER_OUTSIDE_QUOTES = -2.0
CLASSIFIER_AFTER_NOUN = 0.2
"""Adjectives such as `zakładowy` usually follow their noun."""
SURNAME_AS_ADJECTIVE = -1.1
QUALITY_AFTER_NOUN = -0.3
QUALITY_OR_GENITIVE = -0.35
"""For such an adjective that may also be a noun in the genitive: `pompa ciepła`."""
SECOND_AFTER_NOUN = -0.2
AGREES_ACROSS_A_DEPENDANT = 0.9
AGREES_ACROSS_A_PREPOSITION = 0.5
AGREES_AFTER_CONJUNCTION = 0.6
"""With no modifier before the conjunction."""
COUNTS = 2.5
DIGITS_AS_A_NUMERAL = -1.6

# ---- Governed nouns
GENITIVE = 1.7
GENITIVE_PLACE = 0.3
GENITIVE_OF_A_NAME = 0.3
"""A personal name seldom governs one."""
AFTER_PREPOSITION = 2.5
COMPLEMENT_OF_A_VERB = 0.8
OTHER_CASE = -0.8
OBJECT = 1.9
GENITIVE_OBJECT = 1.5
GENITIVE_THAT_THE_VERB_TAKES = 3.0

# ---- A second noun in the same case
NAME_AFTER_GIVEN_NAME = 3.0
NAME_AFTER_NAME = 1.9
NAME_AFTER_PERSON = 2.2
NAME_AFTER_A_WOMANS_TITLE = 3.2
LATE_NAME_AFTER_PERSON = 2.0
TWO_PERSONS = 1.2
APPOSED = 0.5
APPOSED_UNKNOWN_WORD = 0.1
APPOSED_ADJECTIVAL_NAME = 1.8
"""`ulica Leśniewska`, where the dictionary has only the surname."""
APPOSED_PROPER_NOUN = 0.6
APPOSED_PLACE = 2.0
APPOSED_ORGANISATION = 1.2
HYPHENATED = 1.2
HYPHENATED_NAMES = 1.7
COORDINATED = 1.7
COORDINATED_IN_SAME_NUMBER = 0.4
COORDINATED_ACROSS_A_DEPENDANT = 0.8

# ---- Frozen words after the head
LABEL = 0.3
"""A noun that stays in the nominative: `klasa biznes`."""
LABEL_WITH_CAPITAL = 0.8
LABEL_AFTER_KIND = 0.9
PLACE_AS_LABEL = 2.4
TOWN_AS_LABEL = 1.6
LABEL_WITH_MODIFIER = -0.4
LABEL_AFTER_HYPHEN = 0.7
PERSON_AS_LABEL = -0.5
UNDECLINED_SURNAME = 2.6
"""A woman's, after her given name."""
FOREIGN_WORD = 0.1
PER_ENCLOSED_WORD = 1.0
BARE_PREPOSITION = 0.5
STRAY = -1.5
