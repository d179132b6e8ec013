"""What a step is: first a plan, which is plain data, and then a worker bound to a tagset."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from spejdpy.core.model import Sentence
from spejdpy.language.interface import Language
from spejdpy.polish.language import Polish, as_polish
from spejdpy.tags.tagset import Tagset


class Step(Protocol):
    """Anything that works on a sentence in place, as a grammar does."""

    def run(self, sentence: Sentence) -> object: ...


class StepContext(NamedTuple):
    """What the pipeline hands to a step."""

    tagset: Tagset
    language: Language
    load_grammar: Callable[[str], Step]
    """Makes a step of the grammar at a path."""

    @property
    def polish(self) -> Polish:
        """The language, for a step that only Polish has."""
        return as_polish(self.language)


class StepPlan:
    """A step as plain data, which can be sent to a worker."""

    def bind(self, context: StepContext) -> Step:
        raise NotImplementedError

    def ahead_of(self, following: list[Step], context: StepContext) -> list[Step]:
        """The steps to run, with this one first. A step that must see the others' result runs them itself."""
        return [self.bind(context), *following]
