"""SIGKILL at random moments. `pytest tests/production/test_crashes.py --kills 200` does it at length."""

import hashlib
import random
import threading
from concurrent.futures import ThreadPoolExecutor
from itertools import count

import pytest
import requests

from tests.production.running import PATIENCE, Caller, Repository, add_node, finished, gunicorn, kill
from tests.support.records import iso, put
from tests.support.servers import jeeves


def filler(title):
    """Many words of the title's own, so that a write takes a while and a mixture of two would show."""
    return " ".join(hashlib.sha256(f"{title}{n}".encode()).hexdigest()[:8] for n in range(300))


def content(name):
    return random.Random(name).randbytes(300_000)


class Writes:
    """What was sent and what was acknowledged, over all rounds."""

    def __init__(self, site, source, url):
        self.site, self.source, self.node = site, source, add_node(site, url, due=False)
        self.edited, self.holder = (r.id for r in put(site, iso("edited", "v1", filler("v1")), iso("holder")))
        self.numbers, self.inserted, self.uploaded, self.version = count(), set(), set(), 1
        self.edition = self.harvested = 0

    def insert(self, admin):
        uuid = f"new{next(self.numbers)}"
        admin.insert(uuid, uuid, abstract=filler(uuid))
        self.inserted.add(uuid)

    def update(self, admin):
        title = f"v{self.version + 1}"
        admin.call(
            "metadata.update", id=self.edited, version=self.version, data=iso("edited", title, filler(title))
        )
        self.version += 1

    def upload(self, admin):
        name = f"file{next(self.numbers)}.bin"
        admin.call("resources.upload", {"file": (name, content(name))}, id=self.holder)
        self.uploaded.add(name)

    def harvest(self, admin):
        """Every record changes at the source before each run."""
        self.edition += 1
        self.source.records = dict.fromkeys(self.source.records, f"Edition {self.edition}")
        for _ in range(2):  # the first may be a run that was queued before the change
            admin.call("xml.harvesting.run", id=self.node)
            while (
                status := admin.call("xml.harvesting.history", id=self.node, limit=1)
                .find("run")
                .get("status")
            ) in ("queued", "running"):
                threading.Event().wait(0.02)
            assert status in ("ok", "interrupted")
        self.harvested = self.edition if status == "ok" else self.harvested

    def verify(self):
        records = self.site.records
        stored = {record.uuid: record for record in records.get(records.ids())}
        assert self.inserted <= stored.keys()
        for uuid, record in stored.items():
            card = records.card(record.id)
            if uuid.startswith("new"):
                assert (card.title, card.abstract) == (uuid, filler(uuid))
            elif record.node:
                assert self.harvested <= int(card.title.split()[1]) <= self.edition
        assert not self.harvested or self.source.records.keys() <= stored.keys()

        version, card = stored["edited"].version, records.card(self.edited)
        assert version in (self.version, self.version + 1)  # the kill may come between commit and reply
        assert (card.title, card.abstract) == (f"v{version}", filler(f"v{version}"))
        assert [past.record.version for past in self.site.history.of(self.edited)] == [
            *range(version - 1, 0, -1)
        ]
        self.version = version

        files = records.attachments([self.holder]).get(self.holder, [])
        assert self.uploaded <= {file.name for file in files}
        assert stored["holder"].version == len(files) + 1
        for file in files[-50:]:
            assert self.site.files.path(file.digest).read_bytes() == content(file.name)


def repeat(write, admin, done, killed):
    try:
        while True:
            write(admin)
            done.release()
    except requests.RequestException:
        assert killed.is_set(), "a request was cut off while the server lived"
    finally:
        done.release(1000)


@pytest.mark.timeout(0)
def test_a_killed_server_loses_no_acknowledged_write_and_leaves_none_half_done(site, request):
    source, chance = Repository(40, size=20), random.Random(9)
    cookies = {"JSESSIONID": site.sessions.open(1).cookie}
    with source.served() as url, ThreadPoolExecutor(4) as pool:
        writes = Writes(site, source, url)
        kinds = (writes.harvest, writes.insert, writes.update, writes.upload)
        for round in range(request.config.getoption("kills")):
            site.store.close()  # so that nothing but the server has the database open
            with gunicorn(site.home, "--preload") as server:
                killed, progress = threading.Event(), [threading.Semaphore(0) for _ in kinds]
                clients = [
                    pool.submit(repeat, write, Caller(server.url, cookies), done, killed)
                    for write, done in zip(kinds, progress, strict=True)
                ]
                assert progress[round % len(kinds)].acquire(timeout=PATIENCE)
                killed.wait(chance.uniform(0, 0.3))
                killed.set()
                kill(server)
            for client in clients:
                client.result(PATIENCE)
            writes.verify()
        with gunicorn(site.home, "--preload") as server:
            Caller(server.url, cookies).call("xml.harvesting.run", id=writes.node)
            assert finished(site, writes.node)[-1] == "ok"
    assert writes.inserted and writes.uploaded and writes.harvested and writes.version > 1
    checked = jeeves(site.home, "check")
    assert checked.returncode == 0, checked.stdout + checked.stderr
