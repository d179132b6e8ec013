"""Where the third-party data is. None of it is part of this repository."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
BUILD = Path(os.environ.get("SPEJDPY_BENCH") or ROOT / "build" / "bench").resolve()


def data_or_skip():
    """The data folder. The scripts that go with it are in its sibling, tools/."""
    folder = Path(os.environ.get("SPEJDPY_DATA") or ROOT.parent / "shared" / "data").resolve()
    if not folder.is_dir():
        pytest.skip(f"no third-party data in {folder}; name its folder with SPEJDPY_DATA")
    return folder
