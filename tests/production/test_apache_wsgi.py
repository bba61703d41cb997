"""Apache with mod_wsgi, on deploy/apache-wsgi.conf and deploy/jeeves.wsgi."""

import grp
import os
import pwd
import shutil
import subprocess
import sys
import tempfile
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import quote

import pytest
from packaging.requirements import Requirement

from jeeves.site import Site
from tests.production.running import PATIENCE, Caller, Repository, add_node, children, deployed
from tests.support import needs
from tests.support.apache import apache
from tests.support.clients import BROWSER
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD, PROJECT, wait_for

SYSTEM_PYTHON = "/usr/bin/python3"  # the one that Debian's mod_wsgi is built for
ADDRESS = "https://doi.example/10.1/a b"


def install(environment):
    """Apache's user may not be able to read the checkout or the tests' own packages, so it gets a copy."""
    subprocess.run([SYSTEM_PYTHON, "-m", "venv", "--without-pip", environment], check=True, umask=0o022)
    (packages,) = environment.glob("lib/*/site-packages")
    own = metadata.distribution("jeeves-catalog")
    if packages.parent.name == f"python{sys.version_info.major}.{sys.version_info.minor}":
        for distribution in required_by(own, {}).values():
            for file in distribution.files:
                if ".." not in file.parts and file.locate().exists():
                    link(file.locate(), packages / file)
    else:
        wanted = [text for text in own.requires if "extra ==" not in text]
        pip = [sys.executable, "-m", "pip", "--python", environment / "bin/python"]
        subprocess.run([*pip, "install", "-q", *wanted], check=True, umask=0o022)
    for name in ("jeeves", "services", "harvesters", "jeeves/config", "jeeves/xsl", "jeeves/loc"):
        shutil.copytree(PROJECT / Path(name).name, packages / name)
    (about := packages / "jeeves_catalog-0.dist-info").mkdir()
    (about / "METADATA").write_text("Metadata-Version: 2.1\nName: jeeves-catalog\nVersion: 0\n")
    (about / "entry_points.txt").write_text(own.read_text("entry_points.txt"))


def required_by(distribution, found):
    for requirement in map(Requirement, distribution.requires or ()):
        applies = not requirement.marker or requirement.marker.evaluate({"extra": ""})
        if applies and requirement.name not in found:
            with suppress(metadata.PackageNotFoundError):
                found[requirement.name] = metadata.distribution(requirement.name)
                required_by(found[requirement.name], found)
    return found


def link(source, target):
    target.parent.mkdir(parents=True, exist_ok=True)
    if not target.exists():
        try:
            os.link(source, target)
        except OSError:
            shutil.copy2(source, target)


@pytest.fixture(scope="module")
def hosted():
    if not Path("/usr/lib/apache2/modules/mod_wsgi.so").exists():
        needs.lacking("mod_wsgi (apt-get install libapache2-mod-wsgi-py3)")
    user, source = pwd.getpwuid(os.geteuid() or 65534), Repository(450, size=400)
    source.flowing.clear()
    with tempfile.TemporaryDirectory(prefix="jeeves-wsgi-") as name, source.served() as url:
        top, home = Path(name), Path(name, "home")
        top.chmod(0o755)
        install(top / "environment")
        site = Site(home, "", ADMIN_PASSWORD)
        put(site, iso(ADDRESS, "Named by an address"))
        node = add_node(site, url)
        site.store.close()
        for path in (home, *home.rglob("*")):
            os.chown(path, user.pw_uid, user.pw_gid)
        (top / "jeeves.wsgi").write_text(deployed("jeeves.wsgi", {"/var/lib/jeeves": home}))
        places = {
            "user=jeeves group=jeeves": f"user={user.pw_name} group={grp.getgrgid(user.pw_gid).gr_name}",
            "/opt/jeeves": top / "environment",
            "/var/lib/jeeves": home,
            "/etc/jeeves": top,
        }
        closed = "<Directory />\nRequire all denied\n</Directory>\n"  # as in Debian's apache2.conf
        config = f"WSGISocketPrefix {top}/socket\n{closed}{deployed('apache-wsgi.conf', places)}"
        with pytest.MonkeyPatch.context() as patch:
            for variable in ("PYTHONPATH", "JEEVES_DATABASE_URL", "JEEVES_SCHEDULER"):
                patch.delenv(variable, raising=False)
            with apache(config, ("wsgi",)) as server:
                log, base = server.folder / "errors", f"{server.url}/geonetwork"
                wait_for(lambda: source.reached.is_set() or "Traceback" in log.read_text(), PATIENCE)
                assert "Traceback" not in log.read_text(), log.read_text()
                unasked = server.requests() == []
                yield SimpleNamespace(
                    server=server, base=base, log=log, source=source, node=node, top=top, unasked=unasked
                )
                assert "Traceback" not in log.read_text(), log.read_text()


def test_a_large_scheduled_harvest_runs_before_any_visit_with_helper_processes(hosted):
    assert hosted.unasked
    daemons = children(int((hosted.server.folder / "pid").read_text()))
    helpers = wait_for(lambda: [pid for daemon in daemons for pid in children(daemon)])
    python = str(hosted.top / "environment/bin/python").encode()
    wait_for(lambda: Path(f"/proc/{helpers[0]}/cmdline").read_bytes().startswith(python))
    hosted.source.flowing.set()
    wait_for(lambda: "450 added" in hosted.log.read_text(), PATIENCE)
    assert len(Caller(hosted.base).found(any="harvested", to=500)) == 450
    assert "helper process failed" not in hosted.log.read_text()


def test_logins_uploads_and_downloads_pass_through(hosted):
    admin, content = Caller(hosted.base), os.urandom(300_000)
    admin.auth = ("admin", ADMIN_PASSWORD)
    id = admin.insert("lakes", "Lacs gelés")
    admin.call("resources.upload", {"file": ("é.bin", content)}, id=id)
    asked = {"id": id, "fname": "é.bin", "access": "private"}
    assert admin.get("resources.get", params=asked).content == content
    assert (
        admin.get("resources.get", params=asked, headers={"Range": "bytes=10-19"}).content == content[10:20]
    )
    chunked = admin.post("xml.search", iter([b"<request><any>gel", b"es</any></request>"]))
    assert "<uuid>lakes</uuid>" in chunked.text


def test_pages_and_operators_routes_are_under_the_mount(hosted):
    guest = Caller(hosted.base)
    assert [guest.get(path).status_code for path in ("/health", "/ready", "/metrics")] == [200] * 3
    assert 'href="/geonetwork/static/' in guest.get(hosted.base, headers=BROWSER).text
    assert f"{hosted.base}/srv/en/csw" in guest.get("csw?service=CSW&request=GetCapabilities").text


def test_an_identifier_with_slashes_is_found_by_its_path(hosted):
    guest = Caller(hosted.base)
    items = next(
        link["href"]
        for link in guest.get("/api/collections").json()["collections"][0]["links"]
        if link["rel"] == "items"
    )
    assert guest.get(f"{items.partition('?')[0]}/{quote(ADDRESS, safe='')}").json()["id"] == ADDRESS
