"""Counts votes on records: one for each voter, whose latest stands."""

import hashlib

from jeeves.catalog.catalog import Catalog

LOWEST, HIGHEST = 1, 5


def vote(catalog: Catalog, key: int | str, voter: str, rating: int) -> int:
    """Returns the record's new rating: the mean of its votes, with a half rounded up."""
    site = catalog.site
    with site.store.transaction():
        record = catalog.viewable(key)
        # Hashed with the record, so that the table does not list what one address has looked at.
        mark = hashlib.sha256(f"{record.uuid} {voter}".encode()).hexdigest()[:32]
        site.store.sql(
            "INSERT INTO vote (record, voter, rating) VALUES (?, ?, ?) "
            "ON CONFLICT (record, voter) DO UPDATE SET rating = excluded.rating",
            (record.id, mark, rating),
        )
        query = "SELECT sum(rating), count(*) FROM vote WHERE record = ?"
        total, votes = site.store.sql(query, (record.id,)).fetchall()[0]
        mean = int((2 * total + votes) // (2 * votes))
        site.writer.set_rating(record.id, mean)
    return mean
