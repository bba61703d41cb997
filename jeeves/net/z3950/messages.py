"""The messages of Init, Search, Present and Close. The numbers are the tags of the standard's §4.1."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, IntEnum
from typing import TypeAlias

from jeeves.net.z3950 import ber
from jeeves.net.z3950.ber import Kind, Malformed, Node
from jeeves.net.z3950.diagnostics import Condition, Diagnostic

SEARCH, PRESENT, NAMED_RESULT_SETS = 0, 1, 14  # options
_PRODUCT = "Jeeves Catalog"


class Tag(IntEnum):
    INIT = 20
    INIT_RESPONSE = 21
    SEARCH = 22
    SEARCH_RESPONSE = 23
    PRESENT = 24
    PRESENT_RESPONSE = 25
    CLOSE = 48


class Syntax(Enum):
    """The record syntaxes, richest first."""

    XML = "1.2.840.10003.5.109.10"
    USMARC = "1.2.840.10003.5.10"
    SUTRS = "1.2.840.10003.5.101"

    @classmethod
    def of(cls, oid: str) -> "Syntax | None":
        oid = cls.XML.value if oid == "1.2.840.10003.5.109.11" else oid  # application/xml
        return next((syntax for syntax in cls if syntax.value == oid), None)


class Reason(IntEnum):
    """Why a connection is closed."""

    FINISHED = 0
    SHUTDOWN = 1
    SYSTEM_PROBLEM = 2
    RESOURCES = 4
    PROTOCOL_ERROR = 6
    LACK_OF_ACTIVITY = 7


@dataclass(frozen=True)
class Retrieved:
    """One record. `syntax` is an OID."""

    syntax: str
    data: bytes


Item: TypeAlias = Retrieved | Diagnostic  # a diagnostic stands in for a record that cannot be given


@dataclass(frozen=True)
class Init:
    """A request or, with `accepted`, its response."""

    versions: frozenset[int]
    options: frozenset[int]
    message_size: int
    record_size: int
    accepted: bool | None = None
    login: tuple[str, str] | None = field(default=None, repr=False)

    def node(self) -> Node:
        return ber.group(
            Tag.INIT if self.accepted is None else Tag.INIT_RESPONSE,
            ber.bits(3, (version - 1 for version in self.versions)),
            ber.bits(4, self.options),
            ber.number(5, self.message_size),
            ber.number(6, self.record_size),
            self.login and ber.group(7, ber.sequence(ber.text(1, self.login[0]), ber.text(2, self.login[1]))),
            None if self.accepted is None else ber.number(12, self.accepted),
            ber.text(111, _PRODUCT),
        )

    @classmethod
    def read(cls, node: Node) -> "Init":
        versions = frozenset(bit + 1 for bit in node.need(3).bits)
        accepted = bool(node.need(12).number) if node.tag == Tag.INIT_RESPONSE else None
        return cls(versions, node.need(4).bits, node.need(5).number, node.need(6).number, accepted)


@dataclass(frozen=True)
class Search:
    """The records of a small set come with the response, as do the first few of a medium one."""

    name: str
    databases: Sequence[str]
    query: Node
    replace: bool = True
    small_up_to: int = 0
    large_from: int = 1
    medium_count: int = 0
    small_elements: str = ""
    medium_elements: str = ""
    syntax: str = ""

    def node(self) -> Node:
        return ber.group(
            Tag.SEARCH,
            ber.number(13, self.small_up_to),
            ber.number(14, self.large_from),
            ber.number(15, self.medium_count),
            ber.number(16, self.replace),
            ber.text(17, self.name),
            ber.group(18, *(ber.text(105, name) for name in self.databases)),
            _write_elements(100, self.small_elements),
            _write_elements(101, self.medium_elements),
            _write_syntax(self.syntax),
            ber.group(21, self.query),
        )

    @classmethod
    def read(cls, node: Node) -> "Search":
        return cls(
            node.need(17).text,
            [name.text for name in node.need(18).parts],
            node.need(21).only,
            bool(node.need(16).number),
            node.need(13).number,
            node.need(14).number,
            node.need(15).number,
            _read_elements(node.find(100)),
            _read_elements(node.find(101)),
            _read_syntax(node),
        )


@dataclass(frozen=True)
class Present:
    name: str
    start: int  # from 1
    count: int
    elements: str = ""
    syntax: str = ""

    def node(self) -> Node:
        return ber.group(
            Tag.PRESENT,
            ber.text(31, self.name),
            ber.number(30, self.start),
            ber.number(29, self.count),
            _write_elements(19, self.elements),
            _write_syntax(self.syntax),
        )

    @classmethod
    def read(cls, node: Node) -> "Present":
        """Raises `Diagnostic` for what is sound but not supported."""
        if node.find(212):
            raise Diagnostic(Condition.UNSUPPORTED_ADDITIONAL_RANGES)
        if node.find(209):
            raise Diagnostic(Condition.UNSUPPORTED_COMPOSITION)
        start, count = node.need(30).number, node.need(29).number
        return cls(node.need(31).text, start, count, _read_elements(node.find(19)), _read_syntax(node))


@dataclass(frozen=True)
class Records:
    """What a response holds: some items, or the refusal of them all."""

    items: Sequence[Item] = ()
    next: int = 0
    cut: bool = False  # to fit the message
    refusal: Diagnostic | None = None

    def search_response(self, count: int | None, database: str, version: int) -> Node:
        """With no count, the search failed."""
        status = [ber.number(22, count is not None), ber.number(26, 3) if count is None else None]
        status += [self._status()] if count is not None and (self.items or self.refusal) else []
        parts = ber.number(23, count or 0), *self._position(), *status, self._body(database, version)
        return ber.group(Tag.SEARCH_RESPONSE, *parts)

    def present_response(self, database: str, version: int) -> Node:
        return ber.group(
            Tag.PRESENT_RESPONSE, *self._position(), self._status(), self._body(database, version)
        )

    @classmethod
    def read(cls, response: Node) -> "Records":
        several = response.find(205)
        if refusal := response.find(130) or (several and next(iter(several.parts), None)):
            return cls(refusal=Diagnostic.read(refusal))
        listed = response.find(28)
        return cls([_read_item(part.need(1).only) for part in listed.parts] if listed else ())

    def _position(self) -> tuple[Node, Node]:
        return ber.number(24, len(self.items)), ber.number(25, self.next)

    def _status(self) -> Node:
        return ber.number(27, 5 if self.refusal else 2 if self.cut else 0)

    def _body(self, database: str, version: int) -> Node | None:
        if self.refusal:
            return ber.group(130, *self.refusal.parts(version))
        named = (
            ber.sequence(ber.text(0, database), ber.group(1, _write_item(i, version))) for i in self.items
        )
        return ber.group(28, *named) if self.items else None


def close(reason: Reason, cause: str = "") -> Node:
    return ber.group(Tag.CLOSE, ber.number(211, reason), ber.text(3, cause) if cause else None)


def in_reply_to(request: Node, response: Node) -> Node:
    """The response, with the request's reference."""
    return ber.group(response.tag, request.find(2), *response.parts)


