"""The page of a record's versions, with the differences between two of them."""

from jeeves.catalog.versions import Versions
from jeeves.context import Context
from jeeves.dispatch import Params
from jeeves.xml import E, Element
from services.editor.page import PAGE_SIZE, Page, comparison, done, paging, records, standard


class History(Page):
    def show(self, request: Params, context: Context) -> Element:
        versions, read = Versions(context.catalog), context.site.records
        with context.site.store.snapshot():
            past = versions.past(request.record_key())
            record, revisions = past.record, past.revisions
            listed = [(old.record, old.name or old.title) for old in revisions]
            files = {old.record.version: set(old.attachments) for old in revisions}
            if past.live:
                [head] = records(context, [record])
                listed.insert(0, (record, head.findtext("title")))
                files[record.version] = set(read.attachments([record.id]).get(record.id, ()))
            else:
                head = E.record(
                    E.title(listed[0][1]), id=record.id, standard=standard(record.schema), deleted=True
                )
            last = request.integer("to", record.version)
            first = request.integer("from", max((n for n in files if n < last), default=last))
            old, new = versions.document(past, first), versions.document(past, last)
        # A revision names who replaced it, and so who made the next.
        authors = {revision.record.version + 1: revision.author for revision in revisions}
        compared = comparison(old, new)
        compared.attrib.update({"from": str(first), "to": str(last)})
        for mark, one, other in (("removed", first, last), ("added", last, first)):
            names = sorted(file.name for file in files[one] - files[other])
            compared.extend(E.file(name, mark=mark) for name in names)
        offset, pages = paging(request, len(listed))
        shown = (
            E.version(title, number=was.version, changed=was.changed, by=authors.get(was.version))
            for was, title in listed[offset : offset + PAGE_SIZE]
        )
        numbers = (E.number(was.version, value=was.version) for was, _ in listed)
        return E.response(head, pages, shown, numbers, compared)

    def act(self, request: Params, context: Context) -> Element:
        version, current = request.integer("version"), request.integer("current")
        record = Versions(context.catalog).revert(request.record_key(), version, current)
        return done("versionRestored", id=record.id, n=version)
