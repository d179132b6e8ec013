"""A word of a Polish phrase, with the senses that the parser chooses among."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from spejdpy.language.lists import one_of
from spejdpy.language.morphology import GIVEN_NAME
from spejdpy.language.term_word import TermWord
from spejdpy.polish.data import LISTS, table
from spejdpy.polish.phrases.analysis.senses import PERSONAL_NAMES, Sense
from spejdpy.polish.words.priors import is_english

_FOREIGN_SPELLING = re.compile(
    one_of([*table("endings")["names"]["foreign_spellings"], rf"[^\W\d{LISTS.writing.lower_case}]"])
)
_MINOR_CLASSES = frozenset({"adv", "adja", "adjp", "part", "dig", "romandig", "frag", "numcomp"})


@dataclass
class PolishWord(TermWord):
    """A word or mark of a Polish phrase.

    Attributes:
        find_senses: Gives its `senses`, which only the parser needs.
        is_particle: It is a part of a foreign name that never changes, such as `von`.
    """

    find_senses: Callable[[], list[Sense]] = list
    is_particle: bool = False

    @cached_property
    def senses(self) -> list[Sense]:
        """What the parser may take it for: its readings by lexeme, and guesses."""
        return self.find_senses()

    @cached_property
    def modifier_senses(self) -> list[Sense]:
        """Those of its senses that decline as an adjective does."""
        declining = (sense for sense in self.senses if sense.declines and not sense.is_fixed)
        return [sense for sense in declining if sense.is_modifier and sense.tag.pos != "num"]

    @cached_property
    def is_always_transparent(self) -> bool:
        """Whether agreement reaches over it wherever it stands."""
        is_fixed = self.is_acronym or not self.text.isalpha() or self.classes <= {"adja", "brev"}
        return is_fixed or self.is_particle

    @cached_property
    def minor_score(self) -> float | None:
        """Its score as an adverb or another word that does not decline; None if it can be none."""
        minor = [
            sense.score()
            for sense in self.senses
            if sense.tag.pos in _MINOR_CLASSES or not (sense.declines or sense.is_personal_name)
        ]
        return max(minor) if minor and not self.is_preposition else None

    @cached_property
    def is_foreign(self) -> bool:
        """Whether it looks like a word of another language, which Polish may leave as it is."""
        if self.known:
            return is_english(self.text)
        return self.text.isalpha() and bool(self.is_capitalised or _FOREIGN_SPELLING.search(self.text.lower()))

    @cached_property
    def coordinates(self) -> bool:
        """Whether it is a conjunction, a comma or a slash. `Ani` is rather a form of "Ania"."""
        is_given_name = any(kind == GIVEN_NAME for _, kind in self.names)
        is_name = (
            is_given_name and self.text.istitle() and any(tag.number == "sg" and tag.case for _, tag in self.readings)
        )
        return LISTS.classes.coordinates(self.text) and not is_name

    def is_personal(self, base: str) -> bool:
        return not self.kinds(base).isdisjoint(PERSONAL_NAMES)
