"""Adds and edits a node, in the form that its type's stylesheet makes."""

from collections.abc import Iterable, Iterator
from urllib.parse import unquote, urlsplit

from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.dispatch.faults import error_document
from jeeves.dispatch.params import whole_number
from jeeves.errors import BadParameter, BadServerResponse, JeevesError
from jeeves.harvest import Option
from jeeves.harvest.addresses import as_url, recognise
from jeeves.harvest.drafts import PASSWORD, Draft
from jeeves.harvest.forms import options_of
from jeeves.net import Account
from jeeves.store import declared
from jeeves.xml import E, Element
from services.pages.admin.forms import Fields, Submit, secret_field
from services.pages.admin.harvesting import type_strings

_SHARED_FORM = "harvesting/form.xsl"


class Types(Service):
    """The types that a new node can have."""

    def run(self, request: Params, context: Context) -> Element:
        return E.response(type_strings(name, context) for name in context.site.harvests.nodes.types)


class Recognise(Submit):
    """The form of a new node, filled in for the source at an address."""

    page = Types

    def submit(self, request: Params, context: Context) -> Element:
        url, account = _address(request)
        try:
            kind = recognise(context.site, context.site.harvests.nodes, url, account)
        except BadParameter:
            raise BadParameter("url", url, "is no source of a known type; choose its type below") from None
        draft = Draft.new(kind, url)
        if account:
            draft.values |= {"site/useAccount": "true", "site/useAccount/username": account.username}
            draft.password = account.password
            draft.grants.clear()  # what a login opens may not be meant for the public
        return _page(draft, context, E.recognised())


def _address(request: Params) -> tuple[str, Account | None]:
    """A login that is written into the address moves to the account."""
    written = request.text("url")
    username, password = request.text("username", ""), request.text("password", "")
    try:
        parts = urlsplit(as_url(written) if "://" in written or written[0] == "/" else f"https://{written}")
        url = parts._replace(netloc=parts.netloc.rpartition("@")[2]).geturl()
        if parts.scheme != "file":
            declared.web_address(url)
    except ValueError:
        raise BadParameter(
            "url", written, "is neither a web address nor the whole path of a folder"
        ) from None
    if not username:
        username, password = unquote(parts.username or ""), unquote(parts.password or "")
    return url, Account(username, password) if username else None


class Edit(Service):
    """The form of the node `id`, or of a new one of a `type`."""

    def run(self, request: Params, context: Context) -> Element:
        return _page(_stored(request, context), context)


class Save(Service):
    """Store the form or, as `do` says, test it or change its rows and show it again."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        site, harvests, step = context.site, context.site.harvests, request.text("do", "save")
        draft = _typed(_stored(request, context), Fields(request, context))
        if step == "addSearch":
            draft.searches.append({})
        if step not in ("save", "run", "test"):
            return _page(draft, context)
        try:
            if step == "test":
                return _page(draft, context, E.tested(expected=_test(draft, context)))
            node = draft.save(site, harvests.nodes)
        except JeevesError as error:
            return _page(draft, context, error_document(error))
        if step == "run":
            harvests.request(node.id)
        return E.response(E.saved(node.id))


def _test(draft: Draft, context: Context) -> int | None:
    harvests = context.site.harvests
    try:
        return harvests.test(draft.trial(context.site, harvests.nodes))
    except OSError as error:
        raise BadServerResponse(str(error)) from None


def _stored(request: Params, context: Context) -> Draft:
    nodes, id = context.site.harvests.nodes, request.integer("id", None)
    if id is None:
        return Draft.new(nodes.type(request.text("type")))
    node = nodes.get(id)
    return Draft.of(nodes.type(node.type), node)


def _typed(old: Draft, fields: Fields) -> Draft:
    """A single value that the form does not show stays as it is."""
    rows = (row for row in fields.all("search") if fields.text("do") != f"dropSearch {row}")
    policies = (
        (fields.text(f"policy/{n}/name"), fields.text(f"policy/{n}/kind")) for n in fields.all("policy")
    )
    grants = (grant.partition(" ") for grant in fields.all("grant"))
    return Draft(
        old.kind,
        old.id,
        {path: fields.text(path, value) for path, value in old.values.items()},
        fields.secret(PASSWORD, old.password),
        [{o.path: fields.text(f"search/{n}/{o.path}") for o in old.kind.search_options} for n in rows],
        [(name, policy) for name, policy in policies if name],
        {(whole_number("grant", group), operation) for group, _, operation in grants},
        {whole_number("category", id) for id in fields.all("category")},
    )


def _page(draft: Draft, context: Context, outcome: Element | None = None) -> Element:
    site, language = context.site, context.language
    own = f"harvesting/{draft.kind.name}/form.xsl"
    strings = [site.strings.load(f"xml/{topic}.xml", language) for topic in ("site", "node-form")]
    source = E.root(strings, type_strings(draft.kind.name, context), _form(draft, context), _choices(context))
    if outcome is not None:
        source.append(outcome)
    fields = site.stylesheets.transform(own if site.stylesheets.exists(own) else _SHARED_FORM, source)
    node = E.node(E.name(draft.values["site/name"]), id=draft.id)
    return E.response(node, source.find("type"), E.fields(fields), outcome)


def _form(draft: Draft, context: Context) -> Element:
    """A `param` for each field, as in a request, so that the shared fields find their values."""
    kind = draft.kind
    policies = [*draft.policies, ("", "copy")] if kind.takes_policies else []
    return E.form(
        _params(options_of(kind).values(), draft.values),
        secret_field(PASSWORD, draft.password, context),
        (_params(kind.search_options, search, row) for row, search in enumerate(draft.searches)),
        (E.search(row=row) for row in range(len(draft.searches))),
        (
            (
                E.policy(row=n),
                E.param(name, name=f"policy/{n}/name"),
                E.param(policy, name=f"policy/{n}/kind"),
            )
            for n, (name, policy) in enumerate(policies)
        ),
        (E.param(f"{group} {operation}", name="grant") for group, operation in draft.grants),
        (E.param(id, name="category") for id in draft.categories),
        searches=bool(kind.search_options),
    )


def _params(options: Iterable[Option], values: dict[str, str], row: int | None = None) -> Iterator[Element]:
    for option in options:
        yield E.param(
            values.get(option.path, option.default),
            name=option.path if row is None else f"search/{row}/{option.path}",
            path=option.path if row is None else f"search/{option.path}",
            row=row,
            kind="flag" if option.check is declared.flag else "text",
            required=option.required or option.path == "site/name",
        )


def _choices(context: Context) -> Element:
    site, language = context.site, context.language
    sheets = (name.rpartition("/")[2] for name in site.resources.names("xsl/import/*.xsl"))
    return E.choices(
        (E.group(g.labels.get(language, g.name), value=g.id) for g in site.groups.all()),
        (E.category(c.labels.get(language, c.name), value=c.id) for c in site.categories.all()),
        (E.icon(name, value=name) for name in site.sources.icons()),
        (E.stylesheet(name.removesuffix(".xsl"), value=name) for name in sheets),
    )
