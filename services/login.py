"""Logging in and out (manual §4.2)."""

from jeeves.clients import from_trusted_proxy
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.xml import E, Element


class Login(Service):
    """Open a session for a username and password."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        username, password = request.text("username"), request.text("password")
        context.log_in(context.site.logins.with_password(username, password, context.client_address))
        return E.ok()


class ProxyLogin(Service):
    """Open a session for the user whom a trusted proxy names in its headers."""

    def run(self, request: Params, context: Context) -> Element:
        trusted = from_trusted_proxy(context.http, context.settings)
        context.log_in(context.site.logins.with_headers(context.http.headers, trusted))
        return E.ok()


class Logout(Service):
    """End the caller's session."""

    def run(self, request: Params, context: Context) -> Element:
        context.log_out()
        return E.ok()
