"""The regular expressions in conditions. Most are lists of words, which need no regex engine."""

import re
from collections.abc import Callable
from functools import cache, lru_cache

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import REGEX_SECONDS

MAX_SPELLINGS = 256
SHORT_TEXT = 50
MAX_PATHS = 200_000
MAX_UNROLLED = 100_000
TEXT_SHOWN = 40
# Repeated groups, and syntax that `re` and `regex` may read differently.
_NOT_SIMPLE = re.compile(r"\)[*+{]|\(\?|\\[^\WsSd]|\[[^\]]*(?:\[|--|&&|~~|\|\|)|\{(?!\d{1,2}(?:,\d{0,2})?\})")
_SPECIAL = re.compile(r"[\\.^$*+?{}\[\]()|]")
_SYMBOL = re.compile(r"\\.|\[\^?\]?(?:\\.|[^\]])*\]|.", re.DOTALL)
_PIECE = re.compile(r"([^\\.^$*+?{}\[\]()|]+)|\\([^\w\s])|\[([^\\^\[\]-]+|-[^\\^\[\]-]*)\]|(\|)|(.)", re.DOTALL)


def escape(text: str) -> str:
    r"""An expression that matches just this text.

    >>> print(escape("C++ (S.A.)"))
    C\+\+ \(S\.A\.\)
    """
    return _SPECIAL.sub(r"\\\g<0>", text)


def spellings(expression: str) -> list[str] | None:
    r"""All that an expression of words, `|` and plain character classes matches; None for any other.

    >>> spellings(r"[Mm]\.in|np"), spellings("a+")
    (['M.in', 'm.in', 'np'], None)
    """
    if not _SPECIAL.search(expression):
        return [expression]
    finished, current = [], [""]
    for plain, escaped, letters, bar, other in _PIECE.findall(expression):
        if other or len(current) * len(letters) > MAX_SPELLINGS:
            return None
        if bar:
            finished += current
            current = [""]
        else:
            current = [start + end for start in current for end in letters or [plain or escaped]]
    return finished + current


@lru_cache(maxsize=20_000)
def matcher(expression: str, flags: str) -> Callable[[str], bool]:
    """A test of text against a condition's value. Raises ValueError for a malformed expression."""
    words = None if "x" in flags else spellings(expression)
    if words is None:
        return _simple_matcher(expression, flags) or _regex_matcher(expression, flags)
    if "i" not in flags:
        return frozenset(words).__contains__
    lowered = frozenset(map(str.lower, words))
    return lambda text: text.lower() in lowered


def ending_test(expression: str, flags: str) -> Callable[[str], object]:
    """A test that the last character of any text that the expression matches will pass.

    >>> [bool(ending_test("(.+osobow|nowy)ch|ze", "i")(letter)) for letter in "Hey"]
    [True, True, False]
    """
    endings, depth, previous = [], 0, ""
    for symbol in (*_SYMBOL.findall(expression), "|"):
        depth += (symbol == "(") - (symbol == ")")
        if symbol == "|" and not depth:
            endings.append(previous)
        previous = symbol
    if "x" in flags or _NOT_SIMPLE.search(expression) or not endings or not all(map(str.isalpha, endings)):
        return lambda _: True
    return re.compile(f"[{''.join(endings)}]", re.IGNORECASE if "i" in flags else 0).match


def _paths(expression: str) -> int:
    """At most how many ways there are to match a short text, for an expression with no repeated group."""
    finished, current = [0], [1]
    for piece in _SYMBOL.findall(expression):
        if piece == "(":
            finished.append(0)
            current.append(1)
        elif piece == ")" and len(current) > 1:
            inner = finished.pop() + current.pop()
            current[-1] *= inner
        elif piece == "|":
            finished[-1] += current[-1]
            current[-1] = 1
        else:
            current[-1] *= {"?": 2, "*": SHORT_TEXT, "+": SHORT_TEXT, "{": SHORT_TEXT}.get(piece, 1)
    return finished[0] + current[0]


def _simple_matcher(expression: str, flags: str) -> Callable[[str], bool] | None:
    """A test with no time limit, for an expression that cannot run away on a short text; None for any other.

    Watching the clock costs more than matching a word.
    """
    if _NOT_SIMPLE.search(expression) or _paths(expression) > MAX_PATHS:
        return None
    try:
        compiled = re.compile(expression, re.IGNORECASE if "i" in flags else 0)
    except re.error:
        return None
    find = compiled.search if "x" in flags else compiled.fullmatch
    timed = cache(lambda: _regex_matcher(expression, flags))
    return lambda text: find(text) is not None if len(text) <= SHORT_TEXT else timed()(text)


def _check_repeats(expression: str) -> None:
    """Refuse counted repeats that would exhaust the memory, since the regex package unrolls them."""
    may_be_nested, size = "){" in expression, 1
    for digits in re.findall(r"\{(\d{1,9})\d*[,}]", expression):
        size *= max(1, int(digits)) if may_be_nested else 1
        if max(size, int(digits)) > MAX_UNROLLED:
            raise ValueError("its counted repeats are too large")


def _regex_matcher(expression: str, flags: str) -> Callable[[str], bool]:
    """A test that gives up after `REGEX_SECONDS`."""
    import regex

    _check_repeats(expression)
    try:
        compiled = regex.compile(expression, regex.IGNORECASE if "i" in flags else 0)
    except (regex.error, RecursionError, OverflowError) as error:
        raise ValueError(str(error)) from None
    find = compiled.search if "x" in flags else compiled.fullmatch

    def matches(text: str) -> bool:
        try:
            return find(text, timeout=REGEX_SECONDS) is not None
        except TimeoutError:
            message = f'the regular expression "{expression}" took over {REGEX_SECONDS:g} s on "{text[:TEXT_SHOWN]}"'
            raise SlowExpression(expression, Problem(message, hint="avoid nested repeats such as (a+)+")) from None

    return matches


class SlowExpression(SpejdError):
    """A time-out. The cascade knows the rule, and adds its place."""

    def __init__(self, expression: str, problem: Problem) -> None:
        super().__init__(problem)
        self.expression = expression
