import json
from urllib.parse import parse_qs, urlsplit

import pytest
from lxml import etree

from jeeves.application import create_application
from jeeves.boxes import Box
from jeeves.catalog import Kind
from jeeves.schemas import Contact, Fields, Link, Period
from jeeves.schemas.convert import to_json_ld
from tests.support.clients import Client
from tests.support.records import iso, put
from tests.support.servers import PROJECT

SITEMAP = "{http://www.sitemaps.org/schemas/sitemap/0.9}"
OPENSEARCH = "{http://a9.com/-/spec/opensearch/1.1/}"


def places(client, path="/geonetwork/sitemap.xml"):
    root = etree.fromstring(client.get(path).data)
    return root.tag.removeprefix(SITEMAP), [loc.text for loc in root.iter(f"{SITEMAP}loc")]


def identifiers(addresses):
    return [parse_qs(urlsplit(address).query)["uuid"][0] for address in addresses]


@pytest.mark.both_databases
def test_the_sitemap_lists_public_records_whoever_asks(site, client, admin):
    put(site, iso("a&b <ö>"), iso("c"))
    put(site, iso("private"), grants={})
    put(site, iso("template"), kind=Kind.TEMPLATE)
    for caller in (client, admin):
        kind, addresses = places(caller)
        assert (kind, identifiers(addresses)) == ("urlset", ["a&b <ö>", "c"])
    assert addresses[1] == "http://localhost/geonetwork/srv/en/metadata.show?uuid=c"


def test_a_long_sitemap_becomes_an_index_of_parts(make_site, tmp_path):
    config = tmp_path / "home/config/services/crawlers.xml"
    config.parent.mkdir(parents=True)
    config.write_text((PROJECT / "config/services/crawlers.xml").read_text().replace("50000", "2"))
    site = make_site(home=tmp_path / "home")
    client = Client(create_application(site))
    put(site, iso("a"), iso("b"))
    assert places(client)[0] == "urlset"
    put(site, iso("c"), iso("d"), iso("e"))
    kind, parts = places(client)
    assert kind == "sitemapindex"
    assert [identifiers(places(client, part)[1]) for part in parts] == [["a", "b"], ["c", "d"], ["e"]]
    assert client.get("/geonetwork/sitemap-4.xml").status_code == 404
    assert client.get("/geonetwork/sitemap-x.xml").status_code == 400


def test_robots_at_the_root_are_sent_to_the_sitemap(site, client):
    assert "Sitemap: http://localhost/geonetwork/sitemap.xml\n" in client.get("/robots.txt").text
    site.settings.update({"server/url": "https://example.org/cat"})
    lines = client.get("/robots.txt").text.splitlines()
    assert {"Sitemap: https://example.org/cat/sitemap.xml", "Disallow: /cat/srv/*/main.search?"} <= set(lines)


def test_the_opensearch_description_names_the_site_and_its_searches(site, client):
    site.settings.update({"site/name": "Soil & <Water> Survey of the North"})
    response = client.get("/geonetwork/opensearch.xml")
    root = etree.fromstring(response.data)
    assert response.mimetype == "application/opensearchdescription+xml"
    assert root.findtext(f"{OPENSEARCH}ShortName") == "Soil & <Water> S"
    templates = {url.get("type"): url.get("template") for url in root.iter(f"{OPENSEARCH}Url")}
    assert templates["text/html"] == "http://localhost/geonetwork/srv/en/main.search?any={searchTerms}"
    assert templates["application/x-suggestions+json"].endswith("suggest?q={searchTerms}&format=json")


def test_a_record_is_described_as_a_dataset():
    fields = Fields(
        title="Reefs",
        boxes=(Box(177, -19, 182, -16),),
        periods=(Period("20010203", ""),),
        contacts=(Contact("", "Reef Office", "originator"), Contact(email="x@example.org")),
        rights=("https://example.org/licence", "Ask first"),
        links=(Link("https://example.org/a.zip"), Link("https://example.org/"), Link("javascript:a.zip")),
    )
    assert json.loads(json.dumps(to_json_ld(fields, identifier="r", url="https://example.org/r"))) == {
        "@context": "https://schema.org/",
        "@type": "Dataset",
        "@id": "https://example.org/r",
        "url": "https://example.org/r",
        "identifier": ["r"],
        "name": "Reefs",
        "description": "Reefs",
        "creator": [{"@type": "Organization", "name": "Reef Office"}],
        "license": ["https://example.org/licence"],
        "conditionsOfAccess": "Ask first",
        "spatialCoverage": [{"@type": "Place", "geo": {"@type": "GeoShape", "box": "-19 177 -16 -178"}}],
        "temporalCoverage": ["2001-02-03/.."],
        "distribution": [{"@type": "DataDownload", "contentUrl": "https://example.org/a.zip"}],
    }
