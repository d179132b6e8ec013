"""Parsing LMF in constant memory. Published files are often malformed, so plain slips are mended and reported.

lxml's recovery is no substitute: it drops what it cannot read, where this parser keeps it or refuses the file.
"""

import re
import sys
from collections.abc import Callable, Iterable, Iterator
from typing import TypeAlias

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.lines import with_whole_line_ends
from spejdpy.lexicon.formats.lmf.nodes import COMMENT, DEEPEST, INSTRUCTION, TEXT, Node, is_streamed

LONGEST_TOKEN = 16 << 20
_SHOWN_CHARACTERS = 40
_NAME = r"[^\W\d][\w:.-]*+"
_TOKEN = re.compile(
    rf"""(?P<space> [ \t\n]*+ ) (?:
        # Most elements are written so, and are worth a short cut.
        <feat\ att="(?P<att> [^"&\t\n]*+ )"\ val="(?P<val> [^"&\t\n]*+ )"\ ?/>
      | < (?P<name> /?{_NAME} ) (?P<attributes> (?: [^<>"']++ | "[^"]*+" | '[^']*+' )*+ ) (?P<bracket> > | (?=<) )
      | (?P<text> [^<]++ ) (?=<)
      | <!-- (?P<comment> (?: (?!<!--) . )*? ) -->
      | <!-- (?P<unclosed_comment> [^\n<]*+ ) (?= .*? <!-- )
      | <\? (?P<instruction> .*? ) \?>
      | <!\[CDATA\[ (?P<cdata> .*? ) \]\]>
      | <!DOCTYPE [^[>]*+ (?: \[ .*? \] \s* )? >
    )""",
    re.DOTALL | re.VERBOSE,
)
_ATTRIBUTE = re.compile(
    rf"""\s* (?P<name> {_NAME} ) \s* (?P<equals> =? ) \s*
        (?: " (?P<double_quoted> [^"]* ) " | ' (?P<single_quoted> [^']* ) ' | (?<==) (?P<unquoted> [^\s"']+ ) )""",
    re.VERBOSE,
)
_REFERENCE = re.compile(r"&(?:#x(?P<hex>[\da-fA-F]{1,8});|#(?P<decimal>\d{1,8});|(?P<entity>[\w.-]+);)?")
_ENTITIES = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}
_SURROGATES = range(0xD800, 0xE000)

_XmlToken: TypeAlias = re.Match[str]


def parse_tolerantly(texts: Iterable[str], file: str, warn: Callable[[Problem], None]) -> Iterator[Node]:
    """The root of a document, and the comments and instructions around it."""
    return _TolerantParser(texts, file, warn).content(parent="")


