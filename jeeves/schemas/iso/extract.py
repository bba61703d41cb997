"""The fields of a record in ISO 19139 or ISO 19115-3. Where the two differ, both names are tried."""

import re
from collections.abc import Iterator
from urllib.parse import parse_qsl, urlsplit

from jeeves.boxes import Box
from jeeves.schemas.fields import Contact, Fields, Link, Period, Thumbnail, Translation
from jeeves.schemas.iso.objects import HREF, Object, anchor, localised, value
from jeeves.schemas.iso.polygons import box_around, in_degrees
from jeeves.schemas.languages import short_code
from jeeves.schemas.reading import Branch, Checks, contact, distinct, first, local
from jeeves.xml import Element

SIDES = ("westBoundLongitude", "southBoundLatitude", "eastBoundLongitude", "northBoundLatitude")


def extract(root: Element) -> Fields:
    checks = Checks()
    record = Object((root,))
    resource = record.at("identificationInfo")
    citation = resource.at("citation")
    distribution = record.at("distributionInfo")
    distributor = distribution.at("distributor")
    extent = resource.at("extent")
    groups, constraints = resource.at("descriptiveKeywords"), resource.at("resourceConstraints")
    keywords = groups.all("keyword")
    language, locales = record_languages(record)
    dated = _dates(citation, "date")
    forms = " ".join(citation.codes("presentationForm")).lower()
    title, abstract = citation.text("title"), resource.text("abstract")
    return Fields(
        identifier=record.text("fileIdentifier") or record.at("metadataIdentifier").text("code"),
        title=title,
        abstract=abstract,
        translations=_translations(citation, resource, language, locales),
        alternate_titles=distinct(citation.texts("alternateTitle")),
        keywords=distinct(
            [
                *map(value, keywords),
                *(text for prop in keywords if len(prop) > 1 for _, text in localised(prop)),
            ]
        ),
        topics=distinct(resource.codes("topicCategory")),
        type=_type(record, resource),
        languages=distinct([language, *locales.values()]),
        resource_languages=distinct(
            resource.codes("language")
            + resource.at("defaultLocale").codes("language")
            + resource.at("otherLocale").codes("language")
        ),
        resource_ids=distinct(value(p) or anchor(p) for p in citation.at("identifier").all("code")),
        boxes=_boxes(extent, checks),
        periods=distinct(period(time, checks) for time in extent.at("temporalElement").held("extent")),
        date_stamp=checks.date("date stamp", record.text("dateStamp") or _date_info(record)),
        created=checks.date("creation date", dated.get("creation", "")),
        revised=checks.date("revision date", dated.get("revision") or dated.get("lastUpdate", "")),
        published=checks.date("publication date", dated.get("publication", "")),
        contacts=distinct(
            party
            for holder, name in (
                (record, "contact"),
                (citation, "citedResponsibleParty"),
                (resource, "pointOfContact"),
                (distributor, "distributorContact"),
            )
            for responsibility in holder.each(name)
            for party in parties(responsibility)
        ),
        formats=distinct(
            form.text("name") or form.at("formatSpecificationCitation").text("title")
            for form in (
                resource.each("resourceFormat")
                + distribution.each("distributionFormat")
                + distributor.each("distributorFormat")
            )
        ),
        links=_links(resource, distribution, distributor),
        thumbnails=distinct(map(thumbnail, resource.each("graphicOverview"))),
        rights=distinct(rights(constraints)),
        lineage=record.at("dataQualityInfo", "lineage").text("statement")
        or record.at("resourceLineage").text("statement"),
        relations=distinct(_relations(resource)),
        parent=record.text("parentIdentifier") or first(map(_reference, record.all("parentMetadata"))),
        operates_on=distinct(map(_reference, resource.all("operatesOn"))),
        service_type=resource.code("serviceType"),
        service_versions=distinct(resource.texts("serviceTypeVersion")),
        crs=distinct(map(_crs, record.at("referenceSystemInfo").each("referenceSystemIdentifier"))),
        scales=distinct(resource.at("spatialResolution", "equivalentScale").texts("denominator")),
        keyword_types=distinct(groups.codes("type")),
        place_codes=distinct(extent.at("geographicElement", "geographicIdentifier").texts("code")),
        operations=distinct(resource.at("containsOperations").texts("operationName")),
        coupling=resource.code("couplingType"),
        classified="classification" in constraints.properties,
        digital="digital" in forms,
        paper="hardcopy" in forms,
        warnings=checks.warnings,
    )


def record_languages(record: Object) -> tuple[str, dict[str, str]]:
    """The main language, and the language of each locale id."""
    locales = {}
    for name in ("defaultLocale", "locale", "otherLocale"):
        for node in record.held(name):
            locale = Object((node,))
            locales[node.get("id") or ""] = short_code(locale.code("languageCode") or locale.code("language"))
    return short_code(record.code("language") or record.at("defaultLocale").code("language")), locales


def parties(responsibility: Object) -> list[Contact | None]:
    role = responsibility.code("role")
    if "party" not in responsibility.properties:
        name, organisation = responsibility.text("individualName"), responsibility.text("organisationName")
        if not name and not organisation:
            name = responsibility.text("positionName")
        return [contact(name, organisation, role, _email(responsibility))]
    found = []
    for node in responsibility.held("party"):
        party = Object((node,))
        if local(node.tag).endswith("Individual"):
            found.append(contact(party.text("name") or party.text("positionName"), "", role, _email(party)))
        else:
            for person in party.each("individual") or [Object(())]:
                email = _email(person) or _email(party)
                found.append(contact(person.text("name"), party.text("name"), role, email))
    return found


