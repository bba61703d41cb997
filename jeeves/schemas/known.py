"""The schemas of a site, and the choice among them."""

from collections.abc import Iterator

from jeeves.errors import UnknownSchema
from jeeves.plugins import Registry
from jeeves.schemas.schema import Schema
from jeeves.xml import Element


class Schemas:
    """Every registered schema. A plugin's is asked before ours, so it can claim a profile of ISO."""

    def __init__(self, registry: Registry) -> None:
        self._by_name = {name: schema() for name, schema in registry.of(Schema).items()}

    def __iter__(self) -> Iterator[Schema]:
        return iter(self._by_name.values())

    def __contains__(self, name: str) -> bool:
        return name in self._by_name

    def __getitem__(self, name: str) -> Schema:
        if name not in self._by_name:
            raise UnknownSchema(f'the schema "{name}" is not installed')
        return self._by_name[name]

    def detect(self, root: Element, name: str = "") -> Schema:
        """The document's schema. Raises UnknownSchema, beginning with `name`."""
        for schema in reversed(self._by_name.values()):
            if schema.detect(root):
                return schema
        where = f"{name}, line {root.sourceline or 1}: " if name else ""
        known = ", ".join(sorted(self._by_name))
        raise UnknownSchema(f"{where}the root element {root.tag} belongs to no known schema ({known})")
