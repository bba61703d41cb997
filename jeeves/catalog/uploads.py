"""Imports the files that one viewer uploads, within that viewer's rights. One that fails costs only itself."""

from collections.abc import Iterator
from pathlib import Path
from typing import IO

from jeeves.catalog import inputs
from jeeves.catalog.catalog import Catalog
from jeeves.catalog.editing import Editing, UuidAction
from jeeves.catalog.mef.archive import Archive, is_mef
from jeeves.catalog.mef.arrival import Wishes
from jeeves.catalog.mef.importer import MefImporter, Outcome
from jeeves.catalog.record import Kind
from jeeves.errors import JeevesError


def import_upload(
    catalog: Catalog, file: IO[bytes], name: str, size: int, wishes: Wishes
) -> Iterator[Outcome]:
    """An outcome for each record of a document, a MEF, or an archive of documents."""
    mark = file.read(4)
    mef = is_mef(Path(name), file)
    file.seek(0)
    try:
        if mef:
            yield from MefImporter(catalog, wishes).run(Archive(file, name, catalog.site.limits))
        else:
            for found in inputs.documents_in(file, name, size, catalog.site.limits, mark):
                yield _insert(catalog, found, wishes)
    except JeevesError as error:
        yield Outcome(name, "failed", error=error)


def _insert(catalog: Catalog, found: inputs.Input, wishes: Wishes) -> Outcome:
    site = catalog.site
    if isinstance(found.content, JeevesError):
        return Outcome(found.name, "failed", error=found.content)
    try:
        record = Editing(catalog).insert(
            found.content,
            wishes.group,
            name=found.name,
            kind=wishes.kind or Kind.RECORD,
            categories=[c.id for c in site.categories.all() if c.name in wishes.default_info.categories],
            stylesheet=wishes.stylesheet,
            validate=wishes.validate,
            uuid_action=wishes.action or UuidAction.NOTHING,
        )
    except JeevesError as error:
        return Outcome(found.name, "failed", error=error)
    result = "added" if record.version == 1 else "updated"
    return Outcome(found.name, result, record, warnings=site.records.card(record.id).warnings)
