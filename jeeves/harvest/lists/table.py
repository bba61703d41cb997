"""The list editor's table as XML, and what is wrong with its rows."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from jeeves import xml
from jeeves.errors import BadFormat
from jeeves.harvest.lists.listing import (
    FIELDS,
    NUMBER,
    Listed,
    Row,
    is_web_address,
    row_of,
    schema_problems,
    write_list,
)
from jeeves.xml import E, Element, local_name

DEFAULTS = Row("dataset", "1", "1", "eml://ecoinformatics.org/eml-2.0.0", "http://")
_CAUSES = {
    "missing": "is empty",
    "number": "is not a whole number",
    "address": "is no http or https address",
    "repeated": "is that of an earlier row; the higher revision will be harvested",
    "nothing": "the list holds no document",
}


class Fault(NamedTuple):
    kind: str  # a key of _CAUSES
    row: int = 0  # from 1
    field: str = ""

    @property
    def blocks(self) -> bool:
        return self.kind != "repeated"

    def __str__(self) -> str:
        return f"row {self.row}: {self.field} {_CAUSES[self.kind]}" if self.row else _CAUSES[self.kind]


def opened(data: bytes, name: str) -> Element:
    """The rows of a file. One that breaks the XSD opens too, so that it can be mended."""
    root = xml.parse(data, name)
    if local_name(root) != "harvestList":
        raise BadFormat(f"{name}, line {root.sourceline}: {schema_problems(root)[0].message}")
    return E.response(
        (row_element(row_of(document)) for document in root.iter("{*}document")),
        (E.problem(problem.message, line=problem.line) for problem in schema_problems(root)),
    )


def checked(request: Element) -> Element:
    """The verdict on a request's `row` elements."""
    rows = _rows(request)
    found = list(_faults(rows))
    return E.response(
        (E.problem(str(f), kind=f.kind, row=f.row or None, field=f.field or None) for f in found),
        valid=not any(fault.blocks for fault in found),
        documents=sum(map(any, rows)),
    )


def written(request: Element) -> bytes:
    """The list of a request's rows, without the blank ones. Raises BadFormat for the first fault."""
    rows = _rows(request)
    for fault in _faults(rows):
        if fault.blocks:
            raise BadFormat(str(fault))
    return write_list(filter(any, rows))


def row_element(row: Row, tag: str = "row") -> Element:
    return E(tag, map(E, FIELDS, row))


def _rows(request: Element) -> list[Row]:
    return list(map(row_of, request.iterfind("{*}row")))


def _faults(rows: Sequence[Row]) -> Iterator[Fault]:
    keys = set()
    if not any(map(any, rows)):
        yield Fault("nothing")
    for number, row in enumerate(rows, 1):
        if not any(row):
            continue
        kinds = {
            field: kind for field, value in zip(FIELDS, row, strict=True) if (kind := _fault(field, value))
        }
        yield from (Fault(kind, number, field) for field, kind in kinds.items())
        if not kinds:
            if (key := Listed.of(row).key) in keys:
                yield Fault("repeated", number, "identifier")
            keys.add(key)


def _fault(field: str, value: str) -> str:
    if not value:
        return "missing"
    if field in ("identifier", "revision") and not NUMBER.fullmatch(value):
        return "number"
    return "address" if field == "documentURL" and not is_web_address(value) else ""
