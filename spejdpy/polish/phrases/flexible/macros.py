"""What may stand between the words of a term. The rules share these macros, which keeps the grammar short."""

from collections.abc import Iterable
from functools import cache

from spejdpy.grammar.parser import parse
from spejdpy.grammar.syntax import Define, Item, MacroUse, Rule, atoms
from spejdpy.polish.data import FOLDER

MACROS = FOLDER / "flexible.sr"


@cache
def _definitions() -> list[Define]:
    grammar, problems = parse(MACROS.read_text("utf-8"), MACROS.name)
    assert not problems, "the bundled macros are checked by the tests"
    return [statement for statement in grammar.statements if isinstance(statement, Define)]


def macros_of(rules: Iterable[Rule]) -> list[Define]:
    """The definitions that these rules need, in their order."""
    used = {atom for rule in rules for atom in atoms(rule.items) if isinstance(atom, MacroUse)}
    needed = []
    for definition in reversed(_definitions()):
        if MacroUse(definition.name) in used:
            used.update(atom for atom in atoms(definition.items) if isinstance(atom, MacroUse))
            needed.append(definition)
    return needed[::-1]


def macro(name: str, quantifier: str = "") -> Item:
    return Item(MacroUse(name), quantifier)
