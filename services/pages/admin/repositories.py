"""The form of a repository, which is a catalogue that a remote search may ask."""

from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.store import MASK
from jeeves.xml import E, Element
from services.pages.admin.forms import Fields, Submit, secret_field


class Edit(Service):
    """The repository `id`, or a new one."""

    def run(self, request: Params, context: Context) -> Element:
        id = request.integer("id", None)
        old = None if id is None else context.site.repositories.require(id)
        password = Fields(request, context).secret("password", MASK if old and old.password else "")
        return E.response(
            E.repository(E.id(old.id), E.name(old.name), E.url(old.url), E.username(old.username))
            if old
            else None,
            secret_field("password", password, context),
        )


class Save(Submit):
    page = Edit

    def submit(self, request: Params, context: Context) -> Element:
        facts = request.text("name"), request.text("url"), request.text("username", "")
        password = Fields(request, context).secret("password", MASK)
        id = request.integer("id", None)
        return E.response(
            E.id(context.site.repositories.save(id, *facts, None if password == MASK else password))
        )
