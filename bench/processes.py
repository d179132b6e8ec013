"""Time and peak memory of whole processes."""

import os
import subprocess
import sys
import tempfile
import time
from typing import NamedTuple

SPEJDPY = (sys.executable, "-m", "spejdpy")
_MAXRSS_BYTES = 1 if sys.platform == "darwin" else 1024


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def run(command, **environment):
    """Run a command to its end, with these variables added to its environment. It must succeed."""
    with tempfile.TemporaryFile() as messages:
        start = time.perf_counter()
        process = subprocess.Popen(
            command,
            stdout=subprocess.DEVNULL,
            stderr=messages,
            env=os.environ | {name: str(value) for name, value in environment.items()},
        )
        # Unlike getrusage, wait4 gives the peak of this child, not of the largest so far.
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            messages.seek(0)
            raise RuntimeError(f"{command} gave status {process.returncode}:\n{messages.read().decode()}")
    return Cost(seconds, usage.ru_maxrss * _MAXRSS_BYTES / 1e6)
