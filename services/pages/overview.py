"""What the readable page says of a record, whatever its standard."""

import json
from collections.abc import Iterator, Sequence

from jeeves.catalog import Access, Attachment, Record
from jeeves.catalog.info import attached_file
from jeeves.catalog.relations import Direction, Relations
from jeeves.context import Context
from jeeves.schemas import Fields
from jeeves.schemas.convert import is_download, to_json_ld
from jeeves.schemas.languages import short_code
from jeeves.search import Equals, Field, OneOf, Query, Sort
from jeeves.xml import E, Element
from services.pages import maps
from services.pages.hits import Lister
from services.pages.outline import Outline
from services.pages.prose import as_written, paragraphs

_MOST_KIN = 10
_MOST_BOXES = 500
_STANDARDS = {
    "iso19139": "ISO 19139",
    "iso19115-3": "ISO 19115-3",
    "iso19115": "ISO 19115",
    "iso19110": "ISO 19110",
    "fgdc-std": "FGDC CSDGM",
    "arcgis": "ArcGIS",
    "eml": "EML",
    "dublin-core": "Dublin Core",
}
_ISO = """identificationInfo/*/purpose identificationInfo/*/credit identificationInfo/*/status
    identificationInfo/*/citation/*/edition identificationInfo/*/resourceMaintenance/*/maintenanceAndUpdateFrequency
    identificationInfo/*/spatialRepresentationType identificationInfo/*/spatialResolution/*/distance
    identificationInfo/*/supplementalInformation"""
# Elements that a reader wants and `Fields` lacks. They are shown under their own labels.
_DETAILS = {
    "iso19139": _ISO,
    "iso19115-3": _ISO,
    "iso19115": "dataIdInfo/idPurp dataIdInfo/idCredit dataIdInfo/status dataIdInfo/suppInfo",
    "arcgis": "dataIdInfo/idPurp dataIdInfo/idCredit dataIdInfo/suppInfo",
    "fgdc-std": """idinfo/descript/purpose idinfo/datacred idinfo/status/progress idinfo/status/update
        idinfo/citation/citeinfo/edition idinfo/citation/citeinfo/geoform idinfo/descript/supplinf""",
    "eml": "*/purpose */maintenance/maintenanceUpdateFrequency */additionalInfo",
    "dublin-core": "bibliographicCitation audience accrualPeriodicity extent relation",
}


