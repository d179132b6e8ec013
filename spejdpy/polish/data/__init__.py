"""The word lists, endings, weights, models and rules of Polish. Each file starts by saying what it holds."""

from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from spejdpy.language.lists import WordLists, read_toml

FOLDER = Path(__file__).parent
LISTS = WordLists(FOLDER)


@cache
def table(name: str) -> dict[str, Any]:
    """The content of a TOML file that only this package reads."""
    return read_toml(FOLDER / f"{name}.toml")


class Weights:
    """The numbers in all the tables of a TOML file, as attributes."""

    def __init__(self, name: str) -> None:
        for numbers in table(name).values():
            vars(self).update(numbers)

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> float: ...