def link(online: Object) -> Link | None:
    url = online.text("linkage")
    return (
        Link(url, online.text("protocol"), online.text("name"), online.text("description")) if url else None
    )


def thumbnail(graphic: Object) -> Thumbnail | None:
    url = (
        first(map(anchor, graphic.all("fileName")))
        or first(node.get("src") or "" for node in graphic.held("fileName"))
        or graphic.text("fileName")
        or graphic.at("linkage").text("linkage")
    )
    return Thumbnail(url, graphic.text("fileDescription")) if url else None


def _email(party: Object) -> str:
    for info in party.all("contactInfo"):
        for prop in info.iter("{*}electronicMailAddress"):
            if address := value(prop):
                return address
    return ""


def _type(record: Object, resource: Object) -> str:
    scope = record.code("hierarchyLevel") or record.at("metadataScope").code("resourceScope")
    return scope or ("service" if "serviceType" in resource.properties else "dataset")


def _translations(
    citation: Object, resource: Object, main: str, locales: dict[str, str]
) -> tuple[Translation, ...]:
    titles, abstracts = (
        {locales.get(id_) or _guess(id_): text for prop in props[:1] for id_, text in localised(prop)}
        for props in (citation.all("title"), resource.all("abstract"))
    )
    return tuple(
        Translation(language, titles.get(language, ""), abstracts.get(language, ""))
        for language in titles | abstracts
        if language != main or not main
    )


def _guess(locale_id: str) -> str:
    """The language of a locale that the record never declares: `FR`, `locale-fre`."""
    word = re.split(r"[-_]", re.sub(r"(?i)^locale[-_]?", "", locale_id))[0]
    return short_code(word) if len(word) in (2, 3) else ""


def _dates(holder: Object, name: str) -> dict[str, str]:
    """The first date of each type."""
    found: dict[str, str] = {}
    for date in holder.each(name):
        if written := date.text("date"):
            found.setdefault(date.code("dateType"), written)
    return found


def _date_info(record: Object) -> str:
    dated = _dates(record, "dateInfo")
    return dated.get("revision") or dated.get("lastUpdate") or first(dated.values())


def _boxes(extent: Object, checks: Checks) -> tuple[Box, ...]:
    areas = extent.each("geographicElement") + extent.at("temporalElement").each("spatialExtent")
    boxes = distinct(checks.box(*map(area.text, SIDES)) for area in areas)
    polygons = [polygon for area in areas for polygon in area.all("polygon")]
    if not all(map(in_degrees, polygons)):
        checks.warn("left out a bounding polygon: it is not in degrees")
    return boxes or distinct(box_around(polygon, checks) for polygon in polygons if in_degrees(polygon))


def period(time: Element, checks: Checks) -> Period | None:
    parts = Branch((time,))
    instant = parts.text("timePosition")
    return checks.period(
        instant or parts.text("beginPosition", "begin/TimeInstant/timePosition"),
        instant or parts.text("endPosition", "end/TimeInstant/timePosition"),
    )


def _links(resource: Object, distribution: Object, distributor: Object) -> tuple[Link, ...]:
    offered = distributor.at("distributorTransferOptions").each("onLine")
    offered += distribution.at("transferOptions").each("onLine")
    links = [found for found in map(link, offered) if found]
    known = {found.url for found in links}
    points = map(link, resource.at("containsOperations").each("connectPoint"))
    return distinct(links + [point for point in points if point and point.url not in known])


def rights(constraints: Object) -> Iterator[str]:
    yield from constraints.texts("useLimitation")
    for name in ("accessConstraints", "useConstraints"):
        yield from (code for code in constraints.codes(name) if code != "otherRestrictions")
    yield from (value(prop) or anchor(prop) for prop in constraints.all("otherConstraints"))
    yield from constraints.at("reference").texts("title")


def _relations(resource: Object) -> Iterator[str]:
    for other in resource.each("aggregationInfo") + resource.each("associatedResource"):
        cited = other.at("aggregateDataSetName" if "aggregateDataSetName" in other.properties else "name")
        yield (
            other.at("aggregateDataSetIdentifier").text("code")
            or first(map(_reference, other.all("metadataReference")))
            or cited.at("identifier").text("code")
            or cited.text("title")
        )


def _reference(prop: Element) -> str:
    """The identifier of the record that a property points to."""
    if uuid := prop.get("uuidref", "").strip():
        return uuid
    if href := prop.get(HREF, "").strip():
        try:
            query = {name.lower(): text for name, text in parse_qsl(urlsplit(href).query)}
        except ValueError:
            query = {}
        return query.get("id") or query.get("uuid") or href
    inner = Object(prop)
    return inner.at("identifier").text("code") or inner.at("citation", "identifier").text("code")


def _crs(identifier: Object) -> str:
    code = identifier.text("code") or first(map(anchor, identifier.all("code")))
    space = identifier.text("codeSpace")
    return f"{space}:{code}" if code.isdigit() and space else code
