"""Reads ISO's alternation of objects and properties: `<CI_Citation><title><CharacterString>`."""

from collections.abc import Iterable, Iterator, Sequence

from lxml import etree

from jeeves.schemas.reading import collapsed, first, local, plain
from jeeves.xml import Element, qname

HREF = qname("xlink:href")
_LOCALISED = ("{*}LocalisedCharacterString", "{*}LocalisedURL")
_TEXT = etree.XPath("descendant::text()", smart_strings=False, regexp=False)
_CODES = etree.XPath("descendant::*/@codeListValue", smart_strings=False, regexp=False)
_LINKED = ("{*}Anchor", "{*}operatesOn", "{*}parentMetadata", "{*}featureCatalogueCitation", "{*}FileName")
_LINK = (HREF, qname("xlink:title"), "uuidref", "src")


def searchable(root: Element) -> list[str]:
    """A record's text, its codes, and what its links name."""
    links = [text for node in root.iter(*_LINKED) for name in _LINK if (text := node.get(name))]
    return _TEXT(root) + [code.rpartition("#")[2] for code in dict.fromkeys(_CODES(root))] + links


def value(prop: Element) -> str:
    """A property's text: a string, Anchor, date, number or URL; failing these, its first translation."""
    for node in prop[:]:
        if not len(node) and type(node) is Element and (text := collapsed(node.text or "")):
            return text
    for node in prop.iterchildren("*"):
        if not local(node.tag).startswith("PT_Free") and (text := plain(node)):
            return text
    return first(text for _, text in localised(prop)) or _bare(prop)


def code(prop: Element) -> str:
    """A value from a code list, or the text that stands in for one."""
    for node in prop[:]:
        if written := (node.get("codeListValue") or "").strip():
            if written.startswith("RI_") and (name := plain(node).partition(";")[0]):
                return name  # the North American profile numbers its codes, and names them in the text
            return written.rpartition("#")[2].rpartition("Code_")[2] if "#" in written else written
    return value(prop)


def anchor(prop: Element) -> str:
    """Where a property's Anchor points."""
    return first((node.get(HREF) or "").strip() for node in prop)


def localised(prop: Element) -> Iterator[tuple[str, str]]:
    """The locale id and the text of each translation."""
    for node in prop.iter(*_LOCALISED):
        if text := plain(node):
            yield node.get("locale", "").rpartition("#")[2], text


def _bare(prop: Element) -> str:
    return collapsed(prop.text or "")


class Object:
    """The properties of some ISO objects, by local name. A profile's own classes read like their bases."""

    __slots__ = ("properties",)

    def __init__(self, elements: Iterable[Element]) -> None:
        self.properties: dict[str, list[Element]] = {}
        add = self.properties.setdefault
        for element in elements:
            for prop in element[:]:  # a slice is quicker than an iterator
                add(local(prop.tag), []).append(prop)

    def all(self, name: str) -> Sequence[Element]:
        return self.properties.get(name, ())

    def held(self, name: str) -> list[Element]:
        """The elements inside a property."""
        return [node for prop in self.properties.get(name, ()) for node in prop[:]]

    def at(self, *path: str) -> "Object":
        """The objects at a path of properties, merged."""
        found = self
        for name in path:
            if name not in found.properties:
                return _NOTHING
            found = Object(found.held(name))
        return found

    def each(self, name: str) -> list["Object"]:
        return [Object((node,)) for node in self.held(name)]

    def text(self, name: str) -> str:
        """The first value that is not blank."""
        for prop in self.properties.get(name, ()):
            if text := value(prop):
                return text
        return ""

    def texts(self, name: str) -> list[str]:
        return list(map(value, self.properties.get(name, ())))

    def code(self, name: str) -> str:
        for prop in self.properties.get(name, ()):
            if text := code(prop):
                return text
        return ""

    def codes(self, name: str) -> list[str]:
        return list(map(code, self.properties.get(name, ())))


_NOTHING = Object(())
