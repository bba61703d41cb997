"""Inserting, creating, updating, validating and deleting records."""

import io
import zipfile

import pytest
from lxml import etree

from jeeves.catalog import Access, Attachment
from jeeves.xml import NS, E, parse
from tests.support.records import iso
from tests.support.staff import BAD, CLOSED, DENIED, MISSING, NO_RECORD, ROADS, WATER, grants
from tests.support.standards import SAMPLES, TEMPLATES

INVALID = iso("lakes", date="2020-13-45T10:00:00")


def request(data=None, **values):
    return E.request(None if data is None else E.data(data.decode()), (E(n, v) for n, v in values.items()))


def insert(client, data, **values):
    return int(client.call("metadata.insert", request(data, **{"group": WATER, **values})).findtext("id"))


def c14n(document):
    return etree.tostring(parse(document), method="c14n")


def attach(site, name, content, access=Access.PRIVATE):
    stored = site.files.put(content)
    return Attachment(access, name, stored.digest, stored.size, "2024-05-06T07:08:09")


def backups(site):
    return sorted(path.name for path in (site.home / "removed").glob("*"))


def test_insert_as_in_the_manual_stores_a_private_record(staff, site, client):
    document = iso("lakes", "Lacs & étangs")
    reply = staff.author.call(
        "metadata.insert",
        f"""<?xml version="1.0" encoding="UTF-8"?>
        <request><group>{WATER}</group><category>_none_</category><styleSheet>_none_</styleSheet>
          <data><![CDATA[
            {document.decode()}]]>
          </data></request>""",
    )
    record = site.records.find(int(reply.findtext("id")))
    assert (record.uuid, record.owner, record.owner_group) == ("lakes", staff.ids["author"], WATER)
    assert (record.source, record.version, record.kind) == (site.sources.own().uuid, 1, "n")
    assert c14n(site.records.document(record.id)) == c14n(document)
    assert staff.author.found(any="etangs") == ["lakes"]
    assert client.found() == staff.colleague.found() == []


def test_data_may_be_text_an_element_or_a_file(staff, site):
    latin = iso("file", "Forêt").decode().replace("UTF-8", "ISO-8859-1")
    insert(staff.author, latin.replace(">file<", ">text<").encode())
    staff.author.call("metadata.insert", E.request(E.group(WATER), E.data(parse(iso("element", "Forêt")))))
    form = {"group": WATER, "data": (io.BytesIO(latin.encode("latin-1")), "forest.xml")}
    assert staff.author.post("/geonetwork/srv/en/metadata.insert", data=form).status_code == 200
    assert [card.title for card in site.records.cards(site.records.ids()).values()] == ["Forêt"] * 3


def test_categories_go_by_name_or_id_and_an_unknown_one_is_reported(staff, site):
    asked = request(iso("lakes"), group=WATER, category="datasets")
    asked.extend([E.category(1), E.category("ponds")])
    reply = staff.author.call("xml.metadata.insert", asked)
    assert site.records.category_names([1]) == {1: ["maps", "datasets"]}
    assert reply.findtext("warning") == 'There is no category "ponds"'


def test_a_stylesheet_transforms_what_is_inserted(staff, site):
    [dublin_core] = [path for path in SAMPLES if path.stem == "utrecht-cycle-routes"]
    id = insert(staff.author, dublin_core.read_bytes(), styleSheet="dublin-core-to-iso19139.xsl")
    assert site.records.find(id).schema == "iso19139"


