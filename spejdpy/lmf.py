"""Subcategorisation frames and lexical classes in LMF, as typed objects."""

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


@dataclass
class Lexicon:
    """Words, the frames that they point at, and the features of the lexicon and its resource."""

    words: list[Word] = field(default_factory=list)
    frames: list[Frame] = field(default_factory=list)
    metadata: dict[str, list[str]] = field(default_factory=dict)

    def filtered(self, threshold: float) -> "Lexicon":
        """With every class's score turned into yes, no or unknown."""
        words = [replace(own, senses=tuple(sense.filtered(threshold) for sense in own.senses)) for own in self.words]
        return replace(self, words=words)


def read(path: str | os.PathLike[str]) -> Lexicon:
    """All the lexicons of a file as one. A slip in the XML that was mended gives a warning."""
    lexicon, file = Lexicon(), os.fspath(path)
    for node in _content(read_resource(read_blocks(file), file, lambda slip: warnings.warn(str(slip), stacklevel=1))):
        if node.tag == "LexicalEntry":
            lexicon.words.append(Word.of(node))
        elif node.tag == "SubcategorizationFrame":
            lexicon.frames.append(Frame.of(node))
        elif node.tag == "feat":
            lexicon.metadata.setdefault(node.attributes.get("att", ""), []).append(node.attributes.get("val", ""))
    return lexicon


def _content(parent: Node) -> Iterator[Node]:
    for node in parent.children:
        yield from _content(node) if node.tag in ("LexicalResource", "GlobalInformation", "Lexicon") else [node]


def write(lexicon: Lexicon, path: str | os.PathLike[str], *, metadata: str | os.PathLike[str] | None = None) -> None:
    """`metadata` names a curator's TOML file. Repeated ids and missing frames raise `SpejdError`."""
    nodes = [*map(Word.node, lexicon.words), *map(Frame.node, lexicon.frames)]
    ids = Counter(own.attributes["id"] for node in nodes for own in node.walk() if "id" in own.attributes)
    used = {name for word in lexicon.words for behaviour in word.behaviours for name in behaviour.frames}
    faults = [f'the id "{name}" is repeated' for name, count in ids.items() if count > 1]
    faults += [f'no frame has the id "{name}"' for name in sorted(used - {frame.id for frame in lexicon.frames})]
    if faults:
        raise SpejdError(*(Problem(fault, os.fspath(path)) for fault in faults))
    facts = {**lexicon.metadata, "size": len(lexicon.words), "sizeUnit": "entry"}
    with write_whole(os.fspath(path)) as stream:
        write_document(stream, nodes, os.fspath(metadata) if metadata else None, facts)
