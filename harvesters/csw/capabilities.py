"""Finds a server's capabilities, and reads from them how it wants to be asked."""

from dataclasses import dataclass
from enum import IntEnum
from urllib.parse import unquote, urlencode, urljoin, urlsplit

from harvesters.csw.replies import answer
from jeeves.errors import BadServerResponse, BadXmlResponse
from jeeves.net import Http, HttpError, shown
from jeeves.xml import NS, Element, local_name, qname, text_of

VERSIONS = ("2.0.2", "2.0.1", "2.0.0")
OLD_NAMESPACE = "http://www.opengis.net/cat/csw"  # of 2.0.0 and 2.0.1
_OGC_PARAMETERS = ("service", "request", "version", "acceptversions", "acceptformats", "sections")
# Best first: the record as it is stored, then ISO 19139, under each name that servers give it.
_RICH = (NS["copy"], "own", NS["gmd"], "csw:IsoRecord", "csw:profile")
_PLAIN = (NS["csw"], "csw:Record", "OGCCORE", "csw:ogccore", OLD_NAMESPACE)


class Binding(IntEnum):
    """In order of preference."""

    XML = 0
    GET = 1
    SOAP = 2


@dataclass(frozen=True, order=True)
class Door:
    binding: Binding
    url: str


@dataclass(frozen=True)
class Capabilities:
    url: str  # where they were found, without the parameters that asked for them
    version: str
    listing: tuple[Door, ...]  # of GetRecords
    fetching: tuple[Door, ...]  # of GetRecordById
    schemas: tuple[str, ...]
    type_names: tuple[str, ...]
    speaks_cql: bool

    @property
    def namespace(self) -> str:
        return NS["csw"] if self.version == "2.0.2" else OLD_NAMESPACE

    @property
    def plain_schema(self) -> str:
        """Dublin Core, which every server has. Empty leaves the name to the server's default."""
        return self._offered(_PLAIN) or (NS["csw"] if self.version == "2.0.2" else "")

    @property
    def best_schema(self) -> str:
        return self._offered(_RICH) or self.plain_schema

    def _offered(self, names: tuple[str, ...]) -> str:
        offered = {schema.lower(): schema for schema in self.schemas}
        return next((offered[name.lower()] for name in names if name.lower() in offered), "")


def find_capabilities(http: Http, url: str) -> Capabilities:
    """`url` asks for the capabilities, or is the bare address of the service."""
    query = urlencode({"service": "CSW", "request": "GetCapabilities", "acceptVersions": ",".join(VERSIONS)})
    bare = endpoint(url)
    asking = f"{bare}{'&' if '?' in bare else '?'}{query}"
    faults = []
    for address in dict.fromkeys((url, asking) if "request=" in url.lower() else (asking, url)):
        try:
            reply = http.get(address)
            return read_capabilities(answer(reply.xml(), reply.address), reply.url)
        except (BadXmlResponse, HttpError) as error:
            if isinstance(error, HttpError) and error.status == 401:
                raise
            faults.append(error)
    raise faults[0]


def is_capabilities(root: Element) -> bool:
    """Of any version of CSW."""
    return local_name(root) == "Capabilities" and root.tag.startswith("{" + OLD_NAMESPACE)


def read_capabilities(root: Element, url: str) -> Capabilities:
    if not is_capabilities(root):
        raise BadXmlResponse(f"{shown(url)} sent <{local_name(root)}>, not the capabilities of a CSW")
    offered = {root.get("version", ""), *map(text_of, root.iterfind("*/{*}ServiceTypeVersion"))}
    versions = [version for version in VERSIONS if version in offered]
    if not versions or root.get("version", "").startswith("3"):
        named = ", ".join(sorted(filter(None, offered))) or "no version"
        raise BadXmlResponse(f"{shown(url)} describes CSW {named}, and 2.0.0 to 2.0.2 can be harvested")
    operations = {o.get("name", "").lower(): o for o in root.iterfind("{*}OperationsMetadata/{*}Operation")}
    if "getrecords" not in operations:
        raise BadServerResponse(f"{shown(url)} does not offer GetRecords")
    listing = operations["getrecords"]
    languages = _values(listing, "constraintlanguage")
    return Capabilities(
        url=endpoint(url),
        version=versions[0],
        listing=_doors(listing, url),
        fetching=_doors(operations["getrecordbyid"], url) if "getrecordbyid" in operations else (),
        schemas=_values(listing, "outputschema"),
        type_names=_values(listing, "typenames") or _values(listing, "typename"),
        speaks_cql=not languages or any("cql" in language.lower() for language in languages),
    )


def endpoint(url: str) -> str:
    """The address without OGC's parameters. The server's own stay as they were written."""
    parts = urlsplit(url)
    pairs = (pair for pair in parts.query.split("&") if pair)
    kept = (pair for pair in pairs if unquote(pair.partition("=")[0]).lower() not in _OGC_PARAMETERS)
    return parts._replace(query="&".join(kept), fragment="").geturl()


def _doors(operation: Element, url: str) -> tuple[Door, ...]:
    doors = []
    for method in operation.iterfind("{*}DCP/{*}HTTP/*"):
        try:
            address = endpoint(urljoin(url, method.get(qname("xlink:href"), "").strip()))
        except ValueError:
            continue
        if local_name(method) == "Get":
            doors.append(Door(Binding.GET, address))
            continue
        holders = (method, operation, operation.getparent())
        encodings = next(
            filter(None, (_values(holder, "postencoding") for holder in holders)), ("XML", "SOAP")
        )
        doors += (
            Door(Binding[name], address) for name in map(str.upper, encodings) if name in ("XML", "SOAP")
        )
    return tuple(sorted(dict.fromkeys(doors), key=lambda door: door.binding))


def _values(holder: Element, name: str) -> tuple[str, ...]:
    domains = (
        d for d in holder.iterchildren("{*}Parameter", "{*}Constraint") if d.get("name", "").lower() == name
    )
    return tuple(text_of(value) for domain in domains for value in domain.iter("{*}Value"))
