"""Writing annotated documents in the format that was asked for."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import BinaryIO

from spejdpy.core.terms import Passage
from spejdpy.corpus.document import Document
from spejdpy.report.formats import REPORTS, report_class
from spejdpy.runner.annotator import Annotator, passages
from spejdpy.runner.inputs import RAW_KINDS, Input

CORPUS_FORMATS = ("xces",)
FORMATS = (*CORPUS_FORMATS, *REPORTS)
EXTENSIONS = {"xces": ".xml", "jsonl": ".jsonl", "csv": ".csv", "html": ".html", "table": ".txt", "frequency": ".tsv"}
_BY_EXTENSION = {
    ".xces": "xces",
    ".jsonl": "jsonl",
    ".ndjson": "jsonl",
    ".json": "jsonl",
    ".csv": "csv",
    ".tsv": "frequency",
    ".html": "html",
    ".htm": "html",
}


def extension_of(path: str | None) -> str:
    return Path((path or "").lower().removesuffix(".gz")).suffix


def format_for(chosen: str | None, output: str | None, kind: str) -> str:
    """--to, else the output's extension, else the corpus's own format, or a table for raw text."""
    extension = extension_of(output)
    if named := chosen or _BY_EXTENSION.get(extension):
        return named
    if kind in RAW_KINDS:
        return "xces" if extension == ".xml" else "table"
    return kind


def passages_for(documents: Iterable[Document], report: str) -> Iterator[Passage]:
    shows_text = report_class(report).shows_text
    return (passage for document in documents for passage in passages(document) if shows_text or passage.terms)


def write_report(found: Iterable[Passage], report: str, stream: BinaryIO, columns: list[str]) -> None:
    writer = report_class(report)(stream, columns)
    for passage in found:
        writer.add(passage)
    writer.finish()


def write_documents(documents: Iterable[Document], to: str, stream: BinaryIO, annotator: Annotator) -> None:
    if to in REPORTS:
        write_report(passages_for(documents, to), to, stream, annotator.rules.columns)
    else:
        from spejdpy.corpus.xces.document import write_xces

        write_xces(documents, stream, annotator.settings.writing)


def result_name(given: Input, to: str) -> Path:
    """A corpus in its own format keeps its name. Any other result adds its extension: umowa.docx.html."""
    if given.kind == to and to not in REPORTS:
        return given.relative
    return given.relative.with_name(given.relative.name.removesuffix(".gz") + EXTENSIONS[to])
