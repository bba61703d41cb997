"""Works out the other end of a request: the client's address and network, and the address that it called."""

import ipaddress
import re
from collections.abc import Iterable
from functools import lru_cache
from urllib.parse import urlsplit

from werkzeug import Request

from jeeves.store import Values

_FORWARDING = ("X-Forwarded-For", "Forwarded", "X-Real-IP", "X-Forwarded-Host", "X-Forwarded-Proto", "Via")
_LOOPBACK = ("127.0.0.0/8", "::1")
_HOST = re.compile(r"(?:[A-Za-z0-9._-]+|\[[0-9A-Fa-f:.]+\])(:[0-9]{1,5})?")
_PATH = re.compile(r"(?:/[A-Za-z0-9._~%-]+)+")


def from_trusted_proxy(http: Request, values: Values) -> bool:
    return _within(http.remote_addr or "", values.items("server/trustedProxies"))


def client_address(http: Request, values: Values) -> str:
    """The last address on the way here that is not a trusted proxy's."""
    address, proxies = http.remote_addr or "", values.items("server/trustedProxies")
    earlier = [part.strip() for part in http.headers.get("X-Forwarded-For", "").split(",") if part.strip()]
    while earlier and _within(address, proxies):
        address = earlier.pop()
    return address


def called_address(http: Request, values: Values) -> tuple[str, str]:
    """The scheme and host that the client used, and the part of the path that a trusted proxy has taken off."""
    if not from_trusted_proxy(http, values):
        return http.host_url.rstrip("/"), ""
    scheme, host, port, prefix = (
        http.headers.get(f"X-Forwarded-{name}", "").rpartition(",")[2].strip()
        for name in ("Proto", "Host", "Port", "Prefix")
    )
    scheme = scheme.lower() if scheme.lower() in ("http", "https") else http.scheme
    host = host if _HOST.fullmatch(host) else http.host
    if re.fullmatch("[0-9]{1,5}", port):
        host = f"{re.sub(':[0-9]+$', '', host)}:{port}"
    origin = f"{scheme}://{host}".removesuffix(":443" if scheme == "https" else ":80")
    return origin, prefix.rstrip("/") if _PATH.fullmatch(prefix.rstrip("/")) else ""


def is_encrypted(http: Request, values: Values) -> bool:
    """Whether the client itself used https."""
    if http.is_secure or called_address(http, values)[0].startswith("https:"):
        return True
    public = urlsplit(values.public_url)
    return public.scheme == "https" and (http.host == public.netloc or "X-Forwarded-For" in http.headers)


def on_intranet(http: Request, values: Values) -> bool:
    """A proxy's own address says nothing of the visitor behind it."""
    if from_trusted_proxy(http, values):
        if "X-Forwarded-For" not in http.headers:
            return False
    elif _seems_relayed(http, values):
        return False
    mask = values.text("intranet/netmask")
    networks = [
        n if "/" in n or ":" in n or not mask else f"{n}/{mask}" for n in values.items("intranet/network")
    ]
    return _within(client_address(http, values), networks)


def _seems_relayed(http: Request, values: Values) -> bool:
    """A proxy need not announce itself, so any sign of one counts."""
    if any(header in http.headers for header in _FORWARDING):
        return True
    if http.environ.get("SERVER_PROTOCOL") == "HTTP/1.0":  # as nginx speaks to its back ends
        return True
    if values.public_url and urlsplit(values.public_url)[:2] != (http.scheme, http.host):
        return True
    name = re.sub(r":[0-9]+$", "", http.host).strip("[]")
    called_loopback = name == "localhost" or _within(name, _LOOPBACK)
    return _within(http.remote_addr or "", _LOOPBACK) and not called_loopback


def _within(address: str, networks: Iterable[str]) -> bool:
    return any(_is_in(address, network) for network in networks)


@lru_cache(maxsize=1024)
def _is_in(address: str, network: str) -> bool:
    try:
        parsed = ipaddress.ip_address(address)
        return (getattr(parsed, "ipv4_mapped", None) or parsed) in ipaddress.ip_network(network, strict=False)
    except ValueError:
        return False
