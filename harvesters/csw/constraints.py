"""Writes a node's search as an OGC Filter or as CQL."""

from collections.abc import Mapping
from dataclasses import dataclass

from jeeves.xml import E, Element

QUERYABLES = {
    "freeText": "csw:AnyText",
    "title": "dc:title",
    "abstract": "dct:abstract",
    "subject": "dc:subject",
}


@dataclass(frozen=True)
class Term:
    name: str
    value: str
    is_pattern: bool = False


Constraint = tuple[tuple[Term, ...], ...]  # every group must hold, and a group does if any of its terms does


def of_search(search: Mapping[str, str]) -> Constraint:
    return tuple(_terms(name, search[field]) for field, name in QUERYABLES.items() if search.get(field))


def _terms(name: str, value: str) -> tuple[Term, ...]:
    pattern = value.replace("\\", "\\\\")
    if "%" in value:
        return (Term(name, pattern, True),)
    if name != "dc:subject":
        return (Term(name, f"%{pattern}%", True),)
    # One whole keyword, also on a server that keeps them all in one list parted by commas.
    among = (f"{pattern},%", f"%,{pattern}", f"%,{pattern},%")
    return (Term(name, value), *(Term(name, each, True) for each in among))


def as_filter(constraint: Constraint) -> Element:
    groups = [_joined("ogc:Or", list(map(_comparison, group))) for group in constraint]
    return E("ogc:Filter", _joined("ogc:And", groups))


def as_cql(constraint: Constraint) -> str:
    groups = [" OR ".join(map(_predicate, group)) for group in constraint]
    if len(groups) > 1:
        groups = [
            f"({text})" if len(group) > 1 else text for text, group in zip(groups, constraint, strict=True)
        ]
    return " AND ".join(groups)


def _joined(operator: str, parts: list[Element]) -> Element:
    return parts[0] if len(parts) == 1 else E(operator, parts)


def _comparison(term: Term) -> Element:
    operands = E("ogc:PropertyName", term.name), E("ogc:Literal", term.value)
    if term.is_pattern:
        return E("ogc:PropertyIsLike", operands, wildCard="%", singleChar="_", escapeChar="\\")
    return E("ogc:PropertyIsEqualTo", operands, matchCase=None if term.name == "dc:identifier" else False)


def _predicate(term: Term) -> str:
    return "{} {} '{}'".format(term.name, "like" if term.is_pattern else "=", term.value.replace("'", "''"))
