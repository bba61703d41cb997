import io

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from jeeves.xml import NS, parse

SERVICES = """<service name="greet"><class name=".Greet"/></service>
<service name="same"><class name=".Same"/></service>
<service name="files"><class name=".Files"/></service>"""
LIMITS = "<limits><requestSize>1</requestSize><uploadSize>3</uploadSize><parameters>20</parameters></limits>"
FORM, SOAP = "application/x-www-form-urlencoded", "application/soap+xml"
MULTIPART = "multipart/form-data; boundary=B"
REQUEST = "<request><name> Žofia </name></request>"
MB = 1024 * 1024


def envelope(body, namespace=NS["env"]):
    return (
        f'<s:Envelope xmlns:s="{namespace}" xmlns:g="urn:g"><s:Header/><s:Body>{body}</s:Body></s:Envelope>'
    )


def part(value, heading='name="name"'):
    return b"--B\r\nContent-Disposition: form-data; %s\r\n\r\n%s\r\n--B--\r\n" % (heading.encode(), value)


@pytest.fixture
def client(site):
    return site.start(SERVICES, more=LIMITS)


@pytest.mark.parametrize(
    ("content_type", "body"),
    [
        (FORM, "name=+%C5%BDofia+"),
        (FORM, "name=%8Eofia"),
        (f"{FORM}; charset=ISO-8859-2", "name=%AEofia"),
        (MULTIPART, part(" Žofia ".encode())),
        (MULTIPART, part("Žofia".encode("cp1252"))),
        ("application/xml", REQUEST),
        ("text/xml; charset=UTF8", REQUEST),
        ("text/xml; charset=ISO-8859-1", REQUEST),
        ("text/xml; charset=ISO-8859-2", REQUEST.encode("iso-8859-2")),
        ("text/xml", REQUEST.encode("utf-16")),
        ("text/xml", "<anything><NAME>Žofia</NAME></anything>"),
        (FORM, REQUEST),
        (SOAP, envelope(REQUEST)),
        ("text/xml", envelope(REQUEST)),
    ],
)
def test_every_form_of_request_reaches_the_handler_alike(client, content_type, body):
    reply = client.post("/srv/en/greet", data=body, content_type=content_type)
    assert parse(reply.data).findtext(".//greeting") == "Hello, Žofia"


def test_query_gives_one_child_per_value(client):
    reply = client.get("/srv/en/same?a=1&a=%C3%A9&_1_0&x%20y=%3C%00")
    assert reply.content_type == "application/xml; charset=UTF-8"
    assert reply.text.endswith(
        '<request><a>1</a><a>é</a><_1_0/><param name="x y">&lt;\ufffd</param></request>'
    )


def test_query_joins_a_form_but_not_an_xml_body(client):
    assert "<a>1</a><b>2</b>" in client.post("/srv/en/same?a=1", data={"b": "2"}).text
    assert client.post("/srv/en/same?a=1", data="<r/>", content_type="text/xml").text.endswith("<r/>")


def test_soap_is_answered_in_an_envelope(client):
    posted = client.post("/srv/en/greet", data=envelope(REQUEST), content_type=SOAP)
    asked = client.get("/srv/en/greet?name=Žofia", headers={"Accept": SOAP})
    assert posted.mimetype == SOAP
    assert posted.data == asked.data
    assert parse(posted.data).findtext("env:Body/response/greeting", namespaces=NS) == "Hello, Žofia"


def test_soap_request_is_a_document_of_its_own_with_the_envelopes_prefixes(site):
    client = site.start('<service name="s" match="/request/type"><class name=".Same"/></service>')
    reply = client.post("/srv/en/s", data=envelope("<request><type>g:x</type></request>"), content_type=SOAP)
    assert parse(reply.data).find(".//type").nsmap["g"] == "urn:g"


