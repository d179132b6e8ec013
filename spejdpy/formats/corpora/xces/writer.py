"""Sentences to XCES. What was read from XCES and not changed is written back byte for byte."""

import re

from spejdpy.core.memo import Memo
from spejdpy.core.model import Entity, Form, Group, Label, Mark, Sentence, SyntacticWord, Token
from spejdpy.files.xml import attributes, escape
from spejdpy.formats.base import WriteOptions
from spejdpy.formats.corpora.cells import cause_of
from spejdpy.formats.corpora.xces.markup import Markup, SentenceMarkup
from spejdpy.formats.corpora.xces.segments import LEX_START, OPAQUE

_DELETED_LEX = re.compile(OPAQUE + rb"""|(\s*<lex\s[^<>]*?\bdisamb(?:_sh)?\s*=\s*["']0["'].*?</lex\s*>)""", re.DOTALL)
_ATTRIBUTE = re.compile(rb"""\s+([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")


class XcesWriter:
    def __init__(self, options: WriteOptions) -> None:
        self._ignore_disamb = options.ignore_disamb
        self._discard_deleted = options.discard_deleted
        self._deleted = b"disamb_sh" if options.ignore_disamb else b"disamb"
        self._edited: Memo[tuple[Markup, Form], bytes] = Memo(lambda key: self._edit(*key), 60_000)
        self._new: Memo[Form, bytes] = Memo(self._new_body, 60_000)
        self._labels: Memo[Label, bytes] = Memo(_label_attributes)
        self._start_tags: Memo[tuple[bytes, bool, bool], bytes] = Memo(lambda key: self._mark(*key))
        self._ids: dict[Entity, bytes] = {}
        self._unwritten: set[Entity] = set()
        self._prefix = b""

    def content(self, sentence: Sentence, number: int = 0) -> bytes:
        """What stands inside the sentence's chunk. `number` keeps the ids of a sentence not read from XCES apart."""
        content = self._content(sentence, number)
        return (
            _DELETED_LEX.sub(lambda found: b"" if found[1] else found[0], content) if self._discard_deleted else content
        )

    def _content(self, sentence: Sentence, number: int) -> bytes:
        origin = sentence.origin
        if not isinstance(origin, SentenceMarkup):
            self._prefix, tail = b"s%d-" % number, b"\n"
        elif sentence.changed:
            # Unique without a counter, so that workers agree, and unlike any id of an earlier run.
            self._prefix, tail = b"a%x-%x-" % (origin.offset, len(origin.raw)), origin.tail
        else:
            return origin.raw
        self._ids, self._unwritten = {}, set()
        parts: list[bytes] = []
        self._write(sentence.items, parts)
        if self._unwritten:
            # A head stood before its group, and was written before it had an id.
            parts = []
            self._write(sentence.items, parts)
        parts.append(tail)
        return b"".join(parts)

    def _id(self, entity: Entity) -> bytes:
        return self._ids.setdefault(entity, b"%b%d" % (self._prefix, len(self._ids) + 1))

    def _head_id(self, head: Token | SyntacticWord) -> bytes:
        if type(head.origin) is Markup and head.origin.id:
            return escape(head.origin.id).encode()
        if head not in self._ids:
            self._unwritten.add(head)
        return self._id(head)

    def _write(self, entities: list[Entity], parts: list[bytes]) -> None:
        ids, append = self._ids, parts.append
        for entity in entities:
            if type(entity) is Token:
                markup = entity.origin
                if type(markup) is not Markup:
                    parts += b"\n", self._start(entity, b"<tok>"), self._new[entity.form], b"\n</tok>"
                elif entity.form is markup.form and entity not in ids:
                    append(markup.raw)
                else:
                    parts += (
                        markup.lead,
                        self._start(entity, markup.start),
                        self._edited[markup, entity.form],
                        markup.end,
                    )
            elif isinstance(entity, (SyntacticWord, Group)):
                self._write_parent(entity, parts)
            elif isinstance(entity, Mark) and entity.raw:
                append(entity.raw)
            elif entity.form == "ns":
                parts.append(b"\n<ns/>")

    def _write_parent(self, entity: SyntacticWord | Group, parts: list[bytes]) -> None:
        markup = entity.origin
        if type(markup) is Markup:
            body = self._edited[markup, entity.form] if isinstance(entity, SyntacticWord) else b""
            parts += markup.lead, self._start(entity, markup.start), body
            end = markup.end
        elif isinstance(entity, SyntacticWord):
            self._unwritten.discard(entity)
            parts.append(
                b'\n<syntok id="%b"%b>%b' % (self._id(entity), self._labels[entity.label], self._new[entity.form])
            )
            end = b"\n</syntok>"
        else:
            heads = self._head_id(entity.synh), self._head_id(entity.semh)
            fields = self._id(entity), self._labels[entity.label], escape(entity.type).encode(), *heads
            parts.append(b'\n<group id="%b"%b type="%b" synh="%b" semh="%b">' % fields)
            end = b"\n</group>"
        self._write(entity.children, parts)
        parts.append(end)

    def _start(self, entity: Entity, tag: bytes) -> bytes:
        if entity not in self._ids:
            return tag
        self._unwritten.discard(entity)
        if b"id" in tag:
            # An id that is there already is empty, or it would have been used.
            tag = _ATTRIBUTE.sub(lambda found: b"" if found[1] == b"id" else found[0], tag)
        return b'%b id="%b">' % (tag[:-1], self._ids[entity])

    def _new_body(self, form: Form) -> bytes:
        lexes = (self._lex(form, index, False) for index in range(len(form.readings)))
        return f"\n<orth>{escape(form.orth)}</orth>".encode() + b"".join(lexes)

    def _lex(self, form: Form, index: int, chosen: bool) -> bytes:
        reading, start = form.readings[index], self._start_tags[b"<lex>", bool(form.live >> index & 1), chosen]
        content = f"<base>{escape(reading[0])}</base><ctag>{escape(reading[1])}</ctag>".encode()
        return b"\n%b%b</lex>" % (_with_cause(start, form, index), content)

    def _edit(self, markup: Markup, form: Form) -> bytes:
        """The body of a token or word with the marks, and any added readings, that make it read as `form`."""
        before = markup.form
        if form is before:
            return markup.body
        starts = [found.span() for found in LEX_START.finditer(markup.body) if found[1]]
        tags = [markup.body[start:end] for start, end in starts]
        # Where the input chose readings, the live ones must stay chosen, or a later run would see others.
        choosing = not self._ignore_disamb and b"disamb" in markup.body and any(map(_is_chosen, tags))
        parts: list[bytes] = []
        position = 0
        for index, (start, end) in enumerate(starts):
            live = bool(form.live >> index & 1)
            if live != before.live >> index & 1 or (choosing and not form.live):
                parts += (
                    markup.body[position:start],
                    _with_cause(self._start_tags[tags[index], live, choosing], form, index),
                )
                position = end
        rest = markup.body[position:]
        added = range(len(before.readings), len(form.readings))
        lexes = [self._lex(form, index, choosing) for index in added]
        # A run of readings stays together, ahead of any other elements of the token.
        cut = (
            max(rest.rfind(b"</lex>") + len(b"</lex>"), 0)
            if b"</lex>" in rest and b"<!" not in rest
            else len(rest.rstrip())
        )
        return b"".join([*parts, rest[:cut], *lexes, rest[cut:]])

    def _mark(self, tag: bytes, live: bool, chosen: bool) -> bytes:
        """A <lex> start tag, changed to say that the reading is live or deleted."""
        kept = [
            found[0]
            for found in _ATTRIBUTE.finditer(tag)
            if not (found[1] in (b"disamb", b"disamb_sh") and b"0" in found.groups() and live)
            and not (found[1] == self._deleted and (chosen or not live))
        ]
        mark = b' disamb="1"' if live and chosen else b"" if live else b' %b="0"' % self._deleted
        return b"<lex" + b"".join(kept) + mark + tag[len(tag[:-1].rstrip()) :]


def _with_cause(tag: bytes, form: Form, index: int) -> bytes:
    """In a traced run, a deleted reading's start tag names the rule and its line."""
    cause = cause_of(form, index)
    return tag[:-1] + f"{attributes(cause)}>".encode() if cause and b" rule=" not in tag else tag


def _is_chosen(tag: bytes) -> bool:
    return any(found[1] == b"disamb" and b"1" in found.groups() for found in _ATTRIBUTE.finditer(tag))


def _label_attributes(label: Label) -> bytes:
    variant = f' variant="{escape(label.variant)}"' if label.variant else ""
    return f' rule="{escape(label.rule)}"{variant}'.encode() + (b' helper="1"' if label.helper else b"")
