"""The site's users."""

import secrets
from collections.abc import Iterable
from dataclasses import dataclass, fields

from jeeves.accounts.passwords import hash_password, is_password
from jeeves.errors import Conflict, LoginFailed
from jeeves.store import Store
from jeeves.store.models import accounts as tables
from jeeves.viewer import Profile, Viewer


@dataclass(frozen=True)
class User:
    id: int
    username: str
    profile: Profile
    groups: frozenset[int]
    method: str = "password"  # the login method that vouches for the user
    surname: str = ""
    name: str = ""
    address: str = ""
    city: str = ""
    state: str = ""
    zip: str = ""
    country: str = ""
    email: str = ""
    organisation: str = ""
    kind: str = ""

    def viewer(self, intranet: bool = False) -> Viewer:
        return Viewer(self.id, self.username, self.profile, self.groups, intranet)


DETAILS = tuple(field.name for field in fields(User))[5:]


class Users:
    """It checks no rights."""

    def __init__(self, store: Store) -> None:
        self._store = store

    def all(self) -> list[User]:
        return self._read("1 = 1")

    def get(self, id: int) -> User | None:
        return next(iter(self._read("u.id = ?", id)), None)

    def named(self, username: str) -> User | None:
        return next(iter(self._read("u.username = ?", username)), None)

    def first_administrator(self) -> User:
        """The owner of what commands and harvests bring in."""
        return min(self._read("u.profile = ?", Profile.Administrator.name), key=lambda user: user.id)

    def create(
        self, username: str, password: str, profile: Profile, groups: Iterable[int] = (), **details: str
    ) -> User:
        hashed = hash_password(password) if password else ""
        with self._store.transaction():
            if self.named(username):
                raise Conflict(f"User with username {username} already exists")
            new = self._store.add(
                tables.User, username=username, password=hashed, profile=profile.name, **details
            )
            for group in set(groups):
                self._store.run(tables.Membership.insert(user=new, group=group))
            return self._read("u.id = ?", new)[0]

    def create_first(self, password: str = "") -> str:
        """Make `admin` on a site that has no user. Returns the password if it was made up here."""
        if self._store.exists(tables.User.select()):
            return ""
        chosen = password or secrets.token_urlsafe(12)
        with self._store.transaction():
            if self._store.exists(tables.User.select()):
                return ""
            self.create("admin", chosen, Profile.Administrator, name="admin", surname="admin")
        return "" if password else chosen

    def log_in(self, username: str, password: str) -> User:
        row = self._store.first(tables.User.select().where(tables.User.username == username))
        if is_password(row.password if row else "", password) and (user := self.get(row.id)):
            return user
        raise LoginFailed(subject=username)

    def _read(self, test: str, *values: object) -> list[User]:
        rows = self._store.sql(
            f"SELECT m.group_id, u.id, u.username, u.profile, u.method, {', '.join(f'u.{d}' for d in DETAILS)} "
            f"FROM account u LEFT JOIN membership m ON m.user_id = u.id WHERE {test} ORDER BY u.username",
            values,
        )
        groups: dict[tuple, set[int]] = {}
        for group, *user in rows:
            groups.setdefault(tuple(user), set()).update(() if group is None else (group,))
        return [
            User(id, username, Profile[profile], frozenset(ids), *rest)
            for (id, username, profile, *rest), ids in groups.items()
        ]
