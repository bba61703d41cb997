"""ISO 19115-3, the XML encoding of ISO 19115-1, in any version of its namespaces."""

from jeeves.schemas.fields import Fields
from jeeves.schemas.iso.extract import extract
from jeeves.schemas.schema import Schema
from jeeves.xml import Element, local_name

_FAMILY = ("{http://standards.iso.org/iso/19115/-3/", "{https://schemas.isotc211.org/19115/-")


class Iso191153(Schema):
    name = "iso19115-3"

    def detect(self, root: Element) -> bool:
        return local_name(root).endswith("_Metadata") and any(
            node.tag.startswith(_FAMILY) for node in (root, *root.iterchildren("*"))
        )

    def extract(self, root: Element) -> Fields:
        return extract(root)
