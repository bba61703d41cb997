"""Every setting under `system`, with its default and the check that a new value must pass."""

import ipaddress
from collections.abc import Callable
from dataclasses import dataclass
from urllib.parse import urlsplit

from jeeves.viewer import Profile


def text(value: str) -> str:
    return value


def flag(value: str) -> str:
    if value.lower() in ("true", "on", "yes"):
        return "true"
    if value.lower() in ("false", "off", "no"):
        return "false"
    raise ValueError("is neither true nor false")


def between(least: int, most: int) -> Callable[[str], str]:
    def check(value: str) -> str:
        if not (value.isascii() and value.isdigit() and len(value) < 12 and least <= int(value) <= most):
            raise ValueError(f"is not a whole number from {least} to {most}")
        return str(int(value))

    return check


def web_address(value: str) -> str:
    try:
        parts = urlsplit(value)
        sound = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        sound = False
    if not sound or not value.isprintable():
        raise ValueError("is not an address that begins with http:// or https://")
    return value


def base_address(value: str) -> str:
    if any(character in web_address(value) for character in '?#;"<> ') or not value.isascii():
        raise ValueError("must be a plain address, such as https://example.org/catalog")
    return value.rstrip("/")


def networks(value: str) -> str:
    """Addresses and networks such as 10.0.0.0/8, parted by commas or spaces."""
    for network in value.replace(",", " ").split():
        try:
            ipaddress.ip_network(network, strict=False)
        except ValueError:
            raise ValueError(f"holds {network}, which is no IP address or network") from None
    return value


def profile(value: str) -> str:
    if value not in Profile.__members__:
        raise ValueError(f"is not one of {', '.join(Profile.__members__)}")
    return value


port = between(1, 65535)


@dataclass(frozen=True)
class Declared:
    default: str = ""
    check: Callable[[str], str] = text  # returns the value to store, or raises ValueError
    required: bool = False  # may not be emptied
    secret: bool = False  # stored encrypted, and shown as a mask
    fixed: bool = False  # set at install


_ON, _OFF = Declared("true", flag, required=True), Declared("false", flag, required=True)
_SECRET = Declared(secret=True)

SETTINGS = {
    "site/name": Declared("Jeeves Catalog", required=True),
    "site/organization": Declared(),
    "site/siteId": Declared(fixed=True),
    "platform/version": Declared("2.6.4", fixed=True),
    "platform/subVersion": Declared("0", fixed=True),
    "server/host": Declared("localhost", required=True),
    "server/port": Declared("8080", port),
    "server/url": Declared("", base_address),
    "server/trustedProxies": Declared("", networks),
    "intranet/network": Declared("127.0.0.1", networks),
    "intranet/netmask": Declared("255.0.0.0", networks),
    "z3950/enable": _OFF,
    "z3950/port": Declared("2100", port),
    "proxy/use": _OFF,
    "proxy/host": Declared(),
    "proxy/port": Declared("", port),
    "proxy/username": Declared(),
    "proxy/password": _SECRET,
    "proxy/bypass": Declared(),
    "network/allow": Declared(),
    "network/caFile": Declared(),
    "feedback/email": Declared(),
    "feedback/mailServer/host": Declared(),
    "feedback/mailServer/port": Declared("25", port),
    "feedback/mailServer/username": Declared(),
    "feedback/mailServer/password": _SECRET,
    "feedback/mailServer/starttls": _OFF,
    "removedMetadata/dir": Declared("removed", required=True),
    "selectionmanager/maxrecords": Declared("1000", between(1, 1_000_000), required=True),
    "ldap/use": _OFF,
    "ldap/host": Declared(),
    "ldap/port": Declared("", port),
    "ldap/defaultProfile": Declared("RegisteredUser", profile, required=True),
    "ldap/uidAttr": Declared("uid"),
    "ldap/login/userDN": Declared(),
    "ldap/login/password": _SECRET,
    "ldap/distinguishedNames/base": Declared("dc=example,dc=org"),
    "ldap/distinguishedNames/users": Declared("ou=people"),
    "ldap/userAttribs/name": Declared("cn"),
    "ldap/userAttribs/password": Declared(),
    "ldap/userAttribs/profile": Declared("profile"),
    "shib/use": _OFF,
    "shib/path": Declared(),
    "shib/attrib/username": Declared("REMOTE_USER"),
    "shib/attrib/surname": Declared("Shib-Person-surname"),
    "shib/attrib/firstname": Declared("Shib-InetOrgPerson-givenName"),
    "shib/attrib/profile": Declared("Shib-EP-Entitlement"),
    "csw/enable": _ON,
    "csw/contactId": Declared("", between(0, 2**31 - 1)),
    "csw/metadataPublic": _OFF,
    "autofixing/enable": _ON,
    "clickablehyperlinks/enable": _ON,
    "localrating/enable": _OFF,
    "map/tileUrl": Declared("", web_address),
    "map/attribution": Declared(),
}
