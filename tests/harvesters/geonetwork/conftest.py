from contextlib import ExitStack
from io import BytesIO

import pytest
from lxml import etree
from werkzeug import Request, Response

from jeeves.application import create_application
from tests.support.web import serve


class Remote:
    """A live site. `faults` maps a service to a function of the request and the real reply's maker."""

    def __init__(self, site):
        self.site, self.faults, self.calls, self.url = site, {}, [], ""
        self._application = create_application(site)

    def __call__(self, environ, start_response):
        request = Request(environ)
        environ["wsgi.input"], environ["REMOTE_ADDR"] = BytesIO(request.get_data()), "203.0.113.5"
        service = request.path.rpartition("/")[2]
        self.calls.append((service, request))

        def real(**changes):
            if "body" in changes:
                body = changes.pop("body")
                changes |= {"wsgi.input": BytesIO(body), "CONTENT_LENGTH": str(len(body))}
            own = {key: value for key, value in environ.items() if key != "werkzeug.request"}
            return Response.from_app(self._application, own | changes, buffered=True)

        fault = self.faults.get(service) or self.faults.get("*")
        return (fault(request, real) if fault else real())(environ, start_response)

    def asked(self, service):
        """The requests for a service since the last look."""
        found = [request for name, request in self.calls if name == service]
        self.calls = [call for call in self.calls if call[0] != service]
        return found


@pytest.fixture
def publish():
    with ExitStack() as stack:

        def start(site, certificate=None):
            remote = Remote(site)
            remote.url = f"{stack.enter_context(serve(remote, certificate))}/geonetwork"
            return remote

        yield start


@pytest.fixture
def remote(publish, make_site):
    return publish(make_site())


@pytest.fixture
def add_node():
    """Returns a function that runs the new node, and has its `id`."""

    def add(site, remote, rest="", login=None, type="geonetwork"):
        account = (
            "<use>true</use><username>{}</username><password>{}</password>".format(*login) if login else ""
        )
        place = f"<site><name>Far</name><url>{remote.url}</url><account>{account}</account></site>"
        id = site.harvests.nodes.add(etree.fromstring(f'<node type="{type}">{place}{rest}</node>')).id

        def run(**options):
            return site.harvests.run(id, **options)

        run.id = id
        return run

    return add
