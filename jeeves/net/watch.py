"""Ends a request that is stopped or overdue, wherever it is blocked, by shutting its socket."""

import os
import socket
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import suppress
from typing import TypeVar

from jeeves.net.faults import Stopped, Unreachable

TICK = 0.05
T = TypeVar("T")


class _Watcher:
    """One thread for all of a process's requests. It ends when there are none."""

    def __init__(self) -> None:
        self.reset()

    def reset(self) -> None:
        self.lock = threading.Lock()
        self.watches: set[Watch] = set()
        self._running = False

    def add(self, watch: "Watch") -> None:
        with self.lock:
            self.watches.add(watch)
            if not self._running:
                threading.Thread(target=self._run, name="jeeves-deadlines", daemon=True).start()
                self._running = True

    def _run(self) -> None:
        while True:
            time.sleep(TICK)
            with self.lock:
                if not self.watches:
                    self._running = False
                    return
                for watch in self.watches:
                    if watch.socket and watch.is_over():
                        with suppress(OSError):
                            watch.socket.shutdown(socket.SHUT_RDWR)


_watcher = _Watcher()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_watcher.reset)


class Watch:
    """The deadline of one exchange. Leaving the block raises if the exchange was cut short."""

    def __init__(self, address: str, seconds: float, stop: threading.Event) -> None:
        self.socket: socket.socket | None = None
        self._address, self._seconds, self._stop = address, seconds, stop
        self._deadline = time.monotonic() + seconds

    def __enter__(self) -> "Watch":
        self.check()
        _watcher.add(self)
        return self

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        with _watcher.lock:
            _watcher.watches.discard(self)
        if self.socket:
            self.socket.close()
        # Even without an error: a reply that ends when its connection closes looks whole after the cut.
        if error is None or isinstance(error, Exception):
            self.check()

    def follow(self, connection: "socket.socket") -> None:
        """Keeps a duplicate, which stays valid when TLS takes the socket over or its owner closes it."""
        duplicate = socket.fromfd(connection.fileno(), connection.family, connection.type)
        duplicate.settimeout(connection.gettimeout())  # the two share their blocking mode
        with _watcher.lock:
            previous, self.socket = self.socket, duplicate
        if previous:
            previous.close()

    def is_over(self) -> bool:
        return self._stop.is_set() or time.monotonic() > self._deadline

    def check(self) -> None:
        if self._stop.is_set():
            raise Stopped from None
        if self.is_over():
            cause = f"the reply took over {self._seconds:g} seconds (the limit remote_request_time)"
            raise Unreachable(f"{self._address}: {cause}", passing=False) from None

    def wait_for(self, call: Callable[[], T]) -> T:
        """The result of a call that has no socket to shut, such as a name look-up."""
        future: Future[T] = Future()

        def run() -> None:
            try:
                future.set_result(call())
            except Exception as error:
                future.set_exception(error)

        threading.Thread(target=run, name="jeeves-look-up", daemon=True).start()
        while not wait([future], TICK).done:
            self.check()
        return future.result()
