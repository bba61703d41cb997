"""Writes a record of any standard as a CSW record, as OAI-PMH's Dublin Core, as ISO 19139, or for schema.org.

Each function needs only the record's fields. `modified` is the catalogue's date for the record, in UTC.
"""

import re
from collections.abc import Iterable
from dataclasses import replace
from enum import Enum
from typing import Any
from urllib.parse import quote

from lxml import etree

from jeeves.boxes import Box
from jeeves.schemas.dc.values import WGS84, box_text, period_text
from jeeves.schemas.fields import Contact, Fields, Link
from jeeves.schemas.iso.editor import IsoEditor
from jeeves.schemas.languages import long_code, short_code
from jeeves.schemas.reading import distinct, first
from jeeves.schemas.topics import topic_code
from jeeves.schemas.writing import decimal, xsd_date
from jeeves.xml import NS, Element, clean, qname


class ElementSet(Enum):
    BRIEF = "brief"
    SUMMARY = "summary"
    FULL = "full"


_CSW_ROOTS = {
    ElementSet.BRIEF: qname("csw:BriefRecord"),
    ElementSet.SUMMARY: qname("csw:SummaryRecord"),
    ElementSet.FULL: qname("csw:Record"),
}
_CSW_NAMESPACES = {prefix: NS[prefix] for prefix in ("csw", "dc", "dct", "ows")}
_ISO_NAMESPACES = {prefix: NS[prefix] for prefix in ("gmd", "gco", "srv")}
_DC, _DCT, _OWS = (f"{{{NS[prefix]}}}" for prefix in ("dc", "dct", "ows"))
_TOPIC_SCHEME = "http://standards.iso.org/iso/19139/resources/gmxCodelists.xml#MD_TopicCategoryCode"
_THUMBNAIL = "WWW:LINK-1.0-http--image-thumbnail"
_CREATORS = ("originator", "author", "principalInvestigator")
_SCOPES = {"series", "service", "software", "model", "tile", "feature", "featureType", "attribute"}
_SCOPES |= {"nonGeographicDataset", "collectionSession", "fieldSession", "application"}
_LONGEST_DESCRIPTION = 5000  # search engines refuse more
_DATA_FILE = re.compile(
    r"\.(zip|gz|tgz|7z|csv|tsv|xlsx?|nc|hdf|h5|tiff?|gpkg|shp|kml|kmz|gml|geojson)$", re.I
)
_SAFE_URI = re.compile(r"[A-Za-z][\w+.-]*:(//[\w.-]+(:\d+)?(/|$)|(?!/))[\w./:?&=+,;~-]*|[\w.-]+", re.ASCII)


def to_csw(fields: Fields, *, identifier: str, modified: str, element_set: ElementSet) -> Element:
    """A `csw:BriefRecord`, `csw:SummaryRecord` or `csw:Record`, with one box around all, latitude first."""
    root = etree.Element(_CSW_ROOTS[element_set], nsmap=_CSW_NAMESPACES)
    _add(root, _DC + "identifier", identifier)
    _add(root, _DC + "title", fields.title)
    if fields.type:
        _add(root, _DC + "type", fields.type)
    if element_set is not ElementSet.BRIEF:
        _each(root, _DC + "subject", fields.keywords)
        for topic in fields.topics:
            _add(root, _DC + "subject", topic).set("scheme", _TOPIC_SCHEME)
        _each(root, _DC + "format", fields.formats)
        _each(root, _DC + "relation", (fields.parent, *fields.relations, *fields.operates_on))
        _each(root, _DCT + "modified", (modified,))
        _each(root, _DCT + "abstract", (fields.abstract,))
    if element_set is ElementSet.FULL:
        _each(root, _DCT + "alternative", fields.alternate_titles)
        _describe(root, fields)
        _each(root, _DCT + "temporal", map(period_text, fields.periods))
        for link in fields.links:
            node = _add(root, _DCT + "references", link.url)
            if link.protocol:
                node.set("scheme", _scheme(link.protocol))
        for thumbnail in fields.thumbnails:
            if "://" in thumbnail.url:
                _add(root, _DCT + "references", thumbnail.url).set("scheme", _THUMBNAIL)
    if box := fields.box:
        box = box.normal()
        node = etree.SubElement(root, _OWS + "BoundingBox", crs=WGS84, dimensions="2")
        _add(node, _OWS + "LowerCorner", f"{decimal(box.south)} {decimal(box.west)}")
        _add(node, _OWS + "UpperCorner", f"{decimal(box.north)} {decimal(box.east)}")
    return root


