import tracemalloc
from dataclasses import replace
from datetime import timedelta

import pytest

from jeeves import dates
from jeeves.catalog import Preparer, workshop
from jeeves.errors import BadServerResponse
from jeeves.harvest import Entry, Harvested, Status
from jeeves.net import Unreachable
from jeeves.viewer import Operation
from jeeves.xml import NS, E
from tests.support.records import iso, put
from tests.support.shelf import Shelf, counts


@pytest.fixture
def shelf(site):
    return Shelf(site)


@pytest.mark.both_databases
def test_a_failed_listing_removes_nothing_and_keeps_what_it_brought(shelf):
    shelf.fill(30).run()
    shelf.files = {"new.xml": iso("new"), "r1.xml": shelf.files["r1.xml"]}
    shelf.breaks_after = 2
    report = shelf.run()
    assert (report.status, report.error["message"]) == (Status.FAILED, "the listing broke off")
    assert len(shelf.titles()) == 31


@pytest.mark.both_databases
@pytest.mark.parametrize("left", [0, 3])
def test_a_source_that_loses_most_records_is_held_until_confirmed(site, admin, shelf, left):
    shelf.fill(100).run()
    shelf.files = dict(list(shelf.files.items())[:left])
    report = shelf.run()
    assert (report.status, counts(report)["held"], len(shelf.titles())) == (Status.HELD, 100 - left, 100)
    assert admin.call("xml.harvesting.get", id=shelf.id).findtext("info/held") == str(100 - left)
    assert admin.call("xml.harvesting.confirm", id=shelf.id)[0].get("removed") == str(100 - left)
    assert (len(shelf.titles()), len(site.history.deleted())) == (left, 100 - left)


def test_a_hold_ends_when_the_source_recovers(admin, shelf):
    shelf.fill(20).run()
    shelf.files = {}
    shelf.run()
    assert counts(shelf.fill(20).run()) == {"unchanged": 20}
    assert admin.call("xml.harvesting.confirm", id=shelf.id)[0].get("status") == "nothing-held"


@pytest.mark.parametrize(
    ("size", "lost", "outcome"), [(10, 10, "removed"), (22, 11, "removed"), (21, 11, "held")]
)
def test_a_hold_needs_over_half_and_over_ten(shelf, size, lost, outcome):
    shelf.fill(size).run()
    shelf.files = dict(list(shelf.files.items())[lost:])
    assert counts(shelf.run())[outcome] == lost


@pytest.mark.both_databases
def test_a_withdrawn_record_goes_unfetched_and_comes_back_as_itself(site, client, shelf):
    shelf.fill(3).run()
    before, content = site.records.find("r2"), shelf.files.pop("r2.xml")
    assert (counts(shelf.run()), shelf.fetched) == ({"unchanged": 2, "removed": 1}, [])
    assert client.found() == ["r0", "r1"]
    shelf.files["r2.xml"] = content
    shelf.run()
    assert (site.records.find("r2").id, client.found()) == (before.id, ["r0", "r1", "r2"])


def test_a_renamed_file_keeps_its_record(site, shelf):
    shelf.fill(2).run()
    before = site.records.find("r0")
    shelf.files["moved.xml"] = shelf.files.pop("r0.xml")
    assert counts(shelf.run()) == {"unchanged": 2}
    assert site.records.find("r0") == before


def test_a_missing_record_is_held_while_an_unread_entry_might_be_it(shelf):
    shelf.fill(2).run()
    del shelf.files["r0.xml"]
    shelf.files["moved.xml"] = BadServerResponse("HTTP 503")
    assert counts(shelf.run()) == {"unchanged": 1, "unretrievable": 1, "held": 1}


def test_a_file_with_a_new_identifier_replaces_its_old_record(shelf):
    shelf.fill(2).run()
    shelf.files["r0.xml"], shelf.modified["r0.xml"] = iso("other", "Other"), "2021-01-01"
    shelf.run()
    assert shelf.titles() == {"r1": "Record 1", "other": "Other"}


