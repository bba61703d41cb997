"""The home page, the results and their CSV, as served."""

import csv
import gzip
import io

import pytest
from lxml import etree

from jeeves.catalog.record import PUBLIC
from jeeves.viewer import ALL_GROUP, Operation
from tests.support.clients import BROWSER
from tests.support.records import iso, put


def titles(page, within=""):
    return [link.text_content() for link in page.xpath(f"{within}//li[@class='hit']//h3/a")]


def follow(client, page, xpath):
    return client.page(page.xpath(f"{xpath}/@href")[0].rpartition("/en/")[2])


def rows(client, **parameters):
    response = client.send("csv.search", **parameters)
    assert response.mimetype == "text/csv"
    return list(csv.DictReader(io.StringIO(response.data.decode("utf-8-sig"))))


@pytest.fixture
def rivers(site):
    """River 01 to River 25; the odd ones are tidal."""
    made = (iso(f"r{n}", f"River {n:02}", keywords=["tidal & slow"] * (n % 2)) for n in range(1, 26))
    return put(site, *made)


def test_the_home_page_is_html_for_any_caller_and_says_when_it_is_empty(client):
    response = client.send("main.home")
    assert response.mimetype == "text/html" and "Nothing has been published yet" in response.text


@pytest.mark.both_databases
def test_the_home_page_shows_featured_and_latest_records_and_leads_to_categories(site, client):
    featured = {ALL_GROUP: PUBLIC[ALL_GROUP] | {Operation.FEATURED}}
    (star,) = put(site, iso("a", "Star"), grants=featured)
    put(site, iso("b", "Plain"))
    site.writer.set_categories({star.id: [site.categories.find("maps").id]})
    page = client.page("main.home")
    assert titles(page, "//*[@class='featured']") == ["Star"]
    assert sorted(titles(page, "//*[@class='hits']")) == ["Plain", "Star"]
    assert titles(follow(client, page, "//a[contains(@href, 'category=')]")) == ["Star"]
    assert len(titles(follow(client, page, "//a[contains(@href, 'siteId=')]"))) == 2


def test_a_hidden_record_leaves_no_trace(site, client, admin):
    put(site, iso("open", "Open field"))
    put(site, iso("shut", "Secret field", keywords=["classified"], organisation="Bureau"), grants={})
    for service in ("main.home", "main.search", "main.search?any=secrit&similarity=1", "csv.search"):
        text = client.get(f"/geonetwork/srv/en/{service}", headers=BROWSER).text.lower()
        assert not [word for word in ("secret", "classified", "bureau") if word in text], service
    assert "Not public" in admin.page("main.search").text_content()


@pytest.mark.both_databases
def test_paging_keeps_the_filter_and_the_order(client, rivers):
    page = client.page("main.search", any="river", sortBy="title")
    assert page.xpath("//a[span='tidal & slow']/small/text()") == ["13"]
    page = follow(client, page, "//a[span='tidal & slow']")
    assert "13 records" in page.xpath("//h2/text()")
    page = follow(client, page, "//a[@rel='next']")
    assert titles(page) == ["River 21", "River 23", "River 25"]
    assert "25 records" in follow(client, page, "//*[contains(@class, 'chosen')]/a").xpath("//h2/text()")


def test_the_total_is_right_with_more_sources_than_the_facet_lists(site, client):
    for number in range(17):
        put(site, iso(f"r{number}"), source=f"source-{number}")
    assert "17 records" in client.page("main.search").xpath("//h2/text()")


@pytest.mark.parametrize(
    ("query", "first", "count"),
    [("from=6&to=8", 6, 3), ("hitsPerPage=20&page=2", 21, 5), ("page=99", 21, 5), ("hitsPerPage=0", 1, 10)],
)
def test_a_page_is_named_as_in_xml_search_or_by_number(client, rivers, query, first, count):
    found = titles(client.page(f"main.search?sortBy=title&{query}"))
    assert (found[0], len(found)) == (f"River {first:02}", count)


def test_main_present_pages_the_last_search(admin, rivers):
    admin.page("main.search", keyword="tidal & slow", sortBy="title")
    assert titles(admin.page("main.present?from=3&to=4")) == ["River 05", "River 07"]


def test_matches_are_marked_and_a_misspelling_is_put_right(site, client):
    put(site, iso("a", "Glacier outlines", "Old " * 200 + "moraines and more."))
    assert client.page("main.search", any="moraine").xpath("//p/mark/text()") == ["moraines"]
    page = client.page("main.search", any="glaceir", similarity="1")
    assert titles(follow(client, page, "//p[contains(., 'Did you mean')]/a")) == ["Glacier outlines"]


