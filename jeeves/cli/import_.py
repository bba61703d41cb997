"""jeeves import."""

from collections import Counter
from pathlib import Path

import click

from jeeves.catalog.bulk import Importer, Result
from jeeves.catalog.record import PUBLIC, Kind
from jeeves.cli.console import open_site, progress, say


@click.command("import")
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("--public", is_flag=True, help="Let everyone view the records.")
@click.option("--validate", is_flag=True, help="Refuse records that break their schema.")
@click.option("--template", is_flag=True, help="Store them as templates.")
@click.option("--stylesheet", default="", metavar="NAME", help="Convert each with this import stylesheet.")
def command(paths: tuple[Path, ...], public: bool, validate: bool, template: bool, stylesheet: str) -> None:
    """Import XML files, MEF files, folders and archives.

    A record whose identifier is already here replaces the old one, which stays in the history.
    """
    importer = Importer(
        open_site(),
        grants=PUBLIC if public else {},
        kind=Kind.TEMPLATE if template else None,
        stylesheet=stylesheet,
        validate=validate,
    )
    counts: Counter[Result] = Counter()
    total = importer.count(paths)
    with progress("Importing", lambda: (sum(counts[result] for result in Result), total)):
        for item in importer.run(paths):
            counts[item.result] += 1
            if item.result is Result.FAILED:
                say(f"failed: {item.cause}")
            for warning in item.warnings:
                say(f"warning: {item.name}: {warning}")
    click.echo(", ".join(f"{counts[result]} {result.value}" for result in Result))
    raise SystemExit(1 if counts[Result.FAILED] else 0)
