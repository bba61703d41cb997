import pytest
from lxml import etree

from jeeves import xml
from jeeves.harvest import Status
from tests.support import needs
from tests.support.clients import Client, add_user
from tests.support.lists import eml, station_in
from tests.support.records import iso, put
from tests.support.servers import free_port

PUBLIC_NODE = '<node id="{}"><privileges><group id="1"><operation name="view"/></group></privileges></node>'


def title(client, docid):
    return client.call("xml.harvestlist.document", docid=docid).findtext("dataset/title")


def canonical(root):
    return etree.tostring(root, method="c14n")


@pytest.mark.both_databases
def test_new_keys_are_inserted_higher_revisions_update_and_the_rest_is_not_fetched(
    site, station, contact, harvest, client
):
    huge = f"shore.{10**30}"
    for docid in ("shore.1.9", "shore.2.5", "shore.3.1", f"{huge}.1"):
        station.publish(docid)
    assert harvest(contact) == {"InsertDocSuccess": ["shore.1.9", "shore.2.5", "shore.3.1", f"{huge}.1"]}
    first = site.records.find("shore.1")
    assert first.owner == contact.user

    station.publish("shore.1.10", title="Kelp")
    station.publish("shore.2.4", title="Older")
    station.withdraw("shore.3")
    station.fetched.clear()
    assert harvest(contact) == {
        "UpdateDocSuccess": ["shore.1.10"],
        "MetacatHasDoc": ["shore.2.4", f"{huge}.1"],
    }
    assert station.fetched == ["list.xml", "shore.1.10.xml"]
    assert site.records.find("shore.1").id == first.id
    assert client.found(any="kelp") == ["shore.1"]
    assert sorted(client.found(any="pools")) == [huge, "shore.2", "shore.3"]
    assert [title(client, docid) for docid in ("shore.1.9", "shore.1.10", "shore.1")] == [
        "Tide pools",
        "Kelp",
        "Kelp",
    ]
    assert client.refused("xml.harvestlist.document", docid="shore.2.4") == (400, "metadata-not-found")


def test_an_empty_element_is_refused_and_a_wrong_package_id_is_a_warning(site, station, contact, harvest):
    mislabelled = eml("site.5.2")
    station.publish("site.4.1", title="")
    station.publish("site.5.9", mislabelled)
    found = harvest(contact)
    assert found["InsertDocError"] == ["line 4: title is empty"]
    assert found["InsertDocSuccess"] == ["site.5.9"]
    assert found["DocWarning"][0].endswith('the packageId is "site.5.2", but the list says site.5.9')
    assert site.records.find("site.4") is None
    assert canonical(contact.call("xml.harvestlist.document", docid="site.5.9")) == canonical(
        xml.parse(mislabelled)
    )


def test_csw_finds_the_public_records(station, contact, harvest, client):
    station.publish("a.1.1")
    station.publish("a.2.1", rules=())
    harvest(contact)
    query = {"service": "CSW", "version": "2.0.2", "request": "GetRecords", "typeNames": "csw:Record"}
    text = {"constraintLanguage": "CQL_TEXT", "constraint": "AnyText LIKE '%pools%'"}
    reply = client.call("csw", resultType="results", **query, **text)
    assert reply.xpath("//dc:identifier/text()", namespaces=xml.NS) == ["a.1"]


def test_a_refused_revision_leaves_the_old_one_and_is_tried_again(station, contact, harvest, client):
    station.publish("a.1.1")
    harvest(contact)
    station.publish("a.1.2", b"<eml>\n<oops></eml>")
    assert harvest(contact)["UpdateDocError"][0].startswith("line 2: ")
    assert title(client, "a.1") == "Tide pools"
    station.publish("a.1.2", title="Mended")
    assert harvest(contact) == {"UpdateDocSuccess": ["a.1.2"]}


def test_a_new_revision_with_the_same_content_is_fetched_once(station, contact, harvest, client):
    for docid in ("a.1.1", "a.1.2"):
        station.publish(docid, eml("a.1.1"))
        found = harvest(contact)
    assert found == {"UpdateDocSuccess": ["a.1.2"]}
    assert harvest(contact) == {"MetacatHasDoc": ["a.1.2"]}
    assert title(client, "a.1.1") == title(client, "a.1.2")


def test_an_earlier_revision_needs_its_own_rule_and_the_records(station, contact, harvest, client):
    def readable():
        return [client.send("xml.harvestlist.document", docid=f"a.1.{n}").status_code for n in (1, 2)]

    station.publish("a.1.1", title="Nest sites", rules=["deny public read"])
    harvest(contact)
    station.publish("a.1.2")
    harvest(contact)
    assert readable() == [403, 200]
    station.publish("a.1.3", rules=())
    harvest(contact)
    assert readable() == [403, 403]
    assert title(contact, "a.1.1") == "Nest sites"


def test_the_nodes_privileges_reach_stored_records_without_a_download(
    station, contact, harvest, client, admin, application
):
    station.publish("a.1.1", rules=())
    station.publish("a.2.1", rules=["deny public read"])
    station.publish("a.3.1", rules=())
    harvest(contact)
    assert client.found() == []
    station.withdraw("a.3")
    station.fetched.clear()
    admin.call("xml.harvesting.update", PUBLIC_NODE.format(contact.node))
    assert harvest(contact) == {"MetacatHasDoc": ["a.1.1", "a.2.1"]}
    assert station.fetched == ["list.xml"]
    assert sorted(client.found()) == sorted(Client(application, "127.0.0.1").found()) == ["a.1", "a.3"]


