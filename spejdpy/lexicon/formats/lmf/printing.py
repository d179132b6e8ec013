"""Writing nodes as XML, as they are made."""

from functools import lru_cache
from typing import IO

from spejdpy.files.xml import escape
from spejdpy.lexicon.formats.lmf.nodes import COMMENT, INSTRUCTION, TEXT, Node

_PIECES_PER_WRITE = 4096
_ATTRIBUTES_REMEMBERED = 4096


def write_resource(stream: IO[bytes], resource: Node) -> None:
    """Write a document in UTF-8. Children are consumed one at a time, so generators keep memory constant."""
    pieces = ['<?xml version="1.0" encoding="UTF-8"?>']
    _write_node(resource, "\n", pieces, stream)
    stream.write(("".join(pieces) + "\n").encode())


def _write_node(node: Node, indent: str, pieces: list[str], stream: IO[bytes]) -> None:
    """Add a node to the `pieces` that wait to be written. `indent` has the line break, or is empty inside text."""
    tag = node.tag
    if tag == TEXT:
        pieces.append(escape(node.val))
    elif tag == COMMENT:
        pieces.append(f"{indent}<!--{node.val}-->")
    elif tag == INSTRUCTION:
        pieces.append(f"{indent}<?{node.val}?>")
    else:
        attributes = ""
        for name, value in node.attributes.items():
            attributes += _attribute(name, value)
        if node.children:
            pieces.append(f"{indent}<{tag}{attributes}>")
            _write_content(node, indent, pieces, stream)
        else:
            pieces.append(f"{indent}<{tag}{attributes}/>")


def _write_content(element: Node, indent: str, pieces: list[str], stream: IO[bytes]) -> None:
    """Add the children and the end tag. Indenting would change text, so it stops as soon as text is known of."""
    if isinstance(element.children, list) and TEXT in [child.tag for child in element.children]:
        indent = ""
    child_indent = indent + "  " if indent else ""
    for child in element.children:
        if child.tag == TEXT:
            indent = child_indent = ""
        _write_node(child, child_indent, pieces, stream)
        if len(pieces) > _PIECES_PER_WRITE:
            stream.write("".join(pieces).encode())
            pieces.clear()
    pieces.append(f"{indent}</{element.tag}>")


@lru_cache(maxsize=_ATTRIBUTES_REMEMBERED)
def _attribute(name: str, value: str) -> str:
    return f' {name}="{escape(value)}"'
