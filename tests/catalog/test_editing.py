"""Editing among other writers, and inside a caller's transaction."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from threading import Barrier

import pytest
import requests

from jeeves.catalog import backups
from jeeves.catalog.editing import Editing
from jeeves.errors import ConcurrentUpdate, OperationNotAllowed
from jeeves.viewer import GUEST
from jeeves.xml import parse
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD, served
from tests.support.staff import WATER


@pytest.mark.both_databases
def test_of_two_processes_with_one_version_exactly_one_wins(site, database):
    [record], rounds, start = put(site, iso("lakes")), 12, Barrier(2)

    def write(server, title, version):
        base = f"{server.url.split('/geonetwork')[0].rstrip('/')}/geonetwork/srv/en/"
        with requests.Session() as http:
            http.trust_env = False
            if not cookies.get(server):
                http.post(base + "xml.user.login", {"username": "admin", "password": ADMIN_PASSWORD})
                cookies[server] = http.cookies
            form = {"id": record.id, "version": version, "data": iso("lakes", title, "word " * 5000)}
            start.wait(60)
            return parse(http.post(base + "metadata.update", form, cookies=cookies[server]).content).get("id")

    with ExitStack() as stack, ThreadPoolExecutor(2) as pool:
        servers, cookies = [stack.enter_context(served(site.home, database_url=database)) for _ in "ab"], {}
        for version in range(1, rounds + 1):
            titles = [f"First {version}", f"Second {version}"]
            errors = list(pool.map(write, servers, titles, [version] * 2))
            assert set(errors) == {None, "concurrent-update"}
            assert site.records.card(record.id).title == titles[errors.index(None)]
    assert [revision.record.version for revision in site.history.of(record.id)] == [*range(rounds, 0, -1)]


def test_a_write_that_slips_in_while_an_update_is_prepared_wins(staff, site, monkeypatch):
    record, prepare = staff.record(), site.preparer.prepare

    def slowly(*arguments, **options):
        monkeypatch.undo()
        staff.record(title="Slipped in")
        return prepare(*arguments, **options)

    monkeypatch.setattr(site.preparer, "prepare", slowly)
    with pytest.raises(ConcurrentUpdate):
        Editing(staff.catalog("author")).update(record.id, iso("lakes", "Late"), 1)
    assert staff.title(record) == "Slipped in"


def test_a_record_that_changes_during_its_backup_is_backed_up_again(staff, site, monkeypatch):
    record, write, seen = staff.record(), backups.write_backup, []

    def slowly(site, record, file):
        write(site, record, file)
        seen.append(record.version)
        if len(seen) == 1:
            with ThreadPoolExecutor(1) as pool:
                pool.submit(lambda: (staff.record(title="Slipped in"), site.store.close())).result()

    monkeypatch.setattr(backups, "write_backup", slowly)
    Editing(staff.catalog("author")).delete(record.id)
    assert seen == [1, 2] and site.records.ids() == []


@pytest.mark.both_databases
def test_edits_are_undone_with_the_callers_transaction(staff, site):
    kept, changed, editing = staff.record("a"), staff.record("b"), Editing(staff.catalog("author"))
    with pytest.raises(ConcurrentUpdate), site.store.transaction():
        assert editing.insert(iso("c")).owner_group == WATER
        editing.delete(kept.id)
        editing.update("b", iso("b", "Ponds"))
        editing.update("b", iso("b", "Seas"), version=1)
    assert site.records.get(site.records.ids()) == [kept, changed] and site.history.where(True) == []


def test_only_editors_insert(staff, site):
    for catalog in (site.catalog(GUEST), staff.catalog("reader")):
        with pytest.raises(OperationNotAllowed):
            Editing(catalog).insert(iso("a"))


def test_records_without_an_identifier_each_get_their_own(staff):
    editing = Editing(staff.catalog("author"))
    assert editing.insert(iso()).uuid != editing.insert(iso()).uuid
