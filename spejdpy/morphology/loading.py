"""Making the `Morphology` of a run. Only entry points call this; all other code is handed the result."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from spejdpy.files.streams import display_name, read_bytes
from spejdpy.morphology.analyser import Morphology

_INSTANCES_KEPT = 5


class DictionaryFile(NamedTuple):
    """The content of a user dictionary, which can be sent to another process or saved with a pipeline."""

    name: str
    data: bytes

    @classmethod
    def read(cls, path: str) -> "DictionaryFile":
        return cls(display_name(path), read_bytes(path))


def load_morphology(dictionaries: Iterable[str] = ()) -> Morphology:
    """Morfeusz, extended with the user dictionaries at these paths."""
    return morphology_with(tuple(map(DictionaryFile.read, dictionaries)))


@lru_cache(maxsize=_INSTANCES_KEPT)
def morphology_with(dictionaries: tuple[DictionaryFile, ...]) -> Morphology:
    """Morfeusz, extended with these dictionaries. Equal content gives the same instance, as starting one is slow."""
    if not dictionaries:
        return Morphology()
    from spejdpy.morphology.user_dictionary import DictionaryTable, ExtendedMorphology

    words = [word for file in dictionaries for word in DictionaryTable(file.data, file.name).entries()]
    return ExtendedMorphology(morphology_with(()), words)
