"""Prepares many documents at once, in helper processes, and hands the results back in order.

Threads would gain nothing, since the work is Python's, and would slow every request of the same server.
A small job is done on the spot, and so is everything if no helper can be started.
"""

import logging
import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar

from jeeves.catalog.holdings import Holdings
from jeeves.catalog.prepare import Prepared

log = logging.getLogger(__name__)

T = TypeVar("T")

WORTHWHILE = 300  # documents, after which helpers repay their start
_MOST_HELPERS = 4
_CHUNK_DOCUMENTS, _CHUNK_BYTES = 32, 1024 * 1024
_CHUNKS_AHEAD = 8  # enough to keep the helpers busy while a batch is stored
# The path comes first, so that the helper finds the modules that this process found.
_START = (
    "import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); "
    "sys.modules['psycopg'] = sys.modules['psycopg2'] = None; "
    "from jeeves.catalog.workbench import serve; serve()"
)


class Job(NamedTuple):
    """The arguments of `Preparer.prepare`."""

    document: bytes
    name: str
    options: dict[str, Any]


class Workshop(Generic[T]):
    """Each job carries a tag, which comes back with its `Prepared` or with the error that it raised."""

    def __init__(self, site: Holdings) -> None:
        self._site, self._count = site, 0
        self._chunk: list[tuple[T, Job]] = []
        self._chunk_bytes = 0
        self._sent: deque[tuple[list[tuple[T, Job]], Future[list[Prepared | None]] | None]] = deque()
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        self._pool = ThreadPoolExecutor(min(cores, _MOST_HELPERS), thread_name_prefix="workshop")
        self._helpers: dict[int, subprocess.Popen[bytes]] = {}
        self._broken = False

    def __enter__(self) -> "Workshop[T]":
        return self

    def __exit__(self, *_: object) -> None:
        self._broken = True
        self._pool.shutdown(cancel_futures=True)
        for helper in self._helpers.values():
            helper.kill()
            with suppress(OSError):
                helper.communicate()

    def expect(self, total: int | None) -> None:
        """Say how many jobs will come, if that is known."""
        if total and total > WORTHWHILE:
            self._count = max(self._count, WORTHWHILE)

    def put(self, tag: T, job: Job) -> None:
        self._count += 1
        self._chunk.append((tag, job))
        self._chunk_bytes += len(job.document)
        small = self._count <= WORTHWHILE
        if small or len(self._chunk) >= _CHUNK_DOCUMENTS or self._chunk_bytes >= _CHUNK_BYTES:
            self._send()

    def take(self, everything: bool = False) -> Iterator[tuple[T, Prepared | Exception]]:
        """The results that are ready. It waits if too much is under way, or for `everything`."""
        if everything:
            self._send()
        while self._sent:
            chunk, future = self._sent[0]
            if future and not (everything or future.done() or len(self._sent) > _CHUNKS_AHEAD):
                return
            self._sent.popleft()
            results = future.result() if future else [None] * len(chunk)
            for (tag, job), result in zip(chunk, results, strict=True):
                yield tag, result or self._here(job)  # which also raises a helper's error afresh

    def _send(self) -> None:
        chunk, self._chunk, self._chunk_bytes = self._chunk, [], 0
        if chunk:
            here = self._broken or self._count <= WORTHWHILE
            self._sent.append(
                (chunk, None if here else self._pool.submit(self._there, [job for _, job in chunk]))
            )

    def _here(self, job: Job) -> Prepared | Exception:
        try:
            return self._site.preparer.prepare(job.document, job.name, **job.options)
        except Exception as error:
            return error

    def _there(self, jobs: list[Job]) -> list[Prepared | None]:
        if not self._broken:
            try:
                helper = self._helpers.get(threading.get_ident()) or self._start()
                return _ask(helper, [tuple(job) for job in jobs])
            except (OSError, EOFError, AttributeError, pickle.PickleError) as error:
                log.warning("a helper process failed (%r); going on without", error)
                self._broken = True
        return [None] * len(jobs)

    def _start(self) -> subprocess.Popen[bytes]:
        site = self._site
        helper = self._helpers[threading.get_ident()] = subprocess.Popen(
            [_python(), "-c", _START],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            start_new_session=True,
            env={
                **os.environ,
                "MALLOC_TOP_PAD_": "8000000",
            },  # or glibc returns each tree's memory, to ask for it again
        )
        schemas = [type(schema) for schema in site.schemas]
        _ask(helper, sys.path, (schemas, site.resources, site.limits))
        return helper


def _ask(helper: subprocess.Popen[bytes], *messages: object) -> Any:
    assert helper.stdin and helper.stdout
    for message in messages:
        pickle.dump(message, helper.stdin, pickle.HIGHEST_PROTOCOL)
    helper.stdin.flush()
    size = int.from_bytes(helper.stdout.read(8))
    return pickle.loads(helper.stdout.read(size))


def _python() -> str:
    """Under mod_wsgi, `sys.executable` may be Apache or another Python."""
    own = Path(sys.prefix, "bin", f"python{sys.version_info.major}.{sys.version_info.minor}")
    return str(own) if own.exists() else sys.executable
