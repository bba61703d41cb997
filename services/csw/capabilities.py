"""GetCapabilities."""

from collections.abc import Iterable, Iterator

from jeeves.accounts import User
from jeeves.context import Context
from jeeves.errors import BadParameter
from jeeves.schemas.convert import ElementSet
from jeeves.search.ogc import queryables
from jeeves.xml import NS, E, Element
from services.csw.describe import SCHEMA_LANGUAGE
from services.csw.discovery import RESULT_TYPES, TYPE_NAMES
from services.csw.forms import OutputSchema
from services.csw.request import (
    LANGUAGES,
    OUTPUT_FORMATS,
    VERSION,
    CswRequest,
    VersionNegotiationFailed,
    reply,
)

SECTIONS = ("ServiceIdentification", "ServiceProvider", "OperationsMetadata", "Filter_Capabilities")
_FORM = {
    "outputFormat": OUTPUT_FORMATS,
    "outputSchema": tuple(schema.value for schema in OutputSchema),
    "ElementSetName": tuple(member.value for member in ElementSet),
}
# The values of each operation's parameters, which GetDomain also gives.
PARAMETERS: dict[str, dict[str, tuple[str, ...]]] = {
    "GetCapabilities": {"sections": SECTIONS},
    "DescribeRecord": {
        "typeName": TYPE_NAMES,
        "outputFormat": OUTPUT_FORMATS,
        "schemaLanguage": (SCHEMA_LANGUAGE,),
    },
    "GetDomain": {},
    "GetRecords": {
        "typeNames": TYPE_NAMES,
        "resultType": RESULT_TYPES,
        "CONSTRAINTLANGUAGE": LANGUAGES,
        **_FORM,
    },
    "GetRecordById": _FORM,
    "Transaction": {},
}
PARAMETERS["GetDomain"] = {
    "ParameterName": tuple(f"{operation}.{name}" for operation, own in PARAMETERS.items() for name in own)
}
_QUERYABLES: dict[str, Iterable[str]] = {
    "SupportedDublinCoreQueryables": queryables.DUBLIN_CORE,
    "SupportedISOQueryables": queryables.ISO,
    "AdditionalQueryables": queryables.ADDITIONAL,
}
_GEOMETRIES = ("gml:Envelope", "gml:Point", "gml:LineString", "gml:Polygon")
_SPATIAL = "BBOX Beyond Contains Crosses Disjoint DWithin Equals Intersects Overlaps Touches Within"
_COMPARISONS = (
    "Between EqualTo GreaterThan GreaterThanEqualTo LessThan LessThanEqualTo Like NotEqualTo NullCheck"
)


def get_capabilities(request: CswRequest, context: Context) -> Element:
    """Filter_Capabilities is in every reply, because the XSD demands it."""
    if not request.is_xml:
        request.required("service")
    versions = request.listed("acceptVersions", "AcceptVersions/Version")
    if versions and VERSION not in versions:
        raise VersionNegotiationFailed("acceptVersions", ",".join(versions), f"does not include {VERSION}")
    wanted = {name.lower() for name in request.listed("sections", "Sections/Section")} or {"all"}
    if unknown := wanted - {"all", "contents", *map(str.lower, SECTIONS)}:
        raise BadParameter("sections", min(unknown), f"is not one of {', '.join(SECTIONS)}")
    makers = (_identification, _provider, _operations)
    return reply(
        "Capabilities",
        {"version": VERSION},
        (
            make(context)
            for name, make in zip(SECTIONS, makers, strict=False)
            if wanted & {"all", name.lower()}
        ),
        _filters(),
        prefixes=("ows", "ogc", "gml", "gmd", "dc", "dct", "apiso", "xlink"),
    )


def _identification(context: Context) -> Element:
    settings = context.settings
    return E(
        "ows:ServiceIdentification",
        E("ows:Title", settings.text("site/name")),
        E("ows:Abstract", settings.text("csw/abstract") or settings.text("site/name")),
        E("ows:Keywords", (E("ows:Keyword", word) for word in ("catalogue", "metadata", "geospatial"))),
        E("ows:ServiceType", "CSW"),
        E("ows:ServiceTypeVersion", VERSION),
        E("ows:Fees", settings.text("csw/fees") or "NONE"),
        E("ows:AccessConstraints", settings.text("csw/accessConstraints") or "NONE"),
    )


def _provider(context: Context) -> Element:
    settings = context.settings
    user = context.site.users.get(settings.number("csw/contactId"))
    return E(
        "ows:ServiceProvider",
        E("ows:ProviderName", settings.text("site/organization") or settings.text("site/name")),
        E("ows:ProviderSite", {"xlink:href": context.base_url}),
        E("ows:ServiceContact", _contact(user) if user else None),
    )


def _contact(user: User) -> Iterator[Element]:
    address = {
        "DeliveryPoint": user.address,
        "City": user.city,
        "AdministrativeArea": user.state,
        "PostalCode": user.zip,
        "Country": user.country,
        "ElectronicMailAddress": user.email,
    }
    yield E("ows:IndividualName", f"{user.name} {user.surname}".strip())
    yield E(
        "ows:ContactInfo", E("ows:Address", (E(f"ows:{tag}", text) for tag, text in address.items() if text))
    )
    yield E("ows:Role", "pointOfContact")


def _operations(context: Context) -> Element:
    address, limits = {"xlink:href": context.service_url("csw")}, context.site.limits
    operations = (
        E(
            "ows:Operation",
            E(
                "ows:DCP",
                E(
                    "ows:HTTP",
                    None if name == "Transaction" else E("ows:Get", address),
                    E("ows:Post", address),
                ),
            ),
            (_domain("Parameter", *parameter) for parameter in parameters.items()),
            (_domain("Constraint", *group) for group in _QUERYABLES.items() if name == "GetRecords"),
            name=name,
        )
        for name, parameters in PARAMETERS.items()
    )
    return E(
        "ows:OperationsMetadata",
        operations,
        _domain("Parameter", "service", ["CSW"]),
        _domain("Parameter", "version", [VERSION]),
        _domain("Constraint", "PostEncoding", ["XML", "SOAP"]),
        _domain("Constraint", "IsoProfiles", [NS["gmd"]]),
        _domain("Constraint", "MaxRecordDefault", [limits.page_size]),
        _domain("Constraint", "WSDL", [context.service_url("csw") + "?wsdl"]),
    )


def _domain(kind: str, name: str, values: Iterable[object]) -> Element:
    return E(f"ows:{kind}", (E("ows:Value", value) for value in values), name=name)


def _filters() -> Element:
    return E(
        "ogc:Filter_Capabilities",
        E(
            "ogc:Spatial_Capabilities",
            E("ogc:GeometryOperands", (E("ogc:GeometryOperand", name) for name in _GEOMETRIES)),
            E("ogc:SpatialOperators", (E("ogc:SpatialOperator", name=name) for name in _SPATIAL.split())),
        ),
        E(
            "ogc:Scalar_Capabilities",
            E("ogc:LogicalOperators"),
            E(
                "ogc:ComparisonOperators",
                (E("ogc:ComparisonOperator", name) for name in _COMPARISONS.split()),
            ),
        ),
        E("ogc:Id_Capabilities", E("ogc:EID"), E("ogc:FID")),
    )
