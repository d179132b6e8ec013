"""Putting together one rule that marks a term."""

from string import ascii_uppercase

from spejdpy.compiler.rules import FULL_AGREEMENT, row_facts, source_comment
from spejdpy.grammar.notes import note
from spejdpy.grammar.syntax import (
    Action,
    Agreement,
    Condition,
    Disagreement,
    Item,
    Manner,
    MarkTerm,
    Pattern,
    Reference,
    Rule,
    Selection,
    TokenSpec,
)
from spejdpy.language.entries import Entry
from spejdpy.polish.phrases.flexible.macros import macro

COORDINATED, GAPPED, SWAPPED, NUMBER = "coordinated", "gapped", "swapped", "number"


def token(*conditions: Condition, quantifier: str = "") -> Item:
    return Item(TokenSpec(conditions), quantifier)


def having(attribute: str, values: str) -> Condition:
    return Condition(attribute, "~", values)


class Draft:
    """A rule's items from left to right, with what it will check and say of them."""

    def __init__(self, entry: Entry) -> None:
        self._entry = entry
        self._items: list[Item] = []
        self._labels = iter(ascii_uppercase)
        self._own: list[Reference] = []
        self._selections: list[Action] = []
        self._checks: list[Action] = []
        self._manners: list[Manner] = []

    def add(self, item: Item) -> Reference:
        """Add an item that is no word of the term. When the letters run out, it is called by its number."""
        label = next(self._labels, "")
        self._items.append(Item(item.atom, item.quantifier, label))
        return label or str(len(self._items))

    def unnamed(self, pattern: Pattern) -> None:
        self._items += pattern

    def own(self, pattern: Pattern, *, is_head: bool = False) -> Reference:
        """Add the items of one of the term's words, and give the first. It keeps only the readings that it asks for."""
        references = [self.add(item) for item in pattern]
        self._own = [*references, *self._own] if is_head else [*self._own, *references]
        if isinstance(spec := pattern[0].atom, TokenSpec):
            on_readings = tuple(condition for condition in spec.conditions if condition.attribute != "orth")
            self._selections += [Selection("leave", on_readings, (references[0],))] if on_readings else []
        return references[0]

    def between(self, name: str, manner: str, quantifier: str = "?") -> Reference:
        """Add a macro. If it matches anything, the hit differs from its entry in this manner."""
        reference = self.add(macro(name, quantifier))
        self.differs(manner, reference)
        return reference

    def differs(self, manner: str, reference: Reference = "", *conditions: Condition) -> None:
        self._manners.append(Manner(manner, reference, conditions))

    def agree(self, references: list[Reference], attributes: tuple[str, ...] = FULL_AGREEMENT) -> None:
        if len(references) > 1:
            self._checks.append(Agreement("unify", attributes, tuple(references)))

    def disagree(self, one: Reference, other: Reference, attributes: tuple[str, ...] = FULL_AGREEMENT) -> None:
        """This is checked first, so that agreement in any reading counts."""
        self._selections.insert(0, Disagreement(attributes, (one, other)))

    def rule(self) -> Rule:
        entry = self._entry
        mark = MarkTerm((entry.lemma,), tuple(self._own), tuple(self._manners))
        comments = source_comment(entry), *note(**row_facts(entry))
        actions = *self._selections, *self._checks, mark
        return Rule(f"flexible {entry.lemma}", tuple(self._items), actions, atomic=True, comments=comments)
