"""Passes a request on to another server (manual §4.7.2)."""

from contextlib import suppress
from urllib.parse import urljoin

from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import BadParameter, BadServerResponse, BadXmlResponse, LoginFailed, MissingParameter
from jeeves.net import Account, Http, HttpError, shown
from jeeves.store.declared import web_address
from jeeves.xml import E, Element, local_name


class Forward(Service):
    """Post the element in `params` to `site/url`, and return the reply."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        url, body = _url(request), _body(request)
        username, password = (request.text(f"site/account/{name}", "") for name in ("username", "password"))
        by_service = bool(username) and request.text("site/type", "").lower() == "geonetwork"
        account = Account(username, password) if username and not by_service else None
        with context.site.outgoing.http([url], account, attempts=1) as http:  # a retry might write twice
            if not by_service:
                return _exchange(http, url, body)
            login = E.request(E.username(username), E.password(password))
            if local_name(_exchange(http, urljoin(url, "xml.user.login"), login, secret=True)) != "ok":
                raise LoginFailed(f"{shown(url)} refused the login", username)
            try:
                return _exchange(http, url, body)
            finally:
                with suppress(BadServerResponse):
                    http.post(urljoin(url, "xml.user.logout"), E.request())


def _url(request: Params) -> str:
    try:
        return web_address(request.text("site/url"))
    except ValueError as error:
        raise BadParameter("site/url", request.text("site/url"), str(error)) from None


def _body(request: Params) -> Element:
    if not request.has("params"):
        raise MissingParameter("params", request.element)
    body = request.elements("params")[0].find("*")
    if body is None:
        raise BadParameter("params", reason="must hold the element to send")
    return body


def _exchange(http: Http, url: str, body: Element, secret: bool = False) -> Element:
    """A refusal in XML is a reply like any other."""
    try:
        return http.post(url, body, secret=secret).xml()
    except HttpError as error:
        with suppress(BadXmlResponse):
            return error.reply.xml()
        raise
