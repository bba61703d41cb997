import pytest
from lxml import etree

from jeeves.viewer import Operation
from tests.support.archives import attach, unzipped
from tests.support.clients import Client, add_user
from tests.support.records import iso, put
from tests.support.servers import free_port
from tests.support.smtp import mailbox

FORBIDDEN = (403, "operation-not-allowed")
FILES = "<uuid>tides</uuid><fname>levels.csv</fname><fname>gauge.nc</fname><access>private</access>"
PERSON = """<name>Harbour pilot</name><org>Port Office</org><email>pilot@example.org</email>
  <comments>For a survey\nBcc: other@example.org</comments>"""
DISCLAIMER, DOWNLOAD = f"<request>{FILES}</request>", f"<request>{FILES}{PERSON}</request>"


@pytest.fixture
def member(site, application):
    add_user(site, "member", "RegisteredUser", email="member@example.org", organisation="Port Office")
    return Client(application).log_in("member")


def use_mail(site, record, port):
    server = {"feedback/mailServer/host": "127.0.0.1", "feedback/mailServer/port": str(port)}
    site.settings.update({"feedback/email": "desk@example.org", **server})
    grants = site.records.grants([record.id])[record.id]
    for name, operation in [("bad", "notify"), ("told", "notify"), ("untold", "view")]:
        grants[site.groups.create(name, email=f"{name}@example.org")] = frozenset({Operation.read(operation)})
    site.writer.set_grants({record.id: grants})


def set_conditions(site, record, *conditions):
    root = site.records.root(record.id)
    site.schemas.detect(root).edit(root, {"rights": conditions})
    put(site, root, grants=None)


def test_disclaimer_echoes_the_request_with_the_record_and_its_conditions(site, member, record):
    set_conditions(site, record, "Not for <b>navigation</b>")
    reply = member.call("xml.file.disclaimer", DISCLAIMER)
    assert [(child.tag, child.text) for child in reply][:5] == [
        *(("id", str(record.id)), ("uuid", "tides")),
        *(("fname", "levels.csv"), ("fname", "gauge.nc"), ("access", "private")),
    ]
    assert reply.findtext("email") == "member@example.org"
    assert etree.QName(reply.find("metadata")[0]).localname == "MD_Metadata"
    assert "Not for <b>navigation</b>" in reply.xpath("license/html/body//li/text()")
    french = etree.fromstring(member.get("/geonetwork/srv/fr/xml.file.disclaimer?uuid=tides").data)
    assert french.findtext("license/html/body/h1").startswith("Conditions d")


def test_download_holds_the_files_the_annex_and_the_record(site, member, record):
    set_conditions(site, record, "Not for <b>navigation</b>")
    member.call("xml.file.disclaimer", DISCLAIMER)
    members = unzipped(member.send("xml.file.download", DOWNLOAD).data)
    assert list(members) == ["levels.csv", "gauge.nc", "license-annex.html", "metadata.zip"]
    assert members["gauge.nc"] == b"CDF"
    assert b"Not for &lt;b&gt;navigation" in members["license-annex.html"]
    inner = [name for name in unzipped(members["metadata.zip"]) if not name.endswith("/")]
    assert inner == ["metadata.xml", "info.xml", "public/chart.png"]


def test_download_needs_the_disclaimer_of_that_record_as_it_now_is(site, admin, record):
    put(site, iso("other"))
    admin.call("xml.file.disclaimer", uuid="other")
    assert admin.refused("xml.file.download", DOWNLOAD) == FORBIDDEN
    admin.call("xml.file.disclaimer", DISCLAIMER)
    assert admin.send("xml.file.download", DOWNLOAD).status_code == 200
    set_conditions(site, record, "New terms")
    assert admin.refused("xml.file.download", DOWNLOAD) == FORBIDDEN


def test_both_steps_need_the_download_right(site, client, member, record):
    assert client.refused("xml.file.disclaimer", DISCLAIMER) == FORBIDDEN
    member.call("xml.file.disclaimer", DISCLAIMER)
    site.writer.set_grants({record.id: {1: frozenset({Operation.VIEW})}})
    assert member.refused("xml.file.download", DOWNLOAD) == FORBIDDEN


def test_guest_who_may_download_gets_every_file_whatever_its_name(site, client, record):
    site.writer.set_grants({record.id: {1: frozenset({Operation.VIEW, Operation.DOWNLOAD})}})
    attach(site, record, private={"metadata.zip": b"ours"})
    client.call("xml.file.disclaimer", id=record.id)
    reply = client.send("xml.file.download", id=record.id, name="Visitor", email="visitor@example.org")
    assert unzipped(reply.data)["files/metadata.zip"] == b"ours"


def test_wrong_requests_get_their_errors(member, record):
    member.call("xml.file.disclaimer", DISCLAIMER)
    for service in ("xml.file.disclaimer", "xml.file.download"):
        assert member.refused(service, fname="gauge.nc") == (400, "missing-parameter")
        assert member.refused(service, uuid="absent") == (400, "metadata-not-found")
    assert member.refused("xml.file.download", DISCLAIMER) == (400, "missing-parameter")
    assert member.refused("xml.file.download", DOWNLOAD.replace("gauge", "x")) == (400, "resource-not-found")


def test_download_is_mailed_to_the_site_and_the_groups_to_notify(site, member, record):
    with mailbox(refuse=["bad@example.org"]) as box:
        use_mail(site, record, box.port)
        member.call("xml.file.disclaimer", DISCLAIMER)
        member.send("xml.file.download", DOWNLOAD)
    assert [envelope.rcpt_tos for envelope in box.envelopes] == [["desk@example.org"], ["told@example.org"]]
    assert box.messages[0]["Subject"] == "Download from Tide tables"
    lines = box.messages[0].get_content().splitlines()
    assert {"File: gauge.nc", "Account: member", "Comments: For a survey Bcc: other@example.org"} <= set(
        lines
    )


def test_only_a_private_file_is_mailed_about(site, member, record):
    with mailbox(refuse=["bad@example.org"]) as box:
        use_mail(site, record, box.port)
        member.send("resources.get", id=record.id, fname="chart.png")
        member.send("resources.get", id=record.id, fname="gauge.nc", access="private")
    assert [envelope.rcpt_tos for envelope in box.envelopes] == [["told@example.org"]]


def test_mail_server_that_is_down_costs_no_download(site, member, record, caplog):
    use_mail(site, record, free_port())
    assert member.send("resources.get", id=record.id, fname="gauge.nc", access="private").data == b"CDF"
    assert "was not sent" in caplog.text
