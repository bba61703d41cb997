"""The transfer of one user's records to another."""

from jeeves.accounts import Group, User
from jeeves.catalog.ownership import Ownership
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.dispatch.params import whole_number
from jeeves.xml import E, Element
from services.pages.admin.forms import Submit


def _named(user: User) -> str:
    name = f"{user.name} {user.surname}".strip()
    return f"{name} ({user.username})" if name else user.username


class Choose(Service):
    """The owners and, once `owner` is chosen, the groups to take from and the people to give to."""

    def run(self, request: Params, context: Context) -> Element:
        def label(group: Group) -> str:
            return group.labels.get(context.language, group.name)

        ownership, owner = Ownership(context.catalog), request.integer("owner", None)
        response = E.response(E.owner(_named(user), value=user.id) for user in ownership.owners())
        if owner is not None:
            sources = ownership.source_groups(owner)
            response.extend(E.source(label(group), value=group.id) for group in sources)
            response.extend(
                E.target(f"{label(group)}: {_named(user)}", value=f"{user.id} {group.id}")
                for group, members in ownership.target_groups()
                for user in members
            )
        return response


class Transfer(Submit):
    page = Choose

    def submit(self, request: Params, context: Context) -> Element:
        user, _, group = request.text("target").partition(" ")
        target = whole_number("target", user), whole_number("target", group)
        moved = Ownership(context.catalog).transfer(
            request.integer("owner"), request.integer("source"), *target
        )
        return E.response(E.n(moved.records))
