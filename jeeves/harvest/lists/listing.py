"""Reads, checks and writes a harvest list."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from lxml import etree

from jeeves import xml
from jeeves.errors import BadFormat
from jeeves.net import shown
from jeeves.schemas import Problem
from jeeves.schemas.xsd import Xsd
from jeeves.store import declared
from jeeves.xml import E, Element, local_name, text_of

NAMESPACE = "eml://ecoinformatics.org/harvestList"
FIELDS = ("scope", "identifier", "revision", "documentType", "documentURL")
NUMBER = re.compile(r"[+-]?[0-9]{1,100}")
_ROOT = f"{{{NAMESPACE}}}harvestList"
_XSD = Xsd("jeeves/harvest/lists/harvestList.xsd")
_FAULTS_NAMED = 10
_PLAINER = (
    (r"Element '(\w+)': \[facet 'minLength'\].*", r"\1 is empty"),
    (r"Element '(\w+)': \[facet 'pattern'\] The value '' is.*", r"\1 is empty"),
    (r"Element '(\w+)': \[facet 'pattern'\] The value '(.*)' is not.*", r'\1 "\2" is not a whole number'),
    (r"Element '.*harvestList': Missing child.*", "the list holds no document"),
    (
        r"Element '\{.*\}(\w+)': This element is not expected.*",
        r"\1 must be in no namespace; only the root has one",
    ),
)


class Row(NamedTuple):
    """A document's five fields as they were written, right or wrong."""

    scope: str = ""
    identifier: str = ""
    revision: str = ""
    type: str = ""
    url: str = ""


@dataclass(frozen=True)
class Listed:
    """One document of a list."""

    scope: str
    identifier: int
    revision: int
    type: str
    url: str

    @classmethod
    def of(cls, row: Row) -> "Listed":
        return cls(row.scope, int(row.identifier), int(row.revision), row.type, row.url)

    @property
    def key(self) -> str:
        """What all revisions share, and the record's identifier."""
        return f"{self.scope}.{self.identifier}"

    @property
    def docid(self) -> str:
        return f"{self.key}.{self.revision}"

    @property
    def row(self) -> Row:
        return Row(self.scope, str(self.identifier), str(self.revision), self.type, self.url)

    def __str__(self) -> str:
        return f"{self.docid} ({shown(self.url)})"


@dataclass(frozen=True)
class HarvestList:
    documents: tuple[Listed, ...]  # one for each key
    warnings: tuple[str, ...]


class InvalidList(BadFormat):
    """Well-formed, but not a harvest list. The message names the first faults, and `faults` all."""

    def __init__(self, faults: list[str]) -> None:
        more = [f"and {len(faults) - _FAULTS_NAMED} more"] if len(faults) > _FAULTS_NAMED else []
        super().__init__("; ".join(faults[:_FAULTS_NAMED] + more))
        self.faults = faults


def read_list(data: bytes, name: str = "") -> HarvestList:
    """Raises BadFormat, with `name` and the line. One fault refuses the whole list."""
    root = xml.parse(data, name)
    where = f"{name}, line" if name else "line"
    if problems := schema_problems(root):
        raise InvalidList([f"{where} {problem.line}: {problem.message}" for problem in problems])
    chosen: dict[str, Listed] = {}
    warnings = []
    for element in root.iterchildren("document"):
        document, causes = Listed.of(row_of(element)), []
        if not document.type:
            causes.append(f"{document.docid} has no documentType")
        if not is_web_address(document.url):
            causes.append(f"{document.docid} cannot be fetched: its documentURL is no http or https address")
        if twin := chosen.get(document.key):
            document = max(twin, document, key=lambda listed: listed.revision)
            causes.append(f"{document.key} is listed more than once; {document} is taken")
        chosen[document.key] = document
        warnings += [f"{where} {element.sourceline}: {cause}" for cause in causes]
    return HarvestList(tuple(chosen.values()), tuple(warnings))


def schema_problems(root: Element) -> list[Problem]:
    if root.tag != _ROOT:
        cause = f"the root element is {root.tag}, and not harvestList in the namespace {NAMESPACE}"
        return [Problem(root.sourceline or 1, cause)]
    return [Problem(problem.line, _plainer(problem.message)) for problem in _XSD.validate(root).problems]


def row_of(document: Element) -> Row:
    """Whatever a `document` element has of the five fields, wherever it has them."""
    found = {local_name(element): element for element in document.iter("*")}
    return Row(*(text_of(found.get(field)) for field in FIELDS))


def write_list(rows: Iterable[Row]) -> bytes:
    root = etree.Element(_ROOT, nsmap={"hrv": NAMESPACE})
    for row in rows:
        fields = list(map(E, FIELDS, row))
        root.append(E.document(E.docid(fields[:3]), fields[3:]))
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + etree.tostring(
        root, encoding="utf-8", pretty_print=True
    )


def split_docid(docid: str) -> tuple[str, int, int] | None:
    """The scope, identifier and revision; None for text of another form."""
    parts = docid.strip().rsplit(".", 2)
    if len(parts) == 3 and parts[0] and all(map(NUMBER.fullmatch, parts[1:])):
        return parts[0], int(parts[1]), int(parts[2])
    return None


def is_web_address(url: str) -> bool:
    try:
        return bool(declared.web_address(url))
    except ValueError:
        return False


def _plainer(message: str) -> str:
    for pattern, plain in _PLAINER:
        if found := re.fullmatch(pattern, message, re.DOTALL):
            return found.expand(plain)[:300]
    return message
