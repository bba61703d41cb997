"""The site's users."""

import secrets
from collections.abc import Iterable
from dataclasses import dataclass, fields

from jeeves.accounts.names import checked_name, folded
from jeeves.accounts.passwords import hash_password, is_legacy, is_password
from jeeves.accounts.sessions import Session, Sessions
from jeeves.errors import Conflict, UserNotFound
from jeeves.store import Store
from jeeves.store.models import accounts as tables
from jeeves.viewer import Profile, Viewer

LOCAL = "password"  # the login method of users whose password is kept here


@dataclass(frozen=True)
class User:
    id: int
    username: str
    profile: Profile
    groups: frozenset[int]
    method: str = LOCAL  # the login method that vouches for the user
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
    """It checks no rights. Removal concerns records too, and is in `catalog.removals`."""

    def __init__(self, store: Store, sessions: Sessions) -> None:
        self._store, self._sessions = store, sessions

    def all(self) -> list[User]:
        return self._read("1 = 1")

    def get(self, id: int) -> User | None:
        return next(iter(self._read("u.id = ?", id)), None)

    def require(self, id: int) -> User:
        if user := self.get(id):
            return user
        raise UserNotFound(f"User {id} doesn't exist", id)

    def named(self, username: str) -> User | None:
        return next(iter(self._read("u.username = ?", username)), None)

    def first_administrator(self) -> User:
        """The owner of what commands and harvests bring in."""
        return min(self._read("u.profile = ?", Profile.Administrator.name), key=lambda user: user.id)

    def create(
        self, username: str, password: str, profile: Profile, groups: Iterable[int] = (), **details: str
    ) -> User:
        """`details` are further fields of `User`."""
        user = User(0, username, profile, frozenset(groups), **details)
        return self.add(user, hash_password(password) if password else "")

    def add(self, user: User, hashed: str = "") -> User:
        """Store a new user under the next id. Without a hash, no password opens the account."""
        with self._store.transaction():
            new = self._store.add(tables.User, password=hashed, **self._row(user, None))
            self._join(new, user.groups)
            return self.require(new)

    def update(self, user: User) -> User:
        """Store every field. A change of login method drops the password and ends the user's sessions."""
        with self._store.transaction():
            old = self.require(user.id)
            if not _holds_the_keys(user):
                self.ensure_dispensable(old)
            self._store.run(tables.User.update(**self._row(user, old)).where(tables.User.id == user.id))
            self._join(user.id, user.groups)
            if user.method != old.method:
                self.set_hash(user.id, "")
            return self.require(user.id)

    def ensure_dispensable(self, user: User) -> None:
        """A site keeps one Administrator who can log in while its directory is down."""
        administrators = self._read("u.profile = ?", Profile.Administrator.name)
        if [other.id for other in administrators if _holds_the_keys(other)] == [user.id]:
            raise Conflict(
                f"{user.username} is the last Administrator with a password here; make another first"
            )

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

    def set_hash(self, id: int, hashed: str, keep: Session | None = None) -> None:
        """Change a password, and end each of the user's sessions but `keep`."""
        with self._store.transaction():
            user = self.require(id)
            if hashed and user.method != LOCAL:
                raise Conflict(f"{user.username} logs in through {user.method}, and has no password here")
            self._store.run(tables.User.update(password=hashed).where(tables.User.id == id))
            self._sessions.close_all(id, but=keep)

    def hash_of(self, username: str) -> str:
        rows = self._store.sql("SELECT password FROM account WHERE username = ?", (username,)).fetchall()
        return rows[0][0] if rows else ""

    def has_password(self, username: str, password: str) -> bool:
        """A SHA-1 hash is replaced as soon as its password is known."""
        stored = self.hash_of(username)
        right = is_password(stored, password)
        if right and is_legacy(stored):
            unchanged = (tables.User.username == username) & (tables.User.password == stored)
            self._store.run_if_able(tables.User.update(password=hash_password(password)).where(unchanged))
        return right

    def _row(self, user: User, old: User | None) -> dict[str, str]:
        username = checked_name("username", user.username)
        if old is None or folded(username) != folded(old.username):
            taken = map(folded, self._store.column(tables.User.select(tables.User.username)))
            if folded(username) in taken:
                raise Conflict(f"User with username {username} already exists")
        details = {name: getattr(user, name) for name in DETAILS}
        return {"username": username, "profile": user.profile.name, "method": user.method, **details}

    def _join(self, id: int, groups: frozenset[int]) -> None:
        if unknown := groups - set(self._store.column(tables.Group.select(tables.Group.id))):
            raise Conflict(f"There is no group {min(unknown)}")
        self._store.run(tables.Membership.delete().where(tables.Membership.user == id))
        for group in groups:
            self._store.run(tables.Membership.insert(user=id, group=group))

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


def _holds_the_keys(user: User) -> bool:
    return user.profile is Profile.Administrator and user.method == LOCAL


def profile_named(text: str) -> Profile | None:
    """In any letter case, and by the longer names that the manual also uses."""
    name = "".join(text.lower().split())
    name = {"useradministrator": "useradmin", "contentreviewer": "reviewer"}.get(name, name)
    return next((profile for profile in Profile if profile.name.lower() == name), None)
