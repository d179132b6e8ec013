"""The step behind `annotate --group-lemmas`."""

from dataclasses import dataclass

from spejdpy.core.joining import spelling
from spejdpy.core.memo import Memo
from spejdpy.core.model import Form, Group, Sentence, Token, walk
from spejdpy.polish.phrases.lemmatiser.lemmatiser import Lemmatiser
from spejdpy.polish.words.readings import NOUN, classes
from spejdpy.steps.base import Step, StepContext, StepPlan
from spejdpy.tags.features import Pos

_PHRASES_REMEMBERED = 50_000


@dataclass(frozen=True)
class GroupLemmas(StepPlan):
    """Gives a base form to each group headed by a noun. A prepositional group has none of its own."""

    def bind(self, context: StepContext) -> Step:
        return _GroupLemmatiser(context.polish.lemmatiser)


class _GroupLemmatiser:
    def __init__(self, lemmatiser: Lemmatiser) -> None:
        self._lemmatiser = lemmatiser
        self._lemmas: Memo[tuple[str, tuple[Form, ...]], str] = Memo(lambda key: self._lemma(*key), _PHRASES_REMEMBERED)

    def run(self, sentence: Sentence) -> None:
        for group in walk(sentence.items):
            if not isinstance(group, Group) or group.label.helper:
                continue
            if classes(group.semh.form) & NOUN and Pos.PREPOSITION not in classes(group.synh.form):
                forms = tuple(token.form for token in walk(group.children) if isinstance(token, Token))
                group.lemma = self._lemmas[spelling(group.children), forms]

    def _lemma(self, text: str, forms: tuple[Form, ...]) -> str:
        orths = [form.orth for form in forms]
        # Tags help only where the rules or a tagger have settled them.
        if orths != text.split() or any(form.live.bit_count() != 1 for form in forms):
            return self._lemmatiser.lemmatise(text)
        readings = [form.live_readings()[0] for form in forms]
        return self._lemmatiser.lemmatise_tagged(orths, [base for base, _ in readings], [tag for _, tag in readings])
