"""What a sentence is made of.

A corpus has few distinct tokens, so all that rules can see of one is an immutable, shared `Form`, and caches are
keyed by its identity. A `Token` or `SyntacticWord` is a cell that points to its current form.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeAlias

from msgspec import Struct
from msgspec.structs import replace

from spejdpy.core.line_ends import count_line_ends

Reading: TypeAlias = tuple[str, str]
"""A base form and a tag."""


class Cause(NamedTuple):
    """The rule that deleted a form's reading number `reading`."""

    reading: int
    rule: str
    line: int


class Form:
    """A spelling with its readings.

    Attributes:
        orth: How the token or word is written.
        readings: Every reading that it ever had.
        live: Bit `i` is set while reading `i` is not deleted.
        other_orths: Further spellings under which patterns match it.
        causes: Why readings were deleted; None unless the cascade is being traced.
    """

    __slots__ = ("_siblings", "causes", "live", "orth", "other_orths", "readings")

    def __init__(
        self, orth: str, readings: tuple[Reading, ...], live: int | None = None, other_orths: tuple[str, ...] = ()
    ) -> None:
        self.orth = orth
        self.other_orths = other_orths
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
            sibling = self._siblings[live] = Form(self.orth, self.readings, live, self.other_orths)
            sibling._siblings = self._siblings
        return sibling

    def with_all_live(self) -> "Form":
        """The form as it was before any reading was deleted."""
        return self.with_live((1 << len(self.readings)) - 1)

    def with_causes(self, causes: tuple[Cause, ...]) -> "Form":
        explained = Form(self.orth, self.readings, self.live, self.other_orths)
        explained.causes = causes
        return explained

    def in_each_spelling(self) -> "list[Form]":
        """A form with these readings for `orth` and for each of `other_orths`."""
        return [Form(orth, self.readings, self.live) for orth in (self.orth, *self.other_orths)]

    def is_live(self, index: int) -> bool:
        return bool(self.live >> index & 1)

    def live_readings(self) -> list[Reading]:
        live = self.live
        return [reading for index, reading in enumerate(self.readings) if live >> index & 1]

    def deletions(self) -> list[Cause]:
        """In a traced run, the causes of the readings that are still deleted."""
        return [cause for cause in self.causes or () if not self.is_live(cause.reading)]

    @property
    def first_base(self) -> str:
        return self.readings[0][0] if self.readings else self.orth

    def __repr__(self) -> str:
        return f"Form({self.orth!r}, {self.live_readings()!r})"


class Origin(Struct, eq=False, gc=False):
    """What a corpus reader keeps of an entity or a sentence, so that its writer loses nothing.

    Each format has its subclasses, and no other code looks inside them.
    """


class Token(Struct, eq=False, gc=False):
    """A word or punctuation mark of the input."""

    form: Form
    origin: Origin | None = None


class Mark(Struct, eq=False, gc=False):
    """A place between tokens.

    Its `form` is `ns` (no space), `sb` or `se` (a sentence's beginning and end), or `barrier`: foreign markup that
    nothing may be built across. `raw` is the markup that it was read from, if any.
    """

    form: str
    raw: bytes = b""


Columns: TypeAlias = tuple[tuple[str, str], ...]
"""The cells of a glossary's row, each after the name of its column."""


class Label(Struct, frozen=True, cache_hash=True):
    """What a rule says about the words and groups that it builds.

    Attributes:
        helper: They serve other rules, and are no terms.
        columns: Those of all the `rows`, merged.
        lone_word: They are a lexicon's terms of one word, and may lose to a homograph.
        rows: The line and the columns of each row of the glossary that gives the rule.
        name: For a proper name, `place` if it is known to be that of a place, and otherwise `name`.
        nests: The key of the term in each item that takes another rule's word.
        inside: The lemma of the one term that a helper serves.
        outermost: They are nested only in a term that asks for them.
        unless: The keys of the phrases inside which they are not built.
    """

    rule: str
    line: int = 0
    helper: bool = False
    variant: str = ""
    columns: Columns = ()
    lone_word: bool = False
    rows: tuple[tuple[int, Columns], ...] = ()
    name: str = ""
    nests: tuple[str, ...] = ()
    inside: str = ""
    outermost: bool = False
    unless: tuple[str, ...] = ()


class Rival(Struct, frozen=True, gc=False):
    """What one rule makes of some tokens: the form of its word, and the form that it leaves to each token."""

    label: Label
    form: Form
    of_tokens: tuple[Form, ...]


