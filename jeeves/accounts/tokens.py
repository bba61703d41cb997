"""API tokens: secrets that stand for a user in scripts, and that can be revoked one by one."""

import hashlib
import re
import secrets
from dataclasses import dataclass

from jeeves import dates
from jeeves.accounts.names import checked_name
from jeeves.store import Store
from jeeves.store.models.accounts import Token as Row

LONGEST_LIFE = 36_500  # days
_PREFIX = "jvs_"  # so that a scanner of repositories can know one
_REFRESH = 3600  # seconds of use before that is written down, so that reading seldom writes


@dataclass(frozen=True)
class Token:
    id: int
    user: int
    name: str
    created: str
    expires: str  # empty for never
    used: str  # to the hour; empty for never


def is_token(text: str) -> bool:
    return bool(re.fullmatch(f"{_PREFIX}[0-9a-f]{{48}}", text))


class Tokens:
    """It checks no rights."""

    def __init__(self, store: Store) -> None:
        self._store = store

    def of(self, user: int) -> list[Token]:
        return self._read("user_id = ?", user)

    def get(self, id: int) -> Token | None:
        return next(iter(self._read("id = ?", id)), None)

    def create(self, user: int, name: str, days: int | None = None) -> tuple[Token, str]:
        """The token and its secret, which cannot be had again."""
        name, secret = checked_name("name", name), _PREFIX + secrets.token_hex(24)
        now, expires = dates.stamp(), dates.ago(-days * 86_400) if days else ""
        new = self._store.add(
            Row, user=user, name=name, key=_key(secret), created=now, expires=expires, used=""
        )
        return Token(new, user, name, now, expires, ""), secret

    def revoke(self, id: int) -> bool:
        return bool(self._store.run(Row.delete().where(Row.id == id)))

    def use(self, secret: str) -> Token | None:
        """The token that a secret belongs to, if it is still good."""
        token = next(iter(self._read("key = ?", _key(secret))), None)
        if token is None or (token.expires and token.expires <= dates.stamp()):
            return None
        if token.used < dates.ago(_REFRESH):
            self._store.run_if_able(Row.update(used=dates.stamp()).where(Row.id == token.id))
        return token

    def _read(self, test: str, value: object) -> list[Token]:
        query = f"SELECT id, user_id, name, created, expires, used FROM token WHERE {test} ORDER BY id"
        return [Token(*row) for row in self._store.sql(query, (value,))]


def _key(secret: str) -> str:
    return hashlib.sha256(secret.encode("utf-8", "replace")).hexdigest()
