"""Grammar text to statements. Each is parsed alone, so one fault does not hide the next."""

import gc
import re
import unicodedata
from collections.abc import Iterator
from itertools import pairwise

import pyparsing as pp
from msgspec.structs import replace

from spejdpy.core.errors import Problem, did_you_mean, problem_at
from spejdpy.core.limits import PATTERN_DEPTH
from spejdpy.grammar.language import KEYWORDS, STRING, statement
from spejdpy.grammar.source import ParsedGrammar

MAX_PROBLEMS = 100
_STRING_OR_COMMENT = re.compile(rf"{STRING}|(#.*)")
_STATEMENT_START = re.compile(rf"{STRING}|(?:^|;)[ \t]*(Rule|Define|Variable)\b", re.MULTILINE)
_STRING_OR_BRACKET = re.compile(rf"{STRING}|([()])")
_UNSUPPORTED = ("Variable", "alter", "join")


def parse(text: str, file: str) -> tuple[ParsedGrammar, list[Problem]]:
    """The statements that parse, and a problem for each that does not."""
    # pyparsing leaves cycles at every step, which are cheapest to collect while they are young.
    thresholds = gc.get_threshold()
    gc.set_threshold(5_000, 100, 100)
    try:
        return _parse(text, file)
    finally:
        gc.set_threshold(*thresholds)


def _parse(text: str, file: str) -> tuple[ParsedGrammar, list[Problem]]:
    text = unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")
    code = _STRING_OR_COMMENT.sub(lambda found: " " * len(found[0]) if found[1] else found[0], text)
    code = re.sub(rf"({STRING})|[^\S\n\t ]", lambda found: found[1] or " ", code) if _has_odd_space(code) else code
    source, problems = ParsedGrammar(file, text), []
    line, counted_to = 1, 0
    for start, end in _extents(code):
        line += text.count("\n", counted_to, start)
        counted_to = start
        try:
            _check_depth(code[start:end])
            parsed = statement().parse_string(code[start:end])[0]
        except pp.ParseBaseException as error:
            problems.append(_syntax_problem(error, file, text, code[:end], start))
            if len(problems) >= MAX_PROBLEMS:
                break
            continue
        source.statements.append(replace(parsed, comments=_comments_above(text, start)))
        source.offsets.append(start)
        source.lines.append(line)
    return source, problems


def _has_odd_space(code: str) -> bool:
    """No-break spaces come with rules pasted from a document."""
    return re.search(r"[^\S\n\t ]", code) is not None


def _extents(code: str) -> Iterator[tuple[int, int]]:
    starts = [0, *(found.start(1) for found in _STATEMENT_START.finditer(code) if found[1]), len(code)]
    for start, end in pairwise(starts):
        if stripped := code[start:end].rstrip():
            yield start, start + len(stripped)


def _check_depth(code: str) -> None:
    if code.count("(") <= PATTERN_DEPTH:
        return
    depth = 0
    for found in _STRING_OR_BRACKET.finditer(code):
        depth += {"(": 1, ")": -1}.get(found[1], 0)
        if depth > PATTERN_DEPTH:
            raise pp.ParseException(code, found.start(), f"Expected brackets nested at most {PATTERN_DEPTH} deep")


def _comments_above(text: str, start: int) -> tuple[str, ...]:
    comments = []
    end = text.rfind("\n", 0, start)
    if text[end + 1 : start].strip():
        return ()
    while end > 0:
        previous = text.rfind("\n", 0, end)
        line = text[previous + 1 : end].lstrip()
        if not line.startswith("#"):
            break
        comments.append(line[1:])
        end = previous
    return tuple(reversed(comments))


def _syntax_problem(error: pp.ParseBaseException, file: str, text: str, code: str, start: int) -> Problem:
    rest = code[start + error.loc :].lstrip()
    at = len(code) - len(rest)
    word = found[0] if (found := re.match(r"\w+|\S", rest)) else ""
    if word in _UNSUPPORTED:
        return problem_at(f'"{word}" of Spejd 1.3 is not supported', file, text, at)
    if word == '"' and not re.match(STRING, rest):
        return problem_at("the string is not closed on its line", file, text, at, 'write a quote inside it as \\"')
    hint = "" if word in KEYWORDS else did_you_mean(word, KEYWORDS)
    if re.match(r"(Left|Match|Right|Eval|Try)\s*:", rest):
        hint = 'each section ends with ";", and their order is Left, Match, Right, Eval'
    expected = error.msg[0].lower() + error.msg[1:]
    seen = "a string" if word == '"' else f'"{word}"' if word else "the end of the statement"
    return problem_at(f"{expected}, found {seen}", file, text, at, hint)
