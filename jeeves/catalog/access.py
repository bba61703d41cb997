"""The access rule: what a viewer may do with a record. `search.sql` puts the same rule into every query."""

from dataclasses import dataclass

from jeeves.catalog.record import Grants, Record
from jeeves.viewer import Operation, Profile, Viewer

_EVERY = frozenset(Operation)


@dataclass(frozen=True)
class Rights:
    operations: frozenset[Operation]
    owner: bool  # may also set its privileges and give it away
    edit: bool

    @property
    def view(self) -> bool:
        return Operation.VIEW in self.operations or Operation.EDITING in self.operations

    @property
    def download(self) -> bool:
        return self.view and Operation.DOWNLOAD in self.operations


def rights(viewer: Viewer, record: Record, grants: Grants) -> Rights:
    may_edit = viewer.profile >= Profile.Editor
    if viewer.owns(record.owner, record.owner_group):
        return Rights(_EVERY, owner=True, edit=may_edit)
    held = frozenset().union(*(grants.get(group, ()) for group in viewer.groups))
    return Rights(held, owner=False, edit=may_edit and Operation.EDITING in held)
