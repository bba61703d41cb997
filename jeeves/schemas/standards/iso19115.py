"""ISO 19115 in its short element names: GeoNetwork's legacy `Metadata`, and ArcGIS's `metadata`."""

import html
import re
from collections.abc import Iterator, Mapping

from lxml import etree

from jeeves.schemas.fields import Contact, Fields, Link, Period, Thumbnail
from jeeves.schemas.languages import short_code
from jeeves.schemas.reading import Branch, Checks, contact, distinct, first, plain
from jeeves.schemas.schema import Schema
from jeeves.schemas.standards.fgdc import is_fgdc
from jeeves.schemas.topics import topic_code
from jeeves.schemas.writing import Editor, orders
from jeeves.xml import Element

_SIDES = ("westBL", "southBL", "eastBL", "northBL")
_KEYWORDS = (
    "descKeys",
    "themeKeys",
    "placeKeys",
    "stratKeys",
    "tempKeys",
    "discKeys",
    "otherKeys",
    "searchKeys",
)
# ArcGIS writes a code as its number in the standard's list.
_NUMBERED = {
    kind: {f"{number:03}": name for number, name in enumerate(re.findall(r"\w+", names), 1)}
    for kind, names in {
        "RoleCd": """resourceProvider custodian owner user distributor originator pointOfContact
            principalInvestigator processor publisher author""",
        "ScopeCd": """attribute attributeType collectionHardware collectionSession dataset series
            nonGeographicDataset dimensionGroup feature featureType propertyType fieldSession software service
            model tile""",
        "DateTypCd": "creation publication revision",
        "PresFormCd": """documentDigital documentHardcopy imageDigital imageHardcopy mapDigital mapHardcopy
            modelDigital modelHardcopy profileDigital profileHardcopy tableDigital tableHardcopy videoDigital
            videoHardcopy""",
        "RestrictCd": """copyright patent patentPending trademark license intellectualPropertyRights
            restricted otherRestrictions""",
    }.items()
}
_HTML = re.compile(r"<(div|p|span|br|font|a|b|ul)\b[^<>]*>", re.IGNORECASE)
_BLOCK_TAG = re.compile(r"</?(div|p|br|li|tr|td|h\d)\b[^<>]*>", re.IGNORECASE)
_ORDER = """mdFileID mdLang mdChar mdParentID mdHrLv mdHrLvName mdContact mdDateSt mdStanName mdStanVer
    distInfo dataIdInfo appSchInfo porCatInfo mdMaint mdConst dqInfo spatRepInfo refSysInfo contInfo
        mdExtInfo"""
# Thumbnails, tool history and the definition of a projection: bulk, with nothing to search for.
_PROSE = etree.XPath("*[not(self::Binary or self::Esri)]")


class _Editor(Editor):
    order = orders(
        Metadata=_ORDER,
        metadata=_ORDER,
        dataIdInfo="""idCitation idAbs idPurp idCredit status idPoC descKeys graphOver dataLang tpCat geoBox
            dataExt""",
        idCitation="resTitle resAltTitle resRefDate date resEd citId citRespParty presForm",
    )

    def set_title(self, text: str) -> None:
        self.put(self.root, "dataIdInfo/idCitation/resTitle", text, required=True)

    def set_abstract(self, text: str) -> None:
        self.put(self.root, "dataIdInfo/idAbs", text, required=True)


