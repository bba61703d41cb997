import zipfile
from dataclasses import replace

import pytest

from jeeves.application import create_application
from jeeves.catalog import Kind
from jeeves.schemas import Link, Thumbnail
from jeeves.viewer import Operation
from tests.support.archives import attach, files_of, info_xml, picture, unzipped, zip_of
from tests.support.clients import Client, add_user
from tests.support.records import iso, put

VIEW = frozenset({Operation.VIEW})
GRANTS = """<categories><category name="maps"/><category name="folklore"/></categories>
  <privileges><group name="sample" groupOwner="true"><operation name="view"/><operation name="download"/></group>
    <group name="surveyors"><operation name="view"/></group><group name="all"/></privileges>"""


def mef(uuid="reefs", title="Reefs", files=(), **info):
    return zip_of({"metadata.xml": iso(uuid, title), "info.xml": info_xml(uuid, **info), **dict(files)})


def outcomes(reply):
    return [(entry.get("name"), entry.get("result")) for entry in reply.iter("entry")]


def test_reply_is_ok_with_the_id_and_the_importer_owns_the_record(site, admin, upload):
    reply = upload(admin, mef(general="<localId>204</localId><rating>3</rating><popularity>9</popularity>"))
    assert (reply.text, len(reply)) == ("204", 0)
    got = site.records.find(204)
    assert (got.owner, got.owner_group, got.rating, got.popularity) == (1, None, 3, 9)
    assert (got.created, got.changed, got.source) == (
        "2015-01-02T03:04:05",
        "2016-02-03T04:05:06",
        "far-site",
    )
    assert site.sources.all()[1].name == "Far Atlas"
    assert upload(admin, mef("other", general="<localId>204</localId>")).text == "205"


def test_only_administrators_may_import(site, application, upload):
    add_user(site, "chief", "UserAdmin")
    assert upload(Client(application).log_in("chief"), mef()).get("id") == "service-not-allowed"


def test_manuals_version_1_0_is_read_with_what_it_does_not_define(site, admin, upload):
    info = """<info version="1.0"><general><UUID>old</UUID><createDate>2006-01-02T10:00:00</createDate>
      <changeDate>never</changeDate><isTemplate>true</isTemplate><rating>lots</rating><colour>red</colour></general>
      <public><file name="a.png" changeDate="2006-03-04T05:06:07"/></public><extra/></info>"""
    upload(
        admin, zip_of({"metadata.xml": iso("x"), "info.xml": info, "public/a.png": b"a", "notes/b.txt": b"b"})
    )
    got = site.records.find("old")
    assert (got.kind, got.rating, got.source) == ("y", 0, site.sources.own().uuid)
    assert [(f.name, f.changed) for f in site.records.attachments([got.id])[got.id]] == [
        ("a.png", "2006-03-04T05:06:07")
    ]


@pytest.mark.both_databases
def test_privileges_come_by_name_and_survive_a_bare_document_over_them(site, admin, upload):
    reply = upload(admin, mef(rest=GRANTS, files={"private/depths.csv": b"1"}))
    assert [warning.get("message").split('"')[1] for warning in reply.iter("warning")] == [
        "folklore",
        "surveyors",
    ]
    upload(admin, iso("reefs", "Reefs again"), "reefs.xml", file_type="single", uuidAction="overwrite")
    got = site.records.find("reefs")
    assert site.records.card(got.id).title == "Reefs again"
    assert site.records.grants([got.id]) == {got.id: {2: VIEW | {Operation.DOWNLOAD}}}
    assert (got.owner, got.owner_group, site.records.category_names([got.id])[got.id]) == (1, 2, ["maps"])
    assert files_of(site, "reefs") == {"private/depths.csv": b"1"}


