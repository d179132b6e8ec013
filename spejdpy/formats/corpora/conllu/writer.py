"""Sentences to CoNLL-U."""

import re
from collections.abc import Iterable
from typing import BinaryIO
from urllib.parse import quote

from spejdpy.core.model import Reading, Sentence
from spejdpy.formats.base import Document, WriteOptions
from spejdpy.formats.corpora.conllu.reader import ConlluSentence, channel_of
from spejdpy.formats.corpora.crossing import paragraphs
from spejdpy.formats.corpora.spans import FlatSentence, kind_of

_BREAKS = re.compile(r"[\t\n\r\v\f\x1c-\x1e\x85\u2028\u2029]")


def rewrite(document: Document, stream: BinaryIO, options: WriteOptions) -> None:
    stream.writelines(piece if isinstance(piece, bytes) else _edited(piece) for piece in document.pieces)


def write_new(others: Iterable[Document], stream: BinaryIO, options: WriteOptions) -> None:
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
    kept = sentence.origin
    assert isinstance(kept, ConlluSentence), "only CoNLL-U is rewritten as CoNLL-U"
    if not sentence.changed:
        return kept.raw
    lines, rows, own, taken = kept.raw.splitlines(keepends=True), kept.rows, kept.our_channels, kept.taken_channels
    for row, notes in zip(
        rows, _notes(FlatSentence(sentence.items), [form.readings[0] for form in kept.forms], taken), strict=True
    ):
        line = lines[row].decode()
        start, _, misc = line.rstrip().rpartition("\t")
        items = [
            item
            for item in misc.split("|")
            if (key := item.partition("=")[0]) not in ("_", "Readings") and channel_of(key) not in own
        ]
        lines[row] = f"{start}\t{'|'.join(items + notes) or '_'}{line[len(line.rstrip()) :]}".encode()
    return b"".join(lines)
