"""PO, XLIFF, TMX and Qt TS."""

import gzip
import json
import re
from xml.sax.saxutils import escape

import polib
import pytest
from lxml import etree

from tests.support.helpers import write


def po(*pairs, language="pl"):
    entries = "".join(
        f"\nmsgid {json.dumps(a, ensure_ascii=False)}\nmsgstr {json.dumps(b, ensure_ascii=False)}\n" for a, b in pairs
    )
    return f'msgid ""\nmsgstr "Language: {language}\\n"\n{entries}'


def tmx(*units, source="en"):
    rows = ("".join(f'<tuv xml:lang="{code}"><seg>{text}</seg></tuv>' for code, text in unit.items()) for unit in units)
    body = "".join(f"<tu>{row}</tu>\n" for row in rows)
    return f'<?xml version="1.0"?>\n<tmx><header srclang="{source}"/><body>\n{body}</body></tmx>'


@pytest.mark.parametrize(
    ("string", "lemmas"),
    [
        ("Zaznacz %spole %1$s wyboru%(koniec)s", ["pole wyboru"]),
        ("{0}Pole {nazwa} wyboru{{x}} {plik} ${plik} %PLIK%", ["pole wyboru"]),
        ("{n, plural, one {plik} other {# pliki}}", ["plik", "plik"]),
        ("100% pliku, 5%z pliku", ["plik", "plik"]),
        ("&Pole wy&boru", ["pole wyboru"]),
        ("P_lik", ["plik"]),
        ("P~lik(&F)", ["plik"]),
        ("działu R&D", ["dział R&D"]),
        ("działu R&&D", ["dział R&D"]),
        ('<b>pole</b>&nbsp;<a href="plik">wyboru</a> <code>plik</code>', ["pole wyboru"]),
        ("<g0>pole</g0> <x1/>wyboru", ["pole wyboru"]),
        ("<li>pole</li><li>wyboru</li>", []),
        ("użycie: program <plik>", ["plik"]),
        (":term:`pole <plik>` *wyboru* ``plik`` :func:`plik` `tu <a.pl/plik>`_", ["pole wyboru"]),
        ("**pole** [wyboru](plik) https://a.pl/x_y/plik", ["pole wyboru"]),
    ],
)
def test_markup_in_strings(hits, string, lemmas):
    assert [hit["lemma"] for hit in hits("a.po", po(("x", string)))] == lemmas
    assert [hit["lemma"] for hit in hits("a.tmx", tmx({"en": "x", "pl": escape(string)}))] == lemmas


PO = """# plik
msgid ""
msgstr "Content-Type: text/plain; charset=UTF-8\\n"

#: plik.c:1
msgctxt "plik"
msgid "A &penalty plik"
msgstr ""
"To \\"kar\\304\\231 umo"
"wną\\".\\nPlik"

#, fuzzy
#| msgid "plik"
msgid "file"
msgid_plural "files"
msgstr[0] "plik"
msgstr[1] "pliki"

#~ msgid "board"
#~ msgstr "rada nadzorcza"
"""


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_po(hits, line_end):
    assert [
        (hit["lemma"], hit["line"], hit["unit"], hit["source"]) for hit in hits("a", PO.replace("\n", line_end))
    ] == [
        ("kara umowna", 9, "1", "A penalty plik"),
        ("plik", 10, "1", "A penalty plik"),
        ("plik", 16, "2", "file"),
        ("plik", 17, "2", "file"),
    ]


def test_the_polish_side_may_be_the_source(texts):
    assert texts("a.po", 'msgid "Usuń plik"\nmsgstr "Delete pole wyboru"') == ["plik"]
    assert texts("a.tmx", tmx({"pl-PL": "plik", "en": "pole wyboru"}, source="pl-PL")) == ["plik"]
    assert texts("a.tmx", tmx({"de": "pole wyboru", "PL": "plik", "en": "kara umowna"})) == ["plik"]


def test_a_file_with_no_polish_side_is_refused(attempt):
    outcome, found = attempt("de.po", po(("plik", "Datei"), language="de"))
    assert (outcome.status, found) == (1, [])
    assert 'no Polish side: it is in "de"' in outcome.stderr


def test_a_bad_entry_costs_only_itself(attempt):
    outcome, found = attempt("a.po", po(("a", "plik"), ("b", "XXX"), ("c", "pliku")).replace('XXX"', "plik"))
    assert (outcome.status, [hit["unit"] for hit in found]) == (1, ["1", "3"])
    assert "a.po:8: malformed PO" in outcome.stderr


