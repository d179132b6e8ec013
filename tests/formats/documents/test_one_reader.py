"""A file says the same whether it is read as a document, as translations or as a glossary."""

import json

import openpyxl
import pytest

from spejdpy.files.lines import LineIndex
from spejdpy.formats.documents.html_blocks import html_blocks
from spejdpy.formats.documents.markdown_blocks import markdown_blocks
from tests.support.documents import docx, paragraph, run
from tests.support.glossaries import placed, terms, warnings
from tests.support.helpers import write

PENALTY, DEED = "kara umowna", "akt notarialny"
RAISED = '<w:vertAlign w:val="superscript"/>'
TABLE = "<w:tbl><w:tr><w:tc>{}</w:tc></w:tr></w:tbl>"
FILE_ENTRY = '\n\nmsgid "file"\nmsgstr "plik"\n'


@pytest.mark.parametrize(
    "entry",
    [
        'msgid"penalty"\nmsgstr"kara umowna"',
        'msgid "penalty"\nmsgstr "kara " "umowna"',
        'msgid "penalty" # law\nmsgstr "kara umowna" # checked',
        'msgid "penalty"\nmsgstr\n"kara umowna"',
        'msgid "penalty"\nmsgstr "kara\\040umown\\x61"',
        'msgid "penalty"\nmsgid_plural "penalties"\nmsgstr[0]"kara umowna"\nmsgstr[10] ""',
        'msgid "penalty"\n# law\nmsgstr "kara umowna"',
    ],
)
def test_po_syntax(hits, entry):
    catalogue = entry + FILE_ENTRY
    assert [hit["lemma"] for hit in hits("a.po", catalogue)] == [PENALTY, "plik"]
    assert [(term, columns["msgid"]) for _, term, columns in placed(catalogue)] == [
        (PENALTY, "penalty"),
        ("plik", "file"),
    ]


@pytest.mark.parametrize("bad", ['msgid "a"\nmsgstr "b', 'msgid "a"\nmsgstr "b"\nmsgstr "c"', 'msgid "a"', "<<<<<<< a"])
def test_a_malformed_po_entry_costs_only_itself(cli, attempt, bad):
    outcome, found = attempt("a.po", bad + FILE_ENTRY)
    assert [hit["lemma"] for hit in found] == ["plik"]
    as_glossary = cli("annotate", write("a.txt", "w pliku"), "-g", "a.po", "--to", "jsonl")
    assert json.loads(as_glossary.stdout)["lemma"] == "plik"
    assert "malformed PO" in outcome.stderr
    assert "malformed PO" in as_glossary.stderr


def test_a_po_header_vouches_for_words_that_the_dictionary_lacks():
    catalogue = 'msgid ""\nmsgstr "Language: pl\\n"\n\nmsgid "rebasing"\nmsgstr "rebejsowanie"\n'
    assert placed(catalogue) == [(4, "rebejsowanie", {"msgid": "rebasing"})]


def test_the_comments_of_an_obsolete_po_entry_stay_with_it():
    assert placed('# old\n#, fuzzy\n#~ msgid "a"\n#~ msgstr "b"' + FILE_ENTRY) == [(6, "plik", {"msgid": "file"})]


@pytest.mark.parametrize(
    "table", ["sep=|\r\nfile|zbiór\r\n", 'en\tpl\nfile\t\xa0"zbiór\tdanych"\n'], ids=["sep", "hard space"]
)
def test_a_table_of_translations_is_split_as_a_glossary_is(cli, table):
    [(_, term, _)] = placed(table)
    outcome = cli("check", write("a.txt", table), "-g", write("g.csv", "en;pl\nfile;plik\n"), "--to", "jsonl")
    [finding] = map(json.loads, outcome.stdout.splitlines())
    assert (finding["source"], finding["target"].split()) == ("file", term.split())


INLINE = [
    "akt notarialny<sup>1</sup>",
    "akt<sup><a href='#a'>1</a>, <a href='#b'>2</a></sup> notarialny",
    "akt<sup><a href='#a'><span>[</span>1<span>]</span></a></sup> notarialny",
    "akt <del>urzędowy</del> <ins>notarialny</ins>",
    "akt <del>stary <del>i</del> <b>urzędowy</b></del> notarialny",
    "<ruby>akt<rp>(</rp><rt>deed</rt><rp>)</rp></ruby> notarialny",
    "akt <!-- a > b --><font color='red'>notarialny</font>",
    "akt <style>p {}</style>notarialny",
]
PAGES = {
    "table.html": "<table><tr><th>pl<th>en<tr><td>{}<td>deed</table>",
    "list.html": "<ul><li>{}</ul>",
    "definitions.html": "<dl><dt>{}<dd>dokument</dl>",
    "table.md": "| pl | en |\n|-|-|\n| {} | deed |",
    "list.md": "- {}",
}


@pytest.fixture
def readings(cli):
    """`readings(name, content)` gives how often a document has "akt notarialny", and its terms as a glossary."""

    def call(name, content):
        outcome = cli("annotate", write(name, content), "-g", write("g.txt", DEED), "--to", "jsonl")
        return len(outcome.stdout.splitlines()), terms(content, name)

    return call


