"""Every format that `annotate` reads or writes, and the one way to choose among them.

A row imports its parser or writer only when a file needs it, which keeps start-up short.
"""

from collections.abc import Callable
from functools import partial
from itertools import chain
from pathlib import Path

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.kinds import kind_of, workbook_kind, xml_kind
from spejdpy.files.sample import Sample, suffix_of
from spejdpy.files.streams import display_name, read_blocks
from spejdpy.formats.base import CorpusFormat, Format, InputFormat, Output, ReportFormat, Source
from spejdpy.formats.corpora.ccl.format import Ccl
from spejdpy.formats.corpora.conllu.format import Conllu
from spejdpy.formats.corpora.tei.format import Tei
from spejdpy.formats.corpora.xces.format import Xces
from spejdpy.formats.documents import signs
from spejdpy.formats.documents.extracted import ExtractedFormat
from spejdpy.formats.documents.jsonl import JsonLines
from spejdpy.formats.documents.plain import PlainText
from spejdpy.formats.documents.translations.format import TranslationFormat

# Of two formats that fit a file, the earlier wins.
FORMATS: tuple[Format, ...] = (
    ExtractedFormat("pdf", shows=signs.is_pdf, reader="pdf.reader:read", place_fields=("page",)),
    ExtractedFormat("odt", shows=signs.is_odt, reader="office.odt:read", place_fields=("unit",), is_packed=True),
    ExtractedFormat("docx", shows=signs.is_archive, reader="office.word:read", place_fields=("unit",), is_packed=True),
    Xces("xces", (".xces",), ".xml"),
    Tei("tei", (".tei",)),
    Ccl("ccl", (".ccl",), ".ccl.xml"),
    Conllu("conllu", (".conllu",), ".conllu"),
    ExtractedFormat("markdown", shows=signs.is_markdown, reader="markdown_text:read", editing="pages:MARKDOWN"),
    TranslationFormat(
        "po", signs.PO_SUFFIXES, shows=signs.is_po, reader="translations.po:read", editing="catalogues:PO"
    ),
    TranslationFormat(
        "xliff",
        (".xlf", ".xliff"),
        shows=partial(signs.has_root, "xliff"),
        reader="translations.xliff:read",
        editing="catalogues:XML",
    ),
    TranslationFormat(
        "tmx", (".tmx",), shows=partial(signs.has_root, "tmx"), reader="translations.tmx:read", editing="catalogues:XML"
    ),
    TranslationFormat(
        "ts", shows=partial(signs.has_root, "TS"), reader="translations.qt:read", editing="catalogues:XML"
    ),
    ExtractedFormat("html", signs.HTML_SUFFIXES, shows=signs.is_html, reader="html_text:read", editing="pages:HTML"),
    ExtractedFormat(
        "srt",
        (".srt",),
        shows=signs.is_srt,
        reader="subtitles:read",
        editing="prose:SUBTITLES",
        place_fields=("line", "unit"),
    ),
    ExtractedFormat(
        "vtt",
        (".vtt",),
        shows=signs.is_vtt,
        reader="subtitles:read",
        editing="prose:SUBTITLES",
        place_fields=("line", "unit"),
    ),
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
_FRAGMENT_ROOTS = ("cesana", "chunklist")


def recognised_format(sample: Sample) -> InputFormat | None:
    """The format that the file is surely in, if any."""
    return next((row for row in INPUTS.values() if row.recognises(sample)), None)


def is_corpus(sample: Sample) -> bool:
    """Whether the file is an annotated corpus, if only a fragment of one."""
    return isinstance(recognised_format(sample), CorpusFormat) or sample.xml_root.lower() in _FRAGMENT_ROOTS


def input_format(start: bytes, path: str) -> InputFormat:
    """The format in which a file is read, told by its first bytes and only then by its name."""
    sample = Sample(start[:SAMPLE_BYTES], path)
    kind = "" if signs.is_pdf(sample) or signs.is_archive(sample) else kind_of(sample) or workbook_kind(sample)
    if not kind:
        if found := recognised_format(sample):
            return found
        found = next(row for row in INPUTS.values() if row.may_be(sample))
        if not (signs.is_xml(sample) and sample.xml_root) or sample.suffix in signs.HTML_SUFFIXES or is_corpus(sample):
            return found
    hint = "save its text as DOCX, ODT, PDF or plain text" if kind else "--from text reads it as it stands"
    raise SpejdError(Problem(f"this is {kind or xml_kind(sample)}, which is not read", display_name(path), hint=hint))


def open_source(
    path: str, on_progress: Callable[[int], None] = lambda _: None, name: str = "", named: InputFormat | None = None
) -> Source:
    """Start reading a file or standard input, in the `named` format if there is one.

    `on_progress` is told of each number of bytes read.
    """
    blocks = read_blocks(path, on_progress)
    first = next(blocks, b"")
    content = chain([first], blocks) if first else iter(())
    return Source(path, display_name(name or path), named or input_format(first, path), content, on_progress)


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
