import threading
from datetime import timedelta

import pytest

from jeeves import dates
from jeeves.harvest import Status
from jeeves.harvest.scheduler import Scheduler
from jeeves.net import Stopped
from jeeves.xml import E
from tests.support.servers import wait_for
from tests.support.shelf import Shelf, counts
from tests.support.smtp import mailbox


@pytest.fixture
def clock(monkeypatch):
    """Call it to move time on."""
    moment = [dates.now()]
    monkeypatch.setattr(dates, "now", lambda: moment[0])
    return lambda **by: moment.__setitem__(0, moment[0] + timedelta(**by))


@pytest.fixture
def tick(site):
    def tick():
        scheduler = Scheduler(site.store, site.harvests)
        scheduler.tick()
        scheduler.wait()

    return tick


def statuses(shelf):
    return [report.status for report in reversed(shelf.site.harvests.reports.of(shelf.id))]


def active(site, **options):
    shelf = Shelf(site, every="60", **options).fill(2)
    site.harvests.nodes.activate(shelf.node)
    return shelf


def test_an_active_node_waits_one_interval_and_then_runs_once_in_each(site, clock, tick):
    shelf, runs = active(site), []
    for minutes in (59, 1, 0, 59, 1, 600, 0):
        clock(minutes=minutes)
        tick()
        runs.append(len(statuses(shelf)))
    assert runs == [0, 1, 1, 1, 2, 3, 3]


def test_a_new_interval_takes_effect_and_keeps_the_last_run(site, clock, tick):
    shelf = active(site)
    started = shelf.run().started
    site.harvests.nodes.update(shelf.id, E.node(E.options(E.every(5))))
    assert shelf.node.text("info/lastRun") == started
    clock(minutes=5)
    tick()
    assert len(statuses(shelf)) == 2


@pytest.mark.parametrize(
    ("options", "fails", "stays"),
    [({"oneRunOnly": "true"}, False, False), ({}, True, False), ({"keepActive": "true"}, True, True)],
)
def test_what_deactivates_a_node(site, clock, tick, options, fails, stays):
    shelf = active(site, **options)
    shelf.breaks_after = 0 if fails else None
    clock(hours=1)
    tick()
    assert (len(statuses(shelf)), shelf.node.active) == (1, stays)


def test_a_failure_is_mailed_and_a_dead_mail_server_loses_nothing(site):
    shelf = active(site)
    shelf.files["bad.xml"] = b"<a>"
    with mailbox() as box:
        server = {"feedback/mailServer/host": box.host, "feedback/mailServer/port": str(box.port)}
        site.settings.update({"feedback/email": "keeper@example.org", **server})
        shelf.run()
        shelf.breaks_after = 0
        shelf.run()
    partial, failed = (message.get_content() for message in box.messages)
    assert "bad.xml (parse): line 1" in partial
    assert "the listing broke off" in failed
    assert "now inactive" in failed
    shelf.breaks_after = None
    assert counts(shelf.run()) == {"unchanged": 2, "badFormat": 1}


@pytest.mark.both_databases
def test_of_many_schedulers_one_runs_a_due_node(site, clock):
    shelf = active(site)
    clock(hours=1)
    schedulers = [Scheduler(site.store, site.harvests) for _ in range(6)]
    threads = [threading.Thread(target=scheduler.tick) for scheduler in schedulers]
    for step in (threading.Thread.start, threading.Thread.join):
        for thread in threads:
            step(thread)
    for scheduler in schedulers:
        scheduler.wait()
    assert statuses(shelf) == [Status.OK]


def hang(harvester, key):
    if key == "r1.xml":
        harvester.run.stop.wait()
        raise Stopped


def test_a_stuck_node_can_be_stopped_and_holds_up_no_other(site, admin):
    stuck, other = Shelf(site, "Stuck").fill(2), Shelf(site, "Other")
    stuck.on_fetch = hang
    scheduler = Scheduler(site.store, site.harvests)
    admin.call("xml.harvesting.run", id=[stuck.id, other.id])
    scheduler.tick()
    wait_for(lambda: statuses(other) == [Status.OK])
    assert admin.call("xml.harvesting.run", id=stuck.id)[0].get("status") == "already-running"
    assert admin.call("xml.harvesting.stop", id=stuck.id)[0].get("status") == "ok"
    scheduler.wait()
    assert (statuses(stuck), list(stuck.titles())) == ([Status.STOPPED], ["r0"])


def test_a_run_whose_lease_ran_out_is_taken_over_and_its_holder_writes_no_more(site, clock, tick):
    shelf = Shelf(site).fill(2)
    lost = site.harvests.request(shelf.id)
    site.harvests.leases.take(lost)
    tick()
    assert statuses(shelf) == [Status.RUNNING]
    clock(seconds=31)
    tick()
    assert statuses(shelf) == [Status.INTERRUPTED, Status.OK]
    shelf.files = {}
    site.harvests.carry_out(lost)
    assert (statuses(shelf), len(shelf.titles())) == ([Status.INTERRUPTED, Status.OK], 2)


def test_a_parked_run_is_queued_for_the_next_process(site):
    shelf = Shelf(site).fill(2)
    shelf.on_fetch = hang
    scheduler = Scheduler(site.store, site.harvests)
    site.harvests.request(shelf.id)
    scheduler.tick()
    wait_for(lambda: len(shelf.fetched) == 2)
    site.harvests.park()
    scheduler.wait()
    assert (statuses(shelf), list(shelf.titles())) == ([Status.INTERRUPTED, Status.QUEUED], ["r0"])


def test_a_node_removed_in_mid_run_leaves_no_record(site):
    shelf = Shelf(site).fill(2)
    shelf.on_fetch = hang
    scheduler = Scheduler(site.store, site.harvests)
    site.harvests.request(shelf.id)
    scheduler.tick()
    wait_for(lambda: len(shelf.fetched) == 2)
    site.harvests.nodes.remove(shelf.id, "test")
    scheduler.wait()
    assert site.records.ids() == []
