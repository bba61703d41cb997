import pytest

from jeeves.errors import Unavailable
from jeeves.xml import NS, parse

SERVICES = """<service name="fail"><class name=".Fail"/></service>
<service name="greet"><class name=".Greet"/></service>
<service name="count"><class name=".Count"/></service>"""
BROWSER = {"Accept": "text/html"}
TABLE = """MissingParameter missing-parameter 400, BadParameter bad-parameter 400, BadFormat bad-format 400,
LoginFailed user-login 400, ConcurrentUpdate concurrent-update 400, XsdInvalid xsd-validation-error 400,
SchematronInvalid schematron-validation-error 400, UploadTooBig file-upload-too-big 400,
MetadataNotFound metadata-not-found 400, ObjectNotFound object-not-found 400,
ResourceNotFound resource-not-found 400, FileNotFound file-not-found 400, UserNotFound user-not-found 400,
BadServerResponse bad-server-response 400, BadXmlResponse bad-xml-response 400,
BadSoapResponse bad-soap-response 400, BadServerCertificate bad-server-certificate 400,
remote bad-server-response 400, ServiceNotAllowed service-not-allowed 401,
OperationNotAllowed operation-not-allowed 403, Unauthorized unauthorized 403,
ServiceNotFound service-not-found 404, OperationAborted operation-aborted 500,
ServiceNotMatched service-not-matched 500, Unavailable service-unavailable 503"""


@pytest.mark.parametrize(("kind", "id", "status"), [row.split() for row in TABLE.split(",")])
def test_each_error_has_its_id_and_status_in_xml_and_soap(site, kind, id, status):
    client = site.start(SERVICES)
    plain = client.get(f"/srv/en/fail?kind={kind}")
    assert (plain.status_code, parse(plain.data).get("id")) == (int(status), id)
    soap = client.get(f"/srv/en/fail?kind={kind}", headers={"Accept": "application/soap+xml"})
    found = parse(soap.data).xpath(
        "env:Body/env:Fault//env:Value/text() | //env:Detail/error/@id", namespaces=NS
    )
    assert soap.status_code == int(status)
    assert found == ["env:Sender" if int(status) < 500 else "env:Receiver", id, id]


def test_error_document_names_the_parameter_and_the_request(site):
    error = parse(site.start(SERVICES).get("/srv/fr/greet?other=1").data)
    assert [child.tag for child in error] == ["message", "class", "stack", "object", "request"]
    paths = ("message", "object/request/other", "request/language", "request/service")
    assert [error.findtext(path) for path in paths] == ["name", "1", "fr", "greet"]


def test_errors_echo_no_secret(site):
    client = site.start(SERVICES)
    body = '<request token="hush"><account><password>hush</password></account></request>'
    for reply in (
        client.get("/srv/en/count?password=hush"),
        client.post("/srv/en/greet", data=body, content_type="text/xml"),
    ):
        assert (reply.status_code, "hush" in reply.text) == (400, False)


def test_bug_is_described_in_the_log_alone(site, caplog):
    reply = site.start(SERVICES).get("/srv/en/fail")
    assert (reply.status_code, parse(reply.data).get("id")) == (500, "error")
    assert "inner workings" not in reply.text
    assert "<stack/>" in reply.text
    assert "RuntimeError: inner workings" in caplog.text


def test_debugging_shows_the_stack(site):
    error = parse(site.start(SERVICES, general="<debug>true</debug>").get("/srv/en/fail").data)
    assert (error.findtext("message"), error.find("stack/at").get("file")) == (
        "inner workings",
        "handlers.py",
    )


def test_application_may_explain_a_librarys_exception(site):
    assert (
        site.start(SERVICES, explain=lambda self, error: Unavailable()).get("/srv/en/fail").status_code == 503
    )


def test_fault_while_finishing_is_an_error_document(site):
    def finish(self, response):
        raise Unavailable

    reply = site.start(finish=finish).get("/")
    assert (reply.status_code, parse(reply.data).get("id")) == (503, "service-unavailable")


def test_browser_gets_the_services_error_page_before_the_default(site):
    site.sheet("own.xsl", "<own/>")
    client = site.start(
        """<service name="s"><class name=".Fail"/>
        <error id="user-login" sheet="own.xsl" statusCode="401"/></service>""",
        default='<error sheet="copy.xsl"/>',
    )
    own = client.get("/srv/en/s?kind=LoginFailed", headers=BROWSER)
    assert (own.status_code, own.mimetype, parse(own.data).tag) == (401, "text/html", "own")
    other = client.get("/srv/en/s?kind=BadFormat", headers=BROWSER)
    assert (other.status_code, parse(other.data).findtext("error/message")) == (400, "it went wrong")
    assert parse(client.get("/srv/en/s?kind=LoginFailed").data).tag == "error"
    assert (
        parse(client.post("/srv/en/s", data="<r/>", content_type="text/xml", headers=BROWSER).data).tag
        == "error"
    )


def test_a_refused_caller_gets_nothing_from_the_services_own_error_page(site):
    site.sheet("own.xsl", "<own/>")
    service = '<service name="s"><error sheet="own.xsl"><call name="c" class=".Fail"/></error></service>'
    client = site.start(service, default='<error sheet="copy.xsl"/>', profiles='<profile name="Guest"/>')
    reply = client.get("/srv/en/s", headers=BROWSER)
    assert (reply.status_code, parse(reply.data).tag) == (401, "root")


def test_error_page_for_all_reaches_scripts(site):
    client = site.start(default='<error for="all" sheet="copy.xsl" contentType="text/xml"/>')
    assert parse(client.get("/srv/en/nothing").data).tag == "root"


def test_broken_error_page_falls_back_to_the_document(site):
    site.sheet("bad.xsl", '<xsl:message terminate="yes">no</xsl:message>')
    reply = site.start(default='<error sheet="bad.xsl"/>').get("/srv/en/nothing", headers=BROWSER)
    assert (reply.status_code, parse(reply.data).tag) == (404, "error")


@pytest.mark.parametrize("host", ["[", "a b", "é", "x:port", ""])
def test_odd_host_header_is_no_server_error(site, host):
    client = site.start('<service name="s" writes="true"><output sheet="copy.xsl"/></service>')
    reply = client.post("/srv/en/s", headers={"Origin": "http://x"}, environ_overrides={"HTTP_HOST": host})
    assert reply.status_code < 500
