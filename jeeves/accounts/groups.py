"""The site's groups."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

from jeeves.errors import Conflict
from jeeves.store import Store
from jeeves.store.models import accounts as tables
from jeeves.store.seed import LANGUAGES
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
    """It checks no rights."""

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

    def create(
        self, name: str, description: str = "", email: str = "", labels: Mapping[str, str] = {}
    ) -> int:
        """The name is the label in each language that has none."""
        named = {language: labels.get(language) or name for language in LANGUAGES}
        with self._store.transaction():
            if self.named(name):
                raise Conflict(f"A group named {name} already exists")
            return self._store.add(
                tables.Group, name=name, description=description, email=email, labels=json.dumps(named)
            )
