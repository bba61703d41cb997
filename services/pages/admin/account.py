"""The caller's own details, password and API tokens."""

from jeeves.accounts.tokens import LONGEST_LIFE
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import BadParameter, Conflict
from jeeves.xml import E, Element
from services import tokens, users
from services.pages.admin.forms import Submit, delegate, repeated_password
from services.pages.admin.users import group_choices, user_element


class Show(Service):
    def run(self, request: Params, context: Context) -> Element:
        own = list(tokens.List({}).run(Params.of(), context))
        return E.response(user_element(context.caller), group_choices(context), own)


class SaveDetails(Submit):
    page = Show

    def submit(self, request: Params, context: Context) -> Element:
        return delegate(users.UpdateOwnDetails, request, context)


class SavePassword(Submit):
    page = Show

    def submit(self, request: Params, context: Context) -> Element:
        repeated_password(request, "newPassword")
        try:
            return users.UpdateOwnPassword({}).run(request, context)
        except Conflict as error:
            raise BadParameter("password", reason=f"was refused: {error}") from None


class CreateToken(Submit):
    """The page, with the new token's secret this once."""

    page = Show

    def submit(self, request: Params, context: Context) -> Element:
        days = request.integer("days", None, least=1, most=LONGEST_LIFE)
        made = delegate(tokens.Create, Params.of(name=request.text("purpose"), days=days), context)
        response = self.shown(request, context)
        response.append(E.secret(made.findtext("token/secret")))
        return response
