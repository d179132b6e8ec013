"""The benchmark corpus, and measuring a job in copies of it."""

import subprocess
import sys
from typing import NamedTuple

import pytest

from bench import processes
from bench.data import ROOT, data_or_skip

ROUNDS = 3
RESULTS = pytest.StashKey[dict]()


class Result(NamedTuple):
    seconds: float
    copy_seconds: float
    megabytes: float

    @property
    def copies(self):
        return self.seconds / self.copy_seconds


@pytest.fixture(scope="session")
def shared_data():
    return data_or_skip()


@pytest.fixture(scope="session")
def corpus(shared_data):
    """The statutes with every reading of every token, built once."""
    path = ROOT / "build" / "bench" / "statutes.xml"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        draft, tool = path.with_suffix(".part"), shared_data.parent / "tools" / "make_xces.py"
        with draft.open("wb") as stream:
            statutes = sorted((shared_data / "statutes").glob("*.gz"))
            subprocess.run([sys.executable, "-X", "utf8", tool, *statutes], stdout=stream, check=True)
        draft.replace(path)
    return path


@pytest.fixture
def measure(benchmark, corpus, tmp_path, request):
    """`measure(job)` takes the best of several runs of a function that returns a process's `Cost`.

    A copy runs before each, so that both sides meet the same load on the machine.
    """

    def measure(job):
        copies, costs = [], []

        def copy():
            copies.append(processes.run([sys.executable, ROOT / "bench" / "lxml_copy.py", corpus, tmp_path / "copy"]))

        benchmark.pedantic(lambda: costs.append(job()), setup=copy, rounds=ROUNDS)
        result = Result(min(costs).seconds, min(copies).seconds, max(cost.megabytes for cost in costs))
        benchmark.extra_info.update(result._asdict(), copies=result.copies)
        request.config.stash.setdefault(RESULTS, {})[request.node.name.removeprefix("test_")] = result
        return result

    yield measure
    for output in tmp_path.iterdir():
        if output.is_file():
            output.unlink()


def pytest_terminal_summary(terminalreporter, config):
    if results := config.stash.get(RESULTS, None):
        terminalreporter.section("cost in copies")
        for name, result in results.items():
            terminalreporter.line(
                f"{name:<32}{result.copies:5.2f} copies ({result.seconds:.1f} s, a copy {result.copy_seconds:.1f} s)"
                f"{result.megabytes:6.0f} MB"
            )
