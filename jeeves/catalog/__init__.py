"""Records: the one write path, the access rule, history, relations and MEF."""

from jeeves.catalog.access import Rights
from jeeves.catalog.catalog import Catalog
from jeeves.catalog.holdings import Holdings
from jeeves.catalog.prepare import Prepared, Preparer
from jeeves.catalog.record import Access, Attachment, Grants, Kind, Record
from jeeves.catalog.writer import Change

__all__ = [
    "Access",
    "Attachment",
    "Catalog",
    "Change",
    "Grants",
    "Holdings",
    "Kind",
    "Prepared",
    "Preparer",
    "Record",
    "Rights",
]
