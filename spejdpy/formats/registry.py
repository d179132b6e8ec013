"""Every format that `annotate` reads or writes, and the one way to choose among them.

A row imports its parser or writer only when a file needs it, which keeps start-up short.
"""

import re
from collections.abc import Callable
from itertools import chain
from pathlib import Path

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.sample import Sample, suffix_of
from spejdpy.files.streams import display_name, read_blocks
from spejdpy.formats.base import CorpusFormat, Format, InputFormat, Output, ReportFormat, Source
from spejdpy.formats.corpora.ccl.format import Ccl
from spejdpy.formats.corpora.conllu.format import Conllu
from spejdpy.formats.corpora.tei.format import Tei
from spejdpy.formats.corpora.xces.format import Xces
from spejdpy.formats.documents.docx import Docx
from spejdpy.formats.documents.jsonl import JsonLines
from spejdpy.formats.documents.plain import PlainText

# Of two formats that fit a file, the earlier wins.
FORMATS: tuple[Format, ...] = (
    Docx("docx"),
    Xces("xces", (".xces",), ".xml"),
    Tei("tei", (".tei",)),
    Ccl("ccl", (".ccl",), ".ccl.xml"),
    Conllu("conllu", (".conllu",), ".conllu"),
    JsonLines("jsonl", (".jsonl", ".ndjson", ".json")),
    PlainText("text"),
    ReportFormat("jsonl", (".jsonl", ".ndjson", ".json"), ".jsonl", "jsonl:JsonLinesReport"),
    ReportFormat("csv", (".csv",), ".csv", "spreadsheet:CsvReport"),
    ReportFormat("html", (".html", ".htm"), ".html", "html:HtmlReport"),
    ReportFormat("table", (), ".txt", "table:TableReport"),
    ReportFormat("frequency", (".tsv",), ".tsv", "frequency:FrequencyReport"),
    ReportFormat("unused", (), ".unused.tsv", "unused:UnusedReport"),
)
INPUTS = {row.name: row for row in FORMATS if isinstance(row, InputFormat)}
OUTPUTS: dict[str, Output] = {row.name: row for row in FORMATS if isinstance(row, (CorpusFormat, ReportFormat))}
CORPORA = {row.name: row for row in FORMATS if isinstance(row, CorpusFormat)}

DEFAULT_INPUT = INPUTS["text"]
DEFAULT_CORPUS = CORPORA["xces"]
DEFAULT_REPORT = OUTPUTS["table"]

SAMPLE_BYTES = 16_384
_REFUSED_STARTS = {
    b"%PDF": "a PDF",
    b"\xd0\xcf\x11\xe0": "an old or locked Office",
    b"{\\rtf": "an RTF",
    b"\x89PNG": "an image",
    b"\xff\xd8\xff": "an image",
}
_FRAGMENT_ROOTS = ("cesana", "chunklist")
_HTML = re.compile(r"\s*<(?:!doctype\s+)?html", re.IGNORECASE)


def recognised_format(sample: Sample) -> InputFormat | None:
    """The format that the file is surely in, if any."""
    return next((row for row in INPUTS.values() if row.recognises(sample)), None)


def is_corpus(sample: Sample) -> bool:
    """Whether the file is an annotated corpus, if only a fragment of one."""
    return isinstance(recognised_format(sample), CorpusFormat) or sample.xml_root.lower() in _FRAGMENT_ROOTS


def input_format(start: bytes, path: str) -> InputFormat:
    """The format in which a file is read, told by its first bytes and only then by its name."""
    sample = Sample(start[:SAMPLE_BYTES], path)
    if refused := _refused_kind(sample):
        hint = "save its text as .txt or .docx"
        raise SpejdError(Problem(f"this is {refused} file", display_name(path), hint=hint))
    return recognised_format(sample) or next(row for row in INPUTS.values() if row.may_be(sample))


def _refused_kind(sample: Sample) -> str:
    for magic, kind in _REFUSED_STARTS.items():
        if sample.start.startswith(magic):
            return kind
    return "an HTML" if _HTML.match(sample.text) else ""


def open_source(path: str, on_progress: Callable[[int], None] = lambda _: None, name: str = "") -> Source:
    """Start reading a file or standard input. `on_progress` is told of each number of bytes read."""
    blocks = read_blocks(path, on_progress)
    first = next(blocks, b"")
    content = chain([first], blocks) if first else iter(())
    return Source(path, display_name(name or path), input_format(first, path), content, on_progress)


def output_format(chosen: Output | None, output: str | None, source: InputFormat) -> Output:
    """The format that was chosen, else the one that the output's name means, else the usual one for the source."""
    if chosen:
        return chosen
    suffix, name = suffix_of(output), Path(output or "").name
    by_suffix = (row for row in OUTPUTS.values() if suffix in row.suffixes)
    by_name = (row for row in OUTPUTS.values() if row.claims(name))
    if named := next(chain(by_suffix, by_name), None):
        return named
    if isinstance(source, CorpusFormat) and (source.is_xml or suffix != ".xml"):
        return source
    return DEFAULT_CORPUS if suffix == ".xml" else DEFAULT_REPORT
