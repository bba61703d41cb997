"""Reads the part of xml.search's parameters that other catalogues can be asked."""

from collections.abc import Iterator

from jeeves.boxes import Box
from jeeves.dispatch import Params
from jeeves.errors import BadParameter, LimitExceeded
from jeeves.limits import Limits
from jeeves.search import And, During, Equals, Field, Not, OneOf, Or, Phrase, Query, Relation, Spatial, Words
from jeeves.search.sql import measure
from jeeves.viewer import Viewer
from jeeves.xml import E, local_name
from services.metadata.criteria import read_criteria

_TEXTS = (Field.ANY, Field.TITLE, Field.ABSTRACT, Field.KEYWORD)
_DATES = (Field.DATE_STAMP, Field.PUBLISHED, Field.PERIOD)
_RELATIONS = (Relation.INTERSECTS, Relation.WITHIN, Relation.CONTAINS, Relation.DISJOINT)
_SHAPING = ("relation", "westbl", "southbl", "eastbl", "northbl")  # none of these stands alone


def read_question(request: Params, viewer: Viewer, limits: Limits) -> Query:
    """A criterion that only this catalogue understands is refused, since to drop it would widen the search."""
    query = read_criteria(request, viewer).query
    if measure(query).terms > limits.filter_terms:
        raise LimitExceeded(f"the query has more than {limits.filter_terms} terms")
    if not _travels(query):
        name = next(_culprits(request, viewer), "relation")
        raise BadParameter(name, request.text(name, ""), "cannot be asked of other catalogues")
    return query


def _culprits(request: Params, viewer: Viewer) -> Iterator[str]:
    for child in request.element.iterchildren("*"):
        alone = Params(E.request(E(local_name(child), child.text)))
        if local_name(child).lower() not in _SHAPING and not _travels(read_criteria(alone, viewer).query):
            yield local_name(child)


def _travels(query: Query) -> bool:
    match query:
        case And(parts) | Or(parts):
            return all(map(_travels, parts))
        case Not(part):
            return _travels(part)
        case Words(field) | Phrase(field) | Equals(field) | OneOf(field):
            return field in (*_TEXTS, Field.IDENTIFIER)
        case During(field):
            return field in _DATES
        case Spatial(relation, shape):
            return relation in _RELATIONS and isinstance(shape, Box)
    return False


def constant(query: Query) -> bool | None:
    """True of a query that holds of every record, and False of one that holds of none. Neither has a term."""
    if isinstance(query, Not):
        return None if (inner := constant(query.part)) is None else not inner
    if not isinstance(query, And | Or):
        return None
    values, decisive = [constant(part) for part in query.parts], isinstance(query, Or)
    return decisive if decisive in values else None if None in values else not decisive


def telling(query: And | Or) -> list[Query]:
    """The parts that count, of a query that is not constant."""
    return [part for part in query.parts if constant(part) is None]
