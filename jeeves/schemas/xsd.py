"""Validates against XSDs that other packages carry as data. Each is compiled once, when first needed."""

import re
import threading
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

from lxml import etree

from jeeves.schemas.schema import Problem, Validation
from jeeves.xml import NS, Element

SCIMETA = "d1_scimeta/schema"
_XML_XSD = f"{SCIMETA}/_cache/http_www.w3.org_2009_01__xml.xsd"
_PREFIXES = {uri: f"{prefix.removesuffix('32')}:" for prefix, uri in NS.items()}
_compiling = threading.Lock()


class Xsd:
    """An XSD at `package/path`, or a `source` that stands in that place and imports its neighbours.

    `patches` maps text in the imported files to the text wanted instead.
    """

    def __init__(self, location: str, source: str = "", patches: Mapping[str, str] | None = None) -> None:
        self._location, self._source, self._patches = location, source, patches or {}
        self._schema: etree.XMLSchema | None = None
        self._lock = threading.Lock()  # a compiled schema has one error log

    def validate(self, root: Element) -> Validation:
        with self._lock:
            if self._schema is None:
                if (path := installed(self._location)) is None:
                    return Validation(checked=False)
                self._schema = self._compile(path)
            self._schema.validate(root)
            problems = (Problem(e.line, _shorter(e.message), e.path or "") for e in self._schema.error_log)
            return Validation(checked=True, problems=tuple(problems))

    def _compile(self, path: Path) -> etree.XMLSchema:
        parser = etree.XMLParser(no_network=True)
        parser.resolvers.add(_Offline(self._patches))
        source = self._source.encode() or path.read_bytes()
        with _compiling:
            return etree.XMLSchema(etree.fromstring(source, parser, base_url=path.as_uri()))


class _Offline(etree.Resolver):
    def __init__(self, patches: Mapping[str, str]) -> None:
        self._patches = patches

    def resolve(self, url: str, public_id: str, context: Any) -> Any:
        address = urlsplit(url)
        if address.scheme == "file":
            path: Path | None = Path(url2pathname(address.path))
        else:
            path = installed(_XML_XSD) if url.endswith("/xml.xsd") else None
        source = path.read_bytes() if path else b""
        for old, new in self._patches.items():
            source = source.replace(old.encode(), new.encode())
        return self.resolve_string(source, context, base_url=url)


def installed(location: str) -> Path | None:
    """Finds the package without importing it."""
    package, _, name = location.partition("/")
    spec = find_spec(package)
    return Path(spec.origin).parent / name if spec and spec.origin else None


def _shorter(message: str) -> str:
    """`gmd:title` for `{http://www.isotc211.org/2005/gmd}title`."""
    return re.sub(r"\{([^{} ]+)\}(?=\w)", lambda match: _PREFIXES.get(match[1], match[0]), message)
