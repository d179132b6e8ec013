"""Reading plain glossaries: formats, headers and the choice of column."""

import io
import zipfile
from datetime import date

import openpyxl
import pytest
from odf import opendocument, table, text

from spejdpy.core.errors import SpejdError
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.formats.registry import read_lexicon
from spejdpy.polish.loading import load_polish

TERMS = ["spółka akcyjna", "środek trwały", "księga wieczysta"]
ENGLISH = ["joint-stock company", "fixed asset", "land register"]


def read(content, **options):
    return read_lexicon(
        LexiconFile(content if isinstance(content, bytes) else content.encode(), "g", load_polish().words(), **options)
    )


def rows(content, **options):
    return {entry.lemma: (entry.line, dict(entry.columns)) for entry in read(content, **options).entries}


def lines(head, row):
    return head + "".join(row.format(pl=pl, en=ENGLISH[index], n=index + 1) + "\n" for index, pl in enumerate(TERMS))


def xlsx(**sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for name, grid in sheets.items():
        sheet = book.create_sheet(name)
        for row in grid:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1250", "iso8859-2"])
@pytest.mark.parametrize("row", ["{pl}", "{en};{pl}\r"])
def test_encodings(encoding, row):
    assert list(rows(lines("", row).encode(encoding))) == TERMS


@pytest.mark.parametrize(
    ("head", "row"),
    [
        ("Termin\n# uwaga\n", " {pl}\xa0;;"),
        ("Słownik\n\ntermin\n", '"{pl}"'),
        ("", "{pl},{en}"),
        ("", "{en}, {pl}"),
        ("", "{n}|{en}|{pl}"),
        ("", "PL-00{n};{pl};prawo"),
        ("sep=;\n", "{en};{pl}"),
        ("Słownik pojęć, wersja 2;;\n;;\n EN ;POLSKI;\n", "{en};{pl};\n;;"),
        ("term,tłumaczenie\n", "{en},{pl}"),
        ("#;hasło;definicja\n", "{n};{pl};to {pl}"),
        ("", "Tak w ustawie nazywa się to, czym jest {pl} w prawie.\t{pl}"),
        ("base form\tscore\tfrequency\tforms\texample\n", "{pl}\t0.5\t{n}\t{pl}\tto {pl}"),
    ],
)
def test_layouts(head, row):
    assert list(rows(lines(head, row))) == TERMS


def test_commas_and_quotes_inside_terms():
    terms = ["wolność, równość i braterstwo", "traktat o stabilności, koordynacji i zarządzaniu", '"Nowa" huta']
    assert list(rows("\n".join(terms))) == terms


def test_header_word_is_a_term_further_down():
    assert list(rows("umowa\ntermin\n")) == ["umowa", "termin"]
    assert list(rows("contract;umowa\ndeadline;termin\n")) == ["umowa", "termin"]


def test_columns_lines_and_reports():
    content = 'pl,en,en,\numowa,"a ""b""\nc",\'=d,e\n,lost\nad hoc,,f\n'
    assert rows(content) == {
        "umowa": (2, {"en": 'a "b" c', "en (2)": "=d", "column 4": "e"}),
        "ad hoc": (5, {"en (2)": "f"}),
    }
    assert [(problem.line, problem.excerpt) for problem in read(content).skipped] == [(4, "lost")]
    assert "matched literally" in read("umowa\nna zawsze\n").warnings[0].message


@pytest.mark.parametrize("column", ["NOWE", "2", "b"])
def test_named_column(column):
    assert list(rows("id;nowe;pl\n1;umowa;kontrakt\n", column=column)) == ["umowa"]


@pytest.mark.parametrize(
    ("content", "column", "message"),
    [
        ("umowa;kontrakt\nfirma;spółka\n", None, "column 1 .* or 2"),
        ("en;pl\ncontract;\n", None, '2 "pl" is empty'),
        ("1;fixed asset\n2;joint venture agreement\n", None, "no column holds"),
        ("en;pl\ncontract;umowa\n", "de", 'no column "de"'),
    ],
)
def test_doubt_is_an_error(content, column, message):
    with pytest.raises(SpejdError, match=f"(?s)g:1: .*{message}.*--column"):
        read(content, column=column)


def test_xlsx():
    data = xlsx(
        a=[["Słownik"], [], ["id", "pl", "od"], [7.0, "umowa", date(2024, 3, 1)]],
        b=[["weekly totals", 5]],
        c=[[None, "spółka"]],
    )
    assert rows(data) == {"umowa": (4, {"id": "7", "od": "2024-03-01"}), "spółka": (1, {})}
    assert 'sheet "b"' in read(data).warnings[0].message


def test_ods():
    document, sheet, stream = opendocument.OpenDocumentSpreadsheet(), table.Table(name="a"), io.BytesIO()
    for values in (["en", "pl"], ["contract", "umowa"]):
        sheet.addElement(row := table.TableRow())
        for value in values:
            row.addElement(cell := table.TableCell(valuetype="string"))
            cell.addElement(text.P(text=value))
    document.spreadsheet.addElement(sheet)
    document.write(stream)
    assert rows(stream.getvalue()) == {"umowa": (2, {"en": "contract"})}


@pytest.mark.parametrize(
    ("piece", "times", "message"),
    [
        (b" " * 2**20, 101, "unpacks to over"),
        (b'<c r="XFD1048576"><v>1</v></c>', 1, "spans over"),
        (b"a", 1, "not a readable"),
    ],
    ids=["bomb", "far cell", "other zip"],
)
def test_bad_workbooks(piece, times, message):
    with zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", piece * times)
    with pytest.raises(SpejdError, match=message):
        read(stream.getvalue())


@pytest.mark.parametrize("names", ["martif termEntry langSet tig", "tbx conceptEntry langSec termSec"])
def test_tbx(names):
    content = """<{0} xmlns="urn:x"><{1} id="c1"><descrip type="definition">zgoda stron</descrip>
    <{2} xml:lang="en"><{3}><term>contract</term></{3}></{2}><{2} xml:lang="pl-PL">
    <{3}><term>umowa</term></{3}>
    <{3}><term>kontrakt</term><note>rzadziej</note></{3}></{2}></{1}>
    <{1}><{2} xml:lang="en"><{3}><term>lease</term></{3}></{2}></{1}></{0}>""".format(*names.split())
    shared = {"id": "c1", "definition": "zgoda stron", "en": "contract"}
    assert rows(content) == {"umowa": (3, shared), "kontrakt": (4, {**shared, "note": "rzadziej"})}
    assert [problem.line for problem in read(content).skipped] == [5]
    with pytest.raises(SpejdError, match="languages found: de, en"):
        read(content.replace("pl-PL", "de"))


def test_dictionary_saved_by_a_spreadsheet():
    content = '"umowa(subst:$n:$c:f)"\t"umowa(subst:$n:$c:f)"\t\t"a ""b"""\n'
    assert rows(content) == {"umowa": (1, {"column 4": 'a "b"'})}
