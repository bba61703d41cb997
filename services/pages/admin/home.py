"""The administrators' first page."""

from jeeves.accounts.management import Manager
from jeeves.catalog.starters import load_samples, load_templates
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.search import EVERYTHING
from jeeves.viewer import RESERVED_GROUPS
from jeeves.xml import E, Element
from services.pages.admin.harvesting import node_summary


class Home(Service):
    """How much there is of each thing that the caller may manage."""

    def run(self, request: Params, context: Context) -> Element:
        site = context.site
        with site.store.snapshot():
            users = Manager(site.store, site.users, context.viewer, context.session).listed()
            response = E.response(E.records(context.catalog.search(EVERYTHING).total), E.users(len(users)))
            if context.viewer.is_administrator:
                response.append(E.groups(sum(g.id not in RESERVED_GROUPS for g in site.groups.all())))
                response.append(E.categories(len(site.categories.all())))
                response.extend(node_summary(node, context) for node in site.harvests.nodes.all())
        return response


class LoadSamples(Service):
    """Add the sample records, and the templates that editors start from."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        load_templates(context.catalog)
        return E.response(E.n(len(load_samples(context.catalog)[0])))
