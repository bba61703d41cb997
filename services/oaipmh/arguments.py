"""Reads an OAI-PMH request, and the resumption token that stands for the rest of one."""

import base64
import json
import re
import zlib
from dataclasses import astuple, dataclass
from datetime import UTC, datetime, timedelta

from jeeves import dates
from jeeves.catalog.changes import END_OF_TIME, Position
from jeeves.dispatch import Params
from jeeves.xml import clean, local_name

SECOND = 1_000_000
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_LISTS = (("metadataPrefix",), ("from", "until", "set", "resumptionToken"))
# The arguments that each verb needs, and those that it also takes.
_VERBS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "Identify": ((), ()),
    "ListMetadataFormats": ((), ("identifier",)),
    "ListSets": ((), ("resumptionToken",)),
    "GetRecord": (("identifier", "metadataPrefix"), ()),
    "ListIdentifiers": _LISTS,
    "ListRecords": _LISTS,
}
_DATE = re.compile(r"\d{4}-\d\d-\d\d(T([01]\d|2[0-3]):[0-5]\d:[0-5]\dZ)?", re.ASCII)
_WORD = r"[A-Za-z0-9_.!~*'()-]+"
_SYNTAX = {"metadataPrefix": re.compile(_WORD), "set": re.compile(rf"{_WORD}(:{_WORD})*")}


class Refusal(Exception):
    """One of the protocol's errors, which travel in an ordinary reply."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


@dataclass(frozen=True)
class Listing:
    """All that is needed to give the next page of a list, so that the server keeps nothing."""

    prefix: str
    set: str
    until: int
    after: Position
    cursor: int = 0  # how many items have been given
    size: int = 0  # how many there were at the start

    def token(self) -> str:
        data = json.dumps(astuple(self), separators=(",", ":"), ensure_ascii=False).encode()
        return base64.urlsafe_b64encode(_check(data) + data).decode().rstrip("=")


def read_arguments(request: Params) -> dict[str, str]:
    """The verb and its arguments, once each is known to be in place."""
    pairs = [
        (child.get("name") or local_name(child), child.text or "")
        for child in request.element.iterchildren("*")
    ]
    verbs = [value for name, value in pairs if name == "verb"]
    if len(verbs) != 1 or verbs[0] not in _VERBS:
        raise Refusal("badVerb", f"The request needs one verb out of {', '.join(_VERBS)}")
    (needed, optional), arguments = _VERBS[verbs[0]], dict(pairs)
    if len(arguments) < len(pairs):
        raise Refusal("badArgument", "An argument is repeated")
    for name, value in arguments.items():
        if name not in ("verb", *needed, *optional):
            raise Refusal("badArgument", f"{verbs[0]} takes no argument {name}")
        if not value or (name in _SYNTAX and not _SYNTAX[name].fullmatch(value)):
            raise Refusal("badArgument", f'"{value}" is not a possible value of {name}')
    if "resumptionToken" in arguments:
        if len(arguments) > 2:
            raise Refusal("badArgument", "A resumptionToken goes with the verb alone")
    elif missing := [name for name in needed if name not in arguments]:
        raise Refusal("badArgument", f"{verbs[0]} needs {' and '.join(missing)}")
    return arguments


def read_listing(arguments: dict[str, str]) -> Listing:
    if "resumptionToken" in arguments:
        return _resumed(arguments["resumptionToken"])
    first, last = (_span(name, arguments[name]) if name in arguments else None for name in ("from", "until"))
    if first and last and len(arguments["from"]) != len(arguments["until"]):
        raise Refusal("badArgument", "from and until must both be days, or both be times")
    if first and last and first.first > last.last:
        raise Refusal("badArgument", "from is later than until")
    return Listing(
        arguments["metadataPrefix"],
        arguments.get("set", ""),
        _touched(last.last) + SECOND - 1 if last else END_OF_TIME,
        Position(_touched(first.first) if first else 0),
    )


def datestamp(touched: int) -> str:
    return dates.write(_EPOCH + timedelta(microseconds=touched)) + "Z"


def _touched(moment: datetime) -> int:
    return (moment - _EPOCH) // timedelta(microseconds=1)


def _span(name: str, text: str) -> dates.Span:
    if _DATE.fullmatch(text) and (span := dates.read(text)):
        return span
    raise Refusal("badArgument", f"{name} must be written as 2024-01-31 or 2024-01-31T12:00:00Z")


def _check(data: bytes) -> bytes:
    """A token that was damaged on its way must not lead to another place in the list."""
    return zlib.crc32(data).to_bytes(4)


def _resumed(token: str) -> Listing:
    try:
        raw = base64.urlsafe_b64decode(token + "==")
        values = json.loads(raw[4:]) if _check(raw[4:]) == raw[:4] else None
    except (ValueError, RecursionError):
        values = None
    match values:
        case [
            str(prefix),
            str(set),
            int(until),
            [int(touched), int(id), str(uuid)],
            int(cursor),
            int(size),
        ] if all(type(n) is int and abs(n) <= END_OF_TIME for n in (until, touched, id, cursor, size)):
            return Listing(prefix, set, until, Position(touched, id, clean(uuid)), cursor, size)
    raise Refusal("badResumptionToken", "This catalogue gave no such token")
