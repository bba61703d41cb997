"""A home on a small file system of its own, which only the server and this test can see."""

import errno
import os
import shutil
import subprocess
from pathlib import Path

import pytest

from tests.production.running import PATIENCE, Caller, Repository, gunicorn, refusal
from tests.support import needs
from tests.support.clients import BROWSER
from tests.support.records import iso
from tests.support.servers import ADMIN_PASSWORD, jeeves, wait_for


def on_a_small_disk(home):
    """The words to put before a command."""
    home.mkdir()
    script = 'mount -t tmpfs -o size=24m small "$0" && exec "$@"'
    user = ["--map-root-user"] if os.geteuid() else []
    words = [needs.program("unshare", "util-linux"), "--mount", *user, "sh", "-c", script, str(home)]
    if subprocess.run([*words, "true"], capture_output=True, check=False).returncode:
        needs.lacking("the right to make a mount namespace")
    return words


def fill(path):
    with path.open("ab", buffering=0) as file, pytest.raises(OSError) as caught:
        for _ in range(10_000):
            file.write(bytes(4096))
    assert caught.value.errno == errno.ENOSPC


def test_a_full_disk_refuses_writes_clearly_lets_reads_go_on_and_harms_nothing(tmp_path):
    home, content, source = tmp_path / "home", os.urandom(200_000), Repository(120)
    source.flowing.clear()
    with gunicorn(home, "--preload", through=on_a_small_disk(home)) as server, source.served() as url:
        admin, disk = Caller(server.url).log_in(), Path(f"/proc/{server.pid}/root{home}")
        id = admin.insert("kept", "Before the flood")
        admin.call("resources.upload", {"file": ("kept.bin", content)}, id=id)
        added = admin.post(
            "xml.harvesting.add", f'<node type="oaipmh"><site><name>Far</name><url>{url}</url></site></node>'
        )
        node = added.text.partition(' id="')[2].partition('"')[0]
        for service in ("start", "run"):
            admin.call(f"xml.harvesting.{service}", id=node)
        assert source.reached.wait(PATIENCE)
        fill(disk / "filler")
        source.flowing.set()

        for reply in (
            admin.post("xml.metadata.insert", {"group": 2, "data": iso("refused")}),
            admin.post("metadata.update", {"id": id, "version": 2, "data": iso("kept", "Changed")}),
            admin.post("resources.upload", {"id": id}, files={"file": ("large.bin", content[1:])}),
            admin.post("resources.upload", {"id": id}, files={"file": ("small.bin", b"small")}),
            admin.post("xml.metadata.delete", {"id": id}),
            admin.post("xml.config.update", "<config><site><name>Changed</name></site></config>"),
            admin.get("/ready"),
        ):
            status, error, message = refusal(reply)
            assert (status, error) == (503, "service-unavailable"), reply.url
            assert "disk is full" in message or "No space left" in message

        script = Caller(server.url)
        script.auth = ("admin", ADMIN_PASSWORD)
        for reader in (admin, script) * 2:
            assert reader.found(any="flood") == ["kept"]
            for page in (
                "main.home",
                "main.search?any=flood",
                f"metadata.show?id={id}",
                "mef.export?uuid=kept",
            ):
                assert reader.get(page, headers=BROWSER).status_code == 200, page
            assert reader.get(f"resources.get?id={id}&fname=kept.bin&access=private").content == content
        assert Caller(server.url).get("main.search?any=flood", headers=BROWSER).status_code == 200
        wait_for(lambda: "waits to be ended" in server.log(), PATIENCE)

        (disk / "filler").unlink()
        admin.insert("later")
        wait_for(lambda: len(admin.found(any="harvested", to=200)) == 120, PATIENCE)
        assert admin.call("xml.harvesting.get", id=node).findtext("options/status") == "active"
        assert admin.found(uuid="refused") == admin.found(any="changed") == []
        assert admin.call("resources.list", id=id).xpath("file/@name") == ["kept.bin"]
        assert not list(disk.rglob("*arriving-*")) and "Traceback" not in server.log()

        held = os.open(disk, os.O_RDONLY)  # keeps the file system after the server has gone
        server.terminate()
        server.wait(PATIENCE)
        shutil.copytree(f"/proc/self/fd/{held}", tmp_path / "copy")
        os.close(held)
    checked = jeeves(tmp_path / "copy", "check")
    assert checked.returncode == 0, checked.stdout + checked.stderr