@pytest.mark.parametrize(
    ("content_type", "body", "cause"),
    [
        ("text/xml", "<a>\n&</a>", "line 2"),
        (SOAP, REQUEST, "not a SOAP 1.2 Envelope"),
        (SOAP, envelope(""), "no request in its Body"),
        ("text/xml", envelope(REQUEST, "http://schemas.xmlsoap.org/soap/envelope/"), "not a SOAP 1.2"),
        ("application/json", "{}", "application/json cannot be read"),
        ("multipart/form-data", "x", "no boundary"),
        (MULTIPART, part(b"x")[:-9], "cut short"),
        (MULTIPART, b"x", "cut short"),
        (FORM, "a=1&" * 30, "more than 20 parameters"),
        (MULTIPART, part(b"x")[:-7] * 30 + b"--B--", "more than 20 parameters"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_unreadable_request_is_refused_with_its_cause(client, content_type, body, cause):
    reply = client.post("/srv/en/same", data=body, content_type=content_type)
    assert reply.status_code == 400
    assert 'id="bad-format"' in reply.text
    assert cause in reply.text


def test_external_entity_is_not_read(client, tmp_path):
    (tmp_path / "own.txt").write_text("private")
    body = f'<!DOCTYPE r [<!ENTITY e SYSTEM "{(tmp_path / "own.txt").as_uri()}">]><r>&e;</r>'
    assert "private" not in client.post("/srv/en/same", data=body, content_type="text/xml").text


def test_upload_is_described_and_loses_its_path(client):
    reply = client.post("/srv/en/same", data={"f": (io.BytesIO(b"abc"), "../maps/my map.png", "image/png")})
    assert '<params><f type="file" size="3" content-type="image/png">my_map.png</f></params>' in reply.text


def test_uploads_arrive_whole_and_leave_nothing_behind(client, site):
    large = bytes(range(256)) * 1000
    files = [(io.BytesIO(large), "é.bin"), (io.BytesIO(b""), "empty"), (io.BytesIO(b""), "")]
    root = parse(client.post("/srv/en/files", data={"f": files}, buffered=True).data)
    assert [(file.get("name"), bytes.fromhex(file.text or "")) for file in root] == [
        ("é.bin", large),
        ("empty", b""),
    ]
    assert not list((site.folder / "scratch").iterdir())


@pytest.mark.parametrize("chunked", [False, True])
@pytest.mark.parametrize(
    ("profile", "content_type", "body", "status"),
    [
        ("Editor", MULTIPART, part(b"x" * 2 * MB, 'name="f"; filename="f"'), 200),
        ("Editor", MULTIPART, part(b"x" * 4 * MB, 'name="f"; filename="f"'), 400),
        ("Guest", MULTIPART, part(b"x" * 2 * MB, 'name="f"; filename="f"'), 400),
        ("Editor", MULTIPART, part(b"x" * (MB // 2))[:-7] * 3 + b"--B--", 400),
        ("Editor", FORM, b"a=" + b"x" * MB, 400),
    ],
    ids=["file", "large file", "guest's file", "sum of fields", "form"],
)
def test_size_limits_hold_with_or_without_a_length(client, chunked, profile, content_type, body, status):
    reply = client.post(
        "/srv/en/same",
        data=body,
        content_type=content_type,
        headers={"X-Profile": profile},
        environ_overrides={"CONTENT_LENGTH": "", "wsgi.input_terminated": True} if chunked else {},
    )
    assert reply.status_code == status
    assert ('id="file-upload-too-big"' in reply.text) == (status == 400)


def test_body_shorter_than_announced_is_refused(client):
    reply = client.post("/srv/en/same", data={"a": "1"}, environ_overrides={"CONTENT_LENGTH": "99"})
    assert (reply.status_code, "cut short" in reply.text) == (400, True)


@settings(derandomize=True, deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(
    kind=st.sampled_from([FORM, SOAP, MULTIPART, "text/xml; charset=hex", f"{FORM}; charset=utf-16", ""]),
    noise=st.binary(max_size=30),
    frame=st.sampled_from(
        [b"@", b"<a>@</a>", b"a=@", part(b"@"), part(b"x", "@"), part(b"", 'filename="@"')]
    ),
)
def test_no_body_causes_a_server_error(client, kind, noise, frame):
    query = {"QUERY_STRING": noise.decode("latin-1")}
    reply = client.post(
        "/srv/en/same", data=frame.replace(b"@", noise), content_type=kind, environ_overrides=query
    )
    assert reply.status_code in (200, 400)
    parse(reply.data)
