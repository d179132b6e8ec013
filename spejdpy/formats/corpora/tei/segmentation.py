"""NKJP's layer of segmentation, whose tokens have neither spellings nor readings, to morphosyntax."""

import re
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import quote, unquote

from lxml import etree

from spejdpy.core.limits import DOCUMENT_BYTES
from spejdpy.core.memo import Memo
from spejdpy.files.streams import display_name, joined_blocks, read_blocks
from spejdpy.files.xml import line_of, local_name, parse_xml
from spejdpy.formats.base import WriteOptions
from spejdpy.formats.corpora.analysis import TokenAnalyser
from spejdpy.formats.corpora.faults import fault
from spejdpy.formats.corpora.tei.new_structures import token_structure
from spejdpy.formats.corpora.tei.structures import NKJP, is_rejected
from spejdpy.formats.corpora.xml_tree import XML_ID, Element, append, remove

_RANGE = re.compile(r"(?P<file>[^#]*)#string-range\((?P<id>[^,]+), *(?P<start>\d{1,9}), *(?P<length>\d{1,9})\)")


def is_segmentation(sentence: Element) -> bool:
    first = sentence.find(".//{*}seg")
    return first is not None and "string-range" in first.get("corresp", "") and sentence.find(".//{*}fs") is None


class SegmentationFile:
    """Gives the sentences of the file at `path` their morphosyntax."""

    def __init__(self, path: str, analyser: TokenAnalyser) -> None:
        self._path = Path(path)
        self._analyser = analyser
        self._texts: Memo[str, dict[str, str]] = Memo(self._read_texts)

    def analyse(self, sentence: Element) -> None:
        """Put a feature structure into each segment, and leave out the divisions that were not chosen."""
        segments = [(segment, self._orth(segment)) for segment in _chosen_segments(sentence)]
        for choice in sentence.findall("{*}choice"):
            for segment in list(_chosen_segments(choice)):
                choice.addprevious(segment)
            remove(choice)
        for segment, orth in segments:
            segment_id = segment.get(XML_ID, "")
            is_joined = segment.attrib.pop(f"{{{NKJP}}}nps", "") == "true"
            form = self._analyser.forms[orth]
            append(segment, token_structure(form, segment_id, WriteOptions(), is_joined=is_joined, changed=False))
            segment.set("corresp", f"{quote(self._path.name.removesuffix('.gz'), errors='replace')}#{segment_id}")

    def _orth(self, segment: Element) -> str:
        """The text that it points to, or else the comment before it, where the NKJP repeats that text."""
        if pointer := _RANGE.fullmatch(segment.get("corresp", "")):
            start, length = int(pointer["start"]), int(pointer["length"])
            text = self._texts[Path(unquote(pointer["file"])).name].get(pointer["id"], "")
            if length and start + length <= len(text):
                return text[start : start + length]
        previous = segment.getprevious()
        if isinstance(previous, etree._Comment) and (orth := (previous.text or "").strip()):
            return orth
        hint = "put text.xml beside this file"
        raise fault("this segment points to no text, and no comment before it spells it", line_of(segment), hint)

    def _read_texts(self, name: str) -> dict[str, str]:
        """The text of each element with an id, in a file beside this one."""
        for path in (self._path.parent / name, self._path.parent / f"{name}.gz"):
            if path.is_file():
                shown = display_name(str(path))
                root = parse_xml(joined_blocks(read_blocks(str(path)), DOCUMENT_BYTES, shown, "a text"), shown)
                with_ids = (element for element in root.iter("{*}*") if element.get(XML_ID))
                return {element.get(XML_ID, ""): str(element.xpath("string()")) for element in with_ids}
        return {}


def _chosen_segments(parent: Element) -> Iterator[Element]:
    """Of the alternatives in a <choice>, the first that is not rejected counts."""
    children = [child for child in parent.iterchildren("{*}*") if not _is_all_rejected(child)]
    for child in children[:1] if local_name(parent.tag) == "choice" else children:
        yield from [child] if local_name(child.tag) == "seg" else _chosen_segments(child)


def _is_all_rejected(element: Element) -> bool:
    return is_rejected(element) or all(map(is_rejected, element.iter("{*}seg")))
