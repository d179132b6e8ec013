"""A sentence as a row of tokens with spans over them, for the formats whose markup does not nest."""

from collections.abc import Iterable
from typing import NamedTuple

from spejdpy.core.joining import spelling
from spejdpy.core.limits import ENTITY_DEPTH
from spejdpy.core.model import NS, Entity, Group, SyntacticWord, Token
from spejdpy.formats.corpora.faults import check_sentence_length, fault


class EntitySpan(NamedTuple):
    """A word or group over the tokens from `first` up to `end`. Of two over the same tokens, the deeper is inside."""

    first: int
    end: int
    depth: int
    entity: SyntacticWord | Group


class FlatSentence:
    """A writer makes one from a tree. A reader fills an empty one, and then asks for the tree.

    Attributes:
        tokens: The tokens in order. A token's position is its index here.
        joined: The positions with no space before them. One past the last token stands for a closing `ns`.
        spans: The words and groups that hold tokens, a parent before its content.
    """

    def __init__(self, items: Iterable[Entity] = ()) -> None:
        self.tokens: list[Token] = []
        self.joined: set[int] = set()
        self.spans: list[EntitySpan] = []
        self._flatten(items, 0)

    def _flatten(self, items: Iterable[Entity], depth: int) -> None:
        for item in items:
            if isinstance(item, Token):
                self.tokens.append(item)
            elif isinstance(item, (SyntacticWord, Group)):
                first, ahead_of_content = len(self.tokens), len(self.spans)
                self._flatten(item.children, depth + 1)
                if len(self.tokens) > first:
                    self.spans.insert(ahead_of_content, EntitySpan(first, len(self.tokens), depth, item))
            elif item.form == "ns":
                self.joined.add(len(self.tokens))

    def text(self, first: int, end: int) -> str:
        """What the tokens from `first` up to `end` spell."""
        entities: list[Entity] = []
        for position in range(first, end):
            if position in self.joined:
                entities.append(NS)
            entities.append(self.tokens[position])
        return spelling(entities)

    def nest(self, line: int) -> list[Entity]:
        """Give each span's entity its children, and return the tree.

        A span that crosses an earlier one has no place in a tree, and is dropped from `spans`.
        """
        check_sentence_length(len(self.tokens), line)
        starting_at = _by_first_token(self.spans)
        self.spans = []
        tree: list[Entity] = []
        open_spans: list[EntitySpan] = []
        for position, token in enumerate(self.tokens):
            while open_spans and open_spans[-1].end <= position:
                open_spans.pop()
            content = open_spans[-1].entity.children if open_spans else tree
            if position in self.joined:
                content.append(NS)
            for span in starting_at.get(position, ()):
                if open_spans and span.end > open_spans[-1].end:
                    continue
                content.append(span.entity)
                content = span.entity.children
                self.spans.append(span)
                open_spans.append(span)
                _update_depths(open_spans, line)
            content.append(token)
        if len(self.tokens) in self.joined:
            tree.append(NS)
        return tree


def _by_first_token(spans: list[EntitySpan]) -> dict[int, list[EntitySpan]]:
    """The spans that start at each position, the outermost first."""
    starting_at: dict[int, list[EntitySpan]] = {}
    for span in sorted(spans, key=lambda span: (-span.end, span.depth)):
        starting_at.setdefault(span.first, []).append(span)
    return starting_at


def _update_depths(open_spans: list[EntitySpan], line: int) -> None:
    """Let each open entity count the levels down to the one that has just been opened."""
    if len(open_spans) > ENTITY_DEPTH:
        raise fault(f"words and groups are nested over {ENTITY_DEPTH} deep", line)
    for levels, span in enumerate(reversed(open_spans), 1):
        span.entity.depth = max(span.entity.depth, levels)
