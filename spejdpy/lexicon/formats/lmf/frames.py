"""Subcategorisation frames and the words that take them, as typed objects."""

import re
from dataclasses import dataclass
from typing import Self, TypeAlias

from spejdpy.lexicon.formats.lmf.classes import Classes
from spejdpy.lexicon.formats.lmf.nodes import Node, feats, lemma_node, written_lemma

Pairs: TypeAlias = tuple[tuple[str, str], ...]
"""Features as pairs of name and value. A name may be repeated."""

_ANY_TEXT = ".+"
_POSITION = r"\d{1,9}"
_FREQUENCY = r"\d+(?:\.\d+)?(?:[eE]-?\d+)?"


def _filled(**attributes: str) -> dict[str, str]:
    return {name: value for name, value in attributes.items() if value}


def _pick_feats(node: Node, patterns: dict[str, str]) -> tuple[dict[str, str], Pairs]:
    """The first value of each named feature that fits its pattern, and all the other features."""
    picked: dict[str, str] = {}
    other = []
    for att, val in node.feat_pairs():
        if att in patterns and att not in picked and re.fullmatch(patterns[att], val):
            picked[att] = val
        else:
            other.append((att, val))
    return picked, tuple(other)


@dataclass(frozen=True)
class Argument:
    """One argument of a frame. In LMF it is a `SyntacticArgument`.

    Attributes:
        function: Its syntactic function, such as "subj" or "obj".
        realization: The type of phrase that fills it, such as "NP".
        position: Its place among the frame's arguments; None if that is not given.
        optional: Whether it may be left out; None if that is not given.
        other: Its remaining features, as pairs of name and value.
        id: The element's id; empty if it has none.
    """

    function: str = ""
    realization: str = ""
    position: int | None = None
    optional: bool | None = None
    other: Pairs = ()
    id: str = ""

    @classmethod
    def of(cls, node: Node) -> Self:
        """The argument that a `SyntacticArgument` element describes."""
        patterns = {"function": _ANY_TEXT, "realization": _ANY_TEXT, "position": _POSITION, "optionality": "yes|no"}
        picked, other = _pick_feats(node, patterns)
        return cls(
            function=picked.get("function", ""),
            realization=picked.get("realization", ""),
            position=int(picked["position"]) if "position" in picked else None,
            optional=picked["optionality"] == "yes" if "optionality" in picked else None,
            other=other,
            id=node.attributes.get("id", ""),
        )

    def node(self) -> Node:
        """The `SyntacticArgument` element for this argument."""
        optionality = None
        if self.optional is not None:
            optionality = "yes" if self.optional else "no"
        pairs = [
            ("position", self.position),
            ("optionality", optionality),
            ("function", self.function),
            ("realization", self.realization),
            *self.other,
        ]
        return Node("SyntacticArgument", _filled(id=self.id), feats(pairs))


@dataclass(frozen=True)
class Frame:
    """A subcategorisation frame: the arguments that a word takes together. In LMF it is a `SubcategorizationFrame`.

    Attributes:
        id: The name by which a `Behaviour` points at it.
        arguments: Its arguments, in order.
        label: Its `scf-type` feature.
        other: Its remaining features, as pairs of name and value.
    """

    id: str
    arguments: tuple[Argument, ...] = ()
    label: str = ""
    other: Pairs = ()

    @classmethod
    def of(cls, node: Node) -> Self:
        """The frame that a `SubcategorizationFrame` element describes."""
        picked, other = _pick_feats(node, {"scf-type": _ANY_TEXT})
        arguments = tuple(map(Argument.of, node.children_named("SyntacticArgument")))
        return cls(node.attributes.get("id", ""), arguments, picked.get("scf-type", ""), other)

    def node(self) -> Node:
        """The `SubcategorizationFrame` element for this frame."""
        children = [*feats([("scf-type", self.label), *self.other]), *map(Argument.node, self.arguments)]
        return Node("SubcategorizationFrame", _filled(id=self.id), children)


@dataclass(frozen=True)
class Behaviour:
    """A word's use with certain frames. In LMF it is a `SyntacticBehaviour`.

    Attributes:
        frames: The ids of the frames.
        frequency: How often the word is used so, from the `freq` feature; None if that is not given.
        other: Its remaining features, as pairs of name and value.
        id: The element's id; empty if it has none.
    """

    frames: tuple[str, ...]
    frequency: float | None = None
    other: Pairs = ()
    id: str = ""

    @classmethod
    def of(cls, node: Node) -> Self:
        """The behaviour that a `SyntacticBehaviour` element describes."""
        picked, other = _pick_feats(node, {"freq": _FREQUENCY})
        frames = tuple(node.attributes.get("subcategorizationFrames", "").split())
        frequency = float(picked["freq"]) if "freq" in picked else None
        return cls(frames, frequency, other, node.attributes.get("id", ""))

    def node(self) -> Node:
        """The `SyntacticBehaviour` element for this behaviour."""
        attributes = _filled(id=self.id, subcategorizationFrames=" ".join(self.frames))
        return Node("SyntacticBehaviour", attributes, feats([("freq", self.frequency), *self.other]))


@dataclass(frozen=True)
class Word:
    """A word with the classes of its senses and the frames that it takes. In LMF it is a `LexicalEntry`.

    Attributes:
        lemma: Its written base form.
        pos: Its `partOfSpeech` feature.
        senses: The lexical classes of each of its senses.
        behaviours: Its uses with frames.
        other: Its remaining features, as pairs of name and value.
        id: The element's id; empty if it has none.
    """

    lemma: str
    pos: str = ""
    senses: tuple[Classes, ...] = ()
    behaviours: tuple[Behaviour, ...] = ()
    other: Pairs = ()
    id: str = ""

    @classmethod
    def of(cls, node: Node) -> Self:
        """The word that a `LexicalEntry` element describes."""
        picked, other = _pick_feats(node, {"partOfSpeech": _ANY_TEXT})
        return cls(
            lemma=written_lemma(node),
            pos=picked.get("partOfSpeech", ""),
            senses=tuple(map(Classes.of, node.children_named("Sense"))),
            behaviours=tuple(map(Behaviour.of, node.children_named("SyntacticBehaviour"))),
            other=other,
            id=node.attributes.get("id", ""),
        )

    def node(self) -> Node:
        """The `LexicalEntry` element for this word."""
        children = [
            *feats([("partOfSpeech", self.pos), *self.other]),
            lemma_node(self.lemma),
            *map(Classes.node, self.senses),
            *map(Behaviour.node, self.behaviours),
        ]
        return Node("LexicalEntry", _filled(id=self.id), children)
