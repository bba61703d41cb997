"""Two servers and two workers on one PostgreSQL and one home."""

import os
from contextlib import ExitStack, closing
from types import SimpleNamespace

import pytest

from jeeves.site import Site
from tests.production.running import (
    PATIENCE,
    Caller,
    Repository,
    add_node,
    findings,
    finished,
    gunicorn,
    kill,
    logged,
    refusal,
    statuses,
    worker,
)
from tests.support.clients import BROWSER
from tests.support.postgres import Postgres
from tests.support.records import iso
from tests.support.servers import ADMIN_PASSWORD, wait_for


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    with closing(Postgres()) as postgres, ExitStack() as stack:  # its own, since it is restarted
        home, url = tmp_path_factory.mktemp("cluster") / "home", postgres.new_database()
        site = Site(home, url, ADMIN_PASSWORD)
        stack.callback(site.store.close)

        def add_worker():
            return stack.enter_context(worker(home, url))

        workers = [add_worker(), add_worker()]
        servers = [
            stack.enter_context(gunicorn(home, "--workers", "1", database_url=url, JEEVES_SCHEDULER="off"))
            for _ in "ab"
        ]
        for process in workers:
            logged(process, "Working for")
        one = Caller(servers[0].url).log_in()
        other = Caller(servers[1].url, one.cookies.get_dict())
        yield SimpleNamespace(
            postgres=postgres,
            site=site,
            servers=servers,
            workers=workers,
            add_worker=add_worker,
            one=one,
            other=other,
        )


def test_a_login_a_record_and_a_file_from_one_server_are_on_the_other(cluster):
    one = Caller(cluster.one.base).log_in()
    other, content = Caller(cluster.other.base, one.cookies.get_dict()), os.urandom(100_000)
    id = other.insert("shared", "Estuaries")
    assert one.found(any="estuaries") == ["shared"]
    one.call("resources.upload", {"file": ("depths.bin", content)}, id=id)
    assert (
        other.get("resources.get", params={"id": id, "fname": "depths.bin", "access": "private"}).content
        == content
    )
    Caller(other.base, one.cookies.get_dict()).call("xml.user.logout")
    assert one.get("xml.config.get").status_code == 401


def test_a_settings_change_reaches_both(cluster):
    for writer, name in ((cluster.one, "Coastal Atlas"), (cluster.other, "River Atlas")):
        assert writer.post("xml.config.update", f"<config><site><name>{name}</name></site></config>").ok
        for reader in (cluster.one, cluster.other):
            assert reader.call("xml.info", type="site").findtext("site/name") == name


def test_each_due_node_runs_exactly_once(cluster):
    sources = [Repository(10, f"once{n}-") for n in range(6)]
    with ExitStack() as stack:
        urls = [stack.enter_context(source.served()) for source in sources]
        with cluster.site.store.transaction():  # due together, and more than one worker takes
            nodes = [add_node(cluster.site, url) for url in urls]
        for node in nodes:
            finished(cluster.site, node)
    assert [statuses(cluster.site, node) for node in nodes] == [["ok"]] * 6
    assert [sum(r.args["verb"] == "ListRecords" for r in source.requests) for source in sources] == [1] * 6


def test_a_killed_workers_run_is_taken_over(cluster):
    site, source = cluster.site, Repository(120, "taken")
    source.flowing.clear()
    with source.served() as url:
        node = add_node(site, url)
        assert source.reached.wait(PATIENCE)
        holder = site.store.sql("SELECT holder FROM harvest_run WHERE node = ?", (node,)).fetchall()[0][0]
        kill(next(process for process in cluster.workers if holder.endswith(f" {process.pid}")))
        source.flowing.set()
        assert finished(site, node) == ["interrupted", "ok"]
    assert len(site.harvests.nodes.records(node)) == 120
    cluster.workers.append(cluster.add_worker())
    logged(cluster.workers[-1], "Working for")


@pytest.mark.parametrize("mode", ["fast", "immediate"])
def test_a_database_restart_gives_503_and_then_all_goes_on(cluster, mode):
    site, source, callers = cluster.site, Repository(120, mode), (cluster.one, cluster.other)

    source.flowing.clear()
    with source.served() as url:
        node = add_node(site, url)
        assert source.reached.wait(PATIENCE)
        run = site.harvests.reports.under_way(node).id
        cluster.postgres.stop(mode)
        try:
            source.flowing.set()
            for caller in callers:
                write = caller.post("xml.metadata.insert", {"group": 2, "data": iso(f"refused-{mode}")})
                for reply in (caller.get("xml.search"), caller.get("/ready"), write):
                    assert refusal(reply) == (
                        503,
                        "service-unavailable",
                        "The database is not answering; try again shortly",
                    )
                for path in ("main.home", "csw?service=CSW&request=GetCapabilities", "oaipmh?verb=Identify"):
                    reply = caller.get(path, headers=BROWSER)
                    assert reply.status_code == 503 and "The database is not answering" in reply.text
                assert "<html" in caller.get("main.search", headers=BROWSER).text
                assert caller.get("/health").ok
            waiting = f"run {run} waits to be ended"
            wait_for(lambda: any(waiting in process.log() for process in cluster.workers), PATIENCE)
        finally:
            cluster.postgres.start()
        for number, caller in enumerate(callers * 4):  # each thread's old connection is dead
            caller.insert(f"after-{mode}-{number}")
        assert finished(site, node) == ["interrupted", "ok"]
    assert site.harvests.nodes.get(node).active and len(site.harvests.nodes.records(node)) == 120
    assert findings(site) == []
    for process in (*cluster.servers, *cluster.workers):
        assert "Traceback" not in process.log(), process.log()
