"""Turns GET, form, multipart, XML and SOAP requests into the one request document."""

import codecs
import re
import tempfile
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path
from typing import IO
from urllib.parse import parse_qsl

from werkzeug import Request
from werkzeug.exceptions import ClientDisconnected, RequestEntityTooLarge
from werkzeug.formparser import FormDataParser

from jeeves.dispatch import soap
from jeeves.dispatch.exchange import Exchange
from jeeves.dispatch.params import Params, Upload
from jeeves.errors import BadFormat, LimitExceeded, UploadTooBig
from jeeves.limits import Limits
from jeeves.xml import E, Element, append, parse

_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_.-]{0,200}")
_XML_START = re.compile(rb"(?:\xef\xbb\xbf)?\s*<|\xff\xfe|\xfe\xff")


def read_request(exchange: Exchange, limits: Limits, scratch: Path) -> Params:
    """Read the body, and note on the exchange whether it was XML or SOAP."""
    try:
        return _read(exchange, limits, scratch)
    except ClientDisconnected:
        raise BadFormat("the request was cut short") from None


def _read(exchange: Exchange, limits: Limits, scratch: Path) -> Params:
    http = exchange.http
    pairs = [*exchange.route_values.items(), *_pairs(http.query_string, "utf-8", limits)]
    if http.method in ("GET", "HEAD", "OPTIONS"):
        return Params(_flat("request", pairs))
    if http.mimetype == "multipart/form-data":
        return _multipart(http, pairs, limits, scratch, exchange.cleanup)
    body = _body(http, limits)
    # Command-line clients label XML as a form unless told otherwise.
    if body.strip() and (exchange.xml_in or _XML_START.match(body)):
        exchange.xml_in = True
        root = parse(body, "request")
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
    return [(_decode(name, charset), _decode(value, charset)) for name, value in pairs]


def _decode(latin: str, charset: str) -> str:
    raw = latin.encode("latin-1")
    try:
        return raw.decode(codecs.lookup(charset).name)
    except (LookupError, ValueError):
        return raw.decode("cp1252", "replace")


def _flat(tag: str, pairs: Iterable[tuple[str, str]]) -> Element:
    return E(tag, (_field(name, value.strip()) for name, value in pairs))


def _field(name: str, value: str) -> Element:
    return E(name, value) if _NAME.fullmatch(name) else E.param(value, name=name)


def _multipart(
    http: Request, pairs: list[tuple[str, str]], limits: Limits, scratch: Path, cleanup: ExitStack
) -> Params:
    def spool(*_: object, **__: object) -> IO[bytes]:
        return cleanup.enter_context(tempfile.SpooledTemporaryFile(32 * 1024, dir=scratch))

    http.max_content_length = limits.upload_size
    parser = FormDataParser(
        spool, max_form_memory_size=limits.request_size, max_form_parts=limits.parameters, silent=False
    )
    try:
        _, form, files = parser.parse(http.stream, http.mimetype, http.content_length, http.mimetype_params)
    except RequestEntityTooLarge:
        raise UploadTooBig(
            f"the upload is beyond the limits: {limits.upload_size} bytes in all, "
            f"{limits.request_size} in a text field, {limits.parameters} fields"
        ) from None
    except ValueError as error:
        raise BadFormat(f"the multipart request cannot be read: {error}") from None
    root = _flat("params", [*pairs, *form.items(multi=True)])
    uploads: dict[str, list[Upload]] = {}
    for field, file in files.items(multi=True):
        name = re.sub(r"\s", "_", re.split(r"[/\\]", (file.filename or "").strip())[-1])
        element = _field(field, name)
        root.append(element)
        if name:
            size = file.stream.seek(0, 2)
            file.stream.seek(0)
            upload = Upload(element.text, file.stream, size, file.mimetype)
            append(element, {"type": "file", "size": size, "content-type": file.mimetype})
            uploads.setdefault(field, []).append(upload)
    return Params(root, uploads)
