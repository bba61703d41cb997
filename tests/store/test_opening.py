import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from jeeves.errors import SetupError
from jeeves.store import open_store, opening
from jeeves.viewer import Profile


@pytest.mark.both_databases
def test_a_fresh_site_has_the_rows_that_clients_expect(site):
    assert [(g.id, g.name) for g in site.groups.all()] == [
        (-1, "GUEST"),
        (0, "intranet"),
        (1, "all"),
        (2, "sample"),
    ]
    assert [(c.id, c.name) for c in site.categories.all()][::9] == [(1, "maps"), (10, "otherResources")]
    assert [(u.id, u.username, u.profile) for u in site.users.all()] == [(1, "admin", Profile.Administrator)]
    top = site.store.sql("SELECT id, name FROM setting WHERE id < 3 ORDER BY id").fetchall()
    assert top == [(0, "root"), (1, "system"), (2, "harvesting")]
    assert len(site.settings.current().text("site/siteId")) == 36


@pytest.mark.both_databases
def test_of_several_first_starts_one_makes_the_site(tmp_path, database):
    def start(_):
        with closing(open_store(tmp_path, database)) as store:
            return store.sql("SELECT value FROM setting WHERE name = 'siteId'").fetchall()

    with ThreadPoolExecutor(4) as pool:
        ((_,),) = {tuple(found) for found in pool.map(start, range(4))}


@pytest.mark.both_databases
def test_an_upgrade_runs_once_after_a_safety_copy_and_a_failed_one_changes_nothing(
    site, database, monkeypatch
):
    old, runs = opening.FORMAT, []

    def step(store):
        store.sql("CREATE TABLE added (x INTEGER)")
        runs.append(len(runs))
        if len(runs) == 1:
            raise RuntimeError("power cut")

    monkeypatch.setattr(opening, "FORMAT", old + 1)
    monkeypatch.setitem(opening.UPGRADES, old, step)
    with pytest.raises(RuntimeError):
        open_store(site.home, database)
    assert (site.store.counter("format"), site.store.database.table_exists("added")) == (old, False)
    with ThreadPoolExecutor(3) as pool:
        list(pool.map(lambda _: open_store(site.home, database).close(), range(3)))
    assert (site.store.counter("format"), runs) == (old + 1, [0, 1])
    if not database:
        with closing(sqlite3.connect(site.home / f"catalog.format-{old}.db")) as copy:
            assert copy.execute("SELECT value FROM counter WHERE name = 'format'").fetchall() == [(old,)]


@pytest.mark.both_databases
def test_a_newer_format_is_refused(site, database):
    with site.store.transaction():
        site.store.set_counter("format", 99)
    with pytest.raises(SetupError, match=r"stored in format 99.*install a newer"):
        open_store(site.home, database)


def test_a_file_that_is_no_database_and_a_wrong_url_are_named(tmp_path):
    (tmp_path / "catalog.db").write_text("Dear diary" * 100)
    with pytest.raises(SetupError, match=r"catalog\.db cannot be opened: file is not a database"):
        open_store(tmp_path)
    with pytest.raises(SetupError, match="must begin with postgresql://"):
        open_store(tmp_path, "mysql://x")
