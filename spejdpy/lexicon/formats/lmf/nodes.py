"""LMF elements, and writing them as they are made."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import IO

from msgspec import Struct

from spejdpy.files.xml import escape

TEXT, COMMENT, INSTRUCTION = "#text", "#comment", "#instruction"
"""Tags of the nodes that are not elements. Each has its content in the attribute `val`."""
_BATCH = 4096


class Node(Struct):
    """`children` may be an iterator, which can then be read only once."""

    tag: str
    attributes: dict[str, str] = {}
    children: "Iterable[Node]" = ()
    line: int = 0

    def pairs(self) -> list[tuple[str, str]]:
        return [(one.attributes.get("att", ""), one.attributes.get("val", "")) for one in self.all("feat")]

    def feats(self) -> dict[str, str]:
        """Of a repeated feature, the last value."""
        return dict(self.pairs())

    def all(self, tag: str) -> "list[Node]":
        return [child for child in self.children if child.tag == tag]

    def set(self, att: str, val: str) -> None:
        """Change a feature, or add it after those that the element starts with."""
        self.children = children = list(self.children)
        if same := [own for own in self.all("feat") if own.attributes.get("att") == att]:
            same[-1].attributes["val"] = val
        else:
            end = next((at for at, own in enumerate(children) if own.tag not in ("feat", COMMENT)), len(children))
            children.insert(end, feat(att, val))

    def walk(self) -> "Iterator[Node]":
        yield self
        for child in self.children:
            yield from child.walk()


def feat(att: str, val: str) -> Node:
    return Node("feat", {"att": att, "val": val})


def feats(pairs: Iterable[tuple[str, object]]) -> list[Node]:
    """A feature for each value that is not empty."""
    return [feat(att, str(val)) for att, val in pairs if val is not None and val != ""]


def lemma_node(text: str) -> Node:
    return Node("Lemma", {}, [feat("writtenForm", text)])


def components_of(entry: Node) -> list[Node]:
    """In the order of their ranks, if they all have one."""
    found = [component for own in entry.all("ListOfComponents") for component in own.all("Component")]
    if all(own.feats().get("rank", "").isdecimal() for own in found):
        found.sort(key=lambda own: float(own.feats()["rank"]))
    return found


def written_form(*nodes: Node) -> str:
    """The first that is given. Files differ on the capital in the feature's name."""
    pairs = (pair for node in nodes for own in (node, *node.all("FormRepresentation")) for pair in own.pairs())
    return next((" ".join(val.split()) for att, val in pairs if att.lower() == "writtenform"), "")


def written_lemma(entry: Node) -> str:
    return written_form(*entry.all("Lemma"), entry)


def write_resource(stream: IO[bytes], resource: Node) -> None:
    """Write a document in UTF-8. Children are consumed one at a time, so generators keep memory constant."""
    out = ['<?xml version="1.0" encoding="UTF-8"?>']
    _write(resource, "\n", out, stream)
    stream.write(("".join(out) + "\n").encode())


@lru_cache(maxsize=4096)
def _attribute(name: str, value: str) -> str:
    return f' {name}="{escape(value)}"'


def _write(node: Node, indent: str, out: list[str], stream: IO[bytes]) -> None:
    tag = node.tag
    if tag[0] == "#":
        text = node.attributes["val"]
        out.append(
            escape(text) if tag == TEXT else f"{indent}<!--{text}-->" if tag == COMMENT else f"{indent}<?{text}?>"
        )
        return
    start = f"{indent}<{tag}{''.join([_attribute(*pair) for pair in node.attributes.items()])}"
    children = node.children
    if not children:
        out.append(start + "/>")
        return
    out.append(start + ">")
    # Indenting inside text would change it.
    if indent and isinstance(children, list) and any(child.tag == TEXT for child in children):
        indent = ""
    inner = indent and indent + "  "
    for child in children:
        if child.tag == TEXT:
            indent = inner = ""
        _write(child, inner, out, stream)
        if len(out) > _BATCH:
            stream.write("".join(out).encode())
            out.clear()
    out.append(f"{indent}</{tag}>")
