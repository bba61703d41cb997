"""Stores a record's extracted fields, so that a list of results parses no document."""

import json
from collections.abc import Collection
from dataclasses import fields
from typing import Any

from jeeves.boxes import Box
from jeeves.schemas import Contact, Fields, Link, Period, Thumbnail, Translation
from jeeves.store.packing import pack, unpack

# Each of these is stored as the list of its values, so a new member goes last and has a default.
_PARTS: dict[str, Any] = {
    "translations": Translation,
    "boxes": Box,
    "periods": Period,
    "contacts": Contact,
    "links": Link,
    "thumbnails": Thumbnail,
}
_MEMBERS = {kind: [member.name for member in fields(kind)] for kind in _PARTS.values()}
_encode = json.JSONEncoder(
    ensure_ascii=False,
    separators=(",", ":"),
    check_circular=False,
    default=lambda part: [getattr(part, name) for name in _MEMBERS[type(part)]],
).encode


def write_card(card: Fields) -> bytes:
    return pack(_encode({name: value for name, value in vars(card).items() if value}).encode())


def read_card(packed: bytes, without: Collection[str] = ()) -> Fields:
    """The fields named in `without` are left empty, which saves building them."""
    values = json.loads(unpack(packed).decode())
    for name in without:
        values.pop(name, None)
    for name, value in values.items():
        if type(value) is list:
            kind = _PARTS.get(name)
            values[name] = tuple([kind(*part) for part in value] if kind else value)
    card = object.__new__(Fields)  # the defaults are the class's; its __init__ takes thrice as long
    vars(card).update(values)
    return card
