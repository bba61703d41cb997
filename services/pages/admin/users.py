"""The users within the caller's reach, and the form of one."""

from jeeves.accounts import User
from jeeves.accounts.management import Manager
from jeeves.accounts.names import folded
from jeeves.accounts.users import DETAILS, profile_named
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import BadParameter
from jeeves.viewer import RESERVED_GROUPS, Profile
from jeeves.xml import E, Element
from services import tokens, users
from services.pages.admin.forms import Submit, delegate, repeated_password

_PAGE = 50


def _manager(context: Context) -> Manager:
    return Manager(context.site.store, context.site.users, context.viewer, context.session)


def user_element(user: User) -> Element:
    element = users.user_record(user)
    element.extend(E.group(id) for id in sorted(user.groups))
    return element


def group_choices(context: Context) -> list[Element]:
    return [
        E.group(g.labels.get(context.language, g.name), value=g.id, reserved=g.id in RESERVED_GROUPS)
        for g in context.site.groups.seen_by(context.viewer)
    ]


class List(Service):
    """A page of the users whose name, username, address or organisation holds `any`."""

    def run(self, request: Params, context: Context) -> Element:
        wanted, page = folded(request.text("any", "")), request.integer("page", 1, least=1)
        found = [
            u
            for u in _manager(context).listed()
            if wanted in folded(f"{u.username} {u.name} {u.surname} {u.email} {u.organisation}")
        ]
        shown = map(user_element, found[(page - 1) * _PAGE : page * _PAGE])
        return E.response(shown, group_choices(context), page=page, pages=-(-len(found) // _PAGE))


class Edit(Service):
    """The user `id`, or a new one, with the profiles and groups that the caller may give."""

    def run(self, request: Params, context: Context) -> Element:
        id, viewer = request.integer("id", None), context.viewer
        user = None if id is None else _manager(context).get(id)
        lowest = min(user.profile if user else Profile.RegisteredUser, Profile.RegisteredUser)
        return E.response(
            user_element(user) if user else None,
            group_choices(context),
            (E.profile(profile.name) for profile in Profile if lowest <= profile <= viewer.profile),
            list(tokens.List({}).run(Params.of(user=id), context))
            if user and viewer.is_administrator
            else None,
        )


class Save(Submit):
    """Create or change a user. An empty password keeps the old one."""

    page = Edit

    def submit(self, request: Params, context: Context) -> Element:
        id, profile = request.integer("id", None), profile_named(request.text("profile"))
        if profile is None:
            raise BadParameter("profile", request.text("profile"), "is not a profile")
        groups = frozenset(request.integers("groups") if profile is not Profile.Administrator else ())
        if not (groups or context.viewer.is_administrator):
            raise BadParameter("groups", reason="must hold one of yours, or you could not manage this user")
        details = {name: request.text(name, "") for name in DETAILS}
        user = User(id or 0, request.text("username"), profile, groups, **details)
        password = repeated_password(request, "password")
        if id is None:
            return E.response(E.id(_manager(context).create(user, password or request.text("password")).id))
        return E.response(E.id(_manager(context).update(user, password).id))


class Remove(Submit):
    page = Edit

    def submit(self, request: Params, context: Context) -> Element:
        return delegate(users.Remove, request, context)