@pytest.mark.parametrize(
    ("data", "values", "refusal"),
    [
        (None, {"group": WATER}, MISSING),
        (iso("a"), {}, MISSING),
        (b"", {"group": WATER}, BAD),
        (iso("a"), {"group": ""}, BAD),
        (iso("a"), {"group": "water"}, BAD),
        (iso("a"), {"group": 99}, BAD),
        (iso("a"), {"group": ROADS}, DENIED),
        (iso("a"), {"group": WATER, "isTemplate": "maybe"}, BAD),
        (iso("a"), {"group": WATER, "uuidAction": "merge"}, BAD),
        (iso("a"), {"group": WATER, "styleSheet": "../xml/harvesting/common.xsl"}, BAD),
        (b"<contact/>", {"group": WATER, "template": "s"}, MISSING),
        (b"<shopping/>", {"group": WATER}, BAD),
        (iso("a")[:300], {"group": WATER}, (400, "bad-format")),
        (INVALID, {"group": WATER, "validate": "on"}, (400, "xsd-validation-error")),
    ],
    ids=range(14),
)
def test_a_wrong_insert_stores_nothing(staff, site, data, values, refusal):
    assert staff.author.refused("metadata.insert", request(data, **values)) == refusal
    assert site.records.ids() == []


def test_validation_is_asked_for_and_lists_each_error(staff):
    reply = parse(staff.author.send("metadata.insert", request(INVALID, group=WATER, validate="on")).data)
    [error] = reply.findall("object/xsderrors/error")
    assert "2020-13-45" in error.findtext("message") and "dateStamp" in error.findtext("xpath")
    assert insert(staff.author, INVALID, validate="off")


def test_an_external_entity_in_data_is_not_read(staff, site, tmp_path):
    (secret := tmp_path / "secret.txt").write_text("zanzibarite")
    doctype = f'?><!DOCTYPE x [<!ENTITY s SYSTEM "{secret.as_uri()}">]>'.encode()
    document = iso("lakes", "TITLE").replace(b"?>", doctype, 1).replace(b"TITLE", b"&s;")
    reply = staff.author.send("metadata.insert", request(document, group=WATER))
    assert reply.status_code < 500 and b"zanzibarite" not in reply.data
    assert b"zanzibarite" not in b"".join(site.records.documents(site.records.ids()).values())


def test_a_repeated_identifier_is_refused_or_replaced_by_a_new_one(staff, site):
    record = staff.record()
    again = staff.author.send("metadata.insert", request(iso("lakes", "Ponds"), group=WATER))
    assert parse(again.data).get("id") == "error" and b'"lakes" already exists' in again.data
    copy = site.records.find(insert(staff.author, iso("lakes", "Ponds"), uuidAction="generateUUID"))
    assert site.records.card(copy.id).identifier == copy.uuid != "lakes"
    assert staff.title(record) == "Lakes"


def test_overwriting_backs_up_and_keeps_owner_privileges_categories_and_files(staff, site):
    file = attach(site, "depths.csv", b"1,2")
    record = staff.record("lakes", (1, 0), (ROADS, 2), categories=[2], attachments=[file])
    asked = request(iso("lakes", "Ponds"), group=WATER, uuidAction="overwrite")
    assert staff.colleague.refused("metadata.insert", asked) == DENIED
    assert backups(site) == []
    assert insert(staff.outsider, iso("lakes", "Ponds"), group=ROADS, uuidAction="overwrite") == record.id
    now = site.records.find(record.id)
    assert (now.owner, now.owner_group, staff.title(now)) == (record.owner, WATER, "Ponds")
    assert staff.held(now) == grants((1, 0), (ROADS, 2))
    assert site.records.attachments([now.id]) == {now.id: [file]}
    assert site.records.categories([now.id]) == {now.id: [2]}
    assert b"Lakes" in zipfile.ZipFile(site.home / "removed/lakes.mef").read("metadata.xml")


@pytest.mark.parametrize("spelling", ["isTemplate", "template"])
def test_a_template_has_its_own_identifier_and_title_and_stays_a_template(staff, site, spelling):
    staff.record()
    id = insert(staff.author, iso("lakes"), title="Lake survey", **{spelling: "y"})
    staff.author.call("metadata.update", request(iso("lakes", "Blank"), id=id, version=1))
    assert staff.author.found() == ["lakes"]
    assert (
        staff.author.call("xml.info", type="templates").findtext("templates/template/title") == "Lake survey"
    )
    assert c14n(site.records.document(id)) == c14n(iso("lakes", "Blank"))
    staff.author.call("metadata.update", request(iso("lakes"), id=id, version=2, **{spelling: "n"}))
    assert len(staff.author.found()) == 2


