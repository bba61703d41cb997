"""Encrypts the passwords that the site must be able to use again, with a key kept outside the database."""

import base64
import hashlib
import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from jeeves.errors import SetupError

MASK = "********"


class Secrets:
    """The key is `JEEVES_SECRET_KEY`, or else the file at `path`, which is made when first needed."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def hide(self, secret: str) -> str:
        return self._cipher().encrypt(secret.encode()).decode() if secret else ""

    def reveal(self, stored: str) -> str:
        if not stored:
            return ""
        from cryptography.fernet import InvalidToken

        try:
            return self._cipher().decrypt(stored).decode()
        except InvalidToken:
            raise SetupError(
                "a stored password was encrypted with another key; "
                f"put back the site's {self.path.name} or JEEVES_SECRET_KEY, or enter the password again"
            ) from None

    def key(self) -> str:
        if given := os.environ.get("JEEVES_SECRET_KEY", "").strip():
            return given
        if not self.path.exists():
            self._make_key()
        return self.path.read_text("utf-8").strip()

    def _cipher(self) -> Any:
        from cryptography.fernet import Fernet

        return Fernet(base64.urlsafe_b64encode(hashlib.sha256(self.key().encode()).digest()))

    def _make_key(self) -> None:
        """Of two processes that get here at once, the first to link its file wins."""
        with tempfile.NamedTemporaryFile("w", dir=self.path.parent) as file:
            file.write(secrets.token_urlsafe(32) + "\n")
            file.flush()
            os.fsync(file.fileno())
            with suppress(FileExistsError):
                os.link(file.name, self.path)
