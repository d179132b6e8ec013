"""JSON and JSON Lines."""

import json
import re
from collections.abc import Iterator

from spejdpy.core.errors import SpejdError, problem_at
from spejdpy.core.limits import GLOSSARY_DEPTH
from spejdpy.files.lines import split_lines
from spejdpy.lexicon.formats.glossary.layouts.tree import TreeList, TreeNode, TreeObject, TreeText, too_deep
from spejdpy.lexicon.formats.glossary.layouts.tree_shapes import read_tree
from spejdpy.lexicon.formats.glossary.rows import clean_lines
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.model import TermLexicon

_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*+"|[\[\]{}\n]|[^\s,:\[\]{}"]+')
_VALUE_START = re.compile(r"\S")
_LONE_SURROGATE = re.compile("[\ud800-\udfff]")


def read(source: LexiconFile) -> TermLexicon:
    text = "\n".join(split_lines(source.text))
    _check_syntax(text, source.name)
    tokens = _tokens(text)
    values = [_node(first, tokens, source.name, depth=0) for first in tokens]
    return read_tree(values[0] if len(values) == 1 else TreeList(1, values), source)


def _check_syntax(text: str, file: str) -> None:
    """Raise `SpejdError` unless the text is a run of JSON values."""
    decoder = json.JSONDecoder(parse_int=str)
    end = 0
    while start := _VALUE_START.search(text, end):
        try:
            _, end = decoder.raw_decode(text, start.start())
        except json.JSONDecodeError as error:
            cause = error.msg.removesuffix(" at").removesuffix(" starting")
            raise SpejdError(
                problem_at(f"malformed JSON: {cause[0].lower()}{cause[1:]}", file, text, error.pos)
            ) from None
        except RecursionError:
            raise too_deep(file, 1 + text.count("\n", 0, end)) from None


def _tokens(text: str) -> Iterator[TreeText]:
    """The brackets and scalars of valid JSON, as written. The json module would not tell their lines."""
    line = 1
    for token in _TOKEN.finditer(text):
        if token[0] == "\n":
            line += 1
        else:
            yield TreeText(line, token[0])


def _node(first: TreeText, tokens: Iterator[TreeText], file: str, depth: int) -> TreeNode:
    """The value that begins with the token `first`."""
    if first.text not in ("[", "{"):
        return _scalar(first)
    if depth >= GLOSSARY_DEPTH:
        raise too_deep(file, first.line)
    items, fields = [], []
    while (token := next(tokens)).text not in ("]", "}"):
        if first.text == "[":
            items.append(_node(token, tokens, file, depth + 1))
        else:
            fields.append((_scalar(token), _node(next(tokens), tokens, file, depth + 1)))
    return TreeList(first.line, items) if first.text == "[" else TreeObject(first.line, fields)


def _scalar(token: TreeText) -> TreeText:
    if token.text.startswith('"'):
        return TreeText(token.line, clean_lines(_LONE_SURROGATE.sub("\ufffd", json.loads(token.text))))
    return TreeText(token.line, "" if token.text == "null" else token.text)
