"""DescribeRecord."""

from collections.abc import Iterator
from urllib.parse import urljoin

from jeeves.context import Context
from jeeves.errors import BadParameter
from jeeves.schemas.xsd import SCIMETA, installed
from jeeves.search.ogc.queryables import last_step
from jeeves.xml import NS, E, Element, parse
from services.csw.request import CswRequest, reply

SCHEMA_LANGUAGE = "http://www.w3.org/XML/Schema"
_LANGUAGES = (SCHEMA_LANGUAGE, "XMLSCHEMA", NS["xs"], "http://www.w3.org/TR/xmlschema-1/")
_ISO_FILES = ("gmd/metadataEntity.xsd", "gmd/identification.xsd", "srv/serviceMetadata.xsd")
_ISO_HOME = "http://schemas.opengis.net/iso/19139/20070417/"


def describe_record(request: CswRequest, context: Context) -> Element:
    request.choice("schemaLanguage", _LANGUAGES, SCHEMA_LANGUAGE)
    schemas = {
        "record": lambda: [context.site.stylesheets.transform("csw/record-schema.xsl", E.request())],
        "md_metadata": _iso_schemas,
    }
    names = request.listed("typeName") or list(schemas)
    for name in names:
        if last_step(name) not in schemas:
            raise BadParameter("typeName", name, "is not csw:Record or gmd:MD_Metadata")
    components = (
        E(
            "csw:SchemaComponent",
            schema,
            targetNamespace=schema.get("targetNamespace"),
            schemaLanguage=SCHEMA_LANGUAGE,
        )
        for name in dict.fromkeys(map(last_step, names))
        for schema in schemas[name]()
    )
    return reply("DescribeRecordResponse", components)


def _iso_schemas() -> Iterator[Element]:
    """ISO's own files, pointing at the published ones for all that they include."""
    for name in _ISO_FILES:
        if (path := installed(f"{SCIMETA}/isotc211/{name}")) is None:
            continue
        schema = parse(path.read_bytes())
        for link in schema.iterfind("*[@schemaLocation]"):
            link.set("schemaLocation", urljoin(_ISO_HOME + name, link.get("schemaLocation")))
        yield schema
