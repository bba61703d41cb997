from dataclasses import replace

import pytest
from lxml import etree, html
from owslib.ogcapi.records import Records

from jeeves.boxes import Box
from jeeves.catalog import Kind
from jeeves.schemas import Contact, Fields, Period
from jeeves.schemas.convert import ElementSet, to_iso19139
from jeeves.schemas.geojson import from_feature, to_feature
from jeeves.viewer import INTRANET_GROUP, Operation
from tests.support.browser import check_page
from tests.support.clients import BROWSER, Client
from tests.support.records import iso, put
from tests.support.servers import live

API = "/geonetwork/api"
ITEMS = f"{API}/collections/main/items"
ODD = "doi:10.1/a b,c?d#é/"


def record(identifier, **fields):
    return to_iso19139(
        Fields(**fields), identifier=identifier, modified="2020-06-01", element_set=ElementSet.FULL
    )


@pytest.fixture
def stock(site):
    return put(
        site,
        record(
            "reef",
            title="Coral reef cover",
            boxes=(Box(175, -20, -178, -15),),
            periods=(Period("2001", "2003"),),
        ),
        record(
            "soil",
            title="Acid soil",
            boxes=(Box(5, 50, 7, 53),),
            periods=(Period("2010-05-01", ""),),
            keywords=("pH",),
        ),
        record("maps", title="Soil, acid or not", type="service", boxes=(Box(6, 51, 6, 51),)),
        record(ODD, title="Zones <b>& more", resource_ids=("urn:x:1",)),
    )


def ids(client, **parameters):
    response = client.get(ITEMS, query_string=parameters)
    assert response.status_code == 200, response.text
    return [feature["id"] for feature in response.json["features"]]


def link(body, rel, kind=None):
    return next((k["href"] for k in body["links"] if k["rel"] == rel and kind in (None, k.get("type"))), None)


def test_owslib_searches_and_pages(site, stock):
    with live(site) as url:
        api = Records(f"{url}/api")
        assert api.records() == ["main"]
        assert "/collections/main/items" in api.api()["paths"]
        assert any(name.endswith("/conf/record-core") for name in api.conformance()["conformsTo"])
        assert "type" in api.collection_queryables("main")["properties"]
        pages = [api.collection_items("main", limit=3, offset=n, sortby=("title", "desc")) for n in (0, 3)]
        assert [[f["id"] for f in page["features"]] for page in pages] == [[ODD, "maps", "reef"], ["soil"]]
        assert [(page["numberMatched"], page["numberReturned"]) for page in pages] == [(4, 3), (4, 1)]
        assert api.collection_items("main", q="soil", bbox=[4, 49, 5.5, 50.5])["numberMatched"] == 1
        assert api.collection_item("main", "soil")["properties"]["keywords"] == ["pH"]


@pytest.mark.both_databases
def test_each_parameter_selects_its_records(client, stock):
    cases = [
        ({"q": "SOIL"}, {"soil", "maps"}),
        ({"q": "acid soil"}, {"soil"}),
        ({"q": "coral,zones"}, {"reef", ODD}),
        ({"q": "", "bbox": "", "limit": "99999999999"}, {"reef", "soil", "maps", ODD}),
        ({"bbox": "179,-18,-179,-16"}, {"reef", ODD}),
        ({"bbox": "0,-18,0,1,-16,100"}, {ODD}),
        ({"datetime": "2003-12-31T23:00:00Z"}, {"reef"}),
        ({"datetime": "2004-01-01T01:00:00 02:00"}, {"reef"}),
        ({"datetime": "../2009"}, {"reef"}),
        ({"datetime": "2021-01-01/"}, {"soil"}),
        ({"datetime": "2020-06-01"}, {"soil", "maps", ODD}),
        ({"type": "service"}, {"maps"}),
        ({"type": "service,dataset", "q": "soil"}, {"maps", "soil"}),
        ({"ids": "reef,none,soil"}, {"reef", "soil"}),
        ({"ids": ["reef", ODD]}, {"reef", ODD}),
        ({"externalIds": "urn:x:1"}, {ODD}),
        ({"keywords": "ph"}, {"soil"}),
        ({"title": "Soil, acid or not"}, {"maps"}),
    ]
    for parameters, expected in cases:
        assert set(ids(client, **parameters)) == expected, parameters
    assert ids(client, sortby="-type,+id") == ["maps", ODD, "reef", "soil"]


def test_next_links_keep_the_search_and_give_each_record_once(site, client):
    put(site, *(iso(f"r{n:02}", "Same") for n in range(25)), iso("other"))
    found, address = [], f"{ITEMS}?q=same&sortby=-updated"
    while address:
        page = client.get(address).json
        found, address = found + [feature["id"] for feature in page["features"]], link(page, "next")
    assert sorted(found) == [f"r{n:02}" for n in range(25)]
    assert client.get(link(page, "prev")).json["numberReturned"] == 10


def test_every_link_of_ours_leads_to_what_it_says(client, stock):
    pending, seen = [{"href": f"http://localhost{API}/", "type": "application/json"}], set()
    while pending:
        target = pending.pop()
        if target["href"].startswith(f"http://localhost{API}") and target["href"] not in seen:
            seen.add(target["href"])
            response = client.get(target["href"])
            assert (response.status_code, response.mimetype) == (200, target["type"].partition(";")[0]), (
                target
            )
            body = response.json or {}
            for part in (body, *body.get("features", ()), *body.get("collections", ())):
                pending += part.get("links", ())
    assert len(seen) > 25


