"""Calls the XML services of a GeoNetwork, or of another Jeeves Catalog."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import IO, Any

from jeeves.errors import BadServerResponse, BadXmlResponse, LoginFailed
from jeeves.harvest import Node
from jeeves.net import Account, Http, HttpError, Reply
from jeeves.xml import E, Element, local_name, text_of

ACCEPT = {"Accept": "application/xml"}
_SECURE_PORTS = ("443", "8443")
_DOWN = (429, 502, 503, 504)
_PAGE = re.compile(r"/srv(?:/\w{2,3}(?:/(?:main|catalog|metadata|xml)\.[\w.]+)?)?/?(?:\?.*)?$")


def base_of(url: str) -> str:
    """A site's address, from that or from the address of one of its pages."""
    return _PAGE.sub("", url.partition("#")[0]).rstrip("/")


def address_of(node: Node) -> str:
    """Empty if the node has neither a URL nor a host."""
    if node.url or not node.text("site/host"):
        return base_of(node.url)
    scheme, _, host = node.text("site/host").rstrip("/").rpartition("://")
    port = node.text("site/port", "80")
    if host.count(":") > 1 and not host.startswith("["):
        host = f"[{host}]"
    elif written := re.fullmatch(r"(.+):(\d+)", host):
        host, port = written.groups()
    scheme = scheme.lower() or ("https" if port in _SECURE_PORTS else "http")
    usual = port == "80" or (scheme, port) == ("https", "443")  # 80 is also what an unset port reads as
    return f"{scheme}://{host}{'' if usual else ':' + port}/{node.text('site/servlet').strip('/')}".rstrip(
        "/"
    )


class Peer:
    """`connect` makes a client, which sends the account by HTTP Basic unasked if its argument is true."""

    def __init__(self, base: str, account: Account | None, connect: Callable[[bool], Http]) -> None:
        self.base, self._account, self._connect = base, account, connect
        self.http = connect(False)

    def url(self, service: str) -> str:
        return f"{self.base}/srv/en/{service}"

    def get(self, service: str, parameters: Any, **options: Any) -> Reply:
        with _explained():
            return self.http.get(self.url(service), parameters, ACCEPT, **options)

    def download(self, service: str, file: IO[bytes], **options: Any) -> Reply:
        with _explained():
            return self.http.download(self.url(service), file, headers=ACCEPT, **options)

    def info(self, *types: str) -> Element:
        reply = self.get("xml.info", [("type", each) for each in types])
        return expected(reply, reply.xml(), "info")

    def log_in(self) -> None:
        """By the login service or, where there is none, by HTTP Basic. It returns only if that worked."""
        if self._account is None:
            return
        request = E.request(E.username(self._account.username), E.password(self._account.password))
        try:
            reply = self.http.post(self.url("xml.user.login"), request, headers=ACCEPT, secret=True)
        except HttpError as error:
            if error.status in _DOWN and _error_id(error.reply) != LoginFailed.id:
                raise
            reply = error.reply
        if _error_id(reply) == LoginFailed.id:
            raise self._refused(f"it says: {text_of(reply.xml().find('message'))}")
        try:
            if reply.status != 200:
                raise HttpError(reply)
            expected(reply, reply.xml(), "ok")
        except BadServerResponse as error:
            self.http.close()
            self.http = self._connect(True)
            if not self._is_known():
                raise self._refused(f"{error}, and HTTP Basic was not accepted either") from None
        else:
            self.check_login()

    def check_login(self) -> None:
        """To a guest, private records look deleted. So a listing counts only if the login has lasted."""
        if self._account and self._is_known() is False:
            raise self._refused("the site treats us as a guest, so it may have dropped the session")

    def _is_known(self) -> bool | None:
        """Whether the site takes us for a user; None if it cannot say. Only a user is shown any users."""
        for kind in ("me", "users"):
            try:
                part = self.info(kind).find(kind)
            except (HttpError, BadXmlResponse, RemoteError) as error:
                status = error.status if isinstance(error, HttpError | RemoteError) else 200
                if status in _DOWN:
                    raise
                if status == 401:
                    return False
                continue
            if part is not None:
                return part.get("authenticated") == "true" if kind == "me" else len(part) > 0
        return None

    def _refused(self, cause: str) -> LoginFailed:
        name = self._account.username if self._account else ""
        return LoginFailed(f'{self.base}: login refused for "{name}": {cause}')


class RemoteError(BadServerResponse):
    """The site answered with an error document. On an instance, `status` is the site's."""

    def __init__(self, reply: Reply, root: Element) -> None:
        said = ": ".join(filter(None, (text_of(root.find(name))[:300] for name in ("message", "object"))))
        super().__init__(f"{reply.address} answered with the error {root.get('id', '')} ({said})")
        self.status = reply.status  # type: ignore[misc]


def expected(reply: Reply, root: Element, name: str) -> Element:
    """The root, if it has that name. Some sites send their errors with status 200."""
    if local_name(root) == "error":
        raise RemoteError(reply, root)
    if local_name(root) != name:
        raise BadXmlResponse(
            f"{reply.address} answered with <{local_name(root)}> where <{name}> was expected"
        )
    return root


def _error_id(reply: Reply) -> str | None:
    with suppress(BadXmlResponse):
        if local_name(root := reply.xml()) == "error":
            return root.get("id", "")
    return None


@contextmanager
def _explained() -> Iterator[None]:
    try:
        yield
    except HttpError as error:
        if _error_id(error.reply) is None:
            raise
        raise RemoteError(error.reply, error.reply.xml()) from None
