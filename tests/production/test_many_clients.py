"""Sixteen clients that read and write at once, while a harvest stores its batches."""

import os
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.production.running import PATIENCE, Caller, Repository, add_node, findings, finished, gunicorn
from tests.support.clients import BROWSER
from tests.support.records import iso

CLIENTS, ROUNDS, PAGE = 16, 3, 25
RECORDS = "csw?service=CSW&version=2.0.2&request=GetRecords&typeNames=csw:Record&resultType=results"


class Paced(Repository):
    """Gives a page for each round that a client has begun, so the harvest lasts as long as they do."""

    def __init__(self):
        super().__init__((CLIENTS * ROUNDS + 1) * PAGE, size=PAGE)
        self.turns = threading.Semaphore(0)

    def page(self, start, keys=None):
        page = super().page(start, keys)
        assert not start or self.turns.acquire(timeout=PATIENCE)
        return page


def work(caller, name, source):
    for round in range(ROUNDS):
        source.turns.release()
        uuid = f"{name}r{round}"
        id = caller.insert(uuid, "Draft")
        caller.call("metadata.update", id=id, version=1, data=iso(uuid, f"Final {uuid}"))
        assert caller.found(any=f"final {uuid}") == [uuid]
        caller.call("resources.upload", {"file": ("data.bin", os.urandom(50_000))}, id=id)
        for page in ("main.search?any=harvested", f"metadata.show?id={id}", RECORDS):
            assert caller.get(page, headers=BROWSER).status_code == 200, page
        if round == 1:
            caller.call("xml.metadata.delete", id=id)


@pytest.mark.both_databases
def test_nobody_gets_a_server_error_or_a_locked_database(site, database):
    source = Paced()
    with gunicorn(site.home, "--preload", database_url=database) as server, source.served() as url:
        node = add_node(site, url)
        callers = [Caller(server.url, {"JSESSIONID": site.sessions.open(1).cookie}) for _ in range(CLIENTS)]
        assert source.reached.wait(PATIENCE)
        try:
            with ThreadPoolExecutor(CLIENTS) as pool:
                list(pool.map(work, callers, (f"c{n}" for n in range(CLIENTS)), [source] * CLIENTS))
        finally:
            source.turns.release(CLIENTS * ROUNDS)
        assert finished(site, node) == ["ok"]
        assert not [line for line in server.log().splitlines() if " ERROR " in line or "locked" in line]
    assert len(site.records.ids()) == len(source.records) + CLIENTS * (ROUNDS - 1)
    assert findings(site) == []
