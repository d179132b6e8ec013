"""What a format is. Callers ask a format what it can do, and never what it is called."""

import re
import warnings
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from importlib import import_module
from itertools import chain
from pathlib import Path
from typing import BinaryIO, ClassVar, NamedTuple, TypeAlias

from spejdpy.core.errors import Problem, stop_at
from spejdpy.core.model import Cell, Sentence
from spejdpy.core.passages import passage_of
from spejdpy.core.terms import Location, Passage
from spejdpy.files.sample import Sample
from spejdpy.files.xml import as_utf8
from spejdpy.formats.division import Division, FilePart
from spejdpy.formats.layout import Layout
from spejdpy.formats.markup import MarkupRules
from spejdpy.formats.reports.base import Glossary, Report
from spejdpy.language.interface import Language
from spejdpy.tags.tagset import Tagset

Piece: TypeAlias = Sentence | bytes
"""A sentence, or the markup that stands between two sentences of a corpus."""

# Rough ratios, by which the work of reading a file is guessed from its size.
TEXT_PER_PACKED_BYTE = 4
CORPUS_BYTES_PER_CHARACTER = 30
PACKED_CORPUS_BYTES_PER_CHARACTER = 2


class ReadOptions(NamedTuple):
    """How a corpus is read. Without a `tagset`, its tags decide."""

    tagset: Tagset | None = None
    encoding: str | None = None
    ignore_disamb: bool = False
    """Start with all readings, and not only those that the corpus marks as chosen."""
    with_layers: bool = False
    """Also read the words and groups that are kept in files beside the corpus."""
    analyser: Language | None = None
    """Analyses the tokens for which the corpus gives no whole reading."""
    warn: Callable[[str], None] = warnings.warn


class ProjectStyle(NamedTuple):
    """How a Spejd project wants its output laid out.

    Attributes:
        range_id: If set, XCES tokens from raw text have ids, and their ranges in the text of this name.
        chosen_punctuation: Such a token's reading `interp` is marked as chosen.
        plain_words: A TEI word with one lexeme has it among its own features.
        head_features: A TEI group names its heads in features, and not in its pointers.
        bottom_up: TEI words and groups follow their parts.
        compact: Each TEI feature is on one line, and sentences with no words or groups are left out of those layers.
    """

    range_id: str = ""
    chosen_punctuation: bool = False
    plain_words: bool = False
    head_features: bool = False
    bottom_up: bool = False
    compact: bool = False


class WriteOptions(NamedTuple):
    """How a corpus is written."""

    ignore_disamb: bool = False
    """Leave the input's choice of readings alone, and mark deletions beside it."""
    discard_deleted: bool = False
    """Leave out the deleted readings."""
    style: ProjectStyle = ProjectStyle()


class Source(NamedTuple):
    """An input that has been opened. `name` is for messages, and `blocks` can be read once.

    `on_fault` is told of each record or token that cannot be read. If it returns, the reading goes on.
    """

    path: str
    name: str
    format: "InputFormat"
    blocks: Iterator[bytes]
    on_progress: Callable[[int], None]
    on_fault: Callable[[Problem], None] = stop_at


class TextDocument(NamedTuple):
    """A document's raw text. It has a `layout` unless it is its file as it stands."""

    id: str | int
    blocks: Iterable[str]
    layout: Layout | None = None


class Document(NamedTuple):
    """A document's sentences, whose tags are in `tagset`. `pieces` can be read once."""

    id: str | int
    format: "InputFormat"
    tagset: Tagset
    pieces: Iterator[Piece]
    layout: Layout | None = None

    def sentences(self) -> Iterator[Sentence]:
        return (piece for piece in self.pieces if not isinstance(piece, bytes))

    def passages(self, offset: int = 0) -> Iterator[Passage]:
        """Each sentence's text and terms. A corpus's text is counted from `offset`."""
        for number, sentence in enumerate(self.sentences()):
            passage = passage_of(sentence, self.id, number, offset)
            offset = passage.start + len(passage.text)
            yield self.layout.placed(passage) if self.layout else passage


@dataclass(frozen=True)
class Format:
    """One row of the registry.

    Attributes:
        name: What `--to` calls it.
        suffixes: The extensions that name it.
        result_suffix: What a result in this format adds to its input's name.
    """

    name: str
    suffixes: tuple[str, ...] = ()
    result_suffix: str = ""


class InputFormat(Format):
    """A format that `annotate` reads."""

    def recognises(self, sample: Sample) -> bool:
        """Whether the file is surely in this format."""
        return False

    def may_be(self, sample: Sample) -> bool:
        """Whether a file that no format recognises should be tried in this one."""
        return False

    def text_size(self, size: int, *, is_gzipped: bool) -> int:
        """Roughly how many characters of text a file of this size holds."""
        raise NotImplementedError

    def companions_among(self, names: Collection[str]) -> set[str]:
        """Those of a folder's files that belong to another one, and so are no inputs themselves."""
        return set()


class OutputFormat(Format):
    """A format that `annotate` writes."""

    def claims(self, output_name: str) -> bool:
        """Whether an output's name means this format, though its extension does not say so."""
        return False

    def result_path(self, relative: Path, source: InputFormat | None, *, is_alone: bool) -> Path:
        """Where an input's result goes inside an output folder: `umowa.docx` gives `umowa.docx.html`."""
        return relative.with_name(relative.name.removesuffix(".gz") + self.result_suffix)


