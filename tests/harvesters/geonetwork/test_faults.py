import re
import tracemalloc
from datetime import timedelta

import pytest
from lxml import etree
from werkzeug import Response

from jeeves import dates
from jeeves.errors import BadXmlResponse
from jeeves.harvest import Outcome, Run, Status
from jeeves.viewer import Operation
from tests.support.archives import attach, files_of, unzipped, zip_of
from tests.support.clients import PASSWORD, add_user
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD

READER = ("reader", PASSWORD)
ERROR = '<error id="error"><message>The index is locked</message></error>'
SIGN_IN = "<html><head><title>Sign in</title></head><body/></html>"


def answer(body, status=200, kind="application/xml"):
    return lambda request, real: Response(body, status, content_type=kind)


def rewritten(change):
    return lambda request, real: Response(change(real().data), content_type="application/xml")


def as_guest(request, real):
    return real(HTTP_COOKIE="", HTTP_AUTHORIZATION="")


@pytest.fixture
def harvested(site, remote, add_node):
    """A node with a login that has brought three public records and three private ones."""
    add_user(remote.site, "reader", "RegisteredUser")
    put(remote.site, *map(iso, "abc"))
    put(remote.site, *map(iso, "xyz"), grants={2: frozenset({Operation.VIEW})})
    run = add_node(site, remote, login=READER)
    assert run().counts[Outcome.ADDED] == 6
    return run


