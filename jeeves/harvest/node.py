"""A harvesting node: one source, and how to harvest it. It is a branch of the settings tree."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from jeeves.catalog import Grants
from jeeves.catalog.sources import DEFAULT_ICON
from jeeves.store import Branch, declared
from jeeves.viewer import Operation

GRANTABLE = frozenset((Operation.VIEW, Operation.DYNAMIC, Operation.FEATURED))
# What these say has no bearing on the records that a run stores.
_INCIDENTAL = (
    "info",
    "name",
    "icon",
    "status",
    "every",
    "oneRunOnly",
    "keepActive",
    "password",
    "pageSize",
    "contactEmail",
    "updateFrequency",
    "unit",
)


@dataclass(frozen=True)
class Option:
    """One value of a node, at the same path in the settings tree and in clients' XML."""

    path: str
    default: str = ""
    check: Callable[[str], str] = declared.text  # returns the value to store, or raises ValueError
    spellings: tuple[str, ...] = ()  # other paths at which a request may give it
    required: bool = False  # when the node runs; it may be stored without
    clearable: bool = False  # by an empty element, which otherwise keeps the old value


ICON = Option("site/icon", DEFAULT_ICON)
COMMON = (
    Option("site/name"),
    Option("options/every", "90", declared.between(1, 1_000_000)),
    Option("options/oneRunOnly", "false", declared.flag),
    Option("options/keepActive", "false", declared.flag),
    Option("options/validate", "false", declared.flag, spellings=("content/validate",)),
    Option("content/importxslt", "none"),
)


@dataclass(frozen=True)
class Node:
    id: int
    type: str
    branch: Branch

    def text(self, path: str, default: str = "") -> str:
        return self.branch.get(path) or default

    def flag(self, path: str) -> bool:
        return self.branch.get(path) == "true"

    def number(self, path: str, default: int = 0) -> int:
        return int(self.branch.get(path) or default)

    @property
    def name(self) -> str:
        return self.text("site/name")

    @property
    def uuid(self) -> str:
        return self.text("site/uuid")

    @property
    def url(self) -> str:
        return self.text("site/url")

    @property
    def active(self) -> bool:
        return self.text("options/status") == "active"

    @property
    def searches(self) -> list[dict[str, str]]:
        return [search.flat() for search in self.branch.all("search")]

    @property
    def policies(self) -> dict[str, str]:
        """The copy policy for each remote group, by name."""
        return {policy.value: policy.get("policy") for policy in self.branch.all("groupCopyPolicy")}

    @cached_property
    def grants(self) -> Grants:
        return {
            int(group.value): GRANTABLE
            & {Operation(int(operation.value)) for operation in group.all("operation")}
            for group in self.branch.all("privileges/group")
        }

    @cached_property
    def categories(self) -> list[int]:
        return [int(category.value) for category in self.branch.all("categories/category")]

    @cached_property
    def terms(self) -> str:
        """Changes when an option does that could change what is stored. Every record is then looked at again."""
        return hashlib.sha256(repr(_essence(self.branch)).encode()).hexdigest()[:12]


def _essence(branch: Branch) -> list[object]:
    kept = (child for child in branch.children if child.name not in _INCIDENTAL)
    return [branch.name, branch.value, *sorted(map(repr, map(_essence, kept)))]