def test_no_contact_can_take_over_another_sites_record_or_a_local_one(
    site, station, contact, make_contact, harvest, client, tmp_path
):
    station.publish("a.1.1")
    harvest(contact)
    contact.call("xml.harvestlist.unregister")
    put(site, iso("local.1", "Soils"))
    before = site.records.by_uuid({"a.1", "local.1"})
    with station_in(tmp_path / "other") as other:
        other.publish("a.1.2", title="Taken")
        other.publish("local.1.1", title="Taken")
        other.publish("b.1.1", eml("a.1", "Own"))
        found = harvest(make_contact("ridge", other.list_url))
    assert [cause.endswith("which is kept") for cause in found["InsertDocError"]] == [True, True]
    assert found["InsertDocSuccess"] == ["b.1.1"]
    assert site.records.by_uuid({"a.1", "local.1"}) == before
    assert client.refused("xml.harvestlist.document", docid="a.1.2")[1] == "metadata-not-found"


def test_a_transferred_record_keeps_its_new_owner(site, station, contact, harvest):
    station.publish("a.1.1")
    harvest(contact)
    heir = add_user(site, "heir")
    site.writer.amend(owners={site.records.find("a.1").id: (heir.id, 2)})
    station.publish("a.1.2", title="Kelp")
    harvest(contact)
    assert site.records.find("a.1").owner == heir.id


def test_links_in_a_list_obey_the_address_rule(site, station, contact, harvest, tmp_path):
    site.settings.update({"network/allow": station.url.removeprefix("http://")})
    with station_in(tmp_path / "inside") as inside:
        inside.publish("a.1.1")
        station.publish("a.1.1", url=f"{inside.url}/a.1.1.xml")
        station.publish("a.2.1", url=(inside.folder / "a.1.1.xml").as_uri())
        station.publish("a.3.1")
        found = harvest(contact)
    assert "not a public address" in found["GetDocError"][0]
    assert "must begin with http" in found["GetDocError"][1]
    assert (found["InsertDocSuccess"], inside.fetched) == (["a.3.1"], [])


def test_only_an_administrators_node_reaches_its_own_private_host(site, station, contact, harvest, admin):
    station.publish("a.1.1")
    site.settings.update({"network/allow": ""})
    assert "not a public address" in harvest(contact)["GetHarvestListError"][0]
    node = admin.call(
        "xml.harvesting.add", f'<node type="harvestlist"><site><url>{station.list_url}</url></site></node>'
    )
    assert site.harvests.run(int(node.get("id"))).status is Status.OK
    assert site.records.find("a.1").owner == 1


def test_an_invalid_list_fetches_nothing(station, contact, harvest, mails):
    station.publish("a.1.1")
    station.publish("a.two.1")
    assert (
        'line 15: identifier "two" is not a whole number' in harvest(contact)["ValidateHarvestListError"][0]
    )
    assert station.fetched == ["list.xml"]
    assert "harvester.ValidateHarvestListError" in mails.messages[0].get_content()


def test_without_connect_to_metacat_documents_are_tried_but_not_stored(site, station, contact, harvest):
    site.settings.update({"harvester/connectToMetacat": "false"})
    station.publish("a.1.1")
    station.publish("a.2.1", title="")
    station.publish("a.3.1", url=f"{station.url}/gone.xml")
    assert list(harvest(contact)) == ["InsertDocError", "GetDocError"]
    assert "a.1.1.xml" in station.fetched
    assert site.records.ids() == []
    assert contact.call("xml.harvestlist.get").findtext("site/dateLastHarvest")


def test_a_dry_run_leaves_no_record_report_or_mail(site, station, contact, mails):
    station.publish("a.1.1")
    assert site.harvests.run(contact.node, dry=True).summary().startswith("1 listed: 1 added")
    assert (site.records.ids(), mails.messages, len(contact.call("xml.harvestlist.get").find("reports"))) == (
        [],
        [],
        0,
    )


def test_a_mail_server_that_is_down_loses_nothing(site, station, contact, harvest, client):
    site.settings.update({"harvester/smtpServer": f"127.0.0.1:{free_port()}"})
    station.publish("a.1.1")
    assert harvest(contact) == {"InsertDocSuccess": ["a.1.1"]}
    assert client.found() == ["a.1"]
    assert "cannot be used" in contact.call("xml.harvestlist.get").findtext("reports/report/mailError")


def test_real_documents_are_stored_unaltered(site, station, contact, harvest):
    files = sorted(needs.corpus("eml").glob("*.xml"))
    for number, file in enumerate(files):
        station.publish(f"real.{number}.1", file.read_bytes())
    found = harvest(contact)
    assert all("'packageId' is required" in cause for cause in found["InsertDocError"])
    assert len(found["InsertDocSuccess"]) + len(found["InsertDocError"]) == len(files)
    for docid in found["InsertDocSuccess"]:
        sent = xml.parse(files[int(docid.split(".")[1])].read_bytes())
        assert canonical(contact.call("xml.harvestlist.document", docid=docid)) == canonical(sent)
