"""Makes the WSGI application of a site."""

from functools import partial
from wsgiref.types import WSGIApplication

from jeeves.context import Context
from jeeves.dispatch import Dispatcher
from jeeves.site import Site


def create_application(site: Site) -> WSGIApplication:
    """Imports every handler and compiles every stylesheet, so a broken one stops start-up."""
    return Dispatcher(site.config, site.stylesheets, site.strings, site.scratch, partial(Context, site))
