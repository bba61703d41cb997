"""Turns a query tree into SQL about the record `r`, for one viewer."""

from collections.abc import Callable, Collection
from functools import cached_property
from operator import eq, ge, gt, le, lt
from typing import NamedTuple

from jeeves import dates, words
from jeeves.errors import BadParameter, LimitExceeded
from jeeves.limits import Limits
from jeeves.search import query as q
from jeeves.search.clauses import FALSE, TRUE, joined, listed, negated
from jeeves.search.entry import loose_hash, term_hash, term_text
from jeeves.search.fields import COLUMNS, DATE_COLUMNS, DATES, NUMBER_COLUMNS, TERMS, TEXTS, Field
from jeeves.search.patterns import Pattern, escape_like
from jeeves.search.space import HAS_BOX, spatial
from jeeves.search.text import TextSql, typed_words
from jeeves.store import Store
from jeeves.store.database import Sql
from jeeves.viewer import ALL_GROUP, SEEING, Viewer, to_mask

_EDGES = {Field.PERIOD_BEGIN: "earliest", Field.PERIOD_END: "latest"}
_CATEGORIES = "SELECT record FROM record_category"
_OPERATORS = {"<": lt, "<=": le, "=": eq, ">=": ge, ">": gt}
LONGEST_PATTERN = 4000


def conditions(
    store: Store, text: TextSql, limits: Limits, query: q.Query, viewer: Viewer, kinds: str
) -> Sql:
    """The `WHERE` of a search. No query becomes SQL in any other way, so none escapes the access rule."""
    _check(measure(query), limits)
    kind = (f"r.kind IN ({', '.join('?' * len(kinds))})", list(kinds)) if kinds else FALSE
    return joined("AND", [kind, _visible(viewer), _Compiler(store, text).compile(query)])


def _visible(viewer: Viewer) -> Sql:
    if viewer.is_administrator:
        return TRUE
    tests: list[Sql] = [("r.public = 1", [])]
    if viewer.user is not None:
        tests.append(("r.owner = ?", [viewer.user]))
    if viewer.supervised:
        tests.append((f"r.owner_group IN ({_numbers(viewer.supervised)})", []))
    return joined("OR", [*tests, _granted(viewer.groups - {ALL_GROUP}, SEEING)])


def _granted(groups: Collection[int], mask: int) -> Sql:
    query = (
        f"SELECT record FROM privilege WHERE group_id IN ({_numbers(groups)}) AND (operations & {mask}) > 0"
    )
    return listed((query, [])) if groups else FALSE


def _numbers(values: Collection[int]) -> str:
    return ", ".join(str(int(value)) for value in sorted(values))


class Size(NamedTuple):
    depth: int
    terms: int
    longest_pattern: int


def measure(query: q.Query) -> Size:
    deepest, terms, longest, pending = 0, 0, 0, [(query, 0)]
    while pending:
        node, depth = pending.pop()
        deepest = max(deepest, depth)
        if isinstance(node, q.And | q.Or):
            pending += ((part, depth + 1) for part in node.parts)
        elif isinstance(node, q.Not):
            pending.append((node.part, depth + 1))
        elif isinstance(node, q.Words | q.Phrase):
            terms += max(1, sum(1 for _ in typed_words(node.text)))
        else:
            terms += 1
            longest = max(longest, len(words.fold(node.pattern)) if isinstance(node, q.Like) else 0)
    return Size(deepest, terms, longest)


def _check(size: Size, limits: Limits) -> None:
    if size.depth > limits.filter_depth:
        raise LimitExceeded(f"the query is nested more than {limits.filter_depth} deep")
    if size.terms > limits.filter_terms:
        raise LimitExceeded(f"the query has more than {limits.filter_terms} terms")
    if size.longest_pattern > LONGEST_PATTERN:
        raise LimitExceeded(f"a pattern is longer than {LONGEST_PATTERN} characters")


