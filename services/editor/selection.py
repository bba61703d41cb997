"""The page of the selected records, and of what can be done to them all."""

from collections.abc import Iterator
from enum import StrEnum

from jeeves.catalog.editing import Editing
from jeeves.catalog.ownership import Ownership
from jeeves.catalog.sharing import Mode, Sharing
from jeeves.context import Context
from jeeves.dispatch import Params
from jeeves.dispatch.params import whole_number
from jeeves.viewer import Profile
from jeeves.xml import E, Element
from services.editor.page import PAGE_SIZE, Page, desk, done, label, paging, records
from services.editor.privileges import categories, grid
from services.metadata.privileges import read_grants
from services.metadata.selection import Selection


class _Do(StrEnum):
    DROP = "drop"
    CLEAR = "clear"
    PRIVILEGES = "privileges"
    CATEGORIES = "categories"
    OWNER = "owner"
    DELETE = "delete"


class Selected(Page):
    def show(self, request: Params, context: Context) -> Element:
        selection = Selection(context)
        found = selection.records()
        offset, pages = paging(request, len(found))
        return desk(
            context,
            E.seal(selection.seal),
            pages,
            records(context, found[offset : offset + PAGE_SIZE]),
            grid(context, {}),
            categories(context, ()),
            _owners(context),
        )

    def act(self, request: Params, context: Context) -> Element:
        action, selection, catalog = request.choice("do", _Do), Selection(context), context.catalog
        if action in (_Do.DROP, _Do.CLEAR):
            selection.remove(request.texts("uuid") if action is _Do.DROP else selection.uuids)
            return done("unselected")
        if request.text("seal") != selection.seal:
            return self.refuse("selection-changed", request, context)
        held = {record.id: catalog.rights(record) for record in selection.records()}
        owners_only = action in (_Do.PRIVILEGES, _Do.OWNER)
        ids = [id for id, rights in held.items() if (rights.owner if owners_only else rights.edit)]
        if action is _Do.DELETE:
            selection.remove(record.uuid for record in Editing(catalog).delete_all(ids))
        else:
            with context.site.store.transaction():
                _change(action, ids, request, context)
        key = "recordsDeleted" if action is _Do.DELETE else "recordsChanged"
        return done(key, n=len(ids), skipped=len(held) - len(ids))


def _change(action: _Do, ids: list[int], request: Params, context: Context) -> None:
    if action is _Do.OWNER:
        user, _, group = request.text("owner").partition(" ")
        Ownership(context.catalog).give(ids, whole_number("owner", user), whole_number("owner", group))
        return
    sharing, mode = Sharing(context.catalog), request.choice("mode", Mode)
    groups, grants, ticked = request.integers("group"), read_grants(request), request.integers("category")
    for id in ids:
        if action is _Do.PRIVILEGES:
            sharing.amend_privileges(id, groups, grants, mode)
        else:
            sharing.amend_categories(id, set(ticked), mode)


def _owners(context: Context) -> Iterator[Element]:
    if context.viewer.profile >= Profile.UserAdmin:
        for group, users in Ownership(context.catalog).target_groups():
            name = label(group.name, group.labels, context)
            yield from (E.owner(f"{user.username} ({name})", value=f"{user.id} {group.id}") for user in users)
