"""Loads the templates and the sample records that come with the catalogue, or with the site's home."""

from collections.abc import Collection

from jeeves import dates, xml
from jeeves.catalog.catalog import Catalog
from jeeves.catalog.editing import Editing, UuidAction
from jeeves.catalog.prepare import Prepared, identifier_for
from jeeves.catalog.record import PUBLIC, Grants, Kind, Record
from jeeves.catalog.writer import Change
from jeeves.errors import BadParameter, OperationNotAllowed
from jeeves.viewer import GUEST_GROUP, Operation

_TEMPLATES = "config/templates/*.xml"
_LOGGED_IN: Grants = {GUEST_GROUP: frozenset({Operation.VIEW})}


def load_templates(catalog: Catalog, schemas: Collection[str] = ()) -> tuple[list[Record], int]:
    """The records added, and how many were already there and are left as they are."""
    found = _read(catalog, _TEMPLATES, schemas)
    made = [prepared._replace(uuid=identifier_for(name)) for name, prepared in found.items()]
    return _add(catalog, made, Kind.TEMPLATE, _LOGGED_IN)


def load_samples(catalog: Catalog, schemas: Collection[str] = ()) -> tuple[list[Record], int]:
    """As `load_templates`."""
    made = {prepared.uuid: prepared for prepared in _read(catalog, "samples/*.xml", schemas).values()}
    return _add(catalog, list(made.values()), Kind.RECORD, PUBLIC)


def template_files(catalog: Catalog) -> dict[str, Prepared]:
    """The templates that could be loaded, by the name of their file."""
    return _read(catalog, _TEMPLATES, ())


def start_from_file(catalog: Catalog, name: str, group: int | None) -> Record:
    """A new record from one of `template_files`, which need not be loaded."""
    site = catalog.site
    path = site.resources.find(name) if name in site.resources.names(_TEMPLATES) else None
    if path is None:
        raise BadParameter("template", name, "is not one of the site's templates")
    root = xml.parse(path.read_bytes(), name)
    site.schemas.detect(root, name).set_date_stamp(root, dates.stamp())
    return Editing(catalog).insert(root, group, name=name, uuid_action=UuidAction.GENERATE)


def _read(catalog: Catalog, pattern: str, schemas: Collection[str]) -> dict[str, Prepared]:
    site = catalog.site
    for schema in schemas:
        if schema not in site.schemas:
            raise BadParameter("schema", schema, "is not one of the site's standards")
    paths = {name: path for name in site.resources.names(pattern) if (path := site.resources.find(name))}
    made = {name: site.preparer.prepare(path.read_bytes(), name) for name, path in paths.items()}
    return {name: prepared for name, prepared in made.items() if not schemas or prepared.schema in schemas}


def _add(catalog: Catalog, made: list[Prepared], kind: Kind, grants: Grants) -> tuple[list[Record], int]:
    site, viewer = catalog.site, catalog.viewer
    if not viewer.is_administrator:
        raise OperationNotAllowed()
    with site.store.transaction():
        present, source = site.records.by_uuid([one.uuid for one in made]), site.sources.own().uuid
        changes = [
            Change(
                one,
                viewer.user,
                source=source,
                kind=kind,
                name=one.title if kind is Kind.TEMPLATE else None,
                grants=grants,
            )
            for one in made
            if one.uuid not in present
        ]
        return site.writer.save(changes, viewer.username), len(present)
