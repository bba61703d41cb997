"""ISO 19110 feature catalogues: the tables and columns of a data set."""

from collections.abc import Mapping

from jeeves.schemas.fields import Fields
from jeeves.schemas.iso.editor import IsoEditor
from jeeves.schemas.iso.extract import parties
from jeeves.schemas.iso.objects import Object, searchable
from jeeves.schemas.languages import short_code
from jeeves.schemas.reading import Checks, distinct
from jeeves.schemas.schema import Schema
from jeeves.schemas.writing import Editor, orders
from jeeves.xml import Element, clean

_GFC = "http://www.isotc211.org/2005/gfc"


class _Editor(Editor):
    order = orders(
        FeatureCatalogue="""name scope fieldOfApplication versionNumber versionDate language characterSet
            locale subCatalogue producer functionalLanguage featureType definitionSource"""
    )

    def set_title(self, text: str) -> None:
        IsoEditor(self.root).write_string(self.ensure(self.root, "gmx:name"), text)

    def set_abstract(self, text: str) -> None:
        IsoEditor(self.root).write_string(self.ensure(self.root, "gmx:scope"), text)


class Iso19110(Schema):
    name = "iso19110"
    namespace = _GFC
    location = "http://www.isotc211.org/2005/gfc/gfc.xsd"
    editable = _Editor.fields()

    def detect(self, root: Element) -> bool:
        return root.tag in (f"{{{_GFC}}}FC_FeatureCatalogue", f"{{{_GFC}}}FC_FeatureType")

    def extract(self, root: Element) -> Fields:
        checks = Checks()
        catalogue = Object((root,))
        return Fields(
            identifier=root.get("uuid", "").strip(),
            title=catalogue.text("name") or catalogue.text("typeName"),
            abstract=catalogue.text("scope") or catalogue.text("definition"),
            keywords=distinct(catalogue.texts("fieldOfApplication")),
            type="featureCatalogue",
            languages=distinct([short_code(catalogue.code("language"))]),
            date_stamp=checks.date("date stamp", catalogue.text("versionDate")),
            contacts=distinct(
                party for producer in catalogue.each("producer") for party in parties(producer)
            ),
            warnings=checks.warnings,
        )

    def text(self, root: Element) -> list[str]:
        return [*searchable(root), root.get("uuid", "")]

    def set_identifier(self, root: Element, identifier: str) -> None:
        """Feature types point back to their catalogue, and follow it."""
        for reference in root.iter("{*}featureCatalogue"):
            if reference.get("uuidref", "") == root.get("uuid"):
                reference.set("uuidref", clean(identifier))
        root.set("uuid", clean(identifier))

    def set_date_stamp(self, root: Element, moment: str) -> None:
        for prop in root.iterfind("{*}versionDate"):
            IsoEditor(root).write_date(prop, moment)

    def edit(self, root: Element, changes: Mapping[str, object]) -> None:
        _Editor(root).apply(changes, self.extract(root), self.name)
