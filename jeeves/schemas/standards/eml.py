"""The Ecological Metadata Language, versions 2.0.0 to 2.2.0."""

import re
from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy

from jeeves import dates
from jeeves.boxes import Box
from jeeves.schemas.eml_text import own_text, write_block, write_prose
from jeeves.schemas.fields import Contact, Fields, Link, Period, Thumbnail, Translation
from jeeves.schemas.languages import short_code
from jeeves.schemas.reading import Branch, Checks, collapsed, contact, distinct, first, plain
from jeeves.schemas.schema import Schema, Validation
from jeeves.schemas.writing import (
    Editor,
    decimal,
    has_sibling,
    orders,
    remove,
    remove_from_group,
    set_text,
    xsd_date,
)
from jeeves.schemas.xsd import SCIMETA, Xsd
from jeeves.xml import Element, clean, qname

_ROOT = re.compile(r"\{(?:eml:|https?:)//(?:eml\.)?ecoinformatics\.org/eml-(2[\w.]*)\}eml|eml")
_XSDS = {version: Xsd(f"{SCIMETA}/eml-{version}/eml.xsd") for version in ("2.0.0", "2.0.1", "2.1.0", "2.1.1")}
_XSDS["2.2.0"] = Xsd("emlvp/schemas/EML2.2.0/xsd/eml.xsd")
_LANG = qname("xml:lang")
_RESOURCES = ("dataset", "citation", "software", "protocol")
_ENTITIES = ("dataTable", "spatialRaster", "spatialVector", "storedProcedure", "view", "otherEntity")
_SIDES = tuple(f"{side}BoundingCoordinate" for side in ("west", "south", "east", "north"))
_ROLES = {
    "creator": "originator",
    "metadataProvider": "resourceProvider",
    "associatedParty": "",
    "contact": "pointOfContact",
    "publisher": "publisher",
}
_ORDER = f"""alternateIdentifier shortName title creator metadataProvider associatedParty pubDate language
    series abstract keywordSet additionalInfo intellectualRights licensed distribution coverage annotation
    purpose introduction gettingStarted acknowledgements maintenance contact publisher pubPlace methods
    project access {" ".join(_ENTITIES)} referencePublication usageCitation literatureCited article book
    chapter editedBook manuscript report thesis conferenceProceedings personalCommunication map generic
    audioVisual presentation bibtex implementation proceduralStep"""