class Iso19115(Schema):
    name = "iso19115"
    editable = _Editor.fields()

    def detect(self, root: Element) -> bool:
        return root.tag == "Metadata" and any(root.find(name) is not None for name in _ORDER.split())

    def extract(self, root: Element) -> Fields:
        checks = Checks()
        record = Branch((root,))
        about, sources = record.at("dataIdInfo"), record.at("distInfo")
        citation, extent, seller = about.at("idCitation"), about.at("dataExt"), sources.at("distributor")
        dated = {
            first(_codes(d, "refDateType")): d.text("refDate") for d in citation.each("resRefDate")[::-1]
        }
        forms = " ".join(_codes(citation, "presForm")).lower()
        return Fields(
            identifier=record.text("mdFileID"),
            title=citation.text("resTitle"),
            abstract=_without_html(about.text("idAbs")),
            alternate_titles=distinct(citation.texts("resAltTitle")),
            keywords=distinct(about.texts(*(f"{group}/keyword" for group in _KEYWORDS))),
            topics=distinct(topic_code(topic) or topic for topic in _codes(about, "tpCat")),
            type=first(_codes(record, "mdHrLv")) or "dataset",
            languages=distinct(map(short_code, _values(record, "mdLang/languageCode"))),
            resource_languages=distinct(_values(about, "dataLang/languageCode")),
            resource_ids=distinct(citation.texts("citId/identCode") or citation.texts("citId")),
            boxes=distinct(
                checks.box(*map(box.text, _SIDES))
                for box in about.each("geoBox") + extent.each("geoEle/GeoBndBox")
            ),
            periods=distinct(_periods(extent, checks)),
            date_stamp=checks.date("date stamp", record.text("mdDateSt")),
            created=checks.date("creation date", dated.get("creation") or citation.text("date/createDate")),
            revised=checks.date("revision date", dated.get("revision") or citation.text("date/reviseDate")),
            published=checks.date(
                "publication date", dated.get("publication") or citation.text("date/pubDate")
            ),
            contacts=distinct(
                map(
                    _contact,
                    record.each("mdContact")
                    + citation.each("citRespParty")
                    + about.each("idPoC")
                    + seller.each("distorCont"),
                )
            ),
            formats=distinct(
                sources.texts("distFormat/formatName") + seller.texts("distorFormat/formatName")
            ),
            links=distinct(
                map(_link, sources.each("distTranOps/onLineSrc") + seller.each("distorTran/onLineSrc"))
            ),
            thumbnails=distinct(
                Thumbnail(graphic.text("bgFileName"), graphic.text("bgFileDesc"))
                for graphic in about.each("graphOver")
                if graphic.text("bgFileName")
            ),
            rights=distinct(_rights(about)),
            lineage=record.text("dqInfo/dataLineage/statement"),
            relations=distinct(about.texts("aggrInfo/aggrDSIdent/identCode")),
            parent=record.text("mdParentID"),
            crs=distinct(_crs(record)),
            scales=distinct(about.texts("dataScale/equScale/rfDenom")),
            digital="digital" in forms,
            paper="hardcopy" in forms,
            warnings=checks.warnings,
        )

    def set_identifier(self, root: Element, identifier: str) -> None:
        _Editor(root).put(root, "mdFileID", identifier)

    def set_date_stamp(self, root: Element, moment: str) -> None:
        _Editor(root).put(root, "mdDateSt", moment)

    def edit(self, root: Element, changes: Mapping[str, object]) -> None:
        _Editor(root).apply(changes, self.extract(root), self.name)


class ArcGis(Iso19115):
    name = "arcgis"

    def detect(self, root: Element) -> bool:
        own = root.find("Esri") is not None or root.find("dataIdInfo") is not None
        return root.tag == "metadata" and own and not is_fgdc(root)

    def text(self, root: Element) -> list[str]:
        return [_without_html(text) for part in _PROSE(root) for text in Schema.text(self, part)]

    def set_date_stamp(self, root: Element, moment: str) -> None:
        super().set_date_stamp(root, moment[:10].replace("-", ""))


def _values(parent: Branch, path: str) -> list[str]:
    return [node.get("value") or plain(node) for node in parent.all(path)]


def _codes(parent: Branch, path: str) -> Iterator[str]:
    for node in (node for prop in parent.all(path) for node in prop.iterchildren("*")):
        written = node.get("value") or plain(node)
        yield _NUMBERED.get(node.tag, {}).get(written, written)


def _without_html(text: str) -> str:
    """ArcGIS keeps formatted text as escaped HTML."""
    if not _HTML.search(text):
        return text
    return " ".join(html.unescape(re.sub(r"</?\w[^<>]*>", "", _BLOCK_TAG.sub(" ", text))).split())


def _periods(extent: Branch, checks: Checks) -> Iterator[Period | None]:
    for holder in extent.all("tempEle"):
        for time in holder.iter("TM_Period", "TM_Instant", "TM_CalDate"):
            parts = Branch((time,))
            instant = parts.text("tmPosition", "calDate") if time.find("*/TM_CalDate") is None else ""
            yield checks.period(
                instant or parts.text("begin", "tmBegin"), instant or parts.text("end", "tmEnd")
            )


def _contact(party: Branch) -> Contact | None:
    email = party.text("rpCntInfo/cntAddress/eMailAdd")
    return contact(party.text("rpIndName"), party.text("rpOrgName"), first(_codes(party, "role")), email)


def _link(online: Branch) -> Link | None:
    url = online.text("linkage")
    return Link(url, online.text("protocol"), online.text("orName"), online.text("orDesc")) if url else None


def _rights(about: Branch) -> Iterator[str]:
    for limits in about.each("resConst/Consts") + about.each("resConst/LegConsts") + about.each("resConst"):
        codes = [*_codes(limits, "accessConsts"), *_codes(limits, "useConsts")]
        yield from (code for code in codes if code != "otherRestrictions")
        yield from map(_without_html, limits.texts("useLimit", "othConsts"))


def _crs(record: Branch) -> Iterator[str]:
    for system in record.each("refSysInfo/RefSystem/refSysID") + record.each(
        "refSysInfo/MdCoRefSys/refSysID"
    ):
        code = first(node.get("code") or plain(node) for node in system.all("identCode"))
        space = system.text("idCodeSpace")
        yield f"{space}:{code}" if code.isdigit() and space else code