class Overview:
    """Of a record that the viewer is known to be allowed to see."""

    def __init__(self, context: Context, record: Record, root: Element) -> None:
        self._context, self._record, self._root = context, record, root
        self._card: Fields = context.site.records.card(record.id)
        self._lister = Lister(context)

    def heading(self) -> Iterator[Element | None]:
        """What both views show."""
        card, record = self._card, self._record
        title, abstract = self._lister.wording(card)
        url = self._context.service_url("metadata.show", uuid=record.uuid)
        yield E.title(title)
        yield E.abstract(paragraphs(as_written(self._root, abstract)))
        yield E.type(self._lister.kind(card.type))
        yield from (E.organisation(name) for name in card.organisations[:1])
        yield self._lister.source(record)
        yield E.address(url)
        yield E.jsonLd(json.dumps(to_json_ld(card, identifier=record.uuid, url=url)).replace("<", "\\u003c"))

    def body(self, outline: Outline) -> Iterator[Element | None]:
        card, record = self._card, self._record
        files = self._context.site.records.attachments([record.id]).get(record.id, [])
        yield from (E.keyword(keyword) for keyword in card.keywords)
        yield from self._extent()
        yield from (
            E.fact(text, name=name) for name, texts in self._facts().items() for text in texts if text
        )
        yield E.standard(_STANDARDS.get(record.schema, record.schema))
        yield E.details(self._details(outline))
        yield from self._downloads(files)
        yield from list(self._lister.thumbnails(record, card, files))[-1:]
        yield from self.rights()
        yield E.lineage(paragraphs(as_written(self._root, card.lineage)))
        yield from self._contacts()
        yield from self._kin()

    def rights(self) -> Iterator[Element]:
        return (E.rights(paragraphs(self._condition(text))) for text in self._card.rights)

    def _extent(self) -> Iterator[Element]:
        card = self._card
        if box := card.box:
            sides = {side: round(getattr(box, side), 4) for side in ("west", "south", "east", "north")}
            yield E.box(maps.locator(box), sides, boxes=";".join(map(maps.sides, card.boxes[:_MOST_BOXES])))
        yield from (E.period(begin=period.begin, end=period.end) for period in card.periods)
        dates = {"created": card.created, "published": card.published, "revised": card.revised}
        yield from (E.date(date, name=name) for name, date in dates.items() if date)
        yield E.updated(card.date_stamp or self._record.changed)

    def _facts(self) -> dict[str, Sequence[str]]:
        card, id, lister = self._card, self._record.id, self._lister
        categories = self._context.site.records.category_names([id]).get(id, ())
        return {
            "alternate": card.alternate_titles,
            "topic": [lister.code("MD_TopicCategoryCode", topic) for topic in card.topics],
            "category": [lister.categories.get(name, name) for name in categories],
            "format": card.formats,
            "service": [" ".join((card.service_type, *card.service_versions)).strip()],
            "language": [lister.code("LanguageCode", short_code(code)) for code in card.resource_languages],
            "crs": card.crs,
            "scale": card.scales,
            "resourceId": card.resource_ids,
        }

    def _details(self, outline: Outline) -> Iterator[Element]:
        for path in _DETAILS.get(self._record.schema, "").split():
            for element in self._root.iterfind("/".join(f"{{*}}{step}" for step in path.split("/"))):
                entry = outline.entry(element)
                if entry is not None and (texts := entry.findall(".//p")):
                    units = entry.findall(".//note[@name='uom']")
                    yield E.value(texts, units, label=entry.get("label"))

    def _downloads(self, files: Sequence[Attachment]) -> Iterator[Element]:
        pictures = {attached_file(thumbnail.url, files) for thumbnail in self._card.thumbnails}
        described = {}
        for link in self._card.links:
            if file := attached_file(link.url, files):
                described[file] = link.description
            else:
                yield E.link(
                    E.name(link.name), E.description(link.description), E.protocol(link.protocol),
                    url=link.url, download=is_download(link),
                )  # fmt: skip
        for file in files:
            if file.access is Access.PRIVATE or file not in pictures:
                yield E.file(described.get(file), name=file.name, access=file.access, size=file.size)

    def _condition(self, text: str) -> str:
        if " " not in text and len(text) < 40:
            return self._lister.code("MD_RestrictionCode", text)
        return as_written(self._root, text)

    def _contacts(self) -> Iterator[Element]:
        """Each party once, with all its roles."""
        roles: dict[tuple[str, str, str], list[str]] = {}
        for c in self._card.contacts:
            roles.setdefault((c.name, c.organisation, c.email), []).append(c.role)
        for (name, organisation, email), held in roles.items():
            labels = (E.role(self._lister.code("CI_RoleCode", role[:200])) for role in held if role)
            yield E.contact(E.name(name), E.organisation(organisation), E.email(email), labels)

    def _kin(self) -> Iterator[Element]:
        card, uuid, catalog = self._card, self._record.uuid, self._context.catalog
        linked = Relations(catalog).of(self._record.id, Direction.FULL)
        queries: dict[str, Query] = {
            "parent": OneOf(Field.IDENTIFIER, (card.parent,)),
            "parentUuid": Equals(Field.PARENT, uuid),
            "served": OneOf(Field.IDENTIFIER, card.operates_on),
            "operatesOn": Equals(Field.OPERATES_ON, uuid),
            "linked": OneOf(Field.ID, tuple(record.id for record in linked)),
        }
        for name, query in queries.items():
            if isinstance(query, OneOf) and not any(query.values):
                continue
            # What a search can list is cut short, with a link to that search.
            searchable = isinstance(query, Equals)
            hits = catalog.search(query)
            ids = hits.page([Sort(Field.TITLE)], 0, _MOST_KIN if searchable else None).ids
            cards = catalog.site.records.cards(ids)
            others = [r for r in catalog.site.records.get(ids) if r.id != self._record.id]
            if others:
                titles = (
                    E.other(self._lister.wording(cards[r.id])[0] or r.uuid, uuid=r.uuid) for r in others
                )
                yield E.kin(titles, name=name, total=hits.total if hits.total > len(ids) else None)
