"""A dispatcher over a config of the test's own, which sees none of the shipped files."""

import re
from contextlib import contextmanager

import pytest
from werkzeug.test import Client

from jeeves.dispatch import Dispatcher, Exchange, Strings, load_config
from jeeves.resources import Resources
from jeeves.xml import Stylesheets

CONFIG = """<geonet>
<general>{general}</general>
<default><service>home</service>{default}</default>
<services package="tests.dispatch.handlers">
<service name="home"><class name=".Where"/></service>
{services}
</services>
{more}
</geonet>"""
SHEET = """<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
<xsl:template match="/">{}</xsl:template></xsl:stylesheet>"""


class Site:
    def __init__(self, folder):
        self.folder = folder
        self.events = []
        self.write("loc/en/xml/strings.xml", "<strings><yes>Yes</yes><no>No</no></strings>")
        self.write("loc/fr/xml/strings.xml", "<strings><yes>Oui</yes></strings>")
        self.sheet("copy.xsl", '<xsl:copy-of select="*"/>')

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, "utf-8")

    def sheet(self, name, template):
        self.write(f"xsl/{name}", SHEET.format(template))

    def start(self, services="", *, general="", default="", more="", profiles=None, **exchange):
        """A client. Guests may call every service unless `profiles` is given; X-Profile says who calls."""
        self.write("config/config.xml", CONFIG.format(**locals()))
        if profiles is None:
            names = ["home", *re.findall(r'<service name="(.+?)"', services)]
            allowed = "".join(f'<allow service="{name}"/>' for name in names)
            profiles = f'<profile name="Guest">{allowed}</profile><profile name="Editor" extends="Guest"/>'
        self.write("config/user-profiles.xml", f"<profiles>{profiles}</profiles>")
        resources = Resources()
        resources.folders = (self.folder / "home", self.folder)
        config = load_config(resources)
        strings = Strings(resources, config.default_language)
        begin = type("Caller", (_Caller,), {"events": self.events, **exchange})
        return Client(Dispatcher(config, Stylesheets(resources), strings, self.folder / "scratch", begin))


class _Caller(Exchange):
    @property
    def profile(self):
        return self.http.headers.get("X-Profile", "Guest")

    @contextmanager
    def transaction(self):
        try:
            yield
        except Exception:
            self.events.append("rollback")
            raise
        self.events.append("commit")


@pytest.fixture
def site(tmp_path):
    return Site(tmp_path)
