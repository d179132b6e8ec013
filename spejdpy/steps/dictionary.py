"""A step that gives forms further readings, joins those of several tokens, and amends the readings of lemmas."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Reading, Sentence, Token, walk
from spejdpy.engine.readings import with_readings
from spejdpy.language.unknown import is_unknown
from spejdpy.steps.base import Step, StepContext, StepPlan
from spejdpy.steps.listed_words import ListedWords
from spejdpy.tags.tagset import Tag, TagError, Tagset
from spejdpy.text.normalising import composed


class DictionaryLine(NamedTuple):
    """One line of a dictionary file.

    With an `orth`, it is a reading for that form. Without one, `tag` amends the lemma's readings that meet `condition`.
    """

    orth: str
    base: str
    tag: str
    condition: str
    file: str
    line: int


@dataclass(frozen=True)
class SpejdDictionary(StepPlan):
    """A `dictionary:NAME` step of a Spejd project."""

    lines: tuple[DictionaryLine, ...]

    def bind(self, context: StepContext) -> Step:
        return _DictionaryLookUp(self.lines, context.tagset)


class _Amendment(NamedTuple):
    """A tag that has all the values of some condition is replaced by one tag for each change."""

    changes: list[Tag]
    conditions: list[Tag]


class _DictionaryLookUp:
    def __init__(self, lines: tuple[DictionaryLine, ...], tagset: Tagset) -> None:
        self._tagset = tagset
        self._readings: dict[str, list[Reading]] = defaultdict(list)
        self._amendments: dict[str, list[_Amendment]] = defaultdict(list)
        self._forms: Memo[Form, Form] = Memo(self._looked_up)
        self._spelled: Memo[str, list[str]] = Memo(lambda pattern: list(map(tagset.spell, tagset.expand(pattern))))
        problems = []
        for line in lines:
            try:
                self._add(line)
            except TagError as error:
                message = f"a tag is not in tagset {tagset.name}: {error}"
                problems.append(Problem(message, line.file, line.line, hint=error.hint))
        if problems:
            raise SpejdError(*problems)
        self._words = ListedWords(self._readings, lambda orth: self._looked_up(Form(orth, ())))

    def _add(self, line: DictionaryLine) -> None:
        tagset = self._tagset
        if line.orth:
            orth, base = " ".join(composed(line.orth).split()), composed(line.base)
            self._readings[orth] += [(base, tag) for tag in self._spelled[line.tag]]
        else:
            changes, conditions = tagset.expand(line.tag, partial=True), tagset.expand(line.condition, partial=True)
            self._amendments[composed(line.base)].append(_Amendment(changes, conditions))

    def run(self, sentence: Sentence) -> None:
        for token in walk(sentence.items):
            if type(token) is Token and self._forms[token.form] is not token.form:
                token.form = self._forms[token.form]
                sentence.changed = True
        sentence.changed |= self._words.build(sentence.items)

    def _looked_up(self, form: Form) -> Form:
        if added := self._readings.get(form.orth):
            # The guesses for an unknown word give way.
            form = with_readings(form.with_live(0) if is_unknown(form) else form, added)
        for base in dict(form.readings):
            for amendment in self._amendments.get(base, ()):
                form = self._amended(form, base, amendment)
        return form

    def _amended(self, form: Form, base: str, amendment: _Amendment) -> Form:
        replaced, amended = [], []
        for reading in form.live_readings():
            reading_base, written_tag = reading
            if reading_base != base:
                continue
            tag = self._tagset.tags[written_tag]
            if any(condition.items() <= tag.items() for condition in amendment.conditions):
                replaced.append(reading)
                amended += [(base, self._tagset.spell({**tag, **change})) for change in amendment.changes]
        replaced_bits = sum(1 << index for index, reading in enumerate(form.readings) if reading in replaced)
        return with_readings(form.with_live(form.live & ~replaced_bits), amended)
