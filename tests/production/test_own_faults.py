"""A fault of the site's own database or disk is not blamed on a source, and acknowledges nothing."""

import errno
import os

import pytest

from jeeves.background import Background
from jeeves.harvest.scheduler import Scheduler
from jeeves.store.models.accounts import Session
from tests.production.running import statuses
from tests.support.servers import wait_for
from tests.support.shelf import Shelf

FULL = OSError(errno.ENOSPC, "No space left on device")


@pytest.mark.parametrize("options", [{}, {"oneRunOnly": "true"}])
def test_a_lasting_fault_fails_the_third_run_and_leaves_the_node_on_its_schedule(site, options):
    shelf, scheduler = Shelf(site, **options).fill(3), Scheduler(site.store, site.harvests)
    shelf.files["r1.xml"] = FULL
    site.harvests.nodes.activate(shelf.node)
    site.harvests.request(shelf.id)
    for _ in range(5):
        scheduler.tick()
        scheduler.wait()
    assert statuses(site, shelf.id) == ["interrupted", "interrupted", "failed"]
    assert "disk is full" in site.harvests.reports.last(shelf.id).error["message"]
    assert shelf.node.active and site.harvests.nodes.next_run(shelf.id)


def test_a_failed_write_is_not_passed_over_inside_a_transaction(site, monkeypatch):
    def fail(query):
        raise FULL

    monkeypatch.setattr(site.store, "run", fail)
    site.store.run_if_able(Session.delete())
    with pytest.raises(OSError, match="No space"), site.store.transaction():
        site.store.run_if_able(Session.delete())


def test_what_a_killed_upload_left_is_swept_away_after_a_day(site):
    kept = site.files.path(site.files.put(b"depths").digest)
    old, new = site.files.folder / "arriving-old", site.files.folder / "arriving-new"
    for path in (old, new):
        path.write_bytes(b"dep")
    for path in (old, kept):
        os.utime(path, (0, 0))
    background = Background(site).start()
    try:
        wait_for(lambda: not old.exists())
    finally:
        background.stop()
    assert new.exists() and kept.exists()
