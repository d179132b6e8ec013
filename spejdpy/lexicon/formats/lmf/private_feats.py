"""The features in which spejdpy keeps what LMF has no data category for."""

from typing import TypeAlias

from spejdpy.language.entries import Capitals

FORMAT = "spejdpy:format"
VERSION = "1"
"""The value of `FORMAT`. A file with another is refused."""
TAG = "spejdpy:tag"
VARIANT = "spejdpy:variant"
REPAIR = "spejdpy:repair"
FLAGS = "spejdpy:flags"
COLUMN_PREFIX = "spejdpy:column:"

Flags: TypeAlias = dict[str, tuple[str, object]]
"""The words that `FLAGS` may list, each with the field that it sets and the value."""
ENTRY_FLAGS: Flags = {
    "helper": ("helper", True),
    "alternative": ("alternative", True),
    "exact_case": ("capitals", Capitals.DISTINCTIVE),
    "exact_form": ("exact_form", True),
    "ignores_capitals": ("capitals", Capitals.IGNORED),
    "keeps_capitals": ("capitals", Capitals.REQUIRED),
    "is_whole_cell": ("is_whole_cell", True),
}
PART_FLAGS: Flags = {"nested": ("nested", True), "glued": ("glued", True)}
