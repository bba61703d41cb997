"""What the site says of itself (manual §4.7), its logos and its static files."""

from collections.abc import Callable, Mapping

from werkzeug import Response
from werkzeug.utils import send_file

from jeeves import __version__
from jeeves.accounts import reach
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import BadParameter, ServiceNotFound
from jeeves.regions import regions
from jeeves.search import EVERYTHING, Field, Sort
from jeeves.store.seed import LANGUAGES
from jeeves.viewer import Operation, Profile
from jeeves.xml import E, Element
from services.translations import label

_OPERATIONS = {  # the translations are model-made
    Operation.VIEW: "View|Voir|Ver|Ansehen|Bekijken",
    Operation.DOWNLOAD: "Download|Télécharger|Descargar|Herunterladen|Downloaden",
    Operation.EDITING: "Edit|Modifier|Editar|Bearbeiten|Bewerken",
    Operation.NOTIFY: "Notify|Notifier|Notificar|Benachrichtigen|Melden",
    Operation.DYNAMIC: "Interactive map|Carte interactive|Mapa interactivo|Interaktive Karte|Interactieve kaart",
    Operation.FEATURED: "Featured|À la une|Destacado|Hervorgehoben|Uitgelicht",
}
_USER_DETAILS = ("address", "city", "state", "zip", "country", "email", "organisation", "kind")


def _site(context: Context) -> Element:
    value = context.settings.text
    return E.site(
        E.name(value("site/name")),
        E.organization(value("site/organization")),
        E.siteId(value("site/siteId")),
        E.platform(
            E.name("geonetwork"),
            E.version(value("platform/version")),
            E.subVersion(value("platform/subVersion")),
            E.product("jeeves-catalog", version=__version__),
        ),
    )


def _categories(context: Context) -> Element:
    return E.categories(
        E.category(E.name(c.name), label(c.labels), id=c.id) for c in context.site.categories.all()
    )


def _groups(context: Context) -> Element:
    return E.groups(
        E.group(
            E.name(g.name),
            E.description(g.description),
            E.email(g.email),
            E.referrer(g.referrer),
            label(g.labels),
            id=g.id,
        )
        for g in context.site.groups.seen_by(context.viewer)
    )


def _operations(context: Context) -> Element:
    return E.operations(
        E.operation(
            E.name(o.label),
            E.reserved("y"),
            label(dict(zip(LANGUAGES, row.split("|"), strict=True))),
            id=o.value,
        )
        for o, row in _OPERATIONS.items()
    )


def _regions(context: Context) -> Element:
    return E.regions(
        E.region(
            E.north(r.box.north),
            E.south(r.box.south),
            E.west(r.box.west),
            E.east(r.box.east),
            label(r.labels),
            id=r.id,
        )
        for r in regions()
    )


def _sources(context: Context) -> Element:
    return E.sources(
        E.source(E.uuid(source.uuid), E.name(source.name)) for source in context.site.sources.all()
    )


def _users(context: Context) -> Element:
    viewer = context.viewer
    listed = reach.listed if viewer.profile >= Profile.UserAdmin else reach.is_self
    users = [user for user in context.site.users.all() if listed(viewer, user)] if viewer.user else []
    return E.users(
        E.user(
            E.id(user.id),
            E.username(user.username),
            E.surname(user.surname),
            E.name(user.name),
            E.profile(user.profile.name),
            (E(name, getattr(user, name)) for name in _USER_DETAILS),
        )
        for user in users
    )


def _templates(context: Context) -> Element:
    read = context.site.records
    with context.site.store.snapshot():
        ids = context.catalog.search(EVERYTHING, kinds="y").page([Sort(Field.TITLE)]).ids
        names, cards, records = read.names(ids), read.cards(ids), read.get(ids)
    return E.templates(
        E.template(
            E.id(r.id), E.uuid(r.uuid), E.schema(r.schema), E.title(names.get(r.id) or cards[r.id].title)
        )
        for r in records
    )


def _repositories(context: Context) -> Element:
    return E.z3950repositories(
        E.repository(E.id(r.id), E.label(r.name), E.type(r.type)) for r in context.site.repositories.all()
    )


class Info(Service):
    """Describe the parts of the site that are asked for, in that order."""

    parts: Mapping[str, Callable[[Context], Element]] = {
        "site": _site,
        "categories": _categories,
        "groups": _groups,
        "operations": _operations,
        "regions": _regions,
        "sources": _sources,
        "users": _users,
        "templates": _templates,
        "z3950repositories": _repositories,
    }

    def run(self, request: Params, context: Context) -> Element:
        for name in request.names():
            if name.lower() not in ("type", "forward"):
                raise BadParameter(name, request.text(name, ""), "is not a parameter of xml.info")
        for kind in request.texts("type"):
            if kind.lower() not in self.parts:
                raise BadParameter("type", kind, f"is not one of {', '.join(self.parts)}")
        return E.info(
            self.parts[kind](context) for kind in dict.fromkeys(map(str.lower, request.texts("type")))
        )


class Messages(Service):
    """Messages of other services, as a page in the request's language words them."""

    def run(self, request: Params, context: Context) -> Element:
        return context.site.strings.phrasebook(context.language).say_each(request.texts("text"))


class Logo(Service):
    """The GIF logo of a source."""

    def run(self, request: Params, context: Context) -> Response:
        logo = context.site.sources.logo(request.text("uuid"))
        if logo is None:
            raise ServiceNotFound("There is no such logo", request.text("uuid"))
        response = Response(logo, content_type="image/gif", headers={"Cache-Control": "public, max-age=300"})
        response.add_etag()
        return response.make_conditional(context.http)


class Static(Service):
    """A file under static/, from the home, a plugin or the package."""

    def run(self, request: Params, context: Context) -> Response:
        path = context.site.resources.find(f"static/{request.text('name')}")
        if path is None:
            raise ServiceNotFound("There is no such file", request.text("name"))
        return send_file(path, context.http.environ, max_age=3600)
