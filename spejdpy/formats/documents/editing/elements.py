"""The elements of HTML or XML whose content must stay as it is, wherever such markup stands."""

import re
from collections import Counter
from collections.abc import Callable, Iterator

_TAG = re.compile(
    r"""<!--.*?(?:-->|\Z)
      | <(?P<closes>/)?(?:[\w.-]++:)?(?P<name>[A-Za-z][\w.-]*+)(?P<attributes>(?:"[^"<]*+"|'[^'<]*+'|[^<>])*+)>""",
    re.VERBOSE | re.DOTALL,
)
# In a string of a catalogue, the quotation marks are escaped.
_VALUE = r"""\s*=[\s\\"']*"""
_NOT_TO_TRANSLATE = re.compile(
    rf"""(?i)\b(?:translate{_VALUE}no\b|mtype{_VALUE}protected\b|class{_VALUE}[\w\s-]*\bnotranslate\b
       |locked{_VALUE}(?:true|yes|locked|1)\b)""",
    re.VERBOSE,
)
_LANGUAGE = re.compile(rf"(?<![\w-])lang{_VALUE}([\w-]+)")
_VOID = frozenset({"area", "br", "col", "embed", "hr", "img", "input", "link", "meta", "wbr"})
_MARKS_ITS_UNIT = {"seg": "trans-unit", "sm": "target"}
"""Elements that stand apart from the text that they protect, each with the element that holds both."""
_ESCAPED_MARKS = {"&lt;": "   <", "&gt;": ">   ", "&quot;": '"     '}


def protected_elements(
    given: str, is_protected: Callable[[str, str], bool] = lambda name, attributes: False
) -> Iterator[tuple[int, int]]:
    """The spans of the elements marked as not to be translated, and of those that `is_protected` names.

    One that is never closed ends with its parent, or with the file.
    """
    opened: list[tuple[str, int]] = []
    counts: Counter[str] = Counter()
    marked: set[tuple[str, int]] = set()
    innermost: dict[str, tuple[str, int]] = {}
    for tag in _TAG.finditer(given):
        name, attributes = (tag["name"] or "").lower(), tag["attributes"]
        if tag["closes"]:
            while counts[name]:
                element = opened.pop()
                counts[element[0]] -= 1
                if element in marked:
                    yield element[1], tag.end()
                if element[0] == name:
                    break
        elif name:
            element = innermost[name] = name, tag.start()
            if _NOT_TO_TRANSLATE.search(attributes) or is_protected(name, attributes):
                marked.add(innermost.get(_MARKS_ITS_UNIT.get(name, name), element))
            if not attributes.endswith("/") and name not in _VOID:
                opened.append(element)
                counts[name] += 1
    yield from ((start, len(given)) for name, start in opened if (name, start) in marked)


def with_tags_unescaped(given: str) -> str:
    """XML in which the HTML that its text quotes can be seen. The offsets stay."""
    for entity, mark in _ESCAPED_MARKS.items():
        given = given.replace(entity, mark)
    return given


def language_of(attributes: str) -> str:
    found = _LANGUAGE.search(attributes)
    return found[1] if found else ""


def with_references_like(text: str, old: str) -> str:
    """The text with character references for its non-ASCII letters, if the old text had them so."""
    has_references = old.isascii() and re.search(r"&(?!nbsp;|#160;)#?\w+;", old)
    return text.encode("ascii", "xmlcharrefreplace").decode() if has_references else text
