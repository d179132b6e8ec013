"""Polish as a `Language`."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from spejdpy.core.errors import UsageError
from spejdpy.language.interface import Language
from spejdpy.polish.data import FOLDER
from spejdpy.polish.words.analyser import PolishMorphology

if TYPE_CHECKING:
    from spejdpy.language.words import Store
    from spejdpy.polish.context.model import ContextModel
    from spejdpy.polish.phrases.lemmatiser.lemmatiser import Lemmatiser
    from spejdpy.polish.phrases.words import PolishWords

POLISH = "pl"
SHIPPED_MODEL = FOLDER / "kpwr.model"


@dataclass(frozen=True, eq=False)
class Polish(Language):
    morphology: PolishMorphology

    @cached_property
    def lemmatiser(self) -> "Lemmatiser":
        """The lemmatiser of phrases with the shipped model."""
        from spejdpy.polish.phrases.lemmatiser.lemmatiser import Lemmatiser
        from spejdpy.polish.phrases.lemmatiser.model import load_model

        return Lemmatiser(load_model(str(SHIPPED_MODEL)), self.words())

    @cached_property
    def context(self) -> "ContextModel":
        """The model that ranks a word's senses in its sentence, with the shipped weights."""
        from spejdpy.polish.context.model import ContextModel

        return ContextModel(self.morphology)

    def words(self, store: "Store | None" = None) -> "PolishWords":
        # A run on a cached grammar analyses no term, and so is spared this import.
        from spejdpy.polish.phrases.words import PolishWords

        return PolishWords(self.morphology, self.lists, store)


def as_polish(language: Language) -> Polish:
    """The language, for work that only Polish can do. Raises `UsageError` for any other."""
    if not isinstance(language, Polish):
        raise UsageError(f'this can be done only for Polish, and the language is "{language.code}"')
    return language
