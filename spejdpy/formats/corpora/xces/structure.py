"""Reading a sentence that has words, groups, comments, foreign elements or an unusual layout."""

import re
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.model import Entity, Form, Group, Label, Mark, Sentence, SyntacticWord, Token
from spejdpy.files.xml import local_name
from spejdpy.formats.corpora.xces.markup import Markup, SentenceMarkup
from spejdpy.formats.corpora.xces.segments import LEX_START, OPAQUE, TAG_REST, SentenceChunk, Skeleton
from spejdpy.formats.corpora.xces.tokens import BadToken, TokenReader, Unusual, xces_name

if TYPE_CHECKING:
    from lxml import etree

ENTITIES = ("{*}tok", "{*}syntok", "{*}group")
_TAG = re.compile(OPAQUE + rb"|<(/?)([^\s/>]+)" + TAG_REST, re.DOTALL)
_END_OF_BODY = re.compile(OPAQUE + rb"|(</(?:tok|syntok)\s*>|<(?:tok|syntok|group|ns)[\s/>])", re.DOTALL)
_UNRESOLVED = Token(Form("", ()))


@dataclass
class _Open:
    """An element whose end has not been reached. A foreign one counts only if it turns out to hold tokens."""

    entity: SyntacticWord | Group | None
    holds_tokens: bool = False
    content: list[Entity] = field(default_factory=list)


class StructuredSentence:
    """lxml checks the sentence and decodes it; a scan of its tags, in step, keeps the bytes."""

    def __init__(self, segment: SentenceChunk, skeleton: Skeleton, tokens: TokenReader) -> None:
        self._segment = segment
        self._text = segment.content
        self._file = skeleton.file
        self._tokens = tokens
        elements = list(skeleton.parse(segment.content, segment.line, segment.column).iter(*ENTITIES))
        if any(element.prefix and local_name(element.tag) == "tok" for element in elements):
            raise self._fault("tokens with a namespace prefix are not supported", 0)
        self._elements = filter(xces_name, elements)
        self._items: list[Entity] = []
        self._open: list[_Open] = []
        self._consumed = 0
        self._cells: dict[str, Token | SyntacticWord] = {}
        self._heads: list[tuple[Group, str, str, int]] = []

    def read(self) -> Sentence:
        position = 0
        while tag := _TAG.search(self._text, position):
            position = tag.end()
            if tag[1]:
                self._close(tag)
            elif tag[2]:
                position = self._start(tag)
        if next(self._elements, None) is not None:
            raise self._fault("tokens inside an entity are not supported", 0)
        for group, synh, semh, offset in self._heads:
            for name in (synh, semh):
                if name not in self._cells:
                    raise self._fault(f'the head "{name}" of this group is no token or word of its sentence', offset)
            group.synh, group.semh = self._cells[synh], self._cells[semh]
        origin = SentenceMarkup(self._text, self._segment.offset, self._text[self._consumed :])
        return Sentence(self._items, origin=origin, line=self._segment.line)

    def _fault(self, message: str, offset: int) -> SpejdError:
        return SpejdError(Problem(message, self._file, self._segment.line_at(offset)))

    def _take(self, end: int) -> bytes:
        taken, self._consumed = self._text[self._consumed : end], end
        return taken

    def _add(self, entity: Entity) -> None:
        parent = next((element for element in reversed(self._open) if element.entity), None)
        (parent.content if parent else self._items).append(entity)

    def _start(self, tag: re.Match[bytes]) -> int:
        name, empty = tag[2], tag[0].endswith(b"/>")
        if name not in (b"tok", b"syntok", b"group", b"ns"):
            self._open += [] if empty else [_Open(None)]
            return tag.end()
        if any(not element.entity and not element.holds_tokens for element in self._open):
            self._add(Mark("barrier", self._take(tag.start())))
            for element in self._open:
                element.holds_tokens = True
        if name == b"ns":
            end = tag.end() if empty else self._text.index(b">", self._text.index(b"</ns", tag.end())) + 1
            self._add(Mark("ns", self._take(end)))
        elif empty:
            raise self._fault(f"<{name.decode()}> is empty", tag.start())
        elif name == b"group":
            self._group(tag)
        else:
            self._cell(tag)
        return self._consumed

    def _group(self, tag: re.Match[bytes]) -> None:
        element = next(self._elements)
        markup = Markup(_UNRESOLVED.form, b"", self._take(tag.start()), self._take(tag.end()), b"", b"")
        group = Group(element.get("type", ""), [], _label(element), _UNRESOLVED, _UNRESOLVED, markup)
        self._heads.append((group, element.get("synh", ""), element.get("semh", ""), tag.start()))
        self._add(group)
        self._open.append(_Open(group, content=group.children))

    def _cell(self, tag: re.Match[bytes]) -> None:
        element = next(self._elements)
        stop = next(found for found in _END_OF_BODY.finditer(self._text, tag.end()) if found[1])
        lead, start = self._take(tag.start()), self._take(tag.end())
        name = element.get("id") or element.get("{http://www.w3.org/XML/1998/namespace}id", "")
        cell: Token | SyntacticWord
        if tag[2] == b"tok":
            if not stop[1].startswith(b"</tok"):
                raise self._fault("a <tok> holds another token or <ns/>", stop.start())
            body, end = self._take(stop.start()), self._take(stop.end())
            form = self._form(element, body, tag.start())
            cell = Token(form, Markup(form, lead + start + body + end, lead, start, body, end, name))
        else:
            body = self._take(tag.end() + len(self._text[tag.end() : stop.start()].rstrip()))
            form = self._form(element, body, tag.start())
            cell = SyntacticWord(form, [], _label(element), Markup(form, b"", lead, start, body, b"", name))
        self._add(cell)
        if name:
            self._cells[name] = cell
        if isinstance(cell, SyntacticWord):
            self._open.append(_Open(cell, content=cell.children))

    def _form(self, element: "etree._Element", body: bytes, offset: int) -> Form:
        try:
            return self._tokens.forms[body]
        except Unusual:
            pass
        try:
            form = self._tokens.parsed_form(element)
        except BadToken as fault:
            culprit = re.compile(rb"(?<=[\s>\[])%b(?=\s*[<\]])" % re.escape(fault.culprit.encode()))
            if fault.culprit and (found := culprit.search(self._text, offset)):
                offset = found.start()
            raise SpejdError(replace(fault.problem, file=self._file, line=self._segment.line_at(offset))) from None
        # The writer finds a reading's start tag by counting.
        if len(form.readings) != sum(bool(found[1]) for found in LEX_START.finditer(body)):
            raise self._fault("readings with a namespace prefix, or inside an entity, are not supported", offset)
        return form

    def _close(self, tag: re.Match[bytes]) -> None:
        element = self._open.pop() if self._open else None
        if element is None or (element.entity and tag[2] not in (b"syntok", b"group")):
            raise self._fault(f"<{tag[2].decode()}> may not hold the content of a word", tag.start())
        if element.entity:
            assert isinstance(element.entity.origin, Markup), "this reader made the entity"
            element.entity.origin.end = self._take(tag.end())
            inner = [child.depth for child in element.content if isinstance(child, SyntacticWord | Group)]
            element.entity.depth = max(inner, default=0) + 1
        elif element.holds_tokens:
            self._add(Mark("barrier", self._take(tag.end())))


def _label(element: "etree._Element") -> Label:
    return Label(element.get("rule", ""), helper=element.get("helper") == "1", variant=element.get("variant", ""))
