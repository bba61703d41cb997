"""Lists, adds, changes and removes the repositories."""

from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.store.secrets import MASK
from jeeves.xml import E, Element


class List(Service):
    """Every repository, with its address."""

    def run(self, request: Params, context: Context) -> Element:
        return E.response(
            E.repository(
                E.id(each.id),
                E.name(each.name),
                E.type(each.type),
                E.url(each.url),
                E.username(each.username),
                E.password(MASK if each.password else ""),
            )
            for each in context.site.repositories.all()
        )


class Update(Service):
    """Add a repository or, given its id, change the values that are sent."""

    def run(self, request: Params, context: Context) -> Element:
        repositories, id = context.site.repositories, request.integer("id", None)
        old = None if id is None else repositories.require(id)
        name = old.name if old and not request.has("name") else request.text("name")
        url = old.url if old and not request.has("url") else request.text("url")
        username = old.username if old and not request.has("username") else request.text("username", "")
        password = request.text("password", MASK)
        return E.response(
            E.id(repositories.save(id, name, url, username, None if password == MASK else password))
        )


class Remove(Service):
    """Take a repository off the list."""

    def run(self, request: Params, context: Context) -> Element:
        context.site.repositories.remove(id := request.integer("id"))
        return E.response(E.id(id))