class _Editor(Editor):
    order = orders(
        **dict.fromkeys(_RESOURCES, _ORDER),
        eml="access dataset citation software protocol annotations additionalMetadata",
        keywordSet="keyword keywordThesaurus",
        coverage="geographicCoverage temporalCoverage taxonomicCoverage",
        geographicCoverage="geographicDescription boundingCoordinates datasetGPolygon",
        boundingCoordinates="""westBoundingCoordinate eastBoundingCoordinate northBoundingCoordinate
            southBoundingCoordinate boundingAltitudes""",
    )

    @property
    def resource(self) -> Element:
        return (_resources(self.root) or [self.add(self.root, "dataset")])[0]

    def set_title(self, text: str) -> None:
        title = self.ensure(self.resource, "title")
        title.text = clean(text)
        for translation in title:
            translation.tail = None

    def set_abstract(self, text: str) -> None:
        if text:
            write_prose(self.ensure(self.resource, "abstract"), text)
        else:
            self.put(self.resource, "abstract", "")

    def set_rights(self, rights: Sequence[str]) -> None:
        licences = self.find(self.resource, "licensed")
        named = {Branch((licence,)).text("licenseName"): licence for licence in licences}
        for name in named.keys() - rights:
            remove(named[name])
        written = [text for text in rights if text not in named]
        blocks = self.find(self.resource, "intellectualRights")
        if not written:
            self.put(self.resource, "intellectualRights", "")
        elif written != list(map(own_text, blocks)):
            block = self.ensure(self.resource, "intellectualRights")
            held = own_text(block)
            if held in written:  # the others join it, since there is room for one block
                for text in (text for text in written if text != held):
                    self.add(block, "para", text)
            else:
                write_block(block, written)

    def set_published(self, date: str) -> None:
        self.put(self.resource, "pubDate", _day(date))

    def set_keywords(self, keywords: Sequence[str]) -> None:
        def add(_: str) -> Element:
            free = [s for s in self.find(self.resource, "keywordSet") if s.find("keywordThesaurus") is None]
            return self.add(free[0] if free else self.add(self.resource, "keywordSet"), "keyword")

        corrected = self.corrections()
        for keyword in self.find(self.resource, "keywordSet/keyword"):
            for node in keyword.iter("keyword", "value"):
                if (text := collapsed(node.text or "")) in corrected:
                    node.text = clean(corrected[text])
        present = [(own_text(node), node) for node in self.find(self.resource, "keywordSet/keyword")]
        wanted, translated = set(keywords), set()
        for translation in (
            value for text, node in present if text in wanted for value in node.findall("value")
        ):
            if plain(translation) in wanted:
                translated.add(plain(translation))
            else:
                remove(translation)
        translated -= {text for text, _ in present}
        self.match(
            present, [k for k in keywords if k not in translated], add, set_text, drop=remove_from_group
        )

    def set_boxes(self, boxes: Sequence[Box]) -> None:
        def write(area: Element, box: Box) -> None:
            box = box.normal()
            if not plain(self.ensure(area, "geographicDescription")):
                self.put(area, "geographicDescription", "Bounding box")
            for side, degrees in zip(_SIDES, (box.west, box.south, box.east, box.north), strict=True):
                self.put(area, f"boundingCoordinates/{side}", decimal(degrees))

        self.match(
            ((_box(area, Checks()), area) for area in self._covered("geographicCoverage")),
            boxes,
            lambda _: self.add(self._coverage(), "geographicCoverage"),
            write,
            same=lambda old, new: True,
            drop=_drop_coverage,
        )

    def set_periods(self, periods: Sequence[Period]) -> None:
        """EML has no open end, so a period with one end is written as that date."""

        def write(time: Element, period: Period) -> None:
            set_text(time, "")
            years = "eml-2.0" not in self.root.tag
            begin = _day(period.begin or period.end, years=years)
            end = _day(period.end or period.begin, years=years, last=True)
            if begin == end:
                self.add(time, "singleDateTime/calendarDate", begin)
            else:
                self.put(time, "rangeOfDates/beginDate/calendarDate", begin)
                self.put(time, "rangeOfDates/endDate/calendarDate", end)

        present = []
        for time in self._covered("temporalCoverage"):
            held = distinct(_periods(time, Checks()))
            if held and set(held) <= set(periods):
                periods = [period for period in periods if period not in held]
            elif held or not plain(time):
                present.append((Period() if held else None, time))
        self.match(
            present,
            periods,
            lambda _: self.add(self._coverage(), "temporalCoverage"),
            write,
            same=lambda old, new: True,
            drop=_drop_coverage,
        )

    def _coverage(self) -> Element:
        return _resolved(self.ensure(self.resource, "coverage"))

    def _covered(self, name: str) -> list[Element]:
        return [
            node for area in self.find(self.resource, "coverage") for node in _resolved(area).findall(name)
        ]


class Eml(Schema):
    """The date stamp is the publication date, which an edit leaves alone."""

    name = "eml"
    namespace = "https://eml.ecoinformatics.org/eml-2.2.0"
    location = "https://eml.ecoinformatics.org/eml-2.2.0/eml.xsd"
    editable = _Editor.fields()

    def detect(self, root: Element) -> bool:
        return bool(_ROOT.fullmatch(root.tag))

    def extract(self, root: Element) -> Fields:
        checks = Checks()
        resources = _resources(root)[:1]
        about = Branch(resources)
        titles, abstracts = about.all("title"), about.all("abstract")
        coverage = Branch(map(_resolved, about.all("coverage")))
        keywords = about.all("keywordSet/keyword")
        physical = [found for entity in _ENTITIES for found in about.each(f"{entity}/physical")]
        written_in = first(node.get(_LANG, "") for node in (*titles[:1], *resources, root))
        language = short_code(written_in or about.text("language"))
        translations = _translations(titles, abstracts, language)
        published = checks.date("publication date", about.text("pubDate"))
        translated = {translation.title for translation in translations}
        return Fields(
            identifier=root.get("packageId", "").strip(),
            title=first(map(own_text, titles)),
            abstract=first(map(own_text, abstracts)),
            translations=translations,
            alternate_titles=distinct(
                [*about.texts("shortName"), *(t for t in map(own_text, titles[1:]) if t not in translated)]
            ),
            keywords=distinct(
                [*map(own_text, keywords), *(plain(v) for k in keywords for v in k.iter("value"))]
            ),
            type=resources[0].tag if resources else "dataset",
            languages=distinct([language, *(translation.language for translation in translations)]),
            resource_languages=distinct(map(own_text, about.all("language"))),
            resource_ids=distinct(about.texts("alternateIdentifier")),
            boxes=distinct(_box(area, checks) for area in coverage.all("geographicCoverage")),
            periods=distinct(p for time in coverage.all("temporalCoverage") for p in _periods(time, checks)),
            date_stamp=published,
            published=published,
            contacts=distinct(
                _contact(party, role) for name, role in _ROLES.items() for party in about.all(name)
            ),
            formats=distinct(map(_format, physical)),
            links=distinct(link for holder in (about, *physical) for link in _links(holder)),
            thumbnails=distinct(
                Thumbnail(url)
                for url in Branch((root,)).texts("additionalMetadata/metadata/gbif/resourceLogoUrl")
                if url
            ),
            rights=distinct(
                [*map(own_text, about.all("intellectualRights")), *about.texts("licensed/licenseName")]
            ),
            lineage=" ".join(distinct(map(own_text, about.all("methods/methodStep/description")))),
            crs=distinct(
                about.texts(*(f"{kind}/spatialReference/horizCoordSysName" for kind in _ENTITIES[1:3]))
            ),
            digital=True,
            warnings=checks.warnings,
        )

    def validate(self, root: Element) -> Validation:
        match = _ROOT.fullmatch(root.tag)
        version = match[1] if match else ""
        if version not in _XSDS:
            return Validation(checked=False)
        if version.startswith("2.0"):  # whose XSD for additionalMetadata is ambiguous, and refused by libxml2
            root = deepcopy(root)
            for extra in root.findall("additionalMetadata"):
                root.remove(extra)
        return _XSDS[version].validate(root)

    def set_identifier(self, root: Element, identifier: str) -> None:
        root.set("packageId", clean(identifier))

    def edit(self, root: Element, changes: Mapping[str, object]) -> None:
        _Editor(root).apply(changes, self.extract(root), self.name)


