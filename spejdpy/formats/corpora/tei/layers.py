"""The names of the files that make one NKJP text."""

import re
from collections.abc import Collection
from pathlib import Path

MORPHOSYNTAX = "morphosyntax"
WORDS = "words"
GROUPS = "groups"
FURTHER_LAYERS = (WORDS, GROUPS)
LAYERS = (MORPHOSYNTAX, *FURTHER_LAYERS)
LAYER = "{layer}"
"""In an output's name, it stands for the name of each layer."""
_NKJP_FILE = re.compile(r"(?:ann_\w+|text|text_structure|header|metadata)\.xml(?:\.gz)?")


def layer_of(name: str) -> str:
    """The layer that a file of this name holds, if it is one that we read."""
    return next((layer for layer in LAYERS if name.removesuffix(".gz") == f"ann_{layer}.xml"), "")


def main_file(names: Collection[str]) -> str:
    """Which of a folder's files stands for its NKJP text, if it has one."""
    # Of a plain file and its gzipped copy, the plain one is the input.
    candidates = (f"ann_{layer}.xml{ending}" for layer in (MORPHOSYNTAX, "segmentation") for ending in ("", ".gz"))
    return next((name for name in candidates if name in names), "")


def is_nkjp_file(name: str) -> bool:
    return bool(_NKJP_FILE.fullmatch(name))


def other_layers(path: str) -> list[Path]:
    """The files that make one text with this one, if it is an ann_morphosyntax."""
    if layer_of(Path(path).name) != MORPHOSYNTAX:
        return []
    beside = sorted(Path(path).parent.iterdir())
    return [file for file in beside if is_nkjp_file(file.name) and layer_of(file.name) != MORPHOSYNTAX]


def layer_paths(pattern: Path) -> dict[str, Path]:
    """The file of each layer, for a name with `{layer}` in it."""
    return {layer: pattern.with_name(pattern.name.replace(LAYER, layer)) for layer in LAYERS}
