"""The regular expressions in conditions. Most are lists of words, which need no regex engine."""

import re
from collections.abc import Callable
from functools import lru_cache

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.limits import REGEX_SECONDS

MAX_SPELLINGS = 256
_SPECIAL = re.compile(r"[\\.^$*+?{}\[\]()|]")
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
        return _regex_matcher(expression, flags)
    if "i" not in flags:
        return frozenset(words).__contains__
    lowered = frozenset(map(str.lower, words))
    return lambda text: text.lower() in lowered


def _regex_matcher(expression: str, flags: str) -> Callable[[str], bool]:
    import regex

    # The regex package unrolls counted repeats, so nested ones would exhaust the memory.
    size = 1
    for count in re.findall(r"\{(\d+)[,}]", expression):
        size *= max(1, int(count[:9])) if re.search(r"\)\{", expression) else 1
        if max(size, int(count[:9])) > 100_000:
            raise ValueError("its counted repeats are too large")
    try:
        compiled = regex.compile(expression, regex.IGNORECASE if "i" in flags else 0)
    except (regex.error, RecursionError, OverflowError) as error:
        raise ValueError(str(error)) from None
    find = compiled.search if "x" in flags else compiled.fullmatch

    def matches(text: str) -> bool:
        try:
            return find(text, timeout=REGEX_SECONDS) is not None
        except TimeoutError:
            message = f'the regular expression "{expression}" took over {REGEX_SECONDS:g} s on "{text[:40]}"'
            raise SlowExpression(expression, Problem(message, hint="avoid nested repeats such as (a+)+")) from None

    return matches


class SlowExpression(SpejdError):
    """A time-out. The cascade knows the rule, and adds its place."""

    def __init__(self, expression: str, problem: Problem) -> None:
        super().__init__(problem)
        self.expression = expression
