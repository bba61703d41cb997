"""The other catalogues that a remote search may ask."""

from dataclasses import dataclass, field

from jeeves.accounts.names import checked_name
from jeeves.errors import BadParameter, ObjectNotFound
from jeeves.net import Account, shown
from jeeves.net.z3950.target import is_z3950, z3950_address
from jeeves.store import Secrets, Store, declared
from jeeves.store.models import repositories as tables


@dataclass(frozen=True)
class Repository:
    id: int
    name: str
    url: str
    username: str
    password: str = field(repr=False)  # encrypted

    @property
    def type(self) -> str:
        return "z3950" if is_z3950(self.url) else "csw"


class Repositories:
    """It checks no rights."""

    def __init__(self, store: Store, secrets: Secrets) -> None:
        self._store, self._secrets = store, secrets

    def all(self) -> list[Repository]:
        rows = self._store.sql("SELECT id, name, url, username, password FROM repository ORDER BY id")
        return [Repository(*row) for row in rows]

    def require(self, id: int) -> Repository:
        if repository := next((each for each in self.all() if each.id == id), None):
            return repository
        raise ObjectNotFound(f"There is no repository {id}", id)

    def account(self, repository: Repository) -> Account | None:
        if not repository.username:
            return None
        return Account(repository.username, self._secrets.reveal(repository.password))

    def save(self, id: int | None, name: str, url: str, username: str, password: str | None) -> int:
        """With no id, add one. A password of None keeps the old one."""
        values = {"name": checked_name("name", name), "url": _checked_address(url), "username": username}
        if password is not None or not username:
            values["password"] = self._secrets.hide(password or "") if username else ""
        with self._store.transaction():
            if any(each.name == values["name"] and each.id != id for each in self.all()):
                raise BadParameter("name", name, "is the name of another repository")
            if id is None:
                return self._store.add(tables.Repository, **values)
            self._store.run(
                tables.Repository.update(**values).where(tables.Repository.id == self.require(id).id)
            )
        return id

    def remove(self, id: int) -> None:
        with self._store.transaction():
            self._store.run(tables.Repository.delete().where(tables.Repository.id == self.require(id).id))


def _checked_address(url: str) -> str:
    try:
        if "@" not in url.partition("://")[2].partition("/")[0]:
            return z3950_address(url) if is_z3950(url) else declared.web_address(url)
        reason = "holds a login, which belongs in username and password"
    except ValueError:
        reason = "is neither z3950://host:port/database nor the http:// or https:// address of a CSW"
    raise BadParameter("url", shown(url), reason)
