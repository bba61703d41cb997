"""Stores the small site of test_released.py in today's format. Run it once, when a new format is released."""

import lzma
import tempfile
import zipfile
from contextlib import closing
from pathlib import Path

from jeeves.catalog import Access, Attachment
from jeeves.harvest.addresses import node_request, with_values
from jeeves.site import Site
from jeeves.store import FORMAT
from jeeves.upkeep.backup import back_up
from jeeves.upkeep.restore import restore
from jeeves.viewer import Operation
from jeeves.xml import E
from tests.support.clients import add_user
from tests.support.postgres import Postgres
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD
from tests.support.web import webdav

STEM = Path(__file__).with_name(f"format-{FORMAT}")


def fill(site, folder):
    def note(content):
        stored = site.files.put(content)
        return [Attachment(Access.PUBLIC, "note.txt", stored.digest, stored.size, "2020-01-01T00:00:00")]

    add_user(site, "zoë")
    site.settings.update({"site/name": "Atlas", "proxy/password": "hush"})
    put(site, iso("forest", "Old forest"), attachments=note(b"first note"))
    forest = iso("forest", "Forêts 森林", keywords=["Trees"], boxes=[(1, 2, 3, 4)])
    put(site, forest, attachments=note(b"second note"), categories=[1], rating=4)
    put(site, iso("marsh", "Secret marsh"), grants={2: {Operation.VIEW}})
    site.writer.relate(1, 2)
    site.writer.remove([put(site, iso("gone", "Gone"))[0].id], "admin")
    folder.mkdir()
    (folder / "dunes.xml").write_bytes(iso("dunes", "Dunes"))
    account = {
        "site/account/use": "true",
        "site/account/username": "reader",
        "site/account/password": "secret",
    }
    with webdav(folder, "basic") as url:
        request = with_values(node_request(site.harvests.nodes.type("webdav"), url), account)
        request.append(E.privileges(E.group(E.operation(name="view"), id=1)))
        site.harvests.run(site.harvests.nodes.add(request).id)
    with site.store.transaction():
        site.store.sql("UPDATE harvest_run SET holder = ''")  # it names the machine


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name, closing(Postgres()) as server:
        work, backup = Path(name), Path(f"{STEM}.backup.zip")
        made = Site(work / "made", admin_password=ADMIN_PASSWORD)
        with zipfile.ZipFile(f"{STEM}.home.zip", "x", zipfile.ZIP_LZMA) as archive:
            fill(made, work / "source")
            back_up(made, backup)
            made.store.sql("VACUUM INTO ?", (str(work / "catalog.db"),))
            archive.write(work / "catalog.db", "catalog.db")
            for path in [made.home / "secret.key", *made.home.glob("files/*/*")]:
                archive.write(path, path.relative_to(made.home))
        url = server.new_database()
        restore(backup, work / "copy", url)
        Path(f"{STEM}.postgresql.sql.xz").write_bytes(lzma.compress(server.dump(url)))
