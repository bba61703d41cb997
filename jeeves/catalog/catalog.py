"""The catalogue as one viewer may use it."""

from collections.abc import Sequence

from jeeves.catalog.access import Rights, rights
from jeeves.catalog.holdings import Holdings
from jeeves.catalog.record import Record
from jeeves.errors import MetadataNotFound, OperationNotAllowed
from jeeves.search import Query, Search
from jeeves.viewer import Viewer


class Catalog:
    """A key is a local id or an identifier. With a record from here in hand, read on in `site.records`."""

    def __init__(self, site: Holdings, viewer: Viewer) -> None:
        self.site, self.viewer = site, viewer

    def search(self, query: Query, kinds: str = "n") -> Search:
        return self.site.searcher.search(query, self.viewer, kinds)

    def rights(self, record: Record) -> Rights:
        return rights(self.viewer, record, self.site.records.grants([record.id]).get(record.id, {}))

    def visible(self, records: Sequence[Record]) -> list[Record]:
        """Those that the viewer may see."""
        grants = self.site.records.grants([record.id for record in records if not record.public])
        return [r for r in records if r.public or rights(self.viewer, r, grants.get(r.id, {})).view]

    def find(self, key: int | str) -> Record | None:
        """None for a hidden record, as for one that does not exist."""
        record = self.site.records.find(key)
        return record if record and self.visible([record]) else None

    def viewable(self, key: int | str) -> Record:
        record = self._existing(key)
        return self._allowed(record, bool(self.visible([record])))

    def downloadable(self, key: int | str) -> Record:
        record = self._existing(key)
        return self._allowed(record, self.rights(record).download)

    def editable(self, key: int | str) -> Record:
        record = self._existing(key)
        return self._allowed(record, self.rights(record).edit)

    def owned(self, key: int | str) -> Record:
        record = self._existing(key)
        return self._allowed(record, self.viewer.owns(record.owner, record.owner_group))

    def _existing(self, key: int | str) -> Record:
        if record := self.site.records.find(key):
            return record
        raise MetadataNotFound(subject=key)

    def _allowed(self, record: Record, allowed: bool) -> Record:
        if not allowed:
            raise OperationNotAllowed()
        return record
