"""Compares the documents with the index and the files, and repairs the index from the documents."""

import hashlib
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain

import zstandard

from jeeves import words
from jeeves.catalog import Holdings, Prepared, Record
from jeeves.catalog.cards import read_card, write_card
from jeeves.catalog.reader import in_chunks
from jeeves.catalog.workshop import Job, Workshop
from jeeves.search.entry import for_index, term_hash
from jeeves.search.fields import FACET_FIELDS
from jeeves.search.index import Index
from jeeves.store import Store
from jeeves.store.database import TEXT_COLUMNS
from jeeves.store.packing import unpack, unpack_ids
from jeeves.upkeep.backup import named_files
from jeeves.viewer import ALL_GROUP, SEEING

_INDEX_TABLES = ("record_text", "record_term", "record_date", "record_box")
_UNREADABLE = (zstandard.ZstdError, ValueError, TypeError)
_ROW = f"""
    SELECT r.id, r.stemmers, r.title_key, r.facets, d.card, t.terms, t.text, r.public - (
        SELECT count(*) FROM privilege p
        WHERE p.record = r.id AND p.group_id = {ALL_GROUP} AND (p.operations & {SEEING}) > 0)
    FROM record r JOIN document d ON d.record = r.id LEFT JOIN record_text t ON t.record = r.id WHERE r.id"""


@dataclass(frozen=True)
class Finding:
    text: str
    repairable: bool = True  # by `reindex`
    record: Record | None = None


def check(site: Holdings, step: Callable[[], None] = lambda: None) -> Iterator[Finding]:
    """Every difference, as of one moment. Nobody waits for it."""
    store = site.store
    with store.snapshot():
        yield from (Finding(f"the database: {text}", "spatial index" in text) for text in store.damage())
        yield from _records(site, step)
        yield from _whole_index(store)
        for (id,) in store.sql(
            "SELECT id FROM record WHERE owner NOT IN (SELECT id FROM account)"
        ).fetchall():
            yield Finding(f"record {id}: its owner does not exist", False)
        named = named_files(store)
    yield from _files(site, named)


def reindex(site: Holdings, step: Callable[[], None] = lambda: None) -> tuple[int, list[Finding]]:
    """Rewrite what differs. Returns how many records that was, and those that could not be read.

    Searches go on, and see each part of the repair only when it is whole.
    """
    store, index = site.store, Index(site.store)
    with store.snapshot():
        unsound = any(_whole_index(store)) or any("spatial index" in text for text in store.damage())
    if unsound:  # first, since taking a record out of the word index relies on its stored text
        with store.transaction():
            for table in _INDEX_TABLES:
                store.sql(f"DELETE FROM {table} WHERE record NOT IN (SELECT id FROM record)")
            index.rebuild_words()
            store.rebuild_boxes()
    with store.snapshot():
        findings = list(_records(site, step))
    stale = [finding.record for finding in findings if finding.repairable and finding.record]
    for start in range(0, len(stale), 500):
        _rewrite(site, stale[start : start + 500])
    return len(stale), [finding for finding in findings if not finding.repairable]


def _rewrite(site: Holdings, records: list[Record]) -> None:
    store, made = site.store, {}
    for id, document in site.records.documents([record.id for record in records]).items():
        made[id] = site.preparer.prepare(document, identifier=str(id), fragment=True)
    with store.transaction():
        # One that has been replaced meanwhile has been indexed afresh.
        current = {r.id: made[r.id] for r in site.records.get(list(made)) if r.digest == made[r.id].digest}
        test, values = store.among(current)
        store.sql(f"DELETE FROM record_term WHERE record {test}", values)  # even those that its list lacks
        site.writer.reindex(current)


def _records(site: Holdings, step: Callable[[], None]) -> Iterator[Finding]:
    store, ids = site.store, site.records.ids()
    postings = {
        record: int(total)
        for record, total in store.stream("SELECT record, sum(term) FROM record_term GROUP BY record")
    }
    with Workshop[Record](site) as workshop:
        workshop.expect(len(ids))
        for chunk in chain(in_chunks(ids), [()]):
            for record in site.records.get(chunk):
                if document := _document(site, record):
                    workshop.put(record, Job(document, "", {"identifier": record.uuid, "fragment": True}))
                else:
                    yield Finding(f"{_name(record)}: its document is missing or damaged", False, record)
                step()
            ready = list(workshop.take(everything=not chunk))
            for record, made in ready:
                if isinstance(made, Exception):
                    yield Finding(f"{_name(record)}: its document cannot be read: {made}", False, record)
                elif made.schema != record.schema:
                    yield Finding(
                        f"{_name(record)}: its schema, {record.schema}, is not installed", False, record
                    )
                elif parts := _differences(store, record, made, postings.get(record.id, 0)):
                    yield Finding(
                        f"{_name(record)}: the index is wrong in its {', '.join(parts)}", True, record
                    )