class SyntacticWord(Struct, eq=False):
    """Tokens that a rule has joined into one word, with readings of its own.

    `depth` counts the levels from it down to its tokens. It is `corrected` if it was built only because spelling was.
    `rivals` has what other rules make of the same tokens, the likeliest first.
    """

    form: Form
    children: "list[Entity]"
    label: Label
    origin: Origin | None = None
    depth: int = 1
    corrected: bool = False
    rivals: tuple[Rival, ...] = ()

    @property
    def tokens(self) -> list[Token]:
        return [leaf for leaf in leaves(self.children) if type(leaf) is Token]

    def as_rival(self) -> Rival:
        return Rival(self.label, self.form, tuple([token.form for token in self.tokens]))

    def become(self, first: Rival, *others: Rival) -> None:
        """Be the `first` of some words of the same tokens, with the others as its rivals."""
        self.label, self.form, self.rivals = first.label, first.form, others
        for token, form in zip(self.tokens, first.of_tokens, strict=True):
            token.form = form


GroupForm: TypeAlias = tuple[str, Form, Form, bool]
"""Type, syntactic head, semantic head, and whether the two heads are one entity."""


class Group(Struct, eq=False):
    """A syntactic group, such as a noun phrase.

    Its syntactic and semantic heads are tokens or words, at any depth. `lemma` is empty unless a step gave it one.
    """

    type: str
    children: "list[Entity]"
    label: Label
    synh: Token | SyntacticWord
    semh: Token | SyntacticWord
    origin: Origin | None = None
    depth: int = 1
    lemma: str = ""
    corrected: bool = False

    @property
    def form(self) -> GroupForm:
        return self.type, self.synh.form, self.semh.form, self.synh is self.semh


Cell: TypeAlias = Token | SyntacticWord
"""An entity that has readings."""
Entity: TypeAlias = Token | SyntacticWord | Group | Mark
AnyForm: TypeAlias = Form | GroupForm | str

NS = Mark("ns")
SB = Mark("sb")
SE = Mark("se")


class MarkedTerm(Struct, gc=False):
    """A term that a rule has marked over some tokens, leaving them where they are. `manners` say how it matched."""

    lemma: str
    tags: tuple[str, ...]
    manners: tuple[str, ...]
    tokens: list[Token]
    label: Label


class Place(Struct, gc=False):
    """Where a sentence is in its document.

    `gap` is the space before it. `spans` has each token's start and end, counted from `start`. In raw text,
    `line` is the one on which it starts.
    """

    start: int
    text: str
    gap: str
    spans: list[tuple[int, int]]
    line: int = 0

    def line_at(self, position: int) -> int:
        return self.line and self.line + count_line_ends(self.text[:position])


class Sentence(Struct, eq=False):
    """The entities that rules work on, and where they came from.

    Attributes:
        place: Set for a sentence of raw text.
        origin: Set for a sentence of a corpus.
        line: The line on which a corpus's sentence starts.
        starts_paragraph: Whether the sentence itself shows so. Markup between sentences may show it too.
        changed: Set by whatever changes the sentence, so that a writer can pass an untouched one through.
        traced: Whether its forms have their `causes`.
        marked: The terms that stand off from `items`.
    """

    items: list[Entity]
    place: Place | None = None
    origin: Origin | None = None
    line: int = 0
    starts_paragraph: bool = False
    changed: bool = False
    traced: bool = False
    marked: tuple[MarkedTerm, ...] = ()


def walk(entities: Iterable[Entity]) -> Iterator[Entity]:
    """Every entity at any depth, a parent before its content."""
    for entity in entities:
        yield entity
        if isinstance(entity, (SyntacticWord, Group)):
            yield from walk(entity.children)


def leaves(entities: Iterable[Entity]) -> Iterator[Token | Mark]:
    """The tokens and marks at any depth, in order."""
    for entity in entities:
        if isinstance(entity, (SyntacticWord, Group)):
            yield from leaves(entity.children)
        else:
            yield entity


def copied(entities: list[Entity]) -> list[Entity]:
    """New entities at every depth, with the same forms, so that rules can run on them apart."""
    cells = {entity: replace(entity) for entity in walk(entities) if isinstance(entity, (Token, SyntacticWord))}

    def copy(entity: Entity) -> Entity:
        if isinstance(entity, Mark):
            return entity
        if isinstance(entity, Group):
            # A head may stand outside its group, and so outside these entities.
            synh, semh = (cells.get(head) or replace(head) for head in (entity.synh, entity.semh))
            return replace(entity, children=[copy(child) for child in entity.children], synh=synh, semh=semh)
        cell = cells[entity]
        if isinstance(cell, SyntacticWord):
            cell.children = [copy(child) for child in cell.children]
        return cell

    return [copy(entity) for entity in entities]
