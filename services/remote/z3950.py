"""Puts a query to a Z39.50 repository."""

import threading

from jeeves import dates
from jeeves.boxes import Box
from jeeves.catalog import Holdings
from jeeves.catalog.repositories import Repository
from jeeves.catalog.retrieval import Foreign, Retrieval
from jeeves.net.z3950 import rpn
from jeeves.net.z3950.rpn import Attribute, Operation, Operator, Rpn, Term
from jeeves.net.z3950.target import Target
from jeeves.schemas import Fields
from jeeves.schemas.writing import decimal
from jeeves.search import And, During, Equals, Field, Not, OneOf, Or, Phrase, Query, Relation, Spatial, Words
from services.remote.question import constant, telling

_USES = {
    Field.ANY: 1016,
    Field.TITLE: 4,
    Field.ABSTRACT: 62,
    Field.KEYWORD: 21,
    Field.IDENTIFIER: 12,
    Field.DATE_STAMP: 1012,
    Field.PUBLISHED: 31,
    Field.PERIOD_BEGIN: 2072,
    Field.PERIOD_END: 2073,
    Field.BOX: 2060,
}
_RELATIONS = {Relation.INTERSECTS: 7, Relation.WITHIN: 8, Relation.CONTAINS: 9, Relation.DISJOINT: 10}
_PHRASE = Attribute(rpn.STRUCTURE, 1)
_AT_ONCE = 50


def ask(
    site: Holdings, repository: Repository, query: Query, size: int, stop: threading.Event
) -> tuple[int, list[Fields]]:
    """The number of hits, and the first of them. One that cannot be read keeps its place, with no fields."""
    if constant(query) is False:
        return 0, []
    with site.outgoing.z3950(
        Target.of(repository.url), site.repositories.account(repository), stop
    ) as client:
        count = client.search(rpn.EVERY_RECORD if constant(query) else as_rpn(query)).count
        retrieval, wanted = Retrieval(client, site.schemas), min(count, size)
        hits: list[Fields] = []
        while len(hits) < wanted and (
            page := retrieval.page(len(hits) + 1, min(wanted - len(hits), _AT_ONCE))
        ):
            hits += (each.fields if isinstance(each, Foreign) else Fields() for each in page)
    return count, hits


def as_rpn(query: Query) -> Rpn:
    """With as few attributes as will do, since a server refuses any that it does not know."""
    match query:
        case Or():
            return rpn.joined(Operator.OR, list(map(as_rpn, telling(query))))
        case And() | Not():
            parts = telling(query) if isinstance(query, And) else [query]
            wanted = [as_rpn(part) for part in parts if not isinstance(part, Not)]
            unwanted = [as_rpn(part.part) for part in parts if isinstance(part, Not)]
            kept = rpn.joined(Operator.AND, wanted) if wanted else rpn.EVERY_RECORD
            return Operation(Operator.NOT, kept, rpn.joined(Operator.OR, unwanted)) if unwanted else kept
        case Words(field, text):
            return rpn.joined(Operator.AND, [_word(field, word) for word in text.split() or [text]])
        case Phrase(field, value) | Equals(field, value):
            return _term(field, str(value), _PHRASE)
        case OneOf(field, values):
            return rpn.joined(Operator.OR, [_term(field, str(value)) for value in values])
        case During(field, start, end):
            first, last = (Field.PERIOD_BEGIN, Field.PERIOD_END) if field is Field.PERIOD else (field, field)
            sides = ((last, start, 4), (first, end, 2))
            return rpn.joined(
                Operator.AND, [_term(f, _date(d), Attribute(rpn.RELATION, r)) for f, d, r in sides if d]
            )
        case Spatial(relation, Box() as box):
            text = " ".join(map(decimal, (box.north, box.west, box.south, box.east)))
            how = (
                Attribute(rpn.RELATION, _RELATIONS[relation], rpn.GEO),
                Attribute(rpn.STRUCTURE, 201, rpn.GEO),
            )
            return _term(Field.BOX, text, *how)
    raise TypeError(f"{query} does not travel")


def _word(field: Field, word: str) -> Term:
    if "?" in word or "*" in word.strip("*"):
        return _term(field, word.replace("?", "#").replace("*", "?"), Attribute(rpn.TRUNCATION, 104))
    if not word.strip("*"):
        return rpn.EVERY_RECORD
    truncation = word.endswith("*") + 2 * word.startswith("*")
    return _term(field, word.strip("*"), *[Attribute(rpn.TRUNCATION, truncation)] * bool(truncation))


def _term(field: Field, text: str, *more: Attribute) -> Term:
    use = _USES[field]
    return Term(text, (Attribute(rpn.USE, use, rpn.GEO if use >= 2000 else rpn.BIB1), *more))


def _date(written: str) -> str:
    """A day as the GEO profile writes it; a year, a month or a moment as it was given."""
    bare = written.replace("-", "")
    return bare if len(bare) == 8 and dates.read(bare) == dates.read(written) else written
