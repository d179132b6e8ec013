"""Glossaries in Markdown, HTML, Word and spreadsheets."""

import io

import openpyxl
import pytest
from odf import opendocument, table, text
from openpyxl.styles import PatternFill

from spejdpy.core.errors import SpejdError
from tests.support.glossaries import docx, paragraph, placed, terms, warnings, word_cell

PENALTY, DEED = BOTH = ["kara umowna", "akt notarialny"]
SENTENCE = "Wynajmujący oddaje najemcy lokal do używania, a najemca płaci czynsz."
HEADING = "a cell merged across the row is taken as a heading; it is left out"


def test_markdown_tables():
    content = f"""---
title: Słownik
---
# Umowy

{SENTENCE}

| **en** | **pl** |
|:--|--:|
| a \\| b | **kara umowna** | nadmiar |

| bin | kosz<br>śmietnik |

---
## Notariat

Termin | Definicja
--- | ---
[akt notarialny](akt.md) | `dokument` &amp; wypis
"""
    assert placed(content) == [
        (10, "**kara umowna**", {"en": "a | b", "column 3": "nadmiar"}),
        (12, "kosz\nśmietnik", {"en": "bin"}),
        (19, DEED, {"Definicja": "dokument & wypis"}),
    ]
    assert warnings(content) == []


@pytest.mark.parametrize(
    "content",
    [
        "| penalty | kara umowna |\n|---|---|\n| deed | akt notarialny |",
        "| Obce | Nasze |\n|---|\n| penalty | kara umowna |\n| deed | akt notarialny |",
        "| | |\n|-|-|\n| penalty | _kara umowna_ |\n| deed | _akt notarialny_ |",
        "<!-- x -->\n# A\n- **kara umowna** – suma\n- **akt notarialny** – dokument, który\n  sporządza notariusz",
        "**kara umowna**: suma\n**akt notarialny:** dokument",
        "- **penalty** – kara umowna\n- **deed** – akt notarialny",
        f"# A\n\n{SENTENCE}\n\n1. **kara umowna**\n   - {SENTENCE}\n   - Przykład: grzywna\n   - akt notarialny",
        f"**kara umowna**\n{SENTENCE}\n\n**akt notarialny**\n\n{SENTENCE}",
        "**kara umowna** to suma należna za zwłokę.\n\n**akt notarialny** jest dokumentem, który pisze rejent.",
        "# Słownik\n\nkara umowna\nakt notarialny\n---\n",
        "# Słownik\n\nLista pojęć:\n\n- **kara umowna**\n- akt notarialny\n\n**Uwaga:** lista jest niepełna.",
        "---\ntitle: Słownik\n---\n- kara umowna\n- akt notarialny\n",
        "---\ntitle: Słownik\n---\nkara umowna\n: suma\n\nakt notarialny\n: dokument\n",
        "- [Umowy](#umowy)\n\n***\n\n| pl |\n|--|\n| kara umowna |\n\n- akt notarialny",
    ],
)
@pytest.mark.parametrize("name", ["g.md", "g"])
def test_markdown(content, name):
    assert [term.strip("*_") for term in terms(content, name)] == BOTH


def test_headings_are_terms_in_a_glossary_that_has_no_others():
    assert terms("# Słownik pojęć\n" + "".join(f"## {term}\n{SENTENCE}\n" for term in BOTH), "g.md") == BOTH


def test_what_a_document_leaves_out_is_reported():
    content = "| pl | en |\n|-|-|\n| umowa | contract |\n\nweksel\n\n| year | total |\n|-|-|\n| 1 | 2 |\n"
    assert [line for line, _ in warnings(content)] == [7, 5]


@pytest.mark.parametrize(
    "body",
    [
        "<ul><li>Start</ul><table><tr><td>kara\numowna<td>penalty<tr><td><b>akt</b>&nbsp;notarialny<td>deed</table>",
        "<table><tr><th>Obce<th>Nasze<tr><td>penalty<td>kara umowna<tr><td>deed<td>akt notarialny</table>",
        "<table><tr><td><table><tr><td>kara umowna<tr><td>akt notarialny</table></table>",
        "<table><tr><td>kara umowna</table></body></html><html><table><tr><td>akt notarialny</table>",
        "<dl><dt>kara umowna<dd>suma<dt>akt notarialny<dd>dokument</dl>",
        "<nav><ul><li>Start</ul></nav><h1>Słownik</h1><ul><li>kara umowna<ul><li>akt notarialny</ul></ul>",
        "<p><b>kara umowna</b> – suma<br><b>akt notarialny</b> – dokument</p><script>a = 1</script>",
    ],
)
def test_html(body):
    assert terms(f"<!DOCTYPE html><html><head><title>Słownik</title></head><body>{body}</body></html>") == BOTH


