"""Groups (manual §4.3)."""

from jeeves.accounts import Group
from jeeves.catalog.removals import remove_group
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.viewer import RESERVED_GROUPS
from jeeves.xml import E, Element
from services.translations import label, labels_by_id, labels_in


def group_record(group: Group) -> Element:
    fields = ("id", "name", "description", "email", "referrer")
    return E.record((E(name, getattr(group, name)) for name in fields), label(group.labels))


class List(Service):
    """The groups that are not reserved."""

    def run(self, request: Params, context: Context) -> Element:
        return E.response(group_record(g) for g in context.site.groups.all() if g.id not in RESERVED_GROUPS)


class Get(Service):
    """One group. With no id, the empty reply from which a form for a new one is made."""

    def run(self, request: Params, context: Context) -> Element:
        id = request.integer("id", None)
        return E.response(None if id is None else group_record(context.site.groups.require(id)))


class Update(Service):
    """Create a group or, given an id, change it."""

    def run(self, request: Params, context: Context) -> Element:
        groups, id = context.site.groups, request.integer("id", None)
        facts = request.text("name"), request.text("description", ""), request.text("email", "")
        if id is None:
            return E.response(E.operation("added"), E.id(groups.create(*facts, labels_in(request))))
        groups.relabel(id, labels_in(request))
        groups.update(id, *facts)
        return E.response(E.operation("updated"), E.id(id))


class Relabel(Service):
    """Translate the names of groups."""

    def run(self, request: Params, context: Context) -> Element:
        for id, labels in labels_by_id(request, "group"):
            context.site.groups.relabel(id, labels)
        return E.ok()


class Remove(Service):
    """Remove a group, with its memberships and privileges."""

    def run(self, request: Params, context: Context) -> Element:
        id = request.integer("id")
        return E.response(E.operation("removed"), E.id(id), E.records(remove_group(context.site, id)))
