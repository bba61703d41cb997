"""Reads Z39.50's Type-1 queries, with the attributes of Bib-1 and of the GEO profile, into the query tree."""

import re
from collections.abc import Callable, Collection, Mapping

from jeeves.net.z3950 import rpn
from jeeves.net.z3950.diagnostics import Condition, Diagnostic
from jeeves.search.fields import TEXTS, Field
from jeeves.search.indexes import Test, Unsuited, side_query, term_query
from jeeves.search.patterns import escape_like
from jeeves.search.query import EVERYTHING, Not, Query, all_of, any_of
from jeeves.xml import clean

_USES: dict[Field, tuple[int | str, ...]] = {
    Field.ANY: (1016, 1017, 1035, "any", "_allrecords"),
    Field.TITLE: (4, "title"),
    Field.ABSTRACT: (62, "abstract"),
    Field.KEYWORD: (21, 29, 58, 2002, 2042, 3121, 3122, "subject"),
    Field.IDENTIFIER: (12, 1007, 1032, 2012, "identifier"),
    Field.CREATOR: (1, 1003, 1004, 1005, "author"),
    Field.PUBLISHER: (1018, "publisher"),
    Field.ORGANISATION: (2, 2024),
    Field.LANGUAGE: (54,),
    Field.TYPE: (1031,),
    Field.DATE: (30, "date"),
    Field.PUBLISHED: (31,),
    Field.ADDED: (1011,),
    Field.DATE_STAMP: (1012,),
    Field.PERIOD: (2062,),
    Field.PERIOD_BEGIN: (2072,),
    Field.PERIOD_END: (2073,),
    Field.BOX: (2060,),
}
_FIELDS = {use: field for field, uses in _USES.items() for use in uses}
_SIDES: dict[int | str, str] = {2038: "west", 2039: "east", 2040: "north", 2041: "south"}
_ALWAYS = 103
_RELATIONS: dict[int | str, Test] = {
    1: Test.LESS,
    2: Test.AT_MOST,
    4: Test.AT_LEAST,
    5: Test.MORE,
    6: Test.IS_NOT,
    7: Test.OVERLAPS,
    8: Test.WITHIN,
    9: Test.ENCLOSES,
    10: Test.OUTSIDE,
    14: Test.LESS,  # before
    15: Test.AT_MOST,  # before or during
    16: Test.OVERLAPS,  # during
    17: Test.AT_LEAST,  # during or after
    18: Test.MORE,  # after
}
_STRUCTURES: dict[int | str, Test] = {
    1: Test.PHRASE,
    2: Test.ALL_WORDS,
    3: Test.IS,  # key
    6: Test.ALL_WORDS,
    105: Test.ANY_WORD,  # free-form text
    106: Test.ANY_WORD,
    108: Test.IS,  # string
}
# What else may be said of a term: the structures are those of years, dates, names, numbers and coordinates.
_ACCEPTED: dict[int, tuple[Collection[int | str], Condition]] = {
    rpn.USE: ({*_FIELDS, *_SIDES}, Condition.UNSUPPORTED_USE_ATTRIBUTE),
    rpn.RELATION: ({*_RELATIONS, 3, 101, 102, _ALWAYS}, Condition.UNSUPPORTED_RELATION),
    rpn.POSITION: ({1, 2, 3}, Condition.UNSUPPORTED_POSITION),
    rpn.STRUCTURE: (
        {*_STRUCTURES, 4, 5, 100, 101, 102, 103, 104, 107, 109, 200, 201, 204, 210},
        Condition.UNSUPPORTED_STRUCTURE,
    ),
    rpn.TRUNCATION: ({1, 2, 3, 100, 101, 104}, Condition.UNSUPPORTED_TRUNCATION),
    rpn.COMPLETENESS: ({1, 2, 3}, Condition.UNSUPPORTED_COMPLETENESS),
}


def _no_sets(name: str) -> Query:
    raise Diagnostic(Condition.NO_SUCH_RESULT_SET, name)


def read_rpn(query: rpn.Rpn, similarity: float, result_set: Callable[[str], Query] = _no_sets) -> Query:
    """Raises `Diagnostic`."""
    if isinstance(query, rpn.ResultSet):
        return result_set(query.name)
    if isinstance(query, rpn.Term):
        return _term(clean(query.text).strip(), _attributes(query), similarity)
    left, right = read_rpn(query.left, similarity, result_set), read_rpn(query.right, similarity, result_set)
    if query.operator is rpn.Operator.OR:
        return any_of([left, right])
    return all_of([left, Not(right) if query.operator is rpn.Operator.NOT else right])


def _attributes(term: rpn.Term) -> dict[int, int | str]:
    given: dict[int, int | str] = {}
    for type, written, set in term.attributes:
        value = written.lower() if isinstance(written, str) else written
        if set not in (rpn.BIB1, rpn.GILS, rpn.GEO):
            raise Diagnostic(Condition.UNSUPPORTED_ATTRIBUTE_SET, set)
        if type not in _ACCEPTED:
            raise Diagnostic(Condition.UNSUPPORTED_ATTRIBUTE_TYPE, type)
        if value not in _ACCEPTED[type][0]:
            raise Diagnostic(_ACCEPTED[type][1], written)
        if given.setdefault(type, value) != value:
            raise Diagnostic(Condition.UNSUPPORTED_ATTRIBUTE_COMBINATION, f"two of type {type}")
    return given


def _term(text: str, given: Mapping[int, int | str], similarity: float) -> Query:
    use, relation = given.get(rpn.USE, 1016), given.get(rpn.RELATION, 3)
    if relation == _ALWAYS:
        return EVERYTHING
    if not text:
        raise Diagnostic(Condition.MALFORMED_TERM, "the term is empty")
    test = _RELATIONS.get(relation) or _STRUCTURES.get(given.get(rpn.STRUCTURE, 0), Test.MATCHES)
    try:
        if use in _SIDES:
            return side_query(_SIDES[use], test, text)
        field = _FIELDS[use]
        pattern = _pattern(text, given.get(rpn.TRUNCATION), field)
        if relation not in _RELATIONS and given.get(rpn.COMPLETENESS, 1) != 1:
            test = Test.IS
        elif relation not in _RELATIONS and given.get(rpn.POSITION, 3) != 3 and field in TEXTS:
            return any_of(term_query(field, Test.IS, pattern + end, 1) for end in ("", " %"))
        return term_query(field, test, pattern, similarity)
    except Unsuited:
        raise Diagnostic(Condition.UNSUPPORTED_RELATION, relation) from None
    except ValueError as error:
        raise Diagnostic(Condition.ILLEGAL_TERM_FOR_ATTRIBUTE, f"{text[:100]}: {error}") from None


def _pattern(text: str, truncation: int | str | None, field: Field) -> str:
    pattern = escape_like(text)
    if truncation is None and field in TEXTS:  # as people type it
        return pattern.replace("*", "%")
    if truncation == 101:
        return pattern.replace("#", "%")
    if truncation == 104:  # Z39.58
        return re.sub(r"\?[0-9]*", "%", pattern).replace("#", "_")
    return "%" * (truncation in (2, 3)) + pattern + "%" * (truncation in (1, 3))
