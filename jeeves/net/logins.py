"""Answers a server's Basic or Digest challenge."""

import re
import threading
from base64 import b64encode

from requests.auth import HTTPDigestAuth
from requests.utils import parse_dict_header

from jeeves.net.addresses import Account, Origin

_QUOTED = r'"(?:\\.|[^"\\])*"'
_ITEM = re.compile(rf'(?:{_QUOTED}|[^,"])+')
_SCHEME = re.compile(r"\s*([\w-]+)(?:\s+(?![\s=])|$)")
_ALGORITHMS = {"MD5", "MD5-SESS", "SHA", "SHA-256", "SHA-512"}


def basic(username: str, password: str) -> str:
    return "Basic " + b64encode(f"{username}:{password}".encode()).decode()


class Login:
    """One account, and the scheme that each server has asked for, so that it need ask only once."""

    def __init__(self, account: Account, preemptive: bool) -> None:
        self._account, self._preemptive = account, preemptive
        self._basic: set[Origin] = set()
        self._digests = threading.local()  # a nonce's count must rise in order, so each thread has its own

    def header(self, origin: Origin, method: str, url: str) -> str | None:
        if digest := vars(self._digests).get(str(origin)):
            return digest.build_digest_header(method, url).encode().decode("latin-1")
        if self._preemptive or origin in self._basic:
            return basic(self._account.username, self._account.password)
        return None

    def accept(self, origin: Origin, challenge: str) -> bool:
        """Learn from a WWW-Authenticate header. False if it offers no scheme that we speak."""
        offers = _offers(challenge)
        for scheme, terms in offers:
            if scheme == "digest" and _is_answerable(terms):
                digest = HTTPDigestAuth(self._account.username, self._account.password)
                digest.init_per_thread_state()
                digest._thread_local.chal = terms  # type: ignore[attr-defined]
                vars(self._digests)[str(origin)] = digest
                return True
        if not offers or any(scheme == "basic" for scheme, _ in offers):
            vars(self._digests).pop(str(origin), None)
            self._basic.add(origin)
            return True
        return False


def _offers(challenge: str) -> list[tuple[str, dict[str, str]]]:
    """Commas part both the challenges and the terms of each (RFC 9110, 11.6.1)."""
    offers: list[tuple[str, dict[str, str]]] = []
    for item in _ITEM.findall(challenge):
        if scheme := _SCHEME.match(item):
            offers.append((scheme[1].lower(), {}))
            item = item[scheme.end() :]
        if offers:
            offers[-1][1].update(
                {name.lower(): value or "" for name, value in parse_dict_header(item).items()}
            )
    return offers


def _is_answerable(terms: dict[str, str]) -> bool:
    if "qop" in terms:
        if "auth" not in re.split(r"[\s,]+", terms["qop"]):
            return False
        terms["qop"] = "auth"
    return {"realm", "nonce"} <= terms.keys() and terms.get("algorithm", "MD5").upper() in _ALGORITHMS
