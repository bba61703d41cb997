"""Writes CSW requests, and reads and validates the replies."""

from copy import deepcopy
from functools import cache
from xml.sax.saxutils import escape

from lxml import etree

from jeeves.xml import NS, qname
from tests.support.pycsw import ogc_schemas

XMLNS = " ".join(f'xmlns:{p}="{NS[p]}"' for p in ("csw", "ogc", "gml", "ows", "dc", "dct", "apiso", "gmd"))
LATITUDE_FIRST, LONGITUDE_FIRST = "urn:ogc:def:crs:EPSG::4326", "urn:ogc:def:crs:OGC:1.3:CRS84"


def operator(name, *operands):
    return f"<ogc:{name}>{''.join(operands)}</ogc:{name}>"


def named(name):
    return operator("PropertyName", name)


def literal(value):
    return operator("Literal", escape(value))


def compare(name, relation, value, attributes=""):
    return f"<ogc:PropertyIs{relation} {attributes}>{named(name)}{literal(value)}</ogc:PropertyIs{relation}>"


def equal(name, value, attributes=""):
    return compare(name, "EqualTo", value, attributes)


def like(name, pattern, wild="%", single="_", escape="\\"):
    return compare(name, "Like", pattern, f'wildCard="{wild}" singleChar="{single}" escapeChar="{escape}"')


def between(name, lower, upper):
    ends = operator("LowerBoundary", literal(lower)), operator("UpperBoundary", literal(upper))
    return operator("PropertyIsBetween", named(name), *ends)


def envelope(lower, upper, crs=LATITUDE_FIRST):
    corners = f"<gml:lowerCorner>{lower}</gml:lowerCorner><gml:upperCorner>{upper}</gml:upperCorner>"
    label = f' srsName="{crs}"' if crs else ""
    return f"<gml:Envelope{label}>{corners}</gml:Envelope>"


def spatial(relation, geometry, more=""):
    return operator(relation, named("ows:BoundingBox"), geometry, more)


def constraint(test):
    """Around an operator of Filter, or CQL."""
    inner = operator("Filter", test) if test.startswith("<") else f"<csw:CqlText>{escape(test)}</csw:CqlText>"
    return f'<csw:Constraint version="1.1.0">{inner}</csw:Constraint>' if test else ""


def request(name, content="", **attributes):
    written = " ".join(f'{k}="{v}"' for k, v in ({"service": "CSW", "version": "2.0.2"} | attributes).items())
    return f"<csw:{name} {XMLNS} {written}>{content}</csw:{name}>".encode()


def get_records(test="", element_set="brief", sort=(), **attributes):
    """`sort` holds pairs of a property and ASC or DESC."""
    keys = [operator("SortProperty", named(name), operator("SortOrder", way)) for name, way in sort]
    query = f"<csw:ElementSetName>{element_set}</csw:ElementSetName>{constraint(test)}"
    query = (
        f'<csw:Query typeNames="csw:Record">{query}{operator("SortBy", *keys) if keys else ""}</csw:Query>'
    )
    return request("GetRecords", query, **{"resultType": "results", "maxRecords": 1000, **attributes})


def identifiers(reply):
    """Of the records in a reply that must be a success, in order."""
    assert reply.tag != qname("ows:ExceptionReport"), etree.tostring(reply)
    found = reply.xpath(".//dc:identifier[1] | .//gmd:fileIdentifier/*", namespaces=NS)
    return [element.text.strip() for element in found]


def counts(reply):
    """Matched, returned and next."""
    results = reply.find("csw:SearchResults", NS)
    return tuple(
        int(results.get(n)) for n in ("numberOfRecordsMatched", "numberOfRecordsReturned", "nextRecord")
    )


def refusal(reply):
    """The code, locator and text of a reply that must be an exception report."""
    assert reply.tag == qname("ows:ExceptionReport"), etree.tostring(reply)
    found = reply.find("ows:Exception", NS)
    return found.get("exceptionCode"), found.get("locator"), found.findtext("ows:ExceptionText", "", NS)


@cache
def _xsd():
    return etree.XMLSchema(etree.parse(ogc_schemas() / "csw/2.0.2/CSW-publication.xsd"))


def assert_valid(reply):
    """Against OGC's XSDs. Records of ISO 19139 have their own, and are left out."""
    reply = deepcopy(reply)
    for record in reply.xpath("csw:SearchResults/gmd:* | gmd:*", namespaces=NS):
        record.getparent().remove(record)
    _xsd().assertValid(reply)