@pytest.mark.parametrize("name", PAGES)
@pytest.mark.parametrize("written", INLINE)
def test_note_marks_and_deleted_text_are_no_part_of_a_term(readings, name, written):
    assert readings(name, PAGES[name].format(written)) == (1, [DEED])


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.html", "<ul><del><li>weksel</li><li>akt notarialny</li></del><li>akt notarialny</ul>"),
        ("a.html", "<table><tr><td>akt notarialny<del>x</td></tr></table>"),
        ("a.html", "<table><td>akt notarialny</table>"),
        ("a.html", "<p>akt<a class='footnote-ref' href='#a'>1</a> notarialny</p>"),
        ("a.html", "<p>akt<img src='a.png'>notarialny</p>"),
        ("a.md", "- akt[^a-1] notarialny\n\n[^a-1]: Zob. ustawę"),
        ("a.md", "- [akt] notarialny\n\n[akt]: akt.md"),
        ("a.md", "> <div>\n> akt\n> notarialny\n> </div>"),
        ("a.mdx", "# Słownik\n\n- akt notarialny"),
        ("a.docx", docx(paragraph("akt", run("1", RAISED), " notarialny", run("2)", RAISED)))),
        ("a.docx", docx(paragraph("akt ", run("stary ", "<w:vanish/>"), f"<w:del>{run('x')}</w:del>", "notarialny"))),
        ("a.docx", docx(TABLE.format(paragraph(DEED, properties="<w:rPr><w:vanish/></w:rPr>")))),
    ],
    ids=range(12),
)
def test_a_document_and_a_glossary_agree(readings, name, content):
    assert readings(name, content) == (1, [DEED])


@pytest.mark.parametrize(
    ("written", "term"),
    [
        ("cena za m<sup>2</sup>", "cena za m2"),
        ("datowanie <sup>14</sup>C", "datowanie 14C"),
        ("plik <code>a <b>b</b></code>", "plik a b"),
    ],
)
@pytest.mark.parametrize("name", ["table.html", "table.md"])
def test_exponents_and_code_are_part_of_a_term(name, written, term):
    assert terms(PAGES[name].format(written), name) == [term]


@pytest.mark.parametrize("written", ["znacznik `<a>`", "znacznik <script>", "lista<T>"])
def test_a_tag_that_markdown_only_mentions_hides_nothing(texts, written):
    assert texts("a.md", f"{written} pliku") == ["pliku"]
    assert terms(PAGES["table.md"].format(f"{written} pliku"), "a.md") == [f"{written.replace('`', '')} pliku"]


@pytest.mark.parametrize(
    ("name", "content", "expected"),
    [
        ("a.html", "<ul>\r<li>weksel\r<li\r>czek", [(2, "weksel"), (3, "czek")]),
        ("a.html", "<table>" + "<tr><td><font>czek" * 300, [(1, "czek")] * 300),
        ("a.html", "<pre>weksel<br>czek</pre>", [(1, "weksel"), (2, "czek")]),
        ("a.md", "- [x] [weksel](a b.md) {#a}\n- [![a](b.png)](c) czek", [(1, "weksel"), (2, "czek")]),
        ("a.md", "- znak `\\*` <https://a.pl>", [(1, "znak \\* <https://a.pl>")]),
    ],
    ids=["CR", "unclosed inline", "pre", "unseen", "code"],
)
def test_the_lines_and_terms_of_a_page(name, content, expected):
    assert [(line, term) for line, term, _ in placed(content, name)] == expected


def test_a_workbook_of_translations_shows_values_as_a_glossary_does(cli):
    book = openpyxl.Workbook()
    for row in (["id", "en", "pl"], [0.1 + 0.7, "file", "zbiór"], [True, "file", "zbiór"]):
        book.active.append(row)
    book.save("a.xlsx")
    outcome = cli("check", "a.xlsx", "-g", write("g.csv", "en;pl\nfile;plik\n"), "--to", "jsonl")
    assert [json.loads(line)["unit"] for line in outcome.stdout.splitlines()] == ["0.8", "TRUE"]


def test_a_word_glossary_reports_an_embedded_text():
    content = docx(paragraph(DEED) + '<w:altChunk r:id="a.html"/>', chunks={"a.html": "<p>weksel</p>"})
    assert warnings(content) == [(0, "an embedded text is left out")]


def test_a_glossary_reports_html_that_is_never_closed():
    assert warnings("<ul><li>weksel\n<!-- <li>czek</ul>", "a.html") == [
        (2, "this tag or comment is never closed, so the rest is not read")
    ]


@pytest.mark.parametrize("name", ["table.html", "table.md"])
def test_the_text_of_a_block_keeps_its_offsets(name):
    page = PAGES[name].format("a&amp;<b>b</b> plik")
    root = markdown_blocks(page, name) if name.endswith(".md") else html_blocks(page, 0, LineIndex(page), name)[0]
    [text] = root.find("table")[0].parts("tr")[1].parts("td", "th")[0].content
    assert (text.shown(), text.given_span(4, 8)) == ("a&b plik", (page.index("plik"), page.index("plik") + 4))
