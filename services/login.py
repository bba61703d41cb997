"""Logging in and out (manual §4.2)."""

from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.xml import E, Element


class Login(Service):
    """Open a session for a username and password."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        context.log_in(context.site.users.log_in(request.text("username"), request.text("password")))
        return E.ok()


class Logout(Service):
    """End the caller's session."""

    def run(self, request: Params, context: Context) -> Element:
        context.log_out()
        return E.ok()
