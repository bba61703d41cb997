"""Stops the guessing of passwords. Failures are rows, so every process counts the same ones.

Only an address that has itself failed is ever refused, so a stranger cannot lock a user out.
"""

import hashlib
import ipaddress

from jeeves import dates
from jeeves.accounts.names import folded
from jeeves.errors import LoginThrottled
from jeeves.limits import Limits
from jeeves.store import Store
from jeeves.store.models.accounts import LoginFailure

_WIDE = 10  # times the limit, for one address on all accounts, and for all addresses on one account


class Throttle:
    def __init__(self, store: Store, limits: Limits) -> None:
        self._store, self._limit, self._window = store, limits.login_failures, limits.login_window

    def check(self, username: str, address: str) -> int:
        """Raise `LoginThrottled`, or return how often this address has lately failed on this account."""
        account, place = _account(username), _place(address)
        rows = self._store.sql(
            "SELECT account, place FROM login_failure WHERE (account = ? OR place = ?) AND happened > ?",
            (account, place, dates.ago(self._window)),
        ).fetchall()
        own = sum(tuple(row) == (account, place) for row in rows)
        besieged = sum(row[0] == account for row in rows) >= self._limit * _WIDE
        spraying = sum(row[1] == place for row in rows) >= self._limit * _WIDE
        if spraying or own >= (1 if besieged else self._limit):
            raise LoginThrottled(subject=username)
        return own

    def failed(self, username: str, address: str) -> None:
        with self._store.transaction():
            self.check(username, address)  # guesses that were made side by side get no answer either
            self._store.run(LoginFailure.delete().where(LoginFailure.happened <= dates.ago(self._window)))
            self._store.sql(
                "INSERT INTO login_failure (account, place, happened) VALUES (?, ?, ?)",
                (_account(username), _place(address), dates.stamp()),
            )

    def passed(self, username: str, address: str) -> None:
        if self.check(username, address):
            here = (LoginFailure.account == _account(username)) & (LoginFailure.place == _place(address))
            self._store.run_if_able(LoginFailure.delete().where(here))

    def forgive(self, username: str = "") -> int:
        """Forget the failures on one account, or on all. Returns how many there were."""
        query = LoginFailure.delete()
        return self._store.run(query.where(LoginFailure.account == _account(username)) if username else query)


def _account(username: str) -> str:
    return hashlib.sha256(folded(username).encode("utf-8", "replace")).hexdigest()[:32]


def _place(address: str) -> str:
    """One subscriber holds a whole /64 of IPv6."""
    try:
        parsed = ipaddress.IPv6Address(address)
    except ValueError:
        return address[:64]
    return str(parsed.ipv4_mapped or ipaddress.IPv6Network((int(parsed), 64), strict=False))
