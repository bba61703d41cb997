import pytest

from tests.support.clients import Client, add_user
from tests.support.records import iso, put


def test_new_category_is_listed_with_its_labels(admin, client):
    added = admin.call("category.update", name="tides", label_fr="Marées")
    assert (added.findtext("operation"), added.findtext("id")) == ("added", "11")
    request = '<request><category id="11"><label><de>Gezeiten</de></label></category></request>'
    assert admin.call("xml.category.update", request).tag == "ok"
    expected = ["tides", "Marées", "tides", "Gezeiten", "tides"]
    assert admin.call("category.list").xpath("record[id=11]/label/*/text()") == expected
    assert admin.call("category.get", id=11).xpath("record/label/*/text()") == expected
    assert client.call("xml.info", type="categories").xpath("*/category[@id=11]/label/*/text()") == expected


def test_renaming_marks_the_records_as_changed(site, admin, client):
    (record,) = put(site, iso("chart"), categories=[1, 2])
    assert admin.call("category.update", id=1, name="charts").findtext("operation") == "updated"
    assert (client.found(category="charts"), client.found(category="maps")) == (["chart"], [])
    assert site.records.find("chart").touched > record.touched
    assert site.categories.require(1).labels["en"] == "Maps & graphics"


@pytest.mark.both_databases
def test_removal_keeps_the_records_and_leaves_nothing_dangling(site, admin, client):
    (record,) = put(site, iso("chart"), categories=[1, 2])
    categories = '<categories><category id="1"/><category id="2"/></categories>'
    admin.call("xml.harvesting.add", f'<node type="webdav">{categories}</node>')
    assert admin.call("category.remove", id=1).findtext("records") == "1"
    assert site.records.categories([record.id]) == {record.id: [2]}
    assert site.records.find("chart").touched > record.touched
    assert client.found() == ["chart"]
    assert site.categories.find("maps") is None
    assert admin.call("xml.harvesting.get").xpath("node/categories/category/@id") == ["2"]


def test_wrong_parameters_change_nothing(site, admin):
    before = site.categories.all()
    for service, parameters, refusal in [
        ("category.update", {}, (400, "missing-parameter")),
        ("category.update", {"name": ""}, (400, "bad-parameter")),
        ("category.update", {"name": "maps"}, (500, "error")),
        ("category.update", {"id": 2, "name": "maps", "label_en": "x"}, (500, "error")),
        ("category.update", {"id": 99, "name": "x"}, (400, "object-not-found")),
        ("category.remove", {"id": "1; DELETE FROM category"}, (400, "bad-parameter")),
        ("category.remove", {"id": 99}, (400, "object-not-found")),
        ("xml.category.update", {}, (400, "missing-parameter")),
    ]:
        assert admin.refused(service, **parameters) == refusal, (service, parameters)
    assert site.categories.all() == before


def test_an_editor_may_list_but_not_change(site, application):
    add_user(site, "editor")
    editor = Client(application).log_in("editor")
    assert len(editor.call("category.list")) == 10
    for service in ("category.update", "xml.category.update", "category.remove"):
        assert editor.refused(service, id=1, name="x") == (401, "service-not-allowed")
