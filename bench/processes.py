"""Time and peak memory of whole processes."""

import os
import subprocess
import sys
from typing import NamedTuple

from bench.data import BUILD, ROOT

SPEJDPY = (sys.executable, "-m", "spejdpy")
_MAXRSS_BYTES = 1 if sys.platform == "darwin" else 1024
# A child's peak memory starts from its parent's, so the parent must be a small process and not pytest.
_LAUNCHER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)
print(time.perf_counter() - start, usage.ru_maxrss)
sys.exit(status != 0)
"""
_ENVIRONMENT = {
    "PYTHONDONTWRITEBYTECODE": "",
    "PYTHONPYCACHEPREFIX": BUILD / "bytecode",
    "SPEJDPY_CACHE": BUILD / "cache",
}


class Cost(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def run(command, **environment):
    """Run a command to its end, with these variables added to its environment. It must succeed."""
    variables = os.environ | {name: str(value) for name, value in (_ENVIRONMENT | environment).items()}
    launcher = [sys.executable, "-I", "-S", "-c", _LAUNCHER, *map(str, command)]
    done = subprocess.run(launcher, capture_output=True, text=True, cwd=ROOT, env=variables)
    if done.returncode:
        raise RuntimeError(f"{command} failed:\n{done.stderr}")
    output, seconds, peak = f"- {done.stdout}".rsplit(maxsplit=2)
    return Cost(float(seconds), int(peak) * _MAXRSS_BYTES / 1e6, output[2:])


def annotate(inputs, grammar, output, *options, jobs=1, **environment):
    return run([*SPEJDPY, "annotate", *inputs, "-g", grammar, "-o", output, "--jobs", jobs, *options], **environment)


def best(*jobs, rounds):
    """Run the jobs in turn, so that all meet the same load on the machine. The fastest run of each."""
    return [min(costs) for costs in zip(*([job() for job in jobs] for _ in range(rounds)), strict=True)]
