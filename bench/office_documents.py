"""Has LibreOffice save a text in each format, and compares the terms of each with those of the text.

Usage: python -m bench.office_documents TEXT LEXICON FOLDER. Polish hyphenation patterns must be installed.
"""

import json
import subprocess
import sys
from collections import Counter
from pathlib import Path
from xml.sax.saxutils import escape

from spejdpy.files.decoding import read_text

_PREFIXES = {"office": "office", "style": "style", "text": "text", "fo": "xsl-fo-compatible"}
_NAMESPACES = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for prefix, name in _PREFIXES.items()
)
_TYPESET = """<?xml version="1.0" encoding="UTF-8"?>
<office:document {namespaces} office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.text">
<office:styles><style:default-style style:family="paragraph">
<style:paragraph-properties fo:text-align="justify" fo:margin-bottom="0.1cm"/>
<style:text-properties fo:language="pl" fo:country="PL" fo:hyphenate="true"/>
</style:default-style></office:styles>
<office:automatic-styles><style:page-layout style:name="layout">
<style:page-layout-properties fo:page-width="21cm" fo:page-height="29.7cm" fo:margin="2cm">
<style:columns fo:column-count="{columns}" fo:column-gap="0.6cm"/></style:page-layout-properties>
</style:page-layout></office:automatic-styles>
<office:master-styles><style:master-page style:name="Standard" style:page-layout-name="layout">
<style:header><text:p>Tekst ujednolicony</text:p></style:header>
<style:footer><text:p>Strona <text:page-number/></text:p></style:footer>
</style:master-page></office:master-styles>
<office:body><office:text>{paragraphs}</office:text></office:body></office:document>"""
FORMATS = ("docx", "odt", "html", "pdf")


def typeset(text: str, columns: int) -> str:
    """The text in flat OpenDocument: justified and hyphenated, with a running head and page numbers."""
    paragraphs = (" ".join(paragraph.split()) for paragraph in text.split("\n\n"))
    body = "\n".join(f"<text:p>{escape(paragraph)}</text:p>" for paragraph in paragraphs if paragraph)
    return _TYPESET.format(namespaces=_NAMESPACES, columns=columns, paragraphs=body)


def saved_as(source: Path, suffix: str) -> Path:
    as_text = ["--infilter=Text (encoded):UTF8"] if source.suffix == ".txt" else []
    command = ["soffice", "--headless", *as_text, "--convert-to", suffix, "--outdir", str(source.parent), str(source)]
    subprocess.run(command, check=True, capture_output=True)
    return source.with_suffix(f".{suffix}")


def terms(path: Path, lexicon: str) -> Counter[str]:
    command = [sys.executable, "-m", "spejdpy", "annotate", str(path), "-g", lexicon, "--to", "jsonl"]
    lines = subprocess.run(command, check=True, capture_output=True).stdout.splitlines()
    return Counter(json.loads(line)["lemma"] for line in lines)


def main(text_path: str, lexicon: str, folder: Path) -> None:
    text = read_text(text_path)
    folder.mkdir(parents=True, exist_ok=True)
    sources = {"plain.txt": text, "one-column.fodt": typeset(text, 1), "two-columns.fodt": typeset(text, 2)}
    for name, content in sources.items():
        (folder / name).write_text(content, "utf-8")
    expected = terms(folder / "plain.txt", lexicon)
    for name in sources:
        for suffix in FORMATS:
            path = saved_as(folder / name, suffix)
            found = terms(path, lexicon)
            missed, extra = expected - found, found - expected
            print(f"{path.name}: {missed.total()} of {expected.total():,} missed, {extra.total()} extra", end=" ")
            print(dict(missed.most_common(5)), dict(extra.most_common(5)), flush=True)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], Path(sys.argv[3]))
