"""The list of groups, and the form of one."""

from collections import Counter

from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.viewer import RESERVED_GROUPS
from jeeves.xml import E, Element, append
from services import groups
from services.pages.admin.forms import Submit, delegate


class List(Service):
    """Every group, with the number of its members."""

    def run(self, request: Params, context: Context) -> Element:
        members = Counter(group for user in context.site.users.all() for group in user.groups)
        return E.response(
            append(groups.group_record(g), {"members": members[g.id], "reserved": g.id in RESERVED_GROUPS})
            for g in context.site.groups.all()
        )


class Edit(Service):
    """The group `id` with its members, or a new one."""

    def run(self, request: Params, context: Context) -> Element:
        id = request.integer("id", None)
        members = (E.member(u.username, id=u.id) for u in context.site.users.all() if id in u.groups)
        return append(groups.Get({}).run(request, context), members, {"reserved": id in RESERVED_GROUPS})


class Save(Submit):
    page = Edit

    def submit(self, request: Params, context: Context) -> Element:
        return delegate(groups.Update, request, context)
