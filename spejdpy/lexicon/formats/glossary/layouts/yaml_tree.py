"""YAML. It is built from the parser's events, so no tag is run and `no` and `1.10` stay as written."""

from collections.abc import Iterator
from typing import Any

import yaml

from spejdpy.core.errors import Problem, SpejdError, problem_at
from spejdpy.core.limits import ALIASED_CHARACTERS, GLOSSARY_DEPTH
from spejdpy.files.lines import split_lines
from spejdpy.files.sample import suffix_of
from spejdpy.lexicon.formats.glossary.layouts import delimited
from spejdpy.lexicon.formats.glossary.layouts.tree import TreeList, TreeNode, TreeObject, TreeText, too_deep
from spejdpy.lexicon.formats.glossary.layouts.tree_shapes import read_tree
from spejdpy.lexicon.formats.glossary.rows import clean_lines
from spejdpy.lexicon.formats.interface import LexiconFile
from spejdpy.lexicon.formats.signs import PLAIN_SUFFIXES
from spejdpy.lexicon.model import TermLexicon

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CHARACTERS_OF_VALUE = 10
"""What each value adds to the size of an alias, so that empty ones count too."""
_MERGE_KEY = "<<"
_QUOTE_IT = 'put a text in quotation marks if it has ": " or begins with a mark, and indent with spaces'


def read(source: LexiconFile) -> TermLexicon:
    text = "\n".join(split_lines(source.text))
    try:
        documents = _YamlBuilder(text, source.name).documents()
    except yaml.YAMLError as error:
        if suffix_of(source.name) in PLAIN_SUFFIXES:  # It is a plain list that only looked like YAML.
            return delimited.read(source)
        raise SpejdError(_malformed(error, text, source.name)) from None
    if len(documents) == 1 and isinstance(documents[0], TreeText):  # YAML would join its lines into one.
        return delimited.read(source)
    if len(documents) == 1:
        return read_tree(documents[0], source)
    items = [item for node in documents for item in (node.items if isinstance(node, TreeList) else [node])]
    return read_tree(TreeList(1, items), source)


def _malformed(error: yaml.YAMLError, text: str, file: str) -> Problem:
    if isinstance(error, yaml.MarkedYAMLError) and error.problem_mark:
        is_unclosed = error.context_mark and "end of stream" in (error.problem or "")
        mark = error.context_mark if error.context_mark and is_unclosed else error.problem_mark
        excerpt = "".join(text.split("\n")[mark.line : mark.line + 1])
        return Problem(f"malformed YAML: {error.problem}", file, mark.line + 1, mark.column + 1, excerpt, _QUOTE_IT)
    control = yaml.reader.Reader.NON_PRINTABLE.search(text)
    return problem_at("malformed YAML: a control character", file, text, control.start() if control else 0)


def _scalar_text(event: Any) -> str:
    """A scalar's text. YAML folds items indented under a plain item into it, and here they get their lines back."""
    is_folded = not event.style and event.end_mark.line > event.start_mark.line
    text = event.value.replace(" - ", "\n") if is_folded else event.value
    return "" if text == "~" else clean_lines(text)


class _YamlBuilder:
    """Builds the values of a file, and keeps count of how much its aliases repeat."""

    def __init__(self, text: str, file: str) -> None:
        self._events: Iterator[Any] = iter(yaml.parse(text, _LOADER))
        self._file = file
        self._anchors: dict[str, tuple[TreeNode, int, int]] = {}
        """Each anchored value, with its size and the number of levels in it."""
        self._size = 0
        self._aliased_size = 0
        self._deepest = 0

    def documents(self) -> list[TreeNode]:
        return [self._node(event, depth=0) for event in self._events if isinstance(event, yaml.NodeEvent)]

    def _node(self, event: Any, depth: int) -> TreeNode:
        line = event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            return self._aliased(str(event.anchor), line, depth)
        if depth > GLOSSARY_DEPTH:
            raise too_deep(self._file, line)
        size_before, deepest_before = self._size, self._deepest
        self._size += _CHARACTERS_OF_VALUE
        self._deepest = depth
        node: TreeNode
        if isinstance(event, yaml.ScalarEvent):
            self._size += len(event.value)
            node = TreeText(line, _scalar_text(event))
        else:
            children = []
            while not isinstance(child := next(self._events), yaml.CollectionEndEvent):
                children.append(self._node(child, depth + 1))
            is_list = isinstance(event, yaml.SequenceStartEvent)
            node = TreeList(line, children) if is_list else TreeObject(line, self._fields(children))
        if event.anchor:
            self._anchors[event.anchor] = node, self._size - size_before, self._deepest - depth
        self._deepest = max(self._deepest, deepest_before)
        return node

    def _aliased(self, anchor: str, line: int, depth: int) -> TreeNode:
        if anchor not in self._anchors:
            message = f"malformed YAML: no finished value above has the anchor &{anchor}"
            raise SpejdError(Problem(message, self._file, line, hint=_QUOTE_IT))
        node, size, levels = self._anchors[anchor]
        self._size += size
        self._aliased_size += size
        self._deepest = max(self._deepest, depth + levels)
        if self._aliased_size > ALIASED_CHARACTERS:
            raise SpejdError(Problem(f"the aliases repeat over {ALIASED_CHARACTERS:,} characters", self._file, line))
        if self._deepest > GLOSSARY_DEPTH:
            raise too_deep(self._file, line)
        return node

    def _fields(self, children: list[TreeNode]) -> list[tuple[TreeText, TreeNode]]:
        """The keys and values of a mapping, with those that `<<` brings and it does not override."""
        fields: list[tuple[TreeText, TreeNode]] = []
        inherited: list[tuple[TreeText, TreeNode]] = []
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, TreeText):
                raise SpejdError(Problem("a key must be a text", self._file, key.line, hint=_QUOTE_IT))
            if key.text != _MERGE_KEY:
                fields.append((key, value))
                continue
            for parent in value.items if isinstance(value, TreeList) else [value]:
                inherited += parent.fields if isinstance(parent, TreeObject) else []
        written_keys = {key.text for key, _ in fields}
        return fields + [(key, value) for key, value in inherited if key.text not in written_keys]
