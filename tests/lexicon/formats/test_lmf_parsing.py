"""The parser of LMF."""

import io
import tracemalloc

import pytest
from lxml import etree

from spejdpy import SpejdError
from spejdpy.lexicon.formats.lmf.parsing import read_resource
from spejdpy.lexicon.formats.lmf.printing import write_resource
from spejdpy.lexicon.formats.lmf.tolerant import parse_tolerantly

ENTRY = '<LexicalEntry id="e{}">\n<feat att="a" val="b"/></LexicalEntry>\n'


def document(content):
    return f"<LexicalResource>\n<Lexicon>\n{content}</Lexicon>\n</LexicalResource>\n"


def entries(count):
    return "".join(map(ENTRY.format, range(count)))


def blocks_of(text, size):
    data = text.encode()
    return (data[start : start + size] for start in range(0, len(data), size))


def elements(data):
    """Each element as lxml reads it, without the white space around its text."""
    found = etree.fromstring(data).iter(etree.Element)
    return [(element.tag, element.items(), (element.text or "").strip(" \n")) for element in found]


def outline(nodes):
    return [(node.tag, list(node.attributes.items()), node.line, outline(node.children)) for node in nodes]


@pytest.mark.parametrize("size", [1, 1 << 20])
@pytest.mark.parametrize(
    "text",
    [
        document(entries(2)),
        document(entries(2)).replace("\n", "\r\n"),
        document('<feat\n  att="a"\n  val="one\ntwo > &amp;&#10;ż"/><a\n/>\n<b></b>'),
        document("<a>\n <b/>\n one <b> </b>\n &lt;<!-- <c>\n -->\n<?p q?><?r?><!----></a><d><![CDATA[<e>\n]]></d><f/>"),
        document('<a>\xa0</a><b>one\rtwo <feat att="c" val="d\re"/></b>'),
        document('<x:a b="1" xmlns:x="u" x:c="2" xml:lang="pl"><d xmlns="v" e="3"><x:f/><g xmlns=""/></d></x:a>'),
        '<?xml version="1.0"?>\n<!-- a --><Lexicon><Lexicon/><a><Lexicon><b/></Lexicon></a>text</Lexicon><!-- b -->',
    ],
    ids=["plain", "CRLF", "tags over lines", "mixed content", "odd spaces", "namespaces", "around the root"],
)
def test_well_formed_xml_is_read_as_lxml_reads_it(text, size):
    pieces = (text[start : start + size] for start in range(0, len(text), size))
    root = next(node for node in parse_tolerantly(pieces, "in", pytest.fail) if node.is_element)
    write_resource(written := io.BytesIO(), root)
    assert elements(written.getvalue()) == elements(text.encode())


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_an_element_has_the_line_on_which_it_starts(line_end):
    text = document('<feat\n att="a" val="b"/>\n<feat att="c" val="d"/><a/>\n<b/>').replace("\n", line_end)
    assert [node.line for node in next(parse_tolerantly(text, "in", pytest.fail)).walk()] == [1, 2, 3, 5, 5, 6]


def test_lines_are_exact_past_65535():
    root = read_resource(blocks_of(document("\n" * 70_000 + "<a/><b\n/>\n\n<c/>"), 1 << 20), "in", pytest.fail)
    assert [node.line for node in root.walk()] == [1, 2, 70_003, 70_003, 70_006]


def test_a_late_slip_in_a_stream_loses_and_doubles_nothing():
    slips = []
    root = read_resource(blocks_of(document(entries(500) + '<a b="R & D"/>'), 1000), "in", slips.append)
    ids = [node.attributes["id"] for node in root.walk() if node.tag == "LexicalEntry"]
    assert ids == [f"e{number}" for number in range(500)]
    assert list(map(str, slips)) == ["in:1003: & is not written as &amp;"]


def test_an_undeclared_prefix_is_kept():
    root = read_resource(blocks_of(document('<x:a y:b="1"/>'), 1000), "in", pytest.fail)
    assert outline(root.children) == [("Lexicon", [], 2, [("x:a", [("y:b", "1")], 3, [])])]


@pytest.mark.parametrize("doctype", ['SYSTEM\n"lmf.dtd"', '[\n<!ENTITY name "text">]'])
def test_a_doctype_is_never_read(doctype):
    text = f"<!DOCTYPE LexicalResource {doctype}>\n" + document('<feat att="a" val="&name;"/>')
    with pytest.raises(SpejdError, match="in:5: malformed XML: unknown entity &name;"):
        outline([read_resource(blocks_of(text, 1000), "in", pytest.fail)])


@pytest.mark.parametrize("depth", [150, 5000])
def test_depth_is_limited_in_a_well_formed_file(depth):
    with pytest.raises(SpejdError, match="in:3: malformed XML: elements are nested over 100 deep"):
        outline([read_resource(blocks_of(document("<a>" * depth + "</a>" * depth), 1000), "in", pytest.fail)])


def test_nodes_are_not_held():
    blocks = list(blocks_of(document(entries(10_000)), 1 << 16))
    tracemalloc.start()
    try:
        count = sum(1 for _ in read_resource(iter(blocks), "in", pytest.fail).walk())
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert count == 20_002
    assert peak < 1 << 20
