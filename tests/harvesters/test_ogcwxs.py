from urllib.parse import parse_qs, urlsplit

import pytest
from owslib.wfs import WebFeatureService
from owslib.wms import WebMapService
from werkzeug import Request, Response

from jeeves.boxes import Box
from jeeves.schemas import Contact, Link, Period
from tests.support.sources import Harvesting
from tests.support.web import serve

XLINK = 'xmlns:xlink="http://www.w3.org/1999/xlink"'
ENDPOINT = "https://example.org/ows?map=north"


def wms(version):
    recent = version == "1.3.0"
    root, crs = ("WMS_Capabilities", "CRS") if recent else ("WMT_MS_Capabilities", "SRS")
    start = (
        f'<{root} xmlns="http://www.opengis.net/wms"'
        if recent
        else f'<!DOCTYPE {root} SYSTEM "none.dtd"><{root}'
    )
    time = "Dimension" if recent else "Extent"

    def box(*sides):
        if not recent:
            return '<LatLonBoundingBox minx="{}" miny="{}" maxx="{}" maxy="{}"/>'.format(*sides)
        names = ("westBoundLongitude", "southBoundLatitude", "eastBoundLongitude", "northBoundLatitude")
        inner = "".join(f"<{name}>{side}</{name}>" for name, side in zip(names, sides, strict=True))
        return f"<EX_GeographicBoundingBox>{inner}</EX_GeographicBoundingBox>"

    return f"""{start} {XLINK} version="{version}">
      <Service><Name>WMS</Name><Title>Northern maps</Title><OnlineResource xlink:href="{ENDPOINT}"/><Fees>none</Fees>
        <ContactInformation><ContactPersonPrimary><ContactOrganization>Survey Office</ContactOrganization>
        </ContactPersonPrimary></ContactInformation><AccessConstraints>Ask first</AccessConstraints></Service>
      <Capability><Request><GetMap><Format>image/png</Format><DCPType><HTTP><Get>
        <OnlineResource xlink:href="{ENDPOINT}&amp;"/></Get></HTTP></DCPType></GetMap></Request>
        <Layer><Title>All</Title><{crs}>EPSG:4326</{crs}>{box(0, 50, 20, 60)}
          <Layer><Name>n:roads</Name><Title>Roads &amp; paths</Title><Abstract>Paved or not.</Abstract>
            <KeywordList><Keyword>transport</Keyword></KeywordList>{box(4, 51, 8, 53)}
            <Layer><Name>n:bridges</Name><Title>Bridges</Title></Layer></Layer>
          <Layer><Name>snow</Name><Title>Snow</Title><{time} name="time">2001-01-01/2003-06-01/P1D</{time}></Layer>
        </Layer></Capability></{root}>"""


def wfs(version):
    space, ows = ("/2.0", "/1.1") if version == "2.0.0" else ("", "")
    return f"""<WFS_Capabilities xmlns="http://www.opengis.net/wfs{space}" {XLINK} version="{version}"
        xmlns:ows="http://www.opengis.net/ows{ows}">
      <ows:ServiceIdentification><ows:Title>Northern maps</ows:Title></ows:ServiceIdentification>
      <ows:ServiceProvider><ows:ProviderName>Survey Office</ows:ProviderName></ows:ServiceProvider>
      <ows:OperationsMetadata><ows:Operation name="GetFeature"><ows:DCP><ows:HTTP><ows:Get xlink:href="{ENDPOINT}"/>
        </ows:HTTP></ows:DCP></ows:Operation></ows:OperationsMetadata>
      <FeatureTypeList><FeatureType><Name>n:roads</Name><Title>Roads</Title><Abstract>Paved or not.</Abstract>
        <ows:Keywords><ows:Keyword>transport</ows:Keyword></ows:Keywords>
        <DefaultSRS>EPSG:4326</DefaultSRS><DefaultCRS>EPSG:4326</DefaultCRS>
        <ows:WGS84BoundingBox><ows:LowerCorner>4 51</ows:LowerCorner><ows:UpperCorner>8 53</ows:UpperCorner>
        </ows:WGS84BoundingBox></FeatureType></FeatureTypeList></WFS_Capabilities>"""


