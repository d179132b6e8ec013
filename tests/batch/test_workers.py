"""Starting and ending local workers."""

import signal
import subprocess
import sys
import time
from contextlib import closing
from multiprocessing import active_children
from types import SimpleNamespace

from spejdpy.batch import workers
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import build_pipeline
from tests.support.helpers import ECONOMY, ROOT, SAMPLE, write


def miss_the_signal(pipeline, ready):
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    ready.touch()
    time.sleep(20)
    signal.raise_signal(signal.SIGUSR1)  # So that a wrong `close` fails the test and does not hang it.


def test_a_worker_that_misses_the_signal_is_killed(tmp_path, monkeypatch):
    monkeypatch.setattr(workers, "_GRACE_SECONDS", 0.1)
    others, ready = set(active_children()), tmp_path / "ready"
    pool = workers.LocalWorkers(build_pipeline([], Options()), 1)
    pending = pool.submit(miss_the_signal, ready)
    [worker] = set(active_children()) - others
    while not ready.exists() and not pending.done():
        time.sleep(0.01)
    pool.close()
    # The pool's own thread may be the one that collects the status.
    for _ in range(500):
        if worker.exitcode is None:
            time.sleep(0.01)
    assert worker.exitcode == -signal.SIGKILL


def test_spawned_workers_give_the_same_result(cli, monkeypatch):
    monkeypatch.setattr(workers, "START_METHOD", "spawn")
    alone, spawned = (cli("annotate", ROOT / "corpora/sample.txt", SAMPLE, "-g", ECONOMY, "--jobs", n) for n in (1, 2))
    assert spawned == alone and "spółka akcyjna" in alone.stdout


def test_a_pool_on_windows_has_at_most_61_workers(monkeypatch):
    monkeypatch.setattr(workers, "sys", SimpleNamespace(platform="win32"))
    with closing(workers.LocalWorkers(build_pipeline([], Options()), 64)) as pool:
        assert pool.count == 61


AS_ON_WINDOWS = """
import os
from types import SimpleNamespace
from spejdpy.batch import workers
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import build_pipeline

workers.sys = SimpleNamespace(platform="win32")
workers.START_METHOD = "spawn"
parent = os.getppid()
os.getppid = lambda: parent

def own_id(pipeline, job):
    return os.getpid()

if __name__ == "__main__":
    print(workers.LocalWorkers(build_pipeline([], Options()), 1).submit(own_id, None).result(), flush=True)
    os._exit(0)
"""


def test_a_spawned_worker_ends_with_a_parent_whose_id_stays(tmp_path):
    # The worker holds the pipe open, so the run ends only when it does.
    script = write(tmp_path / "parent.py", AS_ON_WINDOWS)
    done = subprocess.run([sys.executable, script], capture_output=True, timeout=30, check=True)
    assert int(done.stdout) > 0
