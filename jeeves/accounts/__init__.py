"""Users, groups, logins and their cookies."""

from jeeves.accounts.groups import Group, Groups
from jeeves.accounts.sessions import Session, Sessions
from jeeves.accounts.users import User, Users

__all__ = ["Group", "Groups", "Session", "Sessions", "User", "Users"]
