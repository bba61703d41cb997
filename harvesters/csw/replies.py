"""Reads the records and the faults in a server's replies."""

import re
from dataclasses import dataclass

from lxml import etree

from jeeves.catalog.prepare import as_bytes
from jeeves.errors import BadXmlResponse
from jeeves.schemas import Schemas
from jeeves.xml import NS, Element, local_name, qname, text_of

_COPY = qname("copy:Record")
_FAULTS = ("ExceptionReport", "ServiceExceptionReport", "Fault")
# The thin ISO 19139 that pycsw writes from its index, for a record of another standard.
_MADE_BY_PYCSW = etree.XPath(
    """contains(@xsi:schemaLocation, 'apiso.xsd') and gmd:metadataStandardName/* = 'ISO19115'
    and gmd:identificationInfo/gmd:MD_DataIdentification/@id = gmd:fileIdentifier/*
    and not(gmd:characterSet or gmd:referenceSystemInfo or gmd:dataQualityInfo or .//gmd:pointOfContact)""",
    namespaces={prefix: NS[prefix] for prefix in ("gmd", "xsi")},
)
_ABRIDGED = ("SummaryRecord", "BriefRecord")
_LOGIN = re.compile(
    r"not (authenticated|logged in)|unauthori[sz]ed|authentication (is )?(required|failed)", re.I
)


class Refusal(BadXmlResponse):
    """The server understood, and answered with an exception report."""

    def __init__(self, address: str, report: Element) -> None:
        codes = [found.get("exceptionCode", "") for found in report.iter("{*}Exception")]
        cause = ": ".join(filter(None, [*dict.fromkeys(codes), text_of(report)[:500]])) or "no reason given"
        self.is_about_login = bool(_LOGIN.search(cause))
        super().__init__(
            f"{address} answered with an exception{': login refused' * self.is_about_login}: {cause}"
        )


@dataclass(frozen=True, slots=True)
class Listed:
    identifier: str
    modified: str = ""
    digest: str = ""
    document: bytes | None = None  # if the reply held the whole record
    is_converted: bool = False  # into ISO 19139, by a server that holds more of it as Dublin Core


@dataclass(frozen=True)
class Page:
    """A number that the server left out, or garbled, is None."""

    records: list[Listed]
    matched: int | None
    next: int | None


def answer(root: Element, address: str) -> Element:
    """What a reply says, out of its envelope if it has one. Raises `Refusal`."""
    if local_name(root) == "Envelope" and (content := root.find("{*}Body/*")) is not None:
        root = content
    if local_name(root) in _FAULTS or root.tag == "error":
        raise Refusal(address, root)
    return root


def read_page(root: Element, address: str, schemas: Schemas, whole: bool) -> Page:
    results = root.find("{*}SearchResults")
    if results is None:
        raise BadXmlResponse(f"{address} sent <{local_name(root)}> without SearchResults")
    matched, following = (results.get(name, "").strip() for name in ("numberOfRecordsMatched", "nextRecord"))
    records = [_listed(record, schemas, whole) for record in results.iterchildren("*")]
    return Page(records, _number(matched), _number(following))


def read_records(root: Element, address: str, schemas: Schemas, whole: bool = True) -> list[Listed]:
    """Of GetRecordById. Some servers send the record with no wrapper."""
    if local_name(root) == "GetRecordByIdResponse":
        return [_listed(record, schemas, whole) for record in root.iterchildren("*")]
    if not any(schema.detect(root) for schema in schemas):
        raise BadXmlResponse(f"{address} sent <{local_name(root)}>, not a record")
    return [_listed(root, schemas, whole)]


def _listed(record: Element, schemas: Schemas, whole: bool) -> Listed:
    if record.tag == _COPY:
        document = etree.tostring(record, method="text", encoding="utf-8", with_tail=False) or None
        return Listed(record.get("identifier", ""), digest=record.get("digest", ""), document=document)
    name = local_name(record)
    if name in ("Record", *_ABRIDGED):
        identifier, modified = (text_of(record.find(tag)) for tag in ("{*}identifier", "{*}modified"))
    elif (found := record.find("{*}fileIdentifier")) is not None:
        identifier, modified = text_of(found), text_of(record.find("{*}dateStamp"))
    elif any(schema.detect(record) for schema in schemas):
        fields = schemas.detect(record).extract(record)
        identifier, modified = fields.identifier, fields.date_stamp
    else:
        identifier = modified = ""
    if not whole or name in _ABRIDGED:
        return Listed(identifier, modified)
    return Listed(identifier, modified, document=as_bytes(record), is_converted=_MADE_BY_PYCSW(record))


def _number(text: str) -> int | None:
    return int(text) if text.isascii() and text.isdigit() and len(text) < 12 else None
