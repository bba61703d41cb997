"""Users, groups, logins and their cookies."""

from jeeves.accounts.credentials import Credentials
from jeeves.accounts.gate import Logins
from jeeves.accounts.groups import Group, Groups
from jeeves.accounts.login import Identity, Login
from jeeves.accounts.sessions import Session, Sessions
from jeeves.accounts.tokens import Token, Tokens
from jeeves.accounts.users import User, Users

__all__ = [
    "Credentials",
    "Group",
    "Groups",
    "Identity",
    "Login",
    "Logins",
    "Session",
    "Sessions",
    "Token",
    "Tokens",
    "User",
    "Users",
]
