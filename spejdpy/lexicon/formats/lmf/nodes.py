"""LMF elements. Nearly all that one says is in its `feat` children, each with an `att` and a `val`."""

from collections.abc import Iterable, Iterator

from msgspec import Struct

TEXT, COMMENT, INSTRUCTION = "#text", "#comment", "#instruction"
"""Tags of the nodes that are not elements. Each has its content in the attribute `val`."""
DEEPEST = 100
"""How deep the elements of a file may be nested."""
_STREAMED_TAGS = ("LexicalResource", "Lexicon")


class Node(Struct):
    """An element, a text, a comment or an instruction. `children` may be an iterator, to be read only once."""

    tag: str
    attributes: dict[str, str] = {}
    children: "Iterable[Node]" = ()
    line: int = 0

    @property
    def is_element(self) -> bool:
        return self.tag not in (TEXT, COMMENT, INSTRUCTION)

    @property
    def att(self) -> str:
        """The name of a `feat`."""
        return self.attributes.get("att", "")

    @property
    def val(self) -> str:
        """The value of a `feat`, or the content of a node that is not an element."""
        return self.attributes.get("val", "")

    def children_named(self, tag: str) -> "list[Node]":
        return [child for child in self.children if child.tag == tag]

    def feat_pairs(self) -> list[tuple[str, str]]:
        """The name and value of each feature, in order."""
        return [(child.att, child.val) for child in self.children if child.tag == "feat"]

    def feat_values(self) -> dict[str, str]:
        """The features by name. Of a repeated one, the last value."""
        return dict(self.feat_pairs())

    def set_feat(self, att: str, val: str) -> None:
        """Change a feature, or add it after those that the element starts with."""
        self.children = children = list(self.children)
        existing = [child for child in self.children_named("feat") if child.att == att]
        if existing:
            existing[-1].attributes["val"] = val
            return
        position = 0
        while position < len(children) and children[position].tag in ("feat", COMMENT):
            position += 1
        children.insert(position, feat(att, val))

    def walk(self) -> "Iterator[Node]":
        """This node and all below it, in the order of the document."""
        yield self
        for child in self.children:
            yield from child.walk()


def is_streamed(tag: str, depth: int) -> bool:
    """Whether a parser gives this element's children one by one, as they can be many. The root's depth is 1."""
    return tag in _STREAMED_TAGS and depth <= len(_STREAMED_TAGS)


def feat(att: str, val: str) -> Node:
    return Node("feat", {"att": att, "val": val})


def feats(pairs: Iterable[tuple[str, object]]) -> list[Node]:
    """A feature for each value that is not empty."""
    return [feat(att, str(val)) for att, val in pairs if val is not None and val != ""]


def lemma_node(text: str) -> Node:
    return Node("Lemma", {}, [feat("writtenForm", text)])


def components_of(entry: Node) -> list[Node]:
    """The components of a multi-word entry; in the order of their ranks, if they all have one."""
    components = []
    for component_list in entry.children_named("ListOfComponents"):
        components += component_list.children_named("Component")
    if all(component.feat_values().get("rank", "").isdecimal() for component in components):
        components.sort(key=lambda component: float(component.feat_values()["rank"]))
    return components


def written_form(*nodes: Node) -> str:
    """The first written form that these nodes give, themselves or in a FormRepresentation."""
    for node in nodes:
        for holder in (node, *node.children_named("FormRepresentation")):
            for att, val in holder.feat_pairs():
                if att.lower() == "writtenform":  # Files differ on the capital F.
                    return " ".join(val.split())
    return ""


def written_lemma(entry: Node) -> str:
    return written_form(*entry.children_named("Lemma"), entry)
