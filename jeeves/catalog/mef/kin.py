"""Finds the records that go with others into a MEF 2."""

from collections.abc import Sequence

from jeeves.catalog.catalog import Catalog
from jeeves.catalog.record import Record
from jeeves.search import Equals, Field, any_of


def with_kin(catalog: Catalog, records: Sequence[Record]) -> list[int]:
    """The records, then their children, their services and those that they are related to, without repeats."""
    ids, read = [record.id for record in records], catalog.site.records
    ids += [other for others in read.related(ids).values() for other in others]
    step = max(min(catalog.site.limits.filter_terms // 2, 100), 1)
    for start in range(0, len(records), step):
        uuids = [record.uuid for record in records[start : start + step]]
        query = any_of(Equals(field, uuid) for uuid in uuids for field in (Field.PARENT, Field.OPERATES_ON))
        ids += catalog.search(query).page().ids
    return list(dict.fromkeys(ids))
