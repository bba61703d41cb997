"""Reads an Authorization header."""

from base64 import b64decode
from dataclasses import dataclass, field

from jeeves.accounts.tokens import is_token
from jeeves.xml import clean


@dataclass(frozen=True)
class Credentials:
    """A token, or a username and password. All are empty for a header that cannot be read."""

    username: str = ""
    password: str = field(default="", repr=False)
    token: str = field(default="", repr=False)

    @classmethod
    def read(cls, header: str) -> "Credentials | None":
        scheme, _, value = header.strip().partition(" ")
        if not scheme:
            return None
        if scheme.lower() == "bearer":
            return cls(token=value.strip())
        if scheme.lower() != "basic":
            return cls()
        try:
            username, _, password = map(str.strip, decoded(b64decode(value)).partition(":"))
        except ValueError:
            return cls()
        return cls(token=password) if is_token(password) else cls(username, password)


def decoded(data: bytes) -> str:
    """Headers name no encoding: most clients send UTF-8, and the rest Latin-1."""
    try:
        return clean(data.decode())
    except UnicodeDecodeError:
        return clean(data.decode("latin-1"))
