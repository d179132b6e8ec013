"""What a sentence is made of.

A corpus has few distinct tokens, so all that rules can see of one is an immutable, shared `Form`,
and caches are keyed by its identity. A `Token` or `SyntacticWord` is a cell that points to its current form.
"""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple, TypeAlias

from msgspec import Struct
from msgspec.structs import replace

MOST_RESPELLINGS = 32

Reading: TypeAlias = tuple[str, str]
"""A base form and a tag."""


class Cause(NamedTuple):
    """The rule that deleted a form's reading number `reading`."""

    reading: int
    rule: str
    line: int


class Form:
    """A spelling with its readings. Bit `i` of `live` is set while reading `i` is not deleted.

    `causes` is None unless the cascade is being traced. `respelt` has corrected spellings, which rules match
    as they do `orth`.
    """

    __slots__ = ("_siblings", "causes", "live", "orth", "readings", "respelt")

    def __init__(
        self, orth: str, readings: tuple[Reading, ...], live: int | None = None, respelt: tuple[str, ...] = ()
    ) -> None:
        self.orth = orth
        self.respelt = respelt
        self.readings = readings
        self.live = (1 << len(readings)) - 1 if live is None else live
        self.causes: tuple[Cause, ...] | None = None
        self._siblings: dict[int, Form] | None = None

    def with_live(self, live: int) -> "Form":
        """The shared form that differs from this one only in which readings are live."""
        if live == self.live:
            return self
        if self._siblings is None:
            self._siblings = {self.live: self}
        sibling = self._siblings.get(live)
        if sibling is None:
            sibling = self._siblings[live] = Form(self.orth, self.readings, live, self.respelt)
            sibling._siblings = self._siblings
        return sibling

    def because(self, causes: tuple[Cause, ...]) -> "Form":
        explained = Form(self.orth, self.readings, self.live, self.respelt)
        explained.causes = causes
        return explained

    def alternatives(self) -> "list[Form]":
        """A plain form for each spelling."""
        return [Form(orth, self.readings, self.live) for orth in (self.orth, *self.respelt)]

    def live_readings(self) -> list[Reading]:
        live = self.live
        return [reading for index, reading in enumerate(self.readings) if live >> index & 1]

    def __repr__(self) -> str:
        return f"Form({self.orth!r}, {self.live_readings()!r})"


class Token(Struct, eq=False, gc=False):
    """`origin`, here and on every entity, belongs to the reader: it is what the writer needs to lose nothing."""

    form: Form
    origin: Any = None


class Mark(Struct, eq=False, gc=False):
    """`ns`, `sb`, `se`, or `barrier`: foreign markup that nothing may be built across."""

    form: str
    origin: Any = None


class Label(Struct, frozen=True):
    """What a rule says about the words and groups it builds."""

    rule: str
    line: int = 0
    helper: bool = False
    variant: str = ""
    columns: tuple[tuple[str, str], ...] = ()


class SyntacticWord(Struct, eq=False):
    """A syntactic word."""

    form: Form
    children: "list[Entity]"
    label: Label
    origin: Any = None
    depth: int = 1


GroupForm: TypeAlias = tuple[str, Form, Form, bool]
"""Type, syntactic head, semantic head, and whether the two heads are one entity."""


class Group(Struct, eq=False):
    """A syntactic group. Its heads are tokens or words, at any depth. `lemma` is empty unless a step gave it one."""

    type: str
    children: "list[Entity]"
    label: Label
    synh: Token | SyntacticWord
    semh: Token | SyntacticWord
    origin: Any = None
    depth: int = 1
    lemma: str = ""

    @property
    def form(self) -> GroupForm:
        return self.type, self.synh.form, self.semh.form, self.synh is self.semh


Entity: TypeAlias = Token | SyntacticWord | Group | Mark
AnyForm: TypeAlias = Form | GroupForm | str

NS = Mark("ns")
SB = Mark("sb")
SE = Mark("se")


class Sentence(Struct, eq=False):
    """`changed` is set by the cascade, so that a writer can pass an untouched sentence through.

    `uncorrected` is a copy from before spelling was corrected. The same rules run on it, to tell which hits need that.
    """

    items: list[Entity]
    origin: Any = None
    changed: bool = False
    traced: bool = False
    uncorrected: "Sentence | None" = None


def walk(entities: Iterable[Entity]) -> Iterator[Entity]:
    """Every entity at any depth, a parent before its content."""
    for entity in entities:
        yield entity
        if isinstance(entity, (SyntacticWord, Group)):
            yield from walk(entity.children)


def spelling(entities: Iterable[Entity], *, bases: bool = False) -> str:
    """The entities' orths, or first bases, with spaces between them except at `ns`."""
    parts: list[str] = []
    gap = ""
    for entity in entities:
        if isinstance(entity, Mark):
            if entity.form == "ns":
                gap = ""
            continue
        if isinstance(entity, Group):
            text = spelling(entity.children, bases=bases)
        else:
            text = first_base(entity.form) if bases else entity.form.orth
        parts.append(gap + text)
        gap = " "
    return "".join(parts)


def respellings(entities: list[Entity]) -> tuple[str, ...]:
    """What `spelling` gives with corrections, if there are any."""
    if not any(own.form.respelt for own in entities if isinstance(own, (Token, SyntacticWord))):
        return ()
    texts, gap = [""], ""
    for own in entities:
        if isinstance(own, Mark):
            gap = "" if own.form == "ns" else gap
            continue
        options = (spelling([own]),) if isinstance(own, Group) else (own.form.orth, *own.form.respelt)
        texts, gap = [text + gap + option for text in texts for option in options][:MOST_RESPELLINGS], " "
    return tuple(texts[1:])


def copied(entities: list[Entity]) -> list[Entity]:
    """New cells at every depth, with the same forms."""
    copies: dict[Entity, Any] = {}
    for own in reversed(list(walk(entities))):
        copy = copies[own] = own if isinstance(own, Mark) else replace(own)
        if isinstance(copy, (SyntacticWord, Group)):
            copy.children = [copies[child] for child in copy.children]
        if isinstance(copy, Group):
            copy.synh, copy.semh = (copies.get(head) or replace(head) for head in (copy.synh, copy.semh))
    return [copies[own] for own in entities]


def first_base(form: Form) -> str:
    return form.readings[0][0] if form.readings else form.orth
