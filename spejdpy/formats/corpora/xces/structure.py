"""Reading a sentence that has words, groups, comments, foreign elements or an unusual layout."""

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.model import Cell, Entity, Form, Group, Mark, Sentence, SyntacticWord, Token
from spejdpy.files.xml import local_name
from spejdpy.formats.corpora.forms import NO_HEAD
from spejdpy.formats.corpora.labels import label_from
from spejdpy.formats.corpora.xces.markup import Markup, SentenceMarkup
from spejdpy.formats.corpora.xces.patterns import AFTER_TAG_NAME, OPAQUE, MarkupPattern, reading_starts
from spejdpy.formats.corpora.xces.segments import SentenceChunk
from spejdpy.formats.corpora.xces.skeleton import Skeleton
from spejdpy.formats.corpora.xces.tokens import BadToken, TokenReader, Unusual, xces_name
from spejdpy.formats.corpora.xml_tree import XML_ID, Element, attributes_of

_TAG = re.compile(OPAQUE + rb"|<(?P<closing>/?)(?P<name>[^\s/>]+)" + AFTER_TAG_NAME, re.DOTALL)
# The body of a token or word is its <orth> and <lex> elements.
_END_OF_BODY = MarkupPattern(rb"</(?:tok|syntok)\s*>|<(?:tok|syntok|group|ns)[\s/>]")


@dataclass
class _UnclosedElement:
    """An element whose end has not been reached. A foreign one has no `entity`, and counts only if it holds tokens."""

    entity: SyntacticWord | Group | None
    holds_tokens: bool = False


class _HeadlessGroup(NamedTuple):
    """A group whose heads can be looked up only when the whole sentence has been read."""

    group: Group
    synh_id: str
    semh_id: str
    offset: int