LISTINGS = {
    "HTTP 500": answer("", 500),
    "error (The index is locked)": answer(ERROR),
    "(The index is locked)": answer(ERROR, 500),
    "HTML page": answer(SIGN_IN, kind="text/html"),
    "empty reply": answer(""),
    "<ok> where <response>": answer("<ok/>"),
    "neither hits nor their count": answer("<response/>"),
    "no well-formed XML": rewritten(lambda data: data[: len(data) // 2]),
}


@pytest.mark.parametrize("cause", LISTINGS)
def test_failed_search_fails_the_run_and_removes_nothing(site, remote, harvested, cause):
    remote.faults["xml.search"] = LISTINGS[cause]
    report = harvested()
    assert (report.status, len(site.records.ids())) == (Status.FAILED, 6)
    assert cause in report.error["message"]


@pytest.mark.parametrize(
    "change",
    [
        lambda data: re.sub(rb"<metadata>.*?</metadata>", b"", data, count=2),
        lambda data: re.sub(rb"<metadata>.*</metadata>", b"", data),
        lambda data: re.sub(rb"<summary.*?</metadata>", b"", data),
        lambda data: data.replace(b"<uuid>a</uuid>", b""),
    ],
    ids=["short", "no hits", "no count", "no uuid"],
)
def test_list_that_is_not_whole_removes_nothing(site, remote, harvested, change):
    remote.faults["xml.search"] = rewritten(change)
    assert (harvested().status, len(site.records.ids())) == (Status.PARTIAL, 6)


def paged(size):
    def fault(request, real):
        asked = etree.fromstring(request.data)
        if asked.find("to") is None:
            etree.SubElement(asked, "to").text = str(size)
        return real(body=etree.tostring(asked))

    return fault


def test_site_that_pages_is_followed_and_a_record_between_pages_is_kept(site, remote, harvested):
    def shifting(request, real):
        reply = paged(2)(request, real)
        if first := remote.site.records.find("a"):
            remote.site.writer.remove([first.id], "test")
        return reply

    remote.faults["xml.search"] = shifting
    assert harvested().counts[Outcome.REMOVED] == 0
    assert harvested().counts[Outcome.REMOVED] == 1
    assert sorted(record.uuid for record in site.records.get(site.records.ids())) == [*"bcxyz"]


def test_site_that_repeats_its_first_page_removes_nothing(site, remote, harvested):
    remote.faults["xml.search"] = lambda request, real: real(body=b"<request><to>2</to></request>")
    assert (harvested().status, len(site.records.ids())) == (Status.PARTIAL, 6)


LOGINS = {
    "sign-in page": {"xml.user.login": answer(SIGN_IN, kind="text/html"), "*": as_guest},
    "not authenticated": {
        "xml.user.login": answer("", 404),
        "xml.info": answer('<info><me authenticated="false"/></info>'),
    },
    "no way to tell": {"xml.user.login": answer("", 404), "xml.info": answer("<info/>")},
    "ok without a session": {"xml.user.login": answer("<ok/>")},
    "refusal with status 200": {
        "xml.user.login": answer('<error id="user-login"><message>No</message></error>')
    },
}


@pytest.mark.parametrize("case", LOGINS)
def test_failed_login_is_never_followed_by_a_search(site, remote, harvested, case):
    remote.faults, remote.calls = LOGINS[case], []
    assert "login refused" in harvested().error["message"]
    assert (remote.asked("xml.search"), len(site.records.ids())) == ([], 6)


def test_wrong_password_is_tried_once(site, remote, add_node):
    error = add_node(site, remote, login=("admin", "wrong"))().error
    assert (error["id"], len(remote.calls)) == ("user-login", 1)
    assert "wrong" not in error["message"]


def test_session_lost_before_the_search_removes_nothing(site, remote, harvested):
    def restarted(request, real):
        remote.faults = {"*": as_guest}
        return as_guest(request, real)

    remote.faults["xml.search"] = restarted
    assert "login refused" in harvested().error["message"]
    assert len(site.records.ids()) == 6


@pytest.mark.parametrize(
    "login", [answer("", 404), answer(SIGN_IN, kind="text/html")], ids=["absent", "page"]
)
def test_basic_is_used_where_there_is_no_login_service(site, remote, harvested, login):
    remote.faults["xml.user.login"] = login
    put(remote.site, iso("new"), grants={2: frozenset({Operation.VIEW})})
    report = harvested()
    assert (report.status, report.counts[Outcome.ADDED], len(site.records.ids())) == (Status.OK, 1, 7)


@pytest.mark.parametrize(
    "fault",
    [
        answer(ERROR),
        answer(SIGN_IN, kind="text/html"),
        lambda request, real: Response(real().data[:-30]),
        lambda request, real: real(QUERY_STRING="uuid=c"),
        lambda request, real: Response(zip_of({**unzipped(real().data), "public/../../x": b"x"})),
    ],
    ids=["error", "page", "cut short", "other record", "path"],
)
def test_bad_mef_costs_only_its_record_and_is_tried_again(site, remote, harvested, fault):
    put(remote.site, iso("a", "New"), iso("b", "New"))
    remote.faults["mef.export"] = lambda r, real: fault(r, real) if r.args["uuid"] == "a" else real()
    report = harvested()
    assert (
        report.counts[Outcome.UNRETRIEVABLE],
        report.counts[Outcome.UPDATED],
        len(site.records.ids()),
    ) == (1, 1, 6)
    remote.faults.clear()
    assert harvested().counts[Outcome.UPDATED] == 1


def test_site_without_marks_is_judged_by_date_and_its_slashed_names_are_read(site, remote, add_node):
    def slashed(request, real):
        members = unzipped(real().data).items()
        return Response(zip_of({"/" * name.startswith("p") + name: data for name, data in members}))

    remote.faults = {
        "xml.search": rewritten(lambda data: re.sub(rb' touched="\d+"', b"", data)),
        "mef.export": slashed,
    }
    record, _ = put(remote.site, iso("a"), iso("b"), changed="2011-03-02T10:30:00")
    attach(remote.site, record, {"map_s.png": b"small"})
    run = add_node(site, remote)
    run()
    assert (files_of(site, "a"), len(remote.asked("mef.export"))) == ({"public/map_s.png": b"small"}, 2)
    assert (run().counts[Outcome.UNCHANGED], remote.asked("mef.export")) == (2, [])
    put(remote.site, iso("a", "New"), changed="2011-03-02T10:30:01")
    assert (run().counts[Outcome.UPDATED], len(remote.asked("mef.export"))) == (1, 1)


def test_privilege_that_changes_under_an_old_date_arrives_within_a_week(site, remote, add_node, monkeypatch):
    remote.faults["xml.search"] = rewritten(lambda data: re.sub(rb' touched="\d+"', b"", data))
    (record,) = put(remote.site, iso("a"), changed="2011-03-02T10:30:00")
    policy = '<groupsCopyPolicy><group name="all" policy="copy"/></groupsCopyPolicy>'
    run = add_node(site, remote, policy, ("admin", ADMIN_PASSWORD))
    run()
    assert site.records.find("a").public
    remote.site.writer.set_grants({record.id: {}})
    later = dates.now() + timedelta(days=7)
    monkeypatch.setattr(dates, "now", lambda: later)
    run()
    assert not site.records.find("a").public


def test_source_names_no_file_and_an_error_page_is_no_logo(site, remote, add_node):
    source = "../../escape"
    remote.site.sources.put(source, "Odd")
    put(remote.site, iso("a"), source=source)
    remote.faults["escape.gif"] = answer(SIGN_IN, kind="text/html")
    assert add_node(site, remote)().status is Status.OK
    assert len(remote.asked("escape.gif")) == 1
    assert site.sources.logo(source).startswith(b"GIF8")
    assert not list(site.home.parent.rglob("escape*"))


@pytest.mark.parametrize("end", ["</response>", "<metad"])
def test_long_reply_is_read_in_flat_memory_and_must_be_whole(site, remote, add_node, end):
    def parts():
        yield '<response xmlns:geonet="http://www.fao.org/geonetwork"><summary count="8000"/>'
        for n in range(8000):
            yield f"<metadata><x>{'words ' * 600}</x><geonet:info><uuid>{n}</uuid></geonet:info></metadata>"
        yield end

    remote.faults["xml.search"] = lambda request, real: Response(parts(), content_type="application/xml")
    node, run = site.harvests.nodes.get(add_node(site, remote).id), Run()
    harvester = site.harvests.nodes.type(node.type)(node, run, site)
    entries = harvester.entries()
    harvester.peer.info("site")
    tracemalloc.start()
    try:
        assert sum(1 for _ in zip(range(8000), entries, strict=False)) == 8000
        assert tracemalloc.get_traced_memory()[1] < 14_000_000  # of 29 MB; the test's server takes 10
    finally:
        tracemalloc.stop()
    if end == "</response>":
        assert (list(entries), run.complete) == ([], True)
    else:
        with pytest.raises(BadXmlResponse, match="cut short"):
            list(entries)
    harvester.close()
