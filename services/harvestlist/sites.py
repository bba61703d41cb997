"""The services with which a contact looks after their site."""

from contextlib import suppress

from jeeves import dates
from jeeves.accounts import User
from jeeves.context import Context
from jeeves.dispatch import Params, Service
from jeeves.errors import ServiceNotAllowed, SetupError
from jeeves.harvest.lists.log import Log
from jeeves.harvest.lists.passes import Passes
from jeeves.harvest.lists.properties import properties_of
from jeeves.harvest.lists.sites import REGISTRATION, HarvestSite, Sites
from jeeves.site import Site
from jeeves.xml import E, Element
from services.harvestlist.reports import report_element


def _contact(context: Context) -> User:
    if context.user is None:  # a site's profiles may open these services to guests, who own nothing
        raise ServiceNotAllowed()
    return context.user


def _sites(context: Context) -> Sites:
    return Sites(context.site, context.site.harvests)


def _site_element(site: Site, found: HarvestSite | None) -> Element | None:
    if found is None:
        return None
    node, harvests = found.node, site.harvests
    return E.site(
        (E(name, value) for name, value in found.schedule(harvests.nodes.next_run(node.id)).items()),
        E.running(harvests.reports.under_way(node.id) is not None),
        E.records(harvests.nodes.size(node.id)),
        E.source(node.uuid),
        id=node.id,
        status="active" if node.active else "suspended" if found.registered else "unregistered",
    )


def _response(context: Context) -> Element:
    return E.response(_site_element(context.site, _sites(context).of(_contact(context).id)))


class Get(Service):
    """The caller's site, the next pass, and the reports that the caller may read."""

    def run(self, request: Params, context: Context) -> Element:
        site, limit = context.site, request.integer("limit", 50, least=0)
        with site.store.snapshot():
            response = _response(context)
            with suppress(SetupError):  # which is for the server's log to tell
                due = Passes(site, site.harvests).next_pass(properties_of(site))
                response.append(E.nextPass(due and dates.write(due)))
            reports = Log(site.store).seen_by(context.viewer, limit + 1)
            shown = (report_element(site, report) for report in reports[:limit])
            response.append(E.reports(shown, more=len(reports) > limit))
        return response


class Register(Service):
    """Register the caller's site, or change it."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        given = {name: request.text(name, "") for name in REGISTRATION if request.has(name)}
        for name in ("updateFrequency", "unit"):
            if not given.get(name):
                given.pop(name, None)
        _sites(context).register(_contact(context), given)
        return _response(context)


class Unregister(Service):
    """End the harvests of the caller's site. Its records stay."""

    def run(self, request: Params, context: Context) -> Element:
        _sites(context).unregister(_contact(context).id)
        return _response(context)


class Run(Service):
    """Harvest the caller's site now, in the background."""

    atomic = False

    def run(self, request: Params, context: Context) -> Element:
        _sites(context).harvest_now(_contact(context).id)
        return _response(context)