class StructureReader:
    """Reads one sentence. lxml checks and decodes it; a scan of its tags, in step, keeps the bytes."""

    def __init__(self, chunk: SentenceChunk, skeleton: Skeleton, tokens: TokenReader) -> None:
        self._chunk = chunk
        self._text = chunk.content
        self._file = skeleton.file
        self._tokens = tokens
        parsed = skeleton.parse(chunk.content, chunk.line, chunk.column)
        elements = list(parsed.iter("{*}tok", "{*}syntok", "{*}group"))
        if any(element.prefix and local_name(element.tag) == "tok" for element in elements):
            raise self._fault("tokens with a namespace prefix are not supported")
        self._elements = filter(xces_name, elements)
        self._items: list[Entity] = []
        self._open: list[_UnclosedElement] = []
        self._taken = 0
        self._cells_by_id: dict[str, Cell] = {}
        self._headless: list[_HeadlessGroup] = []

    def read(self) -> Sentence:
        position = 0
        while tag := _TAG.search(self._text, position):
            position = tag.end()
            if tag["closing"]:
                self._end_element(tag)
            elif tag["name"]:
                position = self._start_element(tag)
        # An element that lxml saw and the scan did not came from an XML entity.
        if next(self._elements, None) is not None:
            raise self._fault("tokens inside an entity are not supported")
        for group, synh_id, semh_id, offset in self._headless:
            group.synh, group.semh = self._head(synh_id, offset), self._head(semh_id, offset)
        origin = SentenceMarkup(self._text, self._chunk.offset, tail=self._text[self._taken :])
        return Sentence(self._items, origin=origin, line=self._chunk.line)

    def _fault(self, message: str, offset: int = 0) -> SpejdError:
        return SpejdError(Problem(message, self._file, self._chunk.line_at(offset)))

    def _take(self, end: int) -> bytes:
        """The bytes up to `end` that no entity has yet."""
        start, self._taken = self._taken, end
        return self._text[start:end]

    def _add(self, entity: Entity) -> None:
        """Put an entity into the innermost open word or group."""
        for element in reversed(self._open):
            if element.entity:
                element.entity.children.append(entity)
                return
        self._items.append(entity)

    def _head(self, head_id: str, offset: int) -> Cell:
        if head_id not in self._cells_by_id:
            raise self._fault(f'the head "{head_id}" of this group is no token or word of its sentence', offset)
        return self._cells_by_id[head_id]

    def _start_element(self, tag: re.Match[bytes]) -> int:
        """Act on a start tag, and return the position from which to scan on."""
        name, is_empty = tag["name"], tag[0].endswith(b"/>")
        if name not in (b"tok", b"syntok", b"group", b"ns"):
            if not is_empty:
                self._open.append(_UnclosedElement(None))
            return tag.end()
        self._bar_foreign_elements(tag)
        if name == b"ns":
            self._read_ns(tag, is_empty)
        elif is_empty:
            raise self._fault(f"<{name.decode()}> is empty", tag.start())
        elif name == b"tok":
            self._read_token(tag)
        elif name == b"syntok":
            self._open_word(tag)
        else:
            self._open_group(tag)
        return self._taken

    def _bar_foreign_elements(self, tag: re.Match[bytes]) -> None:
        """Put a barrier where foreign elements started, now that they turn out to hold tokens."""
        if any(not element.entity and not element.holds_tokens for element in self._open):
            self._add(Mark("barrier", self._take(tag.start())))
            for element in self._open:
                element.holds_tokens = True

    def _read_ns(self, tag: re.Match[bytes], is_empty: bool) -> None:
        end = tag.end()
        if not is_empty:
            end_tag = self._text.index(b"</ns", end)
            end = self._text.index(b">", end_tag) + 1
        self._add(Mark("ns", self._take(end)))

    def _read_token(self, tag: re.Match[bytes]) -> None:
        element, stop = next(self._elements), self._end_of_body(tag)
        if not stop[0].startswith(b"</tok"):
            raise self._fault("a <tok> holds another token or <ns/>", stop.start())
        markup = self._cell_markup(element, tag, stop.start())
        markup.end = self._take(stop.end())
        markup.raw = markup.lead + markup.start + markup.body + markup.end
        self._add_cell(Token(markup.form, markup), markup.id)

    def _open_word(self, tag: re.Match[bytes]) -> None:
        element, stop = next(self._elements), self._end_of_body(tag)
        # The space after the body leads the word's first child.
        body = self._text[tag.end() : stop.start()].rstrip()
        markup = self._cell_markup(element, tag, tag.end() + len(body))
        word = SyntacticWord(markup.form, [], label_from(attributes_of(element)), markup)
        self._add_cell(word, markup.id)
        self._open.append(_UnclosedElement(word))

    def _open_group(self, tag: re.Match[bytes]) -> None:
        attributes = attributes_of(next(self._elements))
        lead, start = self._take(tag.start()), self._take(tag.end())
        markup = Markup(NO_HEAD.form, raw=b"", lead=lead, start=start, body=b"", end=b"")
        group = Group(attributes.get("type", ""), [], label_from(attributes), NO_HEAD, NO_HEAD, origin=markup)
        synh_id, semh_id = attributes.get("synh", ""), attributes.get("semh", "")
        self._headless.append(_HeadlessGroup(group, synh_id, semh_id, tag.start()))
        self._add(group)
        self._open.append(_UnclosedElement(group))

    def _end_of_body(self, tag: re.Match[bytes]) -> re.Match[bytes]:
        stop = _END_OF_BODY.first(self._text, tag.end())
        assert stop, "lxml has seen the end tag"
        return stop

    def _cell_markup(self, element: Element, tag: re.Match[bytes], end_of_body: int) -> Markup:
        """The markup of a token or word, so far without its end."""
        lead, start, body = self._take(tag.start()), self._take(tag.end()), self._take(end_of_body)
        form = self._form(element, body, tag.start())
        cell_id = element.get("id") or element.get(XML_ID, "")
        return Markup(form, raw=b"", lead=lead, start=start, body=body, end=b"", id=cell_id)

    def _add_cell(self, cell: Cell, cell_id: str) -> None:
        self._add(cell)
        if cell_id:
            self._cells_by_id[cell_id] = cell

    def _form(self, element: Element, body: bytes, offset: int) -> Form:
        try:
            return self._tokens.usual_forms[body]
        except Unusual:
            pass
        try:
            form = self._tokens.parsed_form(element)
        except BadToken as error:
            line = self._chunk.line_at(self._offset_of(error.culprit, offset))
            raise SpejdError(replace(error.problem, file=self._file, line=line)) from None
        # The writer finds a reading's start tag by counting.
        _, tags = reading_starts(body, len(form.readings))
        if len(form.readings) != len(tags):
            raise self._fault("readings with a namespace prefix, or inside an entity, are not supported", offset)
        return form

    def _offset_of(self, culprit: str, start: int) -> int:
        """Where this text next stands as the whole content of an element; `start` if it does not."""
        if not culprit:
            return start
        pattern = re.compile(rb"(?<=[\s>\[])%b(?=\s*[<\]])" % re.escape(culprit.encode()))
        match = pattern.search(self._text, start)
        return match.start() if match else start

    def _end_element(self, tag: re.Match[bytes]) -> None:
        element = self._open.pop() if self._open else None
        if element is None or (element.entity and tag["name"] not in (b"syntok", b"group")):
            raise self._fault(f"<{tag['name'].decode()}> may not hold the content of a word", tag.start())
        if entity := element.entity:
            assert isinstance(entity.origin, Markup), "this reader made the entity"
            entity.origin.end = self._take(tag.end())
            depths = [child.depth for child in entity.children if isinstance(child, (SyntacticWord, Group))]
            entity.depth = max(depths, default=0) + 1
        elif element.holds_tokens:
            self._add(Mark("barrier", self._take(tag.end())))
