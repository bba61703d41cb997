from html import unescape
from urllib.parse import parse_qsl, urlsplit

import pytest
from lxml import etree

from jeeves.catalog.record import Access, Attachment, Kind
from tests.support.records import iso, put, with_links

NS = {
    "media": "http://search.yahoo.com/mrss/",
    "georss": "http://www.georss.org/georss",
    "gml": "http://www.opengis.net/gml",
    "k": "http://www.opengis.net/kml/2.2",
}
BASE = "http://localhost/geonetwork"
ABSTRACT = "Depth < 5 m & <script>more</script> ]]>"


@pytest.fixture(autouse=True)
def basins(site):
    document = with_links(
        iso("doi:10/a&b", "Basins & rivers", ABSTRACT, boxes=[(-17.3, -34.6, 51.1, 38.2)]),
        (
            "https://maps.example/ows?map=a&request=GetCapabilities",
            "OGC:WMS-1.1.1-http-get-map",
            "hydro:basins",
        ),
        ("https://maps.example/ows", "OGC:WMS", "rivers"),
        ("https://maps.example/wfs", "OGC:WFS", "basins"),
        ("https://files.example/basins.zip", "WWW:DOWNLOAD-1.0-http--download", ""),
        ("https://water.example.com", "WWW:LINK-1.0-http--link", "Project"),
        ("javascript://%0Aalert(1)", "WWW:LINK-1.0-http--link", "Script"),
        thumbnail="small.gif",
    )
    files = [Attachment(Access.PUBLIC, "small.gif", "0" * 64, 1, "2020-01-01T00:00:00")]
    (record,) = put(site, document, changed="2007-11-06T12:13:00", attachments=files)
    put(site, iso("reef", "Reefs", boxes=[(175, -20, -171, -15)]), changed="2009-01-01T00:00:00")
    put(site, iso("list", "A list of rivers"), changed="2008-01-01T00:00:00")
    put(site, iso("plan", "Private rivers"), grants={})
    put(site, iso("form", "Template of rivers"), kind=Kind.TEMPLATE)
    return record


def titles(feed):
    return feed.xpath("channel/item/title/text()")


def test_the_channel_describes_the_site_in_the_language_asked_for(client):
    response = client.get("/geonetwork/srv/fr/rss.latest")
    feed = etree.fromstring(response.data)
    assert (response.mimetype, feed.tag, feed.get("version")) == ("application/rss+xml", "rss", "2.0")
    channel = {child.tag: child.text for child in feed.find("channel")}
    assert " ".join(channel) == "title link description language copyright category generator ttl item"
    assert (channel["title"], channel["link"], channel["language"]) == ("Jeeves Catalog", BASE, "fr")
    assert channel["description"].startswith("Dernières")


def test_an_item_has_its_text_date_thumbnail_and_a_link_to_its_page(client, basins):
    item = client.call("rss.search", any="basins").find("channel/item")
    assert item.findtext("title") == "Basins & rivers"
    assert item.findtext("pubDate") == "Tue, 06 Nov 2007 12:13:00 GMT"
    assert "<" not in item.findtext("description")
    assert unescape(item.findtext("description")) == item.findtext("media:text", namespaces=NS) == ABSTRACT
    assert dict(item.find("media:content", NS).attrib) == {
        "url": f"{BASE}/srv/en/resources.get?id={basins.id}&fname=small.gif&access=public",
        "type": "image/gif",
        "medium": "image",
    }
    assert item.findtext("link") == item.findtext("guid") == f"{BASE}?uuid=doi%3A10%2Fa%26b"
    assert client.get(item.findtext("link")).location.endswith("/srv/en/metadata.show?uuid=doi%3A10%2Fa%26b")


