"""Turns an order into SQL. Relevance is worked out from where words occur, alike in every database."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from jeeves.errors import BadParameter
from jeeves.search import query as q
from jeeves.search.fields import COLUMNS, DATES, TERMS, TEXTS, Field
from jeeves.search.patterns import Pattern
from jeeves.search.text import TextSql, typed_words
from jeeves.store.database import Sql

# The word as it was typed outweighs any place that a near spelling could have.
_AS_TYPED = 8
_PLACES = {"title": 4, "keywords": 2, "abstract": 1}
_WORDS_WEIGHED = 8


class Weight(NamedTuple):
    """What a hit gains by having a word, in any form within the similarity, in one column of the word index."""

    column: str
    word: str
    similarity: float
    points: int


@dataclass(frozen=True)
class Ordering:
    score: Sql  # a whole number, up to `best`
    best: int
    joins: str
    keys: str
    backwards: str  # the keys of the opposite order, where an index can give it


def ordering(text: TextSql, query: q.Query, order: Sequence[q.Sort]) -> Ordering:
    weighed = weigh(text, query) if any(sort.field is None for sort in order) else ()
    weights = [(text.any_form(w.column, w.word, w.similarity), w.points) for w in weighed]
    score = " + ".join(f"CASE WHEN {test} THEN {weight} ELSE 0 END" for (test, _), weight in weights)
    joins, keys, last = [], [], ""
    for position, sort in enumerate(dict.fromkeys(order)):
        last = " DESC" if sort.descending and sort.field else ""
        if sort.field is None:
            keys += ["score DESC", "length(r.title_key)"] if weights else []
        elif sort.field is Field.TITLE or sort.field in COLUMNS:
            nulls = " NULLS LAST" if sort.field in (Field.NODE, Field.OWNER_GROUP) else ""
            keys.append(COLUMNS.get(sort.field, "r.title_key") + last + nulls)
        else:
            joins.append(f"LEFT JOIN ({_least(sort.field)}) s{position} ON s{position}.record = r.id")
            keys.append(f"s{position}.least{last} NULLS LAST")
    values = [value for (_, values), _ in weights for value in values]
    best = sum(weight for _, weight in weights)
    keys.append(f"r.id{last}")
    plain = not weights and not any("NULLS" in key for key in keys)
    backwards = [
        key.removesuffix(" DESC") if key.endswith(" DESC") else f"{key} DESC" for key in keys if plain
    ]
    return Ordering((score or "0", values), best, " ".join(joins), ", ".join(keys), ", ".join(backwards))


def _least(field: Field) -> str:
    """Each record's first value of a field that may have several."""
    if field in TERMS:
        value = "t.folded"
        if field is Field.SCALE:  # padded, for the order of numbers
            value = f"substr('{'0' * 18}' || t.folded, length(t.folded) + 1)"
        return (
            f"SELECT rt.record, min({value}) AS least FROM term t JOIN record_term rt ON rt.term = t.id "
            f"WHERE t.field = {TERMS[field][0]} GROUP BY rt.record"
        )
    if field in DATES or field in (Field.PERIOD_BEGIN, Field.PERIOD_END):
        edge, number = (
            "latest" if field is Field.PERIOD_END else "earliest",
            DATES.get(field, DATES[Field.PERIOD]),
        )
        return f"SELECT record, min({edge}) AS least FROM record_date WHERE field = {number} GROUP BY record"
    if field is Field.BOX:
        return "SELECT record, min((east - west) * (north - south)) AS least FROM record_box GROUP BY record"
    raise BadParameter("sortBy", field.name.lower(), "cannot be sorted by")


def weigh(text: TextSql, query: q.Query) -> Iterator[Weight]:
    sought = list(dict.fromkeys(sought_words(query)))[:_WORDS_WEIGHED]
    for field, word, similarity in sought:
        if len(sought) > 1 or (similarity < 1 and word.isalpha()):
            yield Weight(TEXTS[field], word, 1, _AS_TYPED)
        if field is Field.ANY:
            for column, points in _PLACES.items():
                if column == "title" or not text.is_broad(word):
                    yield Weight(column, word, similarity, points)


def sought_words(query: q.Query) -> Iterator[tuple[Field, str, float]]:
    """The folded words that a query asks for, each with its field and similarity."""
    if isinstance(query, q.And | q.Or):
        for part in query.parts:
            yield from sought_words(part)
    elif isinstance(query, q.Words | q.Phrase):
        similarity = query.similarity if isinstance(query, q.Words) else 1.0
        for unit in typed_words(query.text):
            yield from ((query.field, word, similarity) for word in unit if word.strip("*"))
    elif isinstance(query, q.Like) and query.field is Field.ANY:
        for unit in typed_words("*".join(Pattern.like(query.pattern).segments)):
            yield from ((query.field, word, 1.0) for word in unit if word.strip("*"))