def _resources(root: Element) -> list[Element]:
    return list(root.iterchildren(*_RESOURCES))


def _resolved(node: Element) -> Element:
    """The element that this one refers to, or else itself."""
    if target := node.findtext("references", "").strip():
        return next(iter(node.xpath("ancestor::*[last()]/descendant::*[@id=$id]", id=target)), node)
    return node


def _translations(
    titles: Sequence[Element], abstracts: Sequence[Element], main: str
) -> tuple[Translation, ...]:
    named: dict[str, str] = {}
    for title in titles:
        for node in (title, *title.iter("value")):
            named.setdefault(short_code(node.get(_LANG, "")), own_text(node))
    described: dict[str, list[str]] = {}
    for node in (value for abstract in abstracts for value in abstract.iter("value")):
        described.setdefault(short_code(node.get(_LANG, "")), []).append(plain(node))
    return tuple(
        Translation(language, named.get(language, ""), " ".join(described.get(language, ())))
        for language in distinct([*named, *described])
        if language != main
    )


def _box(area: Element, checks: Checks) -> Box | None:
    return checks.box(*map(Branch((_resolved(area),)).at("boundingCoordinates").text, _SIDES))


def _periods(time: Element, checks: Checks) -> Iterator[Period | None]:
    parts = Branch((_resolved(time),))
    for date in parts.texts("singleDateTime/calendarDate"):
        yield checks.period(date, date)
    for span in parts.each("rangeOfDates"):
        yield checks.period(span.text("beginDate/calendarDate"), span.text("endDate/calendarDate"))


def _day(written: str, *, years: bool = True, last: bool = False) -> str:
    """A year or a day, which is all that EML takes; anything else gives its first or last day."""
    span = dates.read(written)
    if span is None or (years and len(xsd_date(written)) == 4):
        return xsd_date(written)
    return (span.end if last else span.start)[:10]


def _contact(party: Element, role: str) -> Contact | None:
    parts = Branch((_resolved(party),))
    person = Branch(parts.all("individualName")[:1])
    name = " ".join(filter(None, map(own_text, (*person.all("givenName"), *person.all("surName")))))
    organisation = first(map(own_text, parts.all("organizationName")))
    if not name and not organisation:
        name = first(map(own_text, parts.all("positionName")))
    role = role or party.findtext("role", "").strip()
    return contact(name, organisation, role, first(map(own_text, parts.all("electronicMailAddress"))))


def _format(physical: Branch) -> str:
    form = physical.at("dataFormat")
    return form.text("externallyDefinedFormat/formatName") or ("text" if form.all("textFormat") else "")


def _links(holder: Branch) -> Iterator[Link]:
    for online in holder.each("distribution/online"):
        for node in online.all("url"):
            if url := plain(node):
                yield Link(url, "", holder.text("objectName"), online.text("onlineDescription"))


def _drop_coverage(node: Element) -> None:
    remove(node if has_sibling(node, "*") else node.getparent())
