"""Listings that fail, loop, skip or shuffle lose no record."""

import random

import pytest
from werkzeug import Response

from jeeves.harvest import Status
from jeeves.xml import NS
from tests.support.csw_source import add_node, held, report
from tests.support.records import iso
from tests.support.shelf import counts


def causes(site, done):
    return " | ".join(f"{line.address}: {line.cause}" for line in site.harvests.reports.lines(done.id))


def pages(source):
    return [(asked.positions.start, asked["elementSetName"]) for asked in source.asked if asked.is_page]


def test_a_first_run_takes_full_pages_and_a_later_one_only_changes(site, source, node, run):
    done = run()
    assert (counts(done), done.expected) == ({"added": 30}, 30)
    assert pages(source) == [(1, "full"), (11, "full"), (21, "full")]
    assert not source.requests("GetRecordById")
    source.records["r005"] = iso("r005", "Edited", date="2021-01-01T10:00:00Z")
    assert counts(run()) == {"updated": 1, "unchanged": 29}
    assert pages(source) == [(1, "summary"), (11, "summary"), (21, "summary")]
    assert [asked["id"] for asked in source.requests("GetRecordById")] == ["r005"]
    assert held(site, node)["r005"] == "Edited"


def test_an_unchanged_source_costs_no_write(site, node, run):
    run()
    before = site.store.counter("touched")
    assert counts(run()) == {"unchanged": 30}
    assert site.store.counter("touched") == before


def test_many_changes_are_fetched_as_pages(site, source):
    node = add_node(site, source.url)
    site.harvests.run(node)
    source.records = {key: iso(key, "New", date="2021-01-01T10:00:00Z") for key in source.records}
    assert counts(site.harvests.run(node)) == {"updated": 30}
    assert len(source.requests("GetRecordById")) < 5
    assert set(held(site, node).values()) == {"New"}


@pytest.mark.parametrize("when", ["always", "GetRecords", "results", "later pages"])
@pytest.mark.parametrize(
    "answer",
    [
        lambda: Response("down", 500),
        lambda: report("index lost"),
        lambda: Response("<html><body>Oops</body></html>"),
    ],
    ids=["500", "exception", "html"],
)
def test_an_error_removes_nothing(site, source, node, run, answer, when):
    run()
    site.outgoing.backoff = 0
    later = when == "later pages"
    source.fault = lambda asked: (
        answer()
        if when in ("always", asked["request"], asked["resultType"])
        or (later and asked.is_page and asked.positions[-1] > 10)
        else None
    )
    assert run().status is (Status.PARTIAL if later else Status.FAILED)
    assert len(held(site, node)) == 30


@pytest.mark.parametrize("last", [1, 26, 25, "soon"])
def test_a_wrong_next_record_ends_no_run_early_or_late(source, run, last):
    source.records = dict(list(source.records.items())[:25])
    source.next_record = lambda following, total: following if following <= total else last
    done = run()
    assert (done.status, counts(done), len(pages(source))) == (Status.OK, {"added": 25}, 3)


@pytest.mark.parametrize(
    "claimed", [lambda following, total: following, lambda following, total: following + 3, lambda *_: 0]
)
def test_a_capped_page_skips_nothing(source, run, claimed):
    source.cap, source.next_record = 7, claimed
    done = run()
    assert (done.status, counts(done)) == (Status.OK, {"added": 30})


def test_a_server_that_ignores_the_position_is_not_asked_for_ever(site, source, node, run):
    run()
    source.fault = lambda asked: asked.values.update(startposition="1")
    done = run()
    assert done.status is Status.PARTIAL
    assert "repeats the page before" in causes(site, done)
    assert len(held(site, node)) == 30


def test_promised_records_that_never_come_remove_nothing(site, source, node, run):
    run()
    source.cap = 0
    source.fault = lambda asked: asked.values.update(id="unknown")
    assert run().status is Status.PARTIAL
    assert len(held(site, node)) == 30


@pytest.mark.parametrize("position", [1, 17, 30])
def test_one_bad_record_is_isolated(site, source, node, run, position):
    source.fault = lambda asked: asked.is_page and position in asked.positions and report("cannot be read")
    done = run()
    assert (done.status, counts(done)) == (Status.PARTIAL, {"added": 29, "unretrievable": 1})
    assert f"(record {position}): " in causes(site, done)
    assert "cannot be read" in causes(site, done)
    del source.records["r020"]
    source.records["r999"] = iso("r999")
    assert "removed" not in counts(run())


