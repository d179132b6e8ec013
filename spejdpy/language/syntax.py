"""What a language's grammar adds to the rules that the compiler writes for an entry."""

from collections.abc import Iterable
from typing import NamedTuple

from spejdpy.grammar.syntax import Condition, Define, Pattern, Rule
from spejdpy.language.entries import Entry, Part


class Government(NamedTuple):
    """One rule of an entry: the forms of its verb, the case that they give its object, and what stands around it."""

    on_verb: tuple[Condition, ...] = ()
    on_object: tuple[Condition, ...] = ()
    left: Pattern = ()
    right: Pattern = ()
    remark: str = ""


class Syntax:
    """Adds nothing, so that an entry is matched by its words' lemmas alone."""

    def conditions(self, part: Part, *, portable: bool) -> Iterable[Condition]:
        """What a reading needs to be this part, beside its lemma, number and case."""
        return ()

    def conditions_in_name(self, part: Part) -> tuple[Condition, ...]:
        """What it needs besides if the entry is a proper name."""
        return ()

    def clitics(self, part: Part) -> Pattern:
        """The tokens that may be written together with the part's word, after it."""
        return ()

    def governments(self, entry: Entry) -> Iterable[Government]:
        """A government for each rule that the entry needs, in their order."""
        return (Government(),)

    def flexible_rules(self, entries: list[Entry]) -> tuple[list[tuple[Rule, Entry]], list[Define]]:
        """The rules that find the entries coordinated, parted or reordered, and the macros that they use."""
        return [], []
