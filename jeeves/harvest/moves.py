"""Lets a record that has no identifier of its own keep its identity when its file is moved or renamed.

Such a record is known by its key. So a new key with the very content of a stored record waits for the end of
the listing: only then is it known whether the old key has gone, or whether this is a copy.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from jeeves.catalog import Holdings
from jeeves.catalog.prepare import identifier_for
from jeeves.harvest.fetching import Fetched
from jeeves.harvest.ledger import Ledger


class Moves:
    def __init__(self, site: Holdings, ledger: Ledger) -> None:
        self._records, self._ledger = site.records, ledger
        self._details: dict[str, Any] = {}  # of waiting entries, which may be unfit for the ledger

    def named(self, fetched: Fetched) -> Fetched | None:
        """Under the identifier that it is to be stored by. None if it must wait."""
        entry, made = fetched.entry, fetched.prepared
        if not (fetched.named_by_key and self._ledger.size):
            return fetched
        if entry.known is None and self._ledger.has_digest(made.digest):
            if entry.detail is not None:
                self._details[entry.key] = entry.detail
            self._ledger.put_off(replace(fetched, entry=replace(entry, detail=None)))
            return None
        if entry.known and entry.known.uuid == made.uuid:
            return fetched
        if entry.known:  # it may have moved here in an earlier run
            card = self._records.cards([entry.known.record]).get(entry.known.record)
            if card and not card.identifier:
                return _renamed(fetched, entry.known.uuid)
        return self._as_new(fetched)

    def waiting(self) -> Iterator[Fetched]:
        """Once the listing has ended. An entry that is `known` has moved, unless the listing lacks a part."""
        for fetched in self._ledger.waiting():
            entry = replace(fetched.entry, detail=self._details.pop(fetched.entry.key, None))
            moved = self._ledger.take_unlisted(fetched.prepared.digest)
            fetched = replace(fetched, entry=replace(entry, known=moved))
            yield _renamed(fetched, moved.uuid) if moved else self._as_new(fetched)

    def _as_new(self, fetched: Fetched) -> Fetched:
        """A record that once had this key may have taken the key's identifier elsewhere."""
        uuid, own_keys = fetched.prepared.uuid, ("", fetched.entry.key)
        while (holder := self._records.find(uuid)) and self._ledger.key(holder.id) not in own_keys:
            uuid = identifier_for(uuid)
        return _renamed(fetched, uuid)


def _renamed(fetched: Fetched, uuid: str) -> Fetched:
    return replace(fetched, prepared=fetched.prepared._replace(uuid=uuid))
