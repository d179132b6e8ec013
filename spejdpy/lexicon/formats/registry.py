"""The lexicon formats: how each is recognised, and its reader and writer, which are imported when first used.

To add a format, write its module and give it a row in `FORMATS`. The reader of a new glossary layout only has to
find tables or terms, and hand them to `glossary.tables.read_tables` or `glossary.entries.analyse_rows`.
"""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from typing import Any, BinaryIO, TypeAlias

from spejdpy.files.kinds import kind_of
from spejdpy.lexicon.formats import signs
from spejdpy.lexicon.formats.interface import LexiconFile, LexiconStream, LexiconTarget, LmfExtras
from spejdpy.lexicon.formats.signs import LexiconSample
from spejdpy.lexicon.model import TermLexicon

SAMPLE_BYTES = 1 << 16
"""How much of a file is enough for `format_of`."""

LexiconReader: TypeAlias = Callable[[LexiconFile], TermLexicon]
LexiconWriter: TypeAlias = Callable[[TermLexicon, LexiconTarget], Counter[str]]
"""Returns a count of each thing that the format could not hold."""
LmfStreamer: TypeAlias = Callable[[LexiconStream, BinaryIO, LmfExtras], str]
"""Returns a summary for the user, which may be empty."""


@dataclass(frozen=True)
class LexiconFormat:
    """One row of the registry."""

    name: str
    recognises: Callable[[LexiconSample], bool]
    read: LexiconReader
    write: LexiconWriter | None = None
    suffixes: tuple[str, ...] = ()
    """The endings of an output's name that ask for this format. An input is told by `recognises`."""
    stream_to_lmf: LmfStreamer | None = None
    """Converts to LMF without making entries, for a format that can be huge and says more than entries hold."""
    is_line_based: bool = False
    """Whether the file is plain text with one entry a line."""
    holds_concepts: bool = False
    """Whether the writer says which terms are synonyms."""
    is_surely_lexicon: bool = True
    """False if what is recognised may as well be raw text or some other document."""


def _lazy(module: str, function: str) -> Callable[..., Any]:
    """A function of a module in this package. The module is imported on the first call."""

    def call(*arguments: object) -> object:
        return getattr(import_module(f"{__package__}.{module}"), function)(*arguments)

    return call


def _layout(name: str, recognises: Callable[[LexiconSample], bool], module: str) -> LexiconFormat:
    """A layout of glossaries that is only read, and that other documents may have too."""
    return LexiconFormat(name, recognises, _lazy(f"glossary.layouts.{module}", "read"), is_surely_lexicon=False)


UNREADABLE = _layout("unreadable", lambda sample: bool(kind_of(sample)), "refusal")
WORD = _layout("word-glossary", signs.is_word_document, "word")
SPREADSHEET_XML = _layout("workbook-xml", signs.is_spreadsheet_xml, "spreadsheet_xml")
HTML = _layout("html-glossary", signs.is_html, "html_page")
JSON = _layout("json-glossary", signs.is_json, "json_tree")
PO = _layout("po-glossary", signs.is_po, "po_catalogue")
YAML = _layout("yaml-glossary", signs.is_yaml, "yaml_tree")
MARKDOWN = _layout("markdown-glossary", signs.is_markdown, "markdown")
WORKBOOK = _layout("workbook", signs.is_workbook, "spreadsheet")
LMF = LexiconFormat(
    "lmf",
    recognises=signs.is_lmf,
    read=_lazy("lmf.entries", "read"),
    write=_lazy("lmf.writing", "write"),
    suffixes=(".xml", ".lmf"),
    stream_to_lmf=_lazy("lmf.copying", "stream_to_lmf"),
)
TBX = LexiconFormat(
    "tbx",
    recognises=signs.is_tbx,
    read=_lazy("glossary.tbx.reading", "read"),
    write=_lazy("glossary.tbx.writing", "write"),
    suffixes=(".tbx",),
    holds_concepts=True,
)
# The TBX reader says what is wrong with such a file, which would otherwise be read as a list of odd terms.
OTHER_XML = LexiconFormat("xml", recognises=signs.has_xml_prolog, read=TBX.read, is_surely_lexicon=False)
GAZETTEER = LexiconFormat(
    "gazetteer",
    recognises=signs.is_gazetteer,
    read=_lazy("pneg.entries", "read"),
    stream_to_lmf=_lazy("pneg.export", "stream_to_lmf"),
    is_line_based=True,
)
DIC = LexiconFormat(
    "dic",
    recognises=signs.is_dic,
    read=_lazy("dic", "read"),
    write=_lazy("dic", "write"),
    suffixes=(".dic",),
    is_line_based=True,
)
TOPOSLAW = LexiconFormat(
    "multiflex",
    recognises=signs.is_toposlaw,
    read=_lazy("toposlaw.reading", "read"),
    write=_lazy("toposlaw.writing", "write"),
    suffixes=(".multiflex",),
    is_line_based=True,
)
DELAC = LexiconFormat("delac", recognises=signs.is_delac, read=_lazy("multiflex.delac", "read"), is_line_based=True)
DELIMITED = LexiconFormat(
    "csv",
    recognises=lambda sample: True,
    read=_lazy("glossary.layouts.delimited", "read"),
    write=_lazy("glossary.csv_writing", "write"),
    suffixes=(".csv",),
    holds_concepts=True,
    is_line_based=True,
    is_surely_lexicon=False,
)

FORMATS = (
    UNREADABLE,
    WORD,
    WORKBOOK,
    LMF,
    TBX,
    SPREADSHEET_XML,
    HTML,
    OTHER_XML,
    JSON,
    PO,
    GAZETTEER,
    DIC,
    TOPOSLAW,
    DELAC,
    YAML,
    MARKDOWN,
    DELIMITED,
)
"""In the order in which they are tried. Those that are not plain text come first, and the last takes any file."""
WRITABLE = {row.name: row for row in (DIC, TOPOSLAW, LMF, TBX, DELIMITED)}
"""The formats that have a writer, in the order in which the user is offered them."""


def format_of(start: bytes, encoding: str | None = None, name: str = "") -> LexiconFormat:
    """The format in which a file that starts with these bytes is read. They may end anywhere.

    The name settles only what the content leaves open, such as Markdown or YAML against plain text.
    """
    sample = LexiconSample(start, encoding, name)
    return next(row for row in FORMATS if row.recognises(sample))


def format_for_suffix(suffix: str) -> LexiconFormat | None:
    """The format that an output's suffix, as `files.sample.suffix_of` gives it, asks for."""
    return next((row for row in FORMATS if suffix in row.suffixes), None)


def read_lexicon(source: LexiconFile) -> TermLexicon:
    """The entries of a file in any format."""
    lexicon = format_of(source.data, source.encoding, source.name).read(source)
    lexicon.consulted = source.consulted
    return lexicon
