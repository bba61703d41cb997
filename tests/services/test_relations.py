"""The relations between records."""

import pytest

from jeeves.xml import NS
from tests.support.staff import BAD, CLOSED, DENIED, MISSING, NO_RECORD


def related(client, **parameters):
    return client.call("xml.relation.get", **parameters).xpath(
        "metadata/geonet:info/uuid/text()", namespaces=NS
    )


def test_relations_as_in_the_manual_go_either_way(staff, client):
    for name in ("series", "sheet", "atlas", "twin"):
        staff.record(name, (1, 0), title=name.title())
    for parent, child in [("series", "sheet"), ("atlas", "series"), ("series", "twin"), ("twin", "series")]:
        staff.author.call("xml.relation.insert", parentUuid=parent, childUuid=child)
    reply = client.call("xml.relation.get", "<request><id>1</id><relation>full</relation></request>")
    assert reply.tag == "response" and reply.xpath("metadata/title/text()") == ["Sheet", "Atlas", "Twin"]
    assert reply.findtext("metadata/abstract") and reply.findtext("metadata/{*}info/view") == "true"
    assert related(client, id=1) == related(client, uuid="series", relation="normal") == ["sheet", "twin"]
    assert related(client, id=1, relation="reverse") == ["atlas", "twin"]


@pytest.mark.both_databases
def test_a_relation_is_made_once_and_goes_with_either_record(staff, site):
    for name in "abc":
        staff.record(name)
    replies = [staff.author.call("xml.relation.insert", parentId=1, childId=child) for child in (2, 2, 3)]
    assert [reply.get("alreadyExist") for reply in replies] == ["false", "true", "false"]
    assert (replies[0].findtext("parentId"), replies[0].findtext("childId")) == ("1", "2")
    assert len(staff.author.call("xml.relation.delete", parentId=1, childUuid="b")) == 0
    assert related(staff.author, id=1) == ["c"]
    staff.author.call("metadata.delete", id=3)
    assert site.records.related([1]) == {}


def test_relations_show_and_change_nothing_beyond_the_callers_rights(staff, client):
    shown, hidden, foreign = staff.record("a", (1, 0)), staff.record("b"), staff.record("c", by="outsider")
    staff.author.call("xml.relation.insert", parentId=shown.id, childId=hidden.id)
    assert related(client, id=shown.id, relation="full") == []
    assert client.refused("xml.relation.get", id=hidden.id, relation="reverse") == DENIED
    assert client.refused("xml.relation.insert", parentId=shown.id, childId=hidden.id) == CLOSED
    assert staff.outsider.refused("xml.relation.insert", parentId=shown.id, childId=foreign.id) == DENIED
    assert staff.outsider.refused("xml.relation.insert", parentId=foreign.id, childId=hidden.id) == DENIED
    assert staff.outsider.refused("xml.relation.delete", parentId=shown.id, childId=hidden.id) == DENIED
    assert related(staff.author, id=shown.id) == ["b"]


def test_wrong_parameters_are_named(staff, admin):
    staff.record()
    assert admin.refused("xml.relation.get") == admin.refused("xml.relation.insert", parentId=1) == MISSING
    assert admin.refused("xml.relation.get", id=1, relation="sideways") == BAD
    assert admin.refused("xml.relation.insert", parentId=1, childUuid="lakes") == BAD
    for service in ("xml.relation.insert", "xml.relation.delete"):
        assert admin.refused(service, parentId=1, childId=99) == NO_RECORD
