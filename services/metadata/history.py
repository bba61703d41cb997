"""Lists, shows, compares and restores the earlier versions of records, and deleted records."""

from itertools import islice

from jeeves.catalog.differences import differences
from jeeves.catalog.history import Revision
from jeeves.catalog.versions import Versions
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import BadParameter
from jeeves.xml import E, Element, parse

_PAGE, _LARGEST_PAGE = 100, 10_000


def _retired(revision: Revision) -> list[Element]:
    return [
        E.title(revision.title),
        E.changeDate(revision.record.changed),
        E("deleted" if revision.deleted else "replaced", revision.retired, by=revision.author),
    ]


class List(Service):
    """A record's versions, newest first."""

    def run(self, request: Params, context: Context) -> Element:
        versions, read = Versions(context.catalog), context.site.records
        with context.site.store.snapshot():
            past = versions.past(request.record_key())
            record = past.record
            reply = E.history(id=record.id, uuid=record.uuid, deleted=not past.live)
            if past.live:
                title = read.names([record.id]).get(record.id) or read.card(record.id).title
                reply.append(
                    E.version(
                        E.title(title), E.changeDate(record.changed), number=record.version, current=True
                    )
                )
        reply.extend(
            E.version(_retired(revision), number=revision.record.version) for revision in past.revisions
        )
        return reply


class Get(Service):
    """The document of one version."""

    def run(self, request: Params, context: Context) -> Element:
        versions, key, version = Versions(context.catalog), request.record_key(), request.integer("version")
        with context.site.store.snapshot():
            return parse(versions.document(versions.past(key), version))


class Compare(Service):
    """The lines that differ between two versions; by default, between the last two."""

    def run(self, request: Params, context: Context) -> Element:
        versions = Versions(context.catalog)
        with context.site.store.snapshot():
            past = versions.past(request.record_key())
            last = request.integer("to", past.record.version)
            first = request.integer("from", max(last - 1, 1))
            old, new = versions.document(past, first), versions.document(past, last)
        hunks = (
            E.hunk(E.line(line.text, mark=line.mark.value, old=line.old, new=line.new) for line in hunk)
            for hunk in differences(old, new)
        )
        return E.comparison({"id": past.record.id, "from": first, "to": last}, hunks)


class Restore(Service):
    """Store an earlier version as the newest."""

    def run(self, request: Params, context: Context) -> Element:
        key, version, current = (
            request.record_key(),
            request.integer("version"),
            request.integer("current", None),
        )
        record = Versions(context.catalog).revert(key, version, current)
        return E.response(E.id(record.id), E.version(record.version))


class ListDeleted(Service):
    """One page of the deleted records, the latest first."""

    def run(self, request: Params, context: Context) -> Element:
        first = request.integer("from", 1, least=1)
        size = request.integer("hitsPerPage", _PAGE, least=1, most=_LARGEST_PAGE)
        deleted = Versions(context.catalog).deleted(request.integer("node", None))
        page = list(islice(deleted, first - 1, first + size))
        records = (
            E.record(
                E.id(r.record.id),
                E.uuid(r.record.uuid),
                E.schema(r.record.schema),
                E.isTemplate(r.record.kind),
                E.version(r.record.version),
                _retired(r),
                node=r.record.node,
            )
            for r in page[:size]
        )
        return E.deleted({"from": first, "next": first + size if len(page) > size else None}, records)


class RestoreDeleted(Service):
    """Bring back the deleted records that are named, or all those of a harvesting node."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        versions, local = Versions(context.catalog), request.flag("local")
        keys: list[int | str] = [*request.integers("id"), *request.texts("uuid")]
        if not request.texts("node"):
            return E.response(
                E.id(record.id) for record in versions.restore(keys or [request.record_key()], local)
            )
        if keys:
            raise BadParameter("node", request.text("node"), "cannot be given with id or uuid")
        restored, skipped = versions.restore_node(request.integer("node"), local)
        return E.response(map(E.id, restored), (E.skipped(cause, id=id) for id, cause in skipped.items()))
