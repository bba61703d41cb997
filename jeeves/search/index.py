"""Writes the index rows of records, inside the transaction that writes the records."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from operator import itemgetter

from zstandard import ZstdError

from jeeves import words
from jeeves.search.entry import (
    VALUE_BREAK,
    IndexEntry,
    for_index,
    loose_hash,
    stored_text,
    term_hash,
    term_text,
)
from jeeves.search.fields import FACET_FIELDS, TERM_FIELDS
from jeeves.store import Store
from jeeves.store.packing import pack_ids, unpack_ids

_Term = tuple[int, str]


class Index:
    def __init__(self, store: Store) -> None:
        self._store = store

    def add(self, entries: Mapping[int, IndexEntry]) -> dict[int, bytes]:
        """Index records that have no index rows. Returns the `facets` value of each."""
        store, ordered = self._store, sorted(entries.items())
        known = self._terms({term for entry in entries.values() for term in entry.terms})
        found = {record: [known[term] for term in entry.terms] for record, entry in ordered}
        terms = {record: [number for number, _ in pairs] for record, pairs in found.items()}
        store.index_words((record, entry.texts) for record, entry in ordered)
        store.list_words(_words_in(entry.texts for entry in entries.values()))
        store.insert(
            "record_text",
            "record, terms, text",
            ((record, pack_ids(terms[record]), entry.packed_text) for record, entry in ordered),
        )
        postings = [(term, record) for record, numbers in terms.items() for term in numbers]
        store.insert("record_term", "term, record", sorted(postings, key=itemgetter(0)))
        store.insert(
            "record_date",
            "record, field, earliest, latest",
            ((record, *date) for record, entry in ordered for date in entry.dates),
        )
        boxes = [(record, *box) for record, entry in ordered for box in entry.boxes]
        first = store.take_ids("record_box", len(boxes))
        store.insert(
            "record_box",
            "id, record, west, south, east, north",
            ((n, *b) for n, b in enumerate(boxes, first)),
        )
        return {
            record: pack_ids({head for _, head in pairs if head % TERM_FIELDS < FACET_FIELDS})
            for record, pairs in found.items()
        }

    def remove(self, records: Collection[int]) -> None:
        store = self._store
        test, values = store.among(records)
        rows = store.sql(
            f"SELECT record, terms, text FROM record_text WHERE record {test} ORDER BY record", values
        ).fetchall()
        store.forget_words([(record, for_index(stored_text(text))) for record, _, text in rows])
        for record, terms, _ in rows:
            which, ids = store.among(unpack_ids(terms))
            store.sql(f"DELETE FROM record_term WHERE record = ? AND term {which}", [record, *ids])
        for table in ("record_text", "record_date", "record_box"):
            store.sql(f"DELETE FROM {table} WHERE record {test}", values)

    def rebuild_words(self) -> None:
        """Make the word index afresh from the records' stored text. Text that is damaged is dropped."""
        store, last = self._store, 0
        store.forget_all_words()
        query = "SELECT record, text FROM record_text WHERE record > ? ORDER BY record LIMIT 500"
        while rows := store.sql(query, (last,)).fetchall():
            texts, last = [], rows[-1][0]
            for record, packed in rows:
                try:
                    texts.append((record, for_index(stored_text(packed))))
                except (ZstdError, ValueError):
                    store.sql("DELETE FROM record_text WHERE record = ?", (record,))
            store.index_words(texts)
            store.list_words(_words_in(text for _, text in texts))

    def _terms(self, wanted: set[_Term]) -> dict[_Term, tuple[int, int]]:
        """The id and head of each term, after adding those that are new."""
        store = self._store
        by_hash = {term_hash(*term): term for term in wanted}
        test, values = store.among(by_hash)
        rows = store.sql(f"SELECT exact, id, head FROM term WHERE exact {test}", values).fetchall()
        known = {by_hash.pop(exact): (number, head) for exact, number, head in rows}
        if not by_hash:
            return known
        new = [
            (term, exact, term_text(term[1])) for exact, term in sorted(by_hash.items(), key=lambda i: i[1])
        ]
        loose = [loose_hash(term[0], folded) for term, _, folded in new]
        test, values = store.among(loose)
        heads = dict(store.sql(f"SELECT loose, head FROM term WHERE loose {test}", values).fetchall())
        first, added = store.take_ids("term", len(new)), []
        for serial, ((term, exact, folded), shared) in enumerate(zip(new, loose, strict=True), first):
            number = serial * TERM_FIELDS + term[0]
            known[term] = number, heads.setdefault(shared, number)
            added.append((number, term[0], exact, shared, heads[shared], term[1], folded))
        store.insert("term", "id, field, exact, loose, head, label, folded", added)
        return known


def _words_in(texts: Iterable[Sequence[str]]) -> list[str]:
    """A value that several records share is split only once."""
    values = list({value for columns in texts for value in columns[-1].split(VALUE_BREAK)})
    return words.distinct(*(" ".join(values[start : start + 200]) for start in range(0, len(values), 200)))
