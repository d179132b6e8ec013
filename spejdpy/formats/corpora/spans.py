"""Words and groups as stretches of tokens, for the formats that do not nest."""

from collections.abc import Callable, Collection, Iterator
from itertools import count
from typing import NamedTuple

from spejdpy.core.joining import spelling
from spejdpy.core.limits import ENTITY_DEPTH
from spejdpy.core.model import NS, Entity, Form, Group, Label, SyntacticWord, Token
from spejdpy.formats.corpora.cells import FormTable, check_length, fault

Facts = dict[str, str]
FACT = r"depth|rule|variant|type|synh|semh|orth|lemma\d*|tags\d*"
NO_HEAD = Token(Form("", ()))


class Span(NamedTuple):
    first: int
    end: int
    depth: int
    entity: SyntacticWord | Group


class FlatSentence:
    """A sentence's tokens, the numbers of those with no space before them, and its spans, parents first."""

    def __init__(self, items: list[Entity] | None = None) -> None:
        self.tokens: list[Token] = []
        self.joined: set[int] = set()
        self.spans: list[Span] = []
        self._add(items or [], 0)

    def _add(self, items: list[Entity], depth: int) -> None:
        for item in items:
            if isinstance(item, Token):
                self.tokens.append(item)
            elif isinstance(item, SyntacticWord | Group):
                first, slot = len(self.tokens), len(self.spans)
                self._add(item.children, depth + 1)
                if len(self.tokens) > first:
                    self.spans.insert(slot, Span(first, len(self.tokens), depth, item))
            elif item.form == "ns":
                self.joined.add(len(self.tokens))

    def text(self, first: int, end: int) -> str:
        entities: list[Entity] = []
        for position in range(first, end):
            if position in self.joined:
                entities.append(NS)
            entities.append(self.tokens[position])
        return spelling(entities)

    def nested(self, line: int) -> list[Entity]:
        """The tree. A span that crosses an earlier one is dropped from `spans`."""
        check_length(len(self.tokens), line)
        waiting = sorted(self.spans, key=lambda span: (span.first, -span.end, span.depth))[::-1]
        items: list[Entity] = []
        around: list[Span] = []
        self.spans = []
        for at, token in enumerate(self.tokens):
            around = [span for span in around if span.end > at]
            content = around[-1].entity.children if around else items
            content += [NS] * (at in self.joined)
            while waiting and waiting[-1].first == at:
                span = waiting.pop()
                if not around or span.end <= around[-1].end:
                    content.append(span.entity)
                    content = span.entity.children
                    around.append(span)
                    self.spans.append(span)
                    if len(around) > ENTITY_DEPTH:
                        raise fault(f"words and groups are nested over {ENTITY_DEPTH} deep", line)
                    for height, outer in enumerate(reversed(around), 1):
                        outer.entity.depth = max(outer.entity.depth, height)
            content.append(token)
        return items + [NS] * (len(self.tokens) in self.joined)

    def channels(
        self, name: Callable[[SyntacticWord | Group, int], str], taken: Collection[str]
    ) -> Iterator[tuple[str, Span, Facts]]:
        """Each span in the first channel of its kind that is free there, with all that is needed to rebuild it."""
        ends: dict[str, int] = {}
        places: dict[Entity, str] = {token: str(at) for at, token in enumerate(self.tokens, 1)}
        places |= {span.entity: f"{span.first + 1}/{span.depth}" for span in self.spans}
        for span in self.spans:
            entity = span.entity
            names = (name(entity, level) for level in count(1))
            channel = next(own for own in names if own not in taken and ends.get(own, 0) <= span.first)
            ends[channel] = span.end
            if isinstance(entity, Group):
                facts = {"type": entity.type, "synh": places.get(entity.synh, ""), "semh": places.get(entity.semh, "")}
            else:
                facts = _word_facts(entity)
            facts |= {"rule": entity.label.rule, "variant": entity.label.variant, "depth": str(span.depth)}
            yield channel, span, {key: value for key, value in facts.items() if value}

    def rebuilt(self, found: list[tuple[int, int, bool, Facts]], forms: FormTable, line: int) -> list[Entity]:
        """The tree from what `channels` gave: each span's first token, end, whether it is a helper, and facts."""
        cells: dict[str, Token | SyntacticWord] = {str(at): token for at, token in enumerate(self.tokens, 1)}
        groups = []
        for first, end, helper, facts in found:
            if not facts["depth"].isdecimal() or len(facts["depth"]) > 4:
                raise fault(f'the depth "{facts["depth"]}" of an annotation in this sentence is not a number', line)
            label = Label(facts.get("rule", ""), helper=helper, variant=facts.get("variant", ""))
            entity: SyntacticWord | Group
            if "synh" in facts or "type" in facts:
                entity = Group(facts.get("type", ""), [], label, NO_HEAD, NO_HEAD)
                groups.append((entity, facts))
            else:
                orth = facts.get("orth") or self.text(first, end)
                keys = [key[4:] for key in facts if key.startswith("tags")]
                readings = [
                    (facts.get(f"lemma{key}", ""), tag) for key in keys for tag in facts[f"tags{key}"].split(",")
                ]
                form = forms.form(orth, readings or [(facts.get("lemma", orth), "ign")], line, deleted=not readings)
                entity = cells[f"{first + 1}/{facts['depth']}"] = SyntacticWord(form, [], label)
            self.spans.append(Span(first, end, int(facts["depth"]), entity))
        for group, facts in groups:
            if not {facts.get("synh"), facts.get("semh")} <= cells.keys():
                raise fault(f"a head of the {group.type} group is no token or word of this sentence", line)
            group.synh, group.semh = cells[facts["synh"]], cells[facts["semh"]]
        items = self.nested(line)
        if len(self.spans) < len(found):
            raise fault("two terms or groups of this sentence overlap, and neither holds the other", line)
        return items


def kind_of(entity: SyntacticWord | Group) -> str:
    return "helper" if entity.label.helper else "term" if isinstance(entity, SyntacticWord) else "group"


def _word_facts(word: SyntacticWord) -> Facts:
    tags: dict[str, list[str]] = {}
    for base, tag in word.form.live_readings():
        tags.setdefault(base, []).append(tag)
    facts = {"lemma": word.form.readings[0][0]} if word.form.readings else {}
    for number, (base, own) in enumerate(tags.items(), 1):
        key = str(number) if number > 1 else ""
        facts |= {f"lemma{key}": base, f"tags{key}": ",".join(own)}
    return facts | ({"orth": word.form.orth} if word.form.orth != spelling(word.children) else {})
