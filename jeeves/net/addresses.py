"""Says which addresses may be fetched, through which proxy, and with whose login."""

import re
import socket
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network
from typing import NamedTuple
from urllib.parse import urlsplit

from jeeves.net.faults import AddressRefused, Unreachable

Resolver = Callable[[str], Sequence[str]]

_PORTS = {"http": 80, "https": 443}
_NAT64 = ip_network("64:ff9b::/96")
_LOGIN = re.compile(r"(?<=//)[^/?#]*@")
_SECRET = re.compile(r"([?&;][\w.-]*(?:pass(?:word|wd)?|pwd|secret|token|key|sessionid)=)[^&#?]*", re.I)


class Origin(NamedTuple):
    scheme: str
    host: str
    port: int

    @classmethod
    def of(cls, url: str) -> "Origin":
        """Raises AddressRefused for anything but an http or https address."""
        try:
            parts = urlsplit(url.strip())
            if parts.scheme not in _PORTS:
                raise AddressRefused(f"{shown(url)} is refused: it must begin with http:// or https://")
            # Parsers disagree on where the host ends when there is a backslash.
            if parts.hostname and "\\" not in parts.netloc:
                return cls(parts.scheme, _plain(parts.hostname), parts.port or _PORTS[parts.scheme])
        except ValueError:
            pass
        raise AddressRefused(f"{shown(url)} is refused: it has no valid host and port")


def shown(url: str) -> str:
    """An address fit for a message or a log: without its login, and with secret parameters masked."""
    return _SECRET.sub(r"\1***", _LOGIN.sub("", url, count=1))


class HostList:
    """Entries such as `example.org`, `*.example.org`, `example.org:8080` and `10.0.0.0/8`."""

    def __init__(self, entries: Iterable[str]) -> None:
        self._names: list[tuple[str, int | None]] = []
        self._networks = []
        for entry in _split(entries):
            try:
                self._networks.append(ip_network(entry, strict=False))
            except ValueError:
                with suppress(ValueError):  # an entry that is no host matches none
                    parts = urlsplit(entry if "://" in entry else "//" + entry.replace("*.", ".", 1))
                    if "://" in entry or not parts.path.strip("/"):
                        self._names.append((_plain(parts.hostname or ""), parts.port))

    def has(self, host: str, port: int) -> bool:
        for name, only_port in self._names:
            below = name.startswith(".") and ("." + host).endswith(name)
            if (below or name in (host, "*")) and only_port in (None, port):
                return True
        address = literal(host)
        return address is not None and any(address in network for network in self._networks)


@dataclass(frozen=True)
class Account:
    """A login at a remote server."""

    username: str
    password: str = field(repr=False)


@dataclass(frozen=True)
class Proxy:
    """An HTTP proxy, and the hosts that are reached without it."""

    host: str
    port: int
    username: str = ""
    password: str = field(default="", repr=False)
    bypass: Sequence[str] = ()

    @property
    def url(self) -> str:
        host = self.host.strip().removeprefix("http://").rstrip("/")
        return (
            f"http://[{host}]:{self.port}" if ":" in host and host[0] != "[" else f"http://{host}:{self.port}"
        )

    def serves(self, origin: Origin) -> bool:
        return not HostList(self.bypass).has(origin.host, origin.port)


def look_up(host: str) -> list[str]:
    """The system's resolver."""
    return [str(found[4][0]) for found in socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)]


class AddressRule:
    """Hosts that an Administrator named are reachable. Any other must be public, or on `allowed`."""

    def __init__(
        self, own_hosts: Iterable[str] = (), allowed: Iterable[str] = (), resolver: Resolver = look_up
    ) -> None:
        self._allowed = HostList(allowed)
        self._resolver = resolver
        self._own: set[str] = set()
        self._own_in_clear: set[str] = set()
        for entry in [own_hosts] if isinstance(own_hosts, str) else own_hosts:
            bare = f"[{entry}]" if isinstance(literal(entry), IPv6Address) else entry
            with suppress(AddressRefused):  # such as a file:// source, which names no host
                origin = Origin.of(entry if "://" in entry else f"http://{bare}")
                self._own.add(origin.host)
                if origin.scheme == "http":
                    self._own_in_clear.add(origin.host)

    def check(self, url: str) -> None:
        """Raises AddressRefused, or Unreachable for a name that has to be looked up and is unknown."""
        origin = Origin.of(url)
        if not self._names(origin):
            self.addresses(url)

    def addresses(self, url: str) -> list[str]:
        """The checked IP addresses of a URL's host. Connect to these: a second look-up may differ."""
        origin = Origin.of(url)
        try:
            found = [origin.host] if literal(origin.host) else list(self._resolver(origin.host))
        except (OSError, UnicodeError) as error:
            passing = getattr(error, "errno", None) == socket.EAI_AGAIN
            raise Unreachable(f"{shown(url)}: the host name {origin.host} was not found", passing) from None
        if not self._names(origin):
            for address in found:
                if not (_is_public(address) or self._allowed.has(address, origin.port)):
                    raise AddressRefused(
                        f"{shown(url)} is refused: {origin.host} is not a public address."
                        " An Administrator can add it to the setting system/network/allow"
                    )
        return found

    def may_log_in(self, origin: Origin) -> bool:
        """A login goes to an own host alone, and not in clear to one that was named with https."""
        return origin.host in (self._own if origin.scheme == "https" else self._own_in_clear)

    def _names(self, origin: Origin) -> bool:
        return origin.host in self._own or self._allowed.has(origin.host, origin.port)


def literal(host: str) -> IPv4Address | IPv6Address | None:
    """The IP address that a host spells out, if it does."""
    try:
        address = ip_address(host)
    except ValueError:
        return None
    return getattr(address, "ipv4_mapped", None) or address


def _is_public(text: str) -> bool:
    address = literal(text)
    if isinstance(address, IPv6Address):
        if address.is_site_local:
            return False
        address = IPv4Address(address.packed[-4:]) if address in _NAT64 else address.sixtofour or address
    return address is not None and address.is_global and not (address.is_multicast or address.is_reserved)


def _plain(host: str) -> str:
    """One spelling for each host."""
    host = host.lower().rstrip(".")
    if not host.isascii():
        import idna

        return ".".join(idna.encode(label, uts46=True).decode() if label else "" for label in host.split("."))
    return str(literal(host) or host)


def _split(entries: Iterable[str]) -> list[str]:
    return re.findall(r"[^\s,;|]+", entries if isinstance(entries, str) else " ".join(entries))


def without_parameters(url: str, names: Iterable[str]) -> str:
    """The address without its fragment and these parameters, in any letter case. The others stay as written."""
    dropped, (path, _, query) = {name.lower() for name in names}, url.partition("#")[0].partition("?")
    kept = [pair for pair in query.split("&") if pair and pair.partition("=")[0].lower() not in dropped]
    return f"{path}?{'&'.join(kept)}" if kept else path
