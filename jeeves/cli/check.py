"""jeeves check."""

import click

from jeeves.cli.console import open_site, say, steps
from jeeves.upkeep.check import check


@click.command("check")
def command() -> None:
    """Compare records, index and files, and exit with 1 if they differ."""
    site = open_site(create=False)
    total, found, repairable = len(site.records.ids()), 0, 0
    with steps("Checking", total) as step:
        for finding in check(site, step):
            say(finding.text)
            found, repairable = found + 1, repairable + finding.repairable
    if repairable:
        say(f"`jeeves reindex` repairs {repairable} of these.")
    if found > repairable:
        say(f"{found - repairable} cannot be repaired from what is here; restore a backup.")
    click.echo(f"{total} records checked, {found} differences")
    raise SystemExit(1 if found else 0)
