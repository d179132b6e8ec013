"""Tagging a phrase's words with transformations, and spelling out the result."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path

from spejdpy.morphology.analyser import Morphology
from spejdpy.phrases.lemmatiser.agreement import choose_readings
from spejdpy.phrases.lemmatiser.edits import apply_edit
from spejdpy.phrases.lemmatiser.features import head_of, phrase_features, preposition_length, roles
from spejdpy.phrases.lemmatiser.model import Model, load_model
from spejdpy.phrases.lemmatiser.transformations import DROP, KEEP, NOMINATIVE, SINGULAR, generate
from spejdpy.phrases.lemmatiser.viterbi import best_path
from spejdpy.phrases.lemmatiser.words import PhraseWord, agree, known, tagged_words, tokenise

SHIPPED_MODEL = Path(__file__).with_name("kpwr.model")
FORBIDDEN = -1000.0


def views(
    words: Sequence[PhraseWord], tagged: bool, counts: Mapping[str, int]
) -> tuple[Sequence[PhraseWord], Sequence[PhraseWord]]:
    """The readings to transform, and those chosen by agreement. They are one list for bare text."""
    second = choose_readings(words, counts)
    return choose_readings(words, counts, tagged=True) if tagged else second, second


class Lemmatiser:
    def __init__(self, model: Model, morphology: Morphology) -> None:
        self._model = model
        self._morphology = morphology

    def lemmatise(self, text: str) -> str:
        return self.of_words(tokenise(text), tagged=False)

    def lemmatise_tagged(self, orths: Sequence[str], lemmas: Sequence[str], tags: Sequence[str]) -> str:
        """Tags are NKJP's or Morfeusz's. Raises `SpejdError` for a bad tag or lists that do not match."""
        return self.of_words(tagged_words(orths, lemmas, tags), tagged=True)

    def of_words(self, words: Sequence[PhraseWord], tagged: bool) -> str:
        kept = [(word, form) for word, _, form in self.transform(words, tagged) if form]
        plain = _plainly_cased([word for word, _ in kept])
        return "".join(
            word.gap + (form.lower() if index < plain else _cased_like(word.orth, form))
            for index, (word, form) in enumerate(kept)
        ).strip()

    def transform(self, words: Sequence[PhraseWord], tagged: bool) -> list[tuple[PhraseWord, str, str]]:
        """Each word with its transformation and its new form."""
        if not words:
            return []
        words, second = views(words, tagged, self._model.lemma_counts)
        place = roles(words)
        options = [
            {KEEP: word.orth} if role == "governed" else self._options(word)
            for word, role in zip(words, place, strict=True)
        ]
        is_title = len(words[0].orth) > 1 and all(word.orth.istitle() for word in words[:2])  # Pod Napięciem
        for own in options[: 0 if is_title else preposition_length(words)]:
            own[DROP] = ""
        if SINGULAR not in options[head := head_of(words)] and words[head].tag.number == "pl":
            # A plural-only noun keeps its modifiers plural.
            for own, role in zip(options, place, strict=True):
                for label in [label for label in own if role == "agrees" and SINGULAR in label]:
                    del own[label]
        scores = map(self._model.scores, phrase_features(words, second))
        columns = [
            {label: score[label] for label in own if label in score} for own, score in zip(options, scores, strict=True)
        ]

        def link(index: int, left: str, right: str) -> float:
            one, other = words[index - 1 : index + 1]
            if DROP in options[index] and (left == DROP) != (right == DROP):
                return FORBIDDEN
            if {place[index - 1], place[index]} <= {"head", "agrees"} and agree(one, other):
                # Words that agree must still agree afterwards.
                forms = options[index - 1], options[index]
                shared = [(forms[0][label], forms[1][label]) for label in forms[0] if label in forms[1]]
                if (forms[0][left], forms[1][right]) not in shared:
                    return FORBIDDEN
            return self._model.transitions.get(left, {}).get(right, 0)

        path = best_path(columns, link)
        return [(word, label, own[label]) for word, label, own in zip(words, path, options, strict=True)]

    def _options(self, word: PhraseWord) -> dict[str, str]:
        """The transformations that can be applied, with their results."""
        options = {KEEP: word.orth}
        for label in self._model.labels:
            if label not in (KEEP, DROP):
                form = generate(word, label)
                lacking = not known(word.orth) or (label == NOMINATIVE and word.orth[0].isupper())
                if (
                    not form
                    and lacking
                    and len(word.orth) > 2
                    and label in (NOMINATIVE, SINGULAR, f"{NOMINATIVE},{SINGULAR}")
                ):
                    form = apply_edit(word, SINGULAR in label, self._model.edits)
                if form:
                    options[label] = form
        return options


def _plainly_cased(words: Sequence[PhraseWord]) -> int:
    """How many words at the start owe their capitals only to a heading or to the start of a sentence."""
    common = [word.lemma.islower() and bool(known(word.orth.lower())) for word in words]
    if len(words) < 2 or not common[0]:
        return 0
    if all(common) and all(word.orth.isupper() for word in words):
        return len(words)
    return int(words[0].orth.istitle() and all(word.orth.islower() for word in words[1:]))


def _cased_like(orth: str, form: str) -> str:
    if orth.isupper():
        return form.upper()
    return (
        "".join(old if old.lower() == new.lower() else new for old, new in zip(orth, form, strict=False))
        + form[len(orth) :]
    )


@lru_cache(maxsize=4)
def default_lemmatiser(morphology: Morphology) -> Lemmatiser:
    return Lemmatiser(load_model(str(SHIPPED_MODEL)), morphology)
