"""Random files of every format that can be fixed: only the replaced words change, and the structure stays."""

import csv
import io
import json
import random
import re
from pathlib import Path
from xml.sax.saxutils import escape

import polib
import pytest
from lxml import etree, html
from markdown_it import MarkdownIt

from spejdpy.formats.base import DocumentFormat
from spejdpy.formats.registry import INPUTS
from tests.commands.check.test_fixing_prose import GLOSSARY, lines_of
from tests.support.helpers import write

# A word that must change is written ‹old›new›, so one text gives both the input and the right result.
SENTENCES = [
    "Usuń ‹tę›ten› ‹pustą›pusty› ‹sekcję›podrozdział›.",
    "‹W›We› ‹szablonie›wzorcu› są błędy!",
    "Czy widzisz ten ‹link›odnośnik›?",
    "Zażółć (razem z ‹folderami›katalogami›) gęślą jaźń.",
    "Nic się tu nie dzieje.",
    "Please send us a link to the folder with your report.",
]
CHANGE = re.compile("‹([^›]*)›([^›]*)›")
WORD = re.compile(r"‹[^›]*›[^›]*›|(?<= )[^\W\d_]+(?= )")
XML = '<?xml version="1.0" encoding="ENCODING"?>\n'


def paragraph(chance, escaped=str, wrappers=(), spaces=(" ",)):
    """Sentences with code in them, and some of their words in markup."""
    sentences = chance.choices(SENTENCES, k=chance.randint(1, 3))
    text = WORD.sub(lambda word: chance.choice([*wrappers, *["{}"] * 6]).format(word[0]), " ".join(sentences))
    text = re.sub(r"(?<=[\w›]) (?=[\w‹])", lambda _: chance.choice(spaces), text)
    return f"{text} Wpisz też {escaped(chance.choice(lines_of('not_free.txt')))} tutaj."


def markdown(chance):
    def text(spaces=(" ",)):
        wrappers = ["*{}*", "**{}**", '[{}](/link "link")', "[{}][link]", '<b title="link">{}</b>']
        return paragraph(chance, lambda code: f"`{code.replace('|', '/')}`", wrappers, spaces)

    blocks = [
        lambda: text((" ", " ", "\n")),
        lambda: "> " + text((" ", " ", "\n> ")),
        lambda: f"- {text()}\n- {text()}",
        lambda: f"## {text()} {{#link}}",
        lambda: f"| Raz | Dwa |\n|---|---|\n| {text()} | `link` |",
        lambda: "```link\nKliknij ten link.\n```",
        lambda: "<!-- Kliknij ten link. -->",
    ]
    body = "\n\n".join(chance.choice(blocks)() for _ in range(12))
    return f"---\ntitle: Kliknij ten link.\n---\n\n{body}\n\n[link]: /folder\n"


def page(chance):
    def text():
        return paragraph(
            chance, escape, ["<i>{}</i>", '<a href="link" title="ten link">{}</a>'], (" ", "\n  ", "&nbsp;")
        )

    blocks = ["<p class=link>{}</p>", "<ul><li>{}</ul>", "<div>{}<script>ten link</script></div><!-- ten link -->"]
    return '<html><meta charset="ENCODING">\n' + "\n".join(chance.choice(blocks).format(text()) for _ in range(12))


def catalogue(chance):
    def text():
        return paragraph(chance, lambda code: code.replace("\\", "\\\\"), ["<b>{}</b>"], (" ", " ", ' "\n"'))

    entries = (f'# ten link\nmsgctxt "link"\nmsgid "Text {n}"\nmsgstr "{text()}"\n' for n in range(12))
    header = 'msgid ""\nmsgstr "Language: pl\\nContent-Type: text/plain; charset=ENCODING\\n"\n'
    return "\n".join([header, *entries])


def xml(root, unit, wrappers):
    def build(chance):
        units = (unit.format(paragraph(chance, escape, wrappers, (" ", "\n"))) for _ in range(12))
        return XML + root.format("\n".join(units))

    return build


def subtitles(head, stamp):
    def build(chance):
        cues = (f"{n}\n{stamp} --> {stamp}\n{paragraph(chance, str, ['<i>{}</i>'])}\n" for n in range(1, 13))
        return head + "\n".join(cues)

    return build


def records(chance):
    return "\n".join(json.dumps({"id": "ten link", "text": paragraph(chance)}, ensure_ascii=False) for _ in range(12))