@pytest.mark.parametrize("first", [0, 1])
def test_the_node_that_brought_a_record_first_keeps_it(site, first):
    shelves = [Shelf(site, "Old"), Shelf(site, "New")]
    for shelf, date in zip(shelves, ("2020-01-01", "2023-01-01"), strict=True):
        shelf.files["x.xml"] = iso("x", date, date=date)
    shelves[first].run()
    loser = shelves[1 - first]
    report = loser.run()
    assert (counts(report), loser.titles()) == ({"skipped": 1}, {})
    assert f"the node {shelves[first].id}" in loser.lines(report)[0].cause
    assert list(shelves[first].titles().values()) == [("2020-01-01", "2023-01-01")[first]]


def test_a_local_record_is_never_overwritten(site, shelf):
    (local,) = put(site, iso("x", "Ours"), owner_group=2)
    shelf.files["x.xml"] = iso("x", "Theirs", date="2030-01-01")
    assert "a local record" in shelf.lines(shelf.run())[0].cause
    assert site.records.find("x") == local


def test_each_failure_has_its_line_and_the_counts_add_up(site):
    shelf = Shelf(site, validate="true").fill(5)
    shelf.files |= {
        "amp.xml": b"<a>\nR & D</a>",
        "page.xml": b"<html/>",
        "dead.xml": BadServerResponse("HTTP 500"),
        "invalid.xml": iso("bad", abstract=""),
        "twin.xml": iso("r1", "Another title"),
        "copy.xml": shelf.files["r2.xml"],
        "bug.xml": KeyError("oops"),
    }
    report = shelf.run()
    lines = {line.address: line for line in shelf.lines(report)}
    assert (report.status, report.total, report.failures, len(shelf.titles())) == (Status.PARTIAL, 12, 6, 5)
    assert {address: (line.outcome, line.stage) for address, line in lines.items()} == {
        "amp.xml": ("badFormat", "parse"),
        "page.xml": ("unknownSchema", "parse"),
        "dead.xml": ("unretrievable", "fetch"),
        "invalid.xml": ("doesNotValidate", "validate"),
        "twin.xml": ("duplicate", "store"),
        "copy.xml": ("skipped", "store"),
        "bug.xml": ("unretrievable", "fetch"),
    }
    assert lines["amp.xml"].cause == 'line 2: "&" must be written "&amp;"'


def test_a_record_that_turns_bad_at_its_source_is_kept(shelf):
    shelf.fill(1, modified="").run()
    shelf.files["r0.xml"] = b"<cut"
    assert (counts(shelf.run()), shelf.titles()) == ({"badFormat": 1}, {"r0": "Record 0"})


def test_dates_are_compared_in_utc_and_an_unreadable_one_means_fetch(shelf):
    shelf.fill(3)
    shelf.modified = {"r0.xml": "2020-01-01T10:00:00+02:00", "r1.xml": "2020-01-01", "r2.xml": "Wed Jun 28"}
    shelf.run()
    shelf.modified["r0.xml"] = "Wed, 01 Jan 2020 08:00:00 GMT"
    assert (counts(shelf.run()), shelf.fetched) == ({"unchanged": 3}, ["r2.xml"])


def test_an_edit_on_the_day_of_a_coarse_date_is_noticed(shelf, monkeypatch):
    now = dates.now()
    shelf.fill(1, modified=now.date().isoformat()).run()
    shelf.files["r0.xml"] = iso("r0", "Edited")
    monkeypatch.setattr(dates, "now", lambda: now + timedelta(days=3))
    assert counts(shelf.run()) == {"updated": 1}
    assert (counts(shelf.run()), shelf.fetched) == ({"unchanged": 1}, [])


def test_a_source_that_goes_back_to_an_older_version_is_followed(shelf):
    shelf.fill(1).run()
    shelf.files["r0.xml"], shelf.modified["r0.xml"] = iso("r0", "Older"), "2019-01-01"
    shelf.run()
    assert shelf.titles() == {"r0": "Older"}


@pytest.mark.parametrize("modified", ["", "2020-01-01"])
def test_unchanged_records_cost_no_write_and_no_query_each(site, shelf, modified):
    shelf.fill(250, modified).run()
    statements = []
    site.store.database.connection().set_trace_callback(statements.append)
    assert counts(shelf.run()) == {"unchanged": 250}
    written = {s.split()[2] for s in statements if s.startswith(("INSERT", "DELETE"))}
    assert not {"record", "document", "harvest_item", "revision"} & written
    assert len(statements) < 100


