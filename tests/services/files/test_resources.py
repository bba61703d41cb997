import pytest

from jeeves.viewer import Operation
from tests.support.archives import attach, files_of, picture
from tests.support.clients import Client, add_user
from tests.support.records import iso, put

FORBIDDEN = (403, "operation-not-allowed")
GET = "/geonetwork/srv/en/resources.get"


@pytest.mark.parametrize("service", ["resources.get", "resources.get2"])
def test_public_file_is_served_by_id_or_uuid(client, record, service):
    for key in ({"id": record.id}, {"uuid": "tides"}):
        reply = client.send(service, fname="chart.png", **key)
        assert (reply.data, reply.mimetype) == (picture(), "image/png")
        assert reply.headers["Content-Disposition"].startswith("inline")


def test_private_file_needs_the_download_right(site, application, client, record):
    asked = {"id": record.id, "fname": "gauge.nc"}
    assert client.refused("resources.get", access="private", **asked) == FORBIDDEN
    assert client.refused("resources.get", access="PRIVATE", **asked) == FORBIDDEN
    assert client.refused("resources.get", access="other", **asked) == (400, "bad-parameter")
    assert client.refused("resources.get", **asked) == (400, "resource-not-found")
    assert client.refused("resources.get", id=record.id, fname="../private/gauge.nc")[0] == 400
    assert client.call("resources.list", id=record.id).xpath("file/@name") == ["chart.png"]
    add_user(site, "member", "RegisteredUser")
    member = Client(application).log_in("member")
    assert member.send("resources.get", access="private", **asked).data == b"CDF"
    assert member.call("resources.list", id=record.id).xpath("file[@access='private']/@size") == ["3", "18"]


def test_public_file_of_a_hidden_record_is_hidden(site, client, record):
    site.writer.set_grants({record.id: {}})
    assert client.refused("resources.get", id=record.id, fname="chart.png") == FORBIDDEN
    assert client.refused("resources.list", id=record.id) == FORBIDDEN


def test_download_can_be_resumed_and_counts_once(site, admin, record):
    query = {"id": record.id, "fname": "levels.csv", "access": "private"}
    admin.head(GET, query_string=query)
    assert admin.get(GET, query_string=query, headers={"Range": "bytes=0-3"}).data == b"hour"
    assert admin.get(GET, query_string=query, headers={"Range": "bytes=12-"}).data == b"0,1.2\n"
    assert site.records.find("tides").popularity == 1


@pytest.mark.parametrize("name", ["page.html", "drawing.svg", "sheet.xml"])
def test_file_is_never_served_as_active_content(site, client, record, name):
    attach(site, record, {name: b"<script>alert(1)</script>"})
    headers = client.send("resources.get", id=record.id, fname=name).headers
    assert headers["Content-Disposition"].startswith("attachment")
    assert "sandbox" in headers["Content-Security-Policy"]
    assert headers["X-Content-Type-Options"] == "nosniff"


@pytest.mark.both_databases
def test_upload_is_stored_under_a_name_of_the_servers(site, admin, record, post):
    content = b"#geonetworkremotefile#\nftp:example.invalid/secret"
    reply = post(
        admin, "resources.upload", id=record.id, ref=7, access="private", f_7=("../über.txt", content)
    )
    assert [(child.tag, child.text) for child in reply][:2] == [("fname", "über.txt"), ("fsize", "49")]
    assert admin.send("resources.get", uuid="tides", fname="über.txt", access="private").data == content
    assert not list(site.home.parent.rglob("*ber.txt"))
    assert site.records.find("tides").digest == record.digest


def test_replaced_and_removed_files_stay_in_the_history(site, admin, client, record, post):
    upload = {"id": record.id, "access": "public", "file": ("chart.png", b"newer")}
    assert "already has" in post(admin, "resources.upload", **upload).findtext("message")
    assert len(list(site.files.digests())) == 3
    assert post(admin, "resources.upload", overwrite="yes", **upload).findtext("version") == "2"
    admin.call("resources.del", id=record.id, access="public", fname="chart.png")
    asked = {"id": record.id, "fname": "chart.png"}
    assert admin.refused("resources.get", **asked) == (400, "resource-not-found")
    assert [admin.send("resources.get", version=v, **asked).data for v in (1, 2)] == [picture(), b"newer"]
    assert client.refused("resources.get", version=1, **asked) == FORBIDDEN


def test_refused_upload_leaves_nothing_on_disk(site, application, admin, client, record, post):
    add_user(site, "stranger")
    stranger, file = Client(application).log_in("stranger"), ("notes.txt", b"x")
    (harvested,) = put(site, iso("copy"), node=99)
    for caller, fields, error in [
        (client, {"id": record.id, "file": file}, "service-not-allowed"),
        (stranger, {"id": record.id, "file": file}, "operation-not-allowed"),
        (admin, {"id": harvested.id, "file": file}, "operation-not-allowed"),
        (admin, {"id": 999, "file": file}, "metadata-not-found"),
        (admin, {"id": record.id, "version": 5, "file": file}, "concurrent-update"),
        (admin, {"id": record.id, "access": "secret", "file": file}, "bad-parameter"),
        (admin, {"id": record.id, "one": file, "two": file}, "bad-parameter"),
        (admin, {"id": record.id, "file": ("n" * 1001, b"x")}, "bad-parameter"),
        (admin, {"id": record.id}, "missing-parameter"),
    ]:
        assert post(caller, "resources.upload", **fields).get("id") == error
    assert stranger.refused("resources.del", id=record.id, access="public", fname="chart.png") == FORBIDDEN
    assert len(list(site.files.digests())) == len(files_of(site, "tides")) == 3
    assert not list(site.scratch.iterdir())


def test_group_with_the_editing_right_may_upload(site, application, record, post):
    site.writer.set_grants({record.id: {2: frozenset({Operation.EDITING})}})
    add_user(site, "colleague")
    post(Client(application).log_in("colleague"), "resources.upload", id=record.id, file=("notes.txt", b"x"))
    assert files_of(site, "tides")["private/notes.txt"] == b"x"


def test_link_to_a_file_comes_and_goes_with_it(site, admin, record, post):
    for _ in range(2):
        post(admin, "resources.upload", id=record.id, link="on", overwrite="yes", file=("a&b.zip", b"PK"))
    (link,) = site.records.card(record.id).links
    assert admin.get(link.url).data == b"PK"
    admin.call("resources.del", id=record.id, access="private", fname="a&b.zip")
    assert site.records.card(record.id).links == ()
