"""Making the Polish of a run. Only entry points call this; all other code is handed the result."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from spejdpy.files.streams import display_name, read_bytes
from spejdpy.polish.data import LISTS
from spejdpy.polish.language import POLISH, Polish
from spejdpy.polish.words.analyser import PolishMorphology

_INSTANCES_KEPT = 5


class DictionaryFile(NamedTuple):
    """The content of a user dictionary, which can be sent to another process or saved with a pipeline."""

    name: str
    data: bytes

    @classmethod
    def read(cls, path: str) -> "DictionaryFile":
        return cls(display_name(path), read_bytes(path))


def load_polish(dictionaries: Iterable[str] = ()) -> Polish:
    """Polish, with the words of the user dictionaries at these paths."""
    return shared_polish(tuple(map(DictionaryFile.read, dictionaries)))


@lru_cache(maxsize=_INSTANCES_KEPT)
def shared_polish(dictionaries: tuple[DictionaryFile, ...]) -> Polish:
    """Polish with these dictionaries. Equal content gives the same instance, as starting Morfeusz is slow."""
    return _extended(shared_polish(()).morphology, dictionaries) if dictionaries else new_polish(())


def new_polish(dictionaries: tuple[DictionaryFile, ...]) -> Polish:
    """Polish with these dictionaries and with empty caches, which are freed with it."""
    return _extended(PolishMorphology(), dictionaries) if dictionaries else Polish(POLISH, LISTS, PolishMorphology())


def _extended(base: PolishMorphology, dictionaries: tuple[DictionaryFile, ...]) -> Polish:
    from spejdpy.polish.words.user_dictionary import DictionaryTable, ExtendedMorphology

    words = [word for file in dictionaries for word in DictionaryTable(file.data, file.name).entries()]
    return Polish(POLISH, LISTS, ExtendedMorphology(base, words))
