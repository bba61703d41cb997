"""Dublin Core, as `simpledc`, `oai_dc:dc` or a CSW record."""

from collections.abc import Iterator

from jeeves.boxes import Box
from jeeves.schemas.coverage import corner_box, written_box, written_period
from jeeves.schemas.fields import Fields, Link, Period, Thumbnail, Translation
from jeeves.schemas.languages import short_code
from jeeves.schemas.reading import Branch, Checks, contact, distinct, first, plain
from jeeves.schemas.schema import Schema
from jeeves.xml import NS, Element, local_name, qname

_ROOTS = {"simpledc", *map(qname, ("oai_dc:dc", "csw:Record", "csw:SummaryRecord", "csw:BriefRecord"))}
_OTHER_ROOTS = ("simpledc", "qualifieddc", "dc", "Record", "record", "metadata")
_LANG = qname("xml:lang")
_ROLES = {
    "creator": "originator",
    "publisher": "publisher",
    "contributor": "contributor",
    "rightsHolder": "owner",
}
_RELATIONS = ("relation", "hasPart", "isVersionOf", "hasVersion", "replaces", "isReplacedBy", "requires")
_WEB = ("http://", "https://", "ftp://")


class DublinCore(Schema):
    name = "dublin-core"

    def detect(self, root: Element) -> bool:
        return root.tag in _ROOTS or (
            local_name(root) in _OTHER_ROOTS and root.find(f"{{{NS['dc']}}}*") is not None
        )

    def extract(self, root: Element) -> Fields:
        checks = Checks()
        terms = Branch((root,))
        identifiers = distinct(terms.texts("identifier"))
        boxes, places, periods = _coverage(terms, checks)
        links = distinct(_links(terms))
        date = checks.date("date", terms.text("date"))
        modified = checks.date("date stamp", terms.text("modified"))
        titles = [title for title in terms.all("title") if plain(title)]
        language = short_code(first(t.get(_LANG, "") for t in [*titles[:1], root]) or terms.text("language"))
        translations = _translations(terms, language)
        translated = {translation.title for translation in translations}
        return Fields(
            identifier=first(identifiers),
            title=terms.text("title"),
            abstract=terms.text("abstract", "description"),
            translations=translations,
            alternate_titles=distinct(
                [t for t in map(plain, titles[1:]) if t not in translated] + terms.texts("alternative")
            ),
            keywords=distinct([plain(s) for s in terms.all("subject") if not _is_topic(s)] + places),
            topics=distinct(plain(subject) for subject in terms.all("subject") if _is_topic(subject)),
            type=terms.text("type"),
            languages=distinct([language, *(translation.language for translation in translations)]),
            resource_languages=distinct(terms.texts("language")),
            resource_ids=identifiers[1:],
            boxes=distinct(box for box in boxes if box),
            periods=distinct(period for period in periods if period),
            date_stamp=modified or date,
            created=checks.date("creation date", terms.text("created")) or date,
            published=checks.date("publication date", terms.text("issued", "available")),
            contacts=distinct(
                party
                for term, role in _ROLES.items()
                for name in terms.texts(term)
                if (party := contact(organisation=name, role=role))
            ),
            formats=distinct(terms.texts("format")),
            links=tuple(link for link in links if not _is_thumbnail(link)),
            thumbnails=distinct(Thumbnail(link.url, link.name) for link in links if _is_thumbnail(link)),
            rights=distinct(terms.texts("rights", "license", "accessRights")),
            lineage=terms.text("source", "provenance"),
            relations=distinct(terms.texts(*_RELATIONS)),
            parent=terms.text("isPartOf"),
            digital=True,
            warnings=checks.warnings,
        )


def _is_topic(subject: Element) -> bool:
    return subject.get("scheme", "").endswith("MD_TopicCategoryCode")


def _is_thumbnail(link: Link) -> bool:
    return "thumbnail" in link.protocol.lower() or link.name in ("thumbnail", "large_thumbnail")


def _coverage(terms: Branch, checks: Checks) -> tuple[list[Box | None], list[str], list[Period | None]]:
    boxes = [corner_box(box, checks) for box in (*terms.all("BoundingBox"), *terms.all("WGS84BoundingBox"))]
    cornered, places, periods = any(boxes), [], []
    for text in terms.texts("coverage", "spatial"):
        if found := written_box(text, checks):
            boxes += [] if cornered else [found[0]]
            places.append(found[1])
        elif period := written_period(text):
            periods.append(checks.period(period.begin, period.end))
        elif "EPSG" not in text:
            places.append(text)
    for text in terms.texts("temporal"):
        period = written_period(text) or Period(text, text)
        periods.append(checks.period(period.begin, period.end))
    return boxes, places, periods


def _links(terms: Branch) -> Iterator[Link]:
    for node in (*terms.all("URI"), *terms.all("references")):
        if url := plain(node):
            protocol = node.get("protocol") or node.get("scheme", "")
            yield Link(url, protocol, node.get("name", ""), node.get("description", ""))
    given = terms.texts("URI", "references")
    yield from (Link(url) for url in terms.texts("identifier") if url.startswith(_WEB) and url not in given)


def _translations(terms: Branch, main: str) -> tuple[Translation, ...]:
    titles, abstracts = (
        {short_code(node.get(_LANG, "")): plain(node) for node in reversed(nodes) if plain(node)}
        for nodes in (terms.all("title"), [*terms.all("abstract"), *terms.all("description")])
    )
    return tuple(
        Translation(language, titles.get(language, ""), abstracts.get(language, ""))
        for language in distinct([*reversed(titles), *reversed(abstracts)])
        if language != main
    )
