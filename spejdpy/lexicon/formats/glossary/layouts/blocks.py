"""Glossaries kept as documents: which of their tables, list items and paragraphs hold the entries."""

from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import pairwise
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.formats.headers import HEADERS
from spejdpy.language.words import Words
from spejdpy.lexicon.formats.glossary.glosses import term_before_gloss
from spejdpy.lexicon.formats.glossary.markup import unmarked, words_of
from spejdpy.lexicon.formats.glossary.pairs import Pair, TermTable, pair_table, table_with_header
from spejdpy.lexicon.formats.glossary.prose import is_prose, not_a_glossary
from spejdpy.lexicon.formats.glossary.rows import Table, clean, clean_lines
from spejdpy.lexicon.formats.glossary.tables import read_tables
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

_TERM_WORDS = 8
_TITLE_ROWS = 3
_INTRODUCTION_PARAGRAPHS = 5


class BlockKind(Enum):
    HEADING = auto()
    PARAGRAPH = auto()
    ITEM = auto()


class TextBlock(NamedTuple):
    """A heading, a paragraph or a list item. `depth` counts the lists that it is in."""

    kind: BlockKind
    line: int
    text: str
    depth: int = 0


@dataclass
class GlossaryDocument:
    """What a reader found in a document. `definitions` are the entries of a list that marks each term as one."""

    tables: list[Table] = field(default_factory=list)
    blocks: list[TextBlock] = field(default_factory=list)
    definitions: list[Pair] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    def add_text(self, kind: BlockKind, line: int, text: str, depth: int = 0) -> None:
        if any(map(str.isalnum, text)):
            self.blocks.append(TextBlock(kind, line, clean_lines(text), depth))


def read_document(document: GlossaryDocument, source: LexiconFile) -> TermLexicon:
    """The entries of a document. One that has more running text than entries is refused."""
    words = source.words
    tables: list[Table | TermTable] = [table for table in document.tables if table.records]
    if document.definitions:
        tables.append(pair_table(document.definitions, words, is_equation=False))
    entries: list[TextBlock] = []
    prose: list[TextBlock] = []
    warnings = list(document.warnings)
    has_structure = bool(tables) or any(block.kind is BlockKind.ITEM for block in document.blocks)
    is_introduction = True
    for block in _entry_sized(document.blocks, words):
        if block.kind is BlockKind.HEADING:
            is_introduction = True
        elif entries and not is_introduction and _explains(block, entries[-1], words):
            entries[-1] = entries[-1]._replace(text=_with_gloss(entries[-1].text, block.text, words))
        elif has_structure and _is_remark(block, words):
            prose.append(block)
        elif _is_running_text(block, words):
            prose.append(block)
            if block.kind is BlockKind.ITEM or not (is_introduction or tables):
                warnings.append(_left_out("this reads as running text", block, source.name))
        elif tables and block.kind is BlockKind.PARAGRAPH and not _is_glossed(block.text, words):
            if block.depth or _follows_a_table(block, document):
                warnings.append(_left_out("this text is outside the tables", block, source.name))
        else:
            entries.append(block)
            is_introduction = False
    if len(headed := _headed_entries(document.blocks, words)) > max(1, len(entries)) and not tables:
        entries = sorted(headed + entries, key=lambda entry: entry.line)
        prose, warnings = [], document.warnings
    if prose and not source.column and not _has_enough_entries(document, entries, len(prose), words):
        raise SpejdError(not_a_glossary(source.name, prose[0].line))
    if entries:
        tables.append(table_with_header(["term"], [(entry.line, [entry.text]) for entry in entries]))
    return read_tables(tables, source, warnings)


def _headed_entries(blocks: list[TextBlock], words: Words) -> list[TextBlock]:
    """The headings that have a paragraph below them, as entries, if the title says that this is a glossary."""
    if not blocks or not _is_glossary_title(blocks[0]):
        return []
    return [
        heading._replace(text=_with_gloss(heading.text, clean(below.text), words))
        for heading, below in pairwise(blocks[1:])
        if heading.kind is BlockKind.HEADING and below.kind is BlockKind.PARAGRAPH
        if is_prose(below.text, words) or below.text.endswith(".")
    ]


def _is_glossary_title(block: TextBlock) -> bool:
    return bool(HEADERS.pattern("(?i)<glossary_title>").search(block.text))


