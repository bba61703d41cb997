"""Counts the values of fields over all the hits of a search."""

from array import array
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from heapq import nlargest

from jeeves import dates
from jeeves.errors import BadParameter
from jeeves.search.entry import term_text
from jeeves.search.fields import DATE_COLUMNS, DATES, FACET_FIELDS, TERM_FIELDS, TERMS, TEXT_COLUMNS, Field
from jeeves.search.ranking import HIT, ID_BITS
from jeeves.store import Store
from jeeves.store.database import Sql
from jeeves.store.packing import unpack_ids

_ANY_CATEGORY = "SELECT 1 FROM record_category LIMIT 1"
_COUNTED_IN_PYTHON, _COUNTED_AT_ONCE = 100_000, 1_000_000  # bytes of term ids


@dataclass(frozen=True)
class FacetValue:
    """`Equals(field, value)` narrows the search to `count` hits."""

    value: str
    count: int


Facet = list[FacetValue]


class Tally:
    """The common facets of some hits, counted in one pass that reads no more columns than `fields` need."""

    def __init__(self, store: Store, where: Sql, fields: Collection[Field], keep_hits: bool = False) -> None:
        terms: Counter[int] = Counter()
        self.sources: Counter[str] = Counter()
        self.categories: Counter[int] = Counter()
        self.hits = array("q")  # for `ranked`
        self.total, uncounted = 0, bytearray()
        categorised = Field.CATEGORY in fields and bool(store.sql(_ANY_CATEGORY).fetchall())
        number = HIT if keep_hits else "r.id" if categorised else ""
        for bundle in store.bundles(where, Field.SOURCE in fields, number):
            self.total += bundle.size
            self.sources.update(bundle.sources)
            self.hits.extend(bundle.numbers if keep_hits else ())
            uncounted += bundle.facets
            if len(uncounted) > _COUNTED_AT_ONCE:
                terms.update(_counts(uncounted))
                uncounted = bytearray()
            if categorised:
                test, values = store.among([hit & ID_BITS for hit in bundle.numbers])
                query = f"SELECT category, count(*) FROM record_category WHERE record {test} GROUP BY 1"
                self.categories.update(dict(store.sql(query, values).fetchall()))
        terms.update(_counts(uncounted))
        self.terms: dict[int, dict[int, int]] = {}  # by field and head term
        for term, count in terms.items():
            self.terms.setdefault(term % TERM_FIELDS, {})[term] = count


def _counts(packed: bytearray) -> Mapping[int, int]:
    if len(packed) <= _COUNTED_IN_PYTHON:
        return Counter(unpack_ids(packed))
    import numpy  # only now, since a small site never needs its memory

    terms, counts = numpy.unique(numpy.frombuffer(packed, "<u4"), return_counts=True)
    return dict(zip(terms.tolist(), counts.tolist(), strict=True))


def needs_tally(fields: Iterable[Field]) -> bool:
    return any(field in TERMS and TERMS[field][0] < FACET_FIELDS for field in fields)


def facet(store: Store, where: Sql, field: Field, size: int, tally: Tally | None) -> Facet:
    """The `size` commonest values of a field. Ties are in alphabetical order."""
    if tally and field is Field.SOURCE:
        counted = list(tally.sources.items())
    elif tally and field is Field.CATEGORY:
        names = store.sql("SELECT id, name FROM category").fetchall()
        counted = [(name, tally.categories[id]) for id, name in names if id in tally.categories]
    elif field not in TERMS:
        counted = store.sql(_grouped(field, where[0]), where[1]).fetchall()
    elif tally and needs_tally([field]):
        counted = _labelled(store, where, tally.terms.get(TERMS[field][0], {}), size)
    else:
        counted = _labelled(store, where, _count_in_index(store, where, TERMS[field][0]), size)
    ranked = sorted(counted, key=lambda pair: (-pair[1], term_text(pair[0])))
    return [FacetValue(value, count) for value, count in ranked[:size]]


def date_range(store: Store, where: Sql, field: Field) -> tuple[str, str]:
    """The open end of a period is no date."""
    if field in DATE_COLUMNS:
        dated = f"SELECT {DATE_COLUMNS[field]} AS first, {DATE_COLUMNS[field]} AS last FROM record r WHERE"
    else:
        first = "latest" if field is Field.PERIOD_END else "earliest"
        last = "latest" if field in (Field.PERIOD, Field.PERIOD_END) else "earliest"
        dated = (
            f"SELECT {first} AS first, {last} AS last FROM record_date d JOIN record r ON r.id = d.record "
            f"WHERE d.field = {DATES.get(field, DATES[Field.PERIOD])} AND"
        )
    ends = "min(nullif(nullif(e.first, ?), ?)), max(nullif(nullif(e.last, ?), ?))"
    query = f"SELECT {ends} FROM ({dated} {where[0]}) e"
    earliest, latest = store.sql(query, [*(dates.EARLIEST, dates.LATEST) * 2, *where[1]]).fetchall()[0]
    return earliest or latest or "", latest or earliest or ""


def _grouped(field: Field, where: str) -> str:
    if field is Field.CATEGORY:
        return (
            "SELECT c.name, count(*) FROM record_category rc JOIN category c ON c.id = rc.category "
            f"JOIN record r ON r.id = rc.record WHERE {where} GROUP BY c.name"
        )
    if field not in TEXT_COLUMNS:
        raise BadParameter(field.name.lower(), reason="has no list of values")
    return f"SELECT {TEXT_COLUMNS[field]}, count(*) FROM record r WHERE {where} GROUP BY 1"


def _count_in_index(store: Store, where: Sql, field: int) -> dict[int, int]:
    query = (
        "SELECT t.head, count(DISTINCT r.id) FROM term t JOIN record_term rt ON rt.term = t.id "
        f"JOIN record r ON r.id = rt.record WHERE t.field = {field} AND {where[0]} GROUP BY t.head"
    )
    return dict(store.sql(query, where[1]).fetchall())


def _labelled(store: Store, where: Sql, counts: dict[int, int], size: int) -> list[tuple[str, int]]:
    """The commonest terms, each in a spelling that one of the hits has."""
    if not counts or size < 1:
        return []
    least = nlargest(size, counts.values())[-1]
    test, values = store.among([head for head, count in counts.items() if count >= least])
    heads = store.sql(f"SELECT id, loose, folded FROM term WHERE id {test}", values).fetchall()
    heads = sorted(heads, key=lambda row: (-counts[row[0]], row[2]))[:size]
    test, values = store.among([loose for _, loose, _ in heads])
    spellings: dict[int, list[tuple[int, str]]] = {}
    for head, term, label in store.sql(
        f"SELECT head, id, label FROM term WHERE loose {test} ORDER BY label", values
    ):
        spellings.setdefault(head, []).append((term, label))
    test, values = store.among([term for found in spellings.values() if len(found) > 1 for term, _ in found])
    used = set()
    if any(len(found) > 1 for found in spellings.values()):
        query = (
            f"SELECT t.id FROM term t WHERE t.id {test} AND EXISTS (SELECT 1 FROM record_term rt "
            f"CROSS JOIN record r WHERE rt.term = t.id AND r.id = rt.record AND {where[0]})"
        )
        used = {row[0] for row in store.sql(query, [*values, *where[1]])}
    return [
        (next((label for term, label in found if term in used), found[0][1]), counts[head])
        for head, found in spellings.items()
    ]
