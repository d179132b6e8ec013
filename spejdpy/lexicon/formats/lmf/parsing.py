"""Reading LMF as a stream. Published files are often not well-formed, so plain slips are mended and reported."""

import codecs
import re
from collections.abc import Callable, Iterator
from itertools import chain

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.files.decoding import decode_blocks, marked_encoding, rough_text
from spejdpy.files.xml import as_utf8
from spejdpy.lexicon.formats.lmf.nodes import COMMENT, INSTRUCTION, TEXT, Node

DEEPEST = 100
LONGEST_TOKEN = 16 << 20
STREAMED = ("LexicalResource", "Lexicon")
_NAME = r"[^\W\d][\w:.-]*+"
_DOCTYPE = r"<!DOCTYPE[^[>]*+(?:\[.*?\]\s*)?>"
_ROOT = re.compile(rf"\s*(?:(?:<\?.*?\?>|<!--.*?-->|{_DOCTYPE})\s*)*+<(?:LexicalResource|Lexicon)[\s/>]", re.DOTALL)
_TOKEN = re.compile(
    rf"""(\s*+)(?:<(?P<name>/?{_NAME})(?P<rest>(?:[^<>"']++|"[^"]*+"|'[^']*+')*+)(?P<end>>|(?=<))"""
    rf"|(?P<text>[^<]++)(?=<)|<!--(?P<comment>(?:(?!<!--).)*?)-->|<!--(?P<unclosed>[^\n<]*+)(?=.*?<!--)"
    rf"|<\?(?P<code>.*?)\?>|<!\[CDATA\[(?P<data>.*?)\]\]>|{_DOCTYPE})",
    re.DOTALL,
)
_PLAIN_FEAT = re.compile(r' att="([^"&\t\n]*)" val="([^"&\t\n]*)"/')
_ATTRIBUTE = re.compile(rf"""\s*({_NAME})\s*(=?)\s*(?:"([^"]*)"|'([^']*)'|(?<==)([^\s"']+))""")
_ENTITIES = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}


def is_lmf(data: bytes) -> bool:
    return bool(_ROOT.match(rough_text(data[:65_536])))


def read_resource(
    blocks: Iterator[bytes], file: str, warn: Callable[[Problem], None], encoding: str | None = None
) -> Node:
    """The root. Its children and those of each Lexicon are read as they are asked for, so only once and in order."""
    first = next(blocks, b"")
    if not is_lmf(first):
        raise SpejdError(Problem("this is not LMF: it does not start with <LexicalResource>", file, 1))
    if not encoding and not marked_encoding(first) and not re.match(rb"<\?xml[^>]*encoding", first):
        try:
            codecs.utf_8_decode(first)
        except UnicodeDecodeError as error:
            encoding, line = "latin-1", first.count(b"\n", 0, error.start) + 1
            warn(Problem("this is not UTF-8, and is read as ISO-8859-1", file, line, hint="declare the encoding"))
    texts = decode_blocks(as_utf8(chain([first], blocks), file, encoding), file, "utf-8")
    nodes = _Parser(iter(texts), file, warn).content("")
    comments = []
    while (root := next(nodes)).tag[0] == "#":
        comments.append(root)
    # Comments around the root, a licence for instance, move inside it.
    return Node(root.tag, root.attributes, chain(comments, root.children, nodes), root.line)


