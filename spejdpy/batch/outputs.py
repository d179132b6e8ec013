"""Writing annotated documents in the format that was asked for."""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from pathlib import Path
from typing import BinaryIO

from spejdpy.batch.inputs import RAW_KINDS, Input
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.terms import Passage
from spejdpy.files.streams import write_whole
from spejdpy.formats.document import Document, WriteOptions
from spejdpy.formats.registry import CORPUS_FORMATS, LAYER, LAYERS, layer_of
from spejdpy.formats.reports.formats import REPORTS, report_class
from spejdpy.pipeline.pipeline import passages

FORMATS = (*CORPUS_FORMATS, *REPORTS)
EXTENSIONS = {
    "xces": ".xml",
    "ccl": ".ccl.xml",
    "conllu": ".conllu",
    "jsonl": ".jsonl",
    "csv": ".csv",
    "html": ".html",
    "table": ".txt",
    "frequency": ".tsv",
}
_BY_EXTENSION = {
    ".xces": "xces",
    ".tei": "tei",
    ".ccl": "ccl",
    ".conllu": "conllu",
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
    name = Path(output or "").name
    if layer_of(name) or LAYER in name:
        return "tei"
    if name.removesuffix(".gz").endswith(".ccl.xml"):
        return "ccl"
    if extension == ".xml" and kind in (*RAW_KINDS, "conllu"):
        return "xces"
    return "table" if kind in RAW_KINDS else kind


def passages_for(documents: Iterable[Document], report: str) -> Iterator[Passage]:
    shows_text = report_class(report).shows_text
    return (passage for document in documents for passage in passages(document) if shows_text or passage.terms)


def write_report(found: Iterable[Passage], report: str, stream: BinaryIO, columns: list[str]) -> None:
    writer = report_class(report)(stream, columns)
    for passage in found:
        writer.add(passage)
    writer.finish()


def write_layers(documents: Iterable[Document], output: Path, inputs: list[str], options: WriteOptions) -> None:
    """TEI to the files that a name with {layer} stands for, or to the one layer that `output` is named after."""
    from spejdpy.formats.corpora.tei.writer import write_tei

    only = layer_of(output.name)
    pattern = output.name.replace(only, LAYER) if only else output.name
    paths = {layer: output.with_name(pattern.replace(LAYER, layer)) for layer in LAYERS}
    streams = {}
    with ExitStack() as stack:
        for layer in [only] if only else LAYERS:
            if not any(paths[layer].exists() and Path(own).exists() and paths[layer].samefile(own) for own in inputs):
                streams[layer] = stack.enter_context(write_whole(str(paths[layer])))
            elif layer != LAYERS[0]:
                raise SpejdError(Problem("the output would overwrite its input", str(paths[layer])))
        write_tei(documents, streams, {layer: path.name.removesuffix(".gz") for layer, path in paths.items()}, options)


def result_name(given: Input, to: str, alone: bool = False) -> Path:
    """A corpus in its own format keeps its name. Any other result adds its extension: umowa.docx.html."""
    if to == "tei":
        # The layers have fixed names, so each text needs a folder.
        folder = (
            given.relative.parent
            if layer_of(given.relative.name)
            else given.relative.with_name(given.relative.name.removesuffix(".gz") + ".tei")
        )
        return (Path() if alone else folder) / "ann_morphosyntax.xml"
    if given.kind == to and to not in REPORTS:
        return given.relative
    return given.relative.with_name(given.relative.name.removesuffix(".gz") + EXTENSIONS[to])
