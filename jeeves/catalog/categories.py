"""The site's categories."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

from jeeves.accounts.names import checked_name, stored_labels
from jeeves.errors import Conflict, ObjectNotFound
from jeeves.store import Store
from jeeves.store.models import site as tables


@dataclass(frozen=True)
class Category:
    id: int
    name: str
    labels: Mapping[str, str]  # by language


class Categories:
    """It checks no rights. Removal concerns records too, and is in `catalog.removals`."""

    def __init__(self, store: Store) -> None:
        self._store = store

    def all(self) -> list[Category]:
        rows = self._store.sql(f"SELECT id, name, labels FROM {tables.Category._meta.table_name} ORDER BY id")
        return [Category(id, name, json.loads(labels)) for id, name, labels in rows]

    def find(self, key: str) -> Category | None:
        """By name, else by id."""
        categories = self.all()
        named = (category for category in categories if category.name == key)
        return next(named, None) or next((c for c in categories if str(c.id) == key), None)

    def require(self, id: int) -> Category:
        if category := next((category for category in self.all() if category.id == id), None):
            return category
        raise ObjectNotFound(f"There is no category {id}", id)

    def create(self, name: str, labels: Mapping[str, str] = {}) -> int:
        """The name is the label in each language that has none."""
        with self._store.transaction():
            name = self._free(name)
            return self._store.add(tables.Category, name=name, labels=stored_labels(name, labels))

    def rename(self, id: int, name: str) -> None:
        with self._store.transaction():
            old, name = self.require(id), self._free(name, id)
            self._set(id, name=name, labels=stored_labels(name, old.labels, old.name))

    def relabel(self, id: int, labels: Mapping[str, str]) -> None:
        """Languages that are not given keep their labels."""
        with self._store.transaction():
            old = self.require(id)
            self._set(id, labels=stored_labels(old.name, {**old.labels, **labels}))

    def _free(self, name: str, own: int | None = None) -> str:
        name = checked_name("name", name)
        if any(category.name == name and category.id != own for category in self.all()):
            raise Conflict(f"A category named {name} already exists")
        return name

    def _set(self, id: int, **values: str) -> None:
        self._store.run(tables.Category.update(**values).where(tables.Category.id == id))
