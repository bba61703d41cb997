"""GetDomain: the values of a request's parameter, or of a property in the records that the caller may see."""

from jeeves.context import Context
from jeeves.errors import BadParameter, MissingParameter
from jeeves.search import EVERYTHING, Field
from jeeves.search.entry import term_text
from jeeves.search.fields import TERMS, TEXT_COLUMNS
from jeeves.search.ogc import Queryable, queryable
from jeeves.xml import E, Element
from services.csw.capabilities import PARAMETERS
from services.csw.request import CswRequest, reply

_MOST_VALUES = 10_000
_MOST_NAMES = 50


def get_domain(request: CswRequest, context: Context) -> Element:
    parameters, properties = request.listed("ParameterName"), request.listed("PropertyName")
    if not parameters and not properties:
        raise MissingParameter("PropertyName")
    if len(parameters) + len(properties) > _MOST_NAMES:
        raise BadParameter("PropertyName", reason=f"lists more than {_MOST_NAMES} names")
    with context.site.store.snapshot():
        domains = [(E("csw:ParameterName", name), _of_parameter(name)) for name in parameters] + [
            (E("csw:PropertyName", name), _of_property(queryable(name, "PropertyName"), context))
            for name in properties
        ]
    return reply(
        "GetDomainResponse", (E("csw:DomainValues", domain, type="csw:Record") for domain in domains)
    )


def _of_parameter(written: str) -> Element | None:
    for operation, parameters in PARAMETERS.items():
        for name, values in parameters.items():
            if written.lower() == f"{operation}.{name}".lower():
                return E("csw:ListOfValues", (E("csw:Value", value) for value in values))
    raise BadParameter(
        "ParameterName", written, "is not an operation's parameter, as GetRecords.resultType is"
    )


def _of_property(subject: Queryable, context: Context) -> Element | None:
    """Running text and boxes have no list of values."""
    hits = context.catalog.search(EVERYTHING)
    if subject.is_date:
        first, last = hits.date_range(subject.field)
        ends = E("csw:MinValue", f"{first}Z"), E("csw:MaxValue", f"{last}Z")
        return E("csw:RangeOfValues", ends) if first and last else None
    if subject.field not in (*TERMS, *TEXT_COLUMNS, Field.CATEGORY):
        return None
    values = {found.value for facet in hits.facets(subject.fields, _MOST_VALUES).values() for found in facet}
    listed = [E("csw:Value", value) for value in sorted(values, key=lambda value: (term_text(value), value))]
    return E("csw:ListOfValues", listed) if listed else None