def test_a_sub_template_may_be_any_xml(staff):
    id = insert(staff.author, b"<contact>Water Board</contact>", template="s", title="Our contact")
    staff.author.call("metadata.update", request(b"<contact>Roads</contact>", id=id, version=1))
    assert staff.author.call("xml.metadata.get", id=id).text == "Roads"
    assert staff.author.call("xml.metadata.validate", id=id).get("status") == "not-validated"
    assert staff.author.refused("metadata.create", id=id, group=WATER) == BAD


def test_shipped_templates_and_samples_load_once(staff, admin, client):
    assert staff.manager.refused("metadata.templates.add.default") == CLOSED
    assert admin.refused("metadata.samples.add", schema="marc") == BAD
    assert admin.call("metadata.templates.add.default", schema="eml").get("added") == "1"
    rest = admin.call("metadata.templates.add.default")
    assert (int(rest.get("added")), rest.get("present")) == (len(TEMPLATES) - 1, "1")
    assert len(admin.call("metadata.samples.add").findall("id")) == len(SAMPLES) == len(client.found())
    assert admin.call("metadata.samples.add").get("added") == "0"
    assert len(staff.outsider.found(template="y")) == len(TEMPLATES)


def test_each_template_makes_a_record_of_the_callers_own(staff, site, admin):
    for template in admin.call("metadata.templates.add.default").xpath("id/text()"):
        reply = staff.author.call("metadata.create", id=template, group=WATER)
        record, model = site.records.find(reply.findtext("uuid")), site.records.find(int(template))
        assert (record.kind, record.schema, record.owner) == ("n", model.schema, staff.ids["author"])
        assert staff.held(record) == {} and model.version == 1
        assert record.schema == "fgdc-std" or site.records.card(record.id).identifier == record.uuid


def test_a_child_names_its_parent_and_a_hidden_record_cannot_be_copied(staff):
    parent = staff.record()
    child = staff.author.call("metadata.create", uuid="lakes", group=WATER, child="y")
    assert staff.author.found(parentUuid="lakes") == [child.findtext("uuid")]
    assert staff.author.call("xml.metadata.validate", id=child.findtext("id")).get("status") == "valid"
    assert staff.outsider.refused("metadata.create", id=parent.id, group=ROADS) == DENIED
    assert staff.author.refused("metadata.create", id=parent.id, group=ROADS) == DENIED


@pytest.mark.parametrize("service", ["metadata.update", "metadata.update.finish"])
def test_update_as_in_the_manual_raises_the_version(staff, service):
    record = staff.record()
    body = f"<request><id>{record.id}</id><version>1</version><data><![CDATA[%s]]></data></request>"
    assert staff.author.call(service, body % iso("lakes", "Ponds").decode()).findtext("version") == "2"
    assert staff.reviewer.refused(service, body % iso("lakes", "Seas").decode()) == (400, "concurrent-update")
    assert staff.author.found(title="ponds") == ["lakes"] and staff.author.found(title="lakes") == []


def test_edit_gives_the_version_and_what_it_gives_can_be_sent_back(staff, site):
    record = staff.record()
    opened = [staff.author.call("metadata.edit", id=record.id) for _ in range(2)]
    assert [root.findtext("geonet:info/version", namespaces=NS) for root in opened] == ["1", "1"]
    staff.author.call("metadata.update", request(etree.tostring(opened[0]), id=record.id, version=1))
    assert b"geonet" not in site.records.document(record.id)


