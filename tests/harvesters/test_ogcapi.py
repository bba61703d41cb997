import json

import pytest
from werkzeug import Request, Response

from jeeves.boxes import Box
from jeeves.harvest.addresses import recognise
from jeeves.schemas import Link, Period
from tests.support.records import iso, put
from tests.support.servers import PROJECT, live
from tests.support.sources import ApiSource, Harvesting
from tests.support.web import serve


@pytest.fixture
def peer(make_site):
    return make_site()


def documents(site):
    return {r.uuid: site.records.document(r.id) for r in site.records.get(site.records.ids())}


def test_our_own_door_gives_every_record_as_it_is_stored(site, peer):
    samples = [path.read_bytes() for path in sorted((PROJECT / "jeeves/samples").glob("*.xml"))]
    records = put(peer, *samples, iso("doi:10.1/a b?c#é"), iso("edited"))
    with live(peer) as url:
        node = Harvesting(site, f"{url}/api", "ogcapi", {"options/pageSize": "5"})
        assert node.run() == {"added": len(records)}
        assert documents(site) == documents(peer)
        put(peer, iso("edited").replace(b"#CI_RoleCode", b"#roles"))  # which its GeoJSON does not show
        peer.writer.remove([records[-2].id], "test")
        assert node.run() == {"updated": 1, "removed": 1, "unchanged": len(records) - 2}
    assert documents(site) == documents(peer)


def test_a_search_is_followed_from_any_resource_of_the_api(make_site, peer):
    put(peer, iso("a", "Soil"), iso("b", "Roads"))
    with live(peer) as url:
        for path in ("/?f=html", "/collections", "/collections/main", "/collections/main/items?limit=1"):
            node = Harvesting(make_site(), f"{url}/api{path}", "ogcapi", {"searches/search/q": "soil"})
            node.run()
            assert node.titles() == ["Soil"]
        put(peer, iso("a", "Rivers"), iso("b", "Soil roads"))
        assert node.run() == {"added": 1, "removed": 1}
        node = Harvesting(make_site(), f"{url}/api", "ogcapi", {"searches/search/collection": "other"})
        node.run()
    assert "has no collection other; it has main" in node.error


def test_a_record_that_paging_skipped_is_kept(site):
    source = ApiSource()
    with source.served() as url:
        node = Harvesting(site, url, "ogcapi")
        node.run()
        page = source.page
        source.page = lambda start: (start and source.records.pop("r00", None), page(start))[1]
        assert node.run() == {"unchanged": 11}
        assert node.run() == {"unchanged": 11, "removed": 1}


def test_geojson_becomes_a_valid_iso_record_and_other_collections_are_left(site):
    feature = {
        "id": "urn:x:1",
        "geometry": {"type": "Polygon", "coordinates": [[[1, 2], [3, 2], [3, 4, 9], [1, 2]]]},
        "time": {"interval": ["2001-01-01", ".."]},
        "properties": {
            "title": "Ozone\x00",
            "type": "dataset",
            "keywords": ["air"],
            "updated": "2021-02-08T00:00:00Z",
        },
        "links": [{"rel": "self", "href": "x"}, {"rel": "enclosure", "href": "https://example.org/o.zip"}],
    }
    resources = {
        "/": {"links": [{"rel": "data", "href": "/collections?f=json"}]},
        "/collections": {
            "collections": [{"id": "lakes", "itemType": "feature"}],
            "links": [{"rel": "next", "href": "more"}],
        },
        "/more": {"collections": [{"id": "m:main", "itemType": "record"}]},
        "/collections/m:main/items": {"features": [feature]},
    }
    answer = Request.application(
        lambda r: Response(json.dumps(resources[r.path]), mimetype="application/json")
    )
    with serve(answer) as url:
        node = Harvesting(site, url, "ogcapi", {"options/validate": "true"})
        assert node.run() == {"added": 1}
    card = node.cards()["urn:x:1"]
    assert (card.title, card.keywords, card.date_stamp) == ("Ozone\ufffd", ("air",), "2021-02-08T00:00:00Z")
    assert (card.boxes, card.periods) == ((Box(1, 2, 3, 4),), (Period("2001-01-01", ""),))
    assert card.links == (Link("https://example.org/o.zip", "WWW:DOWNLOAD"),)


def test_the_other_doors_of_a_site_are_left_to_their_own_types(site, peer):
    nodes = site.harvests.nodes
    with live(peer) as url:
        doors = {"geonetwork": "", "csw": "/srv/en/csw", "oaipmh": "/srv/en/oaipmh", "ogcapi": "/api"}
        for name in doors.keys() & nodes.types.keys():
            assert recognise(site, nodes, url + doors[name]).name == name
