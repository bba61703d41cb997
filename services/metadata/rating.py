"""xml.metadata.rate."""

from jeeves.catalog.ratings import HIGHEST, LOWEST
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.harvest.votes import rate
from jeeves.xml import E, Element


class Rate(Service):
    """Vote on a record, and learn its rating."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        key, rating = request.record_key(), request.integer("rating", least=LOWEST, most=HIGHEST)
        return E.rating(rate(context.catalog, key, context.client_address, rating))