def test_autofixing_writes_the_identifier_the_date_and_download_links(staff, site):
    record = staff.record(attachments=[attach(site, "depths 1.csv", b"1,2")])
    link = """<gmd:onLine><gmd:CI_OnlineResource><gmd:linkage><gmd:URL>%s</gmd:URL></gmd:linkage>
        <gmd:protocol><gco:CharacterString>WWW:DOWNLOAD-1.0-http--download</gco:CharacterString></gmd:protocol>
        <gmd:name><gco:CharacterString>depths 1.csv</gco:CharacterString></gmd:name>
        </gmd:CI_OnlineResource></gmd:onLine>"""
    links = f"""<gmd:distributionInfo><gmd:MD_Distribution><gmd:transferOptions><gmd:MD_DigitalTransferOptions>
        {link % ""}{link % "https://example.org/mirror.csv"}</gmd:MD_DigitalTransferOptions></gmd:transferOptions>
        </gmd:MD_Distribution></gmd:distributionInfo></gmd:MD_Metadata>"""
    document = iso("other").replace(b"</gmd:MD_Metadata>", links.encode())
    staff.author.call("metadata.update", request(document, id=record.id, version=1))
    card = site.records.card(record.id)
    assert card.identifier == "lakes" and card.date_stamp >= record.created
    assert [link.url for link in card.links] == [
        f"http://localhost/geonetwork/srv/en/resources.get?id={record.id}&fname=depths+1.csv&access=private",
        "https://example.org/mirror.csv",
    ]
    site.settings.update({"autofixing/enable": "false"})
    staff.author.call("metadata.update", request(document, id=record.id, version=2))
    assert c14n(site.records.document(record.id)) == c14n(document)
    assert site.records.find(record.id).uuid == "lakes"


def test_a_wrong_update_changes_nothing(staff, site):
    record, good = staff.record(), iso("lakes", "Ponds")
    for data, values, refusal in [
        (good, {"id": record.id}, MISSING),
        (good, {"version": 1}, MISSING),
        (None, {"id": record.id, "version": 1}, MISSING),
        (good, {"id": record.id, "version": ""}, BAD),
        (good, {"id": "1 OR 1=1", "version": 1}, BAD),
        (good, {"id": 99, "version": 1}, NO_RECORD),
        (good, {"id": record.id, "version": 0}, (400, "concurrent-update")),
        (good[:200], {"id": record.id, "version": 1}, (400, "bad-format")),
        (b"<shopping/>", {"id": record.id, "version": 1}, (400, "bad-format")),
        (INVALID, {"id": record.id, "version": 1, "validate": "on"}, (400, "xsd-validation-error")),
    ]:
        assert staff.author.refused("metadata.update", request(data, **values)) == refusal
    assert site.records.find(record.id) == record and site.history.of(record.id) == []


def test_an_update_can_report_validation_errors_and_still_be_saved(staff):
    record, document = staff.record(), iso("lakes", "Ponds", boxes=[("west", 1, 2, 3)])
    asked = request(document, id=record.id, version=1, showValidationErrors="true")
    report = staff.author.call("metadata.update", asked).find("validation")
    assert report.get("status") == "invalid" and "west" in report.findtext("error/message")
    assert staff.title(record) == "Ponds"


def test_validate_checks_what_is_sent_or_stored(staff):
    record = staff.record()
    report = staff.author.call("xml.metadata.validate", request(INVALID))
    assert (report.get("status"), report.get("schema")) == ("invalid", "iso19139")
    assert b"2020-13-45" in INVALID.splitlines()[int(report.findtext("error/line")) - 1]
    assert staff.author.call("xml.metadata.validate", uuid="lakes").get("status") == "valid"
    assert staff.outsider.refused("xml.metadata.validate", id=record.id) == DENIED


