"""jeeves worker."""

import signal
import threading

import click

from jeeves.background import Background
from jeeves.cli.console import open_site, say
from jeeves.monitoring import start_logging


@click.command("worker")
def command() -> None:
    """Run the harvest scheduler without a server."""
    start_logging("INFO")
    site, asked_to_stop = open_site(), threading.Event()
    for number in (signal.SIGTERM, signal.SIGINT):
        signal.signal(number, lambda *_: asked_to_stop.set())
    background = Background(site).start()
    say(f"Working for {site.home}")
    while not asked_to_stop.wait(1):
        pass
    background.stop()
