"""What a login method is. See docs/accounts.md."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from werkzeug.datastructures import Headers

from jeeves.accounts.users import Users, profile_named
from jeeves.plugins import Plugin
from jeeves.store import Values
from jeeves.viewer import Profile


@dataclass(frozen=True)
class Identity:
    """Someone whom a method vouches for. Their account is made at the first login and refreshed at each."""

    username: str
    profile: Profile | None = None  # None leaves it to the site's administrators
    details: Mapping[str, str] = field(default_factory=dict)  # fields of `User`, such as name and email
    first_profile: Profile = Profile.RegisteredUser  # of a new account, where `profile` is None


class Login(Plugin):
    """One way to prove who one is. It can open only the accounts that carry its name as their `method`."""

    def __init__(self, settings: Values, users: Users) -> None:
        self.settings, self.users = settings, users

    @property
    def enabled(self) -> bool:
        return True

    def check_password(self, username: str, password: str) -> Identity | None:
        """Neither is empty. Raise `Unavailable` when the answer cannot be had."""
        return None

    def check_headers(self, headers: Headers) -> Identity | None:
        """Called only for a request from a trusted proxy."""
        return None


def highest_profile(names: Iterable[str], default: Profile) -> Profile:
    return max((profile for profile in map(profile_named, names) if profile is not None), default=default)
