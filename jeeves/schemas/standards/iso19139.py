"""ISO 19139, with its imagery extension, services and national profiles."""

from collections.abc import Mapping

from lxml import etree

from jeeves.errors import BadParameter
from jeeves.schemas.fields import Fields
from jeeves.schemas.iso.editor import IsoEditor
from jeeves.schemas.iso.extract import extract
from jeeves.schemas.iso.objects import searchable
from jeeves.schemas.schema import Schema, Validation
from jeeves.schemas.xsd import SCIMETA, Xsd
from jeeves.xml import NS, Element, local_name, qname

_GMD = f"{{{NS['gmd']}}}"
_IMPORTS = "".join(
    f'<import namespace="{NS[name]}" schemaLocation="{name}/{name}.xsd"/>'
    for name in ("gmd", "srv", "gmx", "gmi")
)
_ALL = f'<schema xmlns="{NS["xs"]}">{_IMPORTS}</schema>'
# CSW's ISO profile puts coupledResource before couplingType, and ISO's later XSD after it. Both are in use.
_COUPLING = '<xs:element name="couplingType"'
_COUPLED = '<xs:element name="coupledResource" type="srv:SV_CoupledResource_PropertyType"'
_EITHER_ORDER = {_COUPLING: f'{_COUPLED} minOccurs="0" maxOccurs="unbounded"/>{_COUPLING}'}
_OLD_GML = {f'"{NS["gml32"]}"': f'"{NS["gml"]}"'}
_XSD = Xsd(f"{SCIMETA}/isotc211/all.xsd", _ALL, _EITHER_ORDER)
_XSD_WITH_OLD_GML = Xsd(f"{SCIMETA}/isotc211/all.xsd", _ALL, _EITHER_ORDER | _OLD_GML)
_OF_A_PROFILE = etree.XPath(
    "boolean(descendant-or-self::*[@gco:isoType][not(starts-with(namespace-uri(), 'http://www.isotc211.org/'))])",
    namespaces=NS,
)


class Iso19139(Schema):
    name = "iso19139"
    namespace = NS["gmd"]
    location = "http://www.isotc211.org/2005/gmd/gmd.xsd"
    editable = IsoEditor.fields()

    def detect(self, root: Element) -> bool:
        if root.tag.startswith(_GMD) or root.tag == qname("gmi:MI_Metadata"):
            return True
        # A profile renames the root, and keeps ISO's properties inside it.
        profile = local_name(root).endswith("Metadata") and root.find(f"{_GMD}*") is not None
        return profile or root.get(qname("gco:isoType")) == "gmd:MD_Metadata"

    def extract(self, root: Element) -> Fields:
        record = _record(root)
        if record is None:
            return Fields(warnings=(f"{local_name(root)} is a part of a record, not a whole one",))
        return extract(record)

    def text(self, root: Element) -> list[str]:
        return searchable(root)

    def validate(self, root: Element) -> Validation:
        """A profile's own classes have no XSD here."""
        if not root.tag.startswith("{http://www.isotc211.org/2005/") or _OF_A_PROFILE(root):
            return Validation(checked=False)
        old = next(root.iter(f"{{{NS['gml']}}}*"), None) is not None
        return (_XSD_WITH_OLD_GML if old else _XSD).validate(root)

    def set_identifier(self, root: Element, identifier: str) -> None:
        if (record := _record(root)) is not None:
            IsoEditor(record).string(record, "gmd:fileIdentifier", identifier)

    def set_date_stamp(self, root: Element, moment: str) -> None:
        if (record := _record(root)) is not None:
            editor = IsoEditor(record)
            editor.write_date(editor.ensure(record, "gmd:dateStamp"), moment)

    def edit(self, root: Element, changes: Mapping[str, object]) -> None:
        if (record := _record(root)) is not None:
            IsoEditor(record).apply(changes, extract(record), self.name)
        elif changes:
            raise BadParameter(next(iter(changes)), reason="cannot be edited in a part of a record")


def _record(root: Element) -> Element | None:
    """A series or data set wraps its own record. A subtemplate, such as a lone contact, has none."""
    if root.tag.endswith("Metadata") or not root.tag.startswith(_GMD):
        return root
    return next(
        (node for name in ("seriesMetadata", "has") for node in root.iterfind(f"{_GMD}{name}/*")), None
    )
