"""The site's settings (manual §4.6)."""

from collections.abc import Iterator

from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import BadParameter
from jeeves.store.declared import SETTINGS
from jeeves.store.spellings import changes_in
from jeeves.xml import E, Element, append, local_name

# The manual forbids a client to empty these, though the site works without them.
_MANDATORY = (
    "intranet/network",
    "intranet/netmask",
    "ldap/login/userDN",
    "ldap/distinguishedNames/base",
    "ldap/distinguishedNames/users",
    "ldap/userAttribs/name",
    "ldap/userAttribs/password",
)
_FOR_THE_DISPATCHER = ("next", "forward", "forward/service")


class Get(Service):
    """Every setting that can be changed, as a tree. Passwords are masked."""

    def run(self, request: Params, context: Context) -> Element:
        branches = {"": E.config()}

        def branch(path: str) -> Element:
            if path not in branches:
                parent, _, name = path.rpartition("/")
                branches[path] = E(name)
                branch(parent).append(branches[path])
            return branches[path]

        for path, value in context.settings.shown().items():
            if not SETTINGS[path].fixed:
                append(branch(path), value)
        return branches[""]


class Update(Service):
    """Change the settings that the request names: all of them, or none."""

    def run(self, request: Params, context: Context) -> Element:
        wrapped = request.elements(("config", "system"))
        given = _leaves(wrapped[0] if wrapped else request.element)
        settings = context.site.settings
        changes = changes_in(
            (g for g in given if g[0] not in _FOR_THE_DISPATCHER), settings.current().shown()
        )
        for path in _MANDATORY:
            if changes.get(path) == "":
                raise BadParameter(path)
        settings.update(changes)
        return E.response("ok")


def _leaves(element: Element, prefix: str = "") -> Iterator[tuple[str, str]]:
    """A form's field `site/name` arrives as `<param name="site/name">`."""
    for child in element.iterchildren("*"):
        path = prefix + (child.get("name", "") if local_name(child) == "param" else local_name(child))
        if child.find("*") is None:
            yield path, str(child.xpath("string()"))
        else:
            yield from _leaves(child, f"{path}/")
