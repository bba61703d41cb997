"""The site's categories."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

from jeeves.store import Store
from jeeves.store.models import site as tables


@dataclass(frozen=True)
class Category:
    id: int
    name: str
    labels: Mapping[str, str]  # by language


class Categories:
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
