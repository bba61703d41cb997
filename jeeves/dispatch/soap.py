"""SOAP 1.2 envelopes and faults."""

from jeeves.errors import BadFormat
from jeeves.xml import NS, E, Element, parse, qname, serialize

CONTENT_TYPE = "application/soap+xml"
OPEN = f'<env:Envelope xmlns:env="{NS["env"]}"><env:Body>'.encode()
CLOSE = b"</env:Body></env:Envelope>"
OLD_ENVELOPE = "{http://schemas.xmlsoap.org/soap/envelope/}Envelope"


def is_envelope(root: Element) -> bool:
    """Of either version, so that SOAP 1.1 is refused in words and not read as a request."""
    return root.tag in (qname("env:Envelope"), OLD_ENVELOPE)


def unwrap(envelope: Element) -> Element:
    """The request as a document of its own, with every prefix that was in scope."""
    if envelope.tag != qname("env:Envelope"):
        raise BadFormat(f"the root element, {envelope.tag}, is not a SOAP 1.2 Envelope")
    content = envelope.find("env:Body/*", NS)
    if content is None:
        raise BadFormat("the SOAP envelope has no request in its Body")
    return parse(serialize(content))


def fault(error: Element, status: int) -> Element:
    """The fault that carries an error document."""
    return E(
        "env:Fault",
        E(
            "env:Code",
            E("env:Value", "env:Sender" if status < 500 else "env:Receiver"),
            E("env:Subcode", E("env:Value", error.get("id"))),
        ),
        E("env:Reason", E("env:Text", {"xml:lang": "en"}, error.findtext("message"))),
        E("env:Detail", error),
    )
