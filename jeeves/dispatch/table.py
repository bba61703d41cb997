"""The service table: each service's handlers, outputs and error pages, imported and checked at start-up."""

import re
from dataclasses import dataclass

from lxml import etree

from jeeves.dispatch.config import Config
from jeeves.dispatch.service import Service
from jeeves.dispatch.source import Node
from jeeves.dispatch.strings import Strings
from jeeves.plugins import import_class
from jeeves.xml import Stylesheets


@dataclass(frozen=True)
class FileItem:
    """An `xml` item: a file that a page receives under `gui`."""

    name: str
    file: str
    base: str
    localized: bool


@dataclass(frozen=True)
class CallItem:
    """A `call` item: a handler whose result a page receives under `gui`."""

    name: str
    handler: Service
    reads_request: bool  # in place of the result


Item = FileItem | CallItem


@dataclass(frozen=True)
class Output:
    test: etree.XPath | None
    browsers_only: bool
    sheet: str
    content_type: str
    forward: str
    redirect: tuple[str | etree.XPath, ...]
    file: bool
    blob: bool
    items: tuple[Item, ...]


@dataclass(frozen=True)
class ErrorPage:
    id: str
    browsers_only: bool
    sheet: str
    content_type: str
    status: int | None
    items: tuple[Item, ...]


@dataclass(frozen=True)
class Form:
    """One `service` element. A name may have several, told apart by `match`."""

    match: etree.XPath | None
    sheet: str
    writes: bool
    cache: bool
    inspect: bool
    soap11: bool
    handlers: tuple[Service, ...]
    outputs: tuple[Output, ...]
    errors: tuple[ErrorPage, ...]


class ServiceTable:
    def __init__(self, config: Config, stylesheets: Stylesheets, strings: Strings) -> None:
        self._config, self._stylesheets, self._strings = config, stylesheets, strings
        self.gui = tuple(item for gui in config.default.children("gui") for item in self._items(gui, ""))
        self.errors = tuple(self._error(node, "") for node in config.default.children("error"))
        self.forms = {
            name: [self._form(node, package) for node, package in forms]
            for name, forms in config.services.items()
        }

    def _form(self, node: Node, package: str) -> Form:
        node.takes("name", "match", "sheet", "cache", "writes", "inspect", "soap11")
        node.children("class", "output", "error", only=True)
        return Form(
            match=_condition(node, "match"),
            sheet=self._sheet(node),
            writes=node.flag("writes"),
            cache=node.flag("cache"),
            inspect=node.flag("inspect"),
            soap11=node.flag("soap11"),
            handlers=tuple(_handler(child, "name", package) for child in node.children("class")),
            outputs=tuple(self._output(child, package) for child in node.children("output")),
            errors=tuple(self._error(child, package) for child in node.children("error")),
        )

    def _output(self, node: Node, package: str) -> Output:
        node.takes("test", "for", "sheet", "contentType", "forward", "redirect", "file", "blob")
        if node.has("forward") and node.get("forward") not in self._config.services:
            raise node.fault(f'there is no service "{node.get("forward")}" to forward to')
        pieces = re.split(r"\{(.*?)\}", node.get("redirect")) if node.has("redirect") else []
        return Output(
            test=_condition(node, "test"),
            browsers_only=_for_browsers(node, "all"),
            sheet=self._sheet(node),
            content_type=node.get("contentType", self._config.content_type if node.has("sheet") else ""),
            forward=node.get("forward"),
            redirect=tuple(node.xpath(f"string({p})") if i % 2 else p for i, p in enumerate(pieces)),
            file=node.has("file"),
            blob=node.has("blob"),
            items=self._items(node, package),
        )

    def _error(self, node: Node, package: str) -> ErrorPage:
        node.takes("id", "for", "sheet", "contentType", "statusCode")
        node.required("sheet")
        return ErrorPage(
            id=node.get("id"),
            browsers_only=_for_browsers(node, "browser"),
            sheet=self._sheet(node),
            content_type=node.get("contentType", self._config.content_type),
            status=node.number(node.get("statusCode")) if node.has("statusCode") else None,
            items=self._items(node, package),
        )

    def _items(self, parent: Node, package: str) -> tuple[Item, ...]:
        return tuple(
            self._file_item(node) if node.tag == "xml" else _call_item(node, package)
            for node in parent.children("xml", "call", only=True)
        )

    def _file_item(self, node: Node) -> FileItem:
        node.takes("name", "file", "base", "localized")
        localized = node.flag("localized", self._config.localized)
        item = FileItem(_item_name(node), node.required("file"), node.get("base", "loc"), localized)
        with node.blamed():
            for language in self._strings.languages if localized else ():
                self._strings.load(item.file, language, item.base)
            if not localized:
                self._strings.load_plain(item.file)
        return item

    def _sheet(self, node: Node) -> str:
        if name := node.get("sheet"):
            with node.blamed():
                self._stylesheets.check(name)
        return name


def _handler(node: Node, attribute: str, package: str) -> Service:
    name = node.required(attribute)
    settings = {p.required("name"): p.get("value") for p in node.children("param", only=True)}
    with node.blamed():
        handler = import_class(package + name if name.startswith(".") else name)
        if not issubclass(handler, Service):
            raise ValueError(f"{name} does not derive from jeeves.dispatch.Service")
        return handler(settings)


def _call_item(node: Node, package: str) -> CallItem:
    if node.get("input", "result") not in ("result", "request"):
        raise node.fault('"input" must be result or request')
    return CallItem(_item_name(node), _handler(node, "class", package), node.get("input") == "request")


def _item_name(node: Node) -> str:
    name = node.required("name")
    with node.blamed():
        etree.QName(name)  # it becomes an element's name
    return name


def _condition(node: Node, attribute: str) -> etree.XPath | None:
    return node.xpath(f"boolean({node.get(attribute)})") if node.get(attribute) else None


def _for_browsers(node: Node, default: str) -> bool:
    if node.get("for", default) not in ("browser", "all"):
        raise node.fault('"for" must be browser or all')
    return node.get("for", default) == "browser"
