"""Hands records over to other owners, for an Administrator or, within their own groups, a UserAdmin."""

from collections.abc import Sequence
from dataclasses import dataclass

from jeeves.accounts.groups import Group
from jeeves.accounts.users import User
from jeeves.catalog.catalog import Catalog
from jeeves.catalog.record import Grants, Record
from jeeves.errors import BadParameter, OperationNotAllowed, UserNotFound
from jeeves.viewer import RESERVED_GROUPS, Operation, Profile

_FIRST_PRIVILEGES = frozenset((Operation.VIEW, Operation.NOTIFY))


@dataclass(frozen=True)
class Transferred:
    records: int
    privileges: int  # one for each operation on each record


class Ownership:
    """What the groups all, intranet and guest hold never moves, so a new owner changes nothing for the public."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog, self._site, self._viewer = catalog, catalog.site, catalog.viewer
        if self._viewer.profile < Profile.UserAdmin:
            raise OperationNotAllowed("Only a UserAdmin may change the owners of records")

    def owners(self) -> list[User]:
        """The users who own records that the viewer could transfer."""
        pairs = self._site.store.sql("SELECT DISTINCT owner, owner_group FROM record").fetchall()
        ids = {owner for owner, group in pairs if self._viewer.owns(owner, group)}
        return [u for u in self._site.users.all() if u.id in ids and u.profile <= self._viewer.profile]

    def source_groups(self, user: int) -> list[Group]:
        """The groups from which a user's records can be transferred."""
        records = self._records_of(user)
        grants = self._site.records.grants([record.id for record in records])
        used = {group for held in grants.values() for group in held} | {r.owner_group for r in records}
        return [group for group in self._groups() if group.id in used]

    def target_groups(self) -> list[tuple[Group, list[User]]]:
        """The groups that the viewer may give records to, each with its members who can edit."""
        users = [u for u in self._site.users.all() if Profile.Editor <= u.profile <= self._viewer.profile]
        return [(group, [user for user in users if group.id in user.groups]) for group in self._groups()]

    def transfer(self, user: int, group: int, to_user: int, to_group: int) -> Transferred:
        """Move the user's records that belong to a group, or grant it anything, with that group's privileges."""
        with self._site.store.transaction():
            self._check_group("sourceGroup", group)
            self._check_target(to_user, to_group, "targetGroup")
            records = self._records_of(user)
            grants = self._site.records.grants([record.id for record in records])
            ids = [r.id for r in records if r.owner_group == group or group in grants.get(r.id, {})]
            moving = [] if group in RESERVED_GROUPS else [id for id in ids if group in grants.get(id, {})]
            self._site.writer.amend(
                grants={id: _moved(grants[id], group, to_group) for id in moving},
                owners=dict.fromkeys(ids, (to_user, to_group)),
            )
            return Transferred(len(ids), sum(len(grants[id][group]) for id in moving))

    def give(self, keys: Sequence[int | str], user: int, group: int) -> None:
        """The old owner group's privileges go to the new one; if it had none, that gets view and notify."""
        with self._site.store.transaction():
            self._check_target(user, group, "group")
            records = [self._catalog.owned(key) for key in keys]
            had, grants = self._site.records.grants([record.id for record in records]), {}
            for record in records:
                held, old = had.get(record.id, {}), record.owner_group
                if old is not None and old in held.keys() - RESERVED_GROUPS:
                    grants[record.id] = _moved(held, old, group)
                else:
                    grants[record.id] = {**held, group: _FIRST_PRIVILEGES.union(held.get(group, ()))}
            self._site.writer.amend(grants=grants, owners=dict.fromkeys(grants, (user, group)))

    def _groups(self) -> list[Group]:
        return [g for g in self._site.groups.seen_by(self._viewer) if g.id not in RESERVED_GROUPS]

    def _records_of(self, id: int) -> list[Record]:
        """One who has left the viewer's groups is still within reach, for the records they left there."""
        user, viewer = self._user(id), self._viewer
        rows = self._site.store.sql("SELECT id, owner_group FROM record WHERE owner = ? ORDER BY id", (id,))
        records = self._site.records.get([record for record, group in rows if viewer.owns(id, group)])
        if not (records or viewer.is_administrator or user.groups & viewer.supervised):
            raise OperationNotAllowed(f"User {id} is in none of your groups", id)
        return records

    def _user(self, id: int) -> User:
        user = self._site.users.get(id)
        if user is None:
            raise UserNotFound(subject=id)
        if user.profile > self._viewer.profile:
            raise OperationNotAllowed(f"User {id} has a higher profile than you", id)
        return user

    def _check_group(self, name: str, group: int) -> None:
        if self._site.groups.get(group) is None:
            raise BadParameter(name, group, "is not the id of a group")
        if not (self._viewer.is_administrator or group in self._viewer.supervised):
            raise OperationNotAllowed(f"Group {group} is not one of yours", group)

    def _check_target(self, id: int, group: int, name: str) -> None:
        if group in RESERVED_GROUPS:
            raise BadParameter(name, group, "is a reserved group, which cannot be given records")
        self._check_group(name, group)
        if group not in self._user(id).groups and not self._viewer.is_administrator:
            raise OperationNotAllowed(f"User {id} is not a member of group {group}", id)


def _moved(held: Grants, old: int, new: int) -> Grants:
    rest = {group: operations for group, operations in held.items() if group != old}
    return rest | {new: held[old].union(held.get(new, ()))}
