"""Joins fragments of SQL about the record `r`."""

from collections.abc import Iterable

from jeeves.store.database import Sql

TRUE: Sql = ("1 = 1", [])
FALSE: Sql = ("1 = 0", [])
_MOST_JOINED = 24


def joined(operator: str, parts: Iterable[Sql]) -> Sql:
    """AND or OR, as a balanced tree: a long chain would pass SQLite's limit on depth."""
    neutral, decisive = (TRUE, FALSE) if operator == "AND" else (FALSE, TRUE)
    kept = [part for part in parts if part != neutral]
    if decisive in kept or not kept:
        return decisive if kept else neutral
    if len(kept) == 1:
        return kept[0]
    if len(kept) > 30:
        kept = [joined(operator, kept[start : start + 30]) for start in range(0, len(kept), 30)]
        return joined(operator, kept)
    text = f"({f' {operator} '.join(text for text, _ in kept)})"
    if operator == "AND" and text.count("SELECT") > _MOST_JOINED:
        text += " IS TRUE"  # else PostgreSQL makes a join of each, and ponders their order for minutes
    return text, [v for _, values in kept for v in values]


def negated(part: Sql) -> Sql:
    return FALSE if part == TRUE else TRUE if part == FALSE else (f"NOT ({part[0]})", part[1])


def listed(*queries: Sql) -> Sql:
    """The record's id is among those that any of the queries select."""
    if not queries:
        return FALSE
    return f"r.id IN ({' UNION ALL '.join(text for text, _ in queries)})", [
        v for _, vs in queries for v in vs
    ]
