"""Retrieves the records of another catalogue's Z39.50 result set, in the richest syntax that it has."""

from collections.abc import Sequence
from dataclasses import dataclass

from jeeves.errors import BadFormat, BadServerResponse, JeevesError
from jeeves.net.z3950.ber import as_text
from jeeves.net.z3950.client import Client
from jeeves.net.z3950.diagnostics import Diagnostic
from jeeves.net.z3950.messages import Item, Syntax
from jeeves.schemas import Fields, Schemas
from jeeves.schemas.marc import Marc
from jeeves.schemas.sutrs import from_sutrs
from jeeves.xml import parse


@dataclass(frozen=True)
class Foreign:
    fields: Fields
    data: bytes
    schema: str = ""  # empty unless `data` is a document of a known standard
    agency: str = ""  # the library whose control number the identifier is


class Retrieval:
    """It keeps to the first of `syntaxes` in which the server gives a record that can be read."""

    def __init__(self, client: Client, schemas: Schemas, syntaxes: Sequence[Syntax] = tuple(Syntax)) -> None:
        self._client, self._schemas, self.syntaxes = client, schemas, syntaxes

    def page(self, start: int, count: int) -> list[Foreign | JeevesError]:
        """Up to `count` records, with the cause in place of each that cannot be had."""
        unread: list[Foreign | JeevesError] = []
        refusal = None
        for syntax in self.syntaxes:
            try:
                page = [self._read(item, syntax) for item in self._client.present(start, count, syntax)]
            except Diagnostic as error:
                refusal = refusal or error
                continue
            if any(isinstance(each, Foreign) for each in page):
                self.syntaxes = [syntax]
                return page
            unread = unread or page
        if refusal and not unread:
            raise refusal
        return unread

    def _read(self, item: Item, asked: Syntax) -> Foreign | JeevesError:
        if isinstance(item, Diagnostic):
            return item
        syntax = Syntax.of(item.syntax) if item.syntax else asked
        try:
            if syntax is Syntax.SUTRS and item.data.strip():
                return Foreign(from_sutrs(as_text(item.data)), item.data)
            if syntax is Syntax.USMARC:
                return _from_marc(Marc.from_bytes(item.data), item.data)
            if syntax is Syntax.XML:
                return self._from_xml(item.data)
        except BadFormat as error:
            return error
        return BadServerResponse(f"the record is empty, or in a syntax that cannot be read ({item.syntax})")

    def _from_xml(self, data: bytes) -> Foreign:
        root = parse(data)
        if marc := Marc.from_xml(root):
            return _from_marc(marc, data)
        schema = self._schemas.detect(root)
        return Foreign(schema.extract(root), data, schema.name)


def _from_marc(marc: Marc, data: bytes) -> Foreign:
    return Foreign(marc.fields(), data, agency=marc.control("003").strip())
