"""Checks of the paths that a command is given, made before any work."""

import os
from collections.abc import Sequence
from pathlib import Path

from spejdpy.core.errors import UsageError
from spejdpy.files.streams import STANDARD_STREAM, is_same_file


def check_paths(inputs: Sequence[str], output: str | None = None, kept: Sequence[str] = ()) -> None:
    """Refuse to read standard input twice, or to write `output` over one of the `kept` files."""
    if inputs.count(STANDARD_STREAM) > 1:
        raise UsageError(f'standard input ("{STANDARD_STREAM}") can be read only once')
    if not output or output == STANDARD_STREAM:
        return
    for path in kept:
        if is_same_file(path, output):
            raise UsageError(f"the output would overwrite {path}; choose another name with -o")


def is_standard_output(output: str | None) -> bool:
    return output in (None, STANDARD_STREAM)


def names_folder(output: str | None) -> bool:
    """Whether the output is a folder, or is written as one."""
    return output is not None and (output.endswith(("/", os.sep)) or Path(output).is_dir())


def is_bare_new_name(output: str | None) -> bool:
    """Whether the output does not exist and has no extension, so that it may as well be a folder."""
    return output is not None and output != STANDARD_STREAM and not Path(output).suffix and not Path(output).exists()
