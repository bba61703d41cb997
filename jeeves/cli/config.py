"""jeeves config."""

import click

from jeeves.cli.console import ask_secret, open_site, table
from jeeves.store.spellings import setting_named


@click.group("config", invoke_without_command=True)
@click.pass_context
def command(context: click.Context) -> None:
    """Show or change the site's settings. A running server follows at once."""
    if context.invoked_subcommand is None:
        context.invoke(list_)


@command.command("list")
@click.argument("branch", default="")
def list_(branch: str) -> None:
    """Show every setting, or those of one branch such as ldap. Passwords are masked."""
    prefix = f"{branch.lower().strip('/')}/".removeprefix("system/").lstrip("/")
    shown = open_site().settings.current().shown()
    rows = [(path, value) for path, value in shown.items() if f"{path.lower()}/".startswith(prefix)]
    if not rows:
        raise click.ClickException(f"There are no settings under {branch}")
    table(*rows)


@command.command("get")
@click.argument("path")
def get(path: str) -> None:
    """Show one setting, such as site/name."""
    table([open_site().settings.current().shown()[setting_named(path)]])


@command.command("set", context_settings={"ignore_unknown_options": True})  # a value may be -1
@click.argument("pairs", metavar="PATH VALUE [PATH VALUE]...", nargs=-1, required=True)
def set_(pairs: tuple[str, ...]) -> None:
    """Change settings: all of them, or none. The value - is read from standard input."""
    if len(pairs) % 2:
        raise click.UsageError(f'{pairs[-1]} has no value; give "" to empty a setting')
    given = dict(zip(map(setting_named, pairs[::2]), pairs[1::2], strict=True))
    settings = open_site().settings
    settings.update({path: ask_secret(path) if value == "-" else value for path, value in given.items()})
    shown = settings.current().shown()
    table(*((path, shown[path]) for path in given))
