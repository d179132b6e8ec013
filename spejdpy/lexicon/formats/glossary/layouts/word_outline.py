"""A Word document's body as a tree of its tables and paragraphs alone. Its full XML would not fit the memory."""

from lxml import etree

from spejdpy.core.errors import SpejdError
from spejdpy.core.limits import GLOSSARY_ELEMENTS
from spejdpy.formats.documents.office.word_parts import WordPackage
from spejdpy.formats.documents.office.word_text import WordWalker
from spejdpy.formats.documents.xml_events import attribute

_CONTAINERS = frozenset({"tbl", "tr", "tc", "p"})
_SETTINGS = frozenset({"pStyle", "numPr", "ilvl", "gridBefore", "gridSpan", "vMerge"})


def read_outline(data: bytes, file: str) -> etree._Element:
    """Elements have no namespaces. A paragraph's text is its element's, and properties are attributes."""
    package = WordPackage(data, file)
    walker = _OutlineWalker(package)
    walker.walk(package.archive.blocks(package.main_part))
    return walker.elements[0]


class _OutlineWalker(WordWalker):
    def __init__(self, package: WordPackage) -> None:
        super().__init__(package, package.main_part, lambda _: None)
        self.elements = [etree.Element("body")]
        self._count = 0

    def start(self, name: str, attributes: dict[str, str]) -> None:
        super().start(name, attributes)
        if name in _CONTAINERS:
            self.elements.append(etree.SubElement(self.elements[-1], name))
            self._count += 1
            if self._count > GLOSSARY_ELEMENTS:
                message = f"the glossary has over {GLOSSARY_ELEMENTS:,} paragraphs, rows and cells"
                raise SpejdError(self.problem(message, "save it as CSV"))
        elif name in _SETTINGS and not any(parent.endswith("Change") for parent in self.path):
            self.elements[-1].set(name, attribute(attributes, "val"))

    def end(self, name: str) -> None:
        if name == "p":
            self.elements[-1].text = self.finished_text()
        if name in _CONTAINERS:
            self.elements.pop()
        super().end(name)
