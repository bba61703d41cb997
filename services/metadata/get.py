"""xml.metadata.get."""

from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import MissingParameter
from jeeves.xml import Element


class Get(Service):
    """One record, with its `geonet:info`."""

    def run(self, request: Params, context: Context) -> Element:
        if not request.has(("id", "uuid")):
            raise MissingParameter("Request must contain a UUID or an ID", request.element)
        describer = context.describer
        with context.site.store.snapshot():
            return describer.with_info(context.catalog.viewable(request.record_key()))
