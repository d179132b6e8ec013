"""Tagsets: which tags exist and what their values mean."""

import re
from collections.abc import Callable, Mapping
from itertools import product
from typing import TypeAlias

from spejdpy.core.errors import did_you_mean
from spejdpy.core.memo import Memo

Tag: TypeAlias = Mapping[str, str]
"""Attribute to value, the part of speech under `pos`."""

NEAREST_CLASSES = {
    "qub": ("part",),
    "part": ("qub",),
    "comp": ("conj",),
    "interj": ("qub",),
    "burk": ("frag", "xxx"),
    "frag": ("burk", "xxx"),
}
"""Stand-ins for the parts of speech that the Polish tagsets do not share, so that one rule can serve them all."""

_NUMBER = re.compile(r"(?:([\w-]+)=)?([-+]?\d+(?:\.\d+)?)")


class TagError(ValueError):
    """A tag that the tagset does not allow. Callers add the place."""

    def __init__(self, reason: str, hint: str = "") -> None:
        super().__init__(reason)
        self.hint = hint


class Tagset:
    """The tags that a corpus or a grammar may use. `tags[text]` parses one or raises `TagError`.

    Attributes:
        attributes: The values of each enumerated attribute.
        classes: The attributes of each part of speech. A tag may leave some out.
        ranges: The bounds of each numeric attribute.
        alternatives: Tagsets that the input may equally be in. Their tags are accepted too.
    """

    def __init__(
        self,
        name: str,
        attributes: Mapping[str, tuple[str, ...]],
        classes: Mapping[str, tuple[str, ...]],
        ranges: Mapping[str, tuple[float, float]],
        alternatives: tuple["Tagset", ...] = (),
    ) -> None:
        self.name = name
        self.attributes = attributes
        self.classes = classes
        self.ranges = ranges
        self.alternatives = alternatives
        self._attribute_of = {value: attribute for attribute, values in attributes.items() for value in values}
        self.tags: Memo[str, Tag] = Memo(self._parse)

    def __reduce__(self) -> tuple[type["Tagset"], tuple[object, ...]]:
        return Tagset, (self.name, self.attributes, self.classes, self.ranges, self.alternatives)

    def or_else(self, *others: "Tagset") -> "Tagset":
        """This tagset, also accepting the tags of the others."""
        if not others:
            return self
        name = " or ".join(tagset.name for tagset in (self, *others))
        return Tagset(name, self.attributes, self.classes, self.ranges, others)

    def lenient(self, warn: Callable[[str], None]) -> "Tagset":
        """A copy that reports each bad tag once, and reads it as having no part of speech and no values."""

        def parse(text: str) -> Tag:
            try:
                return self.tags[text]
            except TagError as error:
                warn(f'tag "{text}" is not in tagset {self.name}: {error}')
                return {}

        copy = Tagset(self.name, self.attributes, self.classes, self.ranges, self.alternatives)
        copy.tags = Memo(parse)
        return copy

    def accepts(self, text: str) -> bool:
        try:
            self.tags[text]
        except TagError:
            return False
        return True

    def values(self, attribute: str) -> tuple[str, ...]:
        """The values of `pos` or of an enumerated attribute."""
        return tuple(self.classes) if attribute == "pos" else self.attributes[attribute]

    def _parse(self, text: str) -> Tag:
        pos, *values = text.split(":")
        try:
            self._check_class(pos)
            return self._assemble(pos, values)
        except TagError:
            for other in self.alternatives:
                if other.accepts(text):
                    return other.tags[text]
            raise

    def _check_class(self, pos: str) -> None:
        if pos not in self.classes:
            raise TagError(f'"{pos}" is not a part of speech', did_you_mean(pos, self.classes))

    def _assemble(self, pos: str | None, values: list[str]) -> Tag:
        """The tag with these values. Without a part of speech, any attribute is allowed."""
        tag = {"pos": pos} if pos else {}
        allowed = self.classes[pos] if pos else (*self.attributes, *self.ranges)
        for value in values:
            attribute = self._attribute_for(value, allowed)
            if attribute not in allowed:
                raise TagError(f'{pos} has no {attribute} ("{value}")')
            if attribute in tag:
                raise TagError(f"{attribute} is given twice")
            tag[attribute] = value
        return tag

    def _attribute_for(self, value: str, allowed: tuple[str, ...]) -> str:
        """The attribute that a value belongs to."""
        if value in self._attribute_of:
            # A value may be shared by two attributes; the part of speech then decides.
            holders = (name for name in allowed if value in self.attributes.get(name, ()))
            return next(holders, self._attribute_of[value])
        if number := _NUMBER.fullmatch(value):
            for name, (low, high) in self.ranges.items():
                if name in allowed and number[1] in (None, name) and low <= float(number[2]) <= high:
                    return name
        hint = "give each value a reading of its own" if "." in value else did_you_mean(value, self._attribute_of)
        raise TagError(f'"{value}" is not a value of any attribute', hint)

    def expand(self, pattern: str, *, partial: bool = False) -> list[Tag]:
        """The tags that a rule's `subst:_:nom.acc:gender*` stands for. A partial one needs no part of speech."""
        fields = pattern.split(":") if pattern else []
        pos = None
        starts_with_class = bool(fields) and fields[0] in self.classes and fields[0] not in self._attribute_of
        if starts_with_class or not partial:
            written = fields.pop(0) if fields else ""
            stand_ins = (written, *NEAREST_CLASSES.get(written, ()))
            pos = next((name for name in stand_ins if name in self.classes), written)
            self._check_class(pos)
        choices = [self._choices(field, pos, index) for index, field in enumerate(fields)]
        return [self._assemble(pos, list(values)) for values in product(*choices)]

    def _choices(self, field: str, pos: str | None, index: int) -> tuple[str, ...]:
        """The values that the field at `index` of a pattern stands for."""
        if field == "_":
            if pos is None or index >= len(self.classes[pos]):
                raise TagError('no attribute stands at the position of "_"', 'name it instead, as in "case*"')
            field = self.classes[pos][index] + "*"
        if field.endswith("*"):
            if field[:-1] not in self.attributes:
                raise TagError(f'"{field[:-1]}" is not an attribute', did_you_mean(field[:-1], self.attributes))
            return self.attributes[field[:-1]]
        return (field,) if _NUMBER.fullmatch(field) else tuple(field.split("."))

    def spell(self, tag: Tag, *, as_declared: bool = False) -> str:
        """The tag as text, without the attributes that its part of speech does not have.

        The values come in the order in which the part of speech lists its attributes, or else `as_declared`.
        """
        pos = tag.get("pos", "")
        holder = next((tagset for tagset in (self, *self.alternatives) if pos in tagset.classes), None)
        if holder is None:
            return "ign"
        order = (*holder.attributes, *holder.ranges) if as_declared else dict.fromkeys(holder.classes[pos])
        return ":".join([pos, *(tag[name] for name in order if name in tag and name in holder.classes[pos])])
