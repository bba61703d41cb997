"""Dublin Core, as `simpledc`, `oai_dc:dc` or a CSW record."""

from collections.abc import Iterator, Mapping

from jeeves.boxes import Box
from jeeves.schemas.convert import ElementSet, to_iso19139
from jeeves.schemas.dc.editor import DublinCoreEditor
from jeeves.schemas.dc.values import (
    ROLES,
    corner_box,
    is_thumbnail,
    is_topic,
    link,
    written_box,
    written_period,
)
from jeeves.schemas.fields import Fields, Link, Period, Thumbnail, Translation
from jeeves.schemas.languages import short_code
from jeeves.schemas.reading import Branch, Checks, contact, distinct, first, plain
from jeeves.schemas.schema import Schema, Validation
from jeeves.schemas.xsd import SCIMETA, Xsd
from jeeves.xml import NS, Element, local_name, qname
from jeeves.xml.stylesheets import xslt_conversion

_ROOTS = {"simpledc", *map(qname, ("oai_dc:dc", "csw:Record", "csw:SummaryRecord", "csw:BriefRecord"))}
_OTHER_ROOTS = ("simpledc", "qualifieddc", "dc", "Record", "record", "metadata")
_LANG = qname("xml:lang")
_RELATIONS = ("relation", "hasPart", "isVersionOf", "hasVersion", "replaces", "isReplacedBy", "requires")
_WEB = ("http://", "https://", "ftp://")
_SIMPLE_DC = f"""<schema xmlns="{NS["xs"]}" xmlns:dct="{NS["dct"]}">
    <import namespace="{NS["dct"]}" schemaLocation="dcterms.xsd"/>
    <element name="simpledc" type="dct:elementOrRefinementContainer"/>
</schema>"""
_XSDS = {
    "simpledc": Xsd(f"{SCIMETA}/dc/simpledc.xsd", _SIMPLE_DC),
    qname("oai_dc:dc"): Xsd(f"{SCIMETA}/oai_dc/oai_dc.xsd"),
}


class DublinCore(Schema):
    name = "dublin-core"
    namespace = NS["dc"]
    location = "https://www.dublincore.org/schemas/xmls/qdc/2008/02/11/simpledc.xsd"
    editable = DublinCoreEditor.fields()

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
            keywords=distinct([plain(s) for s in terms.all("subject") if not is_topic(s)] + places),
            topics=distinct(plain(subject) for subject in terms.all("subject") if is_topic(subject)),
            type=terms.text("type"),
            languages=distinct([language, *(translation.language for translation in translations)]),
            resource_languages=distinct(terms.texts("language")),
            resource_ids=identifiers[1:],
            boxes=distinct(boxes),
            periods=distinct(periods),
            date_stamp=modified or date,
            created=checks.date("creation date", terms.text("created")) or date,
            published=checks.date("publication date", terms.text("issued", "available")),
            contacts=distinct(
                party
                for term, role in ROLES.items()
                for name in terms.texts(term)
                if (party := contact(organisation=name, role=role))
            ),
            formats=distinct(terms.texts("format")),
            links=tuple(each for each in links if not is_thumbnail(each)),
            thumbnails=distinct(Thumbnail(each.url, each.name) for each in links if is_thumbnail(each)),
            rights=distinct(terms.texts("rights", "license", "accessRights")),
            lineage=terms.text("source", "provenance"),
            relations=distinct(terms.texts(*_RELATIONS)),
            parent=terms.text("isPartOf"),
            digital=True,
            warnings=checks.warnings,
        )

    def validate(self, root: Element) -> Validation:
        return _XSDS[root.tag].validate(root) if root.tag in _XSDS else Validation(checked=False)

    def set_identifier(self, root: Element, identifier: str) -> None:
        DublinCoreEditor(root).term(identifier, "dc:identifier")

    def set_date_stamp(self, root: Element, moment: str) -> None:
        """The two forms that have no `dct:modified` are left alone."""
        if root.tag not in (qname("oai_dc:dc"), qname("csw:BriefRecord")):
            DublinCoreEditor(root).term(moment, "dct:modified")

    def edit(self, root: Element, changes: Mapping[str, object]) -> None:
        DublinCoreEditor(root).apply(changes, self.extract(root), self.name)


@xslt_conversion
def dublin_core_to_iso19139(root: Element) -> Element:
    fields = DublinCore().extract(root)
    return to_iso19139(
        fields, identifier=fields.identifier, modified=fields.date_stamp, element_set=ElementSet.FULL
    )


def _coverage(terms: Branch, checks: Checks) -> tuple[list[Box | None], list[str], list[Period | None]]:
    boxes = [corner_box(box, checks) for box in (*terms.all("BoundingBox"), *terms.all("WGS84BoundingBox"))]
    cornered, places, periods = any(boxes), [], []
    for text in terms.texts("coverage", "spatial"):
        if found := written_box(text, checks):
            boxes += [] if cornered else [found[0]]
            places.append(found[1])
        elif period := written_period(text):
            periods.append(checks.period(period.begin, period.end))
    for text in terms.texts("temporal"):
        period = written_period(text) or Period(text, text)
        periods.append(checks.period(period.begin, period.end))
    return boxes, places, periods


def _links(terms: Branch) -> Iterator[Link]:
    yield from filter(None, map(link, (*terms.all("URI"), *terms.all("references"))))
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