def test_new_options_reach_unchanged_records_at_the_next_run(site, shelf):
    shelf.fill(2).run()
    privileges = E.privileges(E.group(E.operation(name="view"), E.operation(name="download"), id=0))
    site.harvests.nodes.update(shelf.id, E.node(privileges, E.categories(E.category(id=3))))
    assert counts(shelf.run()) == {"updated": 2}
    id = site.records.find("r0").id
    assert (site.records.grants([id]), site.records.categories([id])) == (
        {id: {0: {Operation.VIEW}}},
        {id: [3]},
    )
    assert counts(shelf.run()) == {"unchanged": 2}


def test_a_record_without_an_identifier_keeps_one_through_edits(shelf):
    shelf.files["bare.xml"] = iso(title="First")
    shelf.run()
    (identifier,) = shelf.titles()
    shelf.files["bare.xml"] = iso(title="Second")
    shelf.run()
    assert shelf.titles() == {identifier: "Second"}


@pytest.mark.both_databases
def test_a_dry_run_tells_all_and_stores_nothing(shelf):
    shelf.fill(3, modified="").run()
    before = shelf.titles()
    shelf.files = {
        "r0.xml": shelf.files["r0.xml"],
        "r1.xml": iso("r1", "Edited"),
        "new.xml": iso("new", "New"),
    }
    told = [(line.outcome, line.address) for line in shelf.lines(shelf.run(dry=True))]
    assert told == [("updated", "r1.xml"), ("added", "new.xml"), ("removed", "r2.xml")]
    assert shelf.titles() == before


def test_an_oversized_record_is_refused_alone(site, shelf):
    site.preparer = Preparer(site.schemas, site.stylesheets, replace(site.limits, record_size=1_000_000))
    shelf.fill(2).files["huge.xml"] = iso("huge", keywords=[f"word {n}" for n in range(35_000)])
    report = shelf.run()
    assert counts(report) == {"added": 2, "badFormat": 1}
    assert "the limit is 1000000" in shelf.lines(report)[0].cause


@pytest.mark.both_databases
def test_a_record_with_35000_keywords_is_stored_and_found(client, shelf):
    shelf.files["huge.xml"] = iso("huge", keywords=[f"word {n}" for n in range(35_000)])
    shelf.run()
    assert client.found(themekey="word 34999") == ["huge"]


def test_memory_does_not_grow_with_the_source(site, shelf):
    def peak(size):
        def entries(self):
            for number in range(size):
                record = f'<simpledc xmlns:dc="{NS["dc"]}"><dc:title>{size} {number}</dc:title></simpledc>'
                yield Entry(f"{size}/{number}", content=Harvested(record.encode()))

        shelf.type.entries, shelf.type.removes_missing = entries, False
        tracemalloc.start()
        assert counts(shelf.run()) == {"added": size}
        try:
            return tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()

    assert peak(6000) < 1.5 * peak(2000)


def test_a_source_that_stops_answering_ends_the_run(shelf):
    shelf.files = {f"r{n}.xml": Unreachable("no route") for n in range(500)}
    report = shelf.run()
    assert (report.status, report.total) == (Status.FAILED, 20)


@pytest.mark.parametrize("python", [None, "/no/such/python"])
def test_helper_processes_give_the_same_records_and_errors(site, shelf, monkeypatch, python):
    monkeypatch.setattr(workshop, "WORTHWHILE", 2)
    if python:
        monkeypatch.setattr(workshop, "_python", lambda: python)
    here, prepare = [], site.preparer.prepare
    site.preparer.prepare = lambda document, name, **more: (
        here.append(name) or prepare(document, name, **more)
    )
    shelf.fill(70).files["amp.xml"] = b"<a>&</a>"
    assert counts(shelf.run()) == {"added": 70, "badFormat": 1}
    assert list(shelf.titles().items()) == [(f"r{n}", f"Record {n}") for n in range(70)]
    assert len(here) == (71 if python else 3)


@pytest.mark.both_databases
def test_what_was_set_by_hand_outlives_an_edit_and_a_move_at_the_source(site, client, shelf):
    shelf.files["a.xml"] = iso("a")
    shelf.run()
    id = site.records.find("a").id
    site.writer.amend(grants={id: {}}, categories={id: [1]})
    for name in ("a.xml", "b.xml"):
        shelf.files = {name: iso("a", name)}
        assert counts(shelf.run()) == {"updated": 1}
        assert (client.found(), site.records.categories([id])) == ([], {id: [1]})
