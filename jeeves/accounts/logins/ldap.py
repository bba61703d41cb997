"""An LDAP directory, which checks a password when we bind with it."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any
from urllib.parse import urlsplit

from jeeves.accounts.credentials import decoded
from jeeves.accounts.login import Identity, Login, highest_profile
from jeeves.accounts.names import folded
from jeeves.errors import BadServerCertificate, Unavailable
from jeeves.net.tls import trust
from jeeves.viewer import Profile

log = logging.getLogger(__name__)

_SECONDS = 10
# Results of a bind that judge the account, not the server (RFC 4511, appendix A).
_REFUSALS = {19, 32, 34, 48, 49, 50, 53}


class Ldap(Login):
    name = "ldap"

    @property
    def enabled(self) -> bool:
        return self.settings.flag("ldap/use")

    def check_password(self, username: str, password: str) -> Identity | None:
        if not password.strip():  # a directory takes that for an anonymous bind, and reports success
            return None
        with self._connection() as directory:
            place = self._find(directory, username)
            if place is None or not _bind(directory, place, password):
                return None
            wanted = (self._uid, "sn", "mail", self._attribute("name"), self._attribute("profile"))
            entry = _read(directory, place, [name for name in wanted if name])
        return self._identity(username, entry)

    @property
    def _uid(self) -> str:
        return self.settings.text("ldap/uidAttr").lower() or "uid"

    def _attribute(self, purpose: str) -> str:
        return self.settings.text(f"ldap/userAttribs/{purpose}").lower()

    def _find(self, directory: Any, username: str) -> str | None:
        """The user's distinguished name. Where a stranger may not search, it is taken to be the usual one."""
        text = self.settings.text
        parts = (text("ldap/distinguishedNames/users"), text("ldap/distinguishedNames/base"))
        base, password = ",".join(filter(None, parts)), text("ldap/login/password")
        if password and not _bind(directory, text("ldap/login/userDN"), password):
            raise _fault("it refuses ldap/login/userDN and ldap/login/password")
        directory.search(base, f"({self._uid}={_escaped(username)})", size_limit=2)
        found = [item["dn"] for item in directory.response or () if item["type"] == "searchResEntry"]
        if not found and not password:
            return f"{self._uid}={_escaped(username)},{base}"
        return found[0] if len(found) == 1 else None

    def _identity(self, username: str, entry: dict[str, list[str]]) -> Identity | None:
        # Directories match loosely. One person has one account here, in the directory's spelling.
        spelt = [uid for uid in entry.get(self._uid) or [username] if folded(uid) == folded(username)]
        if not spelt:
            return None
        default, attribute = Profile[self.settings.text("ldap/defaultProfile")], self._attribute("profile")
        details = {"name": self._attribute("name"), "surname": "sn", "email": "mail"}
        return Identity(
            spelt[0],
            highest_profile(entry.get(attribute, ()), default) if attribute else None,
            {field: entry[name][0] for field, name in details.items() if entry.get(name)},
            default,
        )

    @contextmanager
    def _connection(self) -> Iterator[Any]:
        try:
            import ldap3
            from ldap3.core.exceptions import LDAPException
        except ImportError:
            raise _fault('ldap3 is missing; pip install "jeeves-catalog[ldap]"') from None
        directory = None
        try:
            server = self._server(ldap3)
            # A referral would carry the password to a server that nobody here chose.
            directory = ldap3.Connection(
                server, auto_referrals=False, read_only=True, check_names=False, receive_timeout=_SECONDS
            )
            directory.open(read_server_info=False)
            starting = self.settings.flag("ldap/starttls") and not server.ssl
            if starting and not directory.start_tls(read_server_info=False):
                raise _fault("it does not offer STARTTLS")
            yield directory
        except (LDAPException, OSError, ValueError, BadServerCertificate) as error:
            raise _fault(str(error)) from None
        finally:
            if directory is not None:
                with suppress(LDAPException, OSError):
                    directory.unbind()

    def _server(self, ldap3: Any) -> Any:
        given, ca_file = self.settings.text("ldap/host"), self.settings.text("network/caFile")
        address = urlsplit(given if "://" in given else f"//{given}")
        if not address.hostname:
            raise _fault("ldap/host is not set")
        port = address.port or self.settings.number("ldap/port", 636 if address.scheme == "ldaps" else 389)

        class Verified(ldap3.Tls):
            """ldap3 would take any certificate. This trusts what the site's other connections do."""

            def wrap_socket(self, connection: Any, do_handshake: bool = False) -> None:
                connection.socket = trust(ca_file).wrap_socket(
                    connection.socket, server_hostname=address.hostname
                )

        secure = address.scheme == "ldaps" or port == 636
        return ldap3.Server(
            address.hostname, port, secure, tls=Verified(), get_info=ldap3.NONE, connect_timeout=_SECONDS
        )


def _escaped(value: str) -> str:
    """Hex pairs mean the same in a filter (RFC 4515) and in a distinguished name (RFC 4514)."""
    return "".join(chr(b) if bytes([b]).isalnum() else f"\\{b:02x}" for b in value.encode())


def _bind(directory: Any, name: str, password: str) -> bool:
    directory.authentication, directory.user, directory.password = "SIMPLE", name, password.encode()
    if directory.bind(read_server_info=False):
        return True
    if directory.result["result"] in _REFUSALS:
        return False
    raise _fault(f"it answered {directory.result['description']}")


def _read(directory: Any, name: str, attributes: list[str]) -> dict[str, list[str]]:
    directory.search(name, "(objectClass=*)", "BASE", attributes=attributes)
    raw = directory.response[0].get("raw_attributes", {}) if directory.response else {}
    return {
        attribute.lower(): [decoded(value) for value in values or ()] for attribute, values in raw.items()
    }


def _fault(cause: str) -> Unavailable:
    """The cause is for the administrator, not for a stranger at the login form."""
    log.error("the LDAP directory cannot be used: %s", cause)
    return Unavailable("The directory of users cannot be used now; the log has the cause")
