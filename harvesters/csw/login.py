"""Logs in to a GeoNetwork, whose older versions ignore HTTP Basic and answer as if to a guest."""

import re
from contextlib import suppress

from harvesters.csw.server import LoginRefused
from jeeves.errors import BadXmlResponse
from jeeves.net import Account, Http, HttpError, shown
from jeeves.xml import E, Element

_SERVICES = re.compile(r"([^?]*/srv/[a-z]{2,3}/)csw[^/]*")


def log_in(http: Http, url: str, account: Account) -> None:
    """For any other kind of server, Basic is all there is."""
    if not (found := _SERVICES.fullmatch(url)):
        return
    request = E.request(E.username(account.username), E.password(account.password))
    status, root = _ask(http, "POST", f"{found[1]}xml.user.login", request)
    if root is not None and root.tag == "ok":
        return
    if root is None or root.get("id") != "user-login":
        # Later versions have dropped the service, and can say whether Basic worked.
        second, root = _ask(http, "GET", f"{found[1]}xml.info?type=me")
        me = None if root is None else root.find("me")
        hidden = me is None and {status, second} <= {403, 404, 405}  # a proxy lets only CSW through
        if hidden or (me is not None and me.get("authenticated") == "true"):
            return
    raise LoginRefused(f"{shown(url)}: login refused for {account.username}")


def _ask(http: Http, method: str, url: str, body: Element | None = None) -> tuple[int, Element | None]:
    try:
        reply = http.request(method, url, body, secret=True)
    except HttpError as error:
        reply = error.reply
    with suppress(BadXmlResponse):
        return reply.status, reply.xml()
    return reply.status, None
