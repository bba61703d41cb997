"""Calls a SOAP 1.2 service, and tells its answers from its faults."""

from contextlib import suppress

from jeeves.errors import BadSoapResponse, BadXmlResponse
from jeeves.net.client import Http
from jeeves.net.faults import HttpError
from jeeves.net.reply import Reply
from jeeves.xml import Element, local_name, text_of


def soap_call(http: Http, url: str, body: Element) -> Element:
    """The element in the reply's Body. A Fault or an OWS ExceptionReport is BadSoapResponse's `subject`."""
    from jeeves.net.envelopes import send

    try:
        reply = send(http, url, body)
    except HttpError as error:
        if error.status in (400, 500):  # the statuses of SOAP faults
            with suppress(BadXmlResponse):
                _raise_fault(error.reply, _content(error.reply.xml()))
        raise
    root = reply.xml()
    content = _content(root)
    _raise_fault(reply, content)
    if content is root:
        raise BadSoapResponse(f"{reply.address} sent <{local_name(root)}>, not a SOAP envelope with a body")
    return content


def _content(root: Element) -> Element:
    content = root.find("{*}Body/*") if local_name(root) == "Envelope" else None
    return root if content is None else content


def _raise_fault(reply: Reply, content: Element) -> None:
    if local_name(content) not in ("Fault", "ExceptionReport"):
        return
    reasons = [text_of(found) for found in content.iter("{*}Text", "faultstring", "{*}ExceptionText")]
    codes = [found.get("exceptionCode", "") for found in content.iter("{*}Exception")]
    cause = "; ".join(dict.fromkeys(filter(None, codes + reasons))) or text_of(content) or "no reason given"
    raise BadSoapResponse(f"{reply.address} answered with a fault: {cause[:500]}", content) from None
