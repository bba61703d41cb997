"""Every setting under `system`, with its default and the check that a new value must pass."""

import ipaddress
import re
from collections.abc import Callable
from dataclasses import dataclass
from urllib.parse import urlsplit

from jeeves.mailboxes import split_addresses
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


def mail_addresses(value: str) -> str:
    try:
        split_addresses(value)
    except ValueError as error:
        raise ValueError(f"cannot be mailed to: {error}") from None
    return value


def netmask(value: str) -> str:
    try:
        ipaddress.IPv4Network(f"0.0.0.0/{value}")
    except ValueError:
        raise ValueError("is not a netmask such as 255.255.0.0") from None
    return value


def matching(pattern: str, what: str) -> Callable[[str], str]:
    def check(value: str) -> str:
        if not re.fullmatch(pattern, value):
            raise ValueError(f"is not {what}")
        return value

    return check


def profile(value: str) -> str:
    if value not in Profile.__members__:
        raise ValueError(f"is not one of {', '.join(Profile.__members__)}")
    return value


def whole_number(value: str) -> str:
    """It may be negative."""
    if not re.fullmatch(r"[+-]?[0-9]{1,9}", value):
        raise ValueError("is not a whole number")
    return str(int(value))


def host_and_port(value: str) -> str:
    found = re.fullmatch(r"(?:[\w.-]+|\[[0-9a-fA-F:.]+\])(?::([0-9]{1,5}))?", value)
    if not found or not 0 < int(found[1] or 1) < 65536:
        raise ValueError("is not a host, or a host and a port as in mail.example.org:587")
    return value


port = between(1, 65535)
_HOST = r"([\w.-]+|\[[0-9a-fA-F:.]+\])"
_host = matching(_HOST, "a host name or address, without a scheme or port")
_ldap_host = matching(rf"(ldaps?://)?{_HOST}(:[0-9]{{1,5}})?/?", "a host, or an ldap:// or ldaps:// address")
_attribute = matching(r"[A-Za-z][A-Za-z0-9;-]*|[0-9.]+", "the name of an LDAP attribute")
_header = matching(r"[A-Za-z0-9_.-]+", "the name of an HTTP header")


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
    "server/host": Declared("localhost", _host, required=True),
    "server/port": Declared("8080", port),
    "server/url": Declared("", base_address),
    "server/trustedProxies": Declared("", networks),
    "intranet/network": Declared("127.0.0.1", networks),
    "intranet/netmask": Declared("255.0.0.0", netmask),
    "z3950/enable": _OFF,
    "z3950/port": Declared("2100", port),
    "z3950/host": Declared("", _host),
    "proxy/use": _OFF,
    "proxy/host": Declared(),
    "proxy/port": Declared("", port),
    "proxy/username": Declared(),
    "proxy/password": _SECRET,
    "proxy/bypass": Declared(),
    "network/allow": Declared(),
    "network/caFile": Declared(),
    "feedback/email": Declared("", mail_addresses),
    "feedback/mailServer/host": Declared(),
    "feedback/mailServer/port": Declared("25", port),
    "feedback/mailServer/username": Declared(),
    "feedback/mailServer/password": _SECRET,
    "feedback/mailServer/starttls": _OFF,
    "removedMetadata/dir": Declared("removed", required=True),
    "selectionmanager/maxrecords": Declared("1000", between(1, 1_000_000), required=True),
    "ldap/use": _OFF,
    "ldap/host": Declared("", _ldap_host),
    "ldap/port": Declared("", port),
    "ldap/starttls": _OFF,
    "ldap/defaultProfile": Declared("RegisteredUser", profile, required=True),
    "ldap/uidAttr": Declared("uid", _attribute),
    "ldap/login/userDN": Declared("cn=Manager"),
    "ldap/login/password": _SECRET,
    "ldap/distinguishedNames/base": Declared("dc=example,dc=org"),
    "ldap/distinguishedNames/users": Declared("ou=people"),
    "ldap/userAttribs/name": Declared("cn", _attribute),
    "ldap/userAttribs/password": Declared("userPassword", _attribute),
    "ldap/userAttribs/profile": Declared("profile", _attribute),
    "shib/use": _OFF,
    "shib/path": Declared(),
    "shib/attrib/username": Declared("REMOTE_USER", _header),
    "shib/attrib/surname": Declared("Shib-Person-surname", _header),
    "shib/attrib/firstname": Declared("Shib-InetOrgPerson-givenName", _header),
    "shib/attrib/profile": Declared("Shib-EP-Entitlement", _header),
    "csw/enable": _ON,
    "csw/contactId": Declared("", between(0, 2**31 - 1)),
    "csw/abstract": Declared(),
    "csw/fees": Declared(),
    "csw/accessConstraints": Declared(),
    "csw/metadataPublic": _OFF,
    "autofixing/enable": _ON,
    "clickablehyperlinks/enable": _ON,
    "localrating/enable": _OFF,
    "harvester/connectToMetacat": _ON,
    "harvester/delay": Declared("0", between(0, 100_000), required=True),
    "harvester/administrator": Declared("", mail_addresses),
    "harvester/logPeriod": Declared("90", between(0, 100_000), required=True),
    "harvester/maxHarvests": Declared("0", whole_number, required=True),
    "harvester/period": Declared("24", between(1, 100_000), required=True),
    "harvester/smtpServer": Declared("", host_and_port),
    "map/tileUrl": Declared("", web_address),
    "map/attribution": Declared(),
    "pages/remoteThumbnails": _OFF,
}
