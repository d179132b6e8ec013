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
_GC_THRESHOLDS = (5_000, 100, 100)
_STRING_OR_COMMENT = re.compile(rf"{STRING}|(#.*)")
_STATEMENT_START = re.compile(rf"{STRING}|(?:^|;)[ \t]*(Rule|Define|(?:Reported)?Variable)\b", re.MULTILINE)
_STRING_OR_BRACKET = re.compile(rf"{STRING}|([()])")
_ODD_SPACE = r"[^\S\n\t ]"
_UNSUPPORTED = re.compile(r"(?:Reported)?Variable|alter|join|attach|transform|persistent_\w+")
_COMPARISON = re.compile(r"\w*\s*(?:[<>]=?|[!=]?=)\s*(?:[-+]?\.?\d|@)")
_GROUP_WITH_HEADS = re.compile(rf"\bgroup\s*\(\s*(?:{STRING}|[\w-]+)\s*,\s*\w+\s*,\s*\w+\s*\Z")
_GROUP_CONDITIONS = re.compile(
    rf'\[\s*(?:type|synh|semh|head)\s*=(?:{STRING}|[^"\[\]]|\[(?:{STRING}|[^"\[\]])*+\])*+\Z'
)


def parse(text: str, file: str) -> tuple[ParsedGrammar, list[Problem]]:
    """The statements that parse, and a problem for each that does not."""
    # pyparsing leaves cycles at every step, which are cheapest to collect while they are young.
    thresholds = gc.get_threshold()
    gc.set_threshold(*_GC_THRESHOLDS)
    try:
        return _parse(text, file)
    finally:
        gc.set_threshold(*thresholds)


def _parse(text: str, file: str) -> tuple[ParsedGrammar, list[Problem]]:
    text = unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")
    code = _blanked(text)
    grammar, problems = ParsedGrammar(file, text), []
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
        grammar.statements.append(replace(parsed, comments=_comments_above(text, start)))
        grammar.offsets.append(start)
        grammar.lines.append(line)
    return grammar, problems


def _blanked(text: str) -> str:
    """The text with plain spaces in place of comments, and of the no-break spaces that come with pasted rules."""
    code = _STRING_OR_COMMENT.sub(lambda found: " " * len(found[0]) if found[1] else found[0], text)
    if not re.search(_ODD_SPACE, code):
        return code
    return re.sub(rf"({STRING})|{_ODD_SPACE}", lambda found: found[1] or " ", code)


def _extents(code: str) -> Iterator[tuple[int, int]]:
    """The start and end of each statement."""
    starts = [0, *(found.start(1) for found in _STATEMENT_START.finditer(code) if found[1]), len(code)]
    for start, end in pairwise(starts):
        if stripped := code[start:end].rstrip():
            yield start, start + len(stripped)


def _check_depth(code: str) -> None:
    """Refuse brackets that are nested deep enough to exhaust the parser's stack."""
    if code.count("(") <= PATTERN_DEPTH:
        return
    depth = 0
    for found in _STRING_OR_BRACKET.finditer(code):
        depth += {"(": 1, ")": -1}.get(found[1], 0)
        if depth > PATTERN_DEPTH:
            raise pp.ParseException(code, found.start(), f"Expected brackets nested at most {PATTERN_DEPTH} deep")


def _comments_above(text: str, start: int) -> tuple[str, ...]:
    """The comment lines directly above the statement at `start`, without their `#`."""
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
    offset = len(code) - len(rest)
    first = re.match(r"\w+|\S", rest)
    word = first[0] if first else ""
    if construct := _unsupported_construct(code[start:offset], word, rest):
        return problem_at(f"{construct} of Spejd 1.3 is not supported", file, text, offset)
    if word == '"' and not re.match(STRING, rest):
        return problem_at("the string is not closed on its line", file, text, offset, 'write a quote inside it as \\"')
    hint = "" if word in KEYWORDS else did_you_mean(word, KEYWORDS)
    if re.match(r"(Left|Match|Right|Eval|Try|Term)\s*:", rest):
        hint = 'each section ends with ";", and their order is Left, Match, Right, Eval'
    expected = error.msg[0].lower() + error.msg[1:]
    seen = {'"': "a string", "": "the end of the statement"}.get(word, f'"{word}"')
    return problem_at(f"{expected}, found {seen}", file, text, offset, hint)


def _unsupported_construct(before: str, word: str, rest: str) -> str:
    """The name of what stopped the parser at `word`, the start of `rest`, if only Spejd 1.3 has it."""
    if _UNSUPPORTED.fullmatch(word):
        return f'"{word}"'
    if word == "@":
        return 'a variable ("@")'
    if _COMPARISON.match(rest):
        return "a numeric comparison"
    if (word == "," and _GROUP_WITH_HEADS.search(before)) or (word == "base" and _GROUP_CONDITIONS.search(before)):
        return "a group's base form"
    return ""
