"""The metadata formats and sets on offer, and an item as it is written in a reply."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from jeeves.catalog import Holdings, Record
from jeeves.catalog.categories import Category
from jeeves.catalog.changes import Item
from jeeves.schemas.convert import ElementSet, to_iso19139, to_oai_dc
from jeeves.xml import NS, E, Element, serialize
from services.oaipmh.arguments import Refusal, datestamp

_FOR_ALL = ("oai_dc", "iso19139")
_READ_AT_ONCE = 20
_ROOT_TAG = re.compile(rb"(?:<\?.*?\?>|<!--.*?-->|\s)*+(<[^\s/>]+)([^>]*)", re.S)
_UNPREFIXED = re.compile(rb"<[^/!?:\s>][^/:\s>]*+[/\s>]")


@dataclass(frozen=True)
class Format:
    prefix: str
    location: str
    namespace: str

    @property
    def schema(self) -> str:
        """The only schema whose records it is offered for; empty if any record can be written in it."""
        return "" if self.prefix in _FOR_ALL else self.prefix

    def suits(self, item: Item) -> bool:
        return item.record is None or self.schema in ("", item.record.schema)


def set_spec(category: Category) -> str:
    """A category's name, with `~` and a byte in hex for whatever a setSpec cannot hold."""
    return re.sub(r"[^A-Za-z0-9_.!*'()-]+", lambda odd: "~" + odd[0].encode().hex("~").upper(), category.name)


class Offer:
    """For one request."""

    def __init__(self, site: Holdings) -> None:
        self._site = site

    @cached_property
    def formats(self) -> list[Format]:
        own = (Format(schema.name, schema.location, schema.namespace) for schema in self._site.schemas)
        dublin_core = Format("oai_dc", "http://www.openarchives.org/OAI/2.0/oai_dc.xsd", NS["oai_dc"])
        return [dublin_core, *sorted(own, key=lambda format: (format.schema, format.prefix))]

    @cached_property
    def sets(self) -> dict[str, Category]:
        return {set_spec(category): category for category in self._site.categories.all()}

    def format(self, prefix: str) -> Format:
        for format in self.formats:
            if format.prefix == prefix:
                return format
        raise Refusal("cannotDisseminateFormat", f"There is no format {prefix}; see ListMetadataFormats")

    def header(self, item: Item) -> Element:
        return E.header(
            E.identifier(item.uuid),
            E.datestamp(datestamp(item.touched)),
            (E.setSpec(spec) for spec, category in self.sets.items() if category.id in item.categories),
            status=None if item.record else "deleted",
        )

    def records(self, items: Sequence[Item], format: Format) -> Iterator[bytes]:
        """A `record` element for each item. Stored documents are passed on unparsed."""
        for start in range(0, len(items), _READ_AT_ONCE):
            some = items[start : start + _READ_AT_ONCE]
            documents = self._documents([item.record for item in some if item.record], format.prefix)
            for item in some:
                body = b"<metadata>%b</metadata>" % documents[item.record.id] if item.record else b""
                yield b"<record>%b%b</record>" % (serialize(self.header(item)), body)

    def _documents(self, records: Sequence[Record], prefix: str) -> dict[int, bytes]:
        stored = self._site.records.documents([record.id for record in records if record.schema == prefix])
        cards = self._site.records.cards([record.id for record in records if record.schema != prefix])
        documents = {id: _shielded(document) for id, document in stored.items()}
        for record in records:
            if card := cards.get(record.id):
                names = {"identifier": record.uuid, "modified": record.date_stamp}
                documents[record.id] = serialize(
                    to_oai_dc(card, **names)
                    if prefix == "oai_dc"
                    else to_iso19139(card, **names, element_set=ElementSet.FULL)
                )
        return documents


def _shielded(document: bytes) -> bytes:
    """Keep the reply's default namespace from the elements that have none, as FGDC's and EML's."""
    root = _ROOT_TAG.match(document)
    if root is None or b' xmlns="' in root[2] or not _UNPREFIXED.search(document):
        return document
    return b'%b xmlns=""%b' % (document[: root.end(1)], document[root.end(1) :])
