"""A step that gives forms further readings, or amends the readings of a lemma."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Reading, Sentence, Token, walk
from spejdpy.engine.readings import with_readings
from spejdpy.tags.tagset import Tag, TagError, Tagset


class DictionaryLine(NamedTuple):
    """With an `orth`, a reading for that form. Without one, `tag` amends the lemma's readings that meet `condition`."""

    orth: str
    base: str
    tag: str
    condition: str
    file: str
    line: int


@dataclass(frozen=True)
class Dictionary:
    lines: tuple[DictionaryLine, ...]

    def bind(self, tagset: Tagset) -> "DictionaryStep":
        return DictionaryStep(self.lines, tagset)


class DictionaryStep:
    def __init__(self, lines: tuple[DictionaryLine, ...], tagset: Tagset) -> None:
        self._tagset = tagset
        self._readings: dict[str, list[Reading]] = defaultdict(list)
        self._amendments: dict[str, list[tuple[list[Tag], list[Tag]]]] = defaultdict(list)
        self._forms: Memo[Form, Form] = Memo(self._apply)
        problems = []
        for own in lines:
            try:
                if own.orth:
                    self._readings[own.orth] += [(own.base, tagset.spell(tag)) for tag in tagset.expand(own.tag)]
                else:
                    self._amendments[own.base].append(
                        (tagset.expand(own.tag, partial=True), tagset.expand(own.condition, partial=True))
                    )
            except TagError as error:
                problems.append(
                    Problem(f"a tag is not in tagset {tagset.name}: {error}", own.file, own.line, hint=error.hint)
                )
        if problems:
            raise SpejdError(*problems)

    def run(self, sentence: Sentence) -> None:
        for token in walk(sentence.items):
            if type(token) is Token and (form := self._forms[token.form]) is not token.form:
                token.form, sentence.changed = form, True

    def _apply(self, form: Form) -> Form:
        if added := self._readings.get(form.orth) or self._readings.get(form.orth.lower()):
            # The guesses for an unknown word give way.
            is_unknown = any(tag == "ign" for _, tag in form.live_readings())
            form = with_readings(form.with_live(0) if is_unknown else form, added)
        for base in dict(form.readings):
            for changes, conditions in self._amendments.get(base, ()):
                tags = {text: self._tagset.tags[text] for own, text in form.live_readings() if own == base}
                chosen = {
                    text: tag for text, tag in tags.items() if any(test.items() <= tag.items() for test in conditions)
                }
                amended = [
                    (base, self._tagset.spell({**tag, **change})) for tag in chosen.values() for change in changes
                ]
                form = with_readings(_without(form, [(base, text) for text in chosen]), amended)
        return form


def _without(form: Form, readings: list[Reading]) -> Form:
    return form.with_live(form.live & ~sum(1 << at for at, reading in enumerate(form.readings) if reading in readings))
