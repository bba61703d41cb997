"""Sets the privileges and the categories of one record (manual §4.5.2)."""

import re

from jeeves.catalog import Grants
from jeeves.catalog.sharing import Sharing
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.dispatch.params import whole_number
from jeeves.errors import BadParameter
from jeeves.viewer import Operation
from jeeves.xml import E, Element

_TICK = re.compile(r"_-?[0-9]")
_UNTICKED = ("off", "false")


def read_grants(request: Params) -> Grants:
    """From parameters named `_<group>_<operation>`."""
    grants: dict[int, frozenset[Operation]] = {}
    for name in _ticked(request):
        number, _, written = name[1:].partition("_")
        group, operation = whole_number(name, number), Operation.read(written)
        if operation is None:
            raise BadParameter(name, written, "is not an operation: name the parameter _<group>_<0 to 5>")
        grants[group] = grants.get(group, frozenset()) | {operation}
    return grants


def read_categories(request: Params) -> set[int]:
    """From parameters named `_<category>`."""
    return {whole_number(name, name[1:]) for name in _ticked(request)}


def _ticked(request: Params) -> list[str]:
    names = filter(_TICK.match, request.names())
    return [name for name in names if request.text(name, "").lower() not in _UNTICKED]


class SetPrivileges(Service):
    """Replace a record's privileges."""

    def run(self, request: Params, context: Context) -> Element:
        record = Sharing(context.catalog).set_privileges(request.record_key(), read_grants(request))
        return E.request(E.id(record.id))


class SetCategories(Service):
    """Replace a record's categories."""

    def run(self, request: Params, context: Context) -> Element:
        record = Sharing(context.catalog).set_categories(request.record_key(), read_categories(request))
        return E.response(E.id(record.id))
