"""Finds the service, language and mount prefix in a request's path."""

import re
from urllib.parse import unquote

from werkzeug import Request
from werkzeug.exceptions import HTTPException
from werkzeug.routing import Map, Rule

from jeeves.dispatch.config import Config
from jeeves.dispatch.exchange import DEFAULT_PREFIX, Exchange
from jeeves.dispatch.strings import Strings

_SERVICE_PATH = re.compile(r"(?:/srv(?:/(?P<language>[^/]*)(?:/(?P<service>.*?))?)?)?/?")


class Router:
    """`/srv/<lang>/<service>`, and the config's `route` elements for every other address."""

    def __init__(self, config: Config, strings: Strings) -> None:
        self._default_service, self._strings = config.default_service, strings
        self._services = config.services
        routes = Map(merge_slashes=False, strict_slashes=False)
        for node in config.routes:
            node.takes("path", "service")
            if node.required("service") not in config.services:
                raise node.fault(f'there is no service "{node.get("service")}"')
            with node.blamed():
                routes.add(
                    Rule(re.sub(r"\{(.+?)\}", r"<\1>", node.required("path")), endpoint=node.get("service"))
                )
        self._routes = routes.bind("")

    def route(self, exchange: Exchange) -> None:
        """Fill in the exchange. An address that fits nothing becomes a service name that nothing has."""
        path = _path(exchange.http)
        for prefix in (exchange.prefix.removeprefix(exchange.mount), DEFAULT_PREFIX):
            if prefix and (path == prefix or path.startswith(prefix + "/")):
                exchange.mount += prefix
                path = path.removeprefix(prefix)
                break
        else:
            if path == "/" and not exchange.mount:
                exchange.mount = DEFAULT_PREFIX
        language = ""
        if match := _SERVICE_PATH.fullmatch(path):
            language = match["language"] or ""
            exchange.service = match["service"] or self._default_service
            if not match["service"] and language.removesuffix("!") in self._services:
                language, exchange.service = "", language
        else:
            try:
                exchange.service, values = self._routes.match(path)
                exchange.route_values = {name: str(value) for name, value in values.items()}
            except HTTPException:
                exchange.service = path
        if not language:
            language = exchange.http.accept_languages.best_match(self._strings.languages) or ""
        exchange.language = self._strings.language(language)


def _path(http: Request) -> str:
    """mod_wsgi merges slashes after decoding them, which spoils an identifier that is an address."""
    sent = http.environ.get("REQUEST_URI", "").partition("?")[0]
    if "%2f" not in sent.lower() or "//" in http.path:
        return http.path
    whole = unquote(re.sub("/+", "/", sent)).removeprefix(http.script_root)
    return whole if re.sub("/+", "/", whole) == http.path else http.path
