"""What a sentence is made of.

A corpus has few distinct tokens, so all that rules can see of one is an immutable, shared `Form`,
and caches are keyed by its identity. A `Token` or `Word` is a cell that points to its current form.
"""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple, TypeAlias

from msgspec import Struct

Reading: TypeAlias = tuple[str, str]
"""A base form and a tag."""


class Cause(NamedTuple):
    """The rule that deleted a form's reading number `reading`."""

    reading: int
    rule: str
    line: int


class Form:
    """A spelling with its readings. Bit `i` of `live` is set while reading `i` is not deleted.

    `causes` is None unless the cascade is being traced.
    """

    __slots__ = ("_siblings", "causes", "live", "orth", "readings")

    def __init__(self, orth: str, readings: tuple[Reading, ...], live: int | None = None) -> None:
        self.orth = orth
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
            sibling = self._siblings[live] = Form(self.orth, self.readings, live)
            sibling._siblings = self._siblings
        return sibling

    def because(self, causes: tuple[Cause, ...]) -> "Form":
        explained = Form(self.orth, self.readings, self.live)
        explained.causes = causes
        return explained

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


class Word(Struct, eq=False):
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
    synh: Token | Word
    semh: Token | Word
    origin: Any = None
    depth: int = 1
    lemma: str = ""

    @property
    def form(self) -> GroupForm:
        return self.type, self.synh.form, self.semh.form, self.synh is self.semh


Entity: TypeAlias = Token | Word | Group | Mark
AnyForm: TypeAlias = Form | GroupForm | str

NS = Mark("ns")
SB = Mark("sb")
SE = Mark("se")


class Sentence(Struct, eq=False):
    """`changed` is set by the cascade, so that a writer can pass an untouched sentence through."""

    items: list[Entity]
    origin: Any = None
    changed: bool = False
    traced: bool = False


def walk(entities: Iterable[Entity]) -> Iterator[Entity]:
    """Every entity at any depth, a parent before its content."""
    for entity in entities:
        yield entity
        if isinstance(entity, (Word, Group)):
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


def first_base(form: Form) -> str:
    return form.readings[0][0] if form.readings else form.orth
