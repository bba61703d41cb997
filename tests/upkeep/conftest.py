import pytest

from jeeves.catalog import Access, Attachment
from jeeves.viewer import Operation
from jeeves.xml import E
from tests.support.clients import add_user
from tests.support.records import iso, put


@pytest.fixture
def stocked(site):
    """A site with a little of everything."""

    def file(name, content):
        stored = site.files.put(content)
        return [Attachment(Access.PRIVATE, name, stored.digest, stored.size, "2020-01-01T00:00:00")]

    add_user(site, "zoë")
    site.settings.update({"site/name": "Atlas", "proxy/password": "hush"})
    put(site, iso("a", "Old forests"), attachments=file("old.bin", b"\0old"))
    put(
        site,
        iso("a", "Forêts 森林", keywords=["Trees"], boxes=[(1, 2, 3, 4)]),
        attachments=file("new.bin", b"new"),
    )
    put(site, iso("b", "Secret marsh"), grants={2: {Operation.VIEW}}, categories=[1])
    site.writer.remove([put(site, iso("c", "Gone"))[0].id], "test")
    site.harvests.nodes.add(E.node(type="webdav"))
    (site.home / "static").mkdir()
    (site.home / "static/own.css").write_text("body {}")
    return site
