"""Reads lists of e-mail addresses."""

import re
from collections.abc import Iterable
from contextlib import suppress
from email.headerregistry import Address

from jeeves.xml import clean

_ITEM = re.compile(r'(?:"[^"]*"|[^,;])+')
_NAMED = re.compile(r"([^<>]*)<([^<>]*)>")
_ADDRESS = re.compile(r"[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[\w-]+(?:\.[\w-]+)*")


def split_addresses(text: str) -> list[str]:
    """The bare addresses in a list parted by commas or semicolons. Raises ValueError, naming a bad one."""
    return list(dict.fromkeys(f"{found.username}@{found.domain}" for found in mailboxes(text)))


def mailboxes(lists: str | Iterable[str]) -> list[Address]:
    items = (
        item.strip()
        for text in ([lists] if isinstance(lists, str) else lists)
        for item in _ITEM.findall(text)
    )
    return [_mailbox(item) for item in items if item]


def _mailbox(item: str) -> Address:
    named = _NAMED.fullmatch(item)
    name, address = (named[1].strip().strip('"'), named[2].strip()) if named else ("", item)
    if _ADDRESS.fullmatch(address) and "=?" not in address and len(item.splitlines()) == 1:
        user, _, domain = address.partition("@")
        with suppress(UnicodeError):
            return Address(one_line(name), user, domain.encode("idna").decode())
    raise ValueError(f"{item[:200]!r} is not an e-mail address")


def one_line(text: str) -> str:
    """The email package decodes what looks like an encoded word, and would write out a line break in it."""
    return " ".join(clean(text).split()).replace("=?", "=\u200b?")
