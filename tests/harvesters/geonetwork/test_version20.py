import pytest
from lxml import etree
from werkzeug import Response

from jeeves.harvest import Outcome, Status
from jeeves.harvest.addresses import node_request, recognise
from jeeves.schemas import Thumbnail
from jeeves.viewer import Operation
from tests.support.archives import attach, files_of, picture
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD

VIEW = frozenset({Operation.VIEW})
ALL = "<searches><search/></searches>"


@pytest.fixture
def old(remote):
    """Without the services that came after 2.0."""
    remote.faults = dict.fromkeys(("xml.info", "mef.export"), lambda request, real: Response(status=404))
    return remote


def test_records_are_added_updated_and_removed(site, old, add_node):
    kept, _, gone = put(old.site, *map(iso, "abc"), categories=[1, old.site.categories.create("tides")])
    run = add_node(site, old, ALL, ("admin", ADMIN_PASSWORD), "geonetwork20")
    assert run().counts[Outcome.ADDED] == 3
    sent = etree.fromstring(old.asked("xml.search")[0].data)
    assert [child.tag for child in sent] == ["any", "title", "abstract", "themekey", "siteId"]
    assert sorted(request.args["id"] for request in old.asked("xml.metadata.get")) == ["1", "2", "3"]
    copy = site.records.find("a")
    assert (copy.digest, copy.changed, copy.source) == (
        kept.digest,
        kept.changed,
        site.harvests.nodes.get(run.id).uuid,
    )
    assert site.records.grants([copy.id]) == {copy.id: {0: VIEW, 1: VIEW}}
    assert site.records.category_names([copy.id]) == {copy.id: ["maps"]}
    put(old.site, iso("b", "New"))
    old.site.writer.remove([gone.id], "test")
    counts = run().counts
    assert (counts[Outcome.UNCHANGED], counts[Outcome.UPDATED], counts[Outcome.REMOVED]) == (1, 1, 1)
    assert len(old.asked("xml.metadata.get")) == 1


def test_search_by_site_and_the_nodes_own_privileges(site, old, add_node):
    put(old.site, iso("a"))
    put(old.site, iso("b"), source="east")
    options = """<searches><search><siteId>east</siteId></search></searches>
      <privileges><group id="2"><operation name="view"/></group></privileges>"""
    add_node(site, old, options, type="geonetwork20")()
    assert (site.records.find(1).uuid, site.records.grants(site.records.ids())) == ("b", {1: {2: VIEW}})


def test_with_no_search_nothing_is_harvested_or_removed(site, old, add_node):
    put(old.site, iso("a"))
    run = add_node(site, old, ALL, type="geonetwork20")
    run()
    put(old.site, iso("b"))
    site.harvests.nodes.update(run.id, etree.fromstring("<node><searches/></node>"))
    assert (run().status, len(site.records.ids())) == (Status.OK, 1)


def test_thumbnail_is_copied_and_a_missing_one_is_tried_again(site, old, add_node):
    root = etree.fromstring(iso("a"))
    old.site.schemas.detect(root).edit(root, {"thumbnails": [Thumbnail("small.png", "thumbnail")]})
    (record,) = put(old.site, root)
    attach(old.site, record, {"small.png": picture()})
    old.faults["resources.get2"] = lambda request, real: Response("<html/>")
    run = add_node(site, old, ALL, type="geonetwork20")
    assert (run().counts[Outcome.ADDED], files_of(site, "a")) == (1, {})
    del old.faults["resources.get2"]
    run()
    assert files_of(site, "a") == {"public/small.png": picture()}


def test_error_document_is_not_taken_for_a_record(site, old, add_node):
    put(old.site, iso("a"))
    old.faults["xml.metadata.get"] = lambda request, real: Response('<error id="error"/>')
    assert add_node(site, old, ALL, type="geonetwork20")().counts[Outcome.UNRETRIEVABLE] == 1


def test_site_is_recognised_and_gets_one_open_search(site, old):
    put(old.site, iso("a"))
    kind = recognise(site, site.harvests.nodes, old.url)
    node = site.harvests.nodes.add(node_request(kind, old.url))
    assert (kind.name, site.harvests.run(node.id).counts[Outcome.ADDED]) == ("geonetwork20", 1)
