"""Writes a record in the syntax and the element set that a client asks for."""

from jeeves.catalog import Holdings, Record
from jeeves.net.z3950.diagnostics import Condition, Diagnostic
from jeeves.net.z3950.messages import Retrieved, Syntax
from jeeves.schemas.convert import ElementSet, to_csw, to_iso19139, to_oai_dc
from jeeves.schemas.marc import to_marc
from jeeves.schemas.sutrs import to_sutrs
from jeeves.xml import serialize

_SIZES = {"b": ElementSet.BRIEF, "s": ElementSet.SUMMARY, "f": ElementSet.FULL}
_SCHEMAS = ("dc", "iso19139")


class Form:
    """Making one raises `Diagnostic` if it is not on offer."""

    def __init__(self, syntax: str, elements: str) -> None:
        self._oid, self._elements = syntax or Syntax.XML.value, elements.lower() or "f"
        self._syntax = Syntax.of(self._oid)
        if self._syntax is None:
            raise Diagnostic(Condition.UNSUPPORTED_RECORD_SYNTAX, Syntax.XML.value)  # the one to try instead
        if self._elements not in (*_SIZES, *(_SCHEMAS if self._syntax is Syntax.XML else ())):
            raise Diagnostic(Condition.UNSUPPORTED_ELEMENT_SET, elements)

    def write(self, site: Holdings, record: Record) -> Retrieved:
        """For a record that the caller may see."""
        return Retrieved(self._oid, self._data(site, record))

    def _data(self, site: Holdings, record: Record) -> bytes:
        if self._syntax is Syntax.XML and self._elements in ("f", record.schema):
            return site.records.document(record.id)
        card, id, date = site.records.card(record.id), record.uuid, record.date_stamp
        if self._syntax is Syntax.SUTRS:
            return to_sutrs(card, identifier=id, modified=date, brief=self._elements == "b").encode()
        if self._syntax is Syntax.USMARC:
            return to_marc(card, identifier=id, modified=date, brief=self._elements == "b")
        if self._elements == "dc":
            return serialize(to_oai_dc(card, identifier=id, modified=date))
        write = to_iso19139 if self._elements == "iso19139" else to_csw
        size = _SIZES.get(self._elements, ElementSet.FULL)
        return serialize(write(card, identifier=id, modified=date, element_set=size))
