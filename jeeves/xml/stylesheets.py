"""Compiles each stylesheet once, with no access to the network and no way to write."""

import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

from lxml import etree

from jeeves.errors import SetupError
from jeeves.resources import Resources
from jeeves.xml.build import Element
from jeeves.xml.read import new_parser

FUNCTIONS = "urn:jeeves:xslt"
_SCHEME = "jeeves:/"
_ACCESS = etree.XSLTAccessControl(
    read_file=False, write_file=False, create_dir=False, read_network=False, write_network=False
)
_functions = etree.FunctionNamespace(FUNCTIONS)


def xslt_function(function: Callable[..., Any]) -> Callable[..., Any]:
    """Offer a function of strings to every stylesheet, in the namespace `urn:jeeves:xslt`.

    `url_quote` is called as `j:url-quote(.)`. A node-set arrives as the text of its first node.
    """
    _functions[function.__name__.replace("_", "-")] = lambda _, *values: function(*map(_string, values))
    return function


def xslt_conversion(function: Callable[[Element], Element]) -> Callable[[Element], Element]:
    """Like `xslt_function`, for a function from one element to a new one."""
    _functions[function.__name__.replace("_", "-")] = lambda _, nodes: [function(node) for node in nodes]
    return function


def _string(value: Any) -> str:
    if isinstance(value, list):
        value = value[0] if value else ""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "".join(value.itertext()) if isinstance(value, etree._Element) else str(value)


@xslt_function
def url_quote(text: str) -> str:
    return quote(text, safe="")


class _Resolver(etree.Resolver):
    """Lets `xsl:include` see the same overrides as the stylesheet that includes."""

    def __init__(self, read: Callable[[str], tuple[Path, bytes]]) -> None:
        self._read = read

    def resolve(self, url: str, public_id: str, context: Any) -> Any:
        name = unquote(url.removeprefix(_SCHEME)).lstrip("/")
        if not url.startswith(_SCHEME):
            raise SetupError(f"there is no stylesheet {name}")
        return self.resolve_string(self._read(name)[1], context, base_url=url)


class Stylesheets:
    """The stylesheets under `xsl/`, by relative name."""

    def __init__(self, resources: Resources) -> None:
        self._resources = resources
        self._compiled: dict[str, etree.XSLT] = {}
        self._sources: dict[str, tuple[Path, bytes]] = {}
        self._checked: set[str] = set()
        self._lock = threading.Lock()

    def exists(self, name: str) -> bool:
        return f"xsl/{name}" in self._sources or self._resources.find(f"xsl/{name}") is not None

    def get(self, name: str) -> etree.XSLT:
        if name not in self._compiled:
            with self._lock:
                if name not in self._compiled:
                    self._compiled[name] = self._compile(name)
        return self._compiled[name]

    def check(self, name: str) -> None:
        """Raises `SetupError`. Only the text is kept until it is used: compiled, a page takes over half a megabyte."""
        if name not in self._checked:
            self._compile(name)
            self._checked.add(name)

    def transform(self, name: str, source: Element, /, **parameters: str) -> Element:
        """The root of the result. Raises lxml's XSLTApplyError if there is none."""
        root = self._apply(name, source, parameters).getroot()
        if root is None:
            raise etree.XSLTApplyError(f"{name} produced no element")
        return root

    def render(self, name: str, source: Element, /, **parameters: str) -> bytes:
        """The result as its `xsl:output` asks."""
        return bytes(self._apply(name, source, parameters))

    def _apply(self, name: str, source: Element, parameters: dict[str, str]) -> Any:
        quoted = {key: etree.XSLT.strparam(value) for key, value in parameters.items()}
        return self.get(name)(source, **quoted)

    def _read(self, file: str) -> tuple[Path, bytes]:
        """Each file once, so that what runs is what was checked."""
        if file not in self._sources:
            if (path := self._resources.find(file)) is None:
                raise SetupError(f"there is no stylesheet {file}")
            self._sources[file] = path, path.read_bytes()
        return self._sources[file]

    def _compile(self, name: str) -> etree.XSLT:
        path, text = self._read(f"xsl/{name}")
        parser = new_parser(resolver=_Resolver(self._read))
        try:
            source = etree.fromstring(text, parser, base_url=f"{_SCHEME}xsl/{quote(name)}")
            return etree.XSLT(source, access_control=_ACCESS)
        except etree.XMLSyntaxError as error:
            raise SetupError(
                f"{_file(error.filename, name, path)}, line {error.lineno}: {error.msg}"
            ) from None
        except etree.XSLTParseError as error:
            entry = next((entry for entry in error.error_log if entry.line > 0), None)
            where = f"{_file(entry.filename, name, path)}, line {entry.line}" if entry else path
            raise SetupError(f"{where}: {error}") from None


def _file(url: str | None, name: str, path: object) -> str:
    included = unquote(url or "").removeprefix(_SCHEME)
    return included if included.startswith("xsl/") and included != f"xsl/{name}" else str(path)
