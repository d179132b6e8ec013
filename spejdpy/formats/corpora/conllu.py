"""CoNLL-U. XPOS is the tag; words, groups and further readings are in MISC."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import BinaryIO
from urllib.parse import quote, unquote

from spejdpy.core.limits import SENTENCE_BYTES
from spejdpy.core.model import Form, Reading, Sentence, Token
from spejdpy.formats.corpora.cells import FormTable, Kept, bits, check_length, fault
from spejdpy.formats.corpora.crossing import own_or_others, paragraphs
from spejdpy.formats.corpora.spans import FACT, Facts, FlatSentence, kind_of
from spejdpy.formats.document import Document, WriteOptions

_ID = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")
_KEY = re.compile(rf"((?:Term|Helper|Group)\d*)((?i:{FACT}))?")
_COLUMNS = {3: "UPOS values", 5: "FEATS values", 6: "dependencies (HEAD, DEPREL)", 8: "enhanced dependencies (DEPS)"}
_BREAKS = re.compile(r"[\t\n\r\v\f\x1c-\x1e\x85\u2028\u2029]")


def sample_tags(start: bytes) -> set[str]:
    return {tag.decode() for tag in re.findall(rb"(?:^|[\r\n])\d+(?:\t[^\t\n]*){3}\t([\w:]+)\t", start)}


def _lines(blocks: Iterator[bytes]) -> Iterator[bytes]:
    rest = b""
    for block in blocks:
        *lines, rest = (rest + block).splitlines(keepends=True) or [b""]
        yield from lines
        if len(rest) > SENTENCE_BYTES:
            raise fault(f"a line is over {SENTENCE_BYTES >> 20} MB long", 0)
    yield rest


def read(blocks: Iterator[bytes], forms: FormTable) -> Iterator[Sentence | bytes]:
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
            facts = {key[len(name) :].lower(): unquote(value) for key, value in misc.items() if _channel(key) == name}
            found.append((first, end, name.startswith("Helper"), facts))
        foreign["other MISC items"] += sum(_channel(key) not in own for key in misc)
    joined = len(rows) in flat.joined
    flat.joined.discard(len(rows))
    taken = {_channel(key) for misc in notes for key in misc} - own
    kept = Kept(b"".join(lines), start, [token.form for token in flat.tokens], foreign, (rows, own, taken))
    return Sentence(flat.rebuilt(found, forms, start), kept), joined


def _channel(key: str) -> str:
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


def write(documents: Iterable[Document], stream: BinaryIO, options: WriteOptions) -> None:
    own, others = own_or_others(documents, "conllu")
    if own:
        stream.writelines(piece if isinstance(piece, bytes) else _edited(piece) for piece in own.pieces)
    number = 0
    for document in others:
        # A sentence waits for the next, which knows whether a space comes between them.
        waiting: tuple[str, FlatSentence] | None = None
        head = f"# newdoc id = {_BREAKS.sub(' ', str(document.id))}\n"
        for sentence, starts in paragraphs(document):
            flat = FlatSentence(sentence.items)
            head += "# newpar\n" * (starts and not head.endswith("# newpar\n"))
            if flat.tokens:
                stream.write(_new(*waiting, 0 in flat.joined) if waiting else b"")
                number += 1
                waiting, head = (f"{head}# sent_id = {number}\n", flat), ""
        stream.write(_new(*waiting, False) if waiting else b"")


def _escaped(text: str, special: str = "") -> str:
    return re.sub(rf"[%|={special}]|[^\S ]|^ | $|(?<= ) ", lambda found: quote(found[0], safe=""), text)


def _notes(flat: FlatSentence, columns: list[Reading], taken: set[str]) -> list[list[str]]:
    """Each token's MISC items. `columns` has the readings that LEMMA and XPOS hold."""
    notes: list[list[str]] = []
    for token, shown in zip(flat.tokens, columns, strict=True):
        live = list(dict.fromkeys(token.form.live_readings()))
        listed = ",".join(f"{_escaped(base, ',:')}:{tag}" for base, tag in live)
        notes.append([f"Readings={listed or '_'}"] * (live != [shown]))
    for name, span, facts in flat.channels(lambda own, level: kind_of(own).title() + str(level) * (level > 1), taken):
        notes[span.first] += [f"{name}=B", *(f"{name}{key.title()}={_escaped(value)}" for key, value in facts.items())]
        for at in range(span.first + 1, span.end):
            notes[at].append(f"{name}=I")
    return notes


def _new(head: str, flat: FlatSentence, joined: bool) -> bytes:
    forms = [token.form for token in flat.tokens]
    firsts = [(form.live_readings() or form.readings or [(form.orth, "ign")])[0] for form in forms]
    columns = [(_BREAKS.sub(" ", base).strip() or "_", tag) for base, tag in firsts]
    lines = [f"{head}# text = {_BREAKS.sub(' ', flat.text(0, len(forms)))}"]
    for at, (form, (base, tag), notes) in enumerate(zip(forms, columns, _notes(flat, columns, set()), strict=True), 1):
        misc = ["SpaceAfter=No"] * (at in flat.joined or (joined and at == len(forms))) + notes
        lines.append(
            f"{at}\t{_BREAKS.sub(' ', form.orth) or '_'}\t{base}\t_\t{tag}\t_\t_\t_\t_\t{'|'.join(misc) or '_'}"
        )
    return "\n".join([*lines, "\n"]).encode()


def _edited(sentence: Sentence) -> bytes:
    kept: Kept = sentence.origin
    if not sentence.changed:
        return kept.raw
    lines, (rows, own, taken) = kept.raw.splitlines(keepends=True), kept.more
    for row, notes in zip(
        rows, _notes(FlatSentence(sentence.items), [form.readings[0] for form in kept.forms], taken), strict=True
    ):
        line = lines[row].decode()
        start, _, misc = line.rstrip().rpartition("\t")
        items = [
            item
            for item in misc.split("|")
            if (key := item.partition("=")[0]) not in ("_", "Readings") and _channel(key) not in own
        ]
        lines[row] = f"{start}\t{'|'.join(items + notes) or '_'}{line[len(line.rstrip()) :]}".encode()
    return b"".join(lines)
