"""jeeves restore."""

import os
from pathlib import Path

import click

from jeeves.cli.console import steps
from jeeves.site import home_folder
from jeeves.upkeep.restore import restore


@click.command("restore")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--replace", is_flag=True, help="Discard what the site now holds.")
def command(file: Path, replace: bool) -> None:
    """Rebuild the site from a backup, on SQLite or on PostgreSQL."""
    with steps("Files and rows") as step:
        records = restore(file, home_folder(), os.environ.get("JEEVES_DATABASE_URL", ""), replace, step)
    click.echo(f"{records} records restored to {home_folder()}")
