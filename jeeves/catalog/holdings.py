"""Everything that a site keeps, wired together."""

from pathlib import Path

from jeeves.accounts import Groups, Logins, Sessions, Tokens, Users
from jeeves.catalog.categories import Categories
from jeeves.catalog.history import History
from jeeves.catalog.prepare import Preparer
from jeeves.catalog.reader import Records
from jeeves.catalog.repositories import Repositories
from jeeves.catalog.sources import Sources
from jeeves.catalog.writer import Writer
from jeeves.limits import Limits
from jeeves.outgoing import Outgoing
from jeeves.plugins import Registry
from jeeves.resources import Resources
from jeeves.schemas import Schemas
from jeeves.search import Searcher
from jeeves.store import Files, Secrets, Settings, Store
from jeeves.xml import Stylesheets


class Holdings:
    """Nothing here checks rights; for that, see `Catalog`. All of it is safe to share between threads."""

    def __init__(
        self,
        home: Path,
        store: Store,
        registry: Registry,
        resources: Resources,
        limits: Limits,
        scratch: Path,
    ) -> None:
        self.home, self.store, self.registry, self.resources = home, store, registry, resources
        self.limits, self.scratch = limits, scratch
        self.secrets = Secrets(home / "secret.key")
        self.settings = Settings(store, self.secrets)
        self.files = Files(home / "files")
        self.outgoing = Outgoing(self.settings, limits)
        self.sessions = Sessions(store, limits.session_idle_time)
        self.users = Users(store, self.sessions)
        self.groups = Groups(store)
        self.tokens = Tokens(store)
        self.logins = Logins(store, self.settings, self.users, self.tokens, registry, limits)
        self.schemas = Schemas(registry)
        self.stylesheets = Stylesheets(resources)
        self.preparer = Preparer(self.schemas, self.stylesheets, limits)
        self.records = Records(store)
        self.history = History(store, self.records)
        self.writer = Writer(store, self.records, self.history)
        self.searcher = Searcher(store, limits)
        self.repositories = Repositories(store, self.secrets)
        self.categories = Categories(store)
        self.sources = Sources(store, self.settings, resources)
