"""Word and OpenDocument."""

import pytest

from tests.support.documents import archive, docx, odt, paragraph, run

RAISED = '<w:vertAlign w:val="superscript"/>'
STYLES = (
    '<w:style w:styleId="H"><w:rPr><w:vanish/></w:rPr></w:style><w:style w:styleId="I"><w:basedOn w:val="H"/></w:style>'
    '<w:style w:styleId="P"><w:name w:val="Plain Text"/></w:style>'
)
LINE = '<w:pStyle w:val="P"/>'
BOX = f"<w:txbxContent>{paragraph('plik')}</w:txbxContent>"


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (paragraph("karę", run("1", RAISED), " umowną", run("2", RAISED)), ["karę1 umowną"]),
        (paragraph("karę", run("1", '<w:position w:val="8"/>'), " umowną"), ["karę1 umowną"]),
        (paragraph("karę", "<w:r><w:ptab/></w:r>", "umowną"), ["karę\tumowną"]),
        (paragraph("karę", '<w:r><w:sym w:char="F0B7"/></w:r>', "umowną"), ["karę umowną"]),
        (paragraph("karę ") + paragraph("umowną"), []),
        (paragraph("karę ", properties="<w:rPr><w:del/></w:rPr>") + paragraph("umowną"), ["karę umowną"]),
        (paragraph("plik", properties="<w:rPr><w:del/></w:rPr>"), ["plik"]),
        (paragraph("karę ", f"<w:del>{run('plik ')}</w:del><w:ins>{run('umowną')}</w:ins>"), ["karę umowną"]),
        (paragraph("karę ", run("plik ", "<w:vanish/>"), run("umowną", '<w:vanish w:val="0"/>')), ["karę umowną"]),
        (paragraph("karę ", run("plik ", '<w:rStyle w:val="I"/>'), "umowną"), ["karę umowną"]),
        (paragraph(run("plik", "<w:rPrChange><w:rPr><w:vanish/></w:rPr></w:rPrChange>")), ["plik"]),
        (paragraph("karę", properties=LINE) + paragraph("umowną", properties=LINE), ["karę\n\numowną"]),
        (paragraph("karę ", f"<w:r>{BOX}<mc:Fallback>{BOX}</mc:Fallback></w:r>", "umowną"), ["karę umowną", "plik"]),
    ],
)
def test_word(texts, body, expected):
    assert texts("a.docx", docx(body, styles=STYLES)) == expected


def test_further_parts_follow_the_body_and_its_notes(hits):
    file = docx(
        '<w:altChunk r:id="a.html"/><w:altChunk r:id="b.docx"/>' + paragraph("") + paragraph("a") + paragraph("plik"),
        main="document2.xml",
        header=paragraph("pliku"),
        footer=paragraph("plikiem"),
        footnotes=f'<w:footnote w:type="separator"/><w:footnote>{paragraph("pliki")}</w:footnote>',
        chunks={"a.html": "<p>karę <b>umowną</b></p>", "b.docx": docx(paragraph("plikom"))},
    )
    assert [(hit["text"], hit["start"], hit["unit"]) for hit in hits("a", file)] == [
        ("plik", 3, "paragraph 2"),
        ("pliki", 9, "footnote 1"),
        ("pliku", 16, "header"),
        ("plikiem", 23, "footer"),
        ("karę umowną", 32, "embedded text"),
        ("plikom", 45, "embedded text"),
    ]


def test_a_chunk_that_cannot_be_read_is_reported(attempt):
    outcome, found = attempt("a", docx('<w:altChunk r:id="a.rtf"/>' + paragraph("plik"), chunks={"a.rtf": "{\\rtf1}"}))
    assert (outcome.status, len(found)) == (1, 1)
    assert "a(word/a.rtf): this embedded text is an RTF document" in outcome.stderr


def test_odt(hits):
    styles = (
        '<style:style style:name="U"><style:text-properties style:text-position="super 58%"/></style:style>'
        '<style:style style:name="H"><style:text-properties text:display="none"/></style:style>'
        "<style:master-page><style:footer><text:p>plikiem</text:p></style:footer></style:master-page>"
    )
    body = """<text:tracked-changes><text:p>plik</text:p></text:tracked-changes><text:h>karę</text:h><text:p>umowną
      karę<text:note><text:note-citation>1</text:note-citation><text:note-body><text:p>pliki</text:p></text:note-body>
      </text:note><office:annotation><text:p>plik</text:p></office:annotation><text:s text:c="999999999999"/><text:span
      text:style-name="H">plik</text:span>umow<text:soft-page-break/>ną<text:span text:style-name="U">2</text:span>
    </text:p>"""
    assert [(hit["lemma"], hit["unit"]) for hit in hits("a", odt(body, styles))] == [
        ("kara umowna", "paragraph 2"),
        ("plik", "footnote 1"),
        ("plik", "footer"),
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (archive({"xl/workbook.xml": ""}), "this is an Excel workbook"),
        (archive({"ppt/presentation.xml": ""}), "this is a PowerPoint presentation"),
        (archive({"mimetype": "application/epub+zip"}), "this is an EPUB book"),
        (archive({"a.txt": "plik"}), "this is a ZIP archive"),
        (docx(paragraph("plik"))[:-30], "damaged"),
        (odt("", **{"META-INF/manifest.xml": "<encryption-data/>"}), "locked with a password"),
        (b"{\\rtf1 plik}", "this is an RTF document"),
        (b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), "this is a Word 97–2003 document"),
        ('<?xml version="1.0"?><martif/>', "this is a TBX glossary"),
        ("<svg><text>plik</text></svg>", "this is an SVG image"),
        ('<?xml version="1.0"?><book>plik</book>', "this is an XML file (its root is <book>)"),
    ],
    ids=range(11),
)
def test_other_files_are_refused_by_name(attempt, content, message):
    outcome, found = attempt("a", content)
    assert (outcome.status, found) == (1, [])
    assert message in outcome.stderr
    assert "XCES" not in outcome.stderr
