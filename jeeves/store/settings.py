"""The site's settings. A change reaches every process at its next read."""

from collections.abc import Mapping

from jeeves.errors import BadParameter
from jeeves.store.database import Store
from jeeves.store.declared import SETTINGS
from jeeves.store.secrets import MASK, Secrets
from jeeves.store.tree import SYSTEM, Tree

_GENERATION = "settings generation"


class Values:
    """The settings at one moment, by path below `system`, such as `site/name`."""

    def __init__(self, stored: Mapping[str, str], secrets: Secrets) -> None:
        self._stored = {path: stored.get(path, declared.default) for path, declared in SETTINGS.items()}
        self._secrets = secrets

    def text(self, path: str) -> str:
        """A secret comes in clear; `shown` is for replies."""
        value = self._stored[path]
        return self._secrets.reveal(value) if SETTINGS[path].secret else value

    def flag(self, path: str) -> bool:
        return self._stored[path] == "true"

    def number(self, path: str, default: int = 0) -> int:
        return int(self._stored[path] or default)

    def items(self, path: str) -> list[str]:
        """A list parted by commas or spaces."""
        return self._stored[path].replace(",", " ").split()

    def shown(self) -> dict[str, str]:
        """Every setting, with a mask for each secret that is set."""
        return {
            path: MASK if value and SETTINGS[path].secret else value for path, value in self._stored.items()
        }

    @property
    def public_url(self) -> str:
        """The site's address, without a final slash; empty until an administrator has set one."""
        host, port = self._stored["server/host"], self._stored["server/port"]
        if self._stored["server/url"] or (host, port) == ("localhost", "8080"):
            return self._stored["server/url"]
        scheme = "https" if port == "443" else "http"
        return f"{scheme}://{host}{'' if port in ('', '80', '443') else ':' + port}/geonetwork"

    @property
    def base_url(self) -> str:
        """The address for links made outside any request, as in mails."""
        return self.public_url or "http://localhost:8080/geonetwork"


class Settings:
    def __init__(self, store: Store, secrets: Secrets) -> None:
        self._store, self._secrets, self._tree = store, secrets, Tree(store)
        self._cached: tuple[int, Values] | None = None

    def current(self) -> Values:
        generation, cached = self._store.counter(_GENERATION), self._cached
        if cached and cached[0] == generation:
            return cached[1]
        system = self._tree.read(SYSTEM)
        values = Values(system.flat() if system else {}, self._secrets)
        if not self._store.writing:  # which may yet be rolled back
            self._cached = generation, values
        return values

    def last_known(self) -> Values | None:
        """For when the database does not answer."""
        return self._cached[1] if self._cached else None

    def update(self, changes: Mapping[str, str]) -> None:
        """Set all of them or, with `BadParameter`, none. The mask keeps a secret as it is."""
        checked = {
            path: self._checked(path, value.strip())
            for path, value in changes.items()
            if not (path in SETTINGS and SETTINGS[path].secret and value == MASK)
        }
        with self._store.transaction():
            for path, value in checked.items():
                self._tree.set(SYSTEM, path, value)
            self._store.take_ids(_GENERATION)

    def _checked(self, path: str, value: str) -> str:
        declared = SETTINGS.get(path)
        if declared is None or declared.fixed:
            raise BadParameter(path, reason="cannot be changed" if declared else "is not a setting")
        if not value:
            if declared.required:
                raise BadParameter(path)
            return ""
        try:
            return self._secrets.hide(value) if declared.secret else declared.check(value)
        except ValueError as error:
            raise BadParameter(path, value, str(error)) from None
