"""Parses XML from anywhere: mends what is safe to mend, fetches nothing, and explains what it refuses."""

import re
import threading
from dataclasses import dataclass
from typing import Any

from lxml import etree

from jeeves.errors import BadFormat, LimitExceeded
from jeeves.xml.build import Element
from jeeves.xml.encodings import to_utf8

MAX_DEPTH = 256  # libxml2's own bound
# A node takes over a hundred bytes of memory, however few spell it. Only a very large file may have more.
MAX_NODES, _BYTES_PER_NODE = 1_000_000, 64
_SHORTEST_NODE, _AMPLIFICATION = 4, 5  # "<a/>", and how far libxml2 lets entities expand a file
_ENTITY_WITH_TAGS = re.compile(rb"""<!ENTITY\s+\S+\s+(?:"[^"]*?|'[^']*?)(?:<|&#0*60;|&#x0*3[cC];)""")
_NO_DOCTYPE = re.compile(rb"(?:<\?xml [^<>]*>)?\s*<[A-Za-z]")
_LONG_TEXT = 9_000_000  # libxml2 refuses a longer text node unless its bounds are lifted
_TOO_DEEP = etree.XPath("boolean(" + "/*" * (MAX_DEPTH + 1) + ")")
_BEFORE_DECLARATION = re.compile(rb"(?:(?:\s|\xef\xbb\xbf|<!--.*?-->)*+(<\?xml\s[^>]*\?>))+", re.DOTALL)
_AMPERSAND = '"&" must be written "&amp;"'
_CAUSES = (
    ("xmlParseEntityRef: no name", _AMPERSAND),
    ("EntityRef: expecting ';'", _AMPERSAND),
    ("Start tag expected", "this is not XML: there is text where the first tag should be"),
    ("Document is empty", "the file is empty"),
    ("Premature end of data", "the file is cut short ({})"),
    ("Extra content at the end", "there is more text after the closing tag of the root element"),
    ("StartTag: invalid element name", '"<" starts no tag here; in text it must be written "&lt;"'),
    ("Excessive depth", f"elements are nested more than {MAX_DEPTH} deep"),
    ("PCDATA invalid Char", "XML cannot hold this control character ({})"),
    ("Entity '", "{}; write the character itself, since no DTD or external entity is read"),
)
_parsers = threading.local()


@dataclass(frozen=True)
class Document:
    """A parsed file, and the repairs that it needed."""

    root: Element
    warnings: tuple[str, ...] = ()


def read(data: bytes | str, name: str = "") -> Document:
    """Parse a file. Raises BadFormat with `name`, the line and the cause."""
    warnings = []
    if isinstance(data, str):
        data = data.lstrip("\ufeff").encode("utf-8", "replace")
    else:
        try:
            data, repair = to_utf8(data)
        except ValueError as error:
            raise BadFormat(_located(name, 1, str(error))) from None
        if repair:
            warnings.append(repair)
    if (match := _BEFORE_DECLARATION.match(data)) and match.start(1):
        warnings.append("ignored what stood before the XML declaration")
        data = match[1] + b"\n" * data.count(b"\n", 0, match.start(1)) + data[match.end() :]
    data = data.rstrip(b"\0\x1a \t\r\n")
    if not data:
        raise BadFormat(_located(name, 1, "the file is empty"))
    if _most_nodes(data) > (room := max(MAX_NODES, len(data) // _BYTES_PER_NODE)):
        raise LimitExceeded(_located(name, 1, f"the XML has more than {room} elements and attributes"))
    large = len(data) > _LONG_TEXT and not _has_entities(data)
    try:
        root = etree.fromstring(data, parser(large))
    except etree.XMLSyntaxError as error:
        raise BadFormat(_located(name, error.lineno or 1, _cause(error.msg))) from None
    if large and _TOO_DEEP(root):
        raise LimitExceeded(_located(name, 1, _cause("Excessive depth")))
    return Document(root, tuple(warnings))


def parse(data: bytes | str, name: str = "") -> Element:
    """The root of a file, for callers with no use for its warnings."""
    return read(data, name).root


def _has_entities(data: bytes) -> bool:
    return not _NO_DOCTYPE.match(data) and b"<!ENTITY" in data


def _most_nodes(data: bytes) -> int:
    """How many elements and attributes parsing could make."""
    expanded = len(data) * _AMPLIFICATION // _SHORTEST_NODE
    if expanded <= MAX_NODES or (_has_entities(data) and _ENTITY_WITH_TAGS.search(data)):
        return expanded
    if len(data) // _SHORTEST_NODE <= MAX_NODES:
        return len(data) // _SHORTEST_NODE
    return data.count(b"<") - data.count(b"</") + data.count(b"=")


class _NothingOutside(etree.Resolver):
    """Without `collect_ids`, libxml2 asks for the DTD whatever `load_dtd` says."""

    def resolve(self, url: str, public_id: str, context: Any) -> Any:
        return self.resolve_string(b" ", context)


def new_parser(large: bool = False, resolver: etree.Resolver | None = None) -> etree.XMLParser:
    """The one parser set-up, for UTF-8. A DOCTYPE is accepted, and nothing that it names is opened."""
    made = etree.XMLParser(
        encoding="utf-8",
        resolve_entities="internal",
        load_dtd=False,
        no_network=True,
        collect_ids=False,
        huge_tree=large,
    )
    made.resolvers.add(resolver or _NothingOutside())
    return made


def parser(large: bool = False) -> etree.XMLParser:
    """This thread's parser: threads that shared one would wait for each other."""
    try:
        return _parsers.pair[large]
    except AttributeError:
        _parsers.pair = (new_parser(), new_parser(large=True))
        return _parsers.pair[large]


def _cause(message: str) -> str:
    message = re.sub(r",? line \d+, column \d+$", "", message.strip())
    return next((cause.format(message) for start, cause in _CAUSES if message.startswith(start)), message)


def _located(name: str, line: int, cause: str) -> str:
    return f"{name}, line {line}: {cause}" if name else f"line {line}: {cause}"
