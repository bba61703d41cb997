"""jeeves harvest-list."""

import signal
import threading
import time
import webbrowser
from contextlib import suppress
from pathlib import Path
from typing import IO

import click
from werkzeug.serving import WSGIRequestHandler, make_server

from jeeves import dates
from jeeves.cli.console import open_site, say
from jeeves.harvest.lists.building import build_list
from jeeves.harvest.lists.letters import mail_report
from jeeves.harvest.lists.listing import InvalidList, is_web_address, read_list, write_list
from jeeves.harvest.lists.log import Log, LogReport
from jeeves.harvest.lists.passes import Passes
from jeeves.harvest.lists.properties import properties_of
from jeeves.harvest.lists.standalone import StandaloneEditor, preferences, replace_file
from jeeves.harvest.scheduler import Scheduler
from jeeves.site import Site

_TICK = 0.25  # seconds
_FILE = click.Path(dir_okay=False, path_type=Path)


class _Quiet(WSGIRequestHandler):
    def log(self, *_: object) -> None:
        pass


@click.group("harvest-list")
def command() -> None:
    """Write and check harvest lists, or harvest the registered sites."""


@command.command()
@click.argument("file", type=_FILE, required=False)
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="[default: any free one]")
@click.option("--no-browser", is_flag=True, help="Only print the editor's address.")
def edit(file: Path | None, port: int, no_browser: bool) -> None:
    """Edit a list in the browser. It needs no catalogue, and takes defaults from ~/.harvestListEditor."""
    usual, defaults = preferences()
    editor = StandaloneEditor((file or usual or Path("harvestList.xml")).absolute(), defaults)
    server = make_server("127.0.0.1", port, editor, threaded=True, request_handler=_Quiet)
    url = f"http://127.0.0.1:{server.port}{editor.path}"
    click.echo(f"The editor is at {url}")
    say("Press Ctrl+C to end it.")
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
    server.serve_forever()


@command.command()
@click.argument("file", type=click.File("rb"))
def check(file: IO[bytes]) -> None:
    """Validate a list. No document is fetched."""
    try:
        found = read_list(file.read(), Path(getattr(file, "name", "")).name)
    except InvalidList as error:
        for fault in error.faults:
            say(f"Error: {fault}")
        raise SystemExit(1) from None
    for warning in found.warnings:
        say(f"Warning: {warning}")
    click.echo(f"The list is valid. Documents: {len(found.documents)}")


@command.command()
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--base-url", required=True, metavar="URL", help="The folder's address on the web.")
@click.option("--output", "-o", type=_FILE, help="[default: standard output]")
@click.option("--scope", help="For documents that have no docid.  [default: the editor's]")
def build(folder: Path, base_url: str, output: Path | None, scope: str | None) -> None:
    """Write a list of the valid EML in a folder and below it."""
    if not is_web_address(base_url):
        raise click.BadParameter("it must begin with http:// or https://", param_hint="--base-url")
    built = build_list(folder, base_url, (scope or "").strip() or preferences()[1].scope or "dataset")
    for line in (*built.notes, *(f"Error: {failure}" for failure in built.failures)):
        say(line)
    if not built.documents:
        raise click.ClickException(f"{folder} holds no valid EML, and a list needs at least one document")
    documents = sorted(built.documents.values(), key=lambda listed: (listed.scope, listed.identifier))
    data = write_list(document.row for document in documents)
    if output:
        replace_file(output, data)
    else:
        click.echo(data, nl=False)
    say(f"{len(documents)} listed, {len(built.failures)} failed")
    raise SystemExit(1 if built.failures else 0)


@command.command()
@click.option("--once", is_flag=True, help="Make one pass now, whatever delay and maxHarvests say.")
@click.option(
    "--all", "every_site", is_flag=True, help="Like --once, but also take the sites that are not due."
)
def run(once: bool, every_site: bool) -> None:
    """Harvest the registered sites without a server, until maxHarvests passes are done or Ctrl+C."""
    site, errors = open_site(), 0
    passes = Passes(site, site.harvests)
    scheduler = Scheduler(site.store, site.harvests)
    properties = properties_of(site)
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    if once or every_site:
        passes.begin(every_site)
    else:
        passes.join()
        due = passes.next_pass(properties)
        say(f"The next pass is at {dates.write(due)} UTC." if due else "maxHarvests passes have been made.")
    with suppress(KeyboardInterrupt):
        while True:
            if report := passes.end() if once or every_site else passes.tick():
                scheduler.wait()  # for the mails to the contacts
                errors += _conclude(site, report)
            if not passes.current and (once or every_site or not passes.next_pass(properties_of(site))):
                break
            site.harvests.leases.recover()
            scheduler.start(passes.runs())
            time.sleep(_TICK if passes.current else 1)
    site.harvests.park()
    scheduler.wait()
    passes.leave()
    raise SystemExit(1 if errors else 0)


def _conclude(site: Site, report: LogReport) -> int:
    log = Log(site.store)
    mail_report(site, report)
    for entry in log.entries(report):
        if entry.code.needs_attention:
            say(": ".join(filter(None, (entry.code.name, entry.message, entry.details.get("errorMessage")))))
    parts = log.parts(report.id)
    for cause in {part.mail_error for part in (*parts, log.get(report.id)) if part and part.mail_error}:
        say(f"A report was not mailed: {cause}")
    counts = f"{report.size('inserted')} inserted, {report.size('updated')} updated"
    click.echo(
        f"{report.started}: {len(parts)} sites, {counts}, "
        f"{report.size('alreadyPresent')} already present, {report.errors} errors"
    )
    return report.errors
