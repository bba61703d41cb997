"""The records that a caller has picked for a massive operation or an export, and metadata.select."""

from collections.abc import Iterable
from enum import StrEnum
from hashlib import sha256

from jeeves.catalog import Record
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.dispatch.params import MAX_ID
from jeeves.errors import LimitExceeded, MetadataNotFound
from jeeves.xml import E, Element, parse
from services.metadata.criteria import read_criteria


class Selection:
    """It is kept in the caller's session, as identifiers in the order in which they were picked."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self.limit = context.settings.number("selectionmanager/maxrecords")

    @property
    def uuids(self) -> list[str]:
        """Some may since have been deleted or hidden."""
        return self._context.recall("selection") or []

    @property
    def seal(self) -> str:
        """A page sends it back, so that it acts only on the selection that it showed."""
        return sha256("\n".join(self.uuids).encode()).hexdigest()[:16]

    def records(self) -> list[Record]:
        """Those that the caller can still see."""
        uuids = self.uuids
        found = self._context.site.records.by_uuid(uuids)
        return self._context.catalog.visible([found[uuid] for uuid in uuids if uuid in found])

    def add(self, records: Iterable[Record]) -> None:
        self.replace([*self.records(), *records])

    def remove(self, uuids: Iterable[str]) -> None:
        gone = set(uuids)
        self._keep([uuid for uuid in self.uuids if uuid not in gone])

    def clear(self) -> None:
        self._keep([])

    def replace(self, records: Iterable[Record]) -> None:
        uuids = list(dict.fromkeys(record.uuid for record in records))
        if len(uuids) > self.limit:
            raise LimitExceeded(
                f"a selection holds at most {self.limit} records (selectionmanager/maxrecords)"
            )
        self._keep(uuids)

    def take_search(self, search: Params) -> int:
        """Select the first hits of a search, and nothing else. Returns how many did not fit."""
        criteria = read_criteria(search, self._context.viewer)
        hits = criteria.search(self._context.catalog)
        ids = hits.page(criteria.order, 0, self.limit).ids
        self.replace(self._context.site.records.get(ids))
        return hits.total - len(ids)

    def _keep(self, uuids: list[str]) -> None:
        if uuids != self.uuids:
            self._context.remember("selection", uuids)


class Action(StrEnum):
    ADD = "add"
    REMOVE = "remove"
    ADD_ALL = "add-all"
    REMOVE_ALL = "remove-all"
    CLEAR_ADD = "clear-add"
    STATUS = "status"


class Select(Service):
    """Change the selection, and count it."""

    def run(self, request: Params, context: Context) -> Element:
        selection, action, left_out = Selection(context), request.choice("selected", Action), 0
        if action is Action.ADD:
            selection.add(_named(request, context))
        elif action is Action.CLEAR_ADD:
            selection.replace(_named(request, context))
        elif action is Action.REMOVE:
            selection.remove(record.uuid for record in _named(request, context, strict=False))
        elif action is Action.REMOVE_ALL:
            selection.clear()
        elif action is Action.ADD_ALL:
            left_out = _add_all(selection, context)
        return E.request(E.Selected(len(selection.records()), leftOut=left_out or None))


def _add_all(selection: Selection, context: Context) -> int:
    if search := context.recall("search"):
        return selection.take_search(Params(parse(search)))
    if context.session and context.session.user:
        return selection.take_search(Params.of())
    # This caller may have searched before they had a session, so "all" might be far more than they mean.
    context.remember("selection", [])
    return 0


def _named(request: Params, context: Context, strict: bool = True) -> list[Record]:
    """`id` is a local id or, as GeoNetwork's own pages send it, an identifier."""
    request.text(("id", "uuid"))
    find = context.catalog.find
    found = [(text, find(text)) for text in request.texts("uuid")]
    for text in request.texts("id"):
        local = text.isascii() and text.isdigit() and len(text) <= 10 and int(text) <= MAX_ID
        found.append((text, (find(int(text)) if local else None) or find(text)))
    for text, record in found:
        if strict and record is None:
            raise MetadataNotFound(subject=text)
    return [record for _, record in found if record]
