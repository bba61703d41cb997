"""Opens pages and sends their forms as a browser without script would."""

from urllib.parse import urlencode

from lxml import html

from tests.support.clients import BROWSER

_SERVICES = "/geonetwork/srv/en/"


class Shown:
    """A page that a client has opened."""

    def __init__(self, client, response):
        assert response.status_code == 200, response.text
        self.client, self.root = client, html.fromstring(response.text)

    def texts(self, xpath):
        return [" ".join(found.text_content().split()) for found in self.root.xpath(xpath)]

    @property
    def message(self):
        return self.texts("//*[@id='messages']")[0]

    def values(self, name):
        """What the controls of that name would send."""
        return [value for form in self.root.forms for key, value in form.form_values() if key == name]

    def send(self, holding, changes=None, /, **more):
        """Post the form that has the control `holding`. A list stands for every control of its name."""
        [form] = self.root.xpath("//form[.//*[@name=$name]][@method='post']", name=holding)
        changes = {**(changes or {}), **more}
        pairs = [
            (name, value.replace("\n", "\r\n")) for name, value in form.form_values() if name not in changes
        ]
        pairs += [(name, v) for name, vs in changes.items() for v in (vs if isinstance(vs, list) else [vs])]
        options = {"headers": BROWSER, "content_type": "application/x-www-form-urlencoded"}
        response = self.client.post(form.action, data=urlencode(pairs), follow_redirects=True, **options)
        return Shown(self.client, response)


def show(client, service, **query):
    response = client.get(_SERVICES + service, query_string=query, headers=BROWSER, follow_redirects=True)
    return Shown(client, response)


def post(client, service, **data):
    """Files are (stream, name)."""
    return Shown(client, client.post(_SERVICES + service, data=data, headers=BROWSER, follow_redirects=True))
