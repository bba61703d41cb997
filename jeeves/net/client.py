"""The one HTTP client: redirects, logins, retries and size caps around single exchanges."""

import io
import os
import threading
import time
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import IO, Any
from urllib.parse import quote, unquote, urlencode, urljoin, urlsplit
from weakref import WeakValueDictionary

from lxml import etree

from jeeves import __version__
from jeeves.errors import LimitExceeded
from jeeves.limits import MB, Limits
from jeeves.net.addresses import Account, AddressRule, Origin, Proxy, shown
from jeeves.net.faults import AddressRefused, HttpError, Stopped, Unreachable
from jeeves.net.reply import Reply
from jeeves.net.watch import TICK, Watch
from jeeves.xml import Element, serialize

Params = Mapping[str, Any] | Iterable[tuple[str, Any]] | None
Headers = Mapping[str, str] | None
Body = bytes | str | Element | Mapping[str, Any] | None

XML = "application/xml; charset=UTF-8"
MAX_REDIRECTS = 8
REQUESTS_PER_HOST = 4
_REDIRECTS = {301, 302, 303, 307, 308}
_HEADERS = {"user-agent": f"Jeeves-Catalog/{__version__}", "accept": "*/*", "accept-encoding": "gzip"}

_slots: WeakValueDictionary[tuple[int, Origin], threading.Semaphore] = WeakValueDictionary()
_slots_lock = threading.Lock()


@dataclass(frozen=True, repr=False)
class _Request:
    method: str
    url: str
    headers: dict[str, str]
    body: bytes | None
    max_size: int
    secret: bool
    login: Any  # a Login, until a redirect leaves the host


