"""The one registry of harvester types, schemas and login methods, and of the folders that bring services.

A plugin is a module or package, named by an entry point in the group `jeeves.plugins` or placed in the
home's `plugins/` folder. Every class in it that derives from a `Plugin` base and sets `name` is
registered, and a package's own `config/`, `xsl/`, `loc/` and `static/` join the site's files.
"""

import importlib
import importlib.util
import pkgutil
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import entry_points
from pathlib import Path
from types import ModuleType
from typing import ClassVar, TypeVar

from jeeves.errors import SetupError

GROUP = "jeeves.plugins"
_OURS = "jeeves-catalog"
_FILE_FOLDERS = ("config", "xsl", "loc", "static")
_home_folders: set[str] = set()  # those put on sys.path; one process may serve several homes


class Plugin:
    """The base of Harvester, Schema and Login."""

    name: ClassVar[str] = ""


P = TypeVar("P", bound=Plugin)


class Registry:
    """Plugin classes in load order: ours, other packages', the home's. A later one replaces its namesake."""

    def __init__(self) -> None:
        self._classes: list[type[Plugin]] = []
        self.folders: list[Path] = []  # the winner first

    @classmethod
    def discover(cls, home: Path | None = None) -> "Registry":
        registry = cls()
        points = entry_points(group=GROUP)
        for point in sorted(points, key=lambda p: (getattr(p.dist, "name", "") != _OURS, p.name)):
            registry.load(point.module)
        if home and (home / "plugins").is_dir():
            for module in pkgutil.iter_modules([str(home / "plugins")]):
                _make_importable(module.name, home / "plugins")
                registry.load(module.name)
        return registry

    def load(self, module_name: str) -> None:
        """Register what a module holds, and for a package what its modules hold."""
        with _blamed_on(f"plugin {module_name}"):
            top = importlib.import_module(module_name)
            for module in _modules(top):
                for value in vars(module).values():
                    if _is_plugin(value) and value.__module__ == module.__name__:
                        self.add(value)
        for folder in map(Path, getattr(top, "__path__", ())):
            if any((folder / name).is_dir() for name in _FILE_FOLDERS):
                self.folders.insert(0, folder)

    def add(self, plugin: type[Plugin]) -> None:
        self._classes.append(plugin)

    def of(self, base: type[P]) -> dict[str, type[P]]:
        """The classes of one kind, by name."""
        return {plugin.name: plugin for plugin in self._classes if issubclass(plugin, base)}


def import_class(dotted: str) -> type:
    """The class that a config file names."""
    module_name, _, class_name = dotted.rpartition(".")
    with _blamed_on(f"class {dotted}"):
        found = getattr(importlib.import_module(module_name), class_name)
    if not isinstance(found, type):
        raise SetupError(f"{dotted} is not a class")
    return found


def _make_importable(name: str, folder: Path) -> None:
    """Makes `name` mean the module in this home. It may displace another home's, but nothing installed."""
    place = str(folder.resolve())
    if place in sys.path and place in _home_folders:
        sys.path.remove(place)
    others = [position for position, entry in enumerate(sys.path) if entry in _home_folders]
    sys.path.insert(min(others, default=len(sys.path)), place)
    _home_folders.add(place)
    importlib.invalidate_caches()
    with _blamed_on(f"plugin {name}"):
        spec = importlib.util.find_spec(name)
    origin = Path(spec.origin or "") if spec else Path()
    if origin.is_relative_to(place):
        return
    if not any(origin.is_relative_to(other) for other in _home_folders):
        raise SetupError(f"plugin {name} in {folder}: an installed module has that name; rename the plugin")
    for loaded in [module for module in sys.modules if module.partition(".")[0] == name]:
        del sys.modules[loaded]


def _is_plugin(value: object) -> bool:
    return isinstance(value, type) and issubclass(value, Plugin) and bool(vars(value).get("name"))


def _modules(top: ModuleType) -> Iterator[ModuleType]:
    yield top
    for found in pkgutil.iter_modules(getattr(top, "__path__", []), f"{top.__name__}."):
        if not found.name.endswith(".__main__"):
            yield from _modules(importlib.import_module(found.name))


@contextmanager
def _blamed_on(what: str) -> Iterator[None]:
    try:
        yield
    except SyntaxError as error:
        raise SetupError(f"{what}: {error.filename}, line {error.lineno}: {error.msg}") from error
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        theirs = [f for f in frames if f.name == "<module>" and not f.filename.startswith("<")]
        where = f"{theirs[-1].filename}, line {theirs[-1].lineno}: " if theirs else ""
        raise SetupError(f"{what}: {where}{type(error).__name__}: {error}") from error
