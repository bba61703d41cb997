"""jeeves reindex."""

import click

from jeeves.cli.console import open_site, say, steps
from jeeves.upkeep.check import reindex


@click.command("reindex")
def command() -> None:
    """Repair the index from the stored documents, while searches go on."""
    site = open_site(create=False)
    total = len(site.records.ids())
    with steps("Reading", total) as step:
        rewritten, failures = reindex(site, step)
    for finding in failures:
        say(f"failed: {finding.text}")
    click.echo(f"{total} records read, {rewritten} indexed again, {len(failures)} failed")
    raise SystemExit(1 if failures else 0)
