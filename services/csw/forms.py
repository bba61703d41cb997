"""Writes records in the output schema and element set that a request names."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from html import escape

from lxml import etree

from jeeves.catalog import Catalog, Record
from jeeves.catalog.reader import in_chunks
from jeeves.errors import BadParameter
from jeeves.schemas import Fields
from jeeves.schemas.convert import ElementSet, to_csw, to_iso19139
from jeeves.schemas.writing import xsd_date
from jeeves.search.ogc.queryables import last_step
from jeeves.xml import NS, Element, local_name, parse, qname, serialize
from services.csw.request import CswRequest, chosen

CHUNK = 100  # records read at once


class OutputSchema(Enum):
    CSW = NS["csw"]
    ISO = NS["gmd"]
    OWN = "own"
    COPY = NS["copy"]


_SCHEMAS = {schema.value.lower(): schema for schema in OutputSchema} | {
    **dict.fromkeys(("csw:record", "record", "ogccore"), OutputSchema.CSW),
    **dict.fromkeys(("csw:isorecord", "isorecord", "gmd:md_metadata", "iso19139"), OutputSchema.ISO),
}
# The terms that ElementName can ask for, each with the fields that stand for it in ISO 19139.
_TERMS = {
    "identifier": (),
    "modified": (),
    "title": ("title",),
    "alternative": ("alternate_titles",),
    "type": ("type",),
    "subject": ("keywords", "topics"),
    "format": ("formats",),
    "relation": ("parent", "relations", "operates_on"),
    "abstract": ("abstract",),
    "date": ("created", "revised", "published"),
    "language": ("languages", "resource_languages"),
    "rights": ("rights",),
    "source": ("lineage",),
    "temporal": ("periods",),
    "references": ("links", "thumbnails"),
    **dict.fromkeys(("creator", "publisher", "contributor"), ("contacts",)),
    **dict.fromkeys(("boundingbox", "spatial", "coverage"), ("boxes",)),
}
_SPELLINGS = {
    "fileidentifier": "identifier",
    "datestamp": "modified",
    "alternatetitle": "alternative",
    "hierarchylevel": "type",
    "keyword": "subject",
    "description": "abstract",
    "lineage": "source",
    "uri": "references",
    "envelope": "boundingbox",
    "wgs84boundingbox": "boundingbox",
}
_ONLY_IN_FULL = ("contacts", "links", "thumbnails", "periods", "translations")
_WHOLE_ISO = (qname("gmd:MD_Metadata"), qname("gmi:MI_Metadata"))
# How nearly every ISO record begins. One that does, with the right identifier, is sent without parsing it.
_ISO_START = re.compile(
    rb'<(?:(\w+):)?M[DI]_Metadata(?=[^>]*\sxmlns(?(1):\1)="http://www.isotc211.org/2005/gm[di]")[^>]*>'
    rb"(?:\s|<!--.*?-->)*+"
    rb"<(?:\w+:)?fileIdentifier[^>]*>\s*<[^>]*>([^<]*)<",
    re.DOTALL,
)


@dataclass(frozen=True)
class Form:
    schema: OutputSchema
    element_set: ElementSet
    terms: frozenset[str] = frozenset()  # with ElementName, the only ones wanted

    @classmethod
    def read(cls, request: CswRequest, query: CswRequest) -> "Form":
        """`query` is the part of the request that names the elements."""
        written = request.text("outputSchema", NS["csw"])
        if written.lower().rstrip("/") not in _SCHEMAS:
            raise BadParameter("outputSchema", written, f"is not {NS['csw']} or {NS['gmd']}")
        schema, names = _SCHEMAS[written.lower().rstrip("/")], query.listed("ElementName")
        if names and query.text("ElementSetName"):
            raise BadParameter("ElementName", names[0], "cannot be sent together with ElementSetName")
        size = query.text("ElementSetName", "full" if names else "summary")
        size = chosen("ElementSetName", size, [member.value for member in ElementSet])
        return cls(schema, ElementSet(size), frozenset(map(_term, names)))

    def write(self, catalog: Catalog, ids: Sequence[int]) -> Iterator[bytes]:
        for chunk in in_chunks(ids, CHUNK):
            with catalog.site.store.snapshot():
                written = self._chunk(catalog, catalog.visible(catalog.site.records.get(chunk)))
            yield from written

    def _chunk(self, catalog: Catalog, records: list[Record]) -> list[bytes]:
        read, whole = catalog.site.records, self.element_set is ElementSet.FULL and not self.terms
        if self.schema in (OutputSchema.OWN, OutputSchema.COPY):
            wanted = whole or self.schema is OutputSchema.OWN
            documents = read.documents([record.id for record in records if wanted])
            if self.schema is OutputSchema.OWN:
                return [_bare(documents[record.id]) for record in records]
            return [_copy(record, documents.get(record.id)) for record in records]
        native = "iso19139" if self.schema is OutputSchema.ISO else "dublin-core"
        documents = read.documents([record.id for record in records if whole and record.schema == native])
        stored = {
            r.id: self._as_stored(catalog, r, _bare(documents[r.id])) for r in records if r.id in documents
        }
        short = self.schema is OutputSchema.CSW and self.element_set is not ElementSet.FULL
        unstored = [record.id for record in records if not stored.get(record.id)]
        cards = read.cards(unstored, without=_ONLY_IN_FULL if short else ())
        return [stored.get(r.id) or serialize(self._converted(r, cards[r.id])) for r in records]

    def _as_stored(self, catalog: Catalog, record: Record, document: bytes) -> bytes | None:
        """The document, if it is of the output schema. It must name the identifier that it is known by here."""
        is_iso = self.schema is OutputSchema.ISO
        if is_iso and (start := _ISO_START.match(document)) and start[2].strip() == record.uuid.encode():
            return document
        root = parse(document)
        if root.tag not in (_WHOLE_ISO if is_iso else (qname("csw:Record"),)):
            return None
        if catalog.site.records.card(record.id).identifier == record.uuid:
            return document
        catalog.site.schemas[record.schema].set_identifier(root, record.uuid)
        return serialize(root)

    def _converted(self, record: Record, card: Fields) -> Element:
        modified = xsd_date(card.date_stamp) if card.date_stamp else f"{record.changed}Z"
        if self.schema is OutputSchema.ISO:
            if self.terms:
                card = Fields(**{name: getattr(card, name) for term in self.terms for name in _TERMS[term]})
            return to_iso19139(card, identifier=record.uuid, modified=modified, element_set=self.element_set)
        root = to_csw(card, identifier=record.uuid, modified=modified, element_set=self.element_set)
        if self.terms:
            root[:] = [child for child in root if local_name(child).lower() in self.terms]
        return root


def _term(name: str) -> str:
    term = _SPELLINGS.get(last_step(name), last_step(name))
    if term not in _TERMS:
        raise BadParameter("ElementName", name, "is not an element of csw:Record")
    return term


def _bare(document: bytes) -> bytes:
    """Without the comments and instructions around its root, which some clients would count as records."""
    if document.startswith((b"<!--", b"<?")) or document.endswith((b"-->", b"?>")):
        return etree.tostring(parse(document), encoding="utf-8")
    return document


def _copy(record: Record, document: bytes | None) -> bytes:
    """The document travels as text, so that it arrives byte for byte. Listings make these by the thousand."""
    identifier = escape(record.uuid).replace("\t", "&#9;").replace("\n", "&#10;").replace("\r", "&#13;")
    start = f'<copy:Record identifier="{identifier}" digest="{record.digest}"'.encode()
    if document is None:
        return start + b"/>"
    return b"%s><![CDATA[%s]]></copy:Record>" % (start, document.replace(b"]]>", b"]]]]><![CDATA[>"))
