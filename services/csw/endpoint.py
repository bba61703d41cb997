"""The one address of every operation. A fault becomes an ows:ExceptionReport in xsl/csw/exception.xsl."""

from collections.abc import Callable

from jeeves.context import Context
from jeeves.dispatch import Params, Service, Streamed
from jeeves.errors import BadParameter
from jeeves.xml import NS, E, Element
from services.csw.capabilities import get_capabilities
from services.csw.describe import describe_record
from services.csw.discovery import get_record_by_id, get_records
from services.csw.domain import get_domain
from services.csw.request import VERSION, CswRequest, OperationNotSupported

_OPERATIONS: dict[str, Callable[[CswRequest, Context], Element | Streamed]] = {
    "getcapabilities": get_capabilities,
    "describerecord": describe_record,
    "getdomain": get_domain,
    "getrecords": get_records,
    "getrecordbyid": get_record_by_id,
}


class Discovery(Service):
    """Answer any operation that only reads."""

    def run(self, request: Params, context: Context) -> Element | Streamed:
        asked = CswRequest(request)
        operation = _OPERATIONS.get(asked.operation.lower())
        asked.check(context, versioned=operation not in (get_capabilities, None))
        if operation is None:
            posted = asked.operation.lower() == "transaction"
            reason = "must be sent as XML, by POST" if posted else "is not an operation of this catalogue"
            raise OperationNotSupported(asked.operation[:100], reason=reason)
        if operation is not get_capabilities and _is_of_another_version(request.element):
            raise BadParameter("version", reason=f"must be {VERSION}, whose namespace is {NS['csw']}")
        return operation(asked, context)


class Address(Service):
    """Say where the service is, for its WSDL and its test page."""

    def run(self, request: Params, context: Context) -> Element:
        return E.endpoint(address=context.service_url("csw"), enabled=context.settings.flag("csw/enable"))


def _is_of_another_version(root: Element) -> bool:
    return root.tag.startswith("{") and not root.tag.startswith(f"{{{NS['csw']}}}")
