"""The two parsers of LMF: they agree on well-formed files, and the right one is chosen."""

import tempfile
import tracemalloc

import pytest

from spejdpy import SpejdError
from spejdpy.lexicon.formats.lmf.parsing import read_resource
from spejdpy.lexicon.formats.lmf.tolerant import parse_tolerantly
from spejdpy.lexicon.formats.lmf.well_formed import is_well_formed, parse_well_formed

ENTRY = '<LexicalEntry id="e{}">\n<feat att="a" val="b"/></LexicalEntry>\n'


def document(content):
    return f"<LexicalResource>\n<Lexicon>\n{content}</Lexicon>\n</LexicalResource>\n"


def entries(count):
    return "".join(map(ENTRY.format, range(count)))


def blocks_of(text, size):
    data = text.encode()
    return (data[start : start + size] for start in range(0, len(data), size))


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
        document('<x:a b="1" xmlns:x="u" x:c="2" xml:lang="pl"><d xmlns="v" e="3"><x:f/><g xmlns=""/></d></x:a>'),
        '<?xml version="1.0"?>\n<!-- a --><Lexicon><Lexicon/><a><Lexicon><b/></Lexicon></a>text</Lexicon><!-- b -->',
    ],
    ids=["plain", "CRLF", "tags over lines", "mixed content", "namespaces", "around the root"],
)
def test_both_parsers_give_the_same_nodes(text, size):
    assert is_well_formed(blocks_of(text, size))
    expected = outline(parse_tolerantly([text], "in", pytest.fail))
    assert outline(parse_well_formed(blocks_of(text, size), "in")) == expected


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
    blocks = list(blocks_of(document(entries(10_000)), 1 << 20))
    tracemalloc.start()
    try:
        count = sum(1 for root in parse_well_formed(blocks, "in") for _ in root.walk())
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert count == 20_002
    assert peak < 1 << 20


def test_an_unusable_temporary_folder_is_reported(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "missing"))
    with pytest.raises(SpejdError, match="in: cannot keep a copy in the temporary folder"):
        read_resource(blocks_of(document(" " * (5 << 20)), 1 << 20), "in", pytest.fail)
