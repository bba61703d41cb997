"""Describes records to XML clients: the `geonet:info` element, and the brief form of a search hit."""

from collections.abc import Collection, Iterator, Sequence
from urllib.parse import parse_qsl, urlencode

from lxml import etree

from jeeves.catalog.access import rights
from jeeves.catalog.catalog import Catalog
from jeeves.catalog.reader import in_chunks
from jeeves.catalog.record import Access, Attachment, Record
from jeeves.schemas import Fields
from jeeves.viewer import ALL_GROUP, Operation
from jeeves.xml import NS, E, Element, clean, qname

_INFO = qname("geonet:info")
_FLAGS = (Operation.VIEW, Operation.NOTIFY, Operation.DOWNLOAD, Operation.DYNAMIC, Operation.FEATURED)


class Describer:
    """For records that the viewer is known to be allowed to see.

    The attribute `touched` of `geonet:info` changes whenever anything about the record does.
    """

    def __init__(self, catalog: Catalog, base_url: str = "", selected: Collection[str] = ()) -> None:
        self._viewer, self._site, self._base_url, self._selected = (
            catalog.viewer,
            catalog.site,
            base_url,
            selected,
        )

    def with_info(self, record: Record, version: bool = False) -> Element:
        """The document, with the full `geonet:info` as its last child."""
        root = self._site.records.root(record.id)
        root.append(self.infos([record], version=version)[0])
        return root

    def hits(
        self, ids: Sequence[int], scores: Sequence[float] = (), brief: bool = False
    ) -> Iterator[Element]:
        """A `metadata` element for each record, read a few at a time."""
        for position, chunk in enumerate(in_chunks(ids, 200)):
            score = dict(zip(chunk, scores[position * 200 : (position + 1) * 200], strict=False))
            with self._site.store.snapshot():
                records = self._site.records.get(chunk)
                hits = self.briefs(records) if brief else self._index_forms(records)
            for record, hit in zip(records, hits, strict=True):
                if score:
                    _fill(hit[-1], score=f"{score[record.id]:.4f}", selected=record.uuid in self._selected)
                yield hit

    def briefs(self, records: Sequence[Record]) -> list[Element]:
        ids = [record.id for record in records]
        cards, files = self._site.records.cards(ids), self._site.records.attachments(ids)
        return [
            E.metadata(self._brief(record, cards[record.id], files.get(record.id, [])), info)
            for record, info in zip(records, self.infos(records), strict=True)
        ]

    def infos(self, records: Sequence[Record], version: bool = False) -> list[Element]:
        """The full form."""
        read, ids = self._site.records, [record.id for record in records]
        grants, categories = read.grants(ids), read.category_names(ids)
        names = read.names([record.id for record in records if record.kind != "n"])
        owners = self._names("SELECT id, username FROM account", {record.owner for record in records})
        types = self._names("SELECT id, value FROM setting", {r.node for r in records if r.node is not None})
        infos = []
        for r in records:
            held = grants.get(r.id, {})
            may, everyone = rights(self._viewer, r, held), held.get(ALL_GROUP, frozenset())
            info = _info(r, id=r.id, schema=r.schema, createDate=r.created, changeDate=r.changed)
            _fill(info, isTemplate=r.kind, title=names.get(r.id, ""), source=r.source, uuid=r.uuid)
            _fill(info, isHarvested="n" if r.node is None else "y", popularity=r.popularity, rating=r.rating)
            _fill(info, displayOrder="")
            if r.node is not None:
                info.append(E.harvestInfo(E.type(types.get(r.node, ""))))
            _fill(info, version=r.version if version else None)
            _fill(info, **{flag.label: flag in may.operations for flag in _FLAGS})
            _fill(info, guestdownload=None if may.download else Operation.DOWNLOAD in held.get(-1, ()))
            _fill(info, edit=may.edit or None, owner=may.owner or None)
            _fill(info, isPublishedToAll=Operation.VIEW in everyone, ownername=owners.get(r.owner, ""))
            info.extend(E.category(name) for name in categories.get(r.id, ()))
            infos.append(_fill(info, baseUrl=self._base_url))
        return infos

    def _index_forms(self, records: Sequence[Record]) -> list[Element]:
        categories = self._site.records.category_names([record.id for record in records])
        hits = []
        for r in records:
            info = _info(r, id=r.id, uuid=r.uuid, schema=r.schema, createDate=r.created, changeDate=r.changed)
            _fill(info, source=r.source).extend(E.category(name) for name in categories.get(r.id, ()))
            if r.rating:  # a vote does not move `touched`
                info.set("rating", str(r.rating))
            hits.append(E.metadata(info))
        return hits

    def _brief(self, record: Record, card: Fields, files: list[Attachment]) -> Iterator[Element]:
        yield E.title(card.title)
        yield E.abstract(card.abstract)
        yield from (E.keyword(keyword) for keyword in card.keywords)
        for box in card.boxes:
            yield E.geoBox(E.westBL(box.west), E.eastBL(box.east), E.southBL(box.south), E.northBL(box.north))
        for thumbnail in card.thumbnails:
            if url := self.address(record, thumbnail.url, files):
                yield E.image(
                    url, type="overview" if thumbnail.description == "large_thumbnail" else "thumbnail"
                )
        for link in card.links:
            kind = (
                "download"
                if "DOWNLOAD" in link.protocol.upper()
                else "wms"
                if "WMS" in link.protocol
                else "url"
            )
            url = self.address(record, link.url, files) or link.url
            yield E.link(
                url,
                type=kind,
                protocol=link.protocol or None,
                name=link.name or None,
                title=link.description or None,
            )

    def address(self, record: Record, written: str, files: Sequence[Attachment]) -> str:
        """Where a link or thumbnail leads: here, if it names one of the record's files. Else as written."""
        if file := attached_file(written, files):
            query = urlencode({"id": record.id, "fname": file.name, "access": file.access.value})
            return f"{self._base_url}/srv/en/resources.get?{query}"
        return written if "://" in written else ""

    def _names(self, select: str, ids: set[int]) -> dict[int, str]:
        test, values = self._site.store.among(ids)
        return dict(self._site.store.sql(f"{select} WHERE id {test}", values).fetchall()) if ids else {}


def attached_file(written: str, files: Sequence[Attachment]) -> Attachment | None:
    """The file that a bare name means, or a link to `resources.get` at whichever site had the record first."""
    if not files:
        return None
    address, _, query = written.partition("?")
    asked = dict(parse_qsl(query)) if "/resources.get" in address or "/file.disclaimer" in address else {}
    named = [file for file in files if file.name == asked.get("fname", written)]
    access = asked.get("access", Access.PUBLIC.value)
    return next((file for file in named if file.access == access), next(iter(named), None))


def _info(record: Record, **values: object) -> Element:
    info = etree.Element(_INFO, touched=str(record.touched), nsmap={"geonet": NS["geonet"]})
    return _fill(info, **values)


def _fill(parent: Element, **values: object) -> Element:
    for name, value in values.items():
        if value is not None:
            etree.SubElement(parent, name).text = clean(value) or None
    return parent
