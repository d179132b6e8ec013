"""The structure of a document in any format: a tree of blocks, whose text keeps its offsets."""

from dataclasses import dataclass, field

from spejdpy.core.limits import TABLE_CELLS
from spejdpy.formats.extract import Extract

HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")


@dataclass(slots=True, eq=False)
class Block:
    """A heading, paragraph, list, table or a part of one. Whatever the format, its `tag` is the name that HTML uses.

    Attributes:
        line: Where it starts; 0 in a format that has no lines.
        attributes: A cell may have `rowspan`, `colspan` and, after a gap, its `column` from 0.
    """

    tag: str
    line: int = 0
    attributes: dict[str, str] = field(default_factory=dict)
    content: "list[Block | Extract]" = field(default_factory=list)

    def find(self, *tags: str) -> "list[Block]":
        """The blocks with these tags at any depth, in order."""
        found = []
        for child in self.content:
            if isinstance(child, Block):
                if child.tag in tags:
                    found.append(child)
                found += child.find(*tags)
        return found

    def parts(self, *tags: str) -> "list[Block]":
        """The outermost blocks with these tags, but for those of an inner table: a table's rows, or a row's cells."""
        found = []
        for child in self.content:
            if isinstance(child, Block) and child.tag != "table":
                found += [child] if child.tag in tags else child.parts(*tags)
        return found

    def text(self) -> str:
        """All the text in the block without its note marks. Each inner block has lines of its own."""
        text = ""
        for child in self.content:
            text += f"\n{child.text()}\n" if isinstance(child, Block) else child.without_note_marks()
        return text


def span_of(attribute: str | None) -> int:
    """The number of rows or columns in an attribute; 1 if it is missing or no number."""
    written = (attribute or "").strip()
    return max(1, int(written[: len(str(TABLE_CELLS))])) if written.isdecimal() else 1
