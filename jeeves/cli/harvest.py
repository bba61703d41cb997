"""jeeves harvest."""

import os
from urllib.parse import unquote, urlsplit

import click

from jeeves.cli.console import open_site, progress, say
from jeeves.folders import path_of
from jeeves.harvest import Node, Outcome, Run, Status
from jeeves.harvest.addresses import as_url, existing_node, node_request, recognise, with_values
from jeeves.harvest.reports import OF_ENTRIES
from jeeves.net import Account
from jeeves.site import Site
from jeeves.viewer import ALL_GROUP, Operation
from jeeves.xml import E, Element

_PASSWORD = "JEEVES_HARVEST_PASSWORD"


@click.command("harvest")
@click.argument("url")
@click.option(
    "--type", "type_", metavar="TYPE", help="The harvester type.  [default: worked out from the URL]"
)
@click.option("--public", is_flag=True, help="Let everyone view the records.")
@click.option(
    "--dry-run", is_flag=True, help="Say what would be added, changed and removed, and store nothing."
)
@click.option(
    "--every", type=click.IntRange(1, 1_000_000), metavar="MINUTES", help="Also harvest on this schedule."
)
@click.option("--username", help=f"Log in at the source. The password is {_PASSWORD}, or is asked for.")
@click.option(
    "--confirm-removals", is_flag=True, help="Remove missing records even if they are most of the node's."
)
def command(
    url: str,
    type_: str | None,
    public: bool,
    dry_run: bool,
    every: int | None,
    username: str | None,
    confirm_removals: bool,
) -> None:
    """Create or reuse the node for URL, or for a folder, and run it now."""
    site = open_site()
    url, account = _without_login(as_url(written := url), username)
    nodes = site.harvests.nodes
    kind = nodes.type(type_) if type_ else None
    node = old = existing_node(nodes, url, kind)
    if node is None:
        if url.startswith("file:") and not path_of(url).exists():
            raise click.ClickException(
                f"there is no folder {written}; a web address begins with http:// or https://"
            )
        node = nodes.add(node_request(kind or recognise(site, nodes, url, account), url))
    if old is None or not dry_run:
        node = nodes.update(node.id, _changes(node, public, every, account))
    elif public or account:
        say("A dry run leaves the node as it is, so --public and --username have no effect.")
    try:
        succeeded = _run(site, node, dry_run, confirm_removals)
    finally:
        if dry_run and old is None:
            nodes.remove(node.id, "")
    if every and not dry_run and (succeeded or nodes.size(node.id)):
        nodes.activate(node)
    raise SystemExit(0 if succeeded else 1)


def _without_login(url: str, username: str | None) -> tuple[str, Account | None]:
    """A login inside the address becomes the node's account, where it is stored encrypted."""
    try:
        parts = urlsplit(url)
    except ValueError as error:
        raise click.BadParameter(str(error), param_hint="URL") from None
    if not (username or parts.username):
        return url, None
    password = (
        unquote(parts.password or "")
        or os.environ.get(_PASSWORD)
        or click.prompt("Password", hide_input=True)
    )
    bare = parts._replace(netloc=parts.netloc.rpartition("@")[2]).geturl()
    return bare, Account(username or unquote(parts.username or ""), password)


def _changes(node: Node, public: bool, every: int | None, account: Account | None) -> Element:
    values = {"options/every": str(every)} if every else {}
    if account:
        values |= {
            "site/account/use": "true",
            "site/account/username": account.username,
            "site/account/password": account.password,
        }
    request = with_values(E.node(), values)
    if public:
        grants = {**node.grants, ALL_GROUP: {*node.grants.get(ALL_GROUP, ()), Operation.VIEW}}
        request.append(
            E.privileges(
                E.group((E.operation(name=o.label) for o in held), id=group) for group, held in grants.items()
            )
        )
    return request


def _run(site: Site, node: Node, dry: bool, confirm: bool) -> bool:
    runs: list[Run] = []

    def read() -> tuple[int, int | None]:
        return (
            (sum(runs[0].counts[outcome] for outcome in OF_ENTRIES), runs[0].expected) if runs else (0, None)
        )

    with progress(f"{node.name} ({node.type})", read):
        report = site.harvests.run(node.id, dry, runs.append)
    for line in site.harvests.reports.lines(report.id):
        if dry or line.outcome not in (Outcome.REMOVED, Outcome.HELD):
            say(
                f"{line.outcome}: {line.address}{', ' if line.cause.startswith('line ') else ': '}{line.cause}"
            )
    if report.error:
        say(f"Error: {report.error['message']}")
    click.echo(f"{'Dry run, nothing stored. ' if dry else ''}{report.summary()}")
    if report.status is Status.HELD and not dry:
        if confirm:
            click.echo(f"{site.harvests.confirm(node.id, 'command line')} held records removed")
            return not report.failures
        say("The missing records are kept. If they are really gone, run again with --confirm-removals.")
    elif report.status in (Status.STOPPED, Status.INTERRUPTED):
        say("Stopped. The next run goes on from here.")
    return report.status is Status.OK
