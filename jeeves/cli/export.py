"""jeeves export."""

import os
from collections.abc import Iterable
from pathlib import Path

import click

from jeeves.catalog import Record
from jeeves.catalog.mef import Exporter, Format
from jeeves.catalog.mef.exporter import DECLARATION, EVERYTHING, Names
from jeeves.catalog.reader import in_chunks
from jeeves.cli.console import open_site, progress, say
from jeeves.errors import FileNotFound, JeevesError, MetadataNotFound
from jeeves.site import Site
from jeeves.viewer import GUEST


class _Tally:
    def __init__(self) -> None:
        self.exported = self.failed = 0

    def written(self, record: Record) -> None:
        self.exported += 1

    def fail(self, error: JeevesError) -> None:
        self.failed += 1
        say(f"failed: {error}")


@click.command("export")
@click.argument("path", required=False, type=click.Path(path_type=Path))
@click.option("--uuid", "uuids", multiple=True, metavar="ID", help="Only this record. May be repeated.")
@click.option("--public", is_flag=True, help="Only the records and files that everyone may have.")
@click.option(
    "--format",
    type=click.Choice([format.value for format in Format]),
    default=Format.FULL.value,
    show_default=True,
    help="With no files, the public ones, or all.",
)
@click.option(
    "--each",
    type=click.Choice(["mef", "xml"]),
    help="Write each record into the folder PATH, as MEF 1 or as its bare document.",
)
def command(path: Path | None, uuids: tuple[str, ...], public: bool, format: str, each: str | None) -> None:
    """Export records and templates as one MEF 2 archive, by default jeeves-export.mef.

    `jeeves import` reads it back, with the dates, categories, privileges and files.
    """
    site, tally = open_site(create=False), _Tally()
    catalog = site.catalog(GUEST if public else EVERYTHING)
    each = each or ("mef" if path and path.is_dir() else None)
    path = path or Path("jeeves-export" if each else "jeeves-export.mef")
    if uuids:
        found = {uuid: catalog.find(uuid) for uuid in uuids}
        ids = [record.id for record in found.values() if record]
        for uuid in (uuid for uuid, record in found.items() if record is None):
            tally.fail(MetadataNotFound(subject=uuid))
    else:
        chunks = in_chunks(site.records.ids())
        ids = [record.id for chunk in chunks for record in catalog.visible(site.records.get(chunk))]
    exporter = Exporter(catalog, Format(format))
    with progress("Exporting", lambda: (tally.exported, len(ids))):
        if each:
            _write_each(site, exporter, ids, path, each, tally)
        elif ids:
            _write(path, exporter.many(ids, tally.written, tally.fail), durable=True)
    where = f" to {path}" if tally.exported else ""
    click.echo(f"{tally.exported} exported{where}, {tally.failed} failed")
    raise SystemExit(1 if tally.failed else 0)


def _write_each(
    site: Site, exporter: Exporter, ids: list[int], folder: Path, kind: str, tally: _Tally
) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    names = Names()
    for record in (record for chunk in in_chunks(ids) for record in site.records.get(chunk)):
        try:
            content = (
                exporter.one(record) if kind == "mef" else [DECLARATION, site.records.document(record.id)]
            )
        except (FileNotFound, MetadataNotFound) as error:
            tally.fail(error)
            continue
        _write(folder / f"{names.of(record)}.{kind}", content)
        tally.written(record)


def _write(path: Path, content: Iterable[bytes], durable: bool = False) -> None:
    """An older file is replaced only by a whole one."""
    partial = path.with_name(f".{os.urandom(8).hex()}.part")
    try:
        with partial.open("xb") as file:
            file.writelines(content)
            if durable:
                file.flush()
                os.fsync(file.fileno())
        partial.replace(path)
    except OSError as error:
        raise click.ClickException(f"{path} cannot be written: {error.strerror}") from None
    finally:
        partial.unlink(missing_ok=True)
