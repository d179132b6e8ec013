"""The reports, fed with passages."""

import csv
import io
import re
from types import SimpleNamespace

import lxml.html
import pytest

from spejdpy.core.terms import Passage, Term
from spejdpy.formats.registry import OUTPUTS
from spejdpy.formats.reports.table import BATCH, TableReport
from spejdpy.tags.packing import compact_tags

MARKUP = "</script><img src=x onerror=\"document.title='run'\"><!--"


def passage(marked: str, doc: str = "a.txt", number: int = 0, gap: str = "", **columns: str) -> Passage:
    """Terms are written `[text|lemma]` and may nest."""
    text, stack, terms = "", [], []
    for piece in re.split(r"(\[|\|[^]]*\])", marked):
        if piece == "[":
            stack.append(100 + len(text))
        elif piece.startswith("|"):
            start, tags = stack.pop(), ("subst:sg:gen:f", "subst:sg:loc:f")
            terms.append(
                Term(start, 100 + len(text), text[start - 100 :], piece[1:-1], tags, len(stack), columns=columns)
            )
        else:
            text += piece
    return Passage(doc, number, 100, text, gap, sorted(terms, key=lambda term: (term.start, term.depth)))


def render(name: str, passages: list[Passage], *columns: str, listed=()) -> str:
    stream = io.BytesIO()
    report = OUTPUTS[name].report_class(
        stream, SimpleNamespace(has_marks=False, columns=columns, listed_terms=lambda: listed)
    )
    for one in passages:
        report.add(one)
    report.finish()
    return stream.getvalue().decode()


def cells(text: str, delimiter: str = ",") -> list[list[str]]:
    return list(csv.reader(io.StringIO(text.removeprefix("\ufeff"), newline=""), delimiter=delimiter))


NESTED = passage("W [prostej [spółce\nakcyjnej|spółka akcyjna]|PSA].", text="a, b")


def test_csv_has_a_bom_crlf_and_keeps_clashing_columns_apart() -> None:
    output = render("csv", [NESTED], "text")
    assert output.startswith(
        "\ufeffdoc,sentence,start,end,text,lemma,tags,depth,rule,variant,group,corrected,context,glossary text,"
        "candidates\r\n"
    )
    assert cells(output)[2][2:6] == ["110", "125", "spółce\nakcyjnej", "spółka akcyjna"]
    assert cells(output)[2][-3:] == ["W prostej spółce akcyjnej.", "a, b", ""]


def test_context_is_clipped_between_words() -> None:
    row = cells(render("csv", [passage("sześć1 " * 50 + "[VAT|VAT]" + " siedem" * 50)]))[1]
    assert row[-2] == "…" + "sześć1 " * 8 + "VAT" + " siedem" * 8 + "…"


@pytest.mark.parametrize("report", ["csv", "frequency"])
@pytest.mark.parametrize("before", ["", "  ", "\t", "\r", "\xa0", "a;", "a; ", 'a;"', "a\n", "a,b;"])
def test_no_cell_is_a_formula_however_the_line_is_split(report: str, before: str) -> None:
    for sign in "=+-@＝＋－＠":
        bad = f"{before}{sign}SUM(1)"
        output = render(report, [passage(f"[{bad}|{bad}]", bad, 0, "", **{bad: bad})], bad)
        assert f"{sign}SUM(1)" in output
        for delimiter in ";", "," if report == "csv" else "\t":
            all_cells = [cell for row in cells(output, delimiter) for cell in row]
            assert not [cell for cell in all_cells if cell.lstrip().startswith(sign) or cell.startswith(("\t", "\r"))]


def test_table_aligns_indents_and_names_documents() -> None:
    assert render("table", [NESTED, passage("[zło\u0301g|złóg]", "b")], "text").splitlines() == [
        "text                     lemma           tags                position  text",
        "-----------------------  --------------  ------------------  --------  ----",
        "# a.txt",
        "prostej spółce akcyjnej  PSA             subst:sg:gen.loc:f  102-125   a, b",
        "  spółce akcyjnej        spółka akcyjna  subst:sg:gen.loc:f  110-125   a, b",
        "",
        "# b",
        "zło\u0301g                     złóg            subst:sg:gen.loc:f  100-105",
    ]
    assert render("table", []) == "no terms found\n"


def test_table_streams_and_prints_no_control_characters() -> None:
    bad, stream = "a\x1bc\x9b\x07\u202e\ud800", io.BytesIO()
    report = TableReport(stream, SimpleNamespace(has_marks=False, columns=[bad]))
    for _ in range(BATCH):
        report.add(passage(f"[{bad}|{bad}]", bad, 0, "", **{bad: bad}))
    lines = stream.getvalue().decode().split("\n")
    assert len(lines) > BATCH
    assert all(map(str.isprintable, lines))


def test_dotted_tags_invent_nothing() -> None:
    assert compact_tags(("a:sg:gen", "a:pl:nom", "a:sg", "b")) == "a:sg:gen a:pl:nom a:sg b"
    assert compact_tags(("a:sg:gen", "a:pl:gen", "a:sg:nom", "a:pl:nom")) == "a:sg.pl:gen.nom"


def test_frequency_counts_forms_and_documents() -> None:
    passages = [passage("[akcji|akcja] [cła|cło] [cłem|cło]", en="duty"), passage("[cłem|cło]", "b", en="a\ttoll")]
    assert render("frequency", passages, "en").splitlines() == [
        "lemma\tcount\tdocuments\tforms\ten",
        "cło\t3\t2\tcłem (2) | cła (1)\tduty | a toll",
        "akcja\t1\t1\takcji (1)\tduty",
    ]


def test_html_nests_terms_and_joins_wrapped_lines() -> None:
    later = [passage(text, number=1, gap=gap) for gap, text in [("\r\n", "B."), ("\n\n", "C."), ("\n", "D.")]]
    page = lxml.html.fromstring(render("html", [NESTED, *later, passage("E.", "b")]))
    assert page.xpath("//mark/mark/text()") == ["spółce\nakcyjnej"]
    paragraphs = [" ".join(str(p.xpath("string()")).split()) for p in page.findall(".//article/p")]
    assert paragraphs == ["W prostej spółce akcyjnej. B.", "C.", "D.", "E."]
    assert page.xpath("//article/h2/text()") == ["a.txt", "b"]


@pytest.mark.parametrize("report", ["csv", "frequency", "html"])
def test_lone_surrogates_are_spelled_out(report: str) -> None:
    assert "a\\ud800" in render(report, [passage("[a\ud800|b\ud800]", "c\udc80")])