def to_oai_dc(fields: Fields, *, identifier: str, modified: str) -> Element:
    """An `oai_dc:dc`. Its date is the resource's, or else `modified`."""
    root = etree.Element(qname("oai_dc:dc"), nsmap={prefix: NS[prefix] for prefix in ("oai_dc", "dc", "xsi")})
    root.set(qname("xsi:schemaLocation"), f"{NS['oai_dc']} http://www.openarchives.org/OAI/2.0/oai_dc.xsd")
    _each(
        root, _DC + "identifier", distinct([identifier, *fields.resource_ids, *(k.url for k in fields.links)])
    )
    title = _add(root, _DC + "title", fields.title)
    if fields.translations and fields.languages:
        _in_language(title, fields.languages[0])
    _each(root, _DC + "description", (fields.abstract,))
    for other in fields.translations:
        for term, text in (("title", other.title), ("description", other.abstract)):
            if text:
                _in_language(_add(root, _DC + term, text), other.language)
    _each(root, _DC + "type", (fields.type,))
    _each(root, _DC + "subject", distinct(fields.keywords + fields.topics))
    _each(root, _DC + "format", fields.formats)
    _each(root, _DC + "relation", (fields.parent, *fields.relations, *fields.operates_on))
    _describe(root, fields, modified)
    _each(
        root,
        _DC + "coverage",
        [*(box_text(b.normal()) for b in fields.boxes), *map(period_text, fields.periods)],
    )
    return root


def to_iso19139(fields: Fields, *, identifier: str, modified: str, element_set: ElementSet) -> Element:
    """A valid `gmd:MD_Metadata`. A required property that the fields lack is marked as missing."""
    root = etree.Element(qname("gmd:MD_Metadata"), nsmap=_ISO_NAMESPACES)
    iso = IsoEditor(root)
    service = fields.type.lower().endswith("service")
    iso.string(root, "gmd:fileIdentifier", identifier)
    scope = "service" if service else fields.type if fields.type in _SCOPES else "dataset"
    iso.write_code(iso.add(root, "gmd:hierarchyLevel"), "gmd:MD_ScopeCode", scope)
    if date := xsd_date(modified):
        iso.write_date(iso.add(root, "gmd:dateStamp"), date)
    kind = "srv:SV_ServiceIdentification" if service else "gmd:MD_DataIdentification"
    resource = iso.add(root, f"gmd:identificationInfo/{kind}")
    iso.set_title(fields.title)
    for code in fields.resource_ids:
        iso.add(iso.citation, "gmd:identifier/gmd:MD_Identifier/gmd:code/gco:CharacterString", code)
    iso.set_thumbnails(fields.thumbnails)
    iso.set_boxes([box.normal() for box in fields.boxes])
    if element_set is not ElementSet.BRIEF:
        _summarise(iso, fields, service)
    if element_set is ElementSet.FULL:
        for title in fields.alternate_titles:
            iso.add(iso.citation, "gmd:alternateTitle/gco:CharacterString", title)
        iso.set_periods(fields.periods)
    if service:
        iso.add(resource, "srv:serviceType/gco:LocalName", fields.service_type or "other")
        for version in fields.service_versions:
            iso.add(resource, "srv:serviceTypeVersion/gco:CharacterString", version)
        for operated in fields.operates_on if element_set is not ElementSet.BRIEF else ():
            iso.add(resource, "srv:operatesOn").set("uuidref", clean(operated))
    for name in (
        "gmd:abstract",
        *(("srv:couplingType", "srv:containsOperations") if service else ("gmd:language",)),
    ):
        iso.missing(resource, name)
    iso.missing(iso.citation, "gmd:date")
    iso.missing(root, "gmd:contact")
    iso.missing(root, "gmd:dateStamp")
    return root


