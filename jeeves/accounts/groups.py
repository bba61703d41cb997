"""The site's groups."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

from jeeves.accounts.names import checked_name, stored_labels
from jeeves.errors import BadParameter, Conflict, ObjectNotFound, OperationNotAllowed
from jeeves.store import Store
from jeeves.store.declared import mail_addresses
from jeeves.store.models import accounts as tables
from jeeves.viewer import RESERVED_GROUPS, Viewer


@dataclass(frozen=True)
class Group:
    id: int
    name: str
    description: str
    email: str
    referrer: int | None
    labels: Mapping[str, str]  # by language


class Groups:
    """It checks no rights. Removal concerns records too, and is in `catalog.removals`."""

    def __init__(self, store: Store) -> None:
        self._store = store

    def all(self) -> list[Group]:
        rows = self._store.rows(tables.Group.select().order_by(tables.Group.id))
        return [Group(g.id, g.name, g.description, g.email, g.referrer, json.loads(g.labels)) for g in rows]

    def seen_by(self, viewer: Viewer) -> list[Group]:
        """The reserved groups and the viewer's own; all for an Administrator."""
        own = viewer.memberships | RESERVED_GROUPS
        return [group for group in self.all() if viewer.is_administrator or group.id in own]

    def get(self, id: int) -> Group | None:
        return next((group for group in self.all() if group.id == id), None)

    def named(self, name: str) -> Group | None:
        return next((group for group in self.all() if group.name == name), None)

    def require(self, id: int) -> Group:
        if group := self.get(id):
            return group
        raise ObjectNotFound(f"There is no group {id}", id)

    def create(
        self, name: str, description: str = "", email: str = "", labels: Mapping[str, str] = {}
    ) -> int:
        """The name is the label in each language that has none."""
        with self._store.transaction():
            return self._store.add(tables.Group, **self._row(None, name, description, email, labels))

    def update(self, id: int, name: str, description: str, email: str) -> None:
        with self._store.transaction():
            old = self.require(id)
            if id in RESERVED_GROUPS and name != old.name:  # other catalogues know them by name
                raise OperationNotAllowed(f"The group {old.name} is reserved; change its labels instead")
            row = self._row(old, name, description, email, old.labels)
            self._store.run(tables.Group.update(**row).where(tables.Group.id == id))

    def relabel(self, id: int, labels: Mapping[str, str]) -> None:
        """Languages that are not given keep their labels."""
        with self._store.transaction():
            old = self.require(id)
            merged = stored_labels(old.name, {**old.labels, **labels})
            self._store.run(tables.Group.update(labels=merged).where(tables.Group.id == id))

    def _row(
        self, old: Group | None, name: str, description: str, email: str, labels: Mapping[str, str]
    ) -> dict[str, str]:
        name = checked_name("name", name)
        if self.named(name) not in (None, old):
            raise Conflict(f"A group named {name} already exists")
        try:
            mail_addresses(email)
        except ValueError as error:
            raise BadParameter("email", email, str(error)) from None
        labelled = stored_labels(name, labels, old.name if old else "")
        return {"name": name, "description": description, "email": email, "labels": labelled}
