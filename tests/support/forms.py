"""Sends the forms of pages: through a client, as a browser without script would, or by buttons in Chromium."""

from urllib.parse import urljoin

from lxml import html
from werkzeug.datastructures import MultiDict

from tests.support.clients import BROWSER

SERVICES = "/geonetwork/srv/en/"


def opened(client, address, status=200):
    return _parsed(client.get(urljoin(SERVICES, address), headers=BROWSER), status)


def posted(client, address, data, status=200):
    """The page that follows, after any redirect."""
    response = client.post(urljoin(SERVICES, address), data=data, headers=BROWSER)
    return opened(client, response.location) if response.status_code == 303 else _parsed(response, status)


def submitted(client, page, service, changes=()):
    """Send the form of a service with its present values. A change replaces all values of its name."""
    [form] = [form for form in page.forms if (form.action or "").endswith(f"/{service}")]
    changes = MultiDict(dict(changes))
    kept = [(name, value) for name, value in form.form_values() if name not in changes]
    return posted(client, service, MultiDict([*kept, *changes.items(multi=True)]))


def value(page, name):
    """Of the last field of that name that would be sent."""
    return [v for form in page.forms for n, v in form.form_values() if n == name][-1]


def said(page, role):
    """The text of the page's `status` or `alert` messages."""
    return " ".join(" ".join(element.itertext()) for element in page.xpath("//*[@role = $role]", role=role))


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def agree(page, name):
    """Press a button that asks first, and say yes."""
    press(page, name)
    page.get_by_role("alertdialog").get_by_role("button", name=name).click()


def _parsed(response, status):
    assert (response.status_code, response.mimetype) == (status, "text/html"), response.text
    return html.fromstring(response.text)
