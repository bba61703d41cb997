"""Hashes passwords with Argon2id."""

import secrets
import threading
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

# OWASP's first choice of costs. Each hash takes 19 MB, so a process makes one at a time.
_hasher = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)
_one_at_a_time = threading.Lock()


def hash_password(password: str) -> str:
    with _one_at_a_time:
        return _hasher.hash(password)


def is_password(stored: str, offered: str) -> bool:
    """With nothing stored it takes as long, so the time does not tell which users exist."""
    hashed = stored or _decoy()
    try:
        with _one_at_a_time:
            return _hasher.verify(hashed, offered) and bool(stored)
    except (VerificationError, InvalidHashError):
        return False


@cache
def _decoy() -> str:
    return hash_password(secrets.token_hex())
