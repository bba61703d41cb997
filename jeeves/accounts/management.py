"""Changes users on behalf of a viewer, within that viewer's reach."""

from dataclasses import dataclass, replace

from jeeves.accounts import reach
from jeeves.accounts.passwords import hash_password
from jeeves.accounts.sessions import Session
from jeeves.accounts.users import LOCAL, User, Users
from jeeves.errors import Conflict, OperationNotAllowed
from jeeves.store import Store
from jeeves.viewer import Viewer


@dataclass(frozen=True)
class Manager:
    """Each password is hashed before the write lock is taken. `session` outlives a change of its password."""

    store: Store
    users: Users
    viewer: Viewer
    session: Session | None

    def listed(self) -> list[User]:
        return [user for user in self.users.all() if reach.listed(self.viewer, user)]

    def get(self, id: int) -> User:
        user = self.users.require(id)
        if not reach.listed(self.viewer, user):
            raise OperationNotAllowed(subject=id)
        return user

    def groups_of(self, id: int) -> frozenset[int]:
        groups = reach.shared_groups(self.viewer, self.users.require(id))
        if groups is None:
            raise OperationNotAllowed(subject=id)
        return groups

    def create(self, user: User, password: str) -> User:
        reach.ensure_may_give(self.viewer, user)
        return self.users.add(user, hash_password(password))

    def update(self, user: User, password: str = "") -> User:
        """The login method stays, and so does the password unless one is given."""
        hashed = password and hash_password(password)
        with self.store.transaction():
            old = self._managed(user.id, "change")
            reach.ensure_may_give(self.viewer, user)
            # Renamed, the account would gain the profile of whoever has that name in the directory.
            if old.method != LOCAL and user.username != old.username and not self.viewer.is_administrator:
                raise Conflict(
                    f"You don't have rights to do this: {old.method} gives {old.username} their name"
                )
            if hashed:
                self.users.set_hash(user.id, hashed, self.session)
            return self.users.update(replace(user, method=old.method))

    def set_password(self, id: int, password: str) -> User:
        hashed = hash_password(password)
        with self.store.transaction():
            user = self._managed(id, "change")
            self.users.set_hash(id, hashed, self.session)
        return user

    def ensure_may_remove(self, id: int) -> None:
        if id == self.viewer.user:
            raise Conflict("You cannot delete yourself from the user database")
        self._managed(id, "delete")

    def _managed(self, id: int, action: str) -> User:
        user = self.users.require(id)
        reach.ensure_manages(self.viewer, user, action)
        return user
