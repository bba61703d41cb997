"""Sets the privileges and categories of records for one viewer, within that viewer's rights."""

from collections.abc import Collection, Set
from enum import StrEnum
from typing import TypeVar

from jeeves.catalog.catalog import Catalog
from jeeves.catalog.record import Grants, Record
from jeeves.errors import BadParameter, OperationNotAllowed
from jeeves.viewer import RESERVED_GROUPS, Operation, Profile

T = TypeVar("T")

_NONE: Grants = {}


class Mode(StrEnum):
    """What is done with the ticks of a form."""

    ADD = "add"
    REMOVE = "remove"
    REPLACE = "replace"

    def applied(self, held: Set[T], ticked: Set[T]) -> frozenset[T]:
        return frozenset({Mode.ADD: held | ticked, Mode.REMOVE: held - ticked, Mode.REPLACE: ticked}[self])


class Sharing:
    def __init__(self, catalog: Catalog) -> None:
        self._catalog, self._site = catalog, catalog.site

    @property
    def may_publish(self) -> bool:
        """Whether the viewer may change what the groups all, intranet and guest hold on their records."""
        return self._catalog.viewer.profile >= Profile.Reviewer

    def permitted(self, wanted: Grants, held: Grants = _NONE) -> Grants:
        """As much of `wanted` as the viewer may give a record that now has `held`."""
        if self.may_publish:
            return wanted
        ordinary = {group: wanted[group] for group in wanted.keys() - RESERVED_GROUPS}
        return ordinary | {group: held[group] for group in held.keys() & RESERVED_GROUPS}

    def set_privileges(self, key: int | str, grants: Grants) -> Record:
        """Replace a record's privileges. For its owners."""
        with self._site.store.transaction():
            record = self._catalog.owned(key)
            self.check_groups(grants)
            held = self._site.records.grants([record.id]).get(record.id, {})
            given = self.permitted(grants, held)
            if any(not wanted <= given.get(group, frozenset()) for group, wanted in grants.items()):
                raise OperationNotAllowed("Only a Reviewer may publish to the groups all, intranet and guest")
            if given != held:
                self._site.writer.set_grants({record.id: given})
        return record

    def set_categories(self, key: int | str, categories: Collection[int]) -> Record:
        """Replace a record's categories. For those who may edit it."""
        with self._site.store.transaction():
            record = self._catalog.editable(key)
            self.check_categories(categories)
            if set(categories) != set(self._site.records.categories([record.id]).get(record.id, ())):
                self._site.writer.set_categories({record.id: categories})
        return record

    def amend_privileges(self, key: int | str, groups: Collection[int], ticked: Grants, mode: Mode) -> None:
        """Change what these groups hold. Every other group keeps its privileges."""
        with self._site.store.transaction():
            record, nothing = self._catalog.owned(key), frozenset[Operation]()
            grants = dict(self._site.records.grants([record.id]).get(record.id, {}))
            for group in {*groups, *ticked}:
                grants[group] = mode.applied(grants.get(group, nothing), ticked.get(group, nothing))
            self.set_privileges(record.id, {group: held for group, held in grants.items() if held})

    def amend_categories(self, key: int | str, ticked: Set[int], mode: Mode) -> None:
        with self._site.store.transaction():
            record = self._catalog.editable(key)
            held = self._site.records.categories([record.id]).get(record.id, ())
            self.set_categories(record.id, mode.applied(set(held), ticked))

    def check_groups(self, groups: Collection[int]) -> None:
        if unknown := set(groups) - {group.id for group in self._site.groups.all()}:
            raise BadParameter("group", min(unknown), "is not the id of a group")

    def check_categories(self, categories: Collection[int]) -> None:
        if unknown := set(categories) - {category.id for category in self._site.categories.all()}:
            raise BadParameter("category", min(unknown), "is not the id of a category")
