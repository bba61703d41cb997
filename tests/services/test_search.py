import pytest

from jeeves.xml import NS
from tests.support.clients import Client, add_user
from tests.support.records import iso, put

pytestmark = pytest.mark.both_databases


@pytest.fixture
def records(site):
    return put(
        site,
        iso("ice", "Glacier outlines", "Retreat of ice in the Alps.", ["Ice", "Alps"], [(6, 44, 14, 48)]),
        iso("river", "Rivers of Kenya", "Some rise at a glacier.", ["Water", "ice"], [(34, -5, 42, 5)]),
        iso("reef", "Fiji reefs", "Coral cover.", ["Water"], [(175, -20, -178, -15)], date="2023-05-01"),
    )


def test_a_title_match_comes_before_a_match_in_the_abstract(client, records):
    assert client.found(any="glacier") == ["ice", "river"]
    assert client.found(any="glaciers kenya") == ["river"]
    assert client.found(title="glac*") == ["ice"]
    assert client.found(phrase="retreat of ice") == ["ice"]
    assert client.found(phrase="ice of retreat") == []


def test_keywords_boxes_and_dates_narrow_a_search(client, records):
    assert client.found(themeKey='"Alps" or "Water"') == ["ice", "river", "reef"]
    assert client.found(westBL=-179, eastBL=-170, southBL=-30, northBL=0) == ["reef"]
    assert client.found(westBL=0, eastBL=50, southBL=-9, northBL=9, relation="fullyOutsideOf") == [
        "ice",
        "reef",
    ]
    assert client.found(geometry="POINT(179 -17)") == ["reef"]
    assert client.found(dateFrom="2021") == ["reef"]


def test_the_summary_counts_all_hits_whatever_the_page(client, records):
    reply = client.call("xml.search", sortBy="title", **{"from": 2, "to": 2})
    assert (reply.get("from"), reply.get("to"), reply.find("summary").get("count")) == ("2", "2", "3")
    assert [(k.get("name"), k.get("count")) for k in reply.iter("keyword")] == [
        ("Ice", "2"),
        ("Water", "2"),
        ("Alps", "1"),
    ]
    assert reply.xpath("//geonet:info/uuid/text()", namespaces=NS) == ["ice"]


def test_the_brief_form_has_the_main_fields(client, records):
    hit = client.call("xml.search", any="coral", fast="false").find("metadata")
    assert (hit.findtext("title"), float(hit.findtext("geoBox/eastBL"))) == ("Fiji reefs", -178)
    assert hit.findtext("geonet:info/view", namespaces=NS) == "true"


def test_a_private_record_is_found_only_by_those_who_may_see_it(site, application, client, admin):
    from jeeves.viewer import Operation

    put(site, iso("plan", "Draft plan"), grants={2: {Operation.VIEW}})
    add_user(site, "member", "RegisteredUser")
    add_user(site, "stranger", groups=())
    assert client.found() == Client(application).log_in("stranger").found() == []
    assert admin.found() == Client(application).log_in("member").found() == ["plan"]
    assert client.refused("xml.metadata.get", uuid="plan") == (403, "operation-not-allowed")
    assert (
        admin.call("xml.metadata.get", uuid="plan").findtext("geonet:info/ownername", namespaces=NS)
        == "admin"
    )
