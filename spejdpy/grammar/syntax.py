"""The syntax tree of a grammar. Nodes are immutable values, so equal text gives equal trees."""

from collections.abc import Iterator
from typing import Literal, TypeAlias

from msgspec import Struct


class SyntaxNode(Struct, frozen=True, array_like=True, tag_field="node", gc=False, cache_hash=True):
    """Any node. Its class is stored with it, so that a rule can be packed and unpacked."""


class Condition(SyntaxNode, frozen=True):
    """A test of one attribute against a regular expression: `attribute operator "value"/flags`."""

    attribute: str
    operator: str
    value: str
    flags: str = ""


class TokenSpec(SyntaxNode, frozen=True):
    """Matches a token or word with a reading that meets all the conditions: `[case~gen && pos~subst]`."""

    conditions: tuple[Condition, ...] = ()


class HeadCondition(SyntaxNode, frozen=True):
    """A test of a group's head: `synh=[…]`, `semh=[…]` or `head=[…]`."""

    role: str
    spec: TokenSpec


class GroupSpec(SyntaxNode, frozen=True):
    """Matches a group: `[type="NG" && synh=[…]]`."""

    conditions: tuple[Condition | HeadCondition, ...]


class Boundary(SyntaxNode, frozen=True):
    """Matches a missing space, or a sentence's beginning or end: `ns`, `sb` or `se`."""

    name: str


class MacroUse(SyntaxNode, frozen=True):
    """The use of a macro: `$name`."""

    name: str


class Choice(SyntaxNode, frozen=True):
    """Alternatives, of which the first that leads to a match is taken: `(… | …)`."""

    options: "tuple[tuple[Item, ...], ...]"


Spec: TypeAlias = TokenSpec | GroupSpec | Boundary
Atom: TypeAlias = TokenSpec | GroupSpec | Boundary | MacroUse | Choice


class Item(SyntaxNode, frozen=True):
    """One element of a pattern, with its `?`, `*` or `+` and the letter that actions may call it by."""

    atom: Atom
    quantifier: str = ""
    label: str = ""


Pattern: TypeAlias = tuple[Item, ...]
Reference: TypeAlias = str
"""An item's number or label, as written."""


class Field(SyntaxNode, frozen=True):
    """A piece of a new base that is taken from the match: `2.orth`, `A.base`, or with no reference `base`."""

    reference: Reference
    attribute: str


Base: TypeAlias = tuple[str | Field, ...]


class Agreement(SyntaxNode, frozen=True):
    """`agree(…)` only tests that the items agree; `unify(…)` also deletes the readings that do not."""

    name: Literal["agree", "unify"]
    attributes: tuple[str, ...]
    references: tuple[Reference, ...]


class Selection(SyntaxNode, frozen=True):
    """`delete(…)` removes the readings that meet the conditions, and `leave(…)` all the others."""

    name: Literal["delete", "leave"]
    conditions: tuple[Condition, ...]
    references: tuple[Reference, ...]


class Addition(SyntaxNode, frozen=True):
    """`add(…)` gives the items further readings, and `set(…)` these readings alone."""

    name: Literal["add", "set"]
    tag: str
    base: Base
    references: tuple[Reference, ...]


class WordReadings(SyntaxNode, frozen=True):
    """One argument list of `word`. With a `source`, the tag is partial."""

    source: Reference
    tag: str
    base: Base


class BuildWord(SyntaxNode, frozen=True):
    """Joins the match into a syntactic word: `word(…)`."""

    parts: tuple[WordReadings, ...]


class BuildGroup(SyntaxNode, frozen=True):
    """Joins the match into a group: `group(…)`. A number as the type names the group whose type is copied."""

    type: str | int
    synh: Reference
    semh: Reference


class OrthNot(SyntaxNode, frozen=True):
    """A test that is false if the item is spelt so: `orthnot(…)`."""

    value: str
    flags: str
    reference: Reference


class Disagreement(SyntaxNode, frozen=True):
    """A test that is false if the items matched several entities, and these agree: `disagree(…)`."""

    attributes: tuple[str, ...]
    references: tuple[Reference, ...]


class Manner(SyntaxNode, frozen=True):
    """A way in which a marked hit differs from its entry.

    `name` always holds, `name=A` if the item matched a token, and `name=A[…]` if that token meets the conditions.
    """

    name: str
    reference: Reference = ""
    conditions: tuple[Condition, ...] = ()


class MarkTerm(SyntaxNode, frozen=True):
    """Records a term over the items' tokens, and leaves the sentence as the rule found it: `mark(…)`."""

    base: Base
    references: tuple[Reference, ...]
    manners: tuple[Manner, ...] = ()


Action: TypeAlias = Agreement | Selection | Addition | BuildWord | BuildGroup | OrthNot | Disagreement | MarkTerm


class Define(SyntaxNode, frozen=True):
    """A macro's definition."""

    name: str
    body: Choice
    comments: tuple[str, ...] = ()

    @property
    def items(self) -> Pattern:
        return (Item(self.body),)


class Rule(SyntaxNode, frozen=True):
    """A pattern, with its context on each side, and the actions to run on each match.

    An `atomic` rule has a `Try:` section in place of `Eval:`, or a `Term:` section if it also `competes`.
    `comments` stand directly above the rule.
    """

    name: str
    match: Pattern
    actions: tuple[Action, ...]
    left: Pattern = ()
    right: Pattern = ()
    atomic: bool = False
    comments: tuple[str, ...] = ()
    competes: bool = False

    @property
    def items(self) -> Pattern:
        return self.left + self.match + self.right


Statement: TypeAlias = Define | Rule


def atoms(pattern: Pattern) -> Iterator[Atom]:
    """Every atom of a pattern at any depth."""
    for item in pattern:
        yield item.atom
        if isinstance(item.atom, Choice):
            for option in item.atom.options:
                yield from atoms(option)


def conditions_of(atom: Atom) -> Iterator[Condition]:
    """The conditions of a specification, those on a group's heads included."""
    if isinstance(atom, TokenSpec | GroupSpec):
        for condition in atom.conditions:
            if isinstance(condition, HeadCondition):
                yield from condition.spec.conditions
            else:
                yield condition


def constant_base(action: Action) -> str:
    """The lemma of the word that an action builds; empty if it builds none, or that depends on the text."""
    base = action.parts[0].base if isinstance(action, BuildWord) else ()
    return "".join(map(str, base)) if all(isinstance(piece, str) for piece in base) else ""


def references_of(action: Action) -> list[Reference]:
    """The items that an action refers to. `0.orth` and `base` refer to none."""

    def in_base(base: Base) -> list[Reference]:
        return [part.reference for part in base if isinstance(part, Field) and part.reference not in ("", "0")]

    match action:
        case Agreement() | Selection() | Disagreement():
            return list(action.references)
        case MarkTerm():
            of_manners = [manner.reference for manner in action.manners if manner.reference]
            return [*in_base(action.base), *action.references, *of_manners]
        case Addition():
            return [*in_base(action.base), *action.references]
        case BuildWord():
            return [reference for part in action.parts for reference in (part.source, *in_base(part.base)) if reference]
        case BuildGroup(type=int()):
            return [str(action.type), action.synh, action.semh]
        case BuildGroup():
            return [action.synh, action.semh]
        case OrthNot():
            return [action.reference]
