"""OGC Filter 1.1 and CQL, parsed into the query tree. A fault is a `BadParameter` named Constraint."""

from jeeves.search.ogc.cql import read_cql
from jeeves.search.ogc.filters import read_filter
from jeeves.search.ogc.queryables import Queryable, queryable

__all__ = ["Queryable", "queryable", "read_cql", "read_filter"]
