"""Parses the Common Query Language of CSW 2.0.2 (clause 6.2), with ECQL's IN, ILIKE and BBOX."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from jeeves.boxes import Box
from jeeves.errors import BadParameter
from jeeves.limits import Limits
from jeeves.search import query as q
from jeeves.search.ogc import predicates, shapes
from jeeves.search.ogc.predicates import Budget, fault
from jeeves.search.ogc.queryables import Queryable, queryable

_TOKEN = re.compile(
    r"""'(?P<text>(?:[^']++|'')*+)' | "(?P<quoted>(?:[^"]++|"")*+)" | (?P<sign><>|[<>!=]=|[<>=(),])
        | (?P<word>[^\s'"<>!=(),]+) | (?P<stray>\S)""",
    re.VERBOSE,
)
_OPERATORS = {sign: sign for sign in predicates.MIRRORED} | {"!=": "<>", "==": "="}
_DEEPEST_WKT = 6


class _Token(NamedTuple):
    kind: str
    text: str
    position: int

    @property
    def keyword(self) -> str:
        return self.text.lower() if self.kind in ("word", "sign") else ""


def read_cql(text: str, limits: Limits) -> q.Query:
    """NOT binds tighter than AND, and AND than OR. Keywords are in any letter case."""
    return _Parser(text, Budget(limits)).whole()


def _tokens(text: str) -> Iterator[_Token]:
    for found in _TOKEN.finditer(text):
        kind = found.lastgroup or ""
        if kind == "stray":
            cause = "a quotation that is not closed" if found[0] in "'\"" else f"a stray {found[0]}"
            raise fault(f"has {cause} at character {found.start() + 1}")
        quote = {"text": "'", "quoted": '"'}.get(kind, "")
        yield _Token(kind, found[kind].replace(quote * 2, quote), found.start())


class _Parser:
    def __init__(self, text: str, budget: Budget) -> None:
        self._budget, self._tokens, self._end = budget, _tokens(text), _Token("end", "", len(text))
        self._next = next(self._tokens, self._end)

    def whole(self) -> q.Query:
        query = self._either(0)
        if self._next is not self._end:
            raise self._expected("AND, OR or the end")
        return query

    def _either(self, depth: int) -> q.Query:
        parts = [self._both(depth)]
        while self._accept("or"):
            parts.append(self._both(depth))
        return q.any_of(parts)

    def _both(self, depth: int) -> q.Query:
        parts = [self._factor(depth)]
        while self._accept("and"):
            parts.append(self._factor(depth))
        return q.all_of(parts)

    def _factor(self, depth: int) -> q.Query:
        self._budget.enter(depth)
        if self._accept("not"):
            return q.Not(self._factor(depth + 1))
        if self._accept("("):
            inner = self._either(depth + 1)
            self._require(")")
            return inner
        self._budget.spend()
        if self._accept("in"):
            return predicates.identified(self._listed(self._value))
        first = self._operand("a property")
        if first.keyword in predicates.RELATIONS and self._accept("("):
            return self._spatial(first.keyword)
        if first.keyword in ("include", "exclude"):
            return q.EVERYTHING if first.keyword == "include" else q.NOTHING
        if sign := self._accept(*_OPERATORS):
            if first.kind == "text" or first.text[:1].isdigit():
                return predicates.compare(self._property(), predicates.MIRRORED[_OPERATORS[sign]], first.text)
            return predicates.compare(queryable(first.text), _OPERATORS[sign], self._value())
        return self._predicate(queryable(first.text))

    def _predicate(self, subject: Queryable) -> q.Query:
        if self._accept("is"):
            negated = self._accept("not")
            self._require("null")
            return q.Not(predicates.is_null(subject)) if negated else predicates.is_null(subject)
        if word := self._accept("exists", "does-not-exist"):
            return q.Not(predicates.is_null(subject)) if word == "exists" else predicates.is_null(subject)
        if word := self._accept("before", "after", "during", "tequals"):
            return self._temporal(subject, word)
        negated = self._accept("not")
        if self._accept("like", "ilike"):
            test = predicates.like(
                subject, self._value(), escape=self._value() if self._accept("escape") else "\\"
            )
        elif self._accept("between"):
            lower = self._value()
            self._require("and")
            test = predicates.between(subject, lower, self._value())
        elif self._accept("in"):
            test = self._among(subject)
        else:
            raise self._expected("a comparison, LIKE, BETWEEN, IN or IS NULL")
        return predicates.unless(subject, test) if negated else test

    def _among(self, subject: Queryable) -> q.Query:
        if subject is queryable("dc:identifier"):
            return predicates.identified(self._listed(self._value))
        return q.any_of(
            predicates.compare(subject, "=", value) for value in self._listed(self._counted_value)
        )

    def _temporal(self, subject: Queryable, word: str) -> q.Query:
        if not subject.is_date:
            raise fault(f"is no date, which {word.upper()} needs", subject.name)
        if word in ("before", "during") and self._accept("or"):
            word += " or " + self._require("during" if word == "before" else "after")
        start, _, end = self._value().partition("/")
        end = end or start
        if word in ("during", "tequals"):
            return predicates.between(subject, start, end)
        operator, moment = {
            "before": ("<", start),
            "after": (">", end),
            "before or during": ("<=", end),
            "during or after": (">=", start),
        }[word]
        return predicates.compare(subject, operator, moment)

    def _spatial(self, operator: str) -> q.Query:
        first = self._operand("a property")
        shape_first = self._next.keyword == "("
        if shape_first:
            shape = self._geometry(first)
            self._require(",")
            subject = self._property()
        else:
            subject = queryable(first.text)
            self._require(",")
            shape = self._box() if operator == "bbox" else self._geometry(self._operand("a geometry"))
        if operator in ("dwithin", "beyond"):
            self._require(",")
            distance = self._value()
            self._require(",")
            units = self._value()
            units += f" {self._value()}" if self._next.kind == "word" else ""
            shape = shapes.grown(shape, distance, units)
        self._require(")")
        return predicates.spatial(subject, operator, shape, shape_first)

    def _box(self) -> Box:
        values = [self._value()]
        while len(values) < 5 and self._accept(","):
            values.append(self._value())
        if len(values) < 4:
            raise self._expected("four numbers")
        a, b, c, d = map(shapes.number, values[:4])
        return shapes.box(shapes.axes(values[4] if len(values) > 4 else "CRS84")([(a, b), (c, d)]))

    def _geometry(self, keyword: _Token) -> Box | str:
        if keyword.keyword == "envelope":
            sides = self._listed(self._counted_value)
            if len(sides) != 4:
                raise fault("takes west, east, north and south", keyword.text)
            west, east, north, south = map(shapes.number, sides)
            return shapes.box([(west, south), (east, north)])
        written, depth = [keyword.text, self._require("(")], 1
        while depth:
            if self._next.kind not in ("word", "sign") or depth > _DEEPEST_WKT:
                raise self._expected("the rest of a geometry in WKT")
            written.append(self._take().text)
            depth += {"(": 1, ")": -1}.get(written[-1], 0)
        return shapes.wkt(" ".join(written))

    def _listed(self, read: Callable[[], str]) -> list[str]:
        self._require("(")
        values = [read()]
        while self._accept(","):
            values.append(read())
        self._require(")")
        return values

    def _property(self) -> Queryable:
        return queryable(self._operand("a property").text)

    def _value(self) -> str:
        return self._operand("a value").text

    def _counted_value(self) -> str:
        self._budget.spend()
        return self._value()

    def _operand(self, wanted: str) -> _Token:
        if self._next.kind in ("sign", "end") or self._next.keyword in ("and", "or", "not"):
            raise self._expected(wanted)
        return self._take()

    def _take(self) -> _Token:
        token, self._next = self._next, next(self._tokens, self._end)
        return token

    def _accept(self, *keywords: str) -> str:
        return self._take().keyword if self._next.keyword in keywords else ""

    def _require(self, keyword: str) -> str:
        if not self._accept(keyword):
            raise self._expected(keyword.upper())
        return keyword

    def _expected(self, wanted: str) -> BadParameter:
        found = "it ends" if self._next is self._end else f'it has "{self._next.text[:50]}"'
        return fault(f"needs {wanted} at character {self._next.position + 1}, where {found}")
