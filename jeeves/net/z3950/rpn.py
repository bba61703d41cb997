"""The Type-1 query (§3.7), as a tree and as BER."""

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple, TypeAlias

from jeeves.net.z3950 import ber
from jeeves.net.z3950.ber import Kind, Malformed, Node
from jeeves.net.z3950.diagnostics import Condition, Diagnostic

BIB1, GILS, GEO = (f"1.2.840.10003.3.{number}" for number in (1, 5, 9))
USE, RELATION, POSITION, STRUCTURE, TRUNCATION, COMPLETENESS = range(1, 7)


class Attribute(NamedTuple):
    type: int
    value: int | str
    set: str = BIB1


@dataclass(frozen=True)
class Term:
    text: str
    attributes: tuple[Attribute, ...] = ()


@dataclass(frozen=True)
class ResultSet:
    name: str


class Operator(IntEnum):
    AND = 0
    OR = 1
    NOT = 2  # the left, without the right


@dataclass(frozen=True)
class Operation:
    operator: Operator
    left: "Rpn"
    right: "Rpn"


Rpn: TypeAlias = Term | ResultSet | Operation

EVERY_RECORD = Term("", (Attribute(USE, 1016), Attribute(RELATION, 103)))


def joined(operator: Operator, parts: list[Rpn]) -> Rpn:
    """As a balanced tree, since servers bound the depth."""
    if len(parts) == 1:
        return parts[0]
    middle = len(parts) // 2
    return Operation(operator, joined(operator, parts[:middle]), joined(operator, parts[middle:]))


def write_query(query: Rpn) -> Node:
    """Version 2 has one attribute set for a whole query. GEO includes Bib-1, so it can be that one."""
    others = _sets(query) - {BIB1}
    common = others.pop() if len(others) == 1 else BIB1
    return ber.group(1, ber.oid(common), _write(query, {common, BIB1}))


def read_query(node: Node) -> Rpn:
    """Raises `Diagnostic` for what is sound but not supported."""
    if len(node.parts) != 2:
        raise Malformed("a query must have an attribute set and a structure")
    return _read(node.parts[1], node.parts[0].oid)


def _sets(query: Rpn) -> set[str]:
    if isinstance(query, Operation):
        return _sets(query.left) | _sets(query.right)
    return {attribute.set for attribute in query.attributes} if isinstance(query, Term) else set()


def _write(query: Rpn, implied: set[str]) -> Node:
    if isinstance(query, Operation):
        operator = ber.group(46, Node(query.operator, b""))
        return ber.group(1, _write(query.left, implied), _write(query.right, implied), operator)
    if isinstance(query, ResultSet):
        return ber.group(0, ber.text(31, query.name))
    attributes = (
        ber.sequence(
            None if set in implied else ber.oid(set, 1, Kind.CONTEXT),
            ber.number(120, type),
            ber.number(121, value)
            if isinstance(value, int)
            else ber.group(224, ber.group(1, ber.text(1, value))),
        )
        for type, value, set in query.attributes
    )
    return ber.group(0, ber.group(102, ber.group(44, *attributes), ber.text(45, query.text)))


def _read(node: Node, common: str) -> Rpn:
    if node.tag == 1 and len(node.parts) == 3:
        left, right, operator = node.parts
        if operator.only.tag > Operator.NOT:
            raise Diagnostic(Condition.UNSUPPORTED_OPERATOR, "prox")
        return Operation(Operator(operator.only.tag), _read(left, common), _read(right, common))
    operand = node.only
    if operand.tag == 31:
        return ResultSet(operand.text)
    if operand.tag == 214:
        raise Diagnostic(Condition.UNSUPPORTED_RESTRICTION)
    attributes = tuple(_attribute(element, common) for element in operand.need(44).parts)
    term = operand.parts[-1]
    if term.tag not in (45, 215, 216, 221):
        raise Diagnostic(Condition.UNSUPPORTED_TERM_TYPE, term.tag)
    return Term(str(term.number) if term.tag == 215 else term.text, attributes)


def _attribute(node: Node, common: str) -> Attribute:
    own, value = node.find(1), node.find(121) or node.need(224).need(1).only
    return Attribute(
        node.need(120).number, value.text if value.tag == 1 else value.number, own.oid if own else common
    )
