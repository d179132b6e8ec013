"""The markup inside the strings of a program or its manual: tags, emphasis, placeholders and access keys."""

import html
import re

from spejdpy.formats.documents.html_inline import BLOCKS, CODE
from spejdpy.formats.documents.inline import ENTITY, PLACEHOLDER
from spejdpy.formats.extract import PARAGRAPH_BREAK, Extract, PieceRole, Rewriting
from spejdpy.text.addresses import ADDRESS

_MAY_HOLD_MARKUP = re.compile(r"[<&%{$`*_~\\\[]")
_INLINE_TAGS = frozenset("a b big em font html i mark qt s small span strong sub sup u".split())  # noqa: SIM905
_PROSE_ROLES = frozenset({"term", "dfn", "abbr", "guilabel", "menuselection", "emphasis", "strong", "index"})
_LONGEST_ELEMENT = 2000
_CODE_TAGS = "|".join(sorted({*CODE, "literal", "filename", "command", "pre"}))
_NO_QUOTATION = r"(?![^\s`']*+'(?![\w)]))"
"""Old programs quote a word `like this'."""
# Tags go first, since any other markup may stand across them.
_TAGS = re.compile(
    rf"<(?P<code_tag>{_CODE_TAGS})\b[^<>]*+>(?P<code>[^<]*+)</(?P=code_tag)>"
    r"|<(?P<unread>style|script)\b[^<>]*+>[^<]*+</(?P=unread)>|<![^<>]*+>"
    r"|<sup>(?P<note>[\d*)]{1,4})</sup>"
    r"|``(?P<literal>[^`]++)``"
    rf"|(?P<role>:)?`{_NO_QUOTATION}(?P<span>[^`]++)`(?P<link>_)?"
    r"|<(?P<closes>/)?(?P<tag>[A-Za-z][\w:-]*+|\d++)(?P<attributes>\s++[\w:-]++\s*+=[^<>]*+)?\s*+(?P<empty>/)?>"
)
_MARKUP = re.compile(
    rf"(?::(?:\w++:)?(?P<role>\w++):)?`{_NO_QUOTATION}(?P<quoted>[^`<]++)(?P<target><[^`<>]*+>)?`(?P<link>__?)?"
    r"|\[(?P<label>[^\[\]]++)\]\([^\s()]++\)"
    rf"|(?P<address>{ADDRESS.pattern})"
    rf"|(?P<entity>{ENTITY})"
    r"|(?P<choice>\{\w++, *+(?:plural|select|selectordinal|choice),"
    r"|(?<![^\s,}])(?:=\d++|zero|one|two|few|many|other) ?\{)"
    rf"|(?P<placeholder>{PLACEHOLDER})"
    r"|(?<![:\\])\\(?P<escape>[nt])"
)
_EMPHASIS = re.compile(r"(\*{1,3})(?=[^\s*])([^*\n]++)(?<=\S)\1|(?<!\w)(_{1,2})(?=[^\s_])([^_\n]++)(?<=\S)\3(?!\w)")
_ACCESS_KEY = re.compile(rf"(?P<address>{ADDRESS.pattern})| ?\([&_~]\w\)|&&|[&_~](?=[^\W_])")
_ACRONYM = re.compile(r"(?<![^\W\d_])[A-Z]{1,3}&[A-Z]{1,3}(?![^\W\d_])")


def readable(string: Extract, counterparts: list[Extract]) -> Extract:
    """The string as a program's user reads it. `counterparts` are the same string in the other language."""
    if not _MAY_HOLD_MARKUP.search(string.shown()):
        return string
    counterpart = " ".join(form.shown() for form in counterparts)
    string = string.rewritten(_TAGS, _without_tag).rewritten(_MARKUP, _without_markup)
    string = string.rewritten(_EMPHASIS, lambda found: slice(*found.span(2 if found[1] else 4)))
    return string.rewritten(_ACCESS_KEY, lambda found: _without_access_key(found, counterpart))


def _without_tag(found: re.Match[str]) -> Rewriting:
    if code := found["code"] or found["literal"]:
        return code, PieceRole.CODE
    if found["span"]:
        return None if found["role"] or found["link"] else (found["span"], PieceRole.CODE)
    if found["note"]:
        return found["note"], PieceRole.GAP
    name = (found["tag"] or "").lower()
    if name in BLOCKS:
        return PARAGRAPH_BREAK
    if name.rstrip("0123456789") == "br":
        return "\n"
    if found["empty"]:
        return found[0], PieceRole.GAP
    is_tag = not name or found["closes"] or found["attributes"] or name in _INLINE_TAGS or name[-1].isdigit()
    # What is left is a word in angle brackets, as in `usage: program <file>`.
    is_closed = found.string.find(f"</{found['tag']}>", found.end(), found.end() + _LONGEST_ELEMENT) >= 0
    return "" if is_tag or is_closed else None


def _without_markup(found: re.Match[str]) -> Rewriting:
    if found["quoted"]:
        if found["target"] or found["link"] or found["role"] in _PROSE_ROLES:
            return slice(found.start("quoted"), found.start("quoted") + len(found["quoted"].rstrip()))
        return found["quoted"], PieceRole.CODE
    if found["label"]:
        return slice(*found.span("label"))
    if found["entity"]:
        character = html.unescape(found[0])
        return character if character != found[0] else (found[0], PieceRole.GAP)
    if found["escape"]:
        return "\n" if found["escape"] == "n" else " "
    return None if found["address"] else (found[0], PieceRole.GAP)


def _without_access_key(found: re.Match[str], counterpart: str) -> Rewriting:
    if found["address"]:
        return None
    if found[0] == "&&":
        return "&"
    text, at = found.string, found.start()
    if found[0] == "_":
        # A name from the program has several underscores, or is the same in both languages.
        is_repeated = at > 0 and text[at - 1].isalnum() and text[max(0, at - 3) : at + 4] in counterpart
        return None if is_repeated or text.find("_") != text.rfind("_") else ""
    is_acronym = any(at in range(*acronym.span()) for acronym in _ACRONYM.finditer(text, max(0, at - 4), at + 5))
    return None if is_acronym or (found[0] == "~" and text[at + 1].isdigit()) else ""
