"""Makes the WSGI application of a site."""

from functools import partial

from jeeves.context import Context
from jeeves.dispatch import Dispatcher
from jeeves.monitoring import Monitor
from jeeves.site import Site


def create_application(site: Site) -> Monitor:
    """Imports every handler and checks every stylesheet, so a broken one stops start-up."""
    dispatcher = Dispatcher(site.config, site.stylesheets, site.strings, site.scratch, partial(Context, site))
    return Monitor(dispatcher, site.config.services, site.scratch / "metrics")
