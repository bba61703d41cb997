"""Runs searches."""

from array import array
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

from jeeves.limits import Limits
from jeeves.search.facets import Facet, Tally, date_range, facet, needs_tally
from jeeves.search.fields import COLUMNS, Field
from jeeves.search.lexicon import Lexicon
from jeeves.search.order import Ordering, Weight, ordering, sought_words, weigh
from jeeves.search.query import EVERYTHING, And, Query, Sort
from jeeves.search.ranking import HIT, ranked
from jeeves.search.sql import conditions
from jeeves.search.text import TextSql
from jeeves.store import Store
from jeeves.store.database import Sql
from jeeves.viewer import Viewer

T = TypeVar("T")

_MOST_LISTED = 200_000
_COUNTS_KEPT = 8
_MANY = 2000  # hits, from which a short cut to a page pays


@dataclass(frozen=True)
class Page:
    """Ids of records in order. A score is above 0 and at most 1; all are 1 unless the order is by relevance."""

    ids: Sequence[int]
    scores: Sequence[float]


class Searcher:
    def __init__(self, store: Store, limits: Limits) -> None:
        self.store, self.limits, self.lexicon = store, limits, Lexicon(store)
        self._counted: dict[object, tuple[int, Any]] = {}

    def search(self, query: Query, viewer: Viewer, kinds: str = "n") -> "Search":
        """`kinds` has a letter for each kind wanted: n for records, y for templates, s for sub-templates."""
        return Search(self, query, viewer, kinds)

    def of_everything(self, work: Callable[[Store, Sql], T], where: Sql) -> T:
        """Browsing begins with all that a viewer may see, so that is counted only once after each write."""
        if self.store.writing:
            return work(self.store, where)
        key = work, repr(where)
        with self.store.snapshot():
            touched, kept = self.store.counter("touched"), self._counted.get(key)
            if kept is None or kept[0] != touched:
                kept = touched, work(self.store, where)
                self._counted = dict([*self._counted.items(), (key, kept)][-_COUNTS_KEPT:])
        return kept[1]


class Search:
    """The hits of one query for one viewer. Use it inside `store.snapshot()` for answers that agree."""

    def __init__(self, searcher: Searcher, query: Query, viewer: Viewer, kinds: str) -> None:
        self.query, self._searcher, self._store = query, searcher, searcher.store
        self._text = TextSql(searcher.store, searcher.lexicon)
        self._where = conditions(searcher.store, self._text, searcher.limits, query, viewer, kinds)

    @cached_property
    def total(self) -> int:
        if self.query == EVERYTHING:
            return self._searcher.of_everything(_count, self._where)
        return _count(self._store, self._where)

    def exists(self) -> bool:
        where, values = self._where
        return bool(self._store.sql(f"SELECT 1 FROM record r WHERE {where} LIMIT 1", values).fetchall())

    def page(self, order: Sequence[Sort] = (), offset: int = 0, limit: int | None = None) -> Page:
        """With no order, by id. With no limit, every hit: eight bytes each."""
        if not order and _uses_index(self.query) and (listed := self._listed()) is not None:
            chosen = listed[offset : None if limit is None else offset + limit]
            return Page(array("i", chosen), array("f", [1]) * len(chosen))
        if set(order) == {Sort()} and self._weights and len(self._hits) > _MANY:
            return Page(*ranked(self._text, self._weights, self._hits, offset, limit))
        by = ordering(self._text, self.query, order)
        if by.backwards and limit and offset > _MANY and self.total / 2 < offset < self.total:
            # A late page is an early one from the other end.
            size = min(limit, self.total - offset)
            late = self._page(replace(by, keys=by.backwards), self.total - offset - size, size)
            return Page(late.ids[::-1], late.scores[::-1])
        page = self._page(by, offset, limit)
        if (limit is None or len(page.ids) < limit) and (page.ids or not offset):
            self.total = offset + len(page.ids)  # the last page has counted them
        return page

    def _page(self, by: Ordering, offset: int, limit: int | None) -> Page:
        where, values = self._where
        cursor = self._store.sql(
            f"SELECT r.id, {by.score[0]} AS score FROM record r {by.joins} WHERE {where} "
            f"ORDER BY {by.keys} LIMIT ? OFFSET ?",
            [*by.score[1], *values, 2**31 if limit is None else limit, offset],
        )
        ids, scores = array("i"), array("f")
        while rows := cursor.fetchmany(5000):
            ids.extend([row[0] for row in rows])
            scores.extend([(row[1] + 1) / (by.best + 1) for row in rows])
        return Page(ids, scores)

    def facets(self, fields: Iterable[Field], size: int = 10) -> dict[Field, Facet]:
        """Ask for these before `total`, which they settle on the way."""
        fields, tally = list(fields), None
        if needs_tally(fields):
            if self.query == EVERYTHING:
                tally = self._searcher.of_everything(_whole_tally, self._where)
            else:
                tally = Tally(self._store, self._where, fields, keep_hits=bool(self._weights))
                if self._weights:
                    self._hits = tally.hits
            self.total = tally.total
        return {field: facet(self._store, self._where, field, size, tally) for field in fields}

    def date_range(self, field: Field) -> tuple[str, str]:
        """The earliest and latest of the hits' dates in a field; both empty if they have none."""
        return date_range(self._store, self._where, field)

    def matched_words(self) -> set[str]:
        """The folded words that count as matches of the query: for marking them in text that may be shown."""
        found = (self._text.variants(word, similarity) for _, word, similarity in sought_words(self.query))
        return {word for variants in found for group in variants.values() for word in group}

    @cached_property
    def _weights(self) -> list[Weight]:
        return list(weigh(self._text, self.query))

    @cached_property
    def _hits(self) -> "array[int]":
        where, values = self._where
        hits = self._store.numbers(f"SELECT {HIT} AS id FROM record r WHERE {where}", values)
        self.total = len(hits)
        return hits

    def _listed(self) -> list[int] | None:
        """Every hit, unless they are very many: a page and a count would each ask the index for them all."""
        where, values = self._where
        ids = self._store.numbers(f"SELECT r.id FROM record r WHERE {where} LIMIT {_MOST_LISTED}", values)
        if len(ids) == _MOST_LISTED:
            return None
        self.total = len(ids)
        return sorted(ids)


def _count(store: Store, where: Sql) -> int:
    return store.sql(f"SELECT count(*) FROM record r WHERE {where[0]}", where[1]).fetchall()[0][0]


def _whole_tally(store: Store, where: Sql) -> Tally:
    return Tally(store, where, tuple(Field))


def _uses_index(query: Query) -> bool:
    """Else the record table alone answers it, and can stop at the end of a page."""
    if isinstance(query, And):
        return any(map(_uses_index, query.parts))
    return getattr(query, "field", None) not in COLUMNS
