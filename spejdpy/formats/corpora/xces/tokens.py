"""Reading one token. Each distinct one is read once, and one in the usual layout needs no XML parser."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import takewhile
from typing import TYPE_CHECKING

from spejdpy.core.errors import Problem
from spejdpy.core.limits import TOKEN_CHARACTERS
from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Mark, Reading
from spejdpy.files.xml import local_name
from spejdpy.formats.corpora.cells import bits
from spejdpy.formats.corpora.xces.markup import Markup
from spejdpy.tags.tagset import TagError, Tagset

if TYPE_CHECKING:
    from lxml import etree

DISTINCT_TOKENS = 60_000

# These expressions accept only well-formed XML; whatever they refuse goes to lxml.
_SPACE = r"[ \t\r\n]*+"
_TEXT = r"(?!\s)([^<>\x00-\x1f\ufffe\uffff]*+)(?<!\s)"
_MARKS = r'((?: disamb="[01]")?+(?: disamb_sh="[01]")?+)'
_HEAD = re.compile(rf'({_SPACE}<ns ?/>)?({_SPACE})(<tok(?: id="([\w.-]+)")?>)'.encode())
_ORTH = re.compile(rf"{_SPACE}<orth>{_TEXT}</orth>{_SPACE}")
_LEX = re.compile(rf"<lex{_MARKS}>{_SPACE}<base>{_TEXT}</base>{_SPACE}<ctag>([\w:]++)</ctag>{_SPACE}</lex>{_SPACE}")
_UNKNOWN_ENTITY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)")


class Unusual(Exception):
    """The fast reader does not know this text, which may or may not be right."""


class BadToken(Exception):
    """A fault in a token, with the text by which to find its line."""

    def __init__(self, problem: Problem, culprit: str = "") -> None:
        self.problem = problem
        self.culprit = culprit


class TokenReader:
    """`usual[piece]` reads the text from the end of one token up to the next `</tok>`, or raises `Unusual`."""

    def __init__(self, tagset: Tagset, ignore_disamb: bool) -> None:
        self._tagset = tagset
        self._ignore_disamb = ignore_disamb
        self._tags: Memo[str, str] = Memo(self._check_tag)
        self._marks: Memo[bytes, Mark] = Memo(lambda raw: Mark("ns", raw))
        self.forms: Memo[bytes, Form] = Memo(self._usual_form, DISTINCT_TOKENS)
        self.usual: Memo[bytes, Markup] = Memo(self._usual_token, DISTINCT_TOKENS)

    def _check_tag(self, tag: str) -> str:
        try:
            self._tagset.tags[tag]
        except TagError as error:
            hint = error.hint or "name the corpus's tagset with --tagset"
            raise BadToken(
                Problem(f'tag "{tag}" is not in tagset {self._tagset.name}: {error}', hint=hint), tag
            ) from None
        return tag

    def _usual_token(self, piece: bytes) -> Markup:
        head = _HEAD.match(piece)
        if not head:
            raise Unusual
        ns, lead, start, name = head.groups(b"")
        body = piece[head.end() :]
        raw = piece[len(ns) :] + b"</tok>"
        return Markup(
            self.forms[body], raw, lead, start, body, b"</tok>", name.decode(), self._marks[ns] if ns else None
        )

    def _usual_form(self, body: bytes) -> Form:
        try:
            text = body.decode()
            # Combining accents, U+0300 to U+036F, start with one of these bytes.
            text = unicodedata.normalize("NFC", text) if b"\xcc" in body or b"\xcd" in body else text
            parts = _LEX.split(text)
            orth = _ORTH.fullmatch(parts[0])
            if not orth or any(parts[4::4]):
                raise Unusual
            spelling, bases = orth[1], parts[2::4]
            if "&" in text:
                spelling, *bases = map(_unescape, [spelling, *bases])
            readings = tuple(zip(bases, map(self._tags.__getitem__, parts[3::4]), strict=True))
            return self._form(spelling, readings, parts[1::4])
        except (UnicodeDecodeError, BadToken):
            raise Unusual from None

    def parsed_form(self, element: "etree._Element") -> Form:
        """The form of a <tok> or of a <syntok> without its content."""
        readings, marks = [], []
        own = list(takewhile(lambda child: xces_name(child) not in ("tok", "syntok", "group", "ns"), element))
        for lex in (lex for child in own for lex in child.iter("{*}lex")):
            if lex.prefix and lex.find("{*}ctag") is None:
                continue
            readings.append((_text(lex, "base"), self._tags[_text(lex, "ctag")]))
            marks.append("".join(f' {name}="{lex.get(name)}"' for name in ("disamb", "disamb_sh")))
        return self._form(_text(own, "orth"), tuple(readings), marks)

    def _form(self, orth: str, readings: tuple[Reading, ...], marks: list[str]) -> Form:
        if len(orth) > TOKEN_CHARACTERS:
            raise BadToken(Problem(f"a token is over {TOKEN_CHARACTERS:,} characters long"))
        if not any(marks):
            return Form(orth, readings)
        live = bits('"0"' not in mark for mark in marks)
        chosen = 0 if self._ignore_disamb else bits('disamb="1"' in mark for mark in marks)
        return Form(orth, readings, live & chosen if chosen else live)


def _unescape(text: str) -> str:
    if _UNKNOWN_ENTITY.search(text):
        raise Unusual
    return (
        text.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", '"')
        .replace("&apos;", "'")
        .replace("&amp;", "&")
    )


def xces_name(element: "etree._Element") -> str:
    """Empty for an element with a prefix, which is foreign whatever it is called."""
    return "" if element.prefix else local_name(element.tag)


def _text(children: "Iterable[etree._Element]", name: str) -> str:
    found = [child for child in children if xces_name(child) == name]
    if len(found) != 1:
        owner = "<lex>" if name != "orth" else "a token"
        raise BadToken(Problem(f"{owner} needs one <{name}>, and this has {len(found)}"))
    text = str(found[0].xpath("string()")) if len(found[0]) else found[0].text or ""
    return unicodedata.normalize("NFC", text.strip() or text)