class _Compiler:
    def __init__(self, store: Store, text: TextSql) -> None:
        self._store, self._text = store, text

    def compile(self, node: q.Query, depth: int = 0) -> Sql:
        match node:
            case q.And(parts) | q.Or(parts):
                operator = "AND" if isinstance(node, q.And) else "OR"
                return self._shallow(joined(operator, (self.compile(p, depth + 1) for p in parts)), depth)
            case q.Not(part):
                return self._shallow(negated(self.compile(part, depth + 1)), depth)
            case q.Words(field, text, similarity):
                return self._text.words(_column(field), text, similarity)
            case q.Phrase(field, text):
                return self._text.phrase(_column(field), text)
            case q.Equals(field, value, match_case):
                return self._equals(field, value, match_case)
            case q.OneOf(field, values):
                return self._one_of(field, values)
            case q.Like(field, pattern):
                return self._like(field, pattern)
            case q.Compare(field, operator, value):
                return self._compare(field, operator, value)
            case q.During(field, start, end):
                return _during(field, start, end)
            case q.Missing(field):
                return negated(self._present(field))
            case q.Spatial(relation, shape):
                return spatial(self._store, relation, shape)
            case q.Granted(groups, operations):
                return _granted(groups, to_mask(operations))

    def _shallow(self, part: Sql, depth: int) -> Sql:
        """SQLite's parser takes few nested brackets, so a deep branch is answered first, on its own."""
        if not depth or depth % 8:
            return part
        ids = [row[0] for row in self._store.sql(f"SELECT r.id FROM record r WHERE {part[0]}", part[1])]
        return _on_column(Field.ID, *self._store.among(ids))

    def _one_of(self, field: Field, values: Collection[str | int]) -> Sql:
        among = self._store.among
        if field in NUMBER_COLUMNS:
            return _on_column(field, *among([_number(field, value) for value in values]))
        texts = set(map(str, values))
        if field in COLUMNS:
            return _on_column(field, *among(texts))
        if field is Field.CATEGORY:
            return self._in_categories(texts.__contains__)
        if field not in TERMS:
            raise _unsuited(field)
        test, hashes = among([term_hash(TERMS[field][0], " ".join(text.split())) for text in texts])
        return _with_term(f"t.exact {test}", *hashes)

    def _in_categories(self, wanted: Callable[[str], object]) -> Sql:
        """Names are tested here, since the two databases fold text differently."""
        ids = [id for id, name in self._categories if wanted(name)]
        return listed((f"{_CATEGORIES} WHERE category IN ({_numbers(ids)})", [])) if ids else FALSE

    @cached_property
    def _categories(self) -> list[tuple[int, str]]:
        return self._store.sql("SELECT id, name FROM category").fetchall()

    def _equals(self, field: Field, value: str | int, match_case: bool) -> Sql:
        text = " ".join(str(value).split())
        if field in DATES or field in _EDGES or field in DATE_COLUMNS or field in NUMBER_COLUMNS:
            return self._compare(field, "=", value)
        if field is Field.ANY:
            return self._text.phrase("text", text)
        if field is Field.ABSTRACT:
            return self._text.whole("abstract", Pattern.like(escape_like(text)))
        if match_case:
            return self._one_of(field, [value])
        if field in TERMS:
            return _with_term("t.loose = ?", loose_hash(TERMS[field][0], term_text(text)))
        return self._compare(field, "=", value)

    def _like(self, field: Field, written: str) -> Sql:
        pattern = Pattern.like(written)
        if field is Field.ANY:
            return self._text.inside("text", pattern)
        if field is Field.ABSTRACT:
            return self._text.whole("abstract", pattern)
        if field in TERMS:
            return _with_term(f"t.field = {TERMS[field][0]} AND t.folded LIKE ? ESCAPE '!'", pattern.sql())
        if field in DATES or field in _EDGES:
            return _with_date(
                field, f"{_EDGES.get(field, 'earliest')} LIKE upper(?) ESCAPE '!'", pattern.sql()
            )
        if field is Field.CATEGORY:
            return self._in_categories(lambda name: pattern.whole().match(term_text(name)))
        return _on_name(field, "LIKE ? ESCAPE '!'", Pattern.like(written, str).sql())

    def _compare(self, field: Field, operator: str, value: str | int) -> Sql:
        if operator not in _OPERATORS:
            raise BadParameter("operator", operator)
        if field in NUMBER_COLUMNS:
            return _on_column(field, f"{operator} ?", [_number(field, value)])
        if field in DATES or field in _EDGES or field in DATE_COLUMNS:
            span, edge = _span(field, str(value)), _EDGES.get(field, "earliest")
            if operator == "=":
                test, values = "BETWEEN ? AND ?", [span.start, span.end]
            else:
                test, values = f"{operator} ?", [span.start if operator in ("<", ">=") else span.end]
            if field in DATE_COLUMNS:
                return _on_column(field, test, values)
            return _with_date(field, f"{edge} {test}", *values)
        if field is Field.SCALE:  # without leading zeros, the longer number is the larger
            digits = str(max(_number(field, value), 0))
            test = f"t.field = {TERMS[field][0]} AND (length(t.folded), t.folded) {operator} (?, ?)"
            return _with_term(test, len(digits), digits)
        if field in TERMS:
            return _with_term(f"t.field = {TERMS[field][0]} AND t.folded {operator} ?", term_text(str(value)))
        if field is Field.CATEGORY:
            holds, folded = _OPERATORS[operator], term_text(str(value))
            return self._in_categories(lambda name: holds(term_text(name), folded))
        return _on_name(field, f"{operator} ?", str(value))

    def _present(self, field: Field) -> Sql:
        if field in TERMS:
            return _with_term("t.field = ?", TERMS[field][0])
        if field in COLUMNS:
            return f"{COLUMNS[field]} IS NOT NULL", []
        if field in DATES or field in _EDGES:
            open_ended = {Field.PERIOD_BEGIN: dates.EARLIEST, Field.PERIOD_END: dates.LATEST}.get(field, "")
            return _with_date(field, f"{_EDGES.get(field, 'earliest')} <> ?", open_ended)
        if field is Field.ABSTRACT:
            return self._text.whole("abstract", Pattern.like("%"))
        return {Field.BOX: HAS_BOX, Field.CATEGORY: listed((_CATEGORIES, []))}.get(field, TRUE)


