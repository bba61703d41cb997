"""Who may call what: the profiles of user-profiles.xml."""

from collections.abc import Collection, Iterable

from jeeves.dispatch.source import Node


class Profiles:
    """The services of each profile, with those of the profiles it extends. Anything else is closed."""

    def __init__(self, nodes: Iterable[Node], services: Collection[str]) -> None:
        """Several nodes may share a name: a plugin adds to a profile that way."""
        self._nodes: dict[str, list[Node]] = {}
        for node in nodes:
            node.takes("name", "extends")
            self._nodes.setdefault(node.required("name"), []).append(node)
            for allow in node.children("allow", only=True):
                if allow.required("service") not in services:
                    raise allow.fault(f'there is no service "{allow.get("service")}"')
        self._services = {name: self._resolve(name, ()) for name in self._nodes}

    @property
    def names(self) -> list[str]:
        return list(self._services)

    def services(self, profile: str) -> frozenset[str]:
        return self._services.get(profile, frozenset())

    def _resolve(self, name: str, heirs: tuple[str, ...]) -> frozenset[str]:
        services: set[str] = set()
        for node in self._nodes[name]:
            services.update(allow.required("service") for allow in node.children("allow"))
            for parent in filter(None, map(str.strip, node.get("extends").split(","))):
                if parent not in self._nodes:
                    raise node.fault(f'there is no profile "{parent}" to extend')
                if parent in (*heirs, name):
                    raise node.fault(f'the profile "{parent}" extends itself')
                services |= self._resolve(parent, (*heirs, name))
        return frozenset(services)
