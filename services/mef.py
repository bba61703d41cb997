"""Exports and imports records in the Metadata Exchange Format (manual §4.12)."""

from enum import StrEnum

from jeeves.catalog import Kind
from jeeves.catalog.editing import Editing, UuidAction
from jeeves.catalog.mef import Exporter, Format, Info, file_name
from jeeves.catalog.mef.archive import Archive
from jeeves.catalog.mef.arrival import Wishes
from jeeves.catalog.mef.importer import MefImporter, Outcome
from jeeves.catalog.mef.kin import with_kin
from jeeves.catalog.sharing import Sharing
from jeeves.context import Context
from jeeves.dispatch import Download, Params, Service, Upload
from jeeves.errors import BadFormat, BadParameter, MissingParameter
from jeeves.viewer import Operation
from jeeves.xml import E, Element

_ZIP = "application/zip"
_EVERY = frozenset(Operation)


class Export(Service):
    """One record as MEF 1, or the selection as MEF 2."""

    def run(self, request: Params, context: Context) -> Download:
        catalog, format = context.catalog, request.choice("format", Format, Format.FULL)
        exporter = Exporter(catalog, format, request.flag("skipUuid"))
        demanded = format is Format.FULL and request.texts("format")
        take = catalog.downloadable if demanded else catalog.viewable
        if request.text("version", "1") == "1":
            record = take(request.record_key() if request.has("id") else request.text("uuid"))
            return Download(f"{file_name(record.uuid)}.mef", exporter.one(record), _ZIP)
        keys: list[int | str] = [*request.texts("uuid"), *request.integers("id")]
        selected = catalog.visible(
            list(context.site.records.by_uuid(context.recall("selection") or ()).values())
        )
        records = [*map(take, keys), *sorted(selected)]
        if not records:
            raise MissingParameter("uuid", request.element)
        ids = with_kin(catalog, records) if request.flag("relation", True) else [r.id for r in records]
        return Download(f"export-{format}.zip", exporter.many(list(dict.fromkeys(ids))), _ZIP)


class _FileType(StrEnum):
    MEF = "mef"
    MEF2 = "mef2"
    SINGLE = "single"


class Import(Service):
    """Import a MEF 1, a MEF 2 or a bare document."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        upload, wishes = request.upload("mefFile"), _wishes(request, context)
        if request.choice("file_type", _FileType, _FileType.MEF) is _FileType.SINGLE:
            return E.ok(_insert(upload, wishes, context))
        importer = MefImporter(context.catalog, wishes)
        outcomes = list(importer.run(Archive(upload.stream, upload.name, context.site.limits)))
        ids = dict.fromkeys(str(outcome.record.id) for outcome in outcomes if outcome.record)
        first = outcomes[0]
        if first.error and len(outcomes) == 1:
            raise first.error
        if not ids:
            message = f"None of the {len(outcomes)} entries could be imported. The first: {first.cause}"
            raise BadFormat(message, E.entries(map(_entry, outcomes)))
        return E.ok(";".join(ids), map(_entry, outcomes) if len(outcomes) > 1 or first.warnings else None)


def _wishes(request: Params, context: Context) -> Wishes:
    site, group, category = context.site, request.integer("group", None), request.text("category", "")
    if group is not None:
        Editing(context.catalog).owner_group(group)
    owners = next((each.name for each in site.groups.all() if each.id == group), "")
    chosen = site.categories.find(category)
    if category and not chosen and not category.startswith("_none"):
        raise BadParameter("category", category, "is not the name or id of a category")
    return Wishes(
        action=request.choice("uuidAction", UuidAction, UuidAction.NOTHING),
        stylesheet=request.text("styleSheet", ""),
        validate=request.flag("validate"),
        default_info=Info(
            site_id=request.text("siteId", ""),
            kind=request.choice(("template", "isTemplate"), Kind, Kind.RECORD),
            categories=(chosen.name,) if chosen else (),
            privileges={owners: _EVERY} if owners else {},
            owner_group=owners,
        ),
    )


def _insert(upload: Upload, wishes: Wishes, context: Context) -> int:
    site, info = context.site, wishes.default_info
    site.preparer.check_size(upload.size, upload.name)
    group = site.groups.named(info.owner_group)
    return (
        Editing(context.catalog)
        .insert(
            upload.stream.read(),
            group.id if group else None,
            name=upload.name,
            kind=info.kind,
            categories=[
                category.id for category in site.categories.all() if category.name in info.categories
            ],
            grants=Sharing(context.catalog).permitted({group.id: _EVERY} if group else {}),
            stylesheet=wishes.stylesheet,
            validate=wishes.validate,
            uuid_action=wishes.action or UuidAction.NOTHING,
        )
        .id
    )


def _entry(outcome: Outcome) -> Element:
    """All in attributes, so that the text of `ok` is the ids alone."""
    record, error = outcome.record, outcome.error
    return E.entry(
        E.error(id=error.id, message=outcome.cause) if error else None,
        (E.warning(message=warning) for warning in outcome.warnings),
        name=outcome.name,
        result=outcome.result,
        id=record.id if record else None,
        uuid=record.uuid if record else None,
    )