def test_moved_record_is_served_with_its_files_by_the_new_site(site, admin, make_site, upload):
    put(site, iso("first"))
    (record,) = put(site, iso("reefs"), grants={1: VIEW | {Operation.DOWNLOAD}})
    root, old = site.records.root(record.id), "http://old.example/geonetwork/srv/en/resources.get?id=77"
    links = [Link(f"{old}&fname=d%C3%A9.bin&access=private", "WWW:DOWNLOAD")]
    site.schemas.detect(root).edit(root, {"links": links, "thumbnails": [Thumbnail(f"{old}&fname=s.png")]})
    put(site, root, grants=None)
    attach(site, record, {"s.png": picture()}, {"dé.bin": bytes(range(256))})
    there = create_application(make_site())
    upload(Client(there).log_in(), admin.send("mef.export", uuid="reefs").data)
    hit = Client(there).call("xml.search", fast="false").find("metadata")
    served = [Client(there).get(hit.findtext(name)).data for name in ("image", "link")]
    assert served == [picture(), bytes(range(256))]


def test_names_with_a_leading_slash_or_backslashes_keep_their_files(site, admin, upload):
    upload(admin, mef(files={"/public/a.png": b"a", "private\\sub\\b.csv": b"b", "__MACOSX/._a": b""}))
    assert files_of(site, "reefs") == {"public/a.png": b"a", "private/sub/b.csv": b"b"}


def test_name_in_unmarked_utf8_is_read(site, admin, upload):
    upload(admin, mef(files={"public/XX.png": b"a"}).replace(b"public/XX.png", "public/é.png".encode()))
    assert list(files_of(site, "reefs")) == ["public/é.png"]


def test_uuid_action_decides_about_a_taken_identifier(site, admin, upload):
    first = upload(admin, mef(files={"public/old.png": b"old", "private/kept.csv": b"kept"})).text
    second = mef(title="Newer", general="<format>partial</format>", files={"public/new.png": b"new"})
    assert "already exists" in upload(admin, second).findtext("message")
    assert len(list(site.files.digests())) == 2
    assert upload(admin, second, uuidAction="overwrite").text == first
    assert set(files_of(site, "reefs")) == {"public/new.png", "private/kept.csv"}
    assert unzipped((site.home / "removed/reefs.mef").read_bytes())["public/old.png"] == b"old"
    copy = site.records.find(int(upload(admin, second, uuidAction="generateUUID").text))
    assert site.records.card(copy.id).identifier == copy.uuid != "reefs"
    assert copy.source == site.sources.own().uuid


def test_harvested_record_is_not_overwritten(site, admin, upload):
    put(site, iso("reefs"), node=7)
    assert upload(admin, mef(), uuidAction="overwrite").get("id") == "operation-not-allowed"


def test_export_without_its_uuid_can_be_imported_again_and_again(site, admin, upload):
    put(site, iso("reefs"))
    parcel = admin.send("mef.export", uuid="reefs", skipUuid="true").data
    ids = {int(upload(admin, parcel).text) for _ in range(2)}
    assert len({card.identifier for card in site.records.cards(ids).values()} - {"reefs"}) == 2


@pytest.mark.parametrize(
    ("action", "result", "title"), [("nothing", "failed", "1"), ("overwrite", "updated", "2")]
)
@pytest.mark.parametrize("second", ["b", "a"])
def test_each_entry_has_its_outcome_as_if_imported_alone(site, admin, upload, action, result, title, second):
    parcel = zip_of([
        ("a/metadata/metadata.xml", iso("twin", "1")), ("a/info.xml", info_xml("twin")),
        (f"{second}/metadata/metadata.xml", iso("twin", "2")), (f"{second}/info.xml", info_xml("twin")),
        ("c/info.xml", info_xml("empty")), ("c/public/x.png", b"x"),
        ("d/metadata/metadata.xml", b"<broken"), ("e/metadata/metadata.xml", iso("last")),
    ])  # fmt: skip
    reply = upload(admin, parcel, "p.zip", uuidAction=action)
    results = ["added", result, "failed", "failed", "added"]
    assert outcomes(reply) == [(f"p.zip!{name}", r) for name, r in zip(f"a{second}cde", results, strict=True)]
    assert reply[2].find("error").get("message") == "p.zip!c: metadata.xml is missing"
    assert (reply.text, site.records.card(1).title, list(site.files.digests())) == ("1;2", title, [])


def test_entry_without_info_takes_the_requests_group_and_category(site, admin, upload):
    upload(admin, zip_of({"x/metadata/metadata.xml": iso("x")}), file_type="mef2", group="2", category="maps")
    upload(admin, iso("y"), file_type="single", group="2", category="1")
    assert site.records.grants([1, 2]) == {id: {2: frozenset(Operation)} for id in (1, 2)}
    assert site.records.categories([1, 2]) == {1: [1], 2: [1]}
    assert [record.owner_group for record in site.records.get([1, 2])] == [2, 2]


