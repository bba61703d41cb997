import os
import re
import signal
import subprocess
import sys
import threading

import pytest
import requests
from click.testing import CliRunner

from jeeves.cli import main
from jeeves.harvest import Status
from jeeves.harvest.addresses import node_request
from tests.support.records import iso
from tests.support.servers import environment, free_port, jeeves, live, served, wait_for
from tests.support.web import serve, webdav, webdav_app


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "my files").mkdir()
    for number in range(12):
        (tmp_path / f"my files/r{number:02}.xml").write_bytes(iso(f"r{number}"))
    return tmp_path / "my files"


@pytest.fixture
def harvest(site):
    return lambda *arguments: CliRunner().invoke(
        main, ["harvest", *map(str, arguments)], env={"JEEVES_HOME": str(site.home)}
    )


def test_a_second_run_reuses_the_node_and_changes_nothing(site, harvest, client, folder):
    assert harvest(folder, "--dry-run").stdout.startswith("Dry run, nothing stored. 12 listed: 12 added")
    assert site.harvests.nodes.all() == site.records.ids() == []
    assert harvest(f"file://{folder}", "--public").exit_code == 0
    before = site.records.get(site.records.ids())
    assert (
        harvest(folder, "--every", 5).stdout
        == "12 listed: 0 added, 0 updated, 12 unchanged, 0 removed, 0 failed\n"
    )
    assert (site.records.get(site.records.ids()), len(client.found())) == (before, 12)
    assert [(node.name, node.active) for node in site.harvests.nodes.all()] == [("my files", True)]


def test_failures_and_held_removals_exit_with_1(site, harvest, folder):
    (folder / "bad.xml").write_text("<a>\n<b></a>")
    result = harvest(folder)
    assert (result.exit_code, "bad.xml, line 2" in result.stderr) == (1, True)
    for path in folder.iterdir():
        path.unlink()
    assert (harvest(folder).exit_code, len(site.records.ids())) == (1, 12)
    assert (harvest(folder, "--confirm-removals").exit_code, site.records.ids()) == (0, [])


def test_a_login_in_the_address_becomes_the_account(site, harvest, folder):
    with webdav(folder, "basic") as url:
        assert "asks for a login" in harvest(url).stderr
        assert harvest(url.replace("://", "://reader:secret@")).exit_code == 0
    assert [node.url for node in site.harvests.nodes.all()] == [url]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["gopher://x"], "no source of a known type"),
        (["http://127.0.0.1:{port}/"], "refused"),
        (["/no/such/folder"], "there is no folder /no/such/folder"),
        (["example.org/csw"], "begins with http://"),
        (["/tmp", "--type", "telex"], 'type "telex" is not one of'),
    ],
)
def test_a_wrong_address_names_its_cause(site, harvest, arguments, cause):
    result = harvest(*(argument.format(port=free_port()) for argument in arguments))
    assert (result.exit_code, cause in result.stderr) == (1, True), result.stderr
    assert site.harvests.nodes.all() == []


def test_the_first_start_shows_a_password_once(tmp_path, folder):
    first, second = (jeeves(tmp_path / "new", "import", folder, JEEVES_ADMIN_PASSWORD="") for _ in range(2))
    password = re.search(r"with the password (\S+)", first.stderr)[1]
    assert "password" not in second.stderr
    with served(tmp_path / "new") as server:
        login = {"username": "admin", "password": password}
        assert requests.get(f"{server.url}/srv/en/xml.user.login", login, timeout=60).ok
    assert ("xml.user.login 200" in server.log.read_text(), password in server.log.read_text()) == (
        True,
        False,
    )


@pytest.mark.parametrize("ending", [signal.SIGKILL, signal.SIGTERM])
def test_a_run_cut_off_half_way_is_interrupted_and_the_next_goes_on_from_there(site, folder, ending):
    real, fetched, released = webdav_app(folder), [], threading.Event()
    for path in folder.iterdir():
        os.utime(path, (1e9, 1e9))

    def slow(environ, start_response):
        if environ["REQUEST_METHOD"] == "GET":
            fetched.append(environ["PATH_INFO"])
            if environ["PATH_INFO"] == "/r11.xml":
                released.wait(120)
        return real(environ, start_response)

    with serve(slow) as url:
        node = site.harvests.nodes.add(node_request(site.harvests.nodes.type("webdav"), url))
        site.harvests.request(node.id)
        with served(site.home) as server:
            wait_for(lambda: len(site.records.ids()) == 11)
            os.killpg(server.pid, ending)
        released.set()
        fetched.clear()
        with subprocess.Popen(
            [sys.executable, "-m", "jeeves", "worker"], env=environment(site.home)
        ) as worker:
            try:
                wait_for(lambda: site.harvests.reports.last(node.id).status is Status.OK)
            finally:
                worker.terminate()
    assert [report.status for report in site.harvests.reports.of(node.id)] == [Status.OK, Status.INTERRUPTED]
    assert (fetched, len(site.records.ids()), worker.returncode) == (["/r11.xml"], 12, 0)


def test_a_link_that_is_pointed_elsewhere_stays_one_node(site, harvest, folder, tmp_path):
    (link := tmp_path / "current").symlink_to(folder)
    harvest(link)
    assert "12 unchanged" in harvest(folder).stdout
    link.unlink()
    link.symlink_to(folder := folder.rename(tmp_path / "next"))
    (folder / "r00.xml").write_bytes(iso("r0", "Edited"))
    assert "1 updated, 11 unchanged" in harvest(link).stdout


def test_a_csw_is_one_node_with_or_without_its_request(site, make_site, harvest):
    with live(make_site()) as base:
        for query in ("", "?SERVICE=CSW&request=GetCapabilities&version=2.0.2"):
            assert harvest(f"{base}/srv/en/csw{query}").exit_code == 0
    assert len(site.harvests.nodes.all()) == 1
