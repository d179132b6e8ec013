"""The Python interface."""

import os
import warnings
from collections.abc import Sequence
from typing import TYPE_CHECKING

from spejdpy.core.bundled import DEFAULT_LEXICON, bundled
from spejdpy.core.errors import describe
from spejdpy.core.terms import Term

if TYPE_CHECKING:
    from spejdpy.pipeline.pipeline import Pipeline


class Grammar:
    """A cascade that is ready to run. Get one from `load`."""

    def __init__(self, annotator: "Pipeline") -> None:
        self._annotator = annotator

    def find(self, text: str) -> list[Term]:
        """Every term in `text`, in order of position, each before the terms nested in it.

        >>> [(term.text, term.lemma) for term in load().find("Zarząd spółki akcyjnej obraduje.")]
        [('spółki akcyjnej', 'spółka akcyjna')]
        """
        if not isinstance(text, str):
            raise TypeError(f"find() takes a str, not {type(text).__name__}")
        return self._annotator.find(text)


def load(
    *paths: str | os.PathLike[str], tagset: str | None = None, column: str | None = None, encoding: str | None = None
) -> Grammar:
    """Load grammars and lexicons of any format as one cascade; with no path, the bundled economic lexicon.

    Args:
        paths: The files, in the order in which they run.
        tagset: The name of a built-in tagset, or a tagset file, if a grammar needs one of its own.
        column: The header or number of the glossary column with the terms, if it cannot be told.
        encoding: The files' encoding, if it cannot be told.

    Raises:
        SpejdError: If a file cannot be used. Bad entries of a lexicon are skipped with a `UserWarning`.
    """
    from spejdpy.pipeline.loading import load_rules
    from spejdpy.pipeline.pipeline import Pipeline, Settings
    from spejdpy.pipeline.sources import LoadOptions
    from spejdpy.tags.tagset_file import load_tagset

    chosen = load_tagset(tagset) if tagset else None
    files = [os.fspath(path) for path in paths or [bundled(DEFAULT_LEXICON)]]
    rules = load_rules(files, LoadOptions(encoding, column=column), chosen)
    if problems := rules.skipped + rules.warnings:
        warnings.warn(describe(problems, most=5), stacklevel=2)
    return Grammar(Pipeline(rules, Settings(chosen)))


def lemmatise(phrase: str, lemmas: str | Sequence[str] | None = None, tags: str | Sequence[str] | None = None) -> str:
    """The base form of a noun phrase, whether or not any lexicon has it.

    >>> lemmatise("głównym miastem gminy")
    'główne miasto gminy'

    Args:
        phrase: The phrase as it stands in a text.
        lemmas: A tagger's lemma for each word, as a list or separated by spaces.
        tags: Its NKJP or Morfeusz tags, likewise. Without the two, readings are chosen by agreement.

    Raises:
        SpejdError: If a tag is bad, or there is not one lemma and one tag for each word.
    """
    from spejdpy.morphology.loading import load_morphology
    from spejdpy.phrases.lemmatiser import default_lemmatiser

    if not isinstance(phrase, str):
        raise TypeError(f"lemmatise() takes a str, not {type(phrase).__name__}")
    if lemmas is None and tags is None:
        return default_lemmatiser(load_morphology()).lemmatise(phrase)
    columns = (own.split() if isinstance(own, str) else own or () for own in (phrase, lemmas, tags))
    return default_lemmatiser(load_morphology()).lemmatise_tagged(*columns)
