"""The blocks of a Word document's body: its tables and paragraphs."""

from spejdpy.core.errors import SpejdError
from spejdpy.core.limits import GLOSSARY_ELEMENTS
from spejdpy.formats.documents.blocks import Block, span_of
from spejdpy.formats.documents.office.word_parts import WordPackage
from spejdpy.formats.documents.office.word_text import OpenParagraph, WordWalker
from spejdpy.formats.documents.xml_events import attribute
from spejdpy.formats.extract import Extract

_TAGS = {"tbl": "table", "tr": "tr", "tc": "td", "p": "p", "altChunk": "embed"}
_ATTRIBUTES = {
    "pStyle": "style",
    "numPr": "numbered",
    "ilvl": "level",
    "gridBefore": "gap",
    "gridSpan": "colspan",
    "vMerge": "merge",
}


def word_blocks(data: bytes, file: str) -> Block:
    """The body of a document. A paragraph may have a `style`, be `numbered`, and have a `level` in its list from 0.

    Offsets count the text of one paragraph. The paragraphs of a text box are inside the one that it is anchored in.
    A file that the document holds whole is an empty `embed`.
    """
    package = WordPackage(data, file)
    walker = _BlockWalker(package)
    walker.walk(package.archive.blocks(package.main_part))
    return walker.blocks[0]


class _BlockWalker(WordWalker):
    def __init__(self, package: WordPackage) -> None:
        super().__init__(package, package.main_part, lambda _: None)
        self.blocks = [Block("body")]
        self._last_paragraph = self.blocks[0]
        self._count = 0

    def start(self, name: str, attributes: dict[str, str]) -> None:
        super().start(name, attributes)
        if name in _TAGS:
            self.blocks[-1].content.append(block := Block(_TAGS[name]))
            self.blocks.append(block)
            self._count += 1
            if self._count > GLOSSARY_ELEMENTS:
                message = f"the glossary has over {GLOSSARY_ELEMENTS:,} paragraphs, rows and cells"
                raise SpejdError(self.problem(message, "save it as CSV"))
        elif name.endswith("Change"):  # The properties as they were before a tracked change.
            self.skip()
        elif name in _ATTRIBUTES:
            self.blocks[-1].attributes[_ATTRIBUTES[name]] = attribute(attributes, "val")

    def end(self, name: str) -> None:
        if name == "p":
            self._last_paragraph = self.blocks[-1]
        super().end(name)
        if name == "tbl":
            _merge_cells(self.blocks[-1])
        if name in _TAGS:
            self.blocks.pop()

    def finish(self, closed: OpenParagraph) -> None:
        if closed.paragraph.size:
            closed.paragraph.add_to(extract := Extract(), 0)
            self._last_paragraph.content.insert(0, extract)


def _merge_cells(table: Block) -> None:
    """Give each cell its column. Word writes an empty cell under a merged one; here the merged one grows instead."""
    tops: dict[int, Block] = {}
    for row in table.parts("tr"):
        gap = row.attributes.get("gap")
        column = span_of(gap) if gap and gap != "0" else 0
        cells, row.content = row.parts("td", "th"), []
        above, tops = tops, {}
        for cell in cells:
            if column in above and cell.attributes.get("merge") in ("", "continue") and not cell.text().strip():
                top = tops[column] = above[column]
                top.attributes["rowspan"] = str(span_of(top.attributes.get("rowspan")) + 1)
            else:
                tops[column] = cell
                cell.attributes["column"] = str(column)
                row.content.append(cell)
            column += span_of(cell.attributes.get("colspan"))
