"""The few modules that Cython compiles where there is a C compiler, and the choice between them and their sources.

A `.pxd` file beside one gives it C types. They are built into a folder that is named after a checksum of all their
sources, so a build is never used once one of those has been edited.
"""

import os
import sys
import zlib
from collections.abc import Sequence
from importlib.machinery import EXTENSION_SUFFIXES, ExtensionFileLoader, ModuleSpec
from pathlib import Path

_BY_PACKAGE = {
    "core": "joining memo",
    "engine": "actions cascade chart compiled_rule conditions contest index known_matches matcher readings "
    "scanner table",
    "formats.corpora.xces": "reader readings tokens writer",
    "pipeline": "sieve",
    "text": "sentences stretches tokens",
}
MODULES = tuple(f"spejdpy.{package}.{name}" for package, names in _BY_PACKAGE.items() for name in names.split())
PLAIN_SWITCH = "SPEJDPY_PLAIN"
_ROOT = Path(__file__).resolve().parents[2]
BUILDS = _ROOT / "spejdpy" / "built"


def source_of(module: str) -> Path:
    return _ROOT.joinpath(*module.split(".")).with_suffix(".py")


def build_folder() -> Path:
    """Where the build of today's sources for this Python is, if there is one."""
    checksum = zlib.crc32(EXTENSION_SUFFIXES[0].encode())
    for source in map(source_of, MODULES):
        for file in filter(Path.exists, (source, source.with_suffix(".pxd"))):
            checksum = zlib.crc32(file.read_bytes(), checksum)
    return BUILDS / f"{checksum:08x}"


class _CompiledFinder:
    def __init__(self, folder: Path) -> None:
        self._folder = folder

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        if name not in MODULES:
            return None
        file = str(self._folder / (name + EXTENSION_SUFFIXES[0]))
        return ModuleSpec(name, ExtensionFileLoader(name, file), origin=file)


def _prefer_compiled() -> bool:
    """Have imports take the compiled modules, and say whether they will."""
    if os.environ.get(PLAIN_SWITCH) or not BUILDS.is_dir() or not (folder := build_folder()).is_dir():
        return False
    sys.meta_path.insert(0, _CompiledFinder(folder))
    return True


IS_COMPILED = _prefer_compiled()
BUILD_NAME = "compiled" if IS_COMPILED else "plain Python"
