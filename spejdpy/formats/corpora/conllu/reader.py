"""CoNLL-U to sentences."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain
from urllib.parse import unquote

from spejdpy.core.limits import SENTENCE_BYTES
from spejdpy.core.model import Form, Sentence, Token
from spejdpy.files.lines import stream_lines
from spejdpy.formats.base import Piece, Source
from spejdpy.formats.corpora.cells import FormTable, SentenceReader, bits, check_length, fault
from spejdpy.formats.corpora.origin import KeptSentence
from spejdpy.formats.corpora.spans import FACT, Facts, FlatSentence

_ID = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")
_KEY = re.compile(rf"((?:Term|Helper|Group)\d*)((?i:{FACT}))?")
_NEW_PARAGRAPH = re.compile(rb"(?m)^# *new(?:par|doc)\b")
_COLUMNS = {3: "UPOS values", 5: "FEATS values", 6: "dependencies (HEAD, DEPREL)", 8: "enhanced dependencies (DEPS)"}


def sample_tags(start: bytes) -> set[str]:
    return {tag.decode() for tag in re.findall(rb"(?:^|[\r\n])\d+(?:\t[^\t\n]*){3}\t([\w:]+)\t", start)}


class ConlluSentence(KeptSentence):
    """Adds which of its lines are words, the MISC keys read as words and groups, and those of other tools."""

    rows: list[int]
    our_channels: set[str]
    taken_channels: set[str]


class ConlluReader(SentenceReader):
    def pieces(self, source: Source, blocks: Iterator[bytes]) -> Iterator[Piece]:
        return _pieces(blocks, self.forms)


def _lines(blocks: Iterator[bytes]) -> Iterator[bytes]:
    for number, line in enumerate(stream_lines(map(bytes.decode, blocks), SENTENCE_BYTES, keep_ends=True), 1):
        if len(line) > SENTENCE_BYTES:
            raise fault(f"a line is over {SENTENCE_BYTES >> 20} MB long", number)
        yield line.encode()


def _pieces(blocks: Iterator[bytes], forms: FormTable) -> Iterator[Piece]:
    lines: list[bytes] = []
    joined = False
    for number, line in enumerate(chain(_lines(blocks), [b""]), 1):
        if line.strip():
            lines.append(line)
            check_length(len(lines) // 2, number - len(lines) + 1)
            continue
        if all(own.startswith(b"#") for own in lines):
            yield b"".join(lines)
        else:
            sentence, joined = _sentence(lines, number - len(lines), joined, forms)
            yield sentence
        yield line
        lines = []


def _misc(column: str) -> Facts:
    return {key: value for key, _, value in (item.partition("=") for item in column.split("|") if item != "_")}


def _sentence(lines: list[bytes], start: int, joined: bool, forms: FormTable) -> tuple[Sentence, bool]:
    """Also whether the next sentence follows with no space."""
    flat, foreign = FlatSentence(), Counter[str]()
    flat.joined |= {0} if joined else set()
    rows: list[int] = []
    notes: list[Facts] = []
    for row, line in enumerate(lines):
        if line.startswith(b"#"):
            foreign["comment lines"] += not re.match(rb"# *(?:text *=|newpar\s*$)", line)
            continue
        cells = line.decode().rstrip().split("\t")
        if len(cells) != 10:
            raise fault(f"a CoNLL-U line has 10 columns with tabs between them, and this has {len(cells)}", start + row)
        number, misc = _ID.fullmatch(cells[0].strip()), _misc(cells[9])
        if not number or (number[2] != "." and int(number[1]) != len(rows) + 1):
            hint = "an empty line must end each sentence"
            raise fault(f'expected word {len(rows) + 1}, and the ID is "{cells[0]}"', start + row, hint)
        last = int(number[3] or number[1])
        if number[2] == ".":
            foreign["empty nodes"] += 1
            continue
        flat.joined |= {last} if misc.pop("SpaceAfter", "") == "No" else set()
        if number[2]:
            flat.joined.update(range(len(rows) + 1, min(last, len(lines))))
            foreign["multi-word token lines"] += 1
            continue
        foreign.update(name for column, name in _COLUMNS.items() if cells[column] != "_")
        flat.tokens.append(Token(_form(cells, misc.pop("Readings", ""), forms, start + row)))
        rows.append(row)
        notes.append(misc)
    found = []
    # The depth tells our keys from other people's of the same name.
    own = {key[:-5] for misc in notes for key in misc if key.endswith("Depth") and _KEY.fullmatch(key)}
    for first, misc in enumerate(notes):
        for name in (name for name in misc if name in own and f"{name}Depth" in misc):
            end = next((at for at in range(first + 1, len(notes)) if notes[at].get(name) != "I"), len(notes))
            facts = {key[len(name) :].lower(): unquote(value) for key, value in misc.items() if channel_of(key) == name}
            found.append((first, end, name.startswith("Helper"), facts))
        foreign["other MISC items"] += sum(channel_of(key) not in own for key in misc)
    joined = len(rows) in flat.joined
    flat.joined.discard(len(rows))
    taken = {channel_of(key) for misc in notes for key in misc} - own
    kept = ConlluSentence(b"".join(lines), [token.form for token in flat.tokens], foreign, rows, own, taken)
    starts_paragraph = bool(_NEW_PARAGRAPH.search(kept.raw))
    return Sentence(flat.rebuilt(found, forms, start), None, kept, start, starts_paragraph), joined


def channel_of(key: str) -> str:
    return found[1] if (found := _KEY.fullmatch(key)) else ""


def _form(cells: list[str], listed: str, forms: FormTable, line: int) -> Form:
    orth, first = cells[1].strip() or cells[1], (cells[2].strip(), cells[4].strip())
    if first[1] in ("_", ""):
        hint = "rules need Polish tags such as subst:sg:nom:f in column 5; tag the corpus, or annotate its plain text"
        raise fault(f'"{orth}" has no XPOS', line, hint)
    items = [item.partition(":") for item in listed.split(",") if item != "_"]
    live = [(unquote(base), tag) for base, _, tag in items] if listed else [first]
    readings = list(dict.fromkeys([first, *live]))
    return forms.form(orth, readings, line, bits(own not in live for own in readings))