def service(**documents):
    """Answers GetCapabilities for each service in `documents`, which the test may change."""

    def answer(request):
        asked = {name.lower(): value for name, value in request.args.items()}
        found = asked.get("request") == "GetCapabilities" and documents.get(asked.get("service"))
        return Response(
            found or "<ServiceExceptionReport>Say what</ServiceExceptionReport>", mimetype="text/xml"
        )

    return documents, serve(Request.application(answer))


def harvested(site, kind, document, options=None, path="/maps"):
    with service(**{kind: document})[1] as url:
        node = Harvesting(site, url + path, "ogcwxs", {"options/validate": "true", **(options or {})})
        node.run()
    assert node.status == "ok", node.lines
    return {card.links[0].name: card for card in node.cards().values()}


@pytest.mark.parametrize(
    ("kind", "version"), [("WMS", "1.1.1"), ("WMS", "1.3.0"), ("WFS", "1.1.0"), ("WFS", "2.0.0")]
)
def test_valid_records_say_what_owslib_reads_in_the_capabilities(site, kind, version):
    document, reader = (wms(version), WebMapService) if kind == "WMS" else (wfs(version), WebFeatureService)
    cards, read = harvested(site, kind, document), reader("http://127.0.0.1/", version, xml=document.encode())
    about = cards.pop("")
    assert (about.title, about.type, about.service_type) == (
        read.identification.title,
        "service",
        f"OGC:{kind}",
    )
    assert set(about.operates_on) == {card.identifier for card in cards.values()}
    assert cards.keys() == read.contents.keys()
    for name, layer in read.contents.items():
        card = cards[name]
        assert (card.title, card.abstract, card.keywords) == (
            layer.title,
            layer.abstract or "",
            tuple(layer.keywords),
        )
        assert card.boxes == (Box(*layer.boundingBoxWGS84),)
        assert card.links == (Link(ENDPOINT, f"OGC:{kind}", name, layer.title),)
        assert card.contacts == (Contact("", "Survey Office", "pointOfContact"),)


@pytest.mark.parametrize(
    ("version", "bbox"), [("1.1.1", "4.0,51.0,8.0,53.0"), ("1.3.0", "51.0,4.0,53.0,8.0")]
)
def test_a_layer_has_its_time_and_a_thumbnail_in_the_versions_axis_order(site, version, bbox):
    cards = harvested(site, "WMS", wms(version), {"options/topic": "Inland Waters", "options/lang": "ger"})
    asked = parse_qs(urlsplit(cards["n:roads"].thumbnails[0].url).query)
    assert [asked[name][0] for name in ("map", "layers", "bbox", "height")] == [
        "north",
        "n:roads",
        bbox,
        "180",
    ]
    snow = cards["snow"]
    assert (snow.periods, snow.rights) == ((Period("2001-01-01", "2003-06-01"),), ("Ask first",))
    assert (snow.topics, snow.languages) == (("inlandWaters",), ("de",))


def test_the_service_can_be_described_alone(site):
    path = "/maps?SERVICE=WMS&request=GetCapabilities"
    (card,) = harvested(site, "WMS", wms("1.3.0"), {"options/useLayer": "false"}, path).values()
    assert (card.operates_on, card.boxes) == ((), (Box(0, 50, 20, 60),))


def test_a_box_in_metres_costs_only_the_box(site):
    cards = harvested(site, "WFS", wfs("2.0.0").replace("8 53", "800000 5300000"))
    assert (cards["n:roads"].title, cards["n:roads"].boxes) == ("Roads", ())


def test_an_address_with_both_services_keeps_to_the_one_that_it_began_with(site):
    documents, server = service(WMS=wms("1.3.0"), WFS=wfs("2.0.0"))
    with server as url:
        node = Harvesting(site, f"{url}/ows", "ogcwxs")
        assert node.run() == {"added": 4}
        del documents["WMS"]
        assert (node.run(), node.status) == ({}, "failed")
        assert "Say what" in node.error
        assert Harvesting(site, f"{url}/ows?service=WFS", "ogcwxs").run() == {"added": 2}
