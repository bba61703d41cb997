"""gunicorn, started as jeeves.service starts it."""

import re
import socket
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import pytest

from tests.production.running import (
    PATIENCE,
    Caller,
    Repository,
    add_node,
    children,
    finished,
    gunicorn,
    logged,
    statuses,
    worker,
)
from tests.support.records import iso
from tests.support.servers import ADMIN_PASSWORD, wait_for


@pytest.mark.parametrize("options", [(), ("--preload",)], ids=["plain", "preload"])
def test_several_workers_make_one_new_site_and_harvest_once(tmp_path, make_site, options):
    home = tmp_path / "home"
    with (
        gunicorn(home, "--workers", "3", *options, JEEVES_ADMIN_PASSWORD="") as server,
        Repository(60).served() as url,
    ):
        password = logged(server, r"admin with the password (\S+)")[1]
        admin = Caller(server.url)
        admin.call("xml.user.login", username="admin", password=password)
        admin.insert("lakes")

        def answered():
            assert admin.found(uuid="lakes") == ["lakes"]
            return len(set(re.findall(r'process="([^"]+)"', admin.get("/metrics").text))) > 1

        wait_for(answered, PATIENCE)
        site = make_site(home=home)
        assert finished(site, add_node(site, url)) == ["ok"]
        assert len(admin.found(any="harvested", to=100)) == 60
        assert len(children(server.pid)) == 3
        assert len(list(Path(f"/proc/{server.pid}/task").iterdir())) == 1, (
            "the master must not run a scheduler"
        )
        assert server.log().count(password) == server.log().count("with the password") == 1
        assert "Traceback" not in server.log()


def test_sigterm_finishes_a_request_and_parks_a_harvest_for_a_worker(site):
    source = Repository(120)
    source.flowing.clear()
    with gunicorn(site.home, "--workers", "1") as server, source.served() as url:
        node, admin = add_node(site, url), Caller(server.url).log_in()
        assert source.reached.wait(PATIENCE)
        body = urlencode({"group": 2, "data": iso("late")}).encode()
        head = (
            "POST /geonetwork/srv/en/xml.metadata.insert HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\n"
            f"Cookie: JSESSIONID={admin.cookies['JSESSIONID']}\r\nContent-Length: {len(body)}\r\n\r\n"
        )
        with socket.create_connection(("127.0.0.1", urlsplit(server.url).port), PATIENCE) as connection:
            connection.sendall(head.encode())
            assert connection.recv(100).startswith(b"HTTP/1.1 100")
            server.terminate()
            logged(server, "Handling signal: term")
            connection.sendall(body)
            assert b"<uuid>late</uuid>" in connection.makefile("rb").read()
        assert server.wait(PATIENCE) == 0
        assert statuses(site, node) == ["interrupted", "queued"]
        assert ADMIN_PASSWORD not in server.log() and "Traceback" not in server.log()

        source.reached.clear()
        with worker(site.home) as process:
            assert source.reached.wait(PATIENCE)
            process.terminate()
            assert process.wait(PATIENCE) == 0
        assert statuses(site, node) == ["interrupted", "interrupted", "queued"]
        source.flowing.set()
        assert site.harvests.run(node).status == "ok"
    assert len(site.harvests.nodes.records(node)) == 120 and site.records.by_uuid({"late"})
