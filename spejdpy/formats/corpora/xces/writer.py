"""One sentence to XCES. What was read from XCES and not changed is written back byte for byte."""

from spejdpy.core.memo import Memo
from spejdpy.core.model import Cell, Entity, Group, Label, Mark, Sentence, SyntacticWord, Token
from spejdpy.files.xml import escape
from spejdpy.formats.base import WriteOptions
from spejdpy.formats.corpora.labels import label_attributes
from spejdpy.formats.corpora.xces.markup import Markup, SentenceMarkup
from spejdpy.formats.corpora.xces.patterns import ATTRIBUTE, MarkupPattern
from spejdpy.formats.corpora.xces.readings import BodyWriter

_DELETED_LEX = MarkupPattern(rb"""\s*<lex\s[^<>]*?\bdisamb(?:_sh)?\s*=\s*["']0["'].*?</lex\s*>""")


class XcesWriter:
    """Writes the content of sentences. New words and groups get ids, and so do the heads that have none."""

    def __init__(self, options: WriteOptions) -> None:
        self._discard_deleted = options.discard_deleted
        self.bodies = BodyWriter(options.ignore_disamb)
        self._labels: Memo[Label, bytes] = Memo(lambda label: label_attributes(label).encode())
        self._types: Memo[str, bytes] = Memo(lambda name: escape(name).encode())
        # These three describe the sentence that is being written.
        self._id_prefix = b""
        self._new_ids: dict[Entity, bytes] = {}
        self._unwritten_ids: set[Entity] = set()

    def content(self, sentence: Sentence, number: int = 0) -> bytes:
        """What stands inside the sentence's chunk. `number` keeps the ids of a sentence not read from XCES apart."""
        origin = sentence.origin
        if not isinstance(origin, SentenceMarkup):
            content = self._markup(sentence.items, b"s%d-" % number, tail=b"\n")
        elif sentence.changed:
            # Unique without a counter, so that workers agree, and unlike any id of an earlier run.
            id_prefix = b"a%x-%x-" % (origin.offset, len(origin.raw))
            content = self._markup(sentence.items, id_prefix, origin.tail)
        else:
            content = origin.raw
        return _DELETED_LEX.removed_from(content) if self._discard_deleted else content

    def _markup(self, entities: list[Entity], id_prefix: bytes, tail: bytes) -> bytes:
        self._id_prefix, self._new_ids, self._unwritten_ids = id_prefix, {}, set()
        parts: list[bytes] = []
        self._write(entities, parts)
        if self._unwritten_ids:
            # A head stood before its group, and was written before it had an id.
            parts = []
            self._write(entities, parts)
        parts.append(tail)
        return b"".join(parts)

    def _write(self, entities: list[Entity], parts: list[bytes]) -> None:
        # This loop runs for every token of a corpus, so it writes tokens itself.
        new_ids, bodies = self._new_ids, self.bodies
        for entity in entities:
            if type(entity) is Token:
                markup = entity.origin
                if type(markup) is not Markup:
                    parts += b"\n", self._with_id(entity, b"<tok>"), bodies.new[entity.form], b"\n</tok>"
                elif entity.form is markup.form and entity not in new_ids:
                    parts.append(markup.raw)
                else:
                    body = bodies.edited[markup, entity.form]
                    parts += markup.lead, self._with_id(entity, markup.start), body, markup.end
            elif isinstance(entity, (SyntacticWord, Group)):
                self._write_parent(entity, parts)
            elif isinstance(entity, Mark) and entity.raw:
                parts.append(entity.raw)
            elif entity.form == "ns":
                parts.append(b"\n<ns/>")

    def _write_parent(self, entity: SyntacticWord | Group, parts: list[bytes]) -> None:
        markup = entity.origin
        if type(markup) is Markup:
            body = self.bodies.edited[markup, entity.form] if isinstance(entity, SyntacticWord) else b""
            parts += markup.lead, self._with_id(entity, markup.start), body
            end = markup.end
        elif isinstance(entity, SyntacticWord):
            self._unwritten_ids.discard(entity)
            parts += b'\n<syntok id="', self._new_id(entity), b'"', self._labels[entity.label], b">"
            parts.append(self.bodies.new[entity.form])
            end = b"\n</syntok>"
        else:
            synh, semh = self._head_id(entity.synh), self._head_id(entity.semh)
            parts += b'\n<group id="', self._new_id(entity), b'"', self._labels[entity.label]
            parts += b' type="', self._types[entity.type], b'" synh="', synh, b'" semh="', semh, b'">'
            end = b"\n</group>"
        self._write(entity.children, parts)
        parts.append(end)

    def _new_id(self, entity: Entity) -> bytes:
        new_id = self._new_ids.get(entity)
        if new_id is None:
            new_id = self._new_ids[entity] = b"%b%d" % (self._id_prefix, len(self._new_ids) + 1)
        return new_id

    def _head_id(self, head: Cell) -> bytes:
        if type(head.origin) is Markup and head.origin.id:
            return escape(head.origin.id).encode()
        if head not in self._new_ids:
            self._unwritten_ids.add(head)
        return self._new_id(head)

    def _with_id(self, entity: Entity, start_tag: bytes) -> bytes:
        """The start tag, with the entity's new id if it has been given one."""
        if entity not in self._new_ids:
            return start_tag
        self._unwritten_ids.discard(entity)
        if b"id" in start_tag:
            # An id that is there already is empty, or it would have been used.
            start_tag = ATTRIBUTE.sub(lambda match: b"" if match["name"] == b"id" else match[0], start_tag)
        return b"".join([start_tag.removesuffix(b">"), b' id="', self._new_ids[entity], b'">'])
