"""ISO 19115-3, the XML encoding of ISO 19115-1, in any version of its namespaces."""

from collections.abc import Mapping

from lxml import etree

from jeeves.schemas.fields import Fields
from jeeves.schemas.iso.extract import extract
from jeeves.schemas.iso.objects import Object, searchable
from jeeves.schemas.schema import Schema
from jeeves.schemas.writing import Editor, orders, set_text, xsd_date
from jeeves.xml import Element, local_name

_BASE = "http://standards.iso.org/iso/19115/-3/"
_FAMILY = (f"{{{_BASE}", "{https://schemas.isotc211.org/19115/-")
_DATE_TYPES = "http://standards.iso.org/iso/19115/resources/Codelists/cat/codelists.xml#CI_DateTypeCode"
_RESOURCE = "mdb:identificationInfo/mri:MD_DataIdentification"


class _Editor(Editor):
    order = orders(
        Metadata="""metadataIdentifier defaultLocale parentMetadata metadataScope contact dateInfo
            metadataStandard metadataProfile alternativeMetadataReference otherLocale metadataLinkage
            spatialRepresentationInfo referenceSystemInfo metadataExtensionInfo identificationInfo contentInfo
            distributionInfo dataQualityInfo resourceLineage""",
        Identifier="authority code codeSpace version description",
        Date="date dateType",
    )

    def set_title(self, text: str) -> None:
        self.string(self._resource(), "mri:citation/cit:CI_Citation/cit:title", text)

    def set_abstract(self, text: str) -> None:
        self.string(self._resource(), "mri:abstract", text)

    def string(self, parent: Element, path: str, text: str) -> None:
        prop = self.ensure(parent, path)
        etree.strip_attributes(prop, "{*}nilReason")
        node = next(prop.iterchildren("{*}CharacterString", "{*}Anchor"), None)
        if node is None:
            prop.insert(0, node := self.add(prop, "gco:CharacterString"))
        set_text(node, text)

    def stamp(self, moment: str) -> None:
        dated = self.find(self.root, "mdb:dateInfo/cit:CI_Date")
        date = next((node for node in dated if Object((node,)).code("dateType") == "revision"), None)
        if date is None:
            date = self.add(self.root, "mdb:dateInfo/cit:CI_Date")
            kind = self.add(date, "cit:dateType/cit:CI_DateTypeCode", "revision")
            kind.attrib.update({"codeList": _DATE_TYPES, "codeListValue": "revision"})
        prop = self.ensure(date, "cit:date")
        prop.attrib.clear()
        set_text(prop, "")
        self.add(prop, "gco:DateTime", xsd_date(moment))

    def namespace(self, prefix: str) -> str:
        """The version that the record already uses."""
        tags = (node.tag for node in self.root.iter("*"))
        used = next((tag for tag in tags if tag.startswith(_FAMILY) and f"/{prefix}/" in tag), None)
        version = "2.0" if prefix in ("mdb", "cit") and "/2.0}" in self.root.tag else "1.0"
        return used[1:].partition("}")[0] if used else f"{_BASE}{prefix}/{version}"

    def _resource(self) -> Element:
        found = self.root.find("{*}identificationInfo/*")
        return self.ensure(self.root, _RESOURCE) if found is None else found


class Iso191153(Schema):
    name = "iso19115-3"
    namespace = "http://standards.iso.org/iso/19115/-3/mdb/2.0"
    location = "https://schemas.isotc211.org/19115/-3/mdb/2.0/mdb.xsd"
    editable = _Editor.fields()

    def detect(self, root: Element) -> bool:
        return local_name(root).endswith("_Metadata") and any(
            node.tag.startswith(_FAMILY) for node in (root, *root.iterchildren("*"))
        )

    def extract(self, root: Element) -> Fields:
        return extract(root)

    def text(self, root: Element) -> list[str]:
        return searchable(root)

    def set_identifier(self, root: Element, identifier: str) -> None:
        _Editor(root).string(root, "mdb:metadataIdentifier/mcc:MD_Identifier/mcc:code", identifier)

    def set_date_stamp(self, root: Element, moment: str) -> None:
        _Editor(root).stamp(moment)

    def edit(self, root: Element, changes: Mapping[str, object]) -> None:
        _Editor(root).apply(changes, extract(root), self.name)
