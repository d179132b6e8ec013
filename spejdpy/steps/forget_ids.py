"""The step behind Spejd's `ignoreIDs`."""

from dataclasses import dataclass

from spejdpy.core.model import Group, Mark, Sentence, SyntacticWord, walk
from spejdpy.formats.corpora.xces.markup import Markup
from spejdpy.steps.base import Step, StepContext, StepPlan


@dataclass(frozen=True)
class ForgetIds(StepPlan):
    """Discards the ids of the input's tokens, words and groups. The writer gives new ones where they are needed."""

    def bind(self, context: StepContext) -> Step:
        return self

    def run(self, sentence: Sentence) -> None:
        for entity in walk(sentence.items):
            if isinstance(entity, Mark) or not isinstance(entity.origin, Markup):
                continue
            if isinstance(entity, SyntacticWord | Group):
                entity.origin = None
                sentence.changed = True
            elif entity.origin.id:
                entity.origin = entity.origin.without_id()
                sentence.changed = True
