"""The WSGI application: route, check the profile, read the request, run the chain, present the result."""

import logging
from collections.abc import Callable, Iterable
from contextlib import nullcontext
from copy import deepcopy
from pathlib import Path
from wsgiref.types import StartResponse, WSGIEnvironment

from werkzeug import Request, Response

from jeeves.dispatch import soap
from jeeves.dispatch.config import Config
from jeeves.dispatch.exchange import Exchange
from jeeves.dispatch.faults import error_document, without_secrets
from jeeves.dispatch.incoming import read_request
from jeeves.dispatch.output import Presenter, xml_response
from jeeves.dispatch.params import Params
from jeeves.dispatch.phrases import speaking
from jeeves.dispatch.results import Download, Result, as_element
from jeeves.dispatch.routing import Router
from jeeves.dispatch.strings import Strings
from jeeves.dispatch.table import Form, Output, ServiceTable
from jeeves.errors import (
    JeevesError,
    OperationAborted,
    OperationNotAllowed,
    ServiceNotAllowed,
    ServiceNotFound,
    ServiceNotMatched,
)
from jeeves.xml import E, Stylesheets

log = logging.getLogger(__name__)

_MAX_FORWARDS = 16
_NO_CACHE = {"Pragma": "no-cache", "Cache-Control": "no-cache", "Expires": "-1", "Vary": "Accept"}
_PAGE_POLICY = (
    "default-src 'self'; img-src 'self' data: http: https:; object-src 'none'; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'self'"
)
# A record may hold XHTML or name a stylesheet; opened in a browser, it must stay inert.
_DATA_POLICY = "default-src 'none'; img-src 'self' data:; style-src 'unsafe-inline'; sandbox allow-downloads"


class Dispatcher:
    """`begin` makes the exchange that handlers receive as their context. `scratch` holds uploads."""

    def __init__(
        self,
        config: Config,
        stylesheets: Stylesheets,
        strings: Strings,
        scratch: Path,
        begin: Callable[[Request], Exchange] = Exchange,
    ) -> None:
        self._config, self._stylesheets, self._scratch, self._begin = config, stylesheets, scratch, begin
        self._strings = strings
        strings.check_phrases()
        self._router = Router(config, strings)
        self.table = ServiceTable(config, stylesheets, strings)
        self._presenter = Presenter(stylesheets, strings, self.table.gui)

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        exchange = self._begin(Request(environ))
        with speaking(lambda: self._strings.phrasebook(exchange.language)):
            response = self._respond(exchange)
        page = response.mimetype == "text/html" and "Content-Disposition" not in response.headers
        response.headers.setdefault("Content-Security-Policy", _PAGE_POLICY if page else _DATA_POLICY)
        response.headers["X-Content-Type-Options"] = "nosniff"
        response.headers.setdefault("Referrer-Policy", "strict-origin-when-cross-origin")
        if response.direct_passthrough:  # the server sends the file itself, and calls no closing hook
            exchange.cleanup.close()
        response.call_on_close(exchange.cleanup.close)
        return response(environ, start_response)

    def _respond(self, exchange: Exchange) -> Response:
        request = Params(E.request())
        try:
            self._router.route(exchange)
            inspecting = exchange.service.endswith("!")
            exchange.service = exchange.service.removesuffix("!")
            self._admit(exchange)  # before the body is read: a stranger cannot fill the disk
            soap11 = any(form.soap11 for form in self.table.forms[exchange.service])
            request = read_request(exchange, self._config.limits, self._scratch, soap11)
            response = self._dispatch(exchange, request, inspecting)
        except Exception as error:
            response = self._refusal(exchange, request, exchange.explain(error))
        try:
            exchange.finish(response)
        except Exception as error:
            response.close()
            response = self._refusal(exchange, request, exchange.explain(error))
        return response

    def _admit(self, exchange: Exchange) -> None:
        exchange.admitted = False
        if exchange.service not in self.table.forms:
            raise ServiceNotFound(subject=exchange.service)
        if exchange.service not in self._config.profiles.services(exchange.profile):
            raise ServiceNotAllowed(subject=exchange.service)
        exchange.admitted = True

    def _dispatch(self, exchange: Exchange, request: Params, inspecting: bool) -> Response:
        for _ in range(_MAX_FORWARDS):
            form = self._form(exchange, request)
            result = self._run(form, exchange, request)
            raw = inspecting and (self._config.debug or form.inspect or exchange.may_inspect)
            result, output = _choose(form, result, exchange.wants_html or raw)
            if output is None or not output.forward:
                break
            forwarded = as_element(result)
            forwarded.tag = "request"
            forwarded.append(E.forward(service=exchange.service))
            request, exchange.service = request.following(forwarded), output.forward
            self._admit(exchange)
        else:
            raise OperationAborted("services forward to each other without end", exchange.service)
        if raw and not isinstance(result, Download | Response):
            result = self._presenter.root(
                exchange, request, as_element(result), output.items if output else ()
            )
            output = None
        response = self._presenter.present(exchange, request, result, output)
        if not form.cache and "Cache-Control" not in response.headers:
            response.headers.update(_NO_CACHE)
        return response

    def _form(self, exchange: Exchange, request: Params) -> Form:
        for form in self.table.forms[exchange.service]:
            if _fits(form, request):
                if form.writes and exchange.is_forged():
                    raise OperationNotAllowed("A browser may change data only from this site's own forms")
                return form
        raise ServiceNotMatched(subject=exchange.service)

    def _run(self, form: Form, exchange: Exchange, request: Params) -> Result:
        if form.sheet:
            request = request.following(self._stylesheets.transform(form.sheet, request.element))
        if not form.handlers:
            echo = without_secrets(request.element)
            echo.tag = "response"
            return echo
        result: Result = request.element
        for position, handler in enumerate(form.handlers):
            if position:
                request = request.following(as_element(result))
            with exchange.transaction() if form.writes and handler.atomic else nullcontext():
                result = handler.run(request, exchange)
        return result

    def _refusal(self, exchange: Exchange, request: Params, error: Exception) -> Response:
        known = isinstance(error, JeevesError)
        # The class's status: an instance may carry a remote server's.
        status = type(error).status if isinstance(error, JeevesError) else 500
        if status >= 500:
            log.error("%r failed: %s", exchange.service, error, exc_info=None if known else error)
        document = error_document(error, exchange.language, exchange.service, self._config.debug)
        forms = self.table.forms.get(exchange.service, [])
        own = [page for form in forms if _fits(form, request) for page in form.errors]
        if not exchange.admitted:  # their items are the service's own work, which this caller may not have
            own = [page for page in own if not page.items]
        response = None
        for page in (*own, *self.table.errors):
            if page.id in ("", document.get("id")) and (exchange.wants_html or not page.browsers_only):
                try:
                    response = self._presenter.error_page(exchange, request, deepcopy(document), page)
                    status = page.status or status
                except Exception:
                    log.exception("the error page %s failed", page.sheet)
                break
        if response is None:
            response = xml_response(exchange, soap.fault(document, status) if exchange.soap else document)
        response.status_code = status
        response.headers.update(_NO_CACHE)
        return response


def _fits(form: Form, request: Params) -> bool:
    return form.match is None or bool(form.match(request.element))


def _choose(form: Form, result: Result, browser: bool) -> tuple[Result, Output | None]:
    if isinstance(result, Download | Response):
        return result, None
    for output in form.outputs:
        if output.browsers_only and not browser:
            continue
        if output.test is None:
            return result, output
        result = as_element(result)
        if output.test(result):
            return result, output
    return result, None
