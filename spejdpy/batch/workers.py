"""Running tasks on other processes, each with its own pipeline, with the results in order."""

import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from multiprocessing import active_children, get_context, parent_process
from typing import Any, Protocol, TypeAlias, TypeVar

from spejdpy.core.errors import Problem, SpejdError
from spejdpy.pipeline.pipeline import Pipeline

Job = TypeVar("Job")
Result = TypeVar("Result")
Task: TypeAlias = Callable[[Pipeline, Job], Result]
_PARENT_POLL_SECONDS = 0.2
_GRACE_SECONDS = 3
_JOBS_A_WORKER = 3
_MOST_ON_WINDOWS = 61
"""A pool there cannot wait for more processes."""
START_METHOD = "fork" if sys.platform == "linux" else "spawn"
"""A forked worker starts with the grammar already loaded."""
_pipeline: Pipeline | None = None
"""In a worker process, the pipeline that it was started with."""


class WorkerLost(SpejdError):
    """A worker died or the cluster failed, through no fault of the input."""

    ends_the_run = True


class Pending(Protocol):
    """A job that has been submitted."""

    def result(self) -> Any: ...


class Workers:
    """Processes that run tasks.

    `count` says how many jobs can run at once. Workers that are `is_local` can share temporary files with us.
    """

    count: int
    is_local: bool

    @property
    def window(self) -> int:
        """Only this many jobs are under way at a time, which bounds the memory."""
        return _JOBS_A_WORKER * self.count + 1

    def submit(self, task: Task[Job, Result], job: Job) -> Pending:
        raise NotImplementedError

    def result(self, pending: Pending) -> Any:
        return pending.result()

    def close(self) -> None:
        raise NotImplementedError

    def map(self, task: Task[Job, Result], jobs: Iterable[Job]) -> Iterator[tuple[Job, Result]]:
        """Each job with its result, in the order of the jobs."""
        waiting: deque[tuple[Job, Pending]] = deque()
        for job in jobs:
            waiting.append((job, self.submit(task, job)))
            if len(waiting) >= self.window:
                done, pending = waiting.popleft()
                yield done, self.result(pending)
        for done, pending in waiting:
            yield done, self.result(pending)


class LocalWorkers(Workers):
    """A pool of processes on this machine. They end with this one, however it ends."""

    is_local = True

    def __init__(self, pipeline: Pipeline, count: int) -> None:
        self.count = min(count, _MOST_ON_WINDOWS) if sys.platform == "win32" else count
        context = get_context(START_METHOD)
        self._others = set(active_children())
        self._pool = ProcessPoolExecutor(self.count, context, _start, (pipeline, os.getpid()))

    def submit(self, task: Task[Job, Result], job: Job) -> Pending:
        try:
            return self._pool.submit(_call, task, job)
        except BrokenExecutor:
            raise _lost() from None

    def result(self, pending: Pending) -> Any:
        try:
            return pending.result()
        except BrokenExecutor:
            raise _lost() from None

    def close(self) -> None:
        workers = set(active_children()) - self._others
        for process in workers:
            process.terminate()
        for process in workers:
            # A signal that comes just as a task ends can be lost, and that worker then waits on a dead one's lock.
            process.join(_GRACE_SECONDS)
            process.kill()
            process.join()
        self._pool.shutdown(wait=False, cancel_futures=True)


def _lost() -> WorkerLost:
    return WorkerLost(
        Problem("a worker process was killed", hint="if memory ran out, use fewer --jobs; --resume keeps what is done")
    )


def _start(pipeline: Pipeline, parent: int) -> None:
    global _pipeline
    _pipeline = pipeline
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_follow_parent, args=(parent,), daemon=True).start()


def _follow_parent(parent: int) -> None:
    """End this worker once its parent is gone."""
    handle = parent_process()
    assert handle, "a worker has a parent"
    # On Windows the parent's id never changes. Elsewhere the handle stays open while any forked sibling lives.
    while handle.is_alive() and (sys.platform == "win32" or os.getppid() == parent):
        time.sleep(_PARENT_POLL_SECONDS)
    os._exit(1)


def _call(task: Task[Job, Result], job: Job) -> Result:
    assert _pipeline, "the pool starts each worker first"
    # Being terminated in the middle of a task unwinds it, so that it removes its draft file.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        return task(_pipeline, job)
    except KeyboardInterrupt:
        os._exit(1)
    finally:
        signal.signal(signal.SIGTERM, signal.SIG_DFL)
