import os
import threading
import time

import pytest

from jeeves.harvest import Status
from jeeves.harvest.addresses import node_request, recognise, with_values
from jeeves.xml import serialize
from tests.support.records import iso
from tests.support.servers import wait_for
from tests.support.shelf import counts
from tests.support.web import serve, webdav, webdav_app

TITLE = "Forêts d’Île-de-France"


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "files/deep").mkdir(parents=True)
    for name in ("a.xml", "deep/b & ö #1.XML"):
        (tmp_path / "files" / name).write_bytes(iso(name[0]))
    (tmp_path / "files/notes.txt").write_text("not a record")
    (tmp_path / "files/._a.xml").write_bytes(b"\0\5\x16\7")
    return tmp_path / "files"


def node_for(site, url, **values):
    nodes = site.harvests.nodes
    return nodes.add(with_values(node_request(nodes.type("webfolder"), url), values)).id


def faulty(folder, fault):
    """wsgidav, except where `fault` gives a status and a body for a method and a path."""
    real = webdav_app(folder)

    def app(environ, start_response):
        if answer := fault(environ["REQUEST_METHOD"], environ["PATH_INFO"]):
            start_response(answer[0], [("Content-Type", "text/html"), *answer[2:]])
            return [answer[1]] if isinstance(answer[1], bytes) else answer[1]
        return real(environ, start_response)

    return serve(app)


@pytest.mark.parametrize(("recurse", "added"), [("true", 2), ("false", 1)])
def test_a_server_and_a_local_folder_give_the_same(make_site, folder, recurse, added):
    with webdav(folder) as url:
        for address in (url, folder.as_uri()):
            site = make_site()
            assert recognise(site, site.harvests.nodes, address).name == "webdav"
            report = site.harvests.run(node_for(site, address, **{"options/recurse": recurse}))
            assert (counts(report), report.expected) == ({"added": added}, added)


def test_the_stored_document_keeps_its_own_identifier(site, folder):
    site.harvests.run(node_for(site, folder.as_uri()))
    assert site.records.document(site.records.find("a").id) in iso("a")


@pytest.mark.parametrize(
    ("label", "codec"),
    [("UTF-16", "utf-16"), ("UTF-8", "utf-8-sig"), ("windows-1252", "cp1252"), ("UTF-8", "cp1252")],
)
def test_another_encoding_gives_the_same_record(site, folder, label, codec):
    (folder / "a.xml").write_bytes(iso("a", TITLE))
    with webdav(folder) as url:
        node = node_for(site, url)
        site.harvests.run(node)
        (folder / "a.xml").write_bytes(
            iso("a", TITLE).decode().replace("UTF-8", label).replace("\n", "\r\n").encode(codec)
        )
        assert counts(site.harvests.run(node)) == {"unchanged": 2}
    assert site.records.card(site.records.find("a").id).title == TITLE


def test_a_file_with_the_same_etag_is_not_fetched_again(site, folder):
    fetched = []
    for path in folder.rglob("*"):
        os.utime(path, (1e9, 1e9))
    with faulty(folder, lambda method, path: method == "GET" and fetched.append(path)) as url:
        node = node_for(site, url)
        site.harvests.run(node)
        assert (counts(site.harvests.run(node)), len(fetched)) == ({"unchanged": 2}, 2)


@pytest.mark.parametrize(
    ("where", "answer", "status"),
    [
        ("/", ("500 Oops", b"down"), Status.FAILED),
        ("/", ("200 OK", b"<html><body>Sign in</body></html>"), Status.FAILED),
        ("/", ("207 Multi-Status", b'<multistatus xmlns="DAV:"/>'), Status.FAILED),
        ("/", ("207 Multi-Status", b'<multistatus xmlns="DAV:"><response><href>/</hr'), Status.FAILED),
        ("/deep/", ("403 Forbidden", b""), Status.PARTIAL),
    ],
)
def test_a_listing_that_fails_in_any_part_removes_nothing(site, folder, where, answer, status):
    faults = {}
    with faulty(folder, lambda method, path: faults.get(path)) as url:
        node = node_for(site, url)
        site.harvests.run(node)
        faults[where] = answer
        assert site.harvests.run(node).status is status
    assert site.harvests.nodes.size(node) == 2


def test_a_folder_that_is_not_mounted_removes_nothing(site, folder):
    node = node_for(site, folder.as_uri())
    site.harvests.run(node)
    folder.rename(folder.with_name("away"))
    assert "cannot be read: No such file" in site.harvests.run(node).error["message"]
    assert site.harvests.nodes.size(node) == 2


def test_a_passing_fault_is_retried_and_a_vanished_file_is_skipped(site, folder):
    answers = {"/a.xml": [("503 Busy", b"", ("Retry-After", "0"))]}
    (folder / "gone.xml").write_bytes(iso("gone"))

    def fault(method, path):
        return ("404 Not Found", b"") if path == "/gone.xml" else answers.get(path) and answers[path].pop()

    with faulty(folder, fault) as url:
        assert counts(site.harvests.run(node_for(site, url))) == {"added": 2, "unretrievable": 1}


def test_a_moved_server_is_followed_and_its_new_address_shown(site, folder):
    with webdav(folder) as new:
        moved = lambda method, path: ("301 Moved", b"", ("Location", new.rstrip("/") + "/"))  # noqa: E731
        with faulty(folder, moved) as old:
            report = site.harvests.run(node_for(site, old))
    assert (counts(report), report.address.rstrip("/")) == ({"added": 2}, new.rstrip("/"))


def test_a_wrong_password_fails_as_such_and_is_never_shown(site, admin, folder):
    account = {
        "site/account/use": "true",
        "site/account/username": "reader",
        "site/account/password": "guess!",
    }
    with webdav(folder, "digest") as url:
        node = node_for(site, url, **account)
        site.harvests.run(node)
    reply = admin.call("xml.harvesting.get", id=node)
    assert "login refused" in reply.findtext("error/message")
    assert b"guess!" not in serialize(reply)
    assert not site.store.sql("SELECT 1 FROM setting WHERE value LIKE '%guess!%'").fetchall()


def test_a_run_stops_in_the_middle_of_a_dripping_reply(site, folder):
    dripping = threading.Event()

    def drip():
        for _ in range(3000):
            dripping.set()
            time.sleep(0.05)
            yield b" "

    with faulty(folder, lambda method, path: path == "/a.xml" and ("200 OK", drip())) as url:
        node = node_for(site, url)
        threading.Thread(target=lambda: wait_for(dripping.is_set) and site.harvests.leases.stop(node)).start()
        assert site.harvests.run(node).status is Status.STOPPED
