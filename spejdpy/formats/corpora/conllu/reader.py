"""CoNLL-U to sentences."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain

from spejdpy.core.limits import SENTENCE_BYTES
from spejdpy.core.model import Sentence, Token
from spejdpy.files.lines import stream_lines
from spejdpy.formats.base import Piece, Source
from spejdpy.formats.corpora.channels import from_annotations
from spejdpy.formats.corpora.conllu.columns import ConlluRow, ReadingColumns
from spejdpy.formats.corpora.conllu.misc import (
    EMPTY,
    READINGS,
    Misc,
    channel_of,
    our_channels,
    parse_misc,
    read_annotations,
)
from spejdpy.formats.corpora.faults import SENTENCE_MEGABYTES, check_sentence_length, fault
from spejdpy.formats.corpora.flat_sentence import FlatSentence
from spejdpy.formats.corpora.forms import FormTable
from spejdpy.formats.corpora.origin import KeptSentence
from spejdpy.formats.corpora.sentence_reader import SentenceReader

# `3` is a word, `3-4` a multi-word token, and `3.1` an empty node.
_ID = re.compile(r"(?P<first>[0-9]{1,9})(?:(?P<separator>[-.])(?P<last>[0-9]{1,9}))?")
_XPOS = re.compile(rb"(?:^|[\r\n])\d+(?:\t[^\t\n]*){3}\t([\w:]+)\t")
_NEW_PARAGRAPH = re.compile(rb"^# *new(?:par|doc)\b", re.MULTILINE)
_CARRIED_COMMENT = re.compile(rb"# *(?:text *=|newpar\s*$)")
_LINES_PER_TOKEN = 2
"""Leaves room for comments and ranges when a sentence is measured before it is parsed."""
_FOREIGN_COLUMNS = {
    "upos": "UPOS values",
    "feats": "FEATS values",
    "head": "dependencies (HEAD, DEPREL)",
    "deps": "enhanced dependencies (DEPS)",
}


_COLUMN_COUNT = len(ConlluRow._fields)


class ConlluSentence(KeptSentence):
    """A sentence of CoNLL-U.

    Attributes:
        token_lines: For each token, the index of its line in `raw`.
        our_channels: The channels in MISC that were read as words and groups.
        taken_channels: Those of other tools, whose names a writer must avoid.
    """

    token_lines: list[int]
    our_channels: set[str]
    taken_channels: set[str]


def sample_tags(start: bytes) -> set[str]:
    return {tag.decode() for tag in _XPOS.findall(start) if tag.islower()}


class ConlluReader(SentenceReader):
    """Reads each run of lines up to an empty one as a sentence, unless it has only comments."""

    def pieces(self, source: Source, blocks: Iterator[bytes]) -> Iterator[Piece]:
        held: list[bytes] = []
        first_line, is_joined = 1, False
        analyser = self.analyser if self.options.analyser else None
        columns = ReadingColumns(self.forms, analyser, source.name, self.options.warn)
        for number, line in enumerate(chain(_lines(blocks), [b""]), 1):
            if line.strip():
                held.append(line)
                check_sentence_length(len(held) // _LINES_PER_TOKEN, first_line)
                continue
            if all(map(_is_comment, held)):
                yield b"".join(held)
            else:
                parser = _ConlluParser(held, first_line, self.forms, columns)
                yield parser.sentence(is_joined)
                is_joined = parser.joins_next
            yield line
            held, first_line = [], number + 1


def _lines(blocks: Iterator[bytes]) -> Iterator[bytes]:
    lines = stream_lines(map(bytes.decode, blocks), SENTENCE_BYTES, keep_ends=True)
    for number, line in enumerate(lines, 1):
        if len(line) > SENTENCE_BYTES:
            raise fault(f"a line is over {SENTENCE_MEGABYTES} MB long", number)
        yield line.encode()


def _is_comment(line: bytes) -> bool:
    return line.startswith(b"#")


class _ConlluParser:
    """Reads the lines of one sentence. Then `joins_next` says whether the next one follows with no space."""

    def __init__(self, lines: list[bytes], first_line: int, forms: FormTable, columns: ReadingColumns) -> None:
        self.joins_next = False
        self._lines = lines
        self._first_line = first_line
        self._forms = forms
        self._columns = columns
        self._flat = FlatSentence()
        self._foreign = Counter[str]()
        self._token_lines: list[int] = []
        self._miscs: list[Misc] = []

    def sentence(self, is_joined: bool) -> Sentence:
        """`is_joined` says that no space stands before it."""
        flat = self._flat
        if is_joined:
            flat.joined.add(0)
        for index, line in enumerate(self._lines):
            if _is_comment(line):
                self._foreign["comment lines"] += not _CARRIED_COMMENT.match(line)
            else:
                self._read_row(line, index)
        # The other formats have the lack of a space between sentences at the start of the second.
        self.joins_next = len(flat.tokens) in flat.joined
        flat.joined.discard(len(flat.tokens))
        origin = self._origin()
        annotations = list(read_annotations(self._miscs, origin.our_channels))
        return Sentence(
            from_annotations(flat, annotations, self._forms, self._first_line),
            origin=origin,
            line=self._first_line,
            starts_paragraph=bool(_NEW_PARAGRAPH.search(origin.raw)),
        )

    def _read_row(self, text: bytes, index: int) -> None:
        line = self._first_line + index
        row = _row(text, line)
        expected = len(self._flat.tokens) + 1
        row_id = _ID.fullmatch(row.id.strip())
        if row_id and row_id["separator"] == ".":
            self._foreign["empty nodes"] += 1
            return
        if not row_id or int(row_id["first"]) != expected:
            hint = "an empty line must end each sentence"
            raise fault(f'expected word {expected}, and the ID is "{row.id}"', line, hint)
        # IDs count from 1 and positions from 0, so a word's ID is the position of the next.
        last = int(row_id["last"] or expected)
        misc = parse_misc(row.misc)
        if misc.pop("SpaceAfter", "") == "No":
            self._flat.joined.add(last)
        if row_id["separator"]:
            self._flat.joined.update(range(expected, min(last, len(self._lines))))
            self._foreign["multi-word token lines"] += 1
        else:
            self._add_token(row, misc, index)

    def _add_token(self, row: ConlluRow, misc: Misc, index: int) -> None:
        for column, loss in _FOREIGN_COLUMNS.items():
            if getattr(row, column) != EMPTY:
                self._foreign[loss] += 1
        form = self._columns.form(row, misc.pop(READINGS, ""), self._first_line + index)
        self._flat.tokens.append(Token(form))
        self._token_lines.append(index)
        self._miscs.append(misc)

    def _origin(self) -> ConlluSentence:
        ours = our_channels(self._miscs)
        key_channels = [channel_of(key) for misc in self._miscs for key in misc]
        if self._miscs:
            self._foreign["other MISC items"] = sum(channel not in ours for channel in key_channels)
        return ConlluSentence(
            raw=b"".join(self._lines),
            forms=[token.form for token in self._flat.tokens],
            foreign=self._foreign,
            token_lines=self._token_lines,
            our_channels=ours,
            taken_channels=set(key_channels) - ours,
        )


def _row(text: bytes, line: int) -> ConlluRow:
    cells = text.decode().rstrip().split("\t")
    if len(cells) != _COLUMN_COUNT:
        message = f"a CoNLL-U line has {_COLUMN_COUNT} columns with tabs between them, and this has {len(cells)}"
        raise fault(message, line)
    return ConlluRow._make(cells)
