"""Turns a document into all that is stored for it: parsed once, extracted once, and with no database."""

import hashlib
import uuid
from copy import deepcopy
from dataclasses import replace
from typing import NamedTuple

from lxml import etree

from jeeves import xml
from jeeves.catalog.cards import write_card
from jeeves.errors import BadFormat, BadParameter, LimitExceeded, XsdInvalid
from jeeves.limits import Limits
from jeeves.schemas import Fields, Problem, Schema, Schemas
from jeeves.search.entry import IndexEntry, index_entry
from jeeves.store.packing import pack
from jeeves.xml import NS, E, Element, Stylesheets, qname

NO_STYLESHEET = ("", "_none_", "_none", "none")
FRAGMENT = "fragment"  # the schema of a sub-template that is no whole record
_LONGEST_IDENTIFIER = 2000  # bytes; PostgreSQL indexes little more
_INFO = qname("geonet:info")
_MADE_UP = uuid.UUID("6f1d2c1e-5b0a-4c53-9d0b-6a6565766573")


class Prepared(NamedTuple):
    uuid: str
    schema: str
    title: str
    digest: str
    data: bytes  # these two are packed
    card: bytes
    entry: IndexEntry
    warnings: tuple[str, ...]
    size: int


class _Fragment(Schema):
    def extract(self, root: Element) -> Fields:
        return Fields()


def identifier_for(text: str) -> str:
    """An identifier for a record that has none. The same text always gives the same one."""
    return str(uuid.uuid5(_MADE_UP, text))


def as_bytes(document: bytes | str | Element) -> bytes:
    """A document, which may be a part of a larger reply, as a file of its own."""
    if isinstance(document, bytes):
        return document
    root = xml.parse(document) if isinstance(document, str) else document
    return xml.serialize(root if root.getparent() is None else _detached(root))


class Preparer:
    def __init__(self, schemas: Schemas, stylesheets: Stylesheets, limits: Limits) -> None:
        self._schemas, self._stylesheets, self._limits = schemas, stylesheets, limits

    def prepare(
        self,
        document: bytes | str | Element,
        name: str = "",
        *,
        identifier: str = "",
        fallback: str = "",
        rewrite: bool = False,
        date_stamp: str = "",
        stylesheet: str = "",
        validate: bool = False,
        fragment: bool = False,
    ) -> Prepared:
        """Raises BadFormat or XsdInvalid, beginning with `name`. An element may be changed.

        The record's identifier is `identifier`, else the document's, else `fallback`, else one made from the
        content. `rewrite` writes it into the document, as `date_stamp` is. `stylesheet` names one in
        xsl/import/. With `fragment`, XML of no known schema is accepted.
        """
        root, warnings = self._read(document, name)
        if stylesheet not in NO_STYLESHEET:
            root = self._transformed(root, stylesheet, name)
        _strip_info(root)
        schema = self._schema(root, name, fragment)
        if validate and (problems := schema.validate(root).problems):
            raise _invalid(name, problems)
        if rewrite and (identifier or fallback):
            schema.set_identifier(root, identifier or fallback)
        if date_stamp:
            schema.set_date_stamp(root, date_stamp)
        fields = schema.extract(root)
        if warnings:
            fields = replace(fields, warnings=(*warnings, *fields.warnings))
        data = xml.serialize(root)
        self.check_size(len(data), name)
        identifier = identifier or fields.identifier or fallback or _from_content(root)
        if len(identifier.encode()) > _LONGEST_IDENTIFIER:
            raise LimitExceeded(_about(name, f"the identifier is longer than {_LONGEST_IDENTIFIER} bytes"))
        return Prepared(
            uuid=identifier,
            schema=schema.name or FRAGMENT,
            title=fields.title,
            digest=hashlib.sha256(data).hexdigest()[:32],
            data=pack(data),
            card=write_card(fields),
            entry=index_entry(fields, schema.text(root)),
            warnings=fields.warnings,
            size=len(data),
        )

    def check_size(self, size: int, name: str) -> None:
        if size > self._limits.record_size:
            raise LimitExceeded(
                _about(name, f"the record has {size} bytes, and the limit is {self._limits.record_size}")
            )

    def stylesheet(self, name: str) -> str:
        """The file of an import stylesheet, or `BadParameter`."""
        file = f"import/{name.removesuffix('.xsl')}.xsl"
        if "/" in name or "\\" in name or not self._stylesheets.exists(file):
            raise BadParameter("styleSheet", name, "is not one of the site's import stylesheets")
        return file

    def _read(self, document: bytes | str | Element, name: str) -> tuple[Element, tuple[str, ...]]:
        if isinstance(document, bytes | str):
            self.check_size(len(document), name)
            read = xml.read(document, name)
            return read.root, read.warnings
        return (document if document.getparent() is None else _detached(document)), ()

    def _schema(self, root: Element, name: str, fragment: bool) -> Schema:
        if fragment and not any(schema.detect(root) for schema in self._schemas):
            return _Fragment()
        return self._schemas.detect(root, name)

    def _transformed(self, root: Element, stylesheet: str, name: str) -> Element:
        try:
            return self._stylesheets.transform(self.stylesheet(stylesheet), root)
        except etree.XSLTApplyError as error:
            raise BadFormat(_about(name, f"the stylesheet {stylesheet} failed: {error}")) from None


def _detached(element: Element) -> Element:
    """A record out of a reply. A prefix that only its attribute values use must come along."""
    if element.nsmap == (copy := deepcopy(element)).nsmap or not _TYPED(copy):
        copy.tail = None
        return copy
    return xml.parse(xml.serialize(element))


_TYPED = etree.XPath("boolean(descendant-or-self::*/@xsi:type)", namespaces={"xsi": NS["xsi"]})


def _strip_info(root: Element) -> None:
    for info in root.findall(_INFO):
        if tail := info.tail:
            if (before := info.getprevious()) is None:
                root.text = (root.text or "") + tail
            else:
                before.tail = (before.tail or "") + tail
        root.remove(info)


def _from_content(root: Element) -> str:
    try:
        canonical = etree.tostring(root, method="c14n", exclusive=True, with_comments=False)
    except etree.C14NError:  # a relative namespace
        canonical = etree.tostring(root, encoding="utf-8")
    return identifier_for(hashlib.sha256(canonical).hexdigest())


def _invalid(name: str, problems: tuple[Problem, ...]) -> XsdInvalid:
    first, more = problems[0], f" (and {len(problems) - 1} more)" if len(problems) > 1 else ""
    where = f"{name}, line {first.line}" if name else f"line {first.line}"
    report = E.xsderrors(
        E.error(E.message(problem.message), E.xpath(problem.xpath), E.line(problem.line))
        for problem in problems
    )
    return XsdInvalid(f"{XsdInvalid.summary}: {where}: {first.message}{more}", report)


def _about(name: str, cause: str) -> str:
    return f"{name}: {cause}" if name else cause
