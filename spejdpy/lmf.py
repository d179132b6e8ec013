"""Subcategorisation frames and lexical classes in LMF, as typed objects.

`read` gives a `Lexicon` of `Word`s and `Frame`s, and `write` saves one in PANACEA's profile of LMF 16. Each object
keeps the features that it has no field for in `other`. Other elements, such as word forms, are not read.
"""

import os
import warnings
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.streams import read_blocks, write_whole
from spejdpy.lexicon.formats.lmf.classes import Classes
from spejdpy.lexicon.formats.lmf.frames import Argument, Behaviour, Frame, Word
from spejdpy.lexicon.formats.lmf.nodes import Node
from spejdpy.lexicon.formats.lmf.parsing import read_resource
from spejdpy.lexicon.formats.lmf.writing import write_document

__all__ = ["Argument", "Behaviour", "Classes", "Frame", "Lexicon", "Word", "read", "write"]

_CONTAINERS = ("LexicalResource", "GlobalInformation", "Lexicon")


@dataclass
class Lexicon:
    """The content of an LMF file: words, and the frames that they point at.

    Attributes:
        words: The lexical entries, in order.
        frames: The subcategorisation frames, in order.
        metadata: The features of the lexicon and of its resource, each with all its values.
    """

    words: list[Word] = field(default_factory=list)
    frames: list[Frame] = field(default_factory=list)
    metadata: dict[str, list[str]] = field(default_factory=dict)

    def filtered(self, threshold: float) -> "Lexicon":
        """A copy with every class's score turned into "yes", "no" or "unknown", as `Classes.filtered` does."""
        words = []
        for word in self.words:
            senses = tuple(sense.filtered(threshold) for sense in word.senses)
            words.append(replace(word, senses=senses))
        return replace(self, words=words)


def read(path: str | os.PathLike[str]) -> Lexicon:
    """Read all the lexicons of an LMF file as one.

    A slip in the XML that can be mended gives a warning. A file that cannot be read raises `SpejdError`.
    """
    file = os.fspath(path)
    lexicon = Lexicon()
    for node in _content(read_resource(read_blocks(file), file, _warn)):
        if node.tag == "LexicalEntry":
            lexicon.words.append(Word.of(node))
        elif node.tag == "SubcategorizationFrame":
            lexicon.frames.append(Frame.of(node))
        elif node.tag == "feat":
            lexicon.metadata.setdefault(node.att, []).append(node.val)
    return lexicon


def _warn(slip: Problem) -> None:
    warnings.warn(str(slip), stacklevel=1)


def _content(container: Node) -> Iterator[Node]:
    for node in container.children:
        if node.tag in _CONTAINERS:
            yield from _content(node)
        else:
            yield node


def write(lexicon: Lexicon, path: str | os.PathLike[str], *, metadata: str | os.PathLike[str] | None = None) -> None:
    """Write a lexicon as an LMF file, with PANACEA's mandatory metadata.

    `metadata` names a curator's TOML file, whose features override the lexicon's. Repeated ids, missing frames and
    a lexicon with no words raise `SpejdError`, and then nothing is written.
    """
    file = os.fspath(path)
    nodes = [*map(Word.node, lexicon.words), *map(Frame.node, lexicon.frames)]
    faults = [f'the id "{name}" is repeated' for name in _repeated_ids(nodes)]
    faults += [f'no frame has the id "{name}"' for name in _missing_frames(lexicon)]
    if faults:
        raise SpejdError(*(Problem(fault, file) for fault in faults))
    facts = {**lexicon.metadata, "size": len(lexicon.words), "sizeUnit": "entry"}
    with write_whole(file) as stream:
        write_document(stream, nodes, os.fspath(metadata) if metadata else None, facts)


def _repeated_ids(nodes: list[Node]) -> list[str]:
    elements = (element for node in nodes for element in node.walk())
    uses = Counter(element.attributes["id"] for element in elements if "id" in element.attributes)
    return [name for name, count in uses.items() if count > 1]


def _missing_frames(lexicon: Lexicon) -> list[str]:
    behaviours = (behaviour for word in lexicon.words for behaviour in word.behaviours)
    pointed_at = {name for behaviour in behaviours for name in behaviour.frames}
    return sorted(pointed_at - {frame.id for frame in lexicon.frames})