def _has_enough_entries(document: GlossaryDocument, entries: list[TextBlock], prose_count: int, words: Words) -> bool:
    """Whether the document says that it has terms, or they outweigh its prose. One with a gloss counts twice."""
    if document.definitions or any(map(_is_headed_as_glossary, document.tables)):
        return True
    if entries and _is_glossary_title(document.blocks[0]) and prose_count <= _INTRODUCTION_PARAGRAPHS:
        return True
    count = len(entries) + sum(len(table.records) for table in document.tables)
    return count > prose_count or count + sum(_is_glossed(entry.text, words) for entry in entries) > prose_count


def _entry_sized(blocks: list[TextBlock], words: Words) -> list[TextBlock]:
    """The blocks on one line each. One of several lines is split where a line starts a new entry."""
    sized: list[TextBlock] = []
    for block in blocks:
        first, *rest = block.text.split("\n")
        sized.append(block._replace(text=first))
        for offset, text in enumerate(rest, 1):
            above = sized[-1].text
            if _starts_entry(text, above, block.kind, words):
                sized.append(block._replace(line=block.line + offset, text=text))
            elif _is_glossed(above, words) or is_prose(above, words):
                sized[-1] = sized[-1]._replace(text=f"{above} {text}")
            else:
                sized[-1] = sized[-1]._replace(text=_with_gloss(above, text, words))
    return sized


def _starts_entry(text: str, above: str, kind: BlockKind, words: Words) -> bool:
    """Whether a further line of a block is a new entry, and not the definition of the one above or its rest."""
    if _is_glossed(text, words):
        return not _is_label(text, words)
    if _is_glossed(above, words):
        return kind is not BlockKind.ITEM and not text.endswith((".", ",")) and len(words_of(text)) <= _TERM_WORDS
    if text.startswith(": ") or (_is_bold(above) and not _is_bold(text)):
        return False
    return not is_prose(above, words) and not is_prose(text, words)


def _is_bold(text: str) -> bool:
    return text.startswith("**") and text.rstrip(":").endswith("**")


def _is_glossed(text: str, words: Words) -> bool:
    term = term_before_gloss(text, words)
    return term is not None and len(words_of(term)) <= _TERM_WORDS and not is_prose(term, words)


def _is_label(text: str, words: Words) -> bool:
    """Whether the text begins with the name of a detail and a colon, as `Przykład: …` does."""
    label = term_before_gloss(text, words) or ""
    return ":" in text[: len(label) + 2] and HEADERS.is_known_name(label) and HEADERS.role_of(label).rules_out_terms


def _is_remark(block: TextBlock, words: Words) -> bool:
    """Whether a paragraph beside tables or lists only introduces them, or is like `Uwaga: …`."""
    if block.kind is not BlockKind.PARAGRAPH or block.depth:
        return False
    text = unmarked(block.text)
    is_sentence = text.endswith((".", ":")) and " " in text and not _is_glossed(block.text, words)
    return is_sentence or bool(HEADERS.pattern("(?i)<remark>:").match(text))


def _is_running_text(block: TextBlock, words: Words) -> bool:
    return not _is_glossed(block.text, words) and is_prose(block.text, words)


def _explains(block: TextBlock, entry: TextBlock, words: Words) -> bool:
    """Whether the block is a definition of the entry above it, or a remark on it."""
    if block.text.startswith(": "):
        return True
    if block.depth > entry.depth or (block.depth and block.kind is BlockKind.PARAGRAPH):
        return _is_label(block.text, words) or _is_running_text(block, words)
    return _is_bold(entry.text) and not _is_glossed(entry.text, words) and _is_running_text(block, words)


def _with_gloss(entry: str, gloss: str, words: Words) -> str:
    gloss = gloss.removeprefix(": ")
    return f"{entry} {gloss}" if term_before_gloss(entry, words) else f"{entry.removesuffix(':')} – {gloss}"


def _follows_a_table(block: TextBlock, document: GlossaryDocument) -> bool:
    """Whether the block is below the start of the first table. Those above it are titles."""
    starts = [table.records[0].line for table in document.tables[:1] if table.records]
    return bool(starts) and block.line > starts[0] and not unmarked(block.text).endswith((":", "."))


def _is_headed_as_glossary(table: Table) -> bool:
    return any(HEADERS.names_terms(cell) for record in table.records[:_TITLE_ROWS] for cell in record.cells)


def _left_out(reason: str, block: TextBlock, file: str) -> Problem:
    return Problem(f"{reason}; it is left out", file, block.line, excerpt=clean(block.text))
