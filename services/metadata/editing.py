"""Inserts, creates, updates, validates and deletes records (manual §4.5.4)."""

from jeeves.catalog import Kind
from jeeves.catalog.editing import Editing, UuidAction
from jeeves.catalog.prepare import FRAGMENT
from jeeves.catalog.starters import load_samples, load_templates
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import BadParameter, UnknownSchema
from jeeves.schemas import Validation
from jeeves.xml import E, Element, parse, serialize

_KIND = ("isTemplate", "template")
_NO_CATEGORY = ("_none_", "_none")


def read_data(request: Params, context: Context) -> bytes | str:
    """The record in `data`: as text, as an element, or as an uploaded file."""
    if uploads := request.uploads("data"):
        context.site.preparer.check_size(uploads[0].size, uploads[0].name)
        return uploads[0].stream.read()
    inner = [child for data in request.elements("data") for child in data.iterchildren("*")]
    if len(inner) > 1:
        raise BadParameter("data", reason="must hold one record")
    return serialize(inner[0]) if inner else request.text("data")


def validation(context: Context, root: Element, fragment: bool = False) -> Element:
    """What the XSD of its standard says of a document."""
    schema = None if fragment else context.site.schemas.detect(root)
    result = schema.validate(root) if schema else Validation(checked=False)
    return E.validation(
        (E.error(E.message(p.message), E.xpath(p.xpath), E.line(p.line)) for p in result.problems),
        status="not-validated" if not result.checked else "invalid" if result.problems else "valid",
        schema=schema.name if schema else FRAGMENT,
    )


class Insert(Service):
    """Add a record, a template or a sub-template."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        data, kind = read_data(request, context), request.choice(_KIND, Kind, Kind.RECORD)
        names = [name for name in request.texts("category") if name not in _NO_CATEGORY]
        categories = {name: context.site.categories.find(name) for name in names}
        try:
            record = Editing(context.catalog).insert(
                data,
                request.integer("group"),
                kind=kind,
                title=request.text("title") if kind is Kind.SUBTEMPLATE else request.text("title", ""),
                categories=[category.id for category in categories.values() if category],
                stylesheet=request.text("styleSheet", ""),
                validate=request.flag("validate"),
                uuid_action=request.choice("uuidAction", UuidAction, UuidAction.NOTHING),
            )
        except UnknownSchema as error:
            raise BadParameter("data", reason=f"is not a metadata record: {error}") from None
        unknown = [name for name, category in categories.items() if category is None]
        return E.response(
            E.id(record.id),
            E.uuid(record.uuid),
            (E.warning(f'There is no category "{name}"') for name in unknown),
        )


class Create(Service):
    """Make a record from a template, or as a copy or a child of another."""

    def run(self, request: Params, context: Context) -> Element:
        editing = Editing(context.catalog)
        record = editing.create(request.record_key(), request.integer("group"), request.flag("child"))
        return E.response(E.id(record.id), E.uuid(record.uuid))


class Edit(Service):
    """A record, with the version that an update must quote."""

    def run(self, request: Params, context: Context) -> Element:
        describer = context.describer
        with context.site.store.snapshot():
            return describer.with_info(
                Editing(context.catalog).changeable(request.record_key()), version=True
            )


class Update(Service):
    """Replace a record's document, unless someone else has since the caller read it."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        key, version, data = request.record_key(), request.integer("version"), read_data(request, context)
        report = request.flag("showValidationErrors")
        record = Editing(context.catalog, context.base_url).update(
            key,
            data,
            version,
            kind=request.choice(_KIND, Kind) if request.texts(_KIND) else None,
            title=request.text("title", "") or None,
            validate=request.flag("validate"),
        )
        return E.response(
            E.id(record.id),
            E.version(record.version),
            E.showvalidationerrors(report),
            validation(context, context.site.records.root(record.id), record.schema == FRAGMENT)
            if report
            else None,
        )


class Delete(Service):
    """Back a record up, and remove it."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        return E.response(E.id(Editing(context.catalog).delete(request.record_key()).id))


class Validate(Service):
    """Check a document that is sent, or a record that is stored. Nothing changes."""

    def run(self, request: Params, context: Context) -> Element:
        if request.has("data"):
            data = read_data(request, context)
            context.site.preparer.check_size(len(data), "")
            return validation(context, parse(data))
        record = context.catalog.viewable(request.record_key())
        return validation(context, context.site.records.root(record.id), record.schema == FRAGMENT)


class Load(Service):
    """Add the templates, or with the setting `samples` the sample records, that the site lacks."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        load = load_samples if self.settings.get("samples") == "true" else load_templates
        added, present = load(context.catalog, request.texts("schema"))
        return E.response((E.id(record.id) for record in added), added=len(added), present=present)
