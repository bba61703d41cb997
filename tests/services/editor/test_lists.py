"""An editor's lists, a record's privileges and history, and actions on the selection."""

import io

import pytest

from tests.support.clients import BROWSER
from tests.support.editor import post, show
from tests.support.records import iso, put
from tests.support.staff import ROADS, WATER, grants

TITLES = "//ul[@class='entries']/li/div/a"


def selection(client, *records):
    return post(client, "editor.home.submit", do="select", id=[str(record.id) for record in records])


def apply(page, action, **data):
    [address] = page.root.xpath("//form/@action[contains(., $part)]", part=f"do={action}&")
    return post(page.client, address.rpartition("/")[2], **data)


@pytest.mark.both_databases
def test_the_list_has_ones_own_records_or_all_that_one_may_edit(staff):
    staff.record("a", title="Own lakes")
    staff.record("b", (WATER, 2), title="Shared rivers", by="colleague")
    staff.record("c", (1, 0), title="Only visible", by="colleague")
    assert show(staff.author, "editor.home").texts(TITLES) == ["Own lakes"]
    assert len(show(staff.author, "editor.home", scope="editable").texts(TITLES)) == 2
    assert show(staff.author, "editor.home", scope="editable", any="river").texts(TITLES) == ["Shared rivers"]


def test_pages_of_the_list_hold_every_record_once_and_all_can_be_selected(site, admin):
    put(site, *(iso(f"r{n}", f"Record {n}") for n in range(30)))
    pages = [show(admin, "editor.home", page=page) for page in (1, 2)]
    assert len({title for page in pages for title in page.texts(TITLES)}) == 30
    assert pages[0].send("scope", do="select-all").texts("//h2")[0] == "30 records"
    site.settings.update({"selectionmanager/maxrecords": "10"})
    assert "at most 10" in pages[0].send("scope", do="select-all").message


def test_the_shipped_templates_are_offered_until_the_site_has_its_own(staff, admin):
    offered = "//input[@name='template']/@value"
    assert len(show(staff.author, "editor.create").root.xpath(offered)) == 4
    assert "do not have the right" in post(staff.author, "editor.create.submit", load="true").message
    assert "not one of" in post(staff.author, "editor.create.submit", template="config/config.xml").message
    assert show(admin, "editor.create").send("load", load="true").message == "Templates added: 4."
    page = show(staff.author, "editor.create")
    assert all(value.isdecimal() for value in page.root.xpath(offered))
    assert page.send("template").values("title.text") == ["New data set (ISO 19139)"]


def test_the_grid_keeps_the_groups_that_it_does_not_show_or_cannot_change(staff):
    record = staff.record("lakes", (1, 0), (ROADS, 0), (ROADS, 1), (WATER, 3))
    page = show(staff.author, "editor.privileges", id=record.id)
    assert "roads" not in page.texts("//table")[0]
    page.send("category", {f"_{WATER}_3": [], f"_{WATER}_2": "on", "category": ["1", "2"]})
    assert staff.held(record) == grants((1, 0), (ROADS, 0), (ROADS, 1), (WATER, 2))
    assert staff.site.records.categories([record.id]) == {record.id: [1, 2]}


def test_a_refused_grid_saves_nothing_and_keeps_its_ticks(staff):
    record = staff.record()
    ticks = {"_1_0": "on", f"_{WATER}_0": "on", "category": "2"}
    page = show(staff.author, "editor.privileges", id=record.id).send("category", ticks)
    assert "Only a Reviewer" in page.message and (page.values(f"_{WATER}_0"), page.values("category")) == (
        ["on"],
        ["2"],
    )
    assert (staff.held(record), staff.site.records.categories([record.id])) == ({}, {})


def test_an_editor_who_is_no_owner_sets_categories_alone(staff):
    record = staff.record("lakes", (WATER, 2))
    page = show(staff.colleague, "editor.privileges", id=record.id)
    assert not page.root.xpath("//table") and "saved" in page.send("category", category="1").message
    assert staff.held(record) == grants((WATER, 2))


def test_bulk_privileges_add_remove_or_replace_and_count_what_is_not_ones_own(staff):
    own, other = staff.record("a", (ROADS, 0), (WATER, 0)), staff.record("b", (1, 0), by="outsider")
    page = selection(staff.author, own, other)
    for mode, tick, left in (("add", 1, (0, 1)), ("remove", 0, (1,)), ("replace", 2, (2,))):
        page = apply(page, "privileges", mode=mode, group=str(WATER), **{f"_{WATER}_{tick}": "on"})
        assert staff.held(own) == grants((ROADS, 0), *((WATER, operation) for operation in left))
    assert page.message == "Records changed: 1." and "lack the right: 1" in page.texts("//main")[0]
    assert staff.held(other) == grants((1, 0))


def test_a_user_administrator_hands_the_selection_over(staff):
    record = staff.record()
    apply(selection(staff.manager, record), "owner", owner=f"{staff.ids['colleague']} {WATER}")
    assert staff.site.records.find(record.id).owner == staff.ids["colleague"]


def test_nothing_is_deleted_if_the_selection_has_grown_in_another_tab(staff):
    page = selection(staff.author, staff.record("a"))
    selection(staff.author, staff.record("b"))
    page = apply(page, "delete")
    assert "selection has changed" in page.message and len(staff.site.records.ids()) == 2
    assert apply(page, "delete").message == "Records deleted: 2."
    assert show(staff.outsider, "editor.deleted").texts(TITLES) == []
    assert len(show(staff.author, "editor.deleted").texts(TITLES)) == 2


def test_a_deleted_record_whose_identifier_is_taken_says_so(staff):
    record = staff.record()
    post(staff.author, "editor.home.submit", do="delete", id=str(record.id))
    assert "only one version" in show(staff.author, "editor.history", id=record.id).texts("//main")[0]
    staff.record()
    assert (
        "another now has its identifier"
        in post(staff.author, "editor.deleted.submit", id=str(record.id)).message
    )


def test_files_are_not_replaced_unasked_and_show_in_the_history(staff):
    record = staff.record()

    def upload(**more):
        file = (io.BytesIO(b"1,2"), "a&b.csv")
        return post(staff.author, "editor.files.submit", id=str(record.id), do="upload", file=file, **more)

    [address] = upload().root.xpath("//*[@id='files']//a/@href")
    assert staff.author.get(address).data == b"1,2"
    assert "File added: a&b.csv" in show(staff.author, "editor.history", id=record.id).texts("//p")
    assert "already has a file" in upload().message
    assert upload(overwrite="on").message == "Files added: 1."


def test_a_harvested_record_offers_only_what_can_be_changed(site, admin):
    [record] = put(site, iso("h"), node=77)
    page = show(admin, "editor.privileges", id=record.id)
    assert page.texts("//nav[contains(@class, 'tabs')]/a") == ["Sharing", "History"]


def test_another_site_cannot_send_the_forms(staff):
    record, headers = staff.record(), BROWSER | {"Sec-Fetch-Site": "cross-site"}
    data = {"do": "delete", "id": str(record.id)}
    assert (
        staff.author.post("/geonetwork/srv/en/editor.home.submit", data=data, headers=headers).status_code
        == 403
    )
    assert staff.site.records.find(record.id)