def test_an_item_links_to_its_stored_document(site, client, stock):
    (feature,) = client.get(ITEMS, query_string={"ids": ODD}).json["features"]
    assert client.get(link(feature, "self")).json == feature
    document = etree.fromstring(client.get(link(feature, "alternate", "application/xml")).data)
    assert etree.tostring(document) == etree.tostring(site.records.root(stock[3].id))


def test_a_wrong_request_gets_an_exception_that_names_the_cause(client):
    wrong = (
        "bbox=1,2,3 bbox=0,9,1,1 bbox=0,0,nan,1 bbox=0,0,1,99 datetime=soon datetime=../.. datetime=2021/2020"
    )
    wrong += " datetime=2020/x limit=0 limit=x offset=-1 offset=99999999999 sortby=colour f=xml colour=red"
    for query in wrong.split():
        response = client.get(f"{ITEMS}?{query}")
        assert (response.status_code, response.json["code"]) == (400, "bad-parameter"), query
        assert response.json["description"].startswith(query.partition("=")[0])
    for path in ("/none", "/collections/other", "/collections/other/items", "/collections/main/items/%00"):
        assert client.get(API + path).status_code == 404
    assert client.delete(f"{ITEMS}/a").status_code == 405


def test_a_hidden_record_is_like_one_that_does_not_exist(site, client, admin):
    put(site, iso("secret", "Zanzibarite"), grants={})
    put(site, iso("template"), kind=Kind.TEMPLATE)
    assert (ids(client), ids(client, q="zanzibarite"), ids(admin)) == ([], [], ["secret"])
    for form in ("json", "xml"):
        replies = [client.get(f"{ITEMS}/{name}?f={form}") for name in ("secret", "template", "none")]
        assert {(reply.status_code, reply.text) for reply in replies} == {(404, replies[2].text)}


def test_other_sites_scripts_may_read_but_only_what_is_public(site, application, admin):
    put(site, iso("open"))
    put(site, iso("inside"), grants={INTRANET_GROUP: frozenset({Operation.VIEW})})
    for caller in (Client(application, "127.0.0.1"), admin):
        assert ids(caller) == ["open", "inside"]
        response = caller.get(ITEMS, headers={"Origin": "https://example.org"})
        assert (response.json["numberMatched"], response.headers["Access-Control-Allow-Origin"]) == (1, "*")
    assert "GET" in admin.options(ITEMS).headers["Access-Control-Allow-Methods"]


def test_fields_come_back_from_geojson():
    fields = Fields(
        identifier="a",
        title="Reefs",
        abstract="Where they are.",
        keywords=("coral",),
        topics=("oceans",),
        type="dataset",
        languages=("en",),
        resource_ids=("urn:x:1",),
        boxes=(Box(175, -20, -178, -15),),
        periods=(Period("2001-02-03", ""),),
        date_stamp="2020-01-01T10:00:00Z",
        contacts=(Contact("", "Reef Office", "publisher", "reefs@example.org"),),
        formats=("CSV",),
        rights=("Ask first",),
    )
    feature = to_feature(fields, identifier="a", modified="2020-01-01T10:00:00")
    assert (feature["geometry"]["type"], feature["time"]) == (
        "MultiPolygon",
        {"interval": ["2001-02-03", ".."]},
    )
    assert from_feature(feature) == replace(
        fields, boxes=(Box(175, -20, 180, -15), Box(-180, -20, -178, -15))
    )


@pytest.mark.parametrize("odd", [None, 7, "x", [], [[]], [None], {}, {"a": []}, [{"rel": [], "href": "x"}]])
def test_members_of_the_wrong_type_are_left_out(odd):
    names = "keywords themes language externalIds contacts formats extent associations rights updated type"
    about = dict.fromkeys(names.split(), odd) | {"title": "Kept"}
    fields = from_feature(
        {"id": 5, "properties": about, **dict.fromkeys(("geometry", "time", "bbox", "links"), odd)}
    )
    assert (fields.identifier, fields.title, fields.boxes, fields.periods) == ("5", "Kept", (), ())


def test_a_browser_gets_pages_in_which_text_stays_text(client, stock):
    page = html.fromstring(client.get(ITEMS, query_string={"q": "zones"}, headers=BROWSER).text)
    (title,) = page.xpath("//article/h2/a")
    assert title.text == "Zones <b>& more"
    assert html.fromstring(client.get(title.get("href")).text).findtext(".//h1") == "Zones <b>& more"
    missing = client.get(f"{ITEMS}/none", headers=BROWSER)
    assert (missing.status_code, missing.mimetype) == (404, "text/html")


def test_the_pages_can_be_searched_and_are_accessible(page, stock):
    page.goto(API)
    check_page(page)
    page.get_by_role("link", name="Records", exact=True).click()
    page.get_by_label("Words").fill("coral")
    page.get_by_role("button", name="Search").click()
    check_page(page)
    page.get_by_role("link", name="Coral reef cover").click()
    check_page(page)
    assert "2001-01-01, 2003-12-31" in page.inner_text("main")
