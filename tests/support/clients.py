"""Calls a site's services without a network."""

import werkzeug.test
from lxml import etree, html

from jeeves.viewer import Profile
from jeeves.xml import NS
from tests.support.servers import ADMIN_PASSWORD

PASSWORD = "a user's password"
BROWSER = {"Accept": "text/html,application/xhtml+xml,*/*;q=0.8", "Sec-Fetch-Site": "same-origin"}


class Client(werkzeug.test.Client):
    """Comes from outside the intranet unless given another `address`, and keeps its cookies."""

    def __init__(self, application, address="203.0.113.9"):
        super().__init__(application)
        self.address = address

    def open(self, *arguments, **options):
        if not (arguments and isinstance(arguments[0], werkzeug.test.EnvironBuilder | werkzeug.Request)):
            options.setdefault("environ_base", {"REMOTE_ADDR": self.address})
        return super().open(*arguments, **{"buffered": True, **options})

    def send(self, service, body=None, /, **parameters):
        """The response to parameters by GET, or to an XML body by POST."""
        url = f"/geonetwork/srv/en/{service}"
        if body is None:
            return self.get(url, query_string=parameters)
        data = body if isinstance(body, str | bytes) else etree.tostring(body)
        return self.post(url, data=data, content_type="application/xml")

    def call(self, service, body=None, /, **parameters):
        """The root of a reply that must be a success."""
        response = self.send(service, body, **parameters)
        assert response.status_code == 200, response.text
        return etree.fromstring(response.data)

    def page(self, service, status=200, language="en", /, **parameters):
        """The HTML that a browser gets. The service may carry its own query."""
        url = f"/geonetwork/srv/{language}/{service}"
        response = self.get(url, query_string=parameters or None, headers=BROWSER)
        assert (response.status_code, response.mimetype) == (status, "text/html"), response.text
        return html.fromstring(response.text)

    def refused(self, service, body=None, /, **parameters):
        """The status and error id of a reply that must be a failure."""
        response = self.send(service, body, **parameters)
        assert response.status_code >= 400, response.text
        return response.status_code, etree.fromstring(response.data).get("id")

    def log_in(self, username="admin", password=None):
        self.call(
            "xml.user.login",
            username=username,
            password=password or (ADMIN_PASSWORD if username == "admin" else PASSWORD),
        )
        return self

    def found(self, **parameters):
        """The identifiers that xml.search gives, in order."""
        return self.call("xml.search", **parameters).xpath("metadata/geonet:info/uuid/text()", namespaces=NS)


def add_user(site, username, profile="Editor", groups=(2,), **details):
    return site.users.create(username, PASSWORD, Profile[profile], groups, **details)