def _document(site: Holdings, record: Record) -> bytes | None:
    try:
        document = site.records.documents([record.id]).get(record.id, b"")
    except _UNREADABLE:
        return None
    return document if hashlib.sha256(document).hexdigest().startswith(record.digest) else None


def _differences(store: Store, record: Record, made: Prepared, posted: int) -> list[str]:
    entry, id = made.entry, (record.id,)
    _, stemmers, title_key, facets, card, terms, text, misgranted = store.sql(f"{_ROW} = ?", id).fetchall()[0]
    test, values = store.among([term_hash(*term) for term in entry.terms])
    known = store.sql(f"SELECT id, head, field FROM term WHERE exact {test}", values).fetchall()
    boxes = store.sql("SELECT west, south, east, north FROM record_box WHERE record = ?", id).fetchall()
    dates = store.sql("SELECT field, earliest, latest FROM record_date WHERE record = ?", id).fetchall()
    sorting = (entry.stemmers, entry.title_key, entry.date_stamp or record.created)
    agreement = {
        "fields": _same_card(card, made.card),
        "text": _text(text) == _text(entry.packed_text),
        "terms": len(known) == len(entry.terms)
        and _same_ids(terms, [number for number, _, _ in known])
        and posted == sum(number for number, _, _ in known),
        "facets": _same_ids(facets, list({head for _, head, field in known if field < FACET_FIELDS})),
        "boxes": sorted(boxes) == sorted(entry.boxes),
        "dates": set(dates) == entry.dates,
        "sort keys": (stemmers, title_key, record.date_stamp) == sorting,
        "public flag": not misgranted,
    }
    return [part for part, agrees in agreement.items() if not agrees]


def _same_card(stored: bytes, fresh: bytes) -> bool:
    """Warnings about a file's encoding cannot be had again from the stored document."""
    if stored == fresh:
        return True
    try:
        old, new = (unpack(write_card(replace(read_card(card), warnings=()))) for card in (stored, fresh))
    except _UNREADABLE:
        return False
    return old == new


def _same_ids(packed: bytes | None, ids: Sequence[int]) -> bool:
    return packed is not None and len(packed) == 4 * len(ids) and sorted(unpack_ids(packed)) == sorted(ids)


def _text(packed: bytes | None) -> str | None:
    try:
        return unpack(packed or b"").decode()
    except _UNREADABLE:
        return None


def _whole_index(store: Store) -> Iterator[Finding]:
    for table in _INDEX_TABLES:
        query = f"SELECT count(DISTINCT record) FROM {table} WHERE record NOT IN (SELECT id FROM record)"
        if strays := store.sql(query).fetchall()[0][0]:
            yield Finding(f"the index has {table} rows of {strays} records that do not exist")
    expected: dict[str, Counter[str]] = {column: Counter() for column in TEXT_COLUMNS}
    for record, packed in store.stream("SELECT record, text FROM record_text"):
        if (text := _text(packed)) is None:
            yield Finding(f"record {record}: its indexed text is damaged")
            continue
        for column, value in zip(TEXT_COLUMNS, for_index(text), strict=False):
            expected[column].update(words.distinct(value))
    unlisted = set(expected[TEXT_COLUMNS[-1]]).difference(
        row[0] for row in store.stream("SELECT text FROM word")
    )
    if unlisted:
        yield Finding(f'the word list lacks {len(unlisted)} words, such as "{min(unlisted)}"')
    wrong = [
        word
        for column, word, count in store.word_counts()
        if word != words.BREAK and len(word) <= words.LONGEST and expected[column].pop(word, 0) != count
    ]
    if wrong := wrong + [word for left in expected.values() for word in left]:
        yield Finding(f'the word index is wrong for {len(set(wrong))} words, such as "{wrong[0]}"')


def _files(site: Holdings, named: set[str]) -> Iterator[Finding]:
    for digest in sorted(named):
        path = site.files.path(digest)
        if fault := site.files.fault(digest):
            users = site.store.sql(
                "SELECT name, record FROM attachment WHERE digest = ?", (digest,)
            ).fetchall()
            whose = ", ".join(f"{name} of record {record}" for name, record in users) or "of an old version"
            yield Finding(f"the file {path} ({whose}): {fault}", False)


def _name(record: Record) -> str:
    return f"record {record.id} ({record.uuid})"
