"""The page of a record's privileges and categories."""

from collections.abc import Collection, Iterator

from jeeves.catalog import Grants
from jeeves.catalog.sharing import Mode, Sharing
from jeeves.context import Context
from jeeves.dispatch import Params
from jeeves.viewer import RESERVED_GROUPS, Operation
from jeeves.xml import E, Element
from services.editor.page import Page, done, label, records
from services.metadata.privileges import read_grants


def grid(context: Context, grants: Grants) -> Element:
    """The groups that the viewer may know of: everyone first, then the other reserved ones."""
    groups = context.site.groups.seen_by(context.viewer)
    groups.sort(key=lambda group: -group.id if group.id in RESERVED_GROUPS else len(RESERVED_GROUPS))
    publishes = Sharing(context.catalog).may_publish
    return E.grid(
        (
            E.group(
                (E.operation(id=o.value, name=o.label, held=o in grants.get(g.id, ())) for o in Operation),
                id=g.id,
                name=g.name.lower(),
                label=label(g.name, g.labels, context),
                reserved=g.id in RESERVED_GROUPS,
                locked=g.id in RESERVED_GROUPS and not publishes,
            )
            for g in groups
        ),
        unseen=len(grants.keys() - {group.id for group in groups}),
    )


def categories(context: Context, held: Collection[int]) -> Iterator[Element]:
    for each in context.site.categories.all():
        yield E.category(label(each.name, each.labels, context), value=each.id, held=each.id in held)


class Privileges(Page):
    """Those who may edit the record set its categories; its owners also get the grid."""

    def show(self, request: Params, context: Context) -> Element:
        catalog, read = context.catalog, context.site.records
        record = catalog.editable(request.record_key())
        grants = read.grants([record.id]).get(record.id, {})
        return E.response(
            records(context, [record]),
            grid(context, grants) if catalog.rights(record).owner else None,
            categories(context, read.categories([record.id]).get(record.id, ())),
        )

    def act(self, request: Params, context: Context) -> Element:
        sharing, key = Sharing(context.catalog), request.record_key()
        with context.site.store.transaction():
            if groups := request.integers("group"):
                sharing.amend_privileges(key, groups, read_grants(request), Mode.REPLACE)
            return done("saved", id=sharing.set_categories(key, set(request.integers("category"))).id)
