"""The relations between records (manual §4.11)."""

from jeeves.catalog.relations import Direction, Relations
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.xml import E, Element


def _ends(request: Params) -> tuple[int | str, int | str]:
    return request.record_key("parentUuid", "parentId"), request.record_key("childUuid", "childId")


class Get(Service):
    """List the records related to one record."""

    def run(self, request: Params, context: Context) -> Element:
        key, direction = request.record_key(), request.choice("relation", Direction, Direction.NORMAL)
        describer = context.describer
        with context.site.store.snapshot():
            return E.response(describer.briefs(Relations(context.catalog).of(key, direction)))


class Insert(Service):
    """Point one record to another."""

    def run(self, request: Params, context: Context) -> Element:
        parent, child, new = Relations(context.catalog).add(*_ends(request))
        return E.response(E.parentId(parent.id), E.childId(child.id), alreadyExist=not new)


class Delete(Service):
    """Stop one record pointing to another."""

    def run(self, request: Params, context: Context) -> Element:
        Relations(context.catalog).remove(*_ends(request))
        return E.response()
