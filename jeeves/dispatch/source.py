"""Config elements that know their file and line, so that every fault can name them."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from lxml import etree

from jeeves.errors import BadFormat, SetupError
from jeeves.xml import Element, parse


@dataclass(frozen=True)
class Node:
    element: Element
    path: Path

    @classmethod
    def read(cls, path: Path, root: str) -> "Node":
        try:
            node = cls(parse(path.read_bytes(), str(path)), path)
        except BadFormat as error:
            raise SetupError(error.message) from None
        if node.tag != root:
            raise node.fault(f"the root must be <{root}>")
        return node

    @property
    def tag(self) -> str:
        return str(self.element.tag)

    @property
    def text(self) -> str:
        return (self.element.text or "").strip()

    def fault(self, cause: str) -> SetupError:
        return SetupError(f"{self.path}, line {self.element.sourceline}: {cause}")

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Report a fault in something that this element names as a fault here."""
        try:
            yield
        except (SetupError, ValueError) as error:
            raise self.fault(str(error)) from error
        except Exception as error:
            raise self.fault(f"{type(error).__name__}: {error}") from error

    def children(self, *tags: str, only: bool = False) -> list["Node"]:
        """The children with these tags. With `only`, any other is a fault."""
        nodes = [Node(child, self.path) for child in self.element.iterchildren("*")]
        for node in nodes:
            if only and node.tag not in tags:
                raise node.fault(f"<{self.tag}> cannot hold <{node.tag}>; it takes {', '.join(tags)}")
        return [node for node in nodes if node.tag in tags]

    def child(self, tag: str) -> "Node":
        for node in self.children(tag):
            return node
        raise self.fault(f"<{self.tag}> needs a <{tag}>")

    def child_text(self, tag: str, default: str) -> str:
        return next((node.text for node in self.children(tag) if node.text), default)

    def takes(self, *attributes: str) -> None:
        """Any other attribute is a fault: a misspelt `writes` must not pass in silence."""
        for name in self.element.attrib:
            if name not in attributes:
                raise self.fault(f'<{self.tag}> has no attribute "{name}"; it takes {", ".join(attributes)}')

    def has(self, attribute: str) -> bool:
        return attribute in self.element.attrib

    def get(self, attribute: str, default: str = "") -> str:
        return str(self.element.get(attribute, default)).strip()

    def required(self, attribute: str) -> str:
        if not self.get(attribute):
            raise self.fault(f'<{self.tag}> needs the attribute "{attribute}"')
        return self.get(attribute)

    def flag(self, attribute: str, default: bool = False) -> bool:
        value = self.get(attribute)
        if value not in ("", "true", "yes", "false", "no"):
            raise self.fault(f'{attribute}="{value}" is neither true nor false')
        return value in ("true", "yes") if value else default

    def number(self, text: str) -> int:
        if not (text.isascii() and text.isdigit() and int(text) > 0):
            raise self.fault(f'"{text}" is not a whole number above 0')
        return int(text)

    def xpath(self, expression: str) -> etree.XPath:
        """Compile an expression with the prefixes that are in scope here."""
        prefixes = {prefix: uri for prefix, uri in self.element.nsmap.items() if prefix}
        try:
            compiled = etree.XPath(expression, namespaces=prefixes)
            compiled(etree.Element("trial"))
        except etree.XPathError as error:
            raise self.fault(f"the XPath {expression} is wrong: {error}") from None
        return compiled
