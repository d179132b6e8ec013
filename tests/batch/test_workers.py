"""Ending local workers."""

import signal
import time
from multiprocessing import active_children

from spejdpy.batch import workers
from spejdpy.pipeline.options import Options
from spejdpy.pipeline.pipeline import build_pipeline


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
