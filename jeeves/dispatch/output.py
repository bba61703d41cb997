"""Turns a handler's result, or an error, into the HTTP response that the config asks for."""

import base64
import logging
import re
from collections.abc import Iterable, Iterator
from copy import deepcopy
from itertools import chain
from pathlib import Path
from urllib.parse import quote

from werkzeug import Response
from werkzeug.utils import redirect

from jeeves.dispatch import soap
from jeeves.dispatch.exchange import Exchange
from jeeves.dispatch.faults import without_secrets
from jeeves.dispatch.params import Params
from jeeves.dispatch.results import Download, Result, Streamed, as_element
from jeeves.dispatch.strings import Strings
from jeeves.dispatch.table import ErrorPage, FileItem, Item, Output
from jeeves.errors import FileNotFound, JeevesError, Unavailable
from jeeves.xml import E, Element, Stylesheets, serialize

log = logging.getLogger(__name__)

XML = "application/xml; charset=UTF-8"
_DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'
# A service's name and query, so never another site.
_NEXT = re.compile(r"[A-Za-z][\w.]*(\?[!-~]*)?", re.ASCII)


class Presenter:
    def __init__(self, stylesheets: Stylesheets, strings: Strings, gui: tuple[Item, ...]) -> None:
        self._stylesheets, self._strings, self._gui = stylesheets, strings, gui

    def present(self, exchange: Exchange, request: Params, result: Result, output: Output | None) -> Response:
        if isinstance(result, Response):
            return result
        if isinstance(result, Download):
            return result.response(exchange.http)
        if output is None:
            return xml_response(exchange, result)
        if output.redirect:
            return _redirect(exchange, request, as_element(result), output)
        if output.file:
            return _file(exchange, as_element(result))
        if output.blob:
            return _blob(as_element(result))
        if output.sheet:
            root = self.root(exchange, request, as_element(result), output.items)
            return self._styled(exchange, root, output.sheet, output.content_type)
        return xml_response(exchange, result, output.content_type)

    def error_page(self, exchange: Exchange, request: Params, error: Element, page: ErrorPage) -> Response:
        root = self.root(exchange, request, error, page.items)
        return self._styled(exchange, root, page.sheet, page.content_type)

    def root(self, exchange: Exchange, request: Params, result: Element, items: Iterable[Item]) -> Element:
        """What a stylesheet receives: `gui`, the result, and the request."""
        echo = without_secrets(request.element)
        echo.tag = "request"
        prefix, language = exchange.prefix, exchange.language
        following = request.following(result)
        gui = E.gui(
            (self._item(item, exchange, request, following) for item in (*self._gui, *items)),
            E.language(language),
            E.reqService(exchange.service),
            E.url(prefix),
            E.baseUrl(exchange.base_url),
            E.locUrl(f"{prefix}/loc/{language}"),
            E.service(f"{prefix}/srv"),
            E.locService(f"{prefix}/srv/{language}"),
        )
        return E.root(gui, _movable(result, request), echo)

    def _item(self, item: Item, exchange: Exchange, request: Params, result: Params) -> Element | None:
        if not isinstance(item, FileItem):
            given = request if item.reads_request else result
            try:
                element = as_element(item.handler.run(given, exchange))
            except Exception as caught:
                error = exchange.explain(caught)
                if isinstance(error, Unavailable):
                    log.warning("%s: the item %s is left out: %s", exchange.service, item.name, error)
                elif not (isinstance(error, JeevesError) and error.status < 500):  # else the caller's fault
                    log.exception("%s: the item %s failed and is left out", exchange.service, item.name)
                return None
            element = _movable(element, given)
        elif item.localized:
            element = self._strings.load(item.file, exchange.language, item.base)
        else:
            element = self._strings.load_plain(item.file)
        element.tag = item.name
        return element

    def _styled(self, exchange: Exchange, root: Element, sheet: str, content_type: str) -> Response:
        if exchange.soap and "xml" in content_type:
            return xml_response(exchange, self._stylesheets.transform(sheet, root))
        return Response(self._stylesheets.render(sheet, root), content_type=content_type)


def _movable(result: Element, request: Params) -> Element:
    """The result, or a copy where moving it would rob the request or another tree."""
    if result is not request.element and result.getparent() is None:
        return result
    copy = deepcopy(result)
    copy.tail = None
    return copy


def xml_response(exchange: Exchange, result: Element | Streamed, content_type: str = "") -> Response:
    head, tail = (_DECLARATION + soap.OPEN, soap.CLOSE) if exchange.soap else (_DECLARATION, b"")
    content_type = f"{soap.CONTENT_TYPE}; charset=UTF-8" if exchange.soap else content_type or XML
    if not isinstance(result, Streamed):
        return Response(head + serialize(result) + tail, content_type=content_type)
    # Begun here, so that an early fault still becomes an error document and a short reply has a length.
    chunks = result.chunks()
    first, second = next(chunks), next(chunks, None)
    if second is None:
        return Response(head + first + tail, content_type=content_type)
    return Response(filter(None, chain((head + first, second), chunks, (tail,))), content_type=content_type)


def _redirect(exchange: Exchange, request: Params, result: Element, output: Output) -> Response:
    """To the request's `next` if it names a service here, else to the output's target."""
    target = request.text("next", "")
    if not _NEXT.fullmatch(target):
        target = "".join(p if isinstance(p, str) else quote(p(result), safe="") for p in output.redirect)
    return redirect(f"{exchange.prefix}/srv/{exchange.language}/{target}", 303)


def _file(exchange: Exchange, result: Element) -> Response:
    path = Path(result.get("path", ""))
    name = result.get("name") or path.name
    if not path.is_file():
        raise FileNotFound(subject=name)
    if result.get("remove") == "y":
        exchange.cleanup.callback(path.unlink, missing_ok=True)
        return Download(name, _blocks(path)).response(exchange.http)
    return Download(name, path).response(exchange.http)


def _blocks(path: Path) -> Iterator[bytes]:
    with path.open("rb") as file:
        while block := file.read(256 * 1024):
            yield block


def _blob(result: Element) -> Response:
    content_type = result.get("contentType", "application/octet-stream")
    response = Response(base64.b64decode(result.text or ""), content_type=content_type)
    if disposition := result.get("contentDisposition"):
        response.headers["Content-Disposition"] = disposition
    return response
