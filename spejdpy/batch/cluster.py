"""Dask workers. They need spejdpy installed, and the input and output folders under the same paths as here."""

import pickle
import threading
import uuid
from concurrent.futures import CancelledError
from typing import Any

from distributed import Client, KilledWorker, WorkerPlugin, get_worker

from spejdpy.batch.workers import Job, Pending, Result, Task, WorkerLost, Workers
from spejdpy.core.errors import Problem, SpejdError
from spejdpy.pipeline.pipeline import Pipeline

CONNECT_SECONDS = 10
WAIT_FOR_WORKERS_SECONDS = 60
_JOBS_A_WORKER = 4  # More than it can run, to hide the network's delay.
# Tasks are bound by the interpreter, so a worker's threads lose nothing by taking turns with its caches.
_ONE_AT_A_TIME = threading.Lock()


class _PipelinePlugin(WorkerPlugin):
    """Carries the pipeline. The scheduler hands it to each worker, also to one that joins or restarts later."""

    def __init__(self, pipeline: Pipeline) -> None:
        self.pickled = pickle.dumps(pipeline)

    def setup(self, worker: Any) -> None:
        self.pipeline = pickle.loads(self.pickled)


def _call(plugin: str, task: Task[Job, Result], job: Job) -> Result:
    carrier: Any = get_worker().plugins[plugin]
    with _ONE_AT_A_TIME:
        return task(carrier.pipeline, job)


class ClusterWorkers(Workers):
    """The workers of the Dask scheduler at an address."""

    is_local = False

    def __init__(self, pipeline: Pipeline, address: str) -> None:
        self._name = f"spejdpy-{uuid.uuid4().hex}"
        connect: Any = Client
        try:
            self._client = connect(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise SpejdError(Problem(f"cannot reach the Dask scheduler at {address}: {error}")) from None
        try:
            self._client.wait_for_workers(1, timeout=WAIT_FOR_WORKERS_SECONDS)
            self._client.register_plugin(_PipelinePlugin(pipeline), name=self._name)
        except Exception as error:
            self._client.close()
            hint = "each worker needs this version of spejdpy"
            raise SpejdError(Problem(f"the cluster at {address} cannot take the grammar: {error}", hint=hint)) from None
        self.count = _JOBS_A_WORKER * len(self._client.nthreads())

    def submit(self, task: Task[Job, Result], job: Job) -> Pending:
        pending: Pending = self._client.submit(_call, self._name, task, job, pure=False)
        return pending

    def result(self, pending: Pending) -> Any:
        try:
            return pending.result()
        except (KilledWorker, CancelledError, OSError) as error:
            raise WorkerLost(Problem(f"the cluster failed: {error}", hint="--resume keeps what is done")) from None

    def close(self) -> None:
        if self._client.status == "running":
            self._client.unregister_worker_plugin(self._name)
        self._client.close()