def test_a_page_that_fails_once_is_tried_again(source, run):
    faults = [Response("busy", 503)]
    source.fault = lambda asked: asked.is_page and 11 in asked.positions and faults and faults.pop()
    done = run()
    assert (done.status, counts(done), faults) == (Status.OK, {"added": 30}, [])


def test_a_shuffling_server_loses_only_what_is_really_gone(site, source, node, run):
    run()
    assert all("dc:identifier" in asked["sortBy"] for asked in source.asked if asked.is_page)
    del source.records["r007"]
    shuffler = random.Random(7)
    source.order = lambda asked: shuffler.sample(sorted(source.records), len(source.records))
    source.fault = lambda asked: asked["sortBy"] and report("no sorting", "InvalidParameterValue")
    done = run()
    assert "announced 29 records and listed 2" in causes(site, done)
    assert counts(done)["removed"] == 1
    assert set(held(site, node)) == set(source.records)


def test_a_record_that_slips_between_pages_stays(site, source, node, run):
    run()

    def churn(asked):
        if asked.is_page and asked.positions.start == 11 and source.records.pop("r000", None):
            source.records["z"] = iso("z")

    source.fault = churn
    run()
    assert "r010" in held(site, node)


def test_a_withdrawn_record_goes_and_comes_back(site, source, node, run):
    source.records = {key: iso(key) for key in "abc"}
    run()
    id, kept = site.records.find("c").id, source.records.pop("c")
    assert counts(run()) == {"unchanged": 2, "removed": 1}
    assert not source.requests("GetRecordById")
    source.records["c"] = kept
    assert counts(run()) == {"unchanged": 2, "added": 1}
    assert site.records.find("c").id == id


@pytest.mark.parametrize(
    ("answer", "removed"), [(lambda: report("No such id"), 1), (lambda: Response("", 502), 0)]
)
def test_a_fault_about_a_missing_record_is_weighed(source, run, answer, removed):
    run()
    del source.records["r007"]
    source.fault = lambda asked: asked["request"] == "GetRecordById" and answer()
    assert counts(run()).get("removed", 0) == removed


def test_dates_in_any_form_survive_a_second_run(site, source, node, run):
    stamps = {"zoned": "2020-01-01T10:00:00+02:00", "day": "2020-01-01", "odd": "Wed Jun 28"}
    source.records = {key: iso(key, date=stamp) for key, stamp in stamps.items()}
    run()
    source.records["odd"] = iso("odd", "Edited", date="Wed Jun 28")
    assert counts(run()) == {"unchanged": 2, "updated": 1, "warning": 1}
    assert [asked["id"] for asked in source.requests("GetRecordById")] == ["odd"]


def test_records_that_iso_leaves_out_come_as_dublin_core(site, source, node, run):
    source.only_dublin_core = {"r003", "r029"}
    done = run()
    assert (done.status, counts(done)) == (Status.OK, {"added": 30})
    assert [site.records.find(key).schema for key in ("r002", "r003")] == ["iso19139", "dublin-core"]
    source.records["r003"] = iso("r003", "Edited", date="2021-01-01T10:00:00Z")
    assert counts(run()) == {"unchanged": 29, "updated": 1}


def test_a_passing_fault_never_trades_iso_for_dublin_core(site, source, run):
    run()
    source.records["r003"] = iso("r003", "Edited", date="2021-01-01T10:00:00Z")
    source.fault = lambda asked: asked["id"] and asked["outputSchema"] == NS["gmd"] and report("try later")
    assert counts(run()) == {"unchanged": 29, "unretrievable": 1}
    assert site.records.find("r003").schema == "iso19139"


def test_a_record_without_an_identifier_is_kept_once(site, source, node, run):
    source.records["r003"] = iso("", "Nameless")
    assert counts(run()) == {"added": 30}
    assert counts(run()) == {"unchanged": 30}
    assert "Nameless" in held(site, node).values()


def test_each_failure_has_a_line_and_the_counts_add_up(site, source, run):
    source.records["r003"] = iso("r003").replace(b"2005/gmd", b"other")
    done = run()
    assert counts(done) == {"added": 29, "unknownSchema": 1}
    assert "r003: " in causes(site, done)
