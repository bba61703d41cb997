import pytest

from jeeves.background import Background
from jeeves.xml import parse
from tests.support import needs
from tests.support.browser import check_page, log_in
from tests.support.clients import add_user
from tests.support.servers import free_port, wait_for


@pytest.fixture
def background(site):
    started = Background(site).start()
    yield
    started.stop()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).last.click()


def words(message):
    return " ".join(message.get_content().split())


def test_a_contact_registers_follows_their_harvests_and_unregisters(
    site, station, mails, page, client, background
):
    def real(name):
        return needs.corpus(name).read_bytes()

    def harvest_now():
        count = len(mails.messages)
        press(page, "Harvest now")
        page.locator("#reports tbody tr").nth(count).wait_for()
        return words(wait_for(lambda: mails.messages[count:])[0])

    site.settings.update({"harvester/delay": "1"})
    add_user(site, "shore")
    molluscs = real("eml/eml201-mollusc-population-abundance.xml")
    station.publish("knb-lter-gce.109.6", molluscs)
    station.publish("knb-lter-hfr.1.22", real("eml/eml210-fisher-meteorological-statio.xml"))
    log_in(page, "shore").goto("main.home")
    page.get_by_role("link", name="My site").click()
    page.get_by_label("Harvest list URL").fill(station.list_url)
    page.get_by_label("E-mail addresses").fill("one@example.org; two")
    page.get_by_label("Harvest every").fill("2")
    page.get_by_label("Unit").select_option("weeks")
    press(page, "Register")
    assert "'two' is not an e-mail address" in page.get_by_role("alert").inner_text()
    check_page(page)
    page.locator("[aria-invalid]").fill("one@example.org; two@example.org")
    press(page, "Register")
    assert page.get_by_label("Unit").input_value() == "weeks"

    assert "Errors: 0 Warnings: 0 Inserted (2): knb-lter-gce.109.6" in harvest_now()
    assert mails.envelopes[0].rcpt_tos == ["one@example.org", "two@example.org"]
    assert client.found(title="mollusc") == ["knb-lter-gce.109"]

    station.publish("knb-lter-gce.109.7", molluscs.replace(b"knb-lter-gce.109.6", b"knb-lter-gce.109.7"))
    station.publish("neon.1.1", real("broken/eml-neon-invalid.xml"))
    station.publish("gone.1.1", url=f"{station.url}/gone.xml")
    station.fetched.clear()
    mail = harvest_now()
    for part in (
        "Errors: 2",
        "Updated (1): knb-lter-gce.109.7",
        "Not accessible (1): gone.1.1",
        "Not uploaded (1): neon.1.1",
        "Already present (1): knb-lter-hfr.1.22",
        "errorMessage: line 5: Element 'principal1'",
        "harvester.GetDocError",
    ):
        assert part in mail
    assert "knb-lter-hfr.1.22.xml" not in station.fetched
    check_page(page)
    page.locator("#reports a").first.click()
    assert "Line 5: element principal1: it does not belong here" in page.inner_text("main")
    page.locator("#updated").get_by_role("link", name="knb-lter-gce.109.7").click()
    record, shown = parse(molluscs), page.text_content("main")
    for path in (
        "creator//surName",
        "coverage//*[taxonRankName='Species']/taxonRankValue",
        "dataTable//attributeName",
    ):
        assert record.findtext(f"dataset/{path}").strip() in shown

    page.goto("harvestlist.site")
    press(page, "Unregister")
    press(page, "Unregister")
    page.get_by_text("Not registered").wait_for()
    assert not site.harvests.nodes.all()[0].active
    assert len(client.found()) == 2


@pytest.mark.parametrize(("language", "width"), [("en", 1280), ("de", 390)])
def test_the_pages_are_accessible_and_show_a_report_that_was_not_mailed(
    site, station, contact, harvest, open_page, language, width
):
    site.settings.update({"harvester/smtpServer": f"127.0.0.1:{free_port()}"})
    station.publish("a.1.1")
    station.publish("<b>.2.1", url=f"{station.url}/{'long' * 40}.xml")
    harvest(contact)
    page = log_in(open_page(viewport={"width": width, "height": 800}), "shore")
    for service in ("harvestlist.site", "harvestlist.editor", "harvestlist.report?id=1"):
        page.goto(f"../{language}/{service}")
        page.evaluate("document.querySelector('#log')?.setAttribute('open', '')")
        check_page(page)
    server = "Der Mailserver" if language == "de" else "The mail server"
    assert f"{server} 127.0.0.1" in page.inner_text(".notice.warning")
    assert "<b>.2.1" in page.inner_text("#notAccessible")
