"""The frame that every page shares."""

import pytest

from jeeves.application import create_application
from tests.support.browser import check_page
from tests.support.clients import Client, add_user

FORM = """<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="pages/layout.xsl"/>
  <xsl:template name="content">
    <h1><xsl:value-of select="/root/gui/asked/site/name"/></h1>
    <form method="post" action="{$srv}trial.save">
      <xsl:call-template name="field">
        <xsl:with-param name="name" select="'type'"/>
        <xsl:with-param name="label" select="'Type'"/>
        <xsl:with-param name="value" select="'stored'"/>
      </xsl:call-template>
      <xsl:call-template name="confirm"><xsl:with-param name="question" select="'Sure?'"/></xsl:call-template>
    </form>
  </xsl:template>
</xsl:stylesheet>"""
CONFIG = """<geonet><services>
  <service name="trial">
    <class name="services.pages.gui.Env"/>
    <output sheet="trial.xsl"><call name="asked" class="services.general.Info" input="request"/></output>
  </service>
  <service name="trial.save" writes="true"><class name="services.general.Info"/><error sheet="trial.xsl"/></service>
</services><profile name="Guest"><allow service="trial"/><allow service="trial.save"/></profile></geonet>"""


@pytest.fixture
def site(make_site, tmp_path):
    """With a page of its own."""
    for name, text in {"xsl/trial.xsl": FORM, "config/services/trial.xml": CONFIG}.items():
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).write_text(text)
    return make_site(home=tmp_path)


@pytest.mark.parametrize(
    ("profile", "services"),
    [
        ("RegisteredUser", "main.search user.account"),
        ("Editor", "main.search editor.home harvestlist.site user.account"),
        ("UserAdmin", "main.search editor.home harvestlist.site admin.home user.account"),
    ],
)
def test_the_menu_follows_the_profile(site, client, profile, services):
    add_user(site, "someone", profile)
    links = client.log_in("someone").page("main.home").xpath("//header//nav/a/@href")
    assert [link.rpartition("/")[2] for link in links] == services.split()


def test_the_language_switch_keeps_the_query_but_no_password(client):
    page = client.page("main.login?next=a+b&password=hush", 200, "de")
    assert page.xpath("//a[@hreflang='fr']/@href") == ["/geonetwork/srv/fr/main.login?next=a+b"]
    assert (page.get("lang"), page.findtext(".//h1")) == ("de", "Anmelden")


def test_a_closed_page_offers_a_login_that_leads_back(client):
    page = client.page("xml.harvesting.get?id=3", 401)
    assert page.xpath("//input[@name='next']/@value") == ["xml.harvesting.get?id=3"]


def test_an_unknown_page_is_explained_in_the_visitors_language(client):
    assert client.page("no.such", 404, "nl").findtext(".//h1") == "Deze pagina bestaat niet."


def test_an_address_can_only_name_a_message(client):
    assert client.page("main.login?done=saved").xpath("//*[@role='status']/text()")
    assert not client.page("main.login?done=Call+us").xpath("//*[@role='status']")


def test_an_item_may_read_the_request(client):
    assert client.page("trial?type=site").findtext(".//h1") == "Jeeves Catalog"


def test_a_site_overrides_one_string(site, make_site):
    (site.home / "loc/en/xml").mkdir(parents=True)
    (site.home / "loc/en/xml/site.xml").write_text("<strings><nav><logIn>Enter</logIn></nav></strings>")
    page = Client(create_application(make_site(home=site.home))).page("main.login")
    assert (page.findtext(".//h1"), page.findtext(".//label")) == ("Enter", "Username")


def test_a_form_asks_first_and_keeps_what_was_typed_when_it_fails(page):
    page.goto("trial?type=site")
    assert page.get_by_label("Type").input_value() == "stored"
    page.get_by_label("Type").fill('<b>"odd"')
    page.get_by_role("button", name="Remove").click()
    check_page(page)
    page.get_by_role("alertdialog").get_by_role("button", name="Remove").click()
    assert "is not one of" in page.get_by_role("alert").inner_text()
    assert page.locator("[aria-invalid=true]").input_value() == '<b>"odd"'
    check_page(page)
