"""Letting the context decide on a hit: `Mam czas` has no "mama" in it, and of several entries the likeliest leads."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

from spejdpy.core.memo import Memo
from spejdpy.core.model import AnyForm, Entity, Form, Group, Rival, Sentence, SyntacticWord, Token, leaves, walk
from spejdpy.engine.cascade import Cascade
from spejdpy.polish.language import Polish
from spejdpy.text.reader import TextPlace

if TYPE_CHECKING:
    from spejdpy.polish.context.disputes import Defeat
    from spejdpy.polish.context.doubts import Doubt

Verdict: TypeAlias = tuple[int, ...]
"""The numbers of a hit's candidates that stand, the likeliest first."""


class Overruled(NamedTuple):
    """A candidate that was dropped, and why."""

    text: str
    lemma: str
    defeat: "Defeat"


class DoubtfulHit(NamedTuple):
    """A word that the context must decide on, with all its candidates and the span of each of its tokens."""

    word: SyntacticWord
    candidates: tuple[Rival, ...]
    spans: list[tuple[int, int]]
    doubt: "Doubt"


class HomographFilter:
    """Runs a cascade. In raw text, it drops the candidates that lose to a homograph, and orders the others.

    After a traced sentence, `overruled` has those that it dropped.
    """

    def __init__(self, cascade: Cascade, language: Polish) -> None:
        self.overruled: list[Overruled] = []
        self._cascade = cascade
        self._language = language

    @cached_property
    def _doubts(self) -> "Memo[tuple[tuple[Rival, ...], bool], Doubt | None]":
        # Most runs with terms of several words never get here, and are spared the model.
        from spejdpy.polish.context.doubts import doubt_about

        return Memo(lambda key: doubt_about(*key, self._language.context))

    def run(self, sentence: Sentence) -> None:
        self.overruled = []
        place = sentence.place
        for stage in self._cascade.stages:
            items = sentence.items
            forms = [item.form for item in items] if place and stage.program.has_lone_words else []
            stage.run(sentence)
            if not place or sentence.items is items or not (hits := self.doubtful_hits(sentence)):
                continue
            # What an earlier grammar built has been judged already.
            judged, before = set(walk(items)), dict(zip(items, forms, strict=False))
            if hits := [hit for hit in hits if hit.word not in judged]:
                earlier = place.earlier if isinstance(place, TextPlace) else ()
                verdicts = [hit.doubt.verdict(place.text, hit.spans, earlier) for hit in hits]
                if sentence.traced:
                    self.overruled += _overruled(hits, verdicts, place.text, earlier)
                settle(sentence, hits, verdicts, before)

    def doubtful_hits(self, sentence: Sentence) -> list[DoubtfulHit]:
        """The hits of a sentence of raw text on which the context has a say."""
        assert sentence.place, "raw text has its places"
        found: list[DoubtfulHit] = []
        positions: dict[Entity, int] = {}
        for word, may_lose in _contested(sentence.items, is_outermost=True):
            candidates = (word.as_rival(), *word.rivals)
            if doubt := self._doubts[candidates, may_lose]:
                tokens = (leaf for leaf in leaves(sentence.items) if type(leaf) is Token)
                positions = positions or {token: number for number, token in enumerate(tokens)}
                spans = [sentence.place.spans[positions[token]] for token in word.tokens]
                found.append(DoubtfulHit(word, candidates, spans, doubt))
        return found


def _contested(entities: list[Entity], *, is_outermost: bool) -> Iterator[tuple[SyntacticWord, bool]]:
    """Each word that has rivals or may lose to a homograph, and whether it may. An outer term vouches for its words."""
    for entity in entities:
        if type(entity) is SyntacticWord:
            is_lone = is_outermost and len(entity.children) == 1 and type(entity.children[0]) is Token
            if entity.rivals or (is_lone and entity.label.lone_word):
                yield entity, is_lone
            if not is_lone:
                yield from _contested(entity.children, is_outermost=False)
        elif type(entity) is Group:
            yield from _contested(entity.children, is_outermost=False)


def settle(
    sentence: Sentence, hits: list[DoubtfulHit], verdicts: Sequence[Verdict], before: Mapping[Entity, AnyForm]
) -> None:
    """Carry out the verdicts. A token that is no term after all gets back the form that it had `before` the rules."""
    freed: dict[Entity, Token] = {}
    for hit, verdict in zip(hits, verdicts, strict=True):
        if not verdict:
            [token] = hit.word.tokens
            token.form = form if type(form := before.get(token)) is Form else token.form.with_all_live()
            freed[hit.word] = token
        elif verdict[0] == 0:
            hit.word.rivals = tuple([hit.candidates[number] for number in verdict[1:]])
        else:
            hit.word.become(*[hit.candidates[number] for number in verdict])
    if freed:
        sentence.items = [freed.get(item, item) for item in sentence.items]


def _overruled(
    hits: list[DoubtfulHit], verdicts: list[Verdict], text: str, earlier: Sequence[str]
) -> Iterator[Overruled]:
    for hit, verdict in zip(hits, verdicts, strict=True):
        for number, candidate in enumerate(hit.candidates):
            if number not in verdict:
                defeat = hit.doubt.defeat(number, text, hit.spans, earlier)
                yield Overruled(candidate.form.orth, candidate.form.first_base, defeat)
