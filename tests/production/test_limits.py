"""Input beyond each limit is refused by a server whose memory and processor time are capped."""

import http.client
import io
import re
import threading
import zipfile
import zlib
from dataclasses import fields
from urllib.parse import urlsplit

import pytest
from lxml import etree
from werkzeug import Request, Response

from jeeves.dispatch import load_config
from jeeves.limits import MB, Limits
from jeeves.resources import Resources
from jeeves.site import Site
from tests.production.running import PATIENCE, Caller, children, gunicorn, refusal
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD, PROJECT
from tests.support.smtp import mailbox
from tests.support.web import serve

CAPPED = ["sh", "-c", 'ulimit -d 786432 && ulimit -t 60 && exec "$@"', "sh"]  # 768 MB, and 60 s for all tests
# The rest keep their defaults.
LOWERED = {
    "pageSize": 5,
    "archiveMembers": 100,
    "remoteReplySize": 8,
    "remoteIdleTime": 2,
    "remoteRequestTime": 3,
    "feedbackPerHour": 1,
    "loginFailures": 2,
}
RECORDS = {
    "service": "CSW",
    "version": "2.0.2",
    "request": "GetRecords",
    "typeNames": "csw:Record",
    "resultType": "results",
}


def write_limits(home, block):
    (home / "config/services").mkdir(parents=True)
    (home / "config/services/limits.xml").write_text(f"<geonet>{block}</geonet>")


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    home = tmp_path_factory.mktemp("capped") / "home"
    write_limits(home, f"<limits>{''.join(f'<{n}>{v}</{n}>' for n, v in LOWERED.items())}</limits>")
    site = Site(home, "", ADMIN_PASSWORD)
    put(site, *(iso(f"r{n}") for n in range(8)))
    with gunicorn(home, "--workers", "1", through=CAPPED) as process:
        process.site, process.admin = site, Caller(process.url).log_in()
        process.workers = children(process.pid)
        yield process
    site.store.close()


@pytest.fixture
def admin(server):
    yield server.admin
    assert children(server.pid) == server.workers, "the worker was killed"
    assert server.admin.found(uuid="r1") == ["r1"] and "Traceback" not in server.log()


def assert_refused(reply, cause):
    status, _, message = refusal(reply)
    assert status == 400 and cause in message, message


@pytest.mark.parametrize(
    ("logged_in", "content_type", "limit"),
    [
        (False, "application/xml", 64 * MB),
        (False, "multipart/form-data; boundary=b", 64 * MB),
        (True, "multipart/form-data; boundary=b", 8192 * MB),
    ],
)
def test_a_body_announced_as_too_large_is_refused_unread(admin, logged_in, content_type, limit):
    headers = {"Content-Type": content_type, "Content-Length": limit + 1}
    if logged_in:
        headers["Cookie"] = f"JSESSIONID={admin.cookies['JSESSIONID']}"
    connection = http.client.HTTPConnection(urlsplit(admin.base).netloc, timeout=PATIENCE)
    connection.request("POST", "/geonetwork/srv/en/xml.search", b"-", headers)
    reply = connection.getresponse()
    assert reply.status == 400 and f"limit of {limit} bytes" in reply.read().decode()
    connection.close()


def laughs():
    entities = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 12))
    return f'<!DOCTYPE request [<!ENTITY e0 "ha">{entities}]><request><any>&e11;</any></request>'.encode()


def padded_entities():
    padding = b"<!--%s-->" % (b" " * 5 * MB) * 10
    return b'<!DOCTYPE r [<!ENTITY e "%s">]><r>%s%s</r>' % (b"<a/>" * 1000, padding, b"&e;" * 50_000)


BODIES = {
    "no length": (lambda: (b" " * MB for _ in range(65)), f"limit of {64 * MB} bytes"),
    "parameters": (lambda: b"a=1&" * 5 * MB, "more than 20000 parameters"),
    "depth": (lambda: b"<a>" * 100_000, "nested more than 256 deep"),
    "elements": (lambda: b"<r>%s</r>" % (b"<a/>" * 15 * MB), "more than 1000000 elements"),
    "attributes": (
        lambda: b"<r>%s</r>" % (b'<a b="" c="" d="" e="" f="" g=""/>' * 900_000),
        "and attributes",
    ),
    "entities": (laughs, "entit"),
    "entities with tags": (padded_entities, "more than 1000000 elements"),
}


@pytest.mark.parametrize("kind", BODIES)
def test_a_guests_outsize_request_is_refused(admin, kind):
    make, cause = BODIES[kind]
    assert_refused(Caller(admin.base).post("xml.search", make()), cause)