class Http:
    """One client, with its cookies and connections, for any number of threads. See docs/network.md."""

    def __init__(
        self,
        rule: AddressRule,
        *,
        limits: Limits = Limits(),  # noqa: B008 (frozen)
        proxy: Proxy | None = None,
        account: Account | None = None,
        ca_file: str = "",
        stop: threading.Event | None = None,
        attempts: int = 3,
        backoff: float = 1.0,
        preemptive: bool = False,
    ) -> None:
        from jeeves.net.logins import Login
        from jeeves.net.wire import Wire

        self.rule, self.limits = rule, limits
        self._wire = Wire(rule, limits, proxy, ca_file)
        self._login = Login(account, preemptive) if account else None
        self._stop = stop or threading.Event()
        self._attempts, self._backoff = attempts, backoff
        self._not_before: dict[Origin, float] = {}

    def __enter__(self) -> "Http":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._wire.close()

    def get(self, url: str, params: Params = None, headers: Headers = None, **options: Any) -> Reply:
        return self.request("GET", url, params=params, headers=headers, **options)

    def post(
        self, url: str, body: Body, content_type: str = "", headers: Headers = None, **options: Any
    ) -> Reply:
        """A mapping is sent as a form, and anything else as XML, unless `content_type` says otherwise."""
        return self.request("POST", url, body=body, content_type=content_type, headers=headers, **options)

    def download(
        self, url: str, file: str | os.PathLike[str] | IO[bytes], *, method: str = "GET", **options: Any
    ) -> Reply:
        """Stream the body to a path or a seekable file. A path is replaced only by a whole reply."""
        options.setdefault("max_size", self.limits.upload_size)
        if not isinstance(file, str | os.PathLike):
            return self.request(method, url, into=file, **options)
        partial = Path(file).with_name(f".{os.urandom(8).hex()}.part")
        try:
            with partial.open("xb") as opened:
                reply = self.request(method, url, into=opened, **options)
            if reply.status != 304:
                partial.replace(file)
            return reply
        finally:
            partial.unlink(missing_ok=True)

    def request(
        self,
        method: str,
        url: str,
        body: Body = None,
        content_type: str = "",
        headers: Headers = None,
        *,
        params: Params = None,
        max_size: int | None = None,
        secret: bool = False,
        into: IO[bytes] | None = None,
    ) -> Reply:
        """The reply, if its status is 2xx or 304. A `secret` request follows no redirect to another host."""
        from jeeves.net.logins import Login
        from jeeves.net.wire import normalise

        sent = _HEADERS | {name.lower(): value for name, value in (headers or {}).items()}
        if isinstance(body, Mapping):
            body, content_type = urlencode(body, True), content_type or "application/x-www-form-urlencoded"
        if etree.iselement(body):
            body = serialize(body)
        if body is not None:
            sent["content-type"] = content_type or sent.get("content-type", XML)
        address = normalise(url, params)
        login = self._login if self.rule.may_log_in(Origin.of(address)) else None
        if not login and (parts := urlsplit(url.strip())).username:
            login = Login(Account(unquote(parts.username), unquote(parts.password or "")), False)
        data = body.encode() if isinstance(body, str) else body
        size = self.limits.remote_reply_size if max_size is None else max_size
        return self._retry(_Request(method.upper(), address, sent, data, size, secret, login), into)

    def _retry(self, request: _Request, into: IO[bytes] | None) -> Reply:
        start = into.tell() if into is not None else 0
        attempt = 1
        while True:
            try:
                return self._follow(request, into)
            except (HttpError, Unreachable) as error:
                asked = error.reply.retry_after if isinstance(error, HttpError) else 0
                if not error.passing or attempt >= self._attempts or asked > self.limits.remote_request_time:
                    raise
                if isinstance(error, HttpError) and asked:  # the other threads hold back too
                    self._not_before[Origin.of(error.reply.url)] = time.monotonic() + asked
            self._pause(min(self._backoff * 2 ** (attempt - 1), self.limits.remote_request_time))
            attempt += 1
            if into is not None:
                into.seek(start)
                into.truncate()

    def _follow(self, request: _Request, into: IO[bytes] | None) -> Reply:
        for _ in range(MAX_REDIRECTS + 1):
            reply = self._log_in(request, into)
            if reply.status not in _REDIRECTS or not reply.headers.get("Location"):
                break
            request = _redirected(request, reply)
        else:
            raise HttpError(reply, f"more than {MAX_REDIRECTS} redirects in a row")
        if 200 <= reply.status < 300 or reply.status == 304:
            return reply
        raise HttpError(reply, self._cause(request, reply))

    def _cause(self, request: _Request, reply: Reply) -> str:
        if reply.status == 401 and request.login:
            return "login refused"
        if reply.status == 401 and self._login:
            return "it asks for a login, and ours is sent only to the address that it was given for"
        if reply.retry_after:
            return f"it asks to be left for {reply.retry_after:.0f} seconds"
        return {401: "it asks for a login", 407: "the proxy refused the login"}.get(reply.status, "")

    def _log_in(self, request: _Request, into: IO[bytes] | None) -> Reply:
        login, origin = request.login, Origin.of(request.url)
        if not login:
            return self._exchange(request, None, into)
        first = login.header(origin, request.method, request.url)
        reply = self._exchange(request, first, into)
        if reply.status != 401:
            return reply
        challenge = reply.headers.get("WWW-Authenticate", "")
        if not login.accept(origin, challenge):
            scheme = challenge.partition(" ")[0][:40]
            raise HttpError(reply, f"login refused: it asks for {scheme} of a kind that is not supported")
        second = login.header(origin, request.method, request.url)
        return reply if second == first else self._exchange(request, second, into)

    def _exchange(self, request: _Request, authorization: str | None, into: IO[bytes] | None) -> Reply:
        from jeeves.net.wire import decoded

        headers = request.headers | ({"authorization": authorization} if authorization else {})
        address = shown(request.url)
        with (
            self._turn(Origin.of(request.url)),
            Watch(address, self.limits.remote_request_time, self._stop) as watch,
            self._wire.exchange(request.method, request.url, headers, request.body, watch) as response,
        ):
            wanted = 200 <= response.status < 300
            memory = io.BytesIO()
            sink = into if wanted and into is not None else memory
            room = request.max_size if wanted else MB
            announced = 0 if "Content-Encoding" in response.headers else response.length_remaining or 0
            if wanted and announced > room:
                raise _too_big(address, request.max_size)
            for chunk in decoded(response):
                watch.check()
                room -= len(chunk)
                if room < 0 and wanted:
                    raise _too_big(address, request.max_size)
                if room < 0:
                    break
                sink.write(chunk)
            return Reply(request.url, response.status, response.headers, memory.getvalue())

    @contextmanager
    def _turn(self, origin: Origin) -> Iterator[None]:
        """Wait until the server is willing, and fewer than its share of requests are under way."""
        self._pause(self._not_before.get(origin, 0) - time.monotonic())
        with _slots_lock:
            slots = _slots.setdefault((os.getpid(), origin), threading.Semaphore(REQUESTS_PER_HOST))
        while not slots.acquire(timeout=TICK):
            self._pause(0)
        try:
            yield
        finally:
            slots.release()

    def _pause(self, seconds: float) -> None:
        if self._stop.wait(max(seconds, 0)):
            raise Stopped


def _redirected(request: _Request, reply: Reply) -> _Request:
    from jeeves.net.wire import normalise

    # Headers are read as Latin-1; quoting those bytes again keeps whatever encoding the server meant.
    location = quote(reply.headers["Location"].strip(), safe="%/:?#[]@!$&'()*+,;=", encoding="latin-1")
    try:
        url = normalise(urljoin(request.url, location))
    except ValueError:
        raise AddressRefused(f"{reply.address} redirects to {shown(location)}, which is no address") from None
    old, new = Origin.of(request.url), Origin.of(url)
    dropped = set()
    if reply.status == 303 and request.method != "HEAD":
        request = replace(request, method="GET", body=None)
        dropped.add("content-type")
    upgraded = old.host == new.host and (old.scheme, new.scheme) == ("http", "https")
    if old != new and not upgraded:
        if request.secret:
            raise AddressRefused(
                f"{reply.address} redirects to {shown(url)}, and a password is not sent on to another"
                " server. If that is the right one, use its address"
            )
        request = replace(request, login=None)
        dropped |= {"authorization", "cookie", "host"}
    headers = {name: value for name, value in request.headers.items() if name not in dropped}
    return replace(request, url=url, headers=headers)


def _too_big(address: str, size: int) -> LimitExceeded:
    return LimitExceeded(f"{address}: the reply is over the limit of {size:,} bytes")
