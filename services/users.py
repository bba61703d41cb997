"""Users (manual §4.4)."""

from dataclasses import replace
from enum import Enum
from typing import Any

from jeeves.accounts import User
from jeeves.accounts.management import Manager
from jeeves.accounts.users import DETAILS, LOCAL, profile_named
from jeeves.catalog.removals import remove_user
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import BadParameter, Conflict
from jeeves.store import MASK
from jeeves.viewer import Profile
from jeeves.xml import E, Element


class Step(Enum):
    NEW = "newuser"
    INFO = "editinfo"
    PASSWORD = "resetpw"
    FULL = "fullupdate"


def user_record(user: User) -> Element:
    return E.record(
        E.id(user.id),
        E.username(user.username),
        E.password(MASK),
        E.surname(user.surname),
        E.name(user.name),
        E.profile(user.profile.name),
        (E(name, getattr(user, name)) for name in DETAILS if name not in ("surname", "name")),
        E.method(user.method),
    )


def _manager(context: Context) -> Manager:
    return Manager(context.site.store, context.site.users, context.viewer, context.session)


def _details(request: Params) -> dict[str, Any]:
    """What is left out becomes empty, as the manual says."""
    spellings = {"organisation": ("org", "organisation", "organization")}
    return {name: request.text(spellings.get(name, name), "") for name in DETAILS}


def _new_password(request: Params, name: str) -> str:
    if request.text(name) == MASK:
        raise BadParameter(name, reason="is the mask that stands for a password in replies")
    return request.text(name)


class List(Service):
    """The users within the caller's reach, by username."""

    def run(self, request: Params, context: Context) -> Element:
        return E.response(map(user_record, _manager(context).listed()))


class Get(Service):
    """One user and the ids of their groups. With no id, the empty reply from which a form for a new one is made."""

    def run(self, request: Params, context: Context) -> Element:
        id = request.integer("id", None)
        if id is None:
            return E.response()
        user = _manager(context).get(id)
        return E.response(user_record(user), E.groups(map(E.id, sorted(user.groups))))


class Groups(Service):
    """The groups of one user or of several."""

    def run(self, request: Params, context: Context) -> Element:
        if not request.texts("id"):
            return E.response()
        ids = frozenset().union(*map(_manager(context).groups_of, set(request.integers("id"))))
        return E.groups(
            E.group(E.id(group.id), E.name(group.name), E.description(group.description))
            for group in context.site.groups.all()
            if group.id in ids
        )


class Update(Service):
    """Create a user, or change their details, their password or both."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        step, manager = request.choice("operation", Step), _manager(context)
        username, password = request.text("username"), request.text("password")
        profile = profile_named(request.text("profile"))
        if profile is None:
            raise Conflict(f"Unknown profile {request.text('profile')}")
        groups = request.integers(("groups", "groupid")) if profile is not Profile.Administrator else ()
        id = 0 if step is Step.NEW else request.integer("id")
        user = User(id, username, profile, frozenset(groups), **_details(request))
        if step is Step.NEW:
            user = manager.create(user, _new_password(request, "password"))
        elif step is Step.PASSWORD:
            manager.set_password(id, _new_password(request, "password"))
        else:
            manager.update(user, password if step is Step.FULL and password != MASK else "")
        return E.response(E.operation("added" if step is Step.NEW else "updated"), E.id(user.id))


class UpdateOwnDetails(Service):
    """Change the caller's name and address."""

    def run(self, request: Params, context: Context) -> Element:
        details = _details(request)
        details.update(surname=request.text("surname"), name=request.text("name"))
        users = context.site.users
        user = users.update(replace(users.require(context.caller.id), **details))
        return E.response(E.operation("updated"), E.id(user.id))


class UpdateOwnPassword(Service):
    """Change the caller's password, given the old one."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        old, new, user = request.text("password"), _new_password(request, "newPassword"), context.caller
        if user.method == LOCAL and not context.site.logins.confirms(user, old, context.client_address):
            raise Conflict("Old password is not correct")
        _manager(context).set_password(user.id, new)
        return E.response(E.operation("updated"), E.id(user.id))


class Remove(Service):
    """Remove a user. Their records pass to an Administrator."""

    def run(self, request: Params, context: Context) -> Element:
        id = request.integer("id")
        _manager(context).ensure_may_remove(id)
        return E.response(E.operation("removed"), E.id(id), E.records(remove_user(context.site, id)))
