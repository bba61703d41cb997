"""Works out who is at the other end of a request: the client's address, and whether it is on the intranet."""

import ipaddress
from collections.abc import Iterable
from functools import lru_cache

from werkzeug import Request

from jeeves.store import Values

_FORWARDING = ("X-Forwarded-For", "Forwarded", "X-Real-IP", "X-Forwarded-Host", "X-Forwarded-Proto", "Via")


def from_trusted_proxy(http: Request, values: Values) -> bool:
    return _within(http.remote_addr or "", values.items("server/trustedProxies"))


def client_address(http: Request, values: Values) -> str:
    """The last address on the way here that is not a trusted proxy's."""
    address, proxies = http.remote_addr or "", values.items("server/trustedProxies")
    earlier = [part.strip() for part in http.headers.get("X-Forwarded-For", "").split(",") if part.strip()]
    while earlier and _within(address, proxies):
        address = earlier.pop()
    return address


def on_intranet(http: Request, values: Values) -> bool:
    """A proxy's own address says nothing of the visitor behind it."""
    if from_trusted_proxy(http, values):
        if "X-Forwarded-For" not in http.headers:
            return False
    elif any(header in http.headers for header in _FORWARDING):
        return False
    mask = values.text("intranet/netmask")
    networks = [
        n if "/" in n or ":" in n or not mask else f"{n}/{mask}" for n in values.items("intranet/network")
    ]
    return _within(client_address(http, values), networks)


def _within(address: str, networks: Iterable[str]) -> bool:
    return any(_is_in(address, network) for network in networks)


@lru_cache(maxsize=1024)
def _is_in(address: str, network: str) -> bool:
    try:
        parsed = ipaddress.ip_address(address)
        return (getattr(parsed, "ipv4_mapped", None) or parsed) in ipaddress.ip_network(network, strict=False)
    except ValueError:
        return False
