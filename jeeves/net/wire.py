"""Makes one HTTP exchange, over kept-alive connections that lead only to checked addresses."""

import gzip
import re
import socket
import ssl
import threading
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from http.client import HTTPException
from http.cookiejar import CookieJar
from typing import Any

import requests
import urllib3
from requests.cookies import extract_cookies_to_jar
from urllib3 import exceptions
from urllib3.connection import HTTPConnection, HTTPSConnection

from jeeves.errors import BadServerCertificate, JeevesError
from jeeves.limits import Limits
from jeeves.net.addresses import AddressRule, Origin, Proxy, look_up, shown
from jeeves.net.faults import AddressRefused, Unreachable
from jeeves.net.logins import basic
from jeeves.net.tls import trust
from jeeves.net.watch import Watch

_CHUNK = 64 * 1024
# urllib3 makes its connections itself; this tells them of the exchange under way and where they may go.
_exchange: ContextVar[tuple[Watch, Callable[[], list[str]]]] = ContextVar("exchange")


class _Connection(HTTPConnection):
    def _new_conn(self) -> socket.socket:
        watch, addresses = _exchange.get()
        failure = OSError("the host has no address")
        for address in watch.wait_for(addresses):
            watch.check()
            connection = None
            try:
                connection = socket.socket(socket.AF_INET6 if ":" in address else socket.AF_INET)
                connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                connection.settimeout(self.timeout)
                watch.follow(connection)
                connection.connect((address, self.port))
                return connection
            except OSError as error:
                failure = error
                if connection:
                    connection.close()
        raise failure

    def request(self, *arguments: Any, **options: Any) -> None:
        if self.sock:
            _exchange.get()[0].follow(self.sock)
        super().request(*arguments, **options)


class _SecureConnection(_Connection, HTTPSConnection):
    pass


class _Pool(urllib3.HTTPConnectionPool):
    ConnectionCls = _Connection


class _SecurePool(urllib3.HTTPSConnectionPool):
    ConnectionCls = _SecureConnection


class Wire:
    """The connections and cookies of one client."""

    def __init__(self, rule: AddressRule, limits: Limits, proxy: Proxy | None, ca_file: str) -> None:
        self._rule, self._limits, self._proxy, self._ca_file = rule, limits, proxy, ca_file
        self._cookies = CookieJar()
        self._managers: dict[str, urllib3.PoolManager] = {}
        self._lock = threading.Lock()

    def close(self) -> None:
        with self._lock:
            for manager in self._managers.values():
                for key in manager.pools.keys():  # noqa: SIM118 (the container refuses iteration)
                    if pool := manager.pools.get(key):
                        pool.close()
            self._managers.clear()

    @contextmanager
    def exchange(
        self, method: str, url: str, headers: Mapping[str, str], body: bytes | None, watch: Watch
    ) -> Iterator[urllib3.BaseHTTPResponse]:
        """Yields the response with its body unread. Network faults, in the block too, become ours."""
        origin = Origin.of(url)
        proxy = self._proxy if self._proxy and self._proxy.serves(origin) else None
        if proxy:
            watch.wait_for(lambda: self._rule.check(url))
            token = _exchange.set((watch, lambda: look_up(Origin.of(proxy.url).host)))
        else:
            token = _exchange.set((watch, lambda: self._rule.addresses(url)))
        try:
            request = requests.Request(method, url, dict(headers), data=body, cookies=self._cookies).prepare()
            response = self._manager(origin.scheme, proxy).urlopen(
                method,
                url,
                body=body,
                headers=request.headers,
                redirect=False,
                retries=False,
                preload_content=False,
                decode_content=False,
                timeout=self._limits.remote_idle_time,
            )
            try:
                extract_cookies_to_jar(self._cookies, request, response)
                yield response
            finally:
                response.close()  # a connection whose reply was read to the end is back in its pool by now
                response.release_conn()
        except requests.exceptions.InvalidHeader:
            raise AddressRefused(f"{shown(url)} is refused: a header holds a line break") from None
        except (exceptions.HTTPError, HTTPException) as error:
            raise self._explain(error, url, proxy) from None
        finally:
            _exchange.reset(token)

    def _manager(self, scheme: str, proxy: Proxy | None) -> urllib3.PoolManager:
        key = f"{scheme} by proxy" if proxy else scheme
        with self._lock:
            if key not in self._managers:
                options: dict[str, Any] = {"maxsize": 4}
                if scheme == "https":
                    options["ssl_context"] = trust(self._ca_file)
                if proxy and proxy.username:
                    options["proxy_headers"] = {"Proxy-Authorization": basic(proxy.username, proxy.password)}
                manager = (
                    urllib3.ProxyManager(proxy.url, **options) if proxy else urllib3.PoolManager(**options)
                )
                manager.pool_classes_by_scheme = {"http": _Pool, "https": _SecurePool}
                self._managers[key] = manager
            return self._managers[key]

    def _explain(self, error: Exception, url: str, proxy: Proxy | None) -> JeevesError:
        where = shown(url) + (f" (through the proxy {proxy.host}:{proxy.port})" if proxy else "")
        cause: BaseException = error
        while inner := next((part for part in cause.args if isinstance(part, BaseException)), None):
            cause = inner
        if isinstance(cause, ssl.SSLCertVerificationError):
            reason = getattr(cause, "verify_message", None) or cause
            return BadServerCertificate(f"{where}: the server's certificate is not trusted: {reason}")
        if tunnel := re.match(r"Tunnel connection failed: (\d+)", str(cause)):
            refusal = "refused the login" if tunnel[1] == "407" else "did not connect"
            return Unreachable(f"{where}: the proxy {refusal} (HTTP {tunnel[1]})", int(tunnel[1]) >= 500)
        if isinstance(cause, TimeoutError | exceptions.TimeoutError):
            seconds = self._limits.remote_idle_time
            return Unreachable(f"{where}: nothing came for {seconds:g} seconds (the limit remote_idle_time)")
        if isinstance(error, exceptions.DecodeError):
            return Unreachable(f"{where}: the compressed reply is damaged")
        if isinstance(cause, ssl.SSLError):
            cut = isinstance(cause, ssl.SSLEOFError)
            return Unreachable(f"{where}: TLS failed ({getattr(cause, 'reason', None) or cause})", cut)
        if isinstance(cause, OSError):
            return Unreachable(f"{where}: {cause.strerror or cause}")
        return Unreachable(f"{where}: the reply is cut short, or is not HTTP")


def decoded(response: urllib3.BaseHTTPResponse) -> Iterator[bytes]:
    """The body in bounded pieces. urllib3's own gzip reader takes a stream that is cut short for whole."""
    if response.headers.get("Content-Encoding", "").strip().lower() not in ("gzip", "x-gzip"):
        yield from response.stream(_CHUNK, decode_content=True)
        return
    try:
        with gzip.GzipFile(fileobj=response, mode="rb") as unpacked:
            while chunk := unpacked.read(_CHUNK):
                yield chunk
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise exceptions.DecodeError from error


def normalise(url: str, params: Any = None) -> str:
    """The address as it is sent: quoted, with `params` added, and without a login or a fragment."""
    Origin.of(url)
    request = requests.PreparedRequest()
    try:
        request.prepare_url(url.strip(), params)
    except ValueError:
        raise AddressRefused(f"{shown(url)} is refused: it has no valid host and port") from None
    return requests.utils.urldefragauth(request.url or "")
