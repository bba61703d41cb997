"""The settings tree as rows: the site's settings under `system`, and the nodes under `harvesting`."""

from collections.abc import Iterable
from dataclasses import dataclass

from jeeves.store.database import Store
from jeeves.store.models.site import Setting

ROOT, SYSTEM, HARVESTING = 0, 1, 2

_BELOW = """
    WITH RECURSIVE below (id) AS (
        SELECT id FROM setting WHERE id = ? UNION ALL SELECT s.id FROM setting s JOIN below b ON s.parent = b.id
    )"""


@dataclass(frozen=True)
class Branch:
    """A key with its value and children. Keys may repeat."""

    name: str
    value: str = ""
    children: tuple["Branch", ...] = ()
    id: int | None = None

    def all(self, path: str) -> list["Branch"]:
        """Every branch at a path such as `privileges/group`."""
        name, _, rest = path.partition("/")
        found = [child for child in self.children if child.name == name]
        return [inner for child in found for inner in child.all(rest)] if rest else found

    def get(self, path: str, default: str = "") -> str:
        return next((branch.value for branch in self.all(path)), default)

    def flat(self, prefix: str = "") -> dict[str, str]:
        """The values below, by path."""
        values = {}
        for child in self.children:
            values[prefix + child.name] = child.value
            values.update(child.flat(f"{prefix}{child.name}/"))
        return values


class Tree:
    def __init__(self, store: Store) -> None:
        self._store = store

    def read(self, top: int) -> Branch | None:
        rows = self._store.sql(
            f"{_BELOW} SELECT id, parent, name, value FROM setting JOIN below USING (id) ORDER BY id DESC",
            (top,),
        ).fetchall()
        children: dict[int, list[Branch]] = {}
        branch = None
        for number, parent, name, value in rows:  # a child is younger than its parent
            branch = Branch(name, value, tuple(reversed(children.pop(number, []))), number)
            children.setdefault(parent, []).append(branch)
        return branch

    def add(self, parent: int, branch: Branch) -> int:
        with self._store.transaction(nested=False):
            new = self._store.add(Setting, parent=parent, name=branch.name, value=branch.value)
            for child in branch.children:
                self.add(new, child)
        return new

    def set(self, top: int, path: str, value: str) -> None:
        """Give the first branch at a path its value, making the path if need be."""
        with self._store.transaction(nested=False):
            for name in path.split("/"):
                query = "SELECT min(id) FROM setting WHERE parent = ? AND name = ?"
                found = self._store.sql(query, (top, name)).fetchall()[0][0]
                top = self.add(top, Branch(name)) if found is None else found
            self._store.sql("UPDATE setting SET value = ? WHERE id = ?", (value, top))

    def replace(self, top: int, name: str, branches: Iterable[Branch]) -> None:
        """Put these in place of every child of that name."""
        with self._store.transaction(nested=False):
            old = Setting.select(Setting.id).where(Setting.parent == top, Setting.name == name)
            for number in self._store.column(old):
                self.remove(number)
            for branch in branches:
                self.add(top, branch)

    def remove(self, top: int) -> None:
        with self._store.transaction(nested=False):
            self._store.sql(f"{_BELOW} DELETE FROM setting WHERE id IN (SELECT id FROM below)", (top,))
