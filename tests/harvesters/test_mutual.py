"""Two sites that harvest each other."""

from jeeves.xml import E
from tests.support.records import iso, put
from tests.support.servers import live
from tests.support.sources import Harvesting


def test_a_deleted_record_is_not_kept_alive_between_them(site, make_site):
    peer = make_site()
    [record] = put(site, iso("a"))
    with live(site) as here, live(peer) as there:
        theirs, ours = Harvesting(peer, here, "geonetwork"), Harvesting(site, there, "geonetwork")
        public = E.privileges(E.group(E.operation(name="view"), id=1))
        peer.harvests.nodes.update(theirs.node.id, E.node(public))
        assert (theirs.run(), ours.run()) == ({"added": 1}, {"skipped": 1})
        site.writer.remove([record.id], "test")
        assert (ours.run(), theirs.run()) == ({"skipped": 1}, {"removed": 1})
    assert site.records.ids() == peer.records.ids() == []