def test_a_memory_that_breaks_off_keeps_its_earlier_units(attempt):
    outcome, found = attempt("a.tmx", tmx({"en": "a", "pl": "plik&#x1F;"}, {"en": "b", "pl": "pliku"})[:-30])
    assert (outcome.status, [hit["text"] for hit in found]) == (1, ["plik"])
    assert "a.tmx:4:" in outcome.stderr


def test_tmx_codes_are_no_text(texts):
    segment = 'k<bpt i="1">&lt;plik&gt;</bpt>ar&#281;<ph>plik<sub>pliku</sub></ph>\r\n<hi><![CDATA[umowną &]]></hi>'
    assert texts("a", tmx({"en": "x", "pl": segment})) == [segment[:-10], "pliku"]


def test_a_memory_in_utf16(hits):
    memory = tmx({"en": "x", "pl": "😀 karą umowną"}).replace('"1.0"', '"1.0" encoding="UTF-16"')
    assert [hit["start"] for hit in hits("a.tmx", memory.encode("utf-16"))] == [memory.index("karą")]


XLIFF_1 = """<xliff version="1.2"><file source-language="en" target-language="pl"><body><group><trans-unit id="a">
<source>the <g id="1">penalty</g></source><seg-source>plik</seg-source><note>plik</note>
<target><mrk mtype="seg">karę <x id="2"/><g id="1">umowną</g></mrk><mrk mtype="seg">Plik</mrk></target>
<alt-trans><target>plik</target></alt-trans></trans-unit></group></body></file></xliff>"""
XLIFF_2 = """<xliff version="2.0" srcLang="en" trgLang="pl"><file><unit id="a"><originalData><data>plik</data>
</originalData><mtc:matches><mtc:match><source>x</source><target>plik</target></mtc:match></mtc:matches>
<segment><source>the penalty</source><target><pc id="1">karę</pc><ph id="2"/> umowną</target></segment>
<segment><source>the penalty</source><target>Plik</target></segment></unit></file></xliff>"""
QT = """<!DOCTYPE TS><TS language="pl_PL"><context><name>plik</name><message id="a" numerus="yes">
<source>the &amp;penalty</source><comment>plik</comment><translation>
<numerusform>%n kara &amp;umowna</numerusform> <numerusform>Plik</numerusform></translation></message>
<message><source>x</source><translation type="vanished">plik</translation></message></context></TS>"""


@pytest.mark.parametrize("content", [XLIFF_1, XLIFF_2, QT], ids=["xliff 1.2", "xliff 2", "qt"])
def test_only_current_targets_are_read(hits, content):
    found = hits("a", content)
    assert [(hit["lemma"], hit["unit"], hit["source"]) for hit in found] == [
        ("kara umowna", "a", "the penalty"),
        ("plik", "a", "the penalty"),
    ]
    assert found[0]["line"] == 3


def test_reports_say_where_a_term_is(cli, attempt):
    attempt("a.po", po(("<b>File</b>", "P&lik")))
    command = ("annotate", "a.po", "-g", "g.txt", "--to")
    assert cli(*command, "csv").stdout.splitlines()[1].endswith(",Plik,5,1,File,")
    assert cli(*command, "table").stdout.splitlines()[-1].split()[-2:] == ["5", "1"]
    assert "Plik (1)" in cli(*command, "frequency").stdout
    assert '<p data-place="1" data-source="File">' in cli(*command, "html").stdout


def polish_strings(path):
    """By other libraries than the product's."""
    data = gzip.decompress(path.read_bytes())
    if ".po" in path.name:
        return [entry.msgstr for entry in polib.pofile(data.decode()) if not entry.obsolete]
    return [segment.text or "" for segment in etree.fromstring(data).xpath("//tuv[@lang='pl-PL']/seg")]


@pytest.mark.parametrize("name", ["omegat.tmx.gz", "python-docs.po.gz"])
def test_real_files_give_the_terms_of_their_polish_strings(cli, shared_data, name):
    path = shared_data / "translations" / name
    terms = "plik\nprojekt\nsegment\nobiekt\nmoduł\nlista\ntekst\ntyp\npamięć tłumaczeń\nfunkcja\nklasa\natrybut\n"
    strings = "\n\n".join(polish_strings(path)).replace("&", "")
    strings = re.sub(r"``.*?``|:(?!term|ref)[\w:]+:`[^`<]*`|<[^<>`]*>(?=`)", "§", strings)
    found = [
        [
            json.loads(line)["lemma"]
            for line in cli("annotate", given, "-g", write("g", terms), "--to", "jsonl").stdout.splitlines()
        ]
        for given in (path, write("strings.txt", strings))
    ]
    assert found[0] == found[1]
    assert len(found[0]) >= 5
