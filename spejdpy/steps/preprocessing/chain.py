"""The pre-processing chain, which wraps dates, numbers, names and the like in typed helper words."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from spejdpy.core.bundled import bundled
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.memo import Memo
from spejdpy.core.model import Entity, Form, Group, Label, Reading, Sentence, SyntacticWord, Token, spelling
from spejdpy.engine.cascade import Semantics, Stage, Step
from spejdpy.pipeline.loading import load_rules
from spejdpy.pipeline.sources import LoadOptions
from spejdpy.steps.preprocessing.repairs import Repair, Repairs, is_unknown
from spejdpy.steps.preprocessing.shapes import SHAPES, spans
from spejdpy.tags.tagset import Tagset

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
TYPE_TAG = "xxx"


@dataclass(frozen=True)
class Preprocessing:
    skipped: tuple[str, ...] = ()

    @property
    def steps(self) -> list[str]:
        return [step for step in STEPS if step not in self.skipped]

    def bind(self, tagset: Tagset) -> Step:
        if wrong := [step for step in self.skipped if step not in STEPS]:
            raise SpejdError(Problem(f'there is no step "{wrong[0]}"', hint=f"the steps are {', '.join(STEPS)}"))
        if not tagset.accepts(TYPE_TAG):
            raise SpejdError(Problem(f"pre-processing needs the tag {TYPE_TAG}, which tagset {tagset.name} lacks"))
        return _Chain(self.steps, tagset)


class _Chain:
    """A step is any of: a repair, shapes, and a grammar of its name, in that order."""

    def __init__(self, steps: list[str], tagset: Tagset) -> None:
        self._steps = steps
        self._forms: Memo[tuple[str, tuple[Reading, ...]], Form] = Memo(lambda key: Form(*key))
        repairs = Repairs(tagset)
        self._repairs: dict[str, tuple[str, Callable[[list[Entity]], Iterator[Repair]]]] = {
            "broken-words": ("_JOINED", repairs.broken_words),
            "abbreviations": ("_ABBREVIATION", repairs.abbreviations),
            "numerical-prefixes": ("_NUMPREFIX", repairs.numerical_prefixes),
            "run-together": ("_SPLIT", repairs.run_together),
            "quotes": ("_QUOTED", repairs.quotes),
            "prefixes": ("_PREFIXED", repairs.prefixes),
        }
        self._stages: dict[str, Stage] = {}
        for step in steps:
            if (path := bundled(f"rules/preprocessing/{step}.sr")).is_file():
                rules = load_rules([str(path)], LoadOptions())
                self._stages[step] = Stage(rules.programs[0], rules.fitting([tagset]), Semantics())

    def run(self, sentence: Sentence) -> None:
        text = spelling(sentence.items)
        for step in self._steps:
            if step in self._repairs:
                kind, find = self._repairs[step]
                for repair in list(find(sentence.items)):
                    self._wrap(sentence, step, kind, repair)
            for kind, pattern in SHAPES.get(step, {}).items():
                for start, end in list(spans(pattern, sentence.items)) if pattern.search(text) else ():
                    self._wrap(sentence, step, kind, (start, end, spelling(sentence.items[start:end]), []))
            if step in self._stages:
                self._stages[step].run(sentence)

    def _wrap(self, sentence: Sentence, step: str, kind: str, repair: Repair) -> None:
        start, end, orth, readings = repair
        content = sentence.items[start:end]
        # What matched the one token must match the word too.
        own = content[0].form.live_readings() if len(content) == 1 and type(content[0]) is Token else []
        form = self._forms[orth, tuple(dict.fromkeys([*readings, *own, (kind, TYPE_TAG)]))]
        sentence.items[start:end] = [SyntacticWord(form, content, Label(f"{step}: {kind[1:].lower()}", helper=True))]
        sentence.changed = True


@dataclass(eq=False)
class UnknownTokenCount:
    """A step after the chain. It counts the unknown tokens under the first step that took each, or under ""."""

    tokens: int = 0
    figures: int = 0
    unknown: dict[str, Counter[str]] = field(default_factory=lambda: {step: Counter() for step in (*STEPS, "")})

    def bind(self, tagset: Tagset) -> Step:
        return self

    def run(self, sentence: Sentence) -> None:
        self._count(sentence.items, "")

    def _count(self, entities: Iterable[Entity], step: str) -> None:
        for entity in entities:
            if isinstance(entity, (SyntacticWord, Group)):
                own = entity.label.rule.partition(":")[0]
                self._count(entity.children, own if own in STEPS else step)
            elif isinstance(entity, Token):
                self.tokens += 1
                orth = entity.form.orth
                # Morfeusz 2 knows these as `dig`, and counting them where a corpus does not would flatter the chain.
                if orth.replace(".", "").replace(",", "").isdecimal():
                    self.figures += 1
                elif is_unknown(entity.form):
                    self.unknown[step][orth] += 1
