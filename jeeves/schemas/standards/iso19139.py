"""ISO 19139, with its imagery extension, services and national profiles."""

from jeeves.schemas.fields import Fields
from jeeves.schemas.iso.extract import extract
from jeeves.schemas.schema import Schema
from jeeves.xml import NS, Element, local_name, qname

_GMD = f"{{{NS['gmd']}}}"
_SERIES = f"{_GMD}seriesMetadata/*"


class Iso19139(Schema):
    name = "iso19139"

    def detect(self, root: Element) -> bool:
        if root.tag.startswith(_GMD) or root.tag == qname("gmi:MI_Metadata"):
            return True
        # A profile renames the root, and keeps ISO's properties inside it.
        profile = local_name(root).endswith("Metadata") and root.find(f"{_GMD}*") is not None
        return profile or root.get(qname("gco:isoType")) == "gmd:MD_Metadata"

    def extract(self, root: Element) -> Fields:
        return extract(_record(root))


def _record(root: Element) -> Element:
    """A series wraps its own record."""
    inner = root.find(_SERIES) if root.tag.startswith(f"{_GMD}DS_") else None
    return root if inner is None else inner
