"""Turns GET, form, multipart, XML and SOAP requests into the one request document."""

import codecs
import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from urllib.parse import parse_qsl

from werkzeug import Request
from werkzeug.exceptions import ClientDisconnected

from jeeves.dispatch import soap
from jeeves.dispatch.exchange import Exchange
from jeeves.dispatch.multipart import read_parts
from jeeves.dispatch.params import Params, Upload
from jeeves.errors import BadFormat, LimitExceeded, UploadTooBig
from jeeves.limits import Limits
from jeeves.xml import E, Element, append, clean, parse
from jeeves.xml.charsets import as_labelled

_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_.-]{0,200}")
_XML_START = re.compile(rb"(?:\xef\xbb\xbf)?\s*<|\xff\xfe|\xfe\xff")


def read_request(exchange: Exchange, limits: Limits, scratch: Path, soap11: bool = False) -> Params:
    """Read the body, and note on the exchange whether it was XML or SOAP."""
    try:
        return _read(exchange, limits, scratch, soap11)
    except ClientDisconnected:
        raise BadFormat("the request was cut short") from None


def _read(exchange: Exchange, limits: Limits, scratch: Path, soap11: bool) -> Params:
    http = exchange.http
    pairs = [*exchange.route_values.items(), *_pairs(http.query_string, "utf-8", limits)]
    if http.method in ("GET", "HEAD", "OPTIONS"):
        return Params(_flat("request", pairs))
    if http.mimetype == "multipart/form-data":
        return _multipart(exchange, pairs, limits, scratch)
    body = _body(http, limits)
    # Command-line clients label XML as a form unless told otherwise.
    if body.strip() and (exchange.xml_in or _XML_START.match(body)):
        exchange.xml_in = True
        root = parse(as_labelled(body, http.mimetype_params.get("charset", "")), "request")
        if soap11 and root.tag == soap.OLD_ENVELOPE:
            return Params(root)
        if soap.is_envelope(root) or http.mimetype == soap.CONTENT_TYPE:
            exchange.soap = True
            root = soap.unwrap(root)
        return Params(root)
    if body.strip() and http.mimetype not in ("application/x-www-form-urlencoded", "text/plain", ""):
        raise BadFormat(f"a request of type {http.mimetype} cannot be read; send a form, XML or SOAP")
    charset = http.mimetype_params.get("charset", "utf-8")
    return Params(_flat("request", [*pairs, *_pairs(body, charset, limits)]))


def _body(http: Request, limits: Limits) -> bytes:
    too_big = UploadTooBig(f"the request is larger than the limit of {limits.request_size} bytes")
    if (http.content_length or 0) > limits.request_size:
        raise too_big
    body = bytearray()
    while chunk := http.stream.read(256 * 1024):
        body += chunk
        if len(body) > limits.request_size:
            raise too_big
    return bytes(body)


def _pairs(encoded: bytes, charset: str, limits: Limits) -> list[tuple[str, str]]:
    if encoded.count(b"&") >= limits.parameters:
        raise LimitExceeded(f"the request has more than {limits.parameters} parameters")
    pairs = parse_qsl(encoded.decode("latin-1"), keep_blank_values=True, encoding="latin-1")
    return [
        (_decode(name.encode("latin-1"), charset), _decode(value.encode("latin-1"), charset))
        for name, value in pairs
    ]


def _decode(raw: bytes, charset: str) -> str:
    try:
        return raw.decode(codecs.lookup(charset).name)
    except (LookupError, ValueError):
        return raw.decode("cp1252", "replace")


def _flat(tag: str, pairs: Iterable[tuple[str, str]]) -> Element:
    return E(tag, (_field(name, value.strip()) for name, value in pairs))


def _field(name: str, value: str) -> Element:
    return E(name, value) if _NAME.fullmatch(name) else E.param(value, name=name)


def _multipart(exchange: Exchange, pairs: list[tuple[str, str]], limits: Limits, scratch: Path) -> Params:
    if exchange.profile == "Guest":  # anyone can reach a guest's services, and must not fill the disk
        limits = replace(limits, upload_size=min(limits.upload_size, limits.request_size))
    root = _flat("params", pairs)
    uploads: dict[str, list[Upload]] = {}
    for part in read_parts(exchange.http, limits, scratch, exchange.cleanup):
        if part.filename is None:
            root.append(_field(part.name, _decode(part.content.read(), part.charset).strip()))
            continue
        name = re.sub(r"\s", "_", clean(re.split(r"[/\\]", part.filename.strip())[-1]))
        root.append(_field(part.name, name))
        if name:
            append(root[-1], {"type": "file", "size": part.size, "content-type": part.content_type})
            uploads.setdefault(part.name, []).append(Upload(name, part.content, part.size, part.content_type))
    return Params(root, uploads)
