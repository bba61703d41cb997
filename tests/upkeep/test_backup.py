import json
import threading
import zipfile

import pytest

from jeeves.application import create_application
from jeeves.errors import BadFormat, OperationAborted
from jeeves.upkeep import archive
from jeeves.upkeep.backup import back_up
from jeeves.upkeep.check import check
from jeeves.upkeep.restore import restore
from tests.support.clients import Client
from tests.support.records import iso, put
from tests.support.servers import jeeves


def rows(site):
    return {
        name: sorted(map(repr, site.store.sql(f'SELECT * FROM "{name}"').fetchall()))
        for name in archive.saved_tables()
        if name != "counter"
    }


def rewritten(source, target, change):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name, content in change({name: old.read(name) for name in old.namelist()}).items():
            new.writestr(name, content)
    return target


@pytest.mark.both_databases
@pytest.mark.parametrize("onto", ["sqlite", "postgresql"])
def test_a_restored_site_is_the_same_site_on_either_database(request, stocked, make_site, tmp_path, onto):
    url = request.getfixturevalue("postgres").new_database() if onto == "postgresql" else ""
    assert back_up(stocked, tmp_path / "b.zip").files == 2
    assert restore(tmp_path / "b.zip", tmp_path / "copy", url) == 2
    copy = make_site(url, tmp_path / "copy")
    assert (rows(copy), list(check(copy))) == (rows(stocked), [])
    assert copy.settings.current().text("proxy/password") == "hush"
    assert (copy.home / "static/own.css").read_text() == "body {}"
    client = Client(create_application(copy))
    assert client.found() == client.found(any="fore* 森林", bbox="0,0,2,3") == ["a"]
    assert client.log_in("zoë").found(any="marsh") == ["b"]
    assert put(copy, iso("d"))[0].id == 4


@pytest.mark.both_databases
def test_a_backup_holds_one_moment_while_others_write(stocked, make_site, tmp_path):
    numbers = iter(range(10_000))

    def write_meanwhile():
        if (number := next(numbers)) % 20 == 0:
            thread = threading.Thread(
                target=lambda: put(stocked, iso(f"n{number}")) and stocked.store.close()
            )
            thread.start()
            thread.join()

    back_up(stocked, tmp_path / "b.zip", step=write_meanwhile)
    assert restore(tmp_path / "b.zip", tmp_path / "copy") == 2 < len(stocked.records.ids())
    assert list(check(make_site(home=tmp_path / "copy"))) == []


def test_a_site_in_use_is_replaced_only_on_request(stocked, client, tmp_path):
    back_up(stocked, tmp_path / "b.zip")
    put(stocked, iso("later"))
    stocked.settings.update({"site/name": "Later"})
    assert client.found() == ["a", "later"]
    with pytest.raises(OperationAborted, match="--replace"):
        restore(tmp_path / "b.zip", stocked.home)
    restore(tmp_path / "b.zip", stocked.home, replace=True)
    assert (client.found(), client.call("xml.info", type="site").findtext("site/name")) == (["a"], "Atlas")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda m: {**m, "tables/record_text.jsonl": b""}, "cut short"),
        (lambda m: {**m, "home/config/../../out": b""}, "no file of a site's home"),
        (lambda m: {**m, "files/00": b"x"}, "other bytes"),
        (lambda m: {"readme.txt": b""}, "no backup"),
        (lambda m: {**m, "backup.json": json.dumps({"format": 99})}, "install a newer"),
    ],
)
def test_a_bad_backup_is_refused_and_changes_nothing(stocked, tmp_path, change, cause):
    back_up(stocked, tmp_path / "b.zip")
    put(stocked, iso("later"))
    before = rows(stocked)
    with pytest.raises(BadFormat, match=cause):
        restore(rewritten(tmp_path / "b.zip", tmp_path / "bad.zip", change), stocked.home, replace=True)
    assert rows(stocked) == before


def test_the_commands_back_up_restore_and_check(stocked, tmp_path):
    saved = jeeves(stocked.home, "backup", tmp_path / "b.zip", "--without-key")
    assert saved.stdout.startswith("2 records and 2 files saved"), saved.stderr
    assert "home/secret.key" not in zipfile.ZipFile(tmp_path / "b.zip").namelist()
    assert "there is no site" in jeeves(tmp_path / "copy", "check").stderr
    assert jeeves(tmp_path / "copy", "restore", tmp_path / "b.zip").returncode == 0
    checked = jeeves(tmp_path / "copy", "check")
    assert (checked.returncode, checked.stdout) == (0, "2 records checked, 0 differences\n")


@pytest.mark.parametrize("harm", [lambda path: path.write_bytes(b"rot"), lambda path: path.unlink()])
def test_a_harmed_file_is_named_and_the_rest_can_be_restored(stocked, tmp_path, harm):
    harm(path := stocked.files.path(min(stocked.files.digests())))
    saved = jeeves(stocked.home, "backup", tmp_path / "b.zip")
    assert saved.returncode == 1 and f"{path} is left out" in saved.stderr
    assert restore(tmp_path / "b.zip", tmp_path / "copy") == 2


@pytest.mark.parametrize("name", ["catalog.db", "catalog.db-journal", "secret.key", "static/own.css"])
def test_a_backup_replaces_nothing_but_a_backup(stocked, tmp_path, name):
    for _ in range(2):
        back_up(stocked, tmp_path / "b.zip")
    with pytest.raises(OperationAborted, match="is no backup"):
        back_up(stocked, stocked.home / name)


def test_a_linked_folder_of_the_home_is_saved(stocked, tmp_path):
    (tmp_path / "theme").mkdir()
    (tmp_path / "theme/dark.css").write_text("a {}")
    (stocked.home / "static/theme").symlink_to(tmp_path / "theme")
    back_up(stocked, tmp_path / "b.zip")
    assert zipfile.ZipFile(tmp_path / "b.zip").read("home/static/theme/dark.css") == b"a {}"


@pytest.mark.parametrize("start", [0, 40_000])
def test_a_damaged_database_is_set_aside_and_restored(stocked, make_site, tmp_path, start):
    back_up(stocked, tmp_path / "b.zip")
    restore(tmp_path / "b.zip", home := tmp_path / "copy")
    with (home / "catalog.db").open("r+b") as file:
        file.seek(start)
        file.write(b"\xff" * 400_000)
    damaged = (home / "catalog.db").read_bytes()
    assert restore(tmp_path / "b.zip", home, replace=True) == 2
    assert (home / "catalog.db.before-restore").read_bytes() == damaged
    assert list(check(make_site(home=home))) == []