def to_json_ld(fields: Fields, *, identifier: str, url: str) -> dict[str, Any]:
    """A schema.org Dataset, whose page is at `url`. Inside a page's `script`, write each `<` as `\\u003c`."""
    downloads = [link for link in fields.links if is_web(link.url) and is_download(link)]
    licences = [text for text in fields.rights if is_web(text)]
    dataset = {
        "@context": "https://schema.org/",
        "@type": "Dataset",
        "@id": url,
        "url": url,
        "identifier": list(distinct([identifier, *fields.resource_ids])),
        "name": fields.title or identifier,
        "alternateName": list(distinct([*fields.alternate_titles, *(t.title for t in fields.translations)])),
        "description": (fields.abstract or fields.title or identifier)[:_LONGEST_DESCRIPTION],
        "keywords": list(distinct(fields.keywords + fields.topics)),
        "inLanguage": first(map(short_code, fields.resource_languages or fields.languages)),
        "dateCreated": xsd_date(fields.created),
        "datePublished": xsd_date(fields.published),
        "dateModified": xsd_date(fields.revised),
        **{term: _agents(fields.contacts, term) for term in ("creator", "publisher", "contributor")},
        "license": licences,
        "conditionsOfAccess": "\n".join(text for text in fields.rights if text not in licences),
        "spatialCoverage": [_place(box.normal()) for box in fields.boxes],
        "temporalCoverage": [
            f"{xsd_date(period.begin) or '..'}/{xsd_date(period.end) or '..'}" for period in fields.periods
        ],
        "encodingFormat": list(fields.formats),
        "thumbnailUrl": [thumbnail.url for thumbnail in fields.thumbnails if is_web(thumbnail.url)],
        "distribution": [
            filled(
                {"@type": "DataDownload", "contentUrl": k.url, "name": k.name, "description": k.description}
            )
            for k in downloads
        ],
    }
    return filled(dataset)


def filled(members: dict[str, Any]) -> dict[str, Any]:
    """A JSON object without its empty members."""
    return {name: value for name, value in members.items() if value}


def is_web(url: str) -> bool:
    return url.lower().startswith(("http://", "https://", "ftp://")) and " " not in url.partition("?")[0]


def is_download(link: Link) -> bool:
    return "download" in link.protocol.lower() or bool(_DATA_FILE.search(link.url.partition("?")[0]))


def _agents(parties: Iterable[Contact], term: str) -> list[dict[str, Any]]:
    agents = []
    for name, organisation in distinct((p.name, p.organisation) for p in parties if _term(p) == term):
        body = {"@type": "Organization", "name": organisation} if organisation else None
        agents.append(filled({"@type": "Person", "name": name, "affiliation": body}) if name else body)
    return [agent for agent in agents if agent]


def _place(box: Box) -> dict[str, Any]:
    corners = " ".join(map(decimal, (box.south, box.west, box.north, box.east)))
    return {"@type": "Place", "geo": {"@type": "GeoShape", "box": corners}}


