"""Hashes passwords with Argon2id, and checks the SHA-1 hashes that come with users from GeoNetwork."""

import hashlib
import re
import secrets
import threading
import unicodedata
from functools import cache

from argon2 import PasswordHasher
from argon2.exceptions import InvalidHashError, VerificationError

# OWASP's first choice of costs. Each hash takes 19 MB, so a process makes one at a time.
_hasher = PasswordHasher(time_cost=2, memory_cost=19 * 1024, parallelism=1)
_one_at_a_time = threading.Lock()


def hash_password(password: str) -> str:
    with _one_at_a_time:
        return _hasher.hash(_plain(password))


def is_password(stored: str, offered: str) -> bool:
    """It takes as long whatever is stored, so the time does not tell which users exist."""
    modern = stored.startswith("$argon2")
    hashed = stored if modern else _decoy()
    try:
        with _one_at_a_time:
            return _hasher.verify(hashed, _plain(offered)) and modern
    except (VerificationError, InvalidHashError):
        return is_legacy(stored) and any(secrets.compare_digest(stored, made) for made in _sha1(offered))


def is_legacy(stored: str) -> bool:
    return bool(re.fullmatch("[0-9a-f]{20,40}", stored))


def _sha1(password: str) -> tuple[str, str]:
    """Both of GeoNetwork's spellings. The older drops the leading zero of each byte."""
    digest = hashlib.sha1(password.encode("utf-8", "replace")).digest()
    return digest.hex(), "".join(f"{byte:x}" for byte in digest)


def _plain(password: str) -> bytes:
    """Requests are trimmed, and keyboards differ in how they compose an accent."""
    return unicodedata.normalize("NFC", password.strip()).encode("utf-8", "replace")


@cache
def _decoy() -> str:
    return hash_password(secrets.token_hex())