@pytest.mark.parametrize("service", ["metadata.edit", "metadata.edit!", "metadata.update", "metadata.delete"])
def test_only_owners_and_groups_with_the_editing_privilege_may_edit(staff, client, service):
    def status(caller, *ticks):
        record = staff.record(f"r{next(numbers)}", (1, 0), *ticks)
        return caller.send(service, request(iso("x"), id=record.id, version=1)).status_code

    numbers = iter(range(99))
    assert [status(who) for who in (staff.author, staff.reviewer, staff.manager, staff.admin)] == [200] * 4
    assert [status(who) for who in (staff.colleague, staff.outsider, staff.other_manager)] == [403] * 3
    assert status(staff.outsider, (ROADS, 2)) == 200
    assert [status(staff.reader, (WATER, 2)), status(client, (1, 2))] == [401] * 2


def test_a_harvested_record_is_not_edited_but_can_be_copied(staff, admin):
    record = staff.record(node=7)
    for service, asked in [
        ("metadata.edit", request(id=record.id)),
        ("metadata.update", request(iso("lakes"), id=record.id, version=1)),
        ("metadata.insert", request(iso("lakes"), group=WATER, uuidAction="overwrite")),
    ]:
        reply = admin.send(service, asked)
        assert reply.status_code == 403 and "is harvested" in reply.text
    assert (
        admin.call("metadata.edit", id=admin.call("metadata.create", id=record.id, group=2).findtext("id"))
        is not None
    )


def test_delete_as_in_the_manual_leaves_a_full_mef(staff, site):
    files = [attach(site, "depths.csv", b"1,2"), attach(site, "map.png", b"pixels", Access.PUBLIC)]
    record = staff.record(attachments=files)
    reply = staff.author.call("metadata.delete", f"<request><id>{record.id}</id></request>")
    assert reply.findtext("id") == str(record.id) and staff.admin.found() == []
    backup = zipfile.ZipFile(site.home / "removed/lakes.mef")
    assert c14n(backup.read("metadata.xml")) == c14n(iso("lakes", "Lakes"))
    assert (backup.read("private/depths.csv"), backup.read("public/map.png")) == (b"1,2", b"pixels")
    assert staff.author.refused("xml.metadata.delete", id=record.id) == NO_RECORD
    assert staff.author.refused("xml.metadata.delete") == MISSING


def test_a_backup_has_a_safe_name_and_replaces_no_other(staff, site):
    identifiers = ["lakes", "lakes", "lakes.2", "../../up", "doi:10.1/a b", "湖" * 300, ".."]
    for number, identifier in enumerate(identifiers):
        staff.author.call("xml.metadata.delete", id=staff.record(identifier, title=f"Take{number}").id)
    made = list(site.home.parent.rglob("*.mef"))
    assert {path.parent for path in made} == {site.home / "removed"}
    assert len(made) == len(backups(site)) == len(identifiers)
    assert b"Take0" in zipfile.ZipFile(site.home / "removed/lakes.mef").read("metadata.xml")


def test_no_backup_no_delete(staff, site, tmp_path):
    record = staff.record()
    (tmp_path / "taken").write_text("a file, where a folder should be")
    site.settings.update({"removedMetadata/dir": str(tmp_path / "taken")})
    reply = staff.author.send("metadata.delete", id=record.id)
    assert reply.status_code == 503 and "backup could not be written" in reply.text
    overwrite = request(iso("lakes", "Ponds"), group=WATER, uuidAction="overwrite")
    assert staff.author.send("metadata.insert", overwrite).status_code == 503
    assert site.records.find(record.id) == record
    site.settings.update({"removedMetadata/dir": str(tmp_path / "else/where")})
    staff.author.call("metadata.delete", id=record.id)
    assert (tmp_path / "else/where/lakes.mef").is_file()


def test_a_link_on_another_site_deletes_nothing(staff, site):
    record, headers = staff.record(), {"Sec-Fetch-Site": "cross-site"}
    assert (
        staff.author.get(f"/geonetwork/srv/en/metadata.delete?id={record.id}", headers=headers).status_code
        == 403
    )
    assert site.records.find(record.id)
