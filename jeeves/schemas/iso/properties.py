"""Writes one property of ISO 19139, in schema order: a text, a code, a date or a period."""

from hashlib import sha1
from itertools import count

from jeeves.schemas.fields import Period
from jeeves.schemas.iso import extract
from jeeves.schemas.iso.objects import HREF, Object, value
from jeeves.schemas.reading import Checks, local, plain
from jeeves.schemas.writing import (
    Editor,
    orders,
    remove,
    set_text,
    xsd_date,
)
from jeeves.xml import NS, Element, clean, qname

_CODE_LISTS = "http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#"
_ENDS, _POSITION = ("begin", "end"), "*[local-name() = 'timePosition']"
NIL = qname("gco:nilReason")
_IDENTIFICATION = """citation abstract purpose credit status pointOfContact resourceMaintenance
    graphicOverview resourceFormat descriptiveKeywords resourceSpecificUsage resourceConstraints
        aggregationInfo """


class PropertyWriter(Editor):
    order = orders(
        Metadata="""fileIdentifier language characterSet parentIdentifier hierarchyLevel hierarchyLevelName
            contact dateStamp metadataStandardName metadataStandardVersion dataSetURI locale
            spatialRepresentationInfo referenceSystemInfo metadataExtensionInfo identificationInfo contentInfo
            distributionInfo dataQualityInfo portrayalCatalogueInfo metadataConstraints applicationSchemaInfo
            metadataMaintenance series describes propertyType featureType featureAttribute
            acquisitionInformation""",
        DataIdentification=_IDENTIFICATION
        + """spatialRepresentationType spatialResolution language characterSet topicCategory
            environmentDescription extent supplementalInformation""",
        ServiceIdentification=_IDENTIFICATION
        + """serviceType serviceTypeVersion accessProperties restrictions keywords extent coupledResource
            couplingType containsOperations operatesOn""",
        Citation="""title alternateTitle date edition editionDate identifier citedResponsibleParty
            presentationForm series otherCitationDetails collectiveTitle ISBN ISSN""",
        ResponsibleParty="individualName organisationName positionName contactInfo role",
        Contact="phone address onlineResource hoursOfService contactInstructions",
        Address="deliveryPoint city administrativeArea postalCode country electronicMailAddress",
        Keywords="keyword type thesaurusName",
        Extent="description geographicElement temporalElement verticalElement",
        GeographicBoundingBox="""extentTypeCode westBoundLongitude eastBoundLongitude southBoundLatitude
            northBoundLatitude""",
        Distribution="distributionFormat distributor transferOptions",
        DigitalTransferOptions="unitsOfDistribution transferSize onLine offLine",
        OnlineResource="linkage protocol applicationProfile name description function",
        BrowseGraphic="fileName fileDescription fileType",
        DataQuality="scope report lineage",
        Lineage="statement processStep source",
        Date="date dateType",
    )

    def write_string(self, prop: Element, text: str, tag: str = "gco:CharacterString") -> None:
        """Set a property's text, and keep its translations. An Anchor stays while it has text."""
        prop.attrib.pop(NIL, None)
        node = next((n for n in prop.iterchildren("*") if not local(n.tag).startswith("PT_Free")), None)
        if node is None:
            prop.text = None
            prop.insert(0, node := self.add(prop, tag))
        elif len(prop) > 1:  # a translation into the main language repeats the text
            for twin in prop.iter("{*}LocalisedCharacterString"):
                if plain(twin) == plain(node) != "" and self._is_main(twin.get("locale", "")):
                    set_text(twin, text)
        set_text(node, text)

    def string(self, parent: Element, name: str, text: str, required: bool = False) -> None:
        """Set a property that holds text. Blank text removes it, unless it is required."""
        found = self.find(parent, name)
        if not found and (text or required):
            self.add(parent, f"{name}/gco:CharacterString", text)
        elif found and not text and not required:
            remove(found[0])
        elif found and value(found[0]) != text:
            self.write_string(found[0], text)

    def write_code(self, prop: Element, code_list: str, text: str) -> None:
        empty(prop)
        node = self.add(prop, code_list, text)
        node.set("codeList", _CODE_LISTS + code_list.partition(":")[2])
        node.set("codeListValue", clean(text))

    def write_date(self, prop: Element, written: str) -> None:
        empty(prop)
        date = xsd_date(written)
        self.add(prop, "gco:DateTime" if "T" in date else "gco:Date", date)

    def missing(self, parent: Element, name: str) -> None:
        """Mark a required property that has no value."""
        if not self.find(parent, name):
            self.add(parent, name).set(NIL, "missing")

    def prose(self, parent: Element, name: str, text: str, required: bool = False) -> None:
        """Its line breaks count too."""
        if text and (found := self.find(parent, name)):
            self.write_string(found[0], text)
        else:
            self.string(parent, name, text, required)

    def _is_main(self, locale: str) -> bool:
        main, locales = extract.record_languages(Object((self.root,)))
        return locales.get(locale.rpartition("#")[2]) == main

    def write_period(self, prop: Element, period: Period) -> None:
        if not _mend_period(prop, period):
            self._new_period(prop, period)

    def _new_period(self, prop: Element, period: Period) -> None:
        old = next(self.root.iter(f"{{{NS['gml']}}}*"), None) is not None
        gml = "gml" if old or (NS["gml"] in self._declared and NS["gml32"] not in self._declared) else "gml32"
        empty(prop)
        # An id must be unique in any reply that holds the record, not only in the record.
        stem = sha1(Object((self.root,)).text("fileIdentifier").encode(), usedforsecurity=False).hexdigest()[
            :12
        ]
        taken = {node.get(qname(f"{gml}:id")) for node in self.root.iter("{*}TimePeriod")}
        time = self.add(prop, f"{gml}:TimePeriod")
        time.set(
            qname(f"{gml}:id"), next(id_ for n in count(1) if (id_ := f"period-{stem}-{n}") not in taken)
        )
        for name, written in (("beginPosition", period.begin), ("endPosition", period.end)):
            _write_position(self.add(time, f"{gml}:{name}"), written)


def _mend_period(prop: Element, period: Period) -> bool:
    """Change only the ends that differ, so that a description or an end of "now" stays. False if it has none."""
    time = prop.find("{*}TimePeriod")
    old = None if time is None else extract.period(time, Checks())
    paths = (f"*[local-name() = '{end}Position'] | *[local-name() = '{end}']/*/{_POSITION}" for end in _ENDS)
    ends = [time.xpath(path) for path in paths] if old else []
    if not (ends and all(ends)):
        return False
    for (position, *_), end in zip(ends, _ENDS, strict=True):
        if (written := getattr(period, end)) != getattr(old, end):
            _write_position(position, written)
    for duration in time.findall("{*}duration"):
        remove(duration)
    return True


def _write_position(position: Element, written: str) -> None:
    set_text(position, xsd_date(written))
    position.attrib.pop("indeterminatePosition", None)
    if not position.text:
        position.set("indeterminatePosition", "unknown")


def empty(prop: Element) -> None:
    set_text(prop, "")
    prop.attrib.pop(NIL, None)
    prop.attrib.pop(HREF, None)
