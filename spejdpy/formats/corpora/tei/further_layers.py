"""Writing a sentence's words and groups as segments that point to their children."""

from collections.abc import Iterator

from spejdpy.core.joining import spelling
from spejdpy.core.model import Cell, Entity, Form, Group, Mark, SyntacticWord, Token
from spejdpy.formats.base import WriteOptions
from spejdpy.formats.corpora.flat_sentence import FlatSentence
from spejdpy.formats.corpora.labels import label_attributes
from spejdpy.formats.corpora.tei.layers import GROUPS, WORDS
from spejdpy.formats.corpora.tei.new_structures import string_feature, symbol_feature, word_structure
from spejdpy.formats.corpora.tei.structures import HEAD_ROLES, head_of


class FurtherLayers:
    """The layers of words and of groups for one sentence, which is number `number` in its file.

    A pointer has only an id here. The name of the file is added when it is known where each layer goes.
    """

    def __init__(self, flat: FlatSentence, number: int, token_ids: list[str], options: WriteOptions) -> None:
        self._number = number
        self._options = options
        self._listed = _listed_entities(flat)
        self._token_ids: dict[Entity, str] = dict(zip(flat.tokens, token_ids, strict=True))
        # A token that is listed among the words is pointed to there, and not in the morphosyntax.
        self._ids = dict(self._token_ids)
        for serial, entity in enumerate(self._listed, 1):
            layer = GROUPS if isinstance(entity, Group) else WORDS
            self._ids[entity] = f"{layer}_{number}.{serial}-seg"

    def markup(self, sentence_id: str) -> dict[str, bytes]:
        """The <s> of each layer. `sentence_id` is that of the morphosyntax, if it has one."""
        corresp = f' corresp="#{sentence_id}"' if sentence_id else ""
        words = [f'<s{corresp} xml:id="words_{self._number}-s">']
        groups = [f'<s corresp="#words_{self._number}-s" xml:id="groups_{self._number}-s">']
        for entity in _parts_first(self._listed) if self._options.style.bottom_up else self._listed:
            if isinstance(entity, Token):
                words.append(self._segment(entity, self._token_content(entity)))
            elif isinstance(entity, SyntacticWord):
                words.append(self._segment(entity, self._word_content(entity)))
            else:
                groups.append(self._segment(entity, self._group_content(entity)))
        layers = {WORDS: words, GROUPS: groups}
        wanted = (layer for layer, lines in layers.items() if lines[1:] or not self._options.style.compact)
        return {layer: "\n".join([*layers[layer], "</s>"]).encode() for layer in wanted}

    def _segment(self, entity: Entity, content: Iterator[str]) -> str:
        return f'<seg xml:id="{self._ids[entity]}">{"".join(content)}</seg>'

    def _token_content(self, token: Token) -> Iterator[str]:
        only_live = Form(token.form.orth, tuple(token.form.live_readings()))
        yield word_structure(only_live, self._options)
        yield f'\n <ptr target="#{self._token_ids[token]}"/>'

    def _word_content(self, word: SyntacticWord) -> Iterator[str]:
        yield _label_comment(word)
        yield word_structure(word.form, self._options)
        for child in self._children(word):
            yield f'\n <ptr target="#{self._ids[child]}"/>'

    def _group_content(self, group: Group) -> Iterator[str]:
        """A head is shown by the type of the pointer to the child that it heads, or else named in a feature."""
        children = self._children(group)
        features = string_feature("orth", spelling(group.children)) + symbol_feature("type", group.type)
        pointer_types: dict[Entity, str] = {}
        for role in HEAD_ROLES:
            head = head_of(group, role)
            holder = next((child for child in children if head_of(child, role) is head), None)
            if holder is None or self._options.style.head_features:
                features += f'<f name="{role}" fVal="#{self._ids[head]}"/>'
            else:
                pointer_types[holder] = "head" if holder in pointer_types else role
        yield _label_comment(group)
        yield f'<fs type="group">{features}</fs>'
        for child in children:
            kind = "" if self._options.style.head_features else f' type="{pointer_types.get(child, "nonhead")}"'
            yield f'\n <ptr{kind} target="#{self._ids[child]}"/>'

    def _children(self, parent: SyntacticWord | Group) -> list[Cell | Group]:
        """The children that can be pointed to: neither marks, nor words and groups without tokens."""
        return [child for child in parent.children if not isinstance(child, Mark) and child in self._ids]


def _listed_entities(flat: FlatSentence) -> list[Cell | Group]:
    """The words, the groups and the tokens that no word holds, in text order and a parent before its content."""
    in_words: set[Entity] = set()
    starts: dict[Cell | Group, int] = {}
    for span in flat.spans:
        starts[span.entity] = span.first
        if isinstance(span.entity, SyntacticWord):
            in_words.update(span.entity.children)
    for position, token in enumerate(flat.tokens):
        if token not in in_words:
            starts[token] = position
    return sorted(starts, key=starts.__getitem__)


def _parts_first(listed: list[Cell | Group]) -> list[Cell | Group]:
    """The same entities, each after its content."""
    waiting, ordered = set[Entity](listed), []

    def visit(entity: Entity) -> None:
        if entity in waiting and not isinstance(entity, Mark):
            waiting.remove(entity)
            for child in () if isinstance(entity, Token) else entity.children:
                visit(child)
            ordered.append(entity)

    for entity in listed:
        visit(entity)
    return ordered


def _label_comment(entity: SyntacticWord | Group) -> str:
    # A comment may not hold two hyphens in a row.
    notes = label_attributes(entity.label).replace("--", "&#45;&#45;")
    return f"<!-- {notes} -->"