class _Parser:
    def __init__(self, texts: Iterator[str], file: str, warn: Callable[[Problem], None]) -> None:
        self._file, self._warn, self._line = file, warn, 1
        self._tokens = self._scan(texts)
        self._open: list[str] = []
        self._closing = ""
        """An end tag that belongs to an outer element."""

    def _error(self, message: str, hint: str = "") -> SpejdError:
        return SpejdError(Problem(f"malformed XML: {message}", self._file, self._line, hint=hint))

    def _mend(self, message: str) -> None:
        self._warn(Problem(message, self._file, self._line))

    def _scan(self, texts: Iterator[str]) -> Iterator[re.Match[str]]:
        rest = ""
        for text in texts:
            rest, position = (rest + text).replace("\r\n", "\n"), 0
            while token := _TOKEN.match(rest, position):
                self._line += token[1].count("\n")
                yield token
                position = token.end()
                self._line += rest.count("\n", token.end(1), position)
            rest = rest[position:]
            if len(rest) > LONGEST_TOKEN:
                break
        if unread := rest.lstrip():
            self._line += rest[: -len(unread)].count("\n")
            raise self._error(f"cannot read {unread.splitlines()[0][:40]!r}")
        if self._open:
            raise self._error(f"the file ends inside <{self._open[-1]}>")

    def content(self, parent: str) -> Iterator[Node]:
        mixed = rooted = False
        while not self._closing and (token := next(self._tokens, None)):
            name = token["name"]
            text = None if name else token["data"] or self._text(token["text"] or "")
            mixed = mixed or bool(text)
            if not parent and (text or (name and rooted)):
                raise self._error("there is content after the root element")
            if mixed and (text or token[1]):
                yield Node(TEXT, {"val": token[1] + (text or "")})
            if not name:
                yield from self._aside(token)
            elif name[0] == "/":
                self._closing = self._closed_by(name[1:])
            else:
                rooted = True
                yield from self._element(token)
        if self._closing == parent:
            self._closing = ""
        else:
            self._mend(f"<{parent}> is not closed before </{self._closing}>")

    def _aside(self, token: re.Match[str]) -> Iterator[Node]:
        if comment := token["comment"] or token["unclosed"]:
            if token["unclosed"]:
                self._mend("a comment is not closed, and is taken to end with its line")
            elif "--" in comment + "-":
                self._mend('a comment has "--" in it')
            yield Node(COMMENT, {"val": re.sub(r"-(?=-|\Z)", "- ", comment)})
        elif token["code"] and not re.match(r"xml\s", token["code"]):
            yield Node(INSTRUCTION, {"val": token["code"]})

    def _closed_by(self, name: str) -> str:
        if name in self._open:
            return name
        if not self._open or name.lower() != self._open[-1].lower():
            raise self._error(f"</{name}> closes nothing")
        self._mend(f"</{name}> is read as </{self._open[-1]}>")
        return self._open[-1]

    def _element(self, token: re.Match[str]) -> Iterator[Node]:
        name, rest = token["name"], token["rest"]
        node = Node(name, self._attributes(name, rest), (), self._line)
        if not token["end"]:
            self._mend(f'<{name} has no ">"')
        if rest.endswith("/"):
            yield node
            return
        self._open.append(name)
        if len(self._open) > DEEPEST:
            raise self._error(f"elements are nested over {DEEPEST} deep")
        children = self.content(name)
        if name in STREAMED and len(self._open) <= len(STREAMED):
            node.children = children
            yield node
            for _ in children:
                pass
        elif (found := list(children)) and name == "feat" and self._closing:
            # It was meant to be empty, so what followed it are its siblings.
            yield from (node, *found)
        else:
            node.children = found
            yield node
        self._open.pop()

    def _attributes(self, tag: str, written: str) -> dict[str, str]:
        if plain := _PLAIN_FEAT.fullmatch(written):
            return {"att": plain[1], "val": plain[2]}
        attributes: dict[str, str] = {}
        written, position = written.removesuffix("/").rstrip(), 0
        while position < len(written):
            found = _ATTRIBUTE.match(written, position)
            if not found:
                raise self._error(f"cannot read the attributes of <{tag}>")
            name, position = found[1], found.end()
            if not found[2] or found[5]:
                self._mend(f'{name} is not written as {name}="…"')
            if name == "att" and list(attributes) == ["att"]:
                self._mend("the second att is read as val")
                name = "val"
            if name in attributes:
                raise self._error(f"<{tag}> has {name} twice")
            attributes[name] = self._text(re.sub(r"[\t\n]", " ", found[3] or found[4] or found[5] or ""))
        return attributes

    def _text(self, written: str) -> str:
        def character(found: re.Match[str]) -> str:
            if found[0] == "&":
                self._mend("& is not written as &amp;")
                return "&"
            if found[3] in _ENTITIES:
                return _ENTITIES[found[3]]
            code = int(found[1] or "0", 16) or int(found[2] or "0")
            if 0 < code < 0xD800 or 0xE000 <= code < 0x110000:
                return chr(code)
            raise self._error(f"unknown entity {found[0]}", "DTDs are never read; write the character itself")

        return re.sub(r"&(?:#x([\da-fA-F]{1,8});|#(\d{1,8});|([\w.-]+);)?", character, written)
