"""Dropping a hit of a one-word entry where the word is clearly another: `Mam czas` has no "mama" in it."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from spejdpy.core.bits import bit_numbers
from spejdpy.core.memo import Memo
from spejdpy.core.model import AnyForm, Entity, Form, Group, Mark, Sentence, SyntacticWord, Token
from spejdpy.engine.cascade import Cascade, Stage
from spejdpy.polish.words.homographs import CONTEXTS, OVERWHELMING, Contest, contest_for, without_negligible_readings
from spejdpy.steps.base import Step, StepContext


class Overruled(NamedTuple):
    """A hit that was dropped, and the likeliest reading that the word has instead."""

    text: str
    lemma: str
    base: str
    tag: str


class HomographFilter:
    """Runs a cascade. In raw text, it runs a lexicon's rules again without the readings that lose to a homograph.

    `overruled` has the hits that it dropped in the latest sentence.
    """

    def __init__(self, cascade: Cascade, context: StepContext) -> None:
        self.overruled: list[Overruled] = []
        self._cascade = cascade
        self._context = context
        morphology = context.language.morphology
        self._contests: Memo[tuple[Form, int], Contest | None] = Memo(lambda key: contest_for(*key, morphology))
        self._pruned: Memo[Form, Form] = Memo(lambda form: without_negligible_readings(form, morphology))

    @cached_property
    def _contexts(self) -> Step:
        return self._context.load_grammar(str(CONTEXTS))

    def run(self, sentence: Sentence) -> None:
        self.overruled = []
        for stage in self._cascade.stages:
            if sentence.place and stage.program.has_lone_words:
                self._run_checked(stage, sentence)
            else:
                stage.run(sentence)

    def has_doubts(self, built: list[Entity], before: Mapping[Entity, AnyForm]) -> bool:
        """Whether a hit among these entities may lose, given the forms that the tokens had `before` the rules ran."""
        tokens = (item.children[0] for item in built if type(item) is SyntacticWord and item.label.lone_word)
        forms = ((before.get(token), token.form) for token in tokens if type(token) is Token)
        return any(type(old) is Form and self._contests[old, new.live] for old, new in forms)

    def _run_checked(self, stage: Stage, sentence: Sentence) -> None:
        items, marked = sentence.items, sentence.marked
        forms = [item.form for item in items]
        stage.run(sentence)
        if sentence.items is items:
            return
        hits = [item for item in sentence.items if type(item) is SyntacticWord and item.label.lone_word]
        if not hits:
            return
        before = {item: form for item, form in zip(items, forms, strict=True) if type(form) is Form}
        losing = dict(self._losing_readings(hits, items, before))
        if not losing:
            return
        for item, form in before.items():
            if isinstance(item, (Token, SyntacticWord)):
                item.form = form.with_live(form.live & ~losing[item]) if item in losing else form
        sentence.items, sentence.marked = items, marked
        stage.run(sentence)
        # Later grammars and the output see a word that is no term as it was.
        for token in losing.keys() & set(sentence.items):
            token.form = before[token]

    def _losing_readings(
        self, hits: list[SyntacticWord], items: list[Entity], before: dict[Entity, Form]
    ) -> Iterator[tuple[Token, int]]:
        """The token of each hit that is overruled, with the readings by which it was one."""
        contests: dict[Entity, tuple[Token, SyntacticWord, Contest]] = {}
        for hit in hits:
            token = hit.children[0]
            is_whole = len(hit.children) == 1 and token in before
            is_name = hit.form.first_base[:1].isupper() and hit.form.orth[:1].isupper() and token is not items[0]
            if not is_whole or type(token) is not Token or is_name:
                continue
            if contest := self._contests[before[token], token.form.live]:
                contests[token] = token, hit, contest
        if not contests:
            return
        copies = [self._copy(item, before, is_contested=item in contests) for item in items]
        context = Sentence(list(copies))
        self._contexts.run(context)
        for item, copy in zip(items, copies, strict=True):
            if item in contests and isinstance(copy, Token) and copy in context.items:
                token, hit, contest = contests[item]
                own, rivals = contest.own & copy.form.live, contest.rivals & copy.form.live
                if rivals and contest.weight(rivals) > OVERWHELMING * contest.weight(own):
                    winner = max(bit_numbers(rivals), key=contest.weights.__getitem__)
                    self.overruled.append(Overruled(hit.form.orth, hit.form.first_base, *copy.form.readings[winner]))
                    yield token, contest.own

    def _copy(self, item: Entity, before: dict[Entity, Form], *, is_contested: bool) -> Entity:
        if isinstance(item, Mark):
            return item
        form = item.synh.form if isinstance(item, Group) else before[item]
        return Token(form if is_contested else self._pruned[form])
