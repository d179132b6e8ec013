"""The features in which spejdpy keeps what LMF has no data category for."""

FORMAT = "spejdpy:format"
VERSION = "1"
"""The value of `FORMAT`. A file with another is refused."""
TAG = "spejdpy:tag"
VARIANT = "spejdpy:variant"
REPAIR = "spejdpy:repair"
FLAGS = "spejdpy:flags"
COLUMN_PREFIX = "spejdpy:column:"

ENTRY_FLAGS = (
    "helper",
    "alternative",
    "exact_case",
    "exact_form",
    "ignores_capitals",
    "keeps_capitals",
    "is_whole_cell",
)
PART_FLAGS = ("nested", "glued")
"""The fields of an `Entry` and of a `Part` that `FLAGS` lists if they are true."""