def _summarise(iso: IsoEditor, fields: Fields, service: bool) -> None:
    root, resource = iso.root, iso.resource
    fields = replace(fields, contacts=tuple(map(_with_role_code, fields.contacts)))
    iso.string(root, "gmd:language", long_code(first(fields.languages)))
    iso.set_parent(fields.parent)
    iso.string(root, "gmd:metadataStandardName", "ISO 19115:2003/19139")
    for party in [party for party in fields.contacts if party.role == "pointOfContact"][
        :1
    ] or fields.contacts[:1]:
        iso.write_party(iso.add(root, "gmd:contact/gmd:CI_ResponsibleParty"), party)
    for party in fields.contacts:
        iso.write_party(iso.add(resource, "gmd:pointOfContact/gmd:CI_ResponsibleParty"), party)
    for crs in fields.crs:
        system = "gmd:referenceSystemInfo/gmd:MD_ReferenceSystem/gmd:referenceSystemIdentifier"
        iso.add(root, f"{system}/gmd:RS_Identifier/gmd:code/gco:CharacterString", crs)
    for name in ("created", "revised", "published"):
        if date := xsd_date(getattr(fields, name)):
            getattr(iso, f"set_{name}")(date)
    iso.string(resource, "gmd:abstract", fields.abstract)
    topics = () if service else distinct(map(topic_code, fields.topics))
    iso.set_keywords(distinct([*fields.keywords, *(t for t in fields.topics if topic_code(t) not in topics)]))
    iso.set_rights(fields.rights)
    if not service:
        iso.set_topics(topics)
        for language in fields.resource_languages:
            iso.add(resource, "gmd:language/gco:CharacterString", language)
        for scale in (scale for scale in fields.scales if scale.isascii() and scale.isdigit()):
            path = "gmd:spatialResolution/gmd:MD_Resolution/gmd:equivalentScale/gmd:MD_RepresentativeFraction"
            iso.add(resource, f"{path}/gmd:denominator/gco:Integer", scale)
    for name in distinct(fields.formats):
        distribution = iso.ensure(root, "gmd:distributionInfo/gmd:MD_Distribution")
        form = iso.add(distribution, "gmd:distributionFormat/gmd:MD_Format")
        iso.string(form, "gmd:name", name)
        iso.missing(form, "gmd:version")
    iso.set_links(distinct(map(_with_valid_url, fields.links)))
    if fields.lineage:
        iso.set_lineage(fields.lineage)


def _describe(root: Element, fields: Fields, undated: str = "") -> None:
    """The plain terms that both forms of Dublin Core end with."""
    for term, name in distinct((_term(party), party.organisation or party.name) for party in fields.contacts):
        if name:
            _add(root, _DC + term, name)
    _each(root, _DC + "date", (xsd_date(fields.published or fields.created or fields.revised or undated),))
    _each(root, _DC + "language", fields.resource_languages or fields.languages[:1])
    _each(root, _DC + "rights", fields.rights)
    _each(root, _DC + "source", (fields.lineage,))


def _term(party: Contact) -> str:
    if party.role in _CREATORS:
        return "creator"
    return "publisher" if party.role == "publisher" else "contributor"


def _add(parent: Element, tag: str, text: str) -> Element:
    node = etree.SubElement(parent, tag)
    try:
        node.text = text
    except ValueError:  # rare, and dearer to look for than to catch
        node.text = clean(text)
    return node


def _each(parent: Element, tag: str, texts: Iterable[str]) -> None:
    for text in filter(None, texts):
        _add(parent, tag, text)


def _in_language(node: Element, language: str) -> None:
    if language.isascii() and language.isalpha() and len(language) <= 8:
        node.set(qname("xml:lang"), language)


def _is_uri(text: str) -> bool:
    """Whether libxml2 takes it as an `xs:anyURI`."""
    if _SAFE_URI.fullmatch(text):
        return True
    probe = etree.Element("uri")
    probe.text = clean(text)
    return bool(_URI_XSD.validate(probe))


def _scheme(protocol: str) -> str:
    return clean(protocol) if _is_uri(protocol) else quote(clean(protocol), safe="")


def _with_role_code(party: Contact) -> Contact:
    """EML's roles are free text."""
    return party if re.fullmatch("[A-Za-z]*", party.role) else replace(party, role="contributor")


def _with_valid_url(link: Link) -> Link:
    """Escape no more of an address than it takes to make it one."""
    url = clean(link.url)
    mended = quote(re.sub(r"%(?![0-9A-Fa-f]{2})", "%25", url), safe="%/:?&=+,;@")
    return replace(link, url=next(filter(_is_uri, (url, mended)), "") or quote(url, safe=""))


_URI_XSD = etree.XMLSchema(
    etree.XML(f'<schema xmlns="{NS["xs"]}"><element name="uri" type="anyURI"/></schema>')
)