def _during(field: Field, start: str, end: str) -> Sql:
    first = _span(field, start).start if start else dates.EARLIEST
    last = _span(field, end).end if end else dates.LATEST
    if first > last:
        return FALSE
    if field in DATE_COLUMNS:
        return _on_column(field, "BETWEEN ? AND ?", [first, last])
    if field in _EDGES:
        return _with_date(field, f"{_EDGES[field]} BETWEEN ? AND ?", first, last)
    if field not in DATES:
        raise _unsuited(field)
    return _with_date(field, "earliest <= ? AND latest >= ?", last, first)


def _on_column(field: Field, test: str, values: list) -> Sql:
    column = COLUMNS[field]
    if field in (Field.NODE, Field.OWNER_GROUP):  # NOT must hold of a null
        return f"({column} IS NOT NULL AND {column} {test})", values
    return f"{column} {test}", values


def _on_name(field: Field, test: str, value: str) -> Sql:
    """A test on a column of the record as text. SQL's `lower` changes the letters of ASCII alone."""
    if field not in COLUMNS:
        raise _unsuited(field)
    column, lowered = COLUMNS[field], value.encode().lower().decode()
    return f"({column} IS NOT NULL AND lower(CAST({column} AS TEXT)) {test})", [lowered]


def _with_term(test: str, *values: object) -> Sql:
    query = f"SELECT rt.record FROM term t CROSS JOIN record_term rt WHERE rt.term = t.id AND {test}"
    return listed((query, list(values)))


def _with_date(field: Field, test: str, *values: str) -> Sql:
    number = DATES.get(field, DATES[Field.PERIOD])
    return listed((f"SELECT record FROM record_date WHERE field = {number} AND {test}", list(values)))


def _column(field: Field) -> str:
    if field not in TEXTS:
        raise _unsuited(field)
    return TEXTS[field]


def _span(field: Field, written: str) -> dates.Span:
    if span := dates.read(written):
        return span
    raise BadParameter(field.name.lower(), written, "is not a date such as 2020-01-31")


def _number(field: Field, value: str | int) -> int:
    try:
        if abs(number := int(value)) < 2**63:
            return number
    except ValueError:
        pass
    raise BadParameter(field.name.lower(), value, "is not a whole number")


def _unsuited(field: Field) -> BadParameter:
    return BadParameter(field.name.lower(), reason="cannot be tested in this way")
