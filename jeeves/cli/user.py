"""jeeves user."""

import secrets
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from jeeves.accounts import User
from jeeves.accounts.imports import read_user, user_records
from jeeves.accounts.passwords import hash_password
from jeeves.accounts.tokens import LONGEST_LIFE
from jeeves.accounts.users import DETAILS, LOCAL
from jeeves.catalog.removals import remove_user
from jeeves.cli.console import ask_secret, open_site, say, table
from jeeves.errors import BadParameter, Conflict, ObjectNotFound, UserNotFound
from jeeves.site import Site
from jeeves.viewer import Profile
from jeeves.xml import parse

_random = click.option("--random", is_flag=True, help="Make up a password and print it.")


def _fields(command: Callable[..., None]) -> Callable[..., None]:
    profiles = click.Choice(list(Profile.__members__), case_sensitive=False)
    options = [
        click.option(
            "--profile", type=profiles, help="What the user may do. A new user is a RegisteredUser."
        ),
        click.option(
            "--group", "groups", multiple=True, help='A name or id. Repeat it for more; "" is none.'
        ),
        click.option("--method", help="How the user logs in: password, ldap or shibboleth."),
        *(click.option(f"--{name}") for name in DETAILS),
    ]
    for option in reversed(options):
        command = option(command)
    return command


@click.group("user")
def command() -> None:
    """List and change the site's users, with the server running or stopped."""


@command.command("list")
def list_() -> None:
    """Show every user."""
    site = open_site(create=False)
    groups = site.groups.all()
    rows = (
        (
            u.id,
            u.username,
            u.profile.name,
            u.method,
            ",".join(g.name for g in groups if g.id in u.groups),
            u.email,
        )
        for u in site.users.all()
    )
    table(("id", "username", "profile", "method", "groups", "email"), *rows)


@command.command("add")
@click.argument("username")
@_fields
@_random
def add(username: str, random: bool, **fields: Any) -> None:
    """Add a user. The password is asked for, or read from standard input."""
    site = open_site()
    user = _changed(site, User(0, username, Profile.RegisteredUser, frozenset()), **fields)
    chosen = _choose(random) if user.method == LOCAL else ""
    user = site.users.add(user, chosen and hash_password(chosen))
    say(f"Added {user.username} as {user.profile.name}, with the id {user.id}")
    if random and chosen:
        click.echo(chosen)


@command.command("set")
@click.argument("username")
@_fields
@click.option("--rename", metavar="USERNAME", help="A new username.")
def set_(username: str, rename: str | None, **fields: Any) -> None:
    """Change a user. What is not given stays; --group replaces all of their groups."""
    site = open_site()
    with site.store.transaction():
        user = site.users.update(_changed(site, _named(site, username), username=rename, **fields))
    say(f"Changed {user.username}")


@command.command("password")
@click.argument("username")
@_random
def password(username: str, random: bool) -> None:
    """Set a password, which is asked for or read from standard input. The user's sessions end."""
    site = open_site()
    user, chosen = _named(site, username), _choose(random)
    site.users.set_hash(user.id, hash_password(chosen))
    site.logins.throttle.forgive(username)
    say(f"Set the password of {username}")
    if random:
        click.echo(chosen)


@command.command("remove")
@click.argument("username")
def remove(username: str) -> None:
    """Remove a user. Their records pass to the first Administrator."""
    site = open_site(create=False)
    say(f"Removed {username}; records passed on: {remove_user(site, _named(site, username).id)}")


@command.command("unlock")
@click.argument("username", default="")
def unlock(username: str) -> None:
    """Forget the failed logins of one user, or of all."""
    say(f"Failed logins forgotten: {open_site(create=False).logins.throttle.forgive(username)}")


@command.command("import")
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
def import_(file: Path) -> None:
    """Add the users in GeoNetwork's reply to xml.user.list, with their passwords. Those already here stay."""
    records, site = user_records(parse(file.read_bytes(), str(file))), open_site()
    counts = Counter(added=0, existing=0, failed=0)
    for record in records:
        try:
            user, hashed = read_user(record)
            if site.users.named(user.username):
                counts["existing"] += 1
                continue
            site.users.add(user, hashed)
        except (BadParameter, Conflict) as error:
            counts["failed"] += 1
            say(f"failed: {file}, line {record.sourceline}: {error}")
        else:
            counts["added"] += 1
            if user.method == LOCAL and not hashed:
                say(f"warning: {user.username} came with no password; `jeeves user password` sets one")
    click.echo(", ".join(f"{count} {name}" for name, count in counts.items()))
    raise SystemExit(1 if counts["failed"] else 0)


@command.group("token")
def token() -> None:
    """API tokens, for scripts."""


@token.command("list")
@click.argument("username")
def list_tokens(username: str) -> None:
    """Show a user's tokens."""
    site = open_site(create=False)
    rows = ((t.id, t.name, t.created, t.expires, t.used) for t in site.tokens.of(_named(site, username).id))
    table(("id", "name", "created", "expires", "used"), *rows)


@token.command("add")
@click.argument("username")
@click.argument("name")
@click.option(
    "--days", type=click.IntRange(1, LONGEST_LIFE), help="How long it lasts. By default, until revoked."
)
def add_token(username: str, name: str, days: int | None) -> None:
    """Make a token and print it, this once. NAME says what it is for."""
    site = open_site()
    click.echo(site.tokens.create(_named(site, username).id, name, days)[1])


@token.command("remove")
@click.argument("id", type=click.IntRange(1, 2**31 - 1))
def remove_token(id: int) -> None:
    """Revoke a token."""
    if not open_site(create=False).tokens.revoke(id):
        raise ObjectNotFound(f"There is no token {id}")
    say(f"Revoked the token {id}")


def _named(site: Site, username: str) -> User:
    if user := site.users.named(username):
        return user
    raise UserNotFound(f"There is no user {username} in {site.home}; `jeeves user list` shows who there is")


def _choose(random: bool) -> str:
    if chosen := secrets.token_urlsafe(12) if random else ask_secret("Password"):
        return chosen
    raise BadParameter("The password")


def _changed(site: Site, user: User, /, profile: str | None, groups: tuple[str, ...], **texts: Any) -> User:
    changes = {name: value for name, value in texts.items() if value is not None}
    if changes.get("method", LOCAL) not in site.logins.methods:
        raise BadParameter("--method", changes["method"], f"is not one of {', '.join(site.logins.methods)}")
    if profile:
        changes["profile"] = Profile[profile]
    if groups:
        known = site.groups.all()
        ids = {str(group.id): group.id for group in known} | {group.name: group.id for group in known}
        if unknown := [name for name in groups if name and name not in ids]:
            raise BadParameter("--group", unknown[0], f"is not one of {', '.join(g.name for g in known)}")
        changes["groups"] = frozenset(ids[name] for name in groups if name)
    return replace(user, **changes)
