"""Finding tags and attributes in XML without parsing it."""

import re
from collections.abc import Callable
from functools import cached_property

OPAQUE = rb"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<\?.*?(?:\?>|\Z)"
"""Comments, CDATA sections and processing instructions, in which `<` starts no tag."""
AFTER_TAG_NAME = rb"""(?=[\s/>])(?:[^<>"']++|"[^<"]*+"|'[^<']*+')*+>"""
"""A tag's attributes and its closing bracket."""
ATTRIBUTE = re.compile(rb"""\s+(?P<name>[^\s=]+)\s*=\s*(?P<quote>["'])(?P<value>.*?)(?P=quote)""", re.DOTALL)


def has_opaque_start(buffer: bytes, start: int, end: int) -> bool:
    # A search for one byte is faster again than a search for two.
    if buffer.find(b"!", start, end) >= 0 and buffer.find(b"<!", start, end) >= 0:
        return True
    return buffer.find(b"?", start, end) >= 0 and buffer.find(b"<?", start, end) >= 0


class MarkupPattern:
    """An expression that matches only outside the `OPAQUE` stretches."""

    def __init__(self, expression: bytes) -> None:
        # An opaque stretch is matched too, so that the search passes over it.
        self._pattern = re.compile(OPAQUE + b"|(?P<markup>" + expression + b")", re.DOTALL)
        self._expression = expression

    @cached_property
    def _plain_pattern(self) -> re.Pattern[bytes]:
        return re.compile(self._expression, re.DOTALL)

    def matches(self, text: bytes) -> list[re.Match[bytes]]:
        if not has_opaque_start(text, 0, len(text)):
            return list(self._plain_pattern.finditer(text))
        return [match for match in self._pattern.finditer(text) if match["markup"]]

    def first(self, text: bytes, start: int = 0, end: int | None = None) -> re.Match[bytes] | None:
        end = len(text) if end is None else end
        while match := self._pattern.search(text, start, end):
            if match["markup"]:
                return match
            start = match.end()
        return None

    def replaced(self, replacement: Callable[[re.Match[bytes]], bytes], text: bytes) -> bytes:
        return self._pattern.sub(lambda match: replacement(match) if match["markup"] else match[0], text)

    def removed_from(self, text: bytes) -> bytes:
        return self.replaced(lambda _: b"", text)


_LEX_START = MarkupPattern(rb"<lex" + AFTER_TAG_NAME)
_LEX = MarkupPattern(rb"(?P<space>\s{0,80}+)(?P<start><lex" + AFTER_TAG_NAME + rb")(?P<content>.*?</lex\s*>)")
_CTAG = MarkupPattern(rb"<ctag" + AFTER_TAG_NAME + rb".*?</ctag\s*>")
ID_ATTRIBUTE = re.compile(rb"""\s+(?:xml:)?id\s*=\s*(?:"[^"]*"|'[^']*')""")


def reading_starts(body: bytes, readings: int) -> tuple[bytes, list[re.Match[bytes]]]:
    """A token's content, and the <lex> start tags in it. It is divided first if it has fewer of those than readings."""
    tags = _LEX_START.matches(body)
    if len(tags) < readings:
        body = _with_one_tag_each(body)
        tags = _LEX_START.matches(body)
    return body, tags


def _with_one_tag_each(body: bytes) -> bytes:
    """A token's content, with a <lex> for each <ctag>, so that each reading can be marked for itself."""

    def divided(lex: re.Match[bytes]) -> bytes:
        content = lex["content"]
        tags = _CTAG.matches(content)
        if len(tags) < 2:
            return lex[0]
        before, after = content[: tags[0].start()], content[tags[-1].end() :]
        first, *others = (lex["space"] + lex["start"] + before + tag[0] + after for tag in tags)
        return first + ID_ATTRIBUTE.sub(b"", b"".join(others))

    return _LEX.replaced(divided, body)
