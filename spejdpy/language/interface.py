"""The interface of a language. All code below `polish` is handed one, and knows no language itself."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import TYPE_CHECKING

from spejdpy.language.lists import WordLists
from spejdpy.language.morphology import Morphology

if TYPE_CHECKING:
    from spejdpy.language.words import Store, Words


@dataclass(frozen=True, eq=False)
class Language(ABC):
    """A language, which any number of runs may share.

    Attributes:
        code: Its ISO 639-1 code.
        lists: Its abbreviations, function words and the words of its glossaries.
        morphology: The analyser of its single words.
    """

    code: str
    lists: WordLists
    morphology: Morphology

    @abstractmethod
    def words(self, store: "Store | None" = None) -> "Words":
        """A new analyser of terms, with empty caches. Each compilation makes its own."""
