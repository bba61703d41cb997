"""What each comparison of Filter and CQL means, as a branch of the query tree."""

import re
from collections.abc import Iterable
from typing import Any

from jeeves import dates
from jeeves.boxes import Box
from jeeves.errors import BadParameter
from jeeves.limits import Limits
from jeeves.schemas.languages import short_code
from jeeves.search import query as q
from jeeves.search.fields import NUMBER_COLUMNS, Field
from jeeves.search.ogc.queryables import Queryable
from jeeves.search.patterns import escape_like

MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=", "<>": "<>"}
RELATIONS = {relation.value: relation for relation in q.Relation} | {
    "bbox": q.Relation.INTERSECTS,
    "intersect": q.Relation.INTERSECTS,
    "equal": q.Relation.EQUALS,
    "overlap": q.Relation.OVERLAPS,
    "touch": q.Relation.TOUCHES,
    "cross": q.Relation.CROSSES,
    "dwithin": q.Relation.INTERSECTS,  # these two, once the shape has grown by the distance
    "beyond": q.Relation.DISJOINT,
}
_WHOLE_NUMBER = re.compile(r"([+-]?[0-9]{1,18})(\.0*)?")


def fault(reason: str, value: str = "") -> BadParameter:
    return BadParameter("Constraint", value[:200], reason)


class Budget:
    """Refuses a constraint as soon as it passes a limit, and so before the rest of it is read."""

    def __init__(self, limits: Limits) -> None:
        self._limits, self._terms = limits, 0

    def enter(self, depth: int) -> None:
        if depth > self._limits.filter_depth:
            raise fault(f"is nested more than {self._limits.filter_depth} deep")

    def spend(self) -> None:
        self._terms += 1
        if self._terms > self._limits.filter_terms:
            raise fault(f"has more than {self._limits.filter_terms} terms")


def compare(subject: Queryable, operator: Any, literal: str, match_case: bool = True) -> q.Query:
    if operator == "<>":
        equal = compare(subject, "=", literal, match_case)
        return q.Not(equal) if subject.field is Field.CLASSIFIED else unless(subject, equal)
    value = _checked(subject, literal)
    if operator == "=":
        return q.any_of(_equals(field, value, match_case) for field in subject.fields)
    if subject.field in (Field.ANY, Field.ABSTRACT):
        raise fault("has no order; test it for equality or likeness", subject.name)
    return q.any_of(q.Compare(field, operator, value) for field in subject.fields)


def between(subject: Queryable, lower: str, upper: str) -> q.Query:
    if subject.is_date:
        return q.During(subject.field, _checked(subject, lower), _checked(subject, upper))
    return q.all_of([compare(subject, ">=", lower), compare(subject, "<=", upper)])


def like(subject: Queryable, pattern: str, wild: str = "%", single: str = "_", escape: str = "\\") -> q.Query:
    """An empty `single` or `escape` means that the pattern has none."""
    _refuse_box(subject)
    marks = {escape: "", single: "_", wild: "%"}
    marks.pop("", None)
    alternatives = [re.escape(mark) for mark in sorted(marks, key=len, reverse=True) if marks[mark]]
    if escape and not marks[escape]:
        alternatives.insert(0, f"{re.escape(escape)}(.)")
    ours = re.sub(
        "|".join([*alternatives, r"[\\%_]"]),
        lambda found: (
            escape_like(found[1]) if found.lastindex else marks.get(found[0]) or escape_like(found[0])
        ),
        pattern,
        flags=re.DOTALL,
    )
    return q.any_of(q.Like(field, ours) for field in subject.fields)


def is_null(subject: Queryable) -> q.Query:
    return q.all_of(map(q.Missing, subject.fields))


def unless(subject: Queryable, test: q.Query) -> q.Query:
    """The record has the property, and none of its values passes the test."""
    return q.Not(q.any_of([is_null(subject), test]))


def identified(identifiers: Iterable[str]) -> q.Query:
    return q.OneOf(Field.IDENTIFIER, tuple(identifiers))


def spatial(subject: Queryable, operator: str, shape: Box | str, shape_first: bool = False) -> q.Query:
    if subject.field is not Field.BOX:
        raise fault("is no geometry; use ows:BoundingBox", subject.name)
    if shape_first:
        operator = {"within": "contains", "contains": "within"}.get(operator, operator)
    return q.Spatial(RELATIONS[operator], shape)


def _equals(field: Field, value: str, match_case: bool) -> q.Query:
    if field is Field.LANGUAGE:  # `eng`, `en` and `English` are one language
        return q.Equals(field, short_code(value))
    if field is Field.CLASSIFIED and value.lower() in ("true", "1", "false", "0"):
        return q.Missing(field) if value.lower() in ("false", "0") else q.Not(q.Missing(field))
    return q.Equals(field, value, match_case)


def _checked(subject: Queryable, literal: str) -> str:
    _refuse_box(subject)
    literal = literal.strip()
    if subject.is_date and not dates.read(literal):
        raise fault(f"is not a date such as 2020-01-31, which {subject.name} needs", literal)
    if subject.field is Field.SCALE or subject.field in NUMBER_COLUMNS:
        if not (number := _WHOLE_NUMBER.fullmatch(literal)):
            raise fault(f"is not a whole number, which {subject.name} needs", literal)
        return str(int(number[1]))
    return literal


def _refuse_box(subject: Queryable) -> None:
    if subject.field is Field.BOX:
        raise fault("takes only spatial operators", subject.name)
