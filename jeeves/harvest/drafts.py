"""A node as a form holds it: whole, unchecked, and perhaps not yet stored."""

from dataclasses import dataclass, field

from jeeves.catalog import Holdings
from jeeves.errors import BadParameter
from jeeves.harvest.addresses import node_request, with_values
from jeeves.harvest.forms import options_of
from jeeves.harvest.harvester import Harvester
from jeeves.harvest.node import Node, Option
from jeeves.harvest.nodes import Nodes
from jeeves.store import MASK
from jeeves.viewer import ALL_GROUP, Operation
from jeeves.xml import E, Element

PASSWORD = "site/useAccount/password"


@dataclass
class Draft:
    kind: type[Harvester]
    id: int | None
    values: dict[str, str]  # by path
    password: str = ""  # the mask stands for the stored one
    searches: list[dict[str, str]] = field(default_factory=list)
    policies: list[tuple[str, str]] = field(default_factory=list)  # a remote group, and its policy
    grants: set[tuple[int, str]] = field(default_factory=set)  # a group, and an operation's name
    categories: set[int] = field(default_factory=set)

    @classmethod
    def new(cls, kind: type[Harvester], url: str = "") -> "Draft":
        """With the defaults, and what the type makes of an address. Everyone may view its records."""
        given = node_request(kind, url) if url else E.node()
        values = {path: given.findtext(path) or option.default for path, option in options_of(kind).items()}
        search = {
            o.path: given.findtext(f"searches/search/{o.path}") or o.default for o in kind.search_options
        }
        searches = [search] if search else []
        return cls(kind, None, values, searches=searches, grants={(ALL_GROUP, Operation.VIEW.label)})

    @classmethod
    def of(cls, kind: type[Harvester], node: Node) -> "Draft":
        return cls(
            kind,
            node.id,
            {path: node.text(path, option.default) for path, option in options_of(kind).items()},
            MASK if node.text(PASSWORD) else "",
            node.searches,
            list(node.policies.items()),
            {(group, operation.label) for group, held in node.grants.items() for operation in held},
            set(node.categories),
        )

    def check(self) -> None:
        """An error names the value's path; in a search, `search/<position>/<path>`."""
        for path, option in options_of(self.kind).items():
            _check(path, option, self.values[path])
        for position, search in enumerate(self.searches):
            for option in self.kind.search_options:
                _check(f"search/{position}/{option.path}", option, search.get(option.path, ""))

    def save(self, site: Holdings, nodes: Nodes) -> Node:
        """An empty value takes its default, whereas in a client's request it keeps the old one."""
        self.check()
        values = {path: self.values[path] or option.default for path, option in options_of(self.kind).items()}
        request = with_values(self._lists(), {**values, "site/account/password": self.password})
        with site.store.transaction():
            if self.id is None:
                return nodes.add(request)
            nodes.get(self.id)
            for path, value in {**values, PASSWORD: self.password}.items():
                if not value:
                    nodes.set(self.id, path, "")
            return nodes.update(self.id, request)

    def trial(self, site: Holdings, nodes: Nodes) -> Node:
        """The node as it would be saved. Nothing is stored."""
        try:
            with site.store.transaction():
                raise _Undo(self.save(site, nodes))
        except _Undo as undone:
            return undone.args[0]

    def _lists(self) -> Element:
        return E.node(
            E.searches(with_values(E.search(), search) for search in self.searches),
            E.groupsCopyPolicy(E.group(name=name, policy=policy) for name, policy in self.policies),
            E.privileges(E.group(E.operation(name=name), id=group) for group, name in sorted(self.grants)),
            E.categories(E.category(id=id) for id in sorted(self.categories)),
            type=self.kind.name,
        )


class _Undo(Exception):
    """Rolls back the transaction that made its argument."""


def _check(name: str, option: Option, value: str) -> None:
    if not (value or option.default) and (option.required or name == "site/name"):
        raise BadParameter(name)
    try:
        if value:
            option.check(value)
    except ValueError as error:
        raise BadParameter(name, value, str(error)) from None
