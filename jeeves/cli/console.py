"""What the commands share: opening the site, and showing progress."""

import gc
import os
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

import click

from jeeves.accounts.credentials import decoded
from jeeves.site import Site, home_folder

_REDRAW, _PRINT = 0.1, 5.0  # seconds, on a terminal and elsewhere


def open_site(create: bool = True) -> Site:
    """Without `create`, a mistyped JEEVES_HOME is an error and not a new, empty site."""
    if (
        not create
        and not os.environ.get("JEEVES_DATABASE_URL")
        and not (home_folder() / "catalog.db").exists()
    ):
        raise click.ClickException(f"there is no site in {home_folder()}; set JEEVES_HOME")
    site = click.get_current_context().meta["site"] = Site.from_environment()
    click.get_current_context().call_on_close(site.store.close)  # which folds SQLite's log into its file
    gc.freeze()  # bulk work makes many short-lived objects, and each sweep would visit every module
    gc.set_threshold(20_000)
    if site.first_password:
        say(f"Made a new site in {site.home}. Log in as admin with the password {site.first_password}")
        say("It is not shown again; `jeeves user password admin` sets another.")
    return site


def say(text: object) -> None:
    """A line for the person, apart from the command's result. Control characters in it stay inert."""
    print(inert(text), file=sys.stderr)


def inert(text: object) -> str:
    """Joiners and fixed spaces are part of how some scripts spell, so they stay."""
    if (text := str(text)).isprintable():
        return text
    return "".join(c if c.isprintable() or c in "\u200c\u200d\u00a0\u202f\u3000" else "\ufffd" for c in text)


def ask_secret(prompt: str) -> str:
    """Typed twice at a terminal, else the next line of standard input. Arguments are seen by other users."""
    if sys.stdin.isatty():
        return click.prompt(prompt, hide_input=True, confirmation_prompt=True, err=True).strip()
    secret = decoded(sys.stdin.buffer.readline()).removeprefix("\ufeff").strip()
    if not secret:
        raise click.ClickException(f"{prompt}: standard input holds none")
    return secret


def table(*rows: Sequence[object]) -> None:
    """Columns lined up at a terminal, and parted by tabs for a script."""
    cells = [[inert(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    for row in cells:
        padded = (cell.ljust(width) for cell, width in zip(row, widths, strict=True))
        click.echo("  ".join(padded).rstrip() if sys.stdout.isatty() else "\t".join(row))


@contextmanager
def progress(title: str, read: Callable[[], tuple[int, int | None]]) -> Iterator[None]:
    """Show how far `read` says the work is, out of how much: as a bar on a terminal, else now and then."""
    from rich import progress as bars
    from rich.console import Console

    console, ended = Console(stderr=True), threading.Event()
    columns = (
        bars.TextColumn(title, markup=False),
        bars.BarColumn(),
        bars.MofNCompleteColumn(),
        bars.TimeElapsedColumn(),
    )
    with bars.Progress(*columns, console=console, auto_refresh=False, redirect_stdout=False) as bar:
        task = bar.add_task(title, total=None)

        def follow() -> None:
            while not ended.wait(_REDRAW if console.is_terminal else _PRINT):
                done, total = read()
                bar.update(task, completed=done, total=total, refresh=True)
                if not console.is_terminal:
                    say(f"{title}: {done}" + (f" of {total}" if total else ""))

        thread = threading.Thread(target=follow, daemon=True)
        thread.start()
        try:
            yield
        finally:
            ended.set()
            thread.join()
            done, total = read()
            bar.update(task, completed=done, total=max(done, total or 0))


@contextmanager
def steps(title: str, total: int | None = None) -> Iterator[Callable[[], None]]:
    """Progress for work that calls the given function at each step."""
    done = 0

    def step() -> None:
        nonlocal done
        done += 1

    with progress(title, lambda: (done, total)):
        yield step
