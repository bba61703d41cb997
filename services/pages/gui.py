"""The items that every page receives under `gui`: the public settings, and who is calling."""

from copy import deepcopy
from functools import lru_cache
from urllib.parse import urlencode

from jeeves import __version__
from jeeves.context import Context
from jeeves.dispatch import Params, Service, Strings
from jeeves.dispatch.faults import is_secret
from jeeves.store import Values
from jeeves.xml import E, Element

_PUBLIC = (
    "site/name",
    "site/organization",
    "site/siteId",
    "platform/version",
    "platform/subVersion",
    "csw/enable",
    "clickablehyperlinks/enable",
    "localrating/enable",
    "shib/use",
    "shib/path",
    "map/tileUrl",
    "map/attribution",
)


class Env(Service):
    """The settings that anyone may know, the site's languages, and the path of its logo."""

    def run(self, request: Params, context: Context) -> Element:
        env, own = (
            deepcopy(_env(context.settings, context.site.strings)),
            context.settings.text("site/siteId"),
        )
        has_logo = False
        with context.site.store.if_able():  # the page may be the one that says that the database is down
            has_logo = context.site.sources.has_logo(own)
        env.append(E.logo(f"/images/logos/{own}.gif" if has_logo else "/static/logo.svg"))
        return env


@lru_cache(1)
def _env(settings: Values, strings: Strings) -> Element:
    sections: dict[str, Element] = {}
    for path in _PUBLIC:
        section, name = path.split("/")
        sections.setdefault(section, E(section)).append(E(name, settings.text(path)))
    names = (
        (code, strings.load("xml/site.xml", code).findtext("languageName")) for code in strings.languages
    )
    return E.env(
        E.feedback(E.enable(all(map(settings.text, ("feedback/email", "feedback/mailServer/host"))))),
        sections.values(),
        E.release(__version__),
        E.languages(E.language(n, code=code) for code, n in names),
    )


class Session(Service):
    """The caller, and as `here` the service and query that show this page again."""

    def run(self, request: Params, context: Context) -> Element:
        user = context.user
        return E.session(
            E.userId(user and user.id),
            E.username(user and user.username),
            E.name(user and user.name),
            E.surname(user and user.surname),
            E.profile(context.profile, rank=context.viewer.profile.value),
            E.here(_here(context)),
        )


def _here(context: Context) -> str:
    config = context.site.config
    forms = config.services.get(context.service, ())
    if context.http.method == "POST" or not forms or any(node.flag("writes") for node, _ in forms):
        return config.default_service
    pairs = [*context.route_values.items(), *context.http.args.items(multi=True)]
    query = urlencode([(name, value) for name, value in pairs if name != "done" and not is_secret(name)])
    return f"{context.service}?{query}" if query else context.service
