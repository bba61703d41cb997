"""What the public may see, and what it has lost, in the order of change: for those who keep a copy."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from jeeves.catalog.catalog import Catalog
from jeeves.catalog.categories import Category
from jeeves.catalog.holdings import Holdings
from jeeves.catalog.record import Kind, Record
from jeeves.search import Compare, Equals, Field, Or, Query, Sort, all_of
from jeeves.store.database import Sql
from jeeves.viewer import GUEST

END_OF_TIME = 2**59


class Position(NamedTuple):
    """A place in the order of change. Of one write's items, records come by id, then withdrawals by identifier."""

    touched: int = 0
    record: int = 0
    withdrawn: str = ""


@dataclass(frozen=True)
class Item:
    uuid: str
    touched: int
    categories: Sequence[int]
    record: Record | None = None  # None once it has been deleted or unpublished

    @property
    def position(self) -> Position:
        return Position(self.touched, self.record.id) if self.record else Position(self.touched, 0, self.uuid)


@dataclass(frozen=True)
class Selection:
    after: Position = Position()  # noqa: RUF009 (a tuple)
    until: int = END_OF_TIME
    category: Category | None = None
    schema: str = ""  # withdrawals have none, and always pass


class Changes:
    """An item that changes moves to the end, so a reader who goes on from a position passes none by.

    To know that nothing older is still to come, call `writer.fence` before the last read.
    """

    def __init__(self, site: Holdings) -> None:
        self._site, self._store, self._catalog = site, site.store, Catalog(site, GUEST)

    def find(self, uuid: str) -> Item | None:
        record = self._catalog.find(uuid)
        if record and record.kind == Kind.RECORD:
            return self._live([record])[0]
        return next(iter(self._withdrawn(("uuid = ?", [uuid]), 1)), None)

    def page(self, selection: Selection, size: int) -> list[Item]:
        ids = self._catalog.search(_query(selection)).page([Sort(Field.TOUCHED)], limit=size).ids
        items = self._live(self._site.records.get(ids)) + self._withdrawn(_condition(selection), size)
        return sorted(items, key=lambda item: item.touched)[:size]  # stable, so each part keeps its order

    def count(self, selection: Selection) -> int:
        where, values = _condition(selection)
        withdrawn = self._store.sql(f"SELECT count(*) FROM withdrawal WHERE {where}", values).fetchall()[0][0]
        return self._catalog.search(_query(selection)).total + withdrawn

    def _live(self, records: Sequence[Record]) -> list[Item]:
        categories = self._site.records.categories([record.id for record in records])
        return [Item(r.uuid, r.touched, categories.get(r.id, ()), r) for r in records]

    def _withdrawn(self, condition: Sql, size: int) -> list[Item]:
        where, values = condition
        query = (
            f"SELECT uuid, touched, categories FROM withdrawal WHERE {where} ORDER BY touched, uuid LIMIT ?"
        )
        rows = self._store.sql(query, [*values, size])
        return [Item(uuid, touched, json.loads(categories)) for uuid, touched, categories in rows]


def _query(selection: Selection) -> Query:
    after = selection.after
    later = Compare(Field.TOUCHED, ">", after.touched)
    parts: list[Query] = [
        Compare(Field.TOUCHED, ">=", after.touched),
        Compare(Field.TOUCHED, "<=", selection.until),
        later if after.withdrawn else Or((later, Compare(Field.ID, ">", after.record))),
    ]
    if selection.category:
        parts.append(Equals(Field.CATEGORY, selection.category.name, match_case=True))
    if selection.schema:
        parts.append(Equals(Field.SCHEMA, selection.schema, match_case=True))
    return all_of(parts)


def _condition(selection: Selection) -> Sql:
    after = selection.after
    where = "touched BETWEEN ? AND ? AND (touched > ? OR uuid > ?)"
    values = [after.touched, selection.until, after.touched, after.withdrawn]
    if selection.category:
        where += " AND replace(replace(categories, '[', ' '), ']', ',') LIKE ?"
        values.append(f"% {selection.category.id},%")
    return where, values
