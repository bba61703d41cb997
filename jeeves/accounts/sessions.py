"""Sessions: who holds a cookie, and the few values kept for them. They are rows, so any process knows them."""

import hashlib
import json
import secrets
from dataclasses import dataclass
from typing import Any

from jeeves import dates
from jeeves.store import Store
from jeeves.store.models import accounts as tables

_REFRESH = 300  # seconds of use before that is written down, so that reading seldom writes


@dataclass(frozen=True)
class Session:
    cookie: str
    user: int | None

    @property
    def key(self) -> str:
        return hashlib.sha256(self.cookie.encode("utf-8", "replace")).hexdigest()


class Sessions:
    def __init__(self, store: Store, idle_time: int) -> None:
        self._store, self._idle_time = store, idle_time

    def open(self, user: int | None = None) -> Session:
        session = Session(secrets.token_urlsafe(32), user)
        with self._store.transaction():
            self._store.run(tables.Session.delete().where(tables.Session.used < dates.ago(self._idle_time)))
            self._store.run(tables.Session.insert(key=session.key, user=user, used=dates.stamp()))
        return session

    def find(self, cookie: str) -> Session | None:
        key = Session(cookie, None).key
        rows = self._store.sql("SELECT user_id, used FROM session WHERE key = ?", (key,)).fetchall()
        if not rows or rows[0][1] < dates.ago(self._idle_time):
            return None
        if rows[0][1] < dates.ago(min(_REFRESH, self._idle_time // 4)):
            self._store.run_if_able(
                tables.Session.update(used=dates.stamp()).where(tables.Session.key == key)
            )
        return Session(cookie, rows[0][0])

    def close(self, session: Session) -> None:
        self._store.run(tables.Session.delete().where(tables.Session.key == session.key))

    def close_all(self, user: int, but: Session | None = None) -> None:
        others = tables.Session.key != (but.key if but else "")
        self._store.run(tables.Session.delete().where(tables.Session.user == user, others))

    def get(self, session: Session, name: str) -> Any:
        """A value that was `put`, or None."""
        query = "SELECT value FROM session_value WHERE session_key = ? AND name = ?"
        rows = self._store.sql(query, (session.key, name)).fetchall()
        return json.loads(rows[0][0]) if rows else None

    def put(self, session: Session, name: str, value: Any) -> None:
        """Keep anything that JSON can hold."""
        with self._store.transaction(nested=False):
            self._store.sql(
                "INSERT INTO session_value (session_key, name, value) SELECT key, ?, ? FROM session WHERE key = ? "
                "ON CONFLICT (session_key, name) DO UPDATE SET value = excluded.value",
                (name, json.dumps(value), session.key),
            )
