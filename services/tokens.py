"""API tokens. A user has charge of their own; an Administrator may also list and revoke anyone's."""

from jeeves.accounts import Token
from jeeves.accounts.tokens import LONGEST_LIFE
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import ObjectNotFound, OperationNotAllowed
from jeeves.xml import E, Element


def _shaped(token: Token, *more: Element) -> Element:
    fields = ("id", "user", "name", "created", "expires", "used")
    return E.token((E(name, getattr(token, name)) for name in fields), more)


class List(Service):
    """A user's tokens, without their secrets."""

    def run(self, request: Params, context: Context) -> Element:
        id = request.integer("user", context.caller.id)
        if id != context.caller.id and not context.viewer.is_administrator:
            raise OperationNotAllowed(subject=id)
        return E.response(map(_shaped, context.site.tokens.of(context.site.users.require(id).id)))


class Create(Service):
    """Make a token for the caller, and show its secret this once."""

    def run(self, request: Params, context: Context) -> Element:
        if context.credentials and context.credentials.token:
            raise OperationNotAllowed("A token cannot make another, which would outlive it; log in instead")
        days = request.integer("days", None, least=1, most=LONGEST_LIFE)
        token, secret = context.site.tokens.create(context.caller.id, request.text("name"), days)
        return E.response(_shaped(token, E.secret(secret)))


class Remove(Service):
    """Revoke a token."""

    def run(self, request: Params, context: Context) -> Element:
        token = context.site.tokens.get(request.integer("id"))
        if token is None or not (token.user == context.caller.id or context.viewer.is_administrator):
            raise ObjectNotFound(subject=request.integer("id"))
        context.site.tokens.revoke(token.id)
        return E.response(E.operation("removed"), E.id(token.id))
