"""The signs by which the registry tells documents. They stand here so that telling one imports no reader."""

import re

from spejdpy.files.kinds import ODT_MIMETYPE, PDF_SIGNATURE, ZIP_SIGNATURE, has_mimetype
from spejdpy.files.sample import Sample

MARKDOWN_SUFFIXES = (".md", ".markdown", ".mdown", ".mkd", ".mdx")
HTML_SUFFIXES = (".html", ".htm", ".xhtml")
PO_SUFFIXES = (".po", ".pot")
TABLE_SUFFIXES = (".csv", ".tsv", ".tab")
FRONT_MATTER = re.compile(r"(---|\+\+\+) *\r?\n\s*[\w-]+ *[:=].*?\n(?:\1|\.\.\.) *(?:\r?\n|\Z)", re.DOTALL)
MARKDOWN_ALIGNMENT_ROW = re.compile(r"^(?=[^\n|]*+\|)[ |:]*+[-–—][-–— |:+]*+$", re.MULTILINE)
_PDF_HEADER_WITHIN = 1024
_HTML_START = re.compile(
    r"\s*+(?:<\?xml[^>]*+>\s*+|<!--.*?-->\s*+)*+<(?:!doctype\s+)?html\b", re.IGNORECASE | re.DOTALL
)
_FRAGMENT_ROOTS = re.compile(
    "head|meta|title|style|script|body|div|span|p|h[1-6]|table|[uod]l|li|a|b|i|em|strong|section|article|main|header|nav"
    "|blockquote|figure|form"
)
_PO_START = re.compile(r'(?:\s*+#.*+)*+\s*+msg(?:id|ctxt)[ \t]*"')
_SRT_START = re.compile(r"\s*+\d++\s++\d+:\d\d:\d\d[,.]\d+ *-->")


def is_pdf(sample: Sample) -> bool:
    is_named_so = sample.suffix == ".pdf" and PDF_SIGNATURE in sample.start[:_PDF_HEADER_WITHIN]
    return is_named_so or sample.start.startswith(PDF_SIGNATURE)


def is_archive(sample: Sample) -> bool:
    """Whether it is any ZIP archive. One lists its members at its end, so the Word reader tells its kind."""
    return sample.start.startswith(ZIP_SIGNATURE)


def is_odt(sample: Sample) -> bool:
    return has_mimetype(sample, ODT_MIMETYPE) or (is_archive(sample) and sample.suffix == ".odt")


def is_markdown(sample: Sample) -> bool:
    """Whether the name says Markdown. The content cannot, since any text is valid Markdown."""
    return sample.suffix in MARKDOWN_SUFFIXES


def is_xml(sample: Sample) -> bool:
    return sample.suffix == ".xml" or sample.text.lstrip().startswith(("<?xml", "<!DOCTYPE", "<svg"))


def is_html(sample: Sample) -> bool:
    if _HTML_START.match(sample.text):
        return True
    return not is_xml(sample) and bool(_FRAGMENT_ROOTS.fullmatch(sample.xml_root.lower())) and "</" in sample.text


def is_po(sample: Sample) -> bool:
    return bool(_PO_START.match(sample.text))


def has_root(name: str, sample: Sample) -> bool:
    return sample.xml_root == name


def is_srt(sample: Sample) -> bool:
    return bool(_SRT_START.match(sample.text))


def is_vtt(sample: Sample) -> bool:
    return sample.text.startswith("WEBVTT")
