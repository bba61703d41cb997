"""The settings, a group to a page, and the site's logo."""

from collections.abc import Mapping
from enum import Enum
from zlib import crc32

from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import BadParameter
from jeeves.store import declared
from jeeves.store.declared import SETTINGS
from jeeves.viewer import Profile
from jeeves.xml import E, Element
from services.pages.admin.forms import Fields, Submit, secret_field

_LARGEST_LOGO = 10_000_000  # bytes


class Group(Enum):
    SITE = "site"
    RECORDS = "records"
    PROTOCOLS = "protocols"
    LISTS = "lists"
    NETWORK = "network"
    MAIL = "mail"
    LDAP = "ldap"
    SHIBBOLETH = "shibboleth"
    OTHER = "other"


# The first step of the paths that each group holds.
_SECTIONS = {
    Group.SITE: "site platform server intranet",
    Group.RECORDS: "removedMetadata selectionmanager autofixing localrating clickablehyperlinks pages map",
    Group.PROTOCOLS: "csw z3950",
    Group.LISTS: "harvester",
    Group.NETWORK: "proxy network",
    Group.MAIL: "feedback",
    Group.LDAP: "ldap",
    Group.SHIBBOLETH: "shib",
}
_GROUPS = {section: group for group, sections in _SECTIONS.items() for section in sections.split()}


def _paths(group: Group) -> list[str]:
    return [path for path in SETTINGS if _GROUPS.get(path.partition("/")[0], Group.OTHER) is group]


def _groups() -> list[Element]:
    return [E.group(group.value) for group in Group if _paths(group)]


def _typed(request: Params, context: Context) -> dict[str, str]:
    fields, stored = Fields(request, context), context.settings.shown()
    return {
        path: (fields.secret if SETTINGS[path].secret else fields.text)(path, stored[path])
        for path in _paths(request.choice("group", Group))
        if not SETTINGS[path].fixed
    }


def _page(group: Group, values: Mapping[str, str], context: Context) -> Element:
    def field(path: str) -> Element:
        setting = SETTINGS[path]
        if setting.secret:
            return secret_field(path, values[path], context)
        kind = "fixed" if setting.fixed else "flag" if setting.check is declared.flag else "text"
        return E.param(values[path], name=path, kind=kind, required=setting.required)

    return E.response(
        _groups(),
        E.form(map(field, _paths(group))),
        (E.user(user.username, value=user.id) for user in context.site.users.all()),
        (E.profile(profile.name) for profile in Profile),
        group=group.value,
    )


class Edit(Service):
    """The settings of one group."""

    def run(self, request: Params, context: Context) -> Element:
        return _page(request.choice("group", Group, Group.SITE), context.settings.shown(), context)


class Save(Submit):
    def submit(self, request: Params, context: Context) -> Element:
        context.site.settings.update(_typed(request, context))
        context.follow_settings()
        return E.response(group=request.choice("group", Group).value)

    def shown(self, request: Params, context: Context) -> Element:
        values = context.settings.shown() | _typed(request, context)
        return _page(request.choice("group", Group), values, context)


class Logo(Service):
    """The page of the logo, with a `version` that changes when the image does."""

    def run(self, request: Params, context: Context) -> Element:
        sources = context.site.sources
        return E.response(_groups(), group="logo", version=crc32(sources.logo(sources.own().uuid) or b""))


class SaveLogo(Submit):
    """Take the uploaded `logo` or, with `remove`, go back to the standard one."""

    page = Logo

    def submit(self, request: Params, context: Context) -> Element:
        sources = context.site.sources
        own = sources.own()
        if request.flag("remove"):
            sources.clear_logo(own.uuid)
        elif (upload := request.upload("logo")).size > _LARGEST_LOGO:
            raise BadParameter("logo", upload.name, "is larger than 10 MB")
        else:
            sources.put(own.uuid, own.name, upload.stream.read())
        return E.response()
