"""Who owns records, and their transfer to someone else (manual §4.5.3)."""

from jeeves.accounts.groups import Group
from jeeves.catalog.ownership import Ownership
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.xml import E, Element
from services.general import label


class Editors(Service):
    """The users who own records."""

    def run(self, request: Params, context: Context) -> Element:
        return E.root(
            E.editor(
                E.id(u.id),
                E.username(u.username),
                E.name(u.name),
                E.surname(u.surname),
                E.profile(u.profile.name),
            )
            for u in Ownership(context.catalog).owners()
        )


class Groups(Service):
    """The groups that one user's records can be taken from, and those that they can go to."""

    def run(self, request: Params, context: Context) -> Element:
        ownership = Ownership(context.catalog)
        return E.response(
            [E.group(_about(group)) for group in ownership.source_groups(request.integer("id"))],
            (
                E.targetGroup(
                    _about(group), (E.editor(E.id(u.id), E.surname(u.surname), E.name(u.name)) for u in users)
                )
                for group, users in ownership.target_groups()
            ),
        )


class Transfer(Service):
    """Give one user's records in one group to another user and group."""

    def run(self, request: Params, context: Context) -> Element:
        ids = map(request.integer, ("sourceUser", "sourceGroup", "targetUser", "targetGroup"))
        moved = Ownership(context.catalog).transfer(*ids)
        return E.response(E.privileges(moved.privileges), E.metadata(moved.records))


def _about(group: Group) -> list[Element]:
    return [
        E.id(group.id),
        E.name(group.name),
        E.description(group.description),
        E.email(group.email),
        E.referrer(group.referrer),
        label(group.labels),
    ]
