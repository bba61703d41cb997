import pytest

from jeeves.errors import BadSoapResponse
from jeeves.net import HttpError, soap_call
from jeeves.xml import NS, E, parse

SOAP = {"Content-Type": "application/soap+xml"}
FAULT = "<s:Fault><s:Reason><s:Text>No such type</s:Text></s:Reason></s:Fault>"
REPORT = """<ExceptionReport xmlns="http://www.opengis.net/ows"><Exception exceptionCode="NoApplicableCode">
<ExceptionText>No such type</ExceptionText></Exception></ExceptionReport>"""


def envelope(body):
    return f'<s:Envelope xmlns:s="{NS["env"]}"><s:Body><!-- a -->{body}</s:Body></s:Envelope>'


def test_document_travels_whole_with_prefixes_that_only_values_use(client, server):
    url, seen = server(lambda request: request.data)
    outer = parse('<outer xmlns:gmd="urn:gmd"><Get xmlns="urn:csw" typeNames="gmd:A">é</Get></outer>')
    answer = soap_call(client(), url, outer[0])
    assert (answer.tag, answer.text, answer.nsmap["gmd"]) == ("{urn:csw}Get", "é", "urn:gmd")
    assert seen[0].content_type == "application/soap+xml; charset=UTF-8"
    assert parse(seen[0].data).find("env:Body/{urn:csw}Get", NS) is not None
    assert len(outer) == 1


@pytest.mark.parametrize("status", [200, 400, 500])
@pytest.mark.parametrize("body", [envelope(FAULT), envelope(REPORT), REPORT], ids=["fault", "report", "bare"])
def test_fault_is_raised_with_its_reason_and_not_retried(client, server, body, status):
    url, seen = server((body, status, SOAP))
    with pytest.raises(BadSoapResponse, match="No such type"):
        soap_call(client(), url, E.a())
    assert len(seen) == 1


@pytest.mark.parametrize("body", ["<a/>", envelope("")])
def test_reply_without_an_enveloped_answer_is_refused(client, server, body):
    with pytest.raises(BadSoapResponse, match="not a SOAP envelope with a body"):
        soap_call(client(), server(body)[0], E.a())


def test_http_failure_stays_one(client, server):
    with pytest.raises(HttpError, match="500"):
        soap_call(client(), server(("<html>down</html>", 500))[0], E.a())