class _TolerantParser:
    """A recursive-descent parser over a stream of tokens."""

    def __init__(self, texts: Iterable[str], file: str, warn: Callable[[Problem], None]) -> None:
        self._file = file
        self._warn = warn
        self._line = 1
        self._tokens = self._scan(texts)
        self._open_tags: list[str] = []
        self._closing = ""
        """The name in an end tag that has been read. All the elements up to the one of that name are ending."""

    def _error(self, message: str, hint: str = "") -> SpejdError:
        return SpejdError(Problem(f"malformed XML: {message}", self._file, self._line, hint=hint))

    def _report_slip(self, message: str) -> None:
        self._warn(Problem(message, self._file, self._line))

    def _scan(self, texts: Iterable[str]) -> Iterator[_XmlToken]:
        """The tokens. While one is being handled, `_line` is where it starts."""
        unread = ""
        for text in with_whole_line_ends(texts):
            unread += text.replace("\r\n", "\n").replace("\r", "\n")
            position = 0
            while token := _TOKEN.match(unread, position):
                self._line += token["space"].count("\n")
                yield token
                if token.lastgroup != "val":
                    self._line += unread.count("\n", token.end("space"), token.end())
                position = token.end()
            unread = unread[position:]
            if len(unread) > LONGEST_TOKEN:
                break
        if unreadable := unread.lstrip():
            self._line += unread.removesuffix(unreadable).count("\n")
            raise self._error(f"cannot read {unreadable.splitlines()[0][:_SHOWN_CHARACTERS]!r}")
        if self._open_tags:
            raise self._error(f"the file ends inside <{self._open_tags[-1]}>")

    def content(self, parent: str) -> Iterator[Node]:
        """The children of the open element `parent`, or of the document if that is empty."""
        has_text = has_element = False
        for token in self._tokens:
            if token.lastgroup == "val" and parent:
                if has_text and token["space"]:
                    yield Node(TEXT, {"val": token["space"]})
                yield Node("feat", {"att": token["att"], "val": token["val"]}, (), self._line)
                continue
            name = token["name"]
            text = "" if name else self._text_of(token)
            if not parent and (text.strip() or token.lastgroup == "val" or (name and has_element)):
                raise self._error("there is content after the root element")
            # White space is only layout, until the element has had some real text.
            if (parent and text.strip(" \t\r\n")) or (has_text and (text or token["space"])):
                has_text = True
                yield Node(TEXT, {"val": token["space"] + text})
            if not name:
                yield from self._comment_or_instruction(token)
            elif name[0] == "/":
                self._closing = self._closed_by(name[1:])
            else:
                has_element = True
                yield from self._element(token)
            if self._closing:
                break
        if self._closing == parent:
            self._closing = ""
        else:
            self._report_slip(f"<{parent}> is not closed before </{self._closing}>")

    def _text_of(self, token: _XmlToken) -> str:
        return token["cdata"] or self._unescaped(token["text"] or "")

    def _comment_or_instruction(self, token: _XmlToken) -> Iterator[Node]:
        if comment := token["comment"] or token["unclosed_comment"]:
            if token["unclosed_comment"]:
                self._report_slip("a comment is not closed, and is taken to end with its line")
            elif "--" in comment or comment.endswith("-"):
                self._report_slip('a comment has "--" in it')
            yield Node(COMMENT, {"val": re.sub(r"-(?=-|\Z)", "- ", comment)})
        elif token["instruction"] and not re.match(r"xml\s", token["instruction"]):
            yield Node(INSTRUCTION, {"val": " ".join(token["instruction"].split(maxsplit=1))})

    def _closed_by(self, name: str) -> str:
        """The name of the open element that the end tag `name` is meant for."""
        if name in self._open_tags:
            return name
        innermost = self._open_tags[-1] if self._open_tags else ""
        if name.lower() != innermost.lower():
            raise self._error(f"</{name}> closes nothing")
        self._report_slip(f"</{name}> is read as </{innermost}>")
        return innermost

    def _element(self, token: _XmlToken) -> Iterator[Node]:
        """The element that this tag starts, and any siblings that it had swallowed."""
        name, written_attributes = token["name"], token["attributes"]
        node = Node(name, self._attributes(name, written_attributes), (), self._line)
        if not token["bracket"]:
            self._report_slip(f'<{name} has no ">"')
        if written_attributes.endswith("/"):
            yield node
            return
        self._open_tags.append(name)
        if len(self._open_tags) > DEEPEST:
            raise self._error(f"elements are nested over {DEEPEST} deep")
        if is_streamed(name, depth=len(self._open_tags)):
            node.children = streamed = self.content(name)
            yield node
            for _unread in streamed:
                pass
        else:
            children = list(self.content(name))
            if name == "feat" and self._closing:
                # It was never closed, so it was meant to be empty.
                yield from (node, *children)
            else:
                node.children = children
                yield node
        self._open_tags.pop()

    def _attributes(self, tag: str, written: str) -> dict[str, str]:
        if not written:
            return {}
        attributes: dict[str, str] = {}
        written = written.removesuffix("/").rstrip()
        position = 0
        while position < len(written):
            match = _ATTRIBUTE.match(written, position)
            if not match:
                raise self._error(f"cannot read the attributes of <{tag}>")
            name = match["name"]
            if not match["equals"] or match["unquoted"]:
                self._report_slip(f'{name} is not written as {name}="…"')
            if name == "att" and list(attributes) == ["att"]:
                self._report_slip("the second att is read as val")
                name = "val"
            if name in attributes:
                raise self._error(f"<{tag}> has {name} twice")
            value = match["double_quoted"] or match["single_quoted"] or match["unquoted"] or ""
            attributes[name] = self._unescaped(value.replace("\t", " ").replace("\n", " "))
            position = match.end()
        return attributes

    def _unescaped(self, written: str) -> str:
        return _REFERENCE.sub(self._character_for, written)

    def _character_for(self, reference: re.Match[str]) -> str:
        if reference[0] == "&":
            self._report_slip("& is not written as &amp;")
            return "&"
        if reference["entity"] in _ENTITIES:
            return _ENTITIES[reference["entity"]]
        code = int(reference["hex"], 16) if reference["hex"] else int(reference["decimal"] or 0)
        if 0 < code <= sys.maxunicode and code not in _SURROGATES:
            return chr(code)
        raise self._error(f"unknown entity {reference[0]}", "DTDs are never read; write the character itself")