def test_an_item_links_to_maps_services_and_files(client):
    preview, kml, *others = client.call("rss.search", any="basins").xpath("//link[@href]")
    assert (preview.get("type"), preview.get("rel")) == ("image/png", "alternate")
    asked = dict(parse_qsl(urlsplit(preview.get("href")).query))
    assert (
        asked.items() >= {"map": "a", "REQUEST": "GetMap", "LAYERS": "hydro:basins", "HEIGHT": "213"}.items()
    )
    assert (asked["BBOX"], "request" in asked) == ("-17.3,-34.6,51.1,38.2", False)
    assert client.get(kml.get("href")).mimetype == kml.get("type") == "application/vnd.google-earth.kml+xml"
    assert [(link.get("href"), link.get("type"), link.get("rel")) for link in others[2:]] == [
        ("https://maps.example/wfs", "application/xml", "alternate"),
        ("https://files.example/basins.zip", "application/zip", "alternate"),
        ("https://water.example.com", "text/html", "related"),
    ]


@pytest.mark.parametrize("service", ["rss.search", "rss.latest"])
def test_places_come_in_three_forms_with_latitude_first(client, service):
    def places(path, **parameters):
        feed = client.call(service, sortBy="changeDate", **parameters)
        assert len(feed.xpath("//georss:*", namespaces=NS)) == 2
        return feed.xpath(f"//item/{path}/text()", namespaces=NS)

    assert places("georss:box", georss="simple") == ["-20 175 -15 -171", "-34.6 -17.3 38.2 51.1"]
    assert places("georss:point", georss="simplepoint") == ["-17.5 -178", "1.8 16.9"]
    corners = ["-20 175", "-15 -171", "-34.6 -17.3", "38.2 51.1"]
    assert places("georss:where/gml:Envelope/*") == places("*/*/gml:*", georss="default") == corners


def test_each_caller_gets_the_latest_of_what_they_may_see(client, admin):
    public = ["Reefs", "A list of rivers", "Basins & rivers"]
    assert titles(admin.call("rss.latest")) == ["Private rivers", *public]
    assert titles(client.call("rss.latest")) == public
    assert titles(client.call("rss.latest", "<request><maxItems>1</maxItems></request>")) == ["Reefs"]
    assert titles(client.call("rss.search", any="private")) == []
    assert client.refused("google.kml", uuid="plan") == (403, "operation-not-allowed")


def test_feeds_take_the_search_parameters_and_have_a_length(site, client):
    assert titles(client.call("rss.search", any="rivers", sortBy="title")) == [
        "A list of rivers",
        "Basins & rivers",
    ]
    assert titles(client.call("rss.search", bbox="-179,-30,-175,0")) == ["Reefs"]
    assert client.refused("rss.search", bbox="1,2,3") == (400, "bad-parameter")
    assert client.refused("rss.latest", maxItems="all") == (400, "bad-parameter")
    put(site, *(iso(f"r{n}") for n in range(25)))
    assert [len(titles(client.call(service))) for service in ("rss.search", "rss.latest")] == [10, 20]
    assert len(titles(client.call("rss.search", hitsPerPage=22))) == 22


def test_kml_lays_the_chosen_layers_over_the_extent(client, basins):
    def read(path, **parameters):
        return client.call("google.kml", **parameters).xpath(f"k:Document/{path}/text()", namespaces=NS)

    assert read("k:GroundOverlay/k:name", id=basins.id) == ["hydro:basins", "rivers"]
    (address,) = read("k:GroundOverlay/k:Icon/k:href", id=basins.id, layers="rivers")
    assert address.startswith("https://maps.example/ows?SERVICE=WMS&") and "&LAYERS=rivers&" in address
    assert read("*/k:LatLonBox/*", id=basins.id, layers="rivers") == ["38.2", "-34.6", "51.1", "-17.3"]
    assert read("k:Placemark/k:Point/k:coordinates", uuid="reef") == ["-178,-17.5"]
    assert read("k:name", uuid="list") == ["A list of rivers"]
    assert client.refused("google.kml", id=basins.id, layers="roads") == (400, "bad-parameter")
    assert client.refused("google.kml", uuid="absent") == (400, "metadata-not-found")
    assert client.refused("google.kml") == (400, "missing-parameter")