def test_a_refused_search_keeps_the_form(client):
    page = client.page("main.search", 400, any="peat", extFrom="soon", keyword="bog")
    assert page.xpath("//*[@aria-invalid]/@value") == ["soon"]
    assert page.xpath("//input[@name='any' or @name='keyword']/@value") == ["peat", "bog"]


def test_the_feed_and_the_spreadsheet_hold_the_same_search(client, rivers):
    page = client.page("main.search", keyword="tidal & slow", sortBy="title", page=2)
    feed, sheet = (client.get(page.xpath(f"//a[.='{name}']/@href")[0]) for name in ("RSS", "CSV"))
    assert etree.fromstring(feed.data).xpath("//item/title/text()")[:2] == ["River 01", "River 03"]
    assert len(sheet.text.splitlines()) == 1 + 13


def test_no_cell_is_a_formula_but_a_negative_side_stays_a_number(site, client):
    put(site, iso("@id", "=1+1", "+cmd, “é”", boxes=[(-5, -4, 3, 2)]))
    (row,) = rows(client)
    assert [row[c] for c in ("identifier", "title", "abstract")] == ["'@id", "'=1+1", "'+cmd, “é”"]
    assert row["west"] == "-5.0"


def test_a_thumbnail_on_another_host_needs_the_setting(site, client):
    overview = (
        "<gmd:graphicOverview><gmd:MD_BrowseGraphic><gmd:fileName><gco:CharacterString>https://example.org/a.png"
        "</gco:CharacterString></gmd:fileName></gmd:MD_BrowseGraphic></gmd:graphicOverview>"
    )
    put(site, iso("a").replace(b"</gmd:abstract>", b"</gmd:abstract>" + overview.encode()))
    for allowed in (False, True):
        site.settings.update({"pages/remoteThumbnails": str(allowed)})
        for service in ("main.search", "metadata.show?uuid=a"):
            assert bool(client.page(service).xpath("//img[contains(@src, 'example.org')]")) is allowed


def test_a_box_across_the_antimeridian_has_land_on_both_sides(site, client):
    put(site, iso("a", boxes=[(177, -20, -178, -16)]))
    page = client.page("main.search")
    assert page.xpath("//*[@class='locator']/use/@x") == ["0", "36000"]
    assert page.xpath("//@data-boxes") == ["177.00000,-20.00000,182.00000,-16.00000"]


def test_the_land_is_packed_for_those_who_ask_and_nothing_else_is_served(client):
    plain = client.get("/geonetwork/map/land.svg")
    packed = client.get("/geonetwork/map/land.svg", headers={"Accept-Encoding": "gzip"})
    assert gzip.decompress(packed.data) == plain.data and len(etree.fromstring(plain.data)[0]) > 200
    assert client.get("/geonetwork/map/leaflet-src.js").status_code == 404


@pytest.mark.parametrize(
    "service", ["main.search", "main.present", "csv.search", "metadata.show", "main.feedback"]
)
def test_odd_parameters_never_break_a_page(client, rivers, service):
    names = (
        "any",
        "page",
        "from",
        "to",
        "bbox",
        "region",
        "type",
        "siteId",
        "id",
        "uuid",
        "done",
        "n",
        "a b",
    )
    for name in names:
        for value in ("", "-1", "9" * 30, "nan", "\0\ud7ff'\"<{0}", "1,2,3,4"):
            query = {"done": "saved", name: value}
            response = client.get(f"/geonetwork/srv/en/{service}", query_string=query, headers=BROWSER)
            assert response.status_code < 500 and response.mimetype in ("text/html", "text/csv"), query


@pytest.mark.both_databases
def test_a_type_and_its_dcmi_address_are_one_value(site, client):
    dc = '<simpledc xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{0}</dc:title><dc:type>{0}</dc:type></simpledc>'
    put(
        site, *(dc.format(kind).encode() for kind in ("http://purl.org/dc/dcmitype/TideTable", "tideTable"))
    )
    put(site, iso("other"))
    [link] = client.page("main.search").xpath("//a[contains(@href, 'type=')][contains(., 'Tide table')]")
    assert link.text_content().split()[-1].endswith("2")
    assert len(client.found(type="TideTable")) == 2