def test_the_most_elements_that_are_allowed_fit_under_the_cap(admin):
    assert (
        Caller(admin.base).post("xml.search", b"<request>%s</request>" % (b"<a/>x" * 999_000)).status_code
        < 500
    )


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: iso("large", abstract="word " * 7 * MB), f"limit is {32 * MB}"),
        (lambda: iso("i" * 2001), "2000"),
        (
            lambda: iso("dense").replace(b"<gmd:contact>", b"<gmd:contact>" + b"<a/>" * 7 * MB),
            "1000000 elements",
        ),
    ],
    ids=["size", "identifier", "elements"],
)
def test_an_outsize_record_is_refused(admin, make, cause):
    assert_refused(
        admin.post("xml.metadata.insert", {"group": 2}, files={"data": ("record.xml", make())}), cause
    )


@pytest.mark.parametrize(
    ("constraint", "cause"),
    [
        ("(" * 50_000 + "title = 'a'" + ")" * 50_000, "more than 32 deep"),
        (" OR ".join(f"title = 't{n}'" for n in range(50_000)), "more than 1000 terms"),
        (f"title LIKE '{'a%' * 50_000}'", "longer than 4000"),
    ],
    ids=["depth", "terms", "pattern"],
)
def test_an_outsize_filter_is_refused(admin, constraint, cause):
    reply = admin.post("csw", {**RECORDS, "constraintLanguage": "CQL_TEXT", "constraint": constraint})
    assert reply.status_code < 500 and "ExceptionReport" in reply.text and cause in reply.text


def test_a_page_is_cut_to_the_limit(admin):
    results = admin.call("csw", **RECORDS, maxRecords=10**9).find("{*}SearchResults")
    assert (len(results), results.get("nextRecord")) == (5, "6")
    assert admin.get("rss.search?to=1000000").text.count("<item>") == 5


@pytest.mark.parametrize(
    ("members", "size", "cause"), [(101, 0, "more than 100 members"), (1, 150, "expands more than 200 times")]
)
def test_an_outsize_archive_is_refused(admin, members, size, cause):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for number in range(members):
            with archive.open(f"r{number}/metadata/metadata.xml", "w") as member:
                for _ in range(size):
                    member.write(bytes(MB))
    assert_refused(admin.post("mef.import", files={"mefFile": ("many.mef", packed.getvalue())}), cause)


@pytest.mark.parametrize(
    ("fault", "cause"),
    [("gzip", f"{8 * MB:,} bytes"), ("endless", f"{8 * MB:,} bytes"), ("drip", "3 seconds")],
)
def test_a_remote_reply_that_is_too_large_or_too_slow_is_dropped(admin, fault, cause):
    over = threading.Event()

    def body():
        packer = zlib.compressobj(wbits=31)
        while not over.wait(0.1 if fault == "drip" else 0):
            block = b" " * (1 if fault == "drip" else MB)
            yield packer.compress(block) + packer.flush(zlib.Z_SYNC_FLUSH) if fault == "gzip" else block

    headers = {"Content-Encoding": "gzip"} if fault == "gzip" else {}
    with serve(Request.application(lambda _: Response(body(), headers=headers))) as url:
        try:
            reply = admin.post(
                "xml.forward", f"<request><site><url>{url}/</url></site><params><request/></params></request>"
            )
        finally:
            over.set()
    assert_refused(reply, cause)


def test_guessing_passwords_is_stopped(admin):
    guest = Caller(admin.base)
    replies = [
        guest.post("xml.user.login", {"username": "keeper", "password": f"guess {n}"}) for n in range(3)
    ]
    assert [reply.status_code for reply in replies] == [400, 400, 429]


def test_a_flood_of_feedback_is_stopped(admin, server):
    letter = {"name": "A visitor", "email": "visitor@example.org", "comments": "Hello"}
    with mailbox() as box:
        mail = {"feedback/mailServer/host": box.host, "feedback/mailServer/port": str(box.port)}
        server.site.settings.update({"feedback/email": "keeper@example.org", **mail})
        replies = [Caller(admin.base).post("feedback.send", letter) for _ in range(4)]
    refused = [reply for reply in replies if "too many messages" in reply.text]
    assert len(refused) >= 2 and len(refused) + len(box.messages) == 4  # the hour may turn


def test_the_config_and_the_manual_show_every_limit_with_its_default(tmp_path):
    block = re.search("<limits>.*</limits>", (PROJECT / "config/config.xml").read_text(), re.S)[0]
    write_limits(tmp_path, block)
    assert load_config(Resources([tmp_path])).limits == Limits()
    shown, manual = etree.fromstring(block), (PROJECT / "docs/limits.md").read_text()
    assert len({limit.tag for limit in shown}) == len(fields(Limits))
    for limit in shown:
        assert re.search(rf"\| `{limit.tag}` \| {int(limit.text):,}[ |]", manual), limit.tag
