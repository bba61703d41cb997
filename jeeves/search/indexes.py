"""What a term means in an index, which Z39.50's attributes and SRU's CQL both come down to."""

import re
from enum import Enum, auto
from typing import Literal

from jeeves import dates
from jeeves.boxes import Box
from jeeves.search import query as q
from jeeves.search.fields import TEXTS, Field
from jeeves.search.query import Query, Relation, all_of, any_of
from jeeves.search.syntax import plain_words

_PIECE = re.compile(r"\\(.)|(.)", re.DOTALL)
_PARTIES = (Field.CREATOR, Field.PUBLISHER, Field.CONTRIBUTOR, Field.ORGANISATION)
_DATES = (Field.DATE, Field.CREATED, Field.REVISED, Field.PUBLISHED, Field.ADDED, Field.DATE_STAMP)
_PERIODS = (Field.PERIOD, Field.PERIOD_BEGIN, Field.PERIOD_END)


class Test(Enum):
    MATCHES = auto()  # one word as xml.search takes it, or several as a phrase
    PHRASE = auto()
    ALL_WORDS = auto()
    ANY_WORD = auto()
    IS = auto()  # the whole value
    IS_NOT = auto()
    LESS = auto()
    AT_MOST = auto()
    AT_LEAST = auto()
    MORE = auto()
    OVERLAPS = auto()
    WITHIN = auto()
    ENCLOSES = auto()
    OUTSIDE = auto()


_SIGNS: dict[Test, Literal["<", "<=", ">=", ">"]] = {
    Test.LESS: "<",
    Test.AT_MOST: "<=",
    Test.AT_LEAST: ">=",
    Test.MORE: ">",
}
_EQUAL = (Test.MATCHES, Test.PHRASE, Test.ALL_WORDS, Test.ANY_WORD, Test.IS)
_RELATIONS = dict.fromkeys(_EQUAL, Relation.INTERSECTS) | {
    Test.IS: Relation.EQUALS,
    Test.OVERLAPS: Relation.INTERSECTS,
    Test.WITHIN: Relation.WITHIN,
    Test.ENCLOSES: Relation.CONTAINS,
    Test.OUTSIDE: Relation.DISJOINT,
}


class Unsuited(Exception):
    """The test makes no sense in the index."""


def term_query(field: Field, test: Test, pattern: str, similarity: float) -> Query:
    """`pattern` is as for `Like`. Raises `Unsuited`, or ValueError for a term that is no date or box."""
    if test is Test.IS_NOT:
        return q.Not(term_query(field, Test.IS, pattern, similarity))
    if field is Field.BOX:
        return _in_space(test, _literal(pattern))
    if field in (*_DATES, *_PERIODS):
        return _in_time(field, test, _literal(pattern))
    if test not in _EQUAL:
        raise Unsuited
    if field in TEXTS:
        return _in_words(field, test, pattern, similarity)
    if test in (Test.ALL_WORDS, Test.ANY_WORD):
        parts = [term_query(field, Test.MATCHES, word, similarity) for word in pattern.split()]
        return all_of(parts) if parts and test is Test.ALL_WORDS else any_of(parts)
    if field in _PARTIES and test is not Test.IS:
        return q.Like(field, f"%{pattern}%")
    fields = (field, Field.RESOURCE_ID) if field is Field.IDENTIFIER else (field,)
    return any_of(_whole(each, pattern) for each in fields)


def side_query(side: str, test: Test, written: str) -> Query:
    """A comparison of the `west`, `south`, `east` or `north` side of a record's box."""
    if test in _EQUAL:
        return all_of(side_query(side, each, written) for each in (Test.AT_MOST, Test.AT_LEAST))
    if test in (Test.LESS, Test.MORE):
        opposite = side_query(side, Test.AT_LEAST if test is Test.LESS else Test.AT_MOST, written)
        return all_of([q.Not(q.Missing(Field.BOX)), q.Not(opposite)])
    if test not in _SIGNS:
        raise Unsuited
    # The part of the world on the wanted side of the line: a box either lies in it or reaches into it.
    edges = ("west", "east") if side in ("west", "east") else ("south", "north")
    edge = edges[test is Test.AT_MOST]
    world: dict[str, str | float] = {"west": -180, "south": -90, "east": 180, "north": 90}
    return q.Spatial(
        Relation.WITHIN if edge == side else Relation.INTERSECTS, Box.read(**world | {edge: written})
    )


def _in_words(field: Field, test: Test, pattern: str, similarity: float) -> Query:
    if test is Test.IS:
        return _whole(field, pattern)
    text = _PIECE.sub(
        lambda m: {"%": "*", "_": "?", "*": " ", "?": " "}.get(m[2] or m[1].strip("%_"), m[0][-1]), pattern
    )
    if test is Test.ANY_WORD:
        return any_of(q.Words(field, word, similarity) for word in text.split())
    if test is Test.ALL_WORDS or (test is Test.MATCHES and len(text.split()) < 2):
        return plain_words(field, text, similarity)
    if not _is_masked(pattern):
        return q.Phrase(field, text)
    if len(text.split()) < 2:
        return q.Words(field, text)
    return all_of([q.Words(field, text), q.Like(field, pattern if field is Field.ANY else f"%{pattern}%")])


def _whole(field: Field, pattern: str) -> Query:
    return q.Like(field, pattern) if _is_masked(pattern) else q.Equals(field, _literal(pattern))


def _in_time(field: Field, test: Test, written: str) -> Query:
    ends = [written] if dates.read(written) else written.replace("/", " ").split()
    if not 0 < len(ends) < 3 or not all(map(dates.read, ends)):
        raise ValueError("is neither a date such as 2020-01-31 nor a range such as 2010/2020")
    start, end = ends[0], ends[-1]
    first, last = (Field.PERIOD_BEGIN, Field.PERIOD_END) if field is Field.PERIOD else (field, field)
    if test in _SIGNS:  # before and after hold of a whole period; the other two, of any part of it
        edge = last if test in (Test.LESS, Test.AT_LEAST) else first
        return q.Compare(edge, _SIGNS[test], start if test in (Test.LESS, Test.AT_LEAST) else end)
    if field is Field.PERIOD and test is Test.WITHIN:
        return all_of([q.Compare(first, ">=", start), q.Compare(last, "<=", end)])
    if field is Field.PERIOD and test is Test.ENCLOSES:
        return all_of([q.Compare(first, "<=", start), q.Compare(last, ">=", end)])
    if test is Test.ENCLOSES:
        raise Unsuited
    during = q.During(field, start, end)
    return all_of([q.Not(q.Missing(field)), q.Not(during)]) if test is Test.OUTSIDE else during


def _in_space(test: Test, written: str) -> Query:
    if test not in _RELATIONS:
        raise Unsuited
    sides = written.replace(",", " ").split()
    if len(sides) != 4:
        raise ValueError("is not the north, west, south and east of a box")
    north, west, south, east = sides
    try:
        return q.Spatial(_RELATIONS[test], Box.read(west, south, east, north))
    except ValueError as error:
        raise ValueError(f"makes no box: {error}") from None


def _is_masked(pattern: str) -> bool:
    return any(plain in ("%", "_") for _, plain in _PIECE.findall(pattern))


def _literal(pattern: str) -> str:
    return _PIECE.sub(lambda piece: piece[0][-1], pattern).strip()
