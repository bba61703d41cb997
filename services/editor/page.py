"""The base of the editors' pages, and the descriptions of records that they share."""

from collections.abc import Iterator, Mapping, Sequence
from math import ceil

from jeeves.catalog import Record
from jeeves.catalog.differences import differences
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.dispatch.faults import error_document
from jeeves.errors import ConcurrentUpdate, JeevesError
from jeeves.viewer import RESERVED_GROUPS
from jeeves.xml import E, Element, append
from services.metadata.selection import Selection

PAGE_SIZE = 25
_MOST_LINES = 2000
_STANDARDS = {
    "iso19139": "ISO 19139",
    "iso19115": "ISO 19115",
    "iso19115-3": "ISO 19115-3",
    "iso19110": "ISO 19110",
    "arcgis": "ArcGIS",
    "fgdc-std": "FGDC",
    "dublin-core": "Dublin Core",
    "eml": "EML",
}


class Page(Service):
    """Shows a page. With the setting `acts`, carries out its form, and shows the page again if that fails."""

    atomic = False  # a failure must roll back before the page is made

    def run(self, request: Params, context: Context) -> Element:
        if self.settings.get("acts") != "true":
            return self.show(request, context)
        try:
            return self.act(request, context)
        except ConcurrentUpdate as error:
            return self.refuse(error.id, request, context)
        except JeevesError as error:
            page = self.show_again(request, context)
            page.insert(0, error_document(error))
            return page

    def show(self, request: Params, context: Context) -> Element:
        """A `response`."""
        raise NotImplementedError

    def act(self, request: Params, context: Context) -> Element:
        """`done`, to redirect with, or a page."""
        raise NotImplementedError

    def show_again(self, request: Params, context: Context) -> Element:
        return self.show(request, context)

    def refuse(self, key: str, request: Params, context: Context) -> Element:
        """The page again, with the string `errors/<key>` above it."""
        return append(self.show_again(request, context), E.error(id=key))


def done(key: str, **attributes: object) -> Element:
    """`key` names the message on the next page."""
    return E.done(key=key, **attributes)


def standard(schema: str) -> str:
    return _STANDARDS.get(schema, schema)


def label(name: str, labels: Mapping[str, str], context: Context) -> str:
    return labels.get(context.language) or name


def records(context: Context, found: Sequence[Record]) -> list[Element]:
    """Of records that the viewer is known to be allowed to see."""
    read, ids = context.site.records, [record.id for record in found]
    cards, names = read.cards(ids), read.names(ids)
    return [
        E.record(
            E.title(names.get(record.id) or cards[record.id].title),
            id=record.id,
            uuid=record.uuid,
            standard=standard(record.schema),
            kind=record.kind,
            changed=record.changed,
            version=record.version,
            public=bool(record.public),
            harvested=record.node is not None,
            editable=context.catalog.rights(record).edit,
        )
        for record in found
        if record.id in cards
    ]


def desk(context: Context, *content: object) -> Element:
    """A page that is about no one record."""
    return E.response(E.selected(len(Selection(context).records())), *content)


def paging(request: Params, total: int) -> tuple[int, Element]:
    """The offset of the page asked for, or of the last if there are fewer."""
    pages = max(ceil(total / PAGE_SIZE), 1)
    page = min(request.integer("page", 1, least=1), pages)
    return (page - 1) * PAGE_SIZE, E.paging(page=page, pages=pages, total=total)


def owner_groups(context: Context) -> Iterator[Element]:
    """The groups to which the viewer's new records may belong."""
    for group in context.site.groups.seen_by(context.viewer):
        if group.id not in RESERVED_GROUPS:
            yield E.group(label(group.name, group.labels, context), value=group.id)


def comparison(old: bytes, new: bytes) -> Element:
    reply, room = E.comparison(), _MOST_LINES
    for hunk in differences(old, new):
        if room > 0:
            shown = hunk[:room]
            reply.append(E.hunk(E.line(v.text, mark=v.mark.value, old=v.old, new=v.new) for v in shown))
        room -= len(hunk)
    reply.set("leftOut", str(max(-room, 0)))
    return reply
