"""Giving the words that the dictionary lacks the readings that the phrase analysis finds plausible."""

from dataclasses import dataclass

from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Sentence, Token
from spejdpy.language.entries import Part
from spejdpy.language.unknown import is_unknown
from spejdpy.polish.phrases.analysis.agreement import bits
from spejdpy.steps.base import Step, StepContext, StepPlan
from spejdpy.tags.features import UNKNOWN_TAG
from spejdpy.tags.mapping import map_tag


@dataclass(frozen=True)
class PlausibleGuesses(StepPlan):
    """Raw text comes with every guess by analogy, so that `konwertazy` is an adjective and `sarkopenia` no noun."""

    def bind(self, context: StepContext) -> Step:
        return _Reguesser(context)


class _Reguesser:
    def __init__(self, context: StepContext) -> None:
        self._context = context
        self._splitter = context.polish.words().splitter
        self._guessed: Memo[Form, Form] = Memo(self._guess)

    def run(self, sentence: Sentence) -> None:
        for item in sentence.items:
            if type(item) is Token:
                item.form = self._guessed[item.form]

    def _guess(self, form: Form) -> Form:
        if not form.orth.isalpha() or form.orth.isupper() or not is_unknown(form):
            return form
        [word] = self._splitter.words_of([Part(form.orth)])
        tags = [(sense.lemma, str(sense.likeliest(bit))) for sense in word.senses for bit in bits(sense.mask)]
        readings = [(form.orth, UNKNOWN_TAG), *((base, map_tag(tag, self._context.tagset)) for base, tag in tags)]
        return Form(form.orth, tuple(dict.fromkeys(reading for reading in readings if reading[1])))
