import socket

import pytest

from tests.support.browser import check_page
from tests.support.pycsw import pycsw
from tests.support.records import iso, put, with_links
from tests.support.servers import free_port, live
from tests.support.z3950 import z3950, ztest

DOCUMENTS = [
    iso("a", "Soil <b>maps</b>", "Sandy loam.", ["soil"], [(0, 40, 10, 50)], "2019-05-01"),
    with_links(
        iso("b", "Soil depth", "Loam, sandy.", boxes=[(60, 0, 70, 10)]), ("javascript:alert(1)", "", "x")
    ),
    iso("c", "Roads", "Paved.", date="2021-01-01"),
]
QUESTIONS = [
    ({"any": "soil"}, "ab"),
    ({"title": "dep*"}, "b"),
    ({"phrase": "sandy loam"}, "a"),
    ({"or": "paved loam", "without": "depth"}, "ac"),
    ({"themekey": "soil"}, "a"),
    ({"uuid": "c"}, "c"),
    ({"bbox": "5,45,20,60"}, "a"),
    ({"dateFrom": "2020", "dateTo": "2021-01-01"}, "bc"),
    ({}, "abc"),
]


@pytest.fixture
def peer(make_site):
    peer = make_site()
    put(peer, *DOCUMENTS)
    put(peer, iso("hidden", "Soil secrets"), grants={})
    return peer


def listing(site, **urls):
    return [site.repositories.save(None, name, url, "", None) for name, url in urls.items()]


def hits(reply):
    return [(hit.findtext("*/server"), hit.findtext("*/uuid")) for hit in reply.iterfind("metadata")]


def statuses(reply):
    return {each.get("name"): each.get("status") for each in reply.iterfind("summary/*/repository")}


def test_each_kind_of_repository_gives_the_same_answers(site, client, peer, tmp_path):
    with z3950(peer) as server, live(peer) as url, pycsw(tmp_path / "pycsw", DOCUMENTS) as other:
        ids = listing(site, z=server.url, own=f"{url}/srv/en/csw?request=GetCapabilities", pycsw=other)
        for asked, expected in QUESTIONS:
            reply = client.call("xml.search", remote="on", timeout=100, **asked)
            assert sorted(hits(reply)) == [(n, id) for n in ("own", "pycsw", "z") for id in expected], asked
        whole = hits(client.call("xml.search", remote="on", servers=ids[:2]))
        assert [name for name, _ in whole] == ["z", "own"] * 3
        part = client.call("xml.search", remote="on", servers=ids[:2], **{"from": 2, "to": 4})
        assert (hits(part), part[0].get("count"), part[0].get("type")) == (whole[1:4], "6", "remote")


def test_a_slow_or_dead_repository_is_named_and_spoils_nothing(site, client, admin):
    with ztest() as library, socket.create_server(("127.0.0.1", 0)) as silent:
        slow, down = f"127.0.0.1:{silent.getsockname()[1]}", f"z3950://127.0.0.1:{free_port()}/x"
        ids = listing(site, books=library, slow=f"z3950://{slow}/x", mute=f"http://{slow}/csw", down=down)
        reply = client.call("xml.search", remote="on", any="3", timeout=3)
    assert statuses(reply) == {"books": "ok", "slow": "timeout", "mute": "timeout", "down": "failed"}
    titles = reply.xpath("metadata/title/text()")
    assert len(titles) == 3 and titles[0] == "How to program a computer"
    assert "127.0.0.1" not in "".join(reply.itertext())
    assert down in "".join(admin.call("xml.search", remote="on", any="a", servers=ids[3]).itertext())


def test_only_listed_repositories_and_portable_criteria_are_taken(site, client):
    assert client.refused("xml.search", remote="on") == (400, "bad-parameter")
    listing(site, down=f"z3950://127.0.0.1:{free_port()}/x")
    for name, value in {"servers": "z3950://127.0.0.1/x", "category": "maps", "timeout": "0"}.items():
        assert f"<message>{name}<" in client.send("xml.search", remote="on", **{name: value}).text
    assert client.refused("xml.search", remote="on", servers=9) == (400, "bad-parameter")


def test_the_search_page_offers_the_repositories_and_shows_their_text_as_text(site, peer, page, base_url):
    page.goto(f"{base_url}/srv/en/main.search?any=soil")
    assert not page.get_by_text("Search other catalogues").count()
    with z3950(peer) as server:
        listing(site, Peer=server.url, Down=f"z3950://127.0.0.1:{free_port()}/x")
        page.reload()
        page.get_by_text("Search other catalogues").click()
        page.get_by_text("Down could not be searched.").wait_for()
        assert sorted(page.locator("article h3").all_inner_texts()) == ["Soil <b>maps</b>", "Soil depth"]
        assert not page.locator("article a").count()
        check_page(page)


def test_the_page_says_in_its_own_language_why_a_catalogue_failed(site, admin):
    listing(site, Down=f"z3950://127.0.0.1:{free_port()}/x")
    page = admin.page("main.search", 200, "de", any="soil", remote="on")
    assert page.xpath("string(//p[@class = 'notice warning']/small)").endswith(
        "Die Verbindung wurde abgelehnt"
    )