class DocumentFormat(InputFormat):
    """A format that holds raw text."""

    holds_records: ClassVar[bool] = False
    """Whether each line is a JSON object, which may say more than its text."""
    is_plain: ClassVar[bool] = False
    """Whether the file is nothing but its text."""
    place_fields: tuple[str, ...] = ()
    """The attributes of a term by which a person finds it, where its offsets do not lead to it."""

    def texts(self, source: Source, encoding: str | None) -> Iterable[TextDocument]:
        raise NotImplementedError

    def markup(self, path: str, *, holds_translations: bool) -> MarkupRules | None:
        """The rules for changing the text of this file; None if it must not be changed."""
        return None

    def text_size(self, size: int, *, is_gzipped: bool) -> int:
        return size * TEXT_PER_PACKED_BYTE if is_gzipped else size


def markup_named(name: str) -> MarkupRules:
    """The rules that `module:NAME` stands for. They are imported only when a file is to be changed."""
    module, _, constant = name.partition(":")
    markup: MarkupRules = getattr(import_module(f"spejdpy.formats.documents.editing.{module}"), constant)
    return markup


def place_fields(formats: Iterable[InputFormat | None]) -> list[str]:
    """The attributes that place the terms of inputs in these formats."""
    used = {name for row in formats if isinstance(row, DocumentFormat) for name in row.place_fields}
    return [name for name in Location._fields if name in used]


class CorpusReader:
    """Reads the files of one format in one tagset, and keeps its caches from file to file."""

    def read(self, source: Source, blocks: Iterator[bytes]) -> Iterator[Piece]:
        """The pieces of a source, whose content is given in UTF-8."""
        raise NotImplementedError

    def divide(self, source: Source, first: bytes, others: Iterator[bytes]) -> Division:
        """For a format that `can_be_split`: the source, whose first and other blocks are given, in parts."""
        raise NotImplementedError

    def read_part(self, part: FilePart, markup: list[bytes]) -> Iterator[Piece]:
        """The pieces of a part. `markup` then has what `Division.confirm` needs. May raise `Indivisible`."""
        raise NotImplementedError


class CorpusFormat(InputFormat, OutputFormat):
    """A format that holds tokens with their readings. It is both read and written."""

    title: ClassVar[str]
    """What messages call it."""
    token_start: ClassVar[re.Pattern[bytes]]
    """Finds each token in a sentence's markup."""
    is_xml: ClassVar[bool] = True
    can_be_split: ClassVar[bool] = False
    """Whether several workers can read one file."""
    has_channels: ClassVar[bool] = False
    """Whether it holds named layers of annotation besides words and groups."""
    holds_ambiguity: ClassVar[bool] = True
    """Whether it has a proper place for every reading of a token."""
    layer_infix: ClassVar[str] = ""
    """What, in an output's name, asks for one file a layer."""

    def text_size(self, size: int, *, is_gzipped: bool) -> int:
        return size // (PACKED_CORPUS_BYTES_PER_CHARACTER if is_gzipped else CORPUS_BYTES_PER_CHARACTER)

    def result_path(self, relative: Path, source: InputFormat | None, *, is_alone: bool) -> Path:
        return relative if source == self else super().result_path(relative, source, is_alone=is_alone)

    def utf8_blocks(self, source: Source, encoding: str | None) -> Iterator[bytes]:
        return as_utf8(source.blocks, source.name, encoding)

    def sample_tags(self, start: bytes) -> set[str]:
        """The tags in the first block of a file, by which its tagset is told."""
        raise NotImplementedError

    def reader(self, tagset: Tagset, options: ReadOptions) -> CorpusReader:
        raise NotImplementedError

    def write(self, documents: Iterable[Document], stream: BinaryIO, options: WriteOptions) -> None:
        """Write one document of this format in its own markup, or any number of others as a new file."""
        native, foreign = self.native_or_foreign(documents)
        if native:
            self.rewrite(native, stream, options)
        else:
            self.write_new(foreign, stream, options)

    def native_or_foreign(self, documents: Iterable[Document]) -> tuple[Document | None, Iterator[Document]]:
        """The first document if it was read from this format, or else all of them."""
        documents = iter(documents)
        first = next(documents, None)
        if first is None or first.format == self:
            return first, iter(())
        return None, chain([first], documents)

    def rewrite(self, document: Document, stream: BinaryIO, options: WriteOptions) -> None:
        raise NotImplementedError

    def write_new(self, documents: Iterable[Document], stream: BinaryIO, options: WriteOptions) -> None:
        raise NotImplementedError

    def count_losses(self, cell: Cell, losses: Counter[str]) -> None:
        """Add what a new file of this format cannot hold of a token or word."""

    # The rest matters only to a format that can keep its layers in several files.

    def unread_files(self, path: str) -> list[Path]:
        """The files that belong to this corpus and that no reader looks at."""
        return []

    def with_all_layers(self, output: Path) -> Path:
        """The name that stands for a result and for the files beside it."""
        return output

    def files_of(self, output: Path) -> set[Path]:
        """The files that an output's name stands for."""
        return {output}

    def names_layers(self, output: Path) -> bool:
        """Whether this output is written by `write_layers`."""
        return False

    def write_layers(
        self, documents: Iterable[Document], output: Path, inputs: Sequence[str], options: WriteOptions
    ) -> None:
        """Write the layers that `output` names, and never over one of the `inputs`."""
        raise NotImplementedError


@dataclass(frozen=True)
class ReportFormat(OutputFormat):
    """A format that lists terms. `writer` is `module:Class`, and is imported only when it is needed."""

    writer: str = ""

    @property
    def report_class(self) -> type[Report]:
        module, _, name = self.writer.partition(":")
        report: type[Report] = getattr(import_module(f"spejdpy.formats.reports.{module}"), name)
        return report

    def write(
        self, passages: Iterable[Passage], stream: BinaryIO, glossary: Glossary, places: Sequence[str] = ()
    ) -> None:
        report = self.report_class(stream, glossary, places)
        for passage in passages:
            report.add(passage)
        report.finish()


Output: TypeAlias = CorpusFormat | ReportFormat
