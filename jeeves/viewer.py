"""Who is asking: profiles, operations, the reserved groups, and the viewer that every read is made for."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum

GUEST_GROUP, INTRANET_GROUP, ALL_GROUP = -1, 0, 1
RESERVED_GROUPS = frozenset((GUEST_GROUP, INTRANET_GROUP, ALL_GROUP))


class Profile(IntEnum):
    """Named as on the wire. Each may do what the ones before it may."""

    Guest = 0
    RegisteredUser = 1
    Editor = 2
    Reviewer = 3
    UserAdmin = 4
    Administrator = 5


class Operation(IntEnum):
    """What a group may be granted on a record. The values are the manual's ids."""

    VIEW = 0
    DOWNLOAD = 1
    EDITING = 2
    NOTIFY = 3
    DYNAMIC = 4
    FEATURED = 5

    @property
    def label(self) -> str:
        return self.name.lower()

    @classmethod
    def read(cls, written: str) -> "Operation | None":
        """From a name or an id, in any spelling that clients send."""
        text = written.strip().lower()
        text = {"features": "featured", "6": "featured", "edit": "editing"}.get(text, text)
        return next((operation for operation in cls if text in (operation.label, str(operation.value))), None)


def to_mask(operations: Iterable[Operation]) -> int:
    """A set of operations as it is stored."""
    return sum({1 << operation for operation in operations})


def from_mask(mask: int) -> frozenset[Operation]:
    return _SETS[mask]


_SETS = [frozenset(o for o in Operation if mask >> o & 1) for mask in range(1 << len(Operation))]
SEEING = to_mask((Operation.VIEW, Operation.EDITING))  # either of them shows a record


@dataclass(frozen=True)
class Viewer:
    """The default is a guest from outside."""

    user: int | None = None
    username: str = ""
    profile: Profile = Profile.Guest
    memberships: frozenset[int] = frozenset()
    intranet: bool = False

    @property
    def is_administrator(self) -> bool:
        return self.profile is Profile.Administrator

    @property
    def groups(self) -> frozenset[int]:
        """The groups whose privileges count for this viewer."""
        held = {ALL_GROUP: True, INTRANET_GROUP: self.intranet, GUEST_GROUP: self.user is not None}
        return self.memberships | {group for group, holds in held.items() if holds}

    @property
    def supervised(self) -> frozenset[int]:
        """The groups whose records this viewer treats as their own."""
        return self.memberships - RESERVED_GROUPS if self.profile >= Profile.Reviewer else frozenset()

    def owns(self, owner: int, owner_group: int | None) -> bool:
        """An owner may do everything with a record."""
        return self.is_administrator or owner == self.user or owner_group in self.supervised


GUEST = Viewer()
