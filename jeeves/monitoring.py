"""Lets an operator watch the site: a log line and an id for each request, a health route, and counts."""

import json
import logging
import os
import re
import socket
import threading
import time
from bisect import bisect_left
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from contextvars import ContextVar
from pathlib import Path
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from jeeves.errors import SetupError

log = logging.getLogger("jeeves.requests")

BUCKETS = (0.005, 0.025, 0.1, 0.5, 2.5, 10.0)  # seconds
_SHARE_EVERY, _FORGET_AFTER = 2, 120  # seconds
_HEALTH = ("/health", "/geonetwork/health")
_GIVEN_ID = re.compile(r"[A-Za-z0-9._-]{1,64}")
_request_id: ContextVar[str] = ContextVar("request_id", default="-")


def start_logging(default_level: str) -> None:
    """To standard error, at the level that JEEVES_LOG_LEVEL names."""
    level = os.environ.get("JEEVES_LOG_LEVEL", "").upper() or default_level
    if level not in logging.getLevelNamesMapping():
        raise SetupError("JEEVES_LOG_LEVEL must be DEBUG, INFO, WARNING or ERROR")
    handler = logging.StreamHandler()
    handler.addFilter(lambda record: vars(record).setdefault("request", _request_id.get()))
    handler.setFormatter(logging.Formatter("%(asctime)s %(levelname)s [%(request)s] %(name)s: %(message)s"))
    logging.basicConfig(handlers=[handler], level=logging.ERROR)  # libraries may log addresses with secrets
    for package in ("jeeves", "services", "harvesters"):
        logging.getLogger(package).setLevel(level)


def note_request(environ: WSGIEnvironment, service: str, username: str) -> None:
    environ["jeeves.request"] = service, username


class Monitor:
    """WSGI middleware. Each process leaves its counts in `folder`, so any of them can report for all."""

    def __init__(self, application: WSGIApplication, services: Collection[str], folder: Path) -> None:
        self.application, self._services, self._folder = application, services, folder
        self._counts: Counter[str] = Counter()
        self._lock = threading.Lock()
        self._shared = time.monotonic()

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if environ.get("PATH_INFO") in _HEALTH:  # it must answer even when the database does not
            start_response("200 OK", [("Content-Type", "text/plain"), ("Content-Length", "3")])
            return [] if environ["REQUEST_METHOD"] == "HEAD" else [b"ok\n"]
        given, began = environ.get("HTTP_X_REQUEST_ID", ""), time.perf_counter()
        request_id = given if _GIVEN_ID.fullmatch(given) else os.urandom(6).hex()
        environ["jeeves.monitor"] = self

        def respond(status: str, headers: list[tuple[str, str]], *fault: Any) -> Any:
            self._note(environ, status[:3], time.perf_counter() - began)
            return start_response(status, [*headers, ("X-Request-ID", request_id)], *fault)

        token = _request_id.set(request_id)
        try:
            return self.application(environ, respond)
        finally:
            _request_id.reset(token)

    def counts(self) -> Iterator[tuple[str, dict[str, float]]]:
        """Those of each process that has had a request of late, by its name."""
        self._share()
        for path in sorted(self._folder.glob("*.json")):
            with suppress(OSError, ValueError):
                if time.time() - path.stat().st_mtime > _FORGET_AFTER:
                    path.unlink()
                else:
                    yield path.stem, json.loads(path.read_bytes())

    def _note(self, environ: WSGIEnvironment, status: str, seconds: float) -> None:
        """The query string is left out of the log, since clients put passwords there."""
        service, user = environ.get("jeeves.request", ("", ""))
        service = service if service in self._services else "-"
        method, address = environ["REQUEST_METHOD"][:10], environ.get("REMOTE_ADDR", "-")
        log.info("%s %s %s %s %.1f ms user=%r", address, method, service, status, seconds * 1000, user)
        with self._lock:
            self._counts[f"requests {service} {status}"] += 1
            self._counts[f"bucket {bisect_left(BUCKETS, seconds)}"] += 1
            self._counts["microseconds"] += round(seconds * 1e6)
        if time.monotonic() - self._shared > _SHARE_EVERY:
            self._share()

    def _share(self) -> None:
        with self._lock, suppress(OSError):
            self._shared = time.monotonic()
            self._folder.mkdir(exist_ok=True)
            draft = self._folder / f"{socket.gethostname()}-{os.getpid()}.part"
            draft.write_text(json.dumps(self._counts), "utf-8")
            draft.replace(draft.with_suffix(".json"))
