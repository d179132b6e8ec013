"""`lemmatise`: the base forms of a file of phrases."""

from collections.abc import Iterator

from spejdpy.pipeline.pipeline import Pipeline
from spejdpy.polish.language import Polish
from spejdpy.polish.phrases.lemmatiser.lemmatiser import Lemmatiser
from spejdpy.polish.phrases.lemmatiser.model import load_model
from spejdpy.polish.phrases.lemmatiser.reading import read_phrases


def load_lemmatiser(model: str | None, polish: Polish) -> Lemmatiser:
    """The lemmatiser with the model at this path, or with the bundled one."""
    return Lemmatiser(load_model(model), polish.words()) if model else polish.lemmatiser


def base_forms(path: str, encoding: str | None, lemmatiser: Lemmatiser, known: Pipeline | None) -> Iterator[str]:
    """One for each line. A phrase that is one of the `known` terms gets that term's lemma."""
    for phrase in read_phrases(path, encoding):
        listed = _listed_lemma(phrase.text.strip(), known) if known else ""
        yield listed or lemmatiser.of_words(*phrase.words())


def _listed_lemma(text: str, known: Pipeline) -> str:
    return next((term.lemma for term in known.find(text) if term.text == text and not term.group), "")
