"""Passwords that are kept here."""

from jeeves.accounts.login import Identity, Login
from jeeves.accounts.users import LOCAL


class Password(Login):
    name = LOCAL

    def check_password(self, username: str, password: str) -> Identity | None:
        return Identity(username) if self.users.has_password(username, password) else None
