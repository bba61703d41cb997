"""Sends a document in a SOAP 1.2 envelope, with zeep over our own HTTP client."""

import io
from pathlib import Path
from typing import Any

import zeep

from jeeves.net.client import Http
from jeeves.net.reply import Reply
from jeeves.xml import Element, parse, qname, serialize

_WSDL = Path(__file__).with_name("soap.wsdl").read_bytes()
_CONTENT_TYPE = "application/soap+xml; charset=UTF-8"  # zeep's own header would add action="None"


class _Transport(zeep.Transport):
    def __init__(self, http: Http) -> None:
        super().__init__()
        self._http = http

    def post_xml(self, address: str, envelope: Element, headers: dict[str, str]) -> Reply:
        return self._http.post(address, envelope, _CONTENT_TYPE)


class _Payload(zeep.Plugin):
    """Puts the document in whole. zeep's own mapping drops prefixes that only values use: `typeNames`."""

    def __init__(self, document: Element) -> None:
        self._document = parse(serialize(document))

    def egress(self, envelope: Element, http_headers: Any, operation: Any, binding_options: Any) -> Any:
        envelope.find(qname("env:Body")).append(self._document)
        return envelope, http_headers


def send(http: Http, url: str, document: Element) -> Reply:
    client = zeep.Client(
        io.BytesIO(_WSDL),
        transport=_Transport(http),
        plugins=[_Payload(document)],
        settings=zeep.Settings(raw_response=True),
    )
    return client.create_service("{urn:jeeves:soap}Soap", url).call()
