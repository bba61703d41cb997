"""Votes on records."""

import pytest

from jeeves.harvest.addresses import node_request
from tests.support.clients import Client
from tests.support.records import iso, put
from tests.support.servers import live
from tests.support.staff import BAD, DENIED, MISSING, NO_RECORD


def rate(application, host, rating, uuid="lakes"):
    reply = Client(application, f"198.51.100.{host}").call("xml.metadata.rate", uuid=uuid, rating=rating)
    assert reply.tag == "rating"
    return int(reply.text)


@pytest.mark.both_databases
def test_the_rating_is_the_rounded_mean_of_one_vote_for_each_address(staff, application, client):
    staff.record("other", (1, 0)), staff.record("lakes", (1, 0))
    assert [rate(application, *vote) for vote in [(1, 1), (1, 2), (2, 3), (3, 5), (1, 5)]] == [1, 2, 3, 3, 4]
    assert client.found(sortBy="rating") == ["lakes", "other"]
    assert client.call("xml.metadata.get", uuid="lakes").findtext("{*}info/rating") == "4"


def test_a_wrong_vote_counts_for_nothing(staff, site, client):
    record, hidden = staff.record("lakes", (1, 0)), staff.record("hidden")
    for rating in (0, 6, "3.5", "good", ""):
        assert client.refused("xml.metadata.rate", id=record.id, rating=rating) == BAD
    assert client.refused("xml.metadata.rate", id=record.id) == MISSING
    assert client.refused("xml.metadata.rate", id=99, rating=3) == NO_RECORD
    assert client.refused("xml.metadata.rate", id=hidden.id, rating=3) == DENIED
    assert site.records.get([record.id, hidden.id]) == [record, hidden]


def test_a_harvested_record_is_rated_here_only_with_local_rating(staff, site, application):
    staff.record("lakes", (1, 0), node=7)
    assert rate(application, 1, 4) == -1 and site.records.find("lakes").rating == 0
    site.settings.update({"localrating/enable": "true"})
    assert rate(application, 1, 4) == 4 == site.records.find("lakes").rating


@pytest.fixture
def origin(site, make_site):
    """Another catalogue, running, whose one record this site has harvested."""
    other = make_site()
    put(other, iso("lakes"), rating=2)
    with live(other) as url:
        nodes = site.harvests.nodes
        site.harvests.run(nodes.add(node_request(nodes.type("geonetwork"), url)).id)
        yield other


def test_a_vote_on_a_record_from_geonetwork_is_counted_at_its_source(site, origin, admin):
    assert admin.call("xml.metadata.rate", uuid="lakes", rating=5).text == "5"
    assert origin.records.find("lakes").rating == site.records.find("lakes").rating == 5
    origin.writer.set_grants({1: {}})
    assert admin.refused("xml.metadata.rate", uuid="lakes", rating=1) == (400, "bad-server-response")
    assert site.records.find("lakes").rating == 5


def test_a_local_rating_outlasts_the_next_harvest(site, origin, admin):
    site.settings.update({"localrating/enable": "true"})
    admin.call("xml.metadata.rate", uuid="lakes", rating=5)
    put(origin, iso("lakes", "Ponds"), changed="2999-01-01T00:00:00")
    site.harvests.run(site.records.find("lakes").node)
    record = site.records.find("lakes")
    assert (site.records.card(record.id).title, record.rating) == ("Ponds", 5)
    assert origin.records.find("lakes").rating == 2
