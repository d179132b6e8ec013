"""Reading one token. Each distinct one is read once, and one in the usual layout needs no XML parser."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import takewhile

from spejdpy.core.errors import Problem
from spejdpy.core.limits import TOKEN_CHARACTERS
from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Mark, Reading
from spejdpy.files.xml import local_name
from spejdpy.formats.corpora.forms import DISTINCT_TOKENS, TOKEN_TOO_LONG, bit_mask, tag_problem
from spejdpy.formats.corpora.xces.markup import Markup
from spejdpy.formats.corpora.xml_tree import Element, text_of
from spejdpy.tags.tagset import Tagset

TOKEN_END = b"</tok>"

# These expressions accept only well-formed XML; whatever they refuse goes to lxml.
_SPACE = r"[ \t\r\n]*+"
_TEXT = r"(?!\s)([^<>\x00-\x1f\ufffe\uffff]*+)(?<!\s)"
_MARKS = r'((?: disamb="[01]")?+(?: disamb_sh="[01]")?+)'
_TOKEN_START = re.compile(rf'({_SPACE}<ns ?/>)?({_SPACE})(<tok(?: id="([\w.-]+)")?>)'.encode())
_ORTH = re.compile(rf"{_SPACE}<orth>{_TEXT}</orth>{_SPACE}")
_LEX = re.compile(
    rf"<lex{_MARKS}>{_SPACE}<base>{_TEXT}</base>{_SPACE}<ctag>([a-z:0-9A-Z_]++)</ctag>{_SPACE}</lex>{_SPACE}"
)
# `_LEX.split` gives the text before the first <lex>, and then four strings for each.
_EACH_MARKS, _EACH_BASE, _EACH_TAG, _EACH_GAP = (slice(first, None, 4) for first in (1, 2, 3, 4))

_UNKNOWN_ENTITY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)")
_ENTITIES = {"&lt;": "<", "&gt;": ">", "&quot;": '"', "&apos;": "'", "&amp;": "&"}  # &amp; must come last.
_CONTENT_ELEMENTS = ("tok", "syntok", "group", "ns")


class Unusual(Exception):
    """The fast reader does not know this text, which may or may not be right."""


class BadToken(Exception):
    """A fault in a token, with the text by which to find its line."""

    def __init__(self, problem: Problem, culprit: str = "") -> None:
        self.problem = problem
        self.culprit = culprit


class TokenReader:
    """Reads tokens. The two caches are the fast way, and raise `Unusual` for what only `parsed_form` can read.

    Attributes:
        usual_tokens: Takes the text from the end of one token up to the next `</tok>`.
        usual_forms: Takes the <orth> and <lex> elements of a token or word.
    """

    def __init__(self, tagset: Tagset, ignore_disamb: bool) -> None:
        self._tagset = tagset
        self._ignore_disamb = ignore_disamb
        self._checked_tags: Memo[str, str] = Memo(self._check_tag)
        self._ns_marks: Memo[bytes, Mark] = Memo(lambda raw: Mark("ns", raw))
        self.usual_tokens: Memo[bytes, Markup] = Memo(self._usual_token, DISTINCT_TOKENS)
        self.usual_forms: Memo[bytes, Form] = Memo(self._usual_form, DISTINCT_TOKENS)

    def _check_tag(self, tag: str) -> str:
        if problem := tag_problem(tag, self._tagset):
            raise BadToken(problem, tag)
        return tag

    def _usual_token(self, piece: bytes) -> Markup:
        match = _TOKEN_START.match(piece)
        if not match:
            raise Unusual
        ns, lead, start_tag, token_id = match.groups(b"")
        body = piece[match.end() :]
        return Markup(
            form=self.usual_forms[body],
            raw=piece[len(ns) :] + TOKEN_END,
            lead=lead,
            start=start_tag,
            body=body,
            end=TOKEN_END,
            id=token_id.decode(),
            ns=self._ns_marks[ns] if ns else None,
            line_breaks=piece.count(b"\n"),
        )

    def _usual_form(self, body: bytes) -> Form:
        try:
            text = body.decode()
            # Combining accents, U+0300 to U+036F, start with one of these bytes.
            if b"\xcc" in body or b"\xcd" in body:
                text = unicodedata.normalize("NFC", text)
            parts = _LEX.split(text)
            orth_element = _ORTH.fullmatch(parts[0])
            if not orth_element or any(parts[_EACH_GAP]):
                raise Unusual
            orth, bases = orth_element[1], parts[_EACH_BASE]
            if "&" in text:
                orth, *bases = map(_unescaped, [orth, *bases])
            tags = map(self._checked_tags.__getitem__, parts[_EACH_TAG])
            return self._form(orth, tuple(zip(bases, tags, strict=True)), parts[_EACH_MARKS])
        except (UnicodeDecodeError, BadToken):
            # The slow reader will find the line.
            raise Unusual from None

    def parsed_form(self, element: Element) -> Form:
        """The form of a <tok> or <syntok> in any layout. Raises `BadToken`."""
        body = list(takewhile(lambda child: xces_name(child) not in _CONTENT_ELEMENTS, element))
        readings, marks = [], []
        for lex in _lex_elements(body):
            tags = [_only_text([child], "ctag") for child in lex if xces_name(child) == "ctag"]
            if not tags:
                raise BadToken(Problem("<lex> needs a <ctag>, and this has none"))
            readings += [(_only_text(lex, "base"), self._checked_tags[tag]) for tag in tags]
            marks += [f' disamb="{lex.get("disamb")}" disamb_sh="{lex.get("disamb_sh")}"'] * len(tags)
        return self._form(_only_text(body, "orth"), tuple(readings), marks)

    def _form(self, orth: str, readings: tuple[Reading, ...], marks: list[str]) -> Form:
        """`marks` has each reading's `disamb` and `disamb_sh` attributes as text."""
        if len(orth) > TOKEN_CHARACTERS:
            raise BadToken(TOKEN_TOO_LONG)
        if not any(marks):
            return Form(orth, readings)
        live = bit_mask('"0"' not in mark for mark in marks)
        chosen = 0 if self._ignore_disamb else bit_mask('disamb="1"' in mark for mark in marks)
        return Form(orth, readings, live & chosen if chosen else live)


def xces_name(element: Element) -> str:
    """The element's name; empty if it has a prefix, which makes it foreign whatever it is called."""
    return "" if element.prefix else local_name(element.tag)


def _unescaped(text: str) -> str:
    if _UNKNOWN_ENTITY.search(text):
        raise Unusual
    for entity, character in _ENTITIES.items():
        text = text.replace(entity, character)
    return text


def _lex_elements(body: list[Element]) -> Iterator[Element]:
    """The readings at any depth. A <lex> with a prefix is some other tool's, unless it has a tag."""
    for child in body:
        for lex in child.iter("{*}lex"):
            if not lex.prefix or lex.find("{*}ctag") is not None:
                yield lex


def _only_text(children: Iterable[Element], name: str) -> str:
    """The text of the one element of this name."""
    named = [child for child in children if xces_name(child) == name]
    if len(named) != 1:
        parent = "a token" if name == "orth" else "<lex>"
        raise BadToken(Problem(f"{parent} needs one <{name}>, and this has {len(named)}"))
    return unicodedata.normalize("NFC", text_of(named[0]))
