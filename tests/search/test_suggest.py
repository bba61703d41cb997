import pytest

from jeeves.catalog.record import Kind
from jeeves.search.suggest import complete, did_you_mean
from jeeves.viewer import GUEST, Profile, Viewer
from tests.support.records import iso, put

pytestmark = pytest.mark.both_databases
ADMIN = Viewer(1, "admin", Profile.Administrator)


@pytest.fixture
def searcher(site):
    put(
        site,
        iso("a", "Forêts d'Île-de-France", "Les forêts et la foresterie.", ["Forestry", "Land cover"]),
        iso("b", "Glacier outlines", "Glaciology of the Alps, 100% mapped.", ["Forestry", "Rain forest"]),
        iso("c", "中国冰川编目", "A glacier inventory."),
    )
    put(site, iso("d", "Zanzibar mines", "Forecasts of glazier pay.", ["zanzibarite", "FORESTRY"]), grants={})
    put(site, iso("e", "Formula for new records"), kind=Kind("y"))
    return site.searcher


def test_keywords_words_and_titles_are_completed_as_the_records_spell_them(searcher):
    assert complete(searcher, GUEST, "FOR", 10) == [
        "Forestry",
        "Rain forest",
        "forêts",
        "forest",
        "foresterie",
        "Forêts d'Île-de-France",
    ]
    assert complete(searcher, GUEST, "for", 3) == ["Forestry", "forêts", "Forêts d'Île-de-France"]
    assert complete(searcher, GUEST, "ile", 10) == ["Île", "Forêts d'Île-de-France"]
    assert complete(searcher, GUEST, "alps glacio", 10) == ["alps Glaciology"]
    assert complete(searcher, GUEST, "冰川", 10) == ["中国冰川编目"]
    for odd in ("", " ", "%", "_", "*", "f%", "\0", "\ud800", "x" * 5000, "a " * 90):
        assert complete(searcher, GUEST, odd, 10) == []


def test_misspelt_words_are_corrected_and_the_syntax_is_kept(searcher):
    assert did_you_mean(searcher, GUEST, "galcier") == "glacier"
    assert (
        did_you_mean(searcher, GUEST, "title:forrets OR (Alps NOT outl*)")
        == "title:forêts OR (Alps NOT outl*)"
    )
    assert did_you_mean(searcher, GUEST, "glacier") is None
    assert did_you_mean(searcher, GUEST, "qqqqqq") is None
    assert did_you_mean(searcher, GUEST, "galcier forrets") is None  # no record has both


def test_nothing_is_suggested_from_a_hidden_record(searcher):
    assert complete(searcher, GUEST, "zanz", 10) == []
    assert complete(searcher, ADMIN, "zanz", 10) == ["zanzibarite", "Zanzibar", "Zanzibar mines"]
    assert did_you_mean(searcher, GUEST, "zanzibarit") is None
    assert did_you_mean(searcher, ADMIN, "zanzibarit") == "zanzibarite"
    assert did_you_mean(searcher, GUEST, "glazier") == "glacier"  # as if the hidden word were not there


def test_the_service_answers_in_xml_and_in_opensearch_json(searcher, client):
    assert client.call("xml.search.suggest", q="land c").xpath("suggestion/text()") == ["Land cover"]
    assert client.call("xml.search.suggest", q="galcier").xpath("suggestion/text()") == ["glacier"]
    assert len(client.call("xml.search.suggest")) == len(client.call("xml.search.suggest", q="zanz")) == 0
    response = client.send("xml.search.suggest", q="forê", format="json", limit=1)
    assert (response.mimetype, response.json) == ("application/x-suggestions+json", ["forê", ["Forestry"]])
    assert client.refused("xml.search.suggest", q="a", format="csv") == (400, "bad-parameter")
