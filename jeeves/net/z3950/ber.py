"""ASN.1's Basic Encoding Rules (X.690), as far as Z39.50 uses them."""

import io
from collections.abc import Callable, Iterable
from enum import IntEnum
from typing import NamedTuple

from jeeves.errors import BadFormat

DEEPEST = 256  # each operator of a query is one level
MOST_NODES = 50_000
INTEGER, OID, EXTERNAL, SEQUENCE, VISIBLE_STRING, GENERAL_STRING = 2, 6, 8, 16, 26, 27


class Malformed(BadFormat):
    """Bytes that are not the message that they should be."""


class Kind(IntEnum):
    """The class of a tag."""

    UNIVERSAL = 0
    APPLICATION = 1
    CONTEXT = 2
    PRIVATE = 3


class Node(NamedTuple):
    """A tag with bytes or with other nodes. Each way of reading it raises `Malformed` if it does not suit."""

    tag: int
    content: "bytes | tuple[Node, ...]"
    kind: Kind = Kind.CONTEXT

    @property
    def parts(self) -> "tuple[Node, ...]":
        if isinstance(self.content, bytes):
            raise Malformed(f"element {self.tag} has no parts")
        return self.content

    @property
    def only(self) -> "Node":
        """What an explicit tag wraps."""
        if len(self.parts) != 1:
            raise Malformed(f"element {self.tag} must have one part")
        return self.parts[0]

    def find(self, tag: int, kind: Kind = Kind.CONTEXT) -> "Node | None":
        return next((part for part in self.parts if part.tag == tag and part.kind == kind), None)

    def need(self, tag: int, kind: Kind = Kind.CONTEXT) -> "Node":
        if found := self.find(tag, kind):
            return found
        raise Malformed(f"element {self.tag} lacks element {tag}")

    @property
    def octets(self) -> bytes:
        """A string may come in pieces."""
        return self.content if isinstance(self.content, bytes) else b"".join(p.octets for p in self.content)

    @property
    def text(self) -> str:
        return as_text(self.octets)

    @property
    def number(self) -> int:
        if not 0 < len(self.octets) <= 8:
            raise Malformed(f"element {self.tag} is no number of up to 8 bytes")
        return int.from_bytes(self.octets, signed=True)

    @property
    def bits(self) -> frozenset[int]:
        octets = self.octets[1:9]
        return frozenset(bit for bit in range(len(octets) * 8) if octets[bit // 8] & 0x80 >> bit % 8)

    @property
    def oid(self) -> str:
        octets, arcs = self.octets, [0]
        if not 0 < len(octets) <= 64 or octets[-1] & 0x80:
            raise Malformed(f"element {self.tag} is no object identifier")
        for octet in octets:
            arcs[-1] = arcs[-1] << 7 | octet & 0x7F
            arcs += [] if octet & 0x80 else [0]
        first = min(arcs[0] // 40, 2)
        return ".".join(map(str, (first, arcs[0] - 40 * first, *arcs[1:-1])))


def as_text(octets: bytes) -> str:
    """Few peers say what their character set is."""
    try:
        return octets.decode()
    except UnicodeDecodeError:
        return octets.decode("cp1252", "replace")


def group(tag: int, *parts: Node | None, kind: Kind = Kind.CONTEXT) -> Node:
    return Node(tag, tuple(filter(None, parts)), kind)


def sequence(*parts: Node | None) -> Node:
    return group(SEQUENCE, *parts, kind=Kind.UNIVERSAL)


def text(tag: int, value: str, kind: Kind = Kind.CONTEXT) -> Node:
    return Node(tag, value.encode(errors="replace"), kind)


def number(tag: int, value: int, kind: Kind = Kind.CONTEXT) -> Node:
    """A boolean too."""
    return Node(tag, value.to_bytes(max(value, -value - 1).bit_length() // 8 + 1, signed=True), kind)


def bits(tag: int, positions: Iterable[int]) -> Node:
    chosen = set(positions)
    size = max(chosen, default=0) // 8 + 1
    return Node(tag, b"\0" + sum(1 << size * 8 - 1 - bit for bit in chosen).to_bytes(size))


def oid(dotted: str, tag: int = OID, kind: Kind = Kind.UNIVERSAL) -> Node:
    first, second, *rest = map(int, dotted.split("."))
    return Node(tag, b"".join(map(_base128, (40 * first + second, *rest))), kind)


def encode(node: Node) -> bytes:
    head, content = node.kind << 6, node.content
    if not isinstance(content, bytes):
        head, content = head | 0x20, b"".join(map(encode, content))
    tag = bytes([head | node.tag]) if node.tag < 31 else bytes([head | 31]) + _base128(node.tag)
    if len(content) < 0x80:
        return tag + bytes([len(content)]) + content
    length = len(content).to_bytes((len(content).bit_length() + 7) // 8)
    return tag + bytes([0x80 | len(length)]) + length + content


def decode(data: bytes) -> Node:
    stream = io.BytesIO(data)
    node = read(stream.read, len(data))
    if stream.read(1):
        raise Malformed("bytes follow the message")
    return node


def read(take: Callable[[int], bytes], most: int) -> Node:
    """One node of up to `most` bytes. `take` gives as many bytes as it is asked for, unless they have run out.

    A length or a depth beyond the bounds is refused as soon as it is announced.
    """
    return _Reader(take, most).node(most, 0)


_END = Node(0, b"", Kind.UNIVERSAL)


class _Reader:
    def __init__(self, take: Callable[[int], bytes], most: int) -> None:
        self._source, self._most, self._position, self._nodes = take, most, 0, 0

    def node(self, bound: int, depth: int) -> Node:
        self._nodes += 1
        if depth > DEEPEST:
            raise Malformed(f"the message is nested more than {DEEPEST} deep")
        if self._nodes > MOST_NODES:
            raise Malformed(f"the message has more than {MOST_NODES} elements")
        (head,) = self._take(1, bound)
        kind, tag = Kind(head >> 6), self._long_tag(bound) if head & 31 == 31 else head & 31
        length = self._length(bound)
        if not head & 0x20:
            if length is None:
                raise Malformed(f"element {tag} has no length")
            return Node(tag, self._take(length, bound), kind)
        parts = []
        if length is None:
            while (part := self.node(bound, depth + 1)) != _END:
                parts.append(part)
        else:
            end = self._end(length, bound)
            while self._position < end:
                parts.append(self.node(end, depth + 1))
        return Node(tag, tuple(parts), kind)

    def _long_tag(self, bound: int) -> int:
        tag = 0
        for _ in range(4):
            (octet,) = self._take(1, bound)
            tag = tag << 7 | octet & 0x7F
            if not octet & 0x80:
                return tag
        raise Malformed("a tag is longer than 4 bytes")

    def _length(self, bound: int) -> int | None:
        """None if the content runs to a closing mark."""
        (first,) = self._take(1, bound)
        if first > 0x88:
            raise Malformed("a length is longer than 8 bytes")
        if first == 0x80:
            return None
        return first if first < 0x80 else int.from_bytes(self._take(first & 0x7F, bound))

    def _end(self, length: int, bound: int) -> int:
        if self._position + length > self._most:
            raise Malformed(f"the message is longer than {self._most} bytes")
        if self._position + length > bound:
            raise Malformed("an element is longer than the one that holds it")
        return self._position + length

    def _take(self, length: int, bound: int) -> bytes:
        self._position = self._end(length, bound)
        if len(octets := self._source(length)) < length:
            raise Malformed("the message is cut short")
        return octets


def _base128(value: int) -> bytes:
    octets = [value & 0x7F]
    while value := value >> 7:
        octets.append(value & 0x7F | 0x80)
    return bytes(reversed(octets))
