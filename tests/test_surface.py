"""Pins what programs are written against, so that nothing of it can go unnoticed.

After adding to the surface, run `python -m tests.test_surface`. It only ever adds lines to surface.txt.
"""

import dataclasses
import enum
import inspect
import tempfile
from pathlib import Path

import click

from jeeves import dispatch, errors, harvest, net, schemas, search, xml
from jeeves.accounts import Identity, Login
from jeeves.background import Chore
from jeeves.catalog import Catalog
from jeeves.cli import main
from jeeves.context import Context
from jeeves.limits import Limits
from jeeves.plugins import Plugin
from jeeves.site import Site
from jeeves.store.declared import SETTINGS
from jeeves.viewer import Operation, Profile, Viewer

PINNED = Path(__file__).with_name("surface.txt")
CLASSES = [
    *(dispatch.Service, dispatch.Params, dispatch.Upload, dispatch.Streamed, dispatch.Download),
    *(Context, Catalog, Viewer, Profile, Operation, Limits, Chore, Login, Identity),
    *(harvest.Harvester, harvest.Entry, harvest.Harvested, harvest.Known, harvest.Node, harvest.Option),
    *(harvest.Run, harvest.Outcome, harvest.Status, schemas.Schema, schemas.Fields, net.Http, net.Reply),
    *(search.Search, search.Field, search.Relation, search.Sort, *search.Query.__args__),
]


def commands(command, name):
    context = click.Context(command)
    yield f"command {name}"
    for parameter in command.params:
        yield from (f"command {name} {spelling}" for spelling in (*parameter.opts, *parameter.secondary_opts))
    for child in command.list_commands(context) if isinstance(command, click.Group) else ():
        yield from commands(command.get_command(context, child), f"{name} {child}")


def members(kind):
    """A parameter is pinned with its position, since callers may pass it either way."""
    if issubclass(kind, enum.Enum):
        yield from (f"python {kind.__name__}.{name}" for name in kind.__members__)
        return
    fields = [field.name for field in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    yield from (f"python {kind.__name__}({position}: {name})" for position, name in enumerate(fields))
    for name in dir(kind):
        if name[0] != "_" and name not in fields and not hasattr(tuple, name):
            member = getattr(kind, name)
            yield f"python {kind.__name__}.{name}"
            parameters = (
                inspect.signature(member).parameters if inspect.isroutine(member) and callable(member) else {}
            )
            for position, parameter in enumerate(p for p in parameters.values() if p.name != "self"):
                place = "*" if parameter.kind is parameter.KEYWORD_ONLY else position
                yield f"python {kind.__name__}.{name}({place}: {parameter.name})"


def surface(site):
    yield from (f"service {name}" for name in site.config.services)
    yield from (f"route {route.get('path')}" for route in site.config.routes)
    yield from (f"setting {path}" for path in SETTINGS)
    yield from commands(main, "jeeves")
    for base in Plugin.__subclasses__():
        for name, plugin in site.registry.of(base).items():
            for spelling in (name, *getattr(plugin, "aliases", ())):
                yield f"plugin {base.__name__} {spelling}"
            for option in (*getattr(plugin, "options", ()), *getattr(plugin, "search_options", ())):
                yield f"plugin {base.__name__} {name} {option.path}"
    for module in (dispatch, harvest, net, schemas, search, xml):
        yield from (f"python {module.__name__}.{name}" for name in module.__all__)
    yield from (
        f"python jeeves.errors.{name}" for name, value in vars(errors).items() if hasattr(value, "status")
    )
    for kind in CLASSES:
        yield from members(kind)


def test_nothing_released_has_gone(site):
    assert sorted(set(PINNED.read_text("utf-8").splitlines()) - set(surface(site))) == []


def test_everything_public_is_pinned(site):
    assert sorted(set(surface(site)) - set(PINNED.read_text("utf-8").splitlines())) == []


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        lines = {*PINNED.read_text("utf-8").splitlines(), *surface(Site(Path(home)))}
    PINNED.write_text("".join(f"{line}\n" for line in sorted(lines)), "utf-8")
