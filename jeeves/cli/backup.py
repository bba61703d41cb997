"""jeeves backup."""

from pathlib import Path

import click

from jeeves.cli.console import open_site, say, steps
from jeeves.upkeep.backup import back_up


@click.command("backup")
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
@click.option("--without-key", is_flag=True, help="Leave out the key that opens the stored passwords.")
def command(file: Path, without_key: bool) -> None:
    """Write the whole site, as it is at one moment, to FILE. The server may be running."""
    if not file.resolve().parent.is_dir():
        raise click.ClickException(f"there is no folder {file.parent}")
    site = open_site(create=False)
    with steps("Rows and files") as step:
        saved = back_up(site, file.resolve(), not without_key, step)
    for digest, fault in saved.faults.items():
        say(f"failed: the file {site.files.path(digest)} is left out: {fault}; see `jeeves check`")
    click.echo(f"{saved.records} records and {saved.files} files saved to {file}")
    raise SystemExit(1 if saved.faults else 0)
