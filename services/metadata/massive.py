"""Does one thing to each selected record that the caller has the right to change (manual §4.5.2, §4.5.3)."""

from typing import ClassVar

from jeeves.catalog.editing import Editing
from jeeves.catalog.ownership import Ownership
from jeeves.catalog.sharing import Sharing
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.xml import E, Element
from services.metadata.privileges import read_categories, read_grants
from services.metadata.selection import Selection


class _Massive(Service):
    """The records that can be changed all are, or none is. The others are counted."""

    owners_only: ClassVar[bool] = False

    def run(self, request: Params, context: Context) -> Element:
        selection, catalog = Selection(context), context.catalog
        picked, records = len(selection.uuids), selection.records()
        held = {record.id: catalog.rights(record) for record in records}
        ids = [id for id, rights in held.items() if (rights.owner if self.owners_only else rights.edit)]
        self.apply(ids, request, context)
        return E.response(
            E.done(len(ids)), E.notOwner(len(records) - len(ids)), E.notFound(picked - len(records))
        )

    def apply(self, ids: list[int], request: Params, context: Context) -> None:
        raise NotImplementedError


class SetPrivileges(_Massive):
    owners_only = True

    def apply(self, ids: list[int], request: Params, context: Context) -> None:
        sharing, grants = Sharing(context.catalog), read_grants(request)
        sharing.check_groups(grants)
        for id in ids:
            sharing.set_privileges(id, grants)


class SetCategories(_Massive):
    def apply(self, ids: list[int], request: Params, context: Context) -> None:
        sharing, categories = Sharing(context.catalog), read_categories(request)
        sharing.check_categories(categories)
        for id in ids:
            sharing.set_categories(id, categories)


class NewOwner(_Massive):
    owners_only = True

    def apply(self, ids: list[int], request: Params, context: Context) -> None:
        Ownership(context.catalog).give(ids, request.integer("user"), request.integer("group"))


class Delete(_Massive):
    atomic = False

    def apply(self, ids: list[int], request: Params, context: Context) -> None:
        deleted = Editing(context.catalog).delete_all(ids)
        Selection(context).remove(record.uuid for record in deleted)
