"""Orders many hits by relevance from lists of ids, where SQL would read each record and look it up in each list."""

from array import array
from collections.abc import Sequence

from jeeves.search.order import Weight
from jeeves.search.text import TextSql

# A hit as one number, in the order that settles equal scores: the shorter title, then the lower id.
HIT = "length(r.title_key) * 4294967296 + r.id"
ID_BITS = 2**32 - 1
_SCORE_SHIFT = 48


def ranked(
    text: TextSql, weights: Sequence[Weight], hits: "array[int]", offset: int, limit: int | None
) -> tuple["array[int]", "array[float]"]:
    """The ids and scores of one page, just as `ordering` would have them."""
    import numpy  # only now, since a small site never needs its memory

    keys = numpy.array(hits, numpy.int64)
    ids, best = keys & ID_BITS, sum(weight.points for weight in weights)
    for column, word, similarity, points in weights:
        lacking = numpy.isin(ids, text.records_with(column, word, similarity), invert=True)
        keys[lacking] += points << _SCORE_SHIFT
    keys.sort()
    page = keys[offset : None if limit is None else offset + limit]
    scores = (best + 1 - (page >> _SCORE_SHIFT)) / (best + 1)
    return array("i", (page & ID_BITS).astype("i").tobytes()), array("f", scores.astype("f").tobytes())