def table(chance):
    return "key,en,pl\n" + "".join(f'link,"Text, {n}","{paragraph(chance)}"\n' for n in range(12))


def plain(chance):
    return "\n\n".join(paragraph(chance, spaces=(" ", "  ", "\n", "\xa0")) for _ in range(12))


def markdown_structure(data, encoding):
    tokens = MarkdownIt().enable("table").parse(data.decode(encoding))
    flat = [token for block in tokens for token in (block, *(block.children or ()))]
    return [(one.type, one.map, one.attrs, one.type in ("text", "inline") or one.content) for one in flat]


def elements(root):
    return [(str(node.tag), dict(node.attrib), len(node), bool(node.text), bool(node.tail)) for node in root.iter()]


def xml_structure(data, encoding):
    return elements(etree.fromstring(data))


def po_structure(data, encoding):
    return [
        (entry.msgctxt, entry.msgid, entry.tcomment, entry.linenum) for entry in polib.pofile(data.decode(encoding))
    ]


def line_structure(data, encoding):
    return [
        line if "-->" in line or line.isdecimal() else len(line.split()) for line in data.decode(encoding).splitlines()
    ]


def table_structure(data, encoding):
    return [(row[:2], len(row)) for row in csv.reader(io.StringIO(data.decode(encoding)))]


def record_structure(data, encoding):
    return [json.loads(line) | {"text": ""} for line in data.decode(encoding).splitlines()]


XLIFF = xml(
    '<xliff version="1.2"><file source-language="en" target-language="pl"><body>{}</body></file></xliff>',
    '<trans-unit id="link"><source>Text</source><target>{}</target><note>ten link</note></trans-unit>',
    ['<g id="link">{}</g>'],
)
TMX = xml(
    '<tmx><header srclang="en"/><body>{}</body></tmx>',
    '<tu><tuv xml:lang="en"><seg>Text</seg></tuv><tuv xml:lang="pl"><seg>{}</seg></tuv></tu>',
    ['<bpt i="1">link</bpt>{}<ept i="1">link</ept>'],
)
QT = xml(
    '<TS language="pl"><context><name>link</name>{}</context></TS>',
    "<message><source>Text</source><translation>{}</translation></message>",
    ["&lt;b&gt;{}&lt;/b&gt;"],
)
# For each format: a file's name, what builds one, and what reads its structure.
FORMATS = [
    ("markdown", "a.md", markdown, markdown_structure),
    ("html", "a.html", page, lambda data, encoding: elements(html.fromstring(data.decode(encoding)))),
    ("po", "a.po", catalogue, po_structure),
    ("xliff", "a.xlf", XLIFF, xml_structure),
    ("tmx", "a.tmx", TMX, xml_structure),
    ("ts", "a.ts", QT, xml_structure),
    ("srt", "a.srt", subtitles("", "00:00:01,000"), line_structure),
    ("vtt", "a.vtt", subtitles("WEBVTT\n\nNOTE ten link\n\n", "00:01.000"), line_structure),
    ("jsonl", "a.jsonl", records, record_structure),
    ("text", "a.csv", table, table_structure),
    ("text", "a.txt", plain, line_structure),
]


def test_every_format_that_can_be_fixed_is_tried():
    rows = (row for row in INPUTS.values() if isinstance(row, DocumentFormat))
    assert {row.name for row in rows if row.markup("-", holds_translations=False)} == {name for name, *_ in FORMATS}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "windows-1250", "iso-8859-2"])
@pytest.mark.parametrize(("name", "build", "structure"), [row[1:] for row in FORMATS], ids=[row[1] for row in FORMATS])
def test_only_the_replaced_words_change(cli, name, build, structure, encoding):
    chance = random.Random(name + encoding)
    text = build(chance).replace("ENCODING", encoding).replace("\n", chance.choice(["\n", "\r\n"]))
    before, after = (CHANGE.sub(side, text).encode(encoding) for side in (r"\1", r"\2"))
    outcome = cli("check", write(name, before), "-g", write("g.csv", GLOSSARY), "--fix", "--in-place")
    fixed = Path(name).read_bytes()
    assert fixed.decode(encoding) == after.decode(encoding), outcome.stdout + outcome.stderr
    assert before != fixed == after
    assert structure(fixed, encoding) == structure(before, encoding)
