"""Subcategorisation frames and the words that take them, as typed objects. `other` has the remaining features."""

import re
from dataclasses import dataclass
from typing import Self, TypeAlias

from spejdpy.lexicon.formats.lmf.classes import Classes
from spejdpy.lexicon.formats.lmf.nodes import Node, feats, lemma_node, written_lemma

Pairs: TypeAlias = tuple[tuple[str, str], ...]


def _attributes(**values: str) -> dict[str, str]:
    return {name: value for name, value in values.items() if value}


def _split(node: Node, **patterns: str) -> tuple[dict[str, str], Pairs]:
    """The first value of each named feature that has the right shape, and all the other features."""
    found: dict[str, str] = {}
    other = []
    for att, val in node.pairs():
        if att in patterns and att not in found and re.fullmatch(patterns[att], val):
            found[att] = val
        else:
            other.append((att, val))
    return found, tuple(other)


@dataclass(frozen=True)
class Argument:
    """One argument of a frame."""

    function: str = ""
    realization: str = ""
    position: int | None = None
    optional: bool | None = None
    other: Pairs = ()
    id: str = ""

    @classmethod
    def of(cls, node: Node) -> Self:
        own, other = _split(node, function=".+", realization=".+", position=r"\d{1,9}", optionality="yes|no")
        position = int(own["position"]) if "position" in own else None
        optional = own["optionality"] == "yes" if "optionality" in own else None
        names = own.get("function", ""), own.get("realization", "")
        return cls(*names, position, optional, other, node.attributes.get("id", ""))

    def node(self) -> Node:
        optionality = None if self.optional is None else "yes" if self.optional else "no"
        pairs = [("position", self.position), ("optionality", optionality), ("function", self.function)]
        pairs += [("realization", self.realization), *self.other]
        return Node("SyntacticArgument", _attributes(id=self.id), feats(pairs))


@dataclass(frozen=True)
class Frame:
    """A subcategorisation frame. `label` is its scf-type."""

    id: str
    arguments: tuple[Argument, ...] = ()
    label: str = ""
    other: Pairs = ()

    @classmethod
    def of(cls, node: Node) -> Self:
        own, other = _split(node, **{"scf-type": ".+"})
        arguments = tuple(map(Argument.of, node.all("SyntacticArgument")))
        return cls(node.attributes.get("id", ""), arguments, own.get("scf-type", ""), other)

    def node(self) -> Node:
        children = [*feats((("scf-type", self.label), *self.other)), *map(Argument.node, self.arguments)]
        return Node("SubcategorizationFrame", _attributes(id=self.id), children)


@dataclass(frozen=True)
class Behaviour:
    """A word's use with the frames of these ids."""

    frames: tuple[str, ...]
    frequency: float | None = None
    other: Pairs = ()
    id: str = ""

    @classmethod
    def of(cls, node: Node) -> Self:
        own, other = _split(node, freq=r"\d+(?:\.\d+)?(?:[eE]-?\d+)?")
        frames = tuple(node.attributes.get("subcategorizationFrames", "").split())
        return cls(frames, float(own["freq"]) if own else None, other, node.attributes.get("id", ""))

    def node(self) -> Node:
        attributes = _attributes(id=self.id, subcategorizationFrames=" ".join(self.frames))
        return Node("SyntacticBehaviour", attributes, feats((("freq", self.frequency), *self.other)))


@dataclass(frozen=True)
class Word:
    """A lexical entry, with the classes of each of its senses and the frames that it takes."""

    lemma: str
    pos: str = ""
    senses: tuple[Classes, ...] = ()
    behaviours: tuple[Behaviour, ...] = ()
    other: Pairs = ()
    id: str = ""

    @classmethod
    def of(cls, node: Node) -> Self:
        own, other = _split(node, partOfSpeech=".+")
        inner = tuple(map(Classes.of, node.all("Sense"))), tuple(map(Behaviour.of, node.all("SyntacticBehaviour")))
        return cls(written_lemma(node), own.get("partOfSpeech", ""), *inner, other, node.attributes.get("id", ""))

    def node(self) -> Node:
        children = [*feats((("partOfSpeech", self.pos), *self.other)), lemma_node(self.lemma)]
        children += [*map(Classes.node, self.senses), *map(Behaviour.node, self.behaviours)]
        return Node("LexicalEntry", _attributes(id=self.id), children)
