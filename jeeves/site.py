"""One site: its home folder, its database, its plugins and its config."""

import os
from functools import cached_property
from pathlib import Path

from jeeves.catalog import Catalog, Holdings
from jeeves.dispatch import Strings, load_config
from jeeves.errors import SetupError
from jeeves.harvest import Harvests
from jeeves.labels import Labels
from jeeves.plugins import Registry
from jeeves.resources import Resources
from jeeves.store import open_store
from jeeves.viewer import Viewer


def home_folder() -> Path:
    return Path(os.environ.get("JEEVES_HOME") or "jeeves-home").expanduser().resolve()


class Site(Holdings):
    """Opening one makes its home and its database if need be. Any number of processes may have it open."""

    def __init__(self, home: Path, database_url: str = "", admin_password: str = "") -> None:
        registry = Registry.discover(home)
        resources = Resources([home, *registry.folders])
        self.config = load_config(resources)
        scratch = home / self.config.upload_dir
        try:
            home.mkdir(mode=0o750, parents=True, exist_ok=True)
            scratch.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise SetupError(f"the home {home} cannot be used ({error.strerror}); set JEEVES_HOME") from None
        super().__init__(
            home, open_store(home, database_url), registry, resources, self.config.limits, scratch
        )
        self.strings = Strings(resources, self.config.default_language)
        self.harvests = Harvests(self)
        # Not empty only in the process that made `admin` and its password, which must show it.
        self.first_password = self.users.create_first(admin_password)

    @classmethod
    def from_environment(cls) -> "Site":
        url, password = os.environ.get("JEEVES_DATABASE_URL", ""), os.environ.get("JEEVES_ADMIN_PASSWORD", "")
        return cls(home_folder(), url, password)

    @cached_property
    def labels(self) -> Labels:
        return Labels(self.resources)

    def catalog(self, viewer: Viewer) -> Catalog:
        return Catalog(self, viewer)
