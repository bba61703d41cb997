"""The rule of whom a viewer may see and manage: nobody outside their groups, or above their profile."""

from jeeves.accounts.users import User
from jeeves.errors import Conflict
from jeeves.viewer import ALL_GROUP, GUEST_GROUP, Viewer

_EVERYONES = frozenset((ALL_GROUP, GUEST_GROUP))  # to be a member of these gives nothing more


def is_self(viewer: Viewer, user: User) -> bool:
    return user.id == viewer.user


def listed(viewer: Viewer, user: User) -> bool:
    """Every one of the user's groups must be the viewer's: a password that they reset opens them all."""
    if viewer.is_administrator or is_self(viewer, user):
        return True
    groups = user.groups - _EVERYONES
    return user.profile <= viewer.profile and bool(groups) and groups <= viewer.memberships


def shared_groups(viewer: Viewer, user: User) -> frozenset[int] | None:
    """Those of the user's groups that the viewer may know of. None if the user is a stranger to them."""
    return user.groups if listed(viewer, user) else (user.groups & viewer.memberships) - _EVERYONES or None


def ensure_manages(viewer: Viewer, user: User, action: str) -> None:
    if listed(viewer, user):
        return
    cause = "has a higher profile" if user.profile > viewer.profile else "is not part of your group"
    if user.profile <= viewer.profile and shared_groups(viewer, user):
        cause += "s alone"
    raise Conflict(f"You don't have rights to {action} this user because the user {cause}")


def ensure_may_give(viewer: Viewer, user: User) -> None:
    """Whether the viewer may give this profile and these groups."""
    if user.profile > viewer.profile:
        raise Conflict(f"You don't have rights to do this: {user.profile.name} is above your own profile")
    foreign = user.groups - viewer.memberships - _EVERYONES
    if foreign and not viewer.is_administrator:
        raise Conflict(
            f"Tried to add group id {min(foreign)} to user {user.username} - "
            "not allowed because you are not a member of that group"
        )
