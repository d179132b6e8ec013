"""The choice between the compiled modules and their sources."""

import os
import shutil
import subprocess
import sys

import pytest

from spejdpy.core.compiled import IS_COMPILED, PLAIN_SWITCH
from tests.support.helpers import ROOT

ASK = "import spejdpy.cli.main as main, spejdpy.engine.chart as chart; print(chart.__file__); main.run(['--version'])"


def uses_compiled(root, **environment):
    command = [sys.executable, "-c", ASK]
    done = subprocess.run(command, cwd=root, env=os.environ | environment, capture_output=True, text=True, check=True)
    file, version = done.stdout.splitlines()
    assert version.endswith("(plain Python)" if file.endswith(".py") else "(compiled)")
    return not file.endswith(".py")


def test_the_switch_chooses_plain_python():
    assert not uses_compiled(ROOT, **{PLAIN_SWITCH: "1"})


@pytest.mark.skipif(not IS_COMPILED, reason="the modules are not compiled")
@pytest.mark.parametrize("edited", ["matcher.py", "matcher.pxd"])
def test_a_build_is_not_used_after_an_edit(tmp_path, edited):
    shutil.copytree(ROOT / "spejdpy", tmp_path / "spejdpy")
    assert uses_compiled(tmp_path)
    with (tmp_path / "spejdpy" / "engine" / edited).open("a") as stream:
        stream.write("# An edit.\n")
    assert not uses_compiled(tmp_path)