def check_opening(octet: bytes) -> None:
    """Tells another protocol by its first byte, which in every message here is a constructed context tag."""
    if octet and octet[0] & 0xE0 != 0xA0:
        raise Malformed("the message is not Z39.50")


def _write_item(item: Item, version: int) -> Node:
    if isinstance(item, Diagnostic):
        return ber.group(2, ber.sequence(*item.parts(version)))
    content = Node(1, item.data)
    if item.syntax == Syntax.SUTRS.value:
        content = ber.group(0, Node(ber.GENERAL_STRING, item.data, Kind.UNIVERSAL))
    return ber.group(1, ber.group(ber.EXTERNAL, ber.oid(item.syntax), content, kind=Kind.UNIVERSAL))


def _read_item(node: Node) -> Item:
    if node.tag == 2:
        return Diagnostic.read(node.only)
    syntax = node.only.find(ber.OID, Kind.UNIVERSAL)
    return Retrieved(syntax.oid if syntax else "", (node.only.find(1) or node.only.need(0)).octets)


def _write_elements(tag: int, name: str) -> Node | None:
    return ber.group(tag, ber.text(0, name)) if name else None


def _read_elements(node: Node | None) -> str:
    """The one name, or that for the first database."""
    if node and node.only.tag == 1:
        return "".join(pair.need(103).text for pair in node.only.parts[:1])
    return node.only.text if node else ""


def _write_syntax(syntax: str) -> Node | None:
    return ber.oid(syntax, 104, Kind.CONTEXT) if syntax else None


def _read_syntax(request: Node) -> str:
    return found.oid if (found := request.find(104)) else ""