def test_conversion_stands_in_for_a_document_of_an_unknown_standard(site, admin, upload):
    members = {
        "x/metadata/metadata.xml": b"<national/>",
        "x/metadata/metadata.iso19139.xml": iso("x", "Converted"),
    }
    assert site.records.card(int(upload(admin, zip_of(members)).text)).title == "Converted"


def test_templates_and_relations_make_the_round_trip(site, admin, make_site, upload):
    one, other = put(site, iso("one"), iso("other"))
    site.writer.relate(one.id, other.id)
    put(site, iso("model"), kind=Kind.TEMPLATE, name="Our model")
    (part,) = put(site, iso("part"), kind=Kind.SUBTEMPLATE, name="A part")
    parcel = admin.send("mef.export", version="2", uuid=["one", "model", part.uuid]).data
    upload(Client(create_application(there := make_site())).log_in(), parcel)
    assert [record.kind for record in there.records.get([1, 2, 3, 4])] == ["n", "n", "y", "s"]
    assert there.records.names([3, 4]) == {3: "Our model", 4: "A part"}
    assert there.records.related([1]) == {1: [2]}


def damaged():
    parcel = mef(files={"public/a.png": b"sound", "private/b.bin": bytes(range(256)) * 8})
    at = parcel.index(b"private/b.bin") + 40
    return parcel[:at] + b"\0\0\0\0" + parcel[at + 4 :]


REFUSED = {
    "leads out of the archive": lambda: mef(files={"public/a.png": b"a", "public/../../b": b"b"}),
    "expands more than 200 times": lambda: mef(files={"private/zeros": bytes(101 * 2**20)}),
    "metadata.xml is missing": lambda: zip_of({"info.xml": info_xml("x"), "public/a.png": b"a"}),
    "info.xml is missing": lambda: zip_of({"metadata.xml": iso("x")}),
    "has no metadata.xml": lambda: zip_of({"readme.txt": b"x"}),
    "not a whole ZIP": lambda: mef()[:300],
    "cannot be unpacked": damaged,
    "version 9.0": lambda: mef(version="9.0"),
    "info.xml, line 1": lambda: zip_of({"metadata.xml": iso("x"), "info.xml": "<info>"}),
    "control character": lambda: mef(files={"public/a\nb": b"a"}),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_bad_archive_is_refused_by_name_and_leaves_nothing(site, admin, upload, cause):
    error = upload(admin, REFUSED[cause]())
    assert (error.get("id"), error.findtext("message")[:10]) == ("bad-format", "parcel.mef")
    assert cause in error.findtext("message")
    assert (site.records.ids(), len(site.sources.all())) == ([], 1)
    assert [*site.files.folder.glob("*"), *site.scratch.iterdir()] == []


def test_limits_on_members_and_sizes_hold(site, admin, upload):
    site.limits = replace(site.limits, archive_members=3, record_size=5000)
    assert "3 members" in upload(admin, mef(files={"a": b"", "b": b""})).findtext("message")
    assert "5000 bytes" in upload(admin, mef(title="long " * 1000)).findtext("message")
    packed = zipfile.ZipInfo("public/a")
    packed.compress_type = zipfile.ZIP_BZIP2
    assert "deflated" in upload(admin, mef(files=[(packed, b"a")])).findtext("message")


def test_wrong_parameters_get_their_errors(site, admin, upload):
    for field in ("styleSheet", "uuidAction", "file_type", "group", "category", "template"):
        assert upload(admin, mef(), **{field: "../../secret.key"}).get("id") == "bad-parameter"
    assert admin.refused("mef.import", mefFile="../secret.key") == (400, "bad-parameter")
    assert admin.refused("mef.import") == (400, "missing-parameter")
    invalid = zip_of(
        {"metadata.xml": iso("x").replace(b"gmd:contact", b"gmd:friend"), "info.xml": info_xml("x")}
    )
    assert upload(admin, invalid, validate="on").get("id") == "xsd-validation-error"
    assert site.records.ids() == []