def test_html_spans_and_charset():
    content = """<html><meta http-equiv="Content-Type" content="text/html; charset=iso-8859-2"><table>
    <tr><th colspan=3>Termin
    <tr><th rowspan=2>dział<th colspan=2>nazwa
    <tr><th>en<th>pl
    <tr><td rowspan=2>dom<td>bin<td>kosz<br>śmietnik
    <tr><td>wall<td>ściana
    <tr><td colspan=3>Inne
    </table>""".encode("iso8859-2")
    assert placed(content, "g.xls") == [
        (5, "kosz\nśmietnik", {"dział": "dom", "en": "bin"}),
        (6, "ściana", {"dział": "dom", "en": "wall"}),
    ]
    assert warnings(content) == [(7, HEADING)]


def test_word_table():
    rows = [
        word_cell("Terminy", properties='<gridSpan val="2"/>'),
        word_cell("en") + word_cell("pl"),
        word_cell("bin", properties='<vMerge val="restart"/>') + word_cell("kosz", "śmietnik"),
        word_cell("", properties="<vMerge/>") + f"<sdt>{word_cell('kubeł')}</sdt>",
    ]
    content = docx(paragraph("Słownik") + f"<tbl>{''.join(f'<tr>{row}</tr>' for row in rows)}</tbl>")
    assert placed(content) == [(4, "kosz\nśmietnik", {"en": "bin"}), (5, "kubeł", {"en": "bin"})]
    assert warnings(content) == []


@pytest.mark.parametrize("gloss", ["", f" – {SENTENCE}", "\tdokument"])
def test_word_paragraphs(gloss):
    assert terms(docx(paragraph("Słownik", "Nagwek1") + "".join(paragraph(term + gloss) for term in BOTH))) == BOTH


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ("# Umowa\n\n" + f"{SENTENCE}\n\n" * 4 + "- lokal\n- garaż\n", "g.md"),
        ("<html>" + f"<p>{SENTENCE}" * 4 + "<table><tr><td>czynsz<td>100</table>", "g"),
        (docx(paragraph("Umowa") + paragraph(SENTENCE) * 3), "g"),
    ],
    ids=["md", "html", "docx"],
)
def test_a_whole_document_is_refused(content, name):
    with pytest.raises(SpejdError, match="running text, not a glossary"):
        terms(content, name)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('<table><tr><td colspan="999999999">umowa</table>', "spans over"),
        ("<html>" + "<div>" * 1000 + "umowa", "malformed HTML"),
        ("**a**\n\n" + "- " * 60 + "umowa", "nested over"),
        (docx("<p>"), "malformed XML"),
        (docx(paragraph("umowa"))[:-30], "file is damaged"),
    ],
    ids=range(5),
)
def test_bad_documents(content, message):
    with pytest.raises(SpejdError, match=message):
        terms(content)


def test_xlsx_merged_hidden_and_styled_cells():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    sheet = book.active
    for row in (["Terminy"], ["pl", "en"], ["kosz", "bin"], ["śmietnik"], ["Inne"], ["umowa"]):
        sheet.append(row)
    for cells in ("A1:B1", "B3:B4", "A5:B5"):
        sheet.merge_cells(cells)
    sheet["XFD1048576"].fill = PatternFill("solid", "FFFF00")
    hidden = book.create_sheet("stare")
    hidden.append(["weksel"])
    hidden.sheet_state = "hidden"
    book.save(stream)
    assert placed(stream.getvalue()) == [(3, "kosz", {"en": "bin"}), (4, "śmietnik", {"en": "bin"}), (6, "umowa", {})]
    assert warnings(stream.getvalue()) == [
        (5, f'sheet "Sheet": {HEADING}'),
        (0, 'sheet "stare" is hidden; it is left out'),
    ]


def test_ods_merged_cells():
    document, sheet, stream = opendocument.OpenDocumentSpreadsheet(), table.Table(name="a"), io.BytesIO()
    for values in (["kosz", "bin"], ["śmietnik"]):
        sheet.addElement(row := table.TableRow())
        for value in values:
            row.addElement(cell := table.TableCell(valuetype="string", numberrowsspanned=1 + (value == "bin")))
            cell.addElement(text.P(text=value))
    document.spreadsheet.addElement(sheet)
    document.write(stream)
    assert placed(stream.getvalue()) == [(1, "kosz", {"column 2": "bin"}), (2, "śmietnik", {"column 2": "bin"})]


def test_odt_is_refused_by_name():
    opendocument.OpenDocumentText().write(stream := io.BytesIO())
    with pytest.raises(SpejdError, match=r"this is an OpenDocument text \(ODT\)"):
        terms(stream.getvalue())


def test_excel_2003_xml():
    content = """<?xml version="1.0"?><Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
    <Worksheet><Table><Row><Cell ss:MergeDown="1"><Data>bin</Data></Cell><Cell><Data>kosz</Data></Cell></Row>
    <Row><Cell ss:Index="2"><Data>śmietnik</Data></Cell></Row></Table></Worksheet></Workbook>"""
    assert placed(content) == [(2, "kosz", {"column 1": "bin"}), (3, "śmietnik", {"column 1": "bin"})]
