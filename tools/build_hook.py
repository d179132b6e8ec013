"""Hatch's hook for wheels and editable installs: add the compiled modules if they can be built."""

import subprocess
import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompilingHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        script = Path(self.root) / "tools" / "compile_modules.py"
        done = subprocess.run([sys.executable, "-P", script], capture_output=True, text=True, errors="replace")
        if done.returncode:
            self.app.display_warning(f"{done.stderr}\nNothing was compiled, so spejdpy will run as plain Python.")
        elif version != "editable":
            folder = done.stdout.splitlines()[-1]
            build_data["force_include"][folder] = folder
            build_data.update(pure_python=False, infer_tag=True)
