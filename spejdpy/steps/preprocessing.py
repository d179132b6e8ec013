"""The pre-processing chain, which wraps dates, numbers, names and the like in typed helper words."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from spejdpy.core.errors import Problem, SpejdError, UsageError
from spejdpy.core.joining import spelling
from spejdpy.core.memo import Memo
from spejdpy.core.model import Entity, Form, Label, Reading, Sentence, SyntacticWord, Token
from spejdpy.polish.data import FOLDER
from spejdpy.polish.preprocessing.repairs import Repairs, TokenRepair
from spejdpy.polish.preprocessing.shapes import SHAPES, SIGNS, spans
from spejdpy.steps.base import Step, StepContext, StepPlan
from spejdpy.tags.features import Pos

STEPS: tuple[str, ...] = (
    "emails",
    "urls",
    "broken-words",
    "dates",
    "times",
    "telephones",
    "addresses",
    "smileys",
    "list-markers",
    "numerical-prefixes",
    "numbers",
    "run-together",
    "quotes",
    "prefixes",
    "compounds",
    "abbreviations",
    "number-words",
    "names",
)
TYPE_TAG = Pos.OTHER


@dataclass(frozen=True)
class Preprocessing(StepPlan):
    """All of `STEPS` but those that are `skipped`."""

    skipped: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        for name in self.skipped:
            if name not in STEPS:
                raise UsageError(f'there is no step "{name}"; the steps are {", ".join(STEPS)}')

    @property
    def steps(self) -> list[str]:
        return [step for step in STEPS if step not in self.skipped]

    def bind(self, context: StepContext) -> Step:
        if not context.tagset.accepts(TYPE_TAG):
            message = f"pre-processing needs the tag {TYPE_TAG}, which tagset {context.tagset.name} lacks"
            raise SpejdError(Problem(message))
        return _Chain(self.steps, context)


class _Chain:
    """Runs the steps. Each is any of a repair, shapes, and a bundled grammar of its name, in that order."""

    def __init__(self, steps: list[str], context: StepContext) -> None:
        self._steps = steps
        self._forms: Memo[tuple[str, tuple[Reading, ...]], Form] = Memo(lambda key: Form(*key))
        repairs = Repairs(context.tagset, context.polish.morphology)
        self._repairs: dict[str, tuple[str, Callable[[list[Entity]], Iterator[TokenRepair]]]] = {
            "broken-words": ("_JOINED", repairs.broken_words),
            "abbreviations": ("_ABBREVIATION", repairs.abbreviations),
            "numerical-prefixes": ("_NUMPREFIX", repairs.numerical_prefixes),
            "run-together": ("_SPLIT", repairs.run_together),
            "quotes": ("_QUOTED", repairs.quotes),
            "prefixes": ("_PREFIXED", repairs.prefixes),
        }
        paths = {step: FOLDER / "preprocessing" / f"{step}.sr" for step in steps}
        self._grammars = {step: context.load_grammar(str(path)) for step, path in paths.items() if path.is_file()}

    def run(self, sentence: Sentence) -> None:
        text = spelling(sentence.items)
        for step in self._steps:
            if step in self._repairs:
                self._wrap_repairs(sentence, step)
            if step in SHAPES:
                self._wrap_shapes(sentence, step, text)
            if step in self._grammars:
                self._grammars[step].run(sentence)

    def _wrap_repairs(self, sentence: Sentence, step: str) -> None:
        word_type, find_repairs = self._repairs[step]
        for repair in list(find_repairs(sentence.items)):
            self._wrap(sentence, step, word_type, repair)

    def _wrap_shapes(self, sentence: Sentence, step: str, text: str) -> None:
        for word_type, pattern in SHAPES[step].items():
            if not SIGNS.get(word_type, pattern).search(text):
                continue
            for start, end in list(spans(pattern, sentence.items)):
                self._wrap(sentence, step, word_type, TokenRepair(start, end, spelling(sentence.items[start:end]), []))

    def _wrap(self, sentence: Sentence, step: str, word_type: str, repair: TokenRepair) -> None:
        """Put a helper word, which has `word_type` as one of its bases, around the repair's tokens."""
        content = sentence.items[repair.start : repair.end]
        readings = list(repair.readings)
        if len(content) == 1 and type(content[0]) is Token:
            # What matched the one token must match the word too.
            readings += content[0].form.live_readings()
        form = self._forms[repair.orth, tuple(dict.fromkeys([*readings, (word_type, TYPE_TAG)]))]
        label = Label(f"{step}: {word_type.removeprefix('_').lower()}", helper=True)
        sentence.items[repair.start : repair.end] = [SyntacticWord(form, content, label)]
        sentence.changed = True
