"""Settings, the logo, repositories, and a new site's first steps."""

import io

import pytest
from PIL import Image
from playwright.sync_api import expect

from jeeves.store import MASK
from jeeves.store.declared import SETTINGS, Declared
from tests.support.browser import check_page, log_in
from tests.support.clients import BROWSER
from tests.support.forms import opened, posted, said, submitted, value

SAVE = "admin.settings.save"


def all_pages(admin, language="en"):
    first = opened(admin, f"../{language}/admin.settings")
    return [opened(admin, link) for link in first.xpath("//a[contains(@href, '?group=')]/@href")]


@pytest.mark.parametrize("language", ["en", "de"])
def test_every_setting_is_shown_with_a_label(admin, language):
    pages = all_pages(admin, language)
    names = {name for page in pages for name in page.xpath("//main//@name")}
    assert names - {"group"} == {path for path, setting in SETTINGS.items() if not setting.fixed}
    labels = {label.text_content() for page in pages for label in page.xpath("//main//label")}
    assert "" not in labels and not labels & SETTINGS.keys()


def test_saving_every_page_untouched_changes_nothing(site, admin):
    site.settings.update({"proxy/password": "hush", "csw/contactId": "99", "csw/abstract": "Two\nlines"})
    before = {path: site.settings.current().text(path) for path in SETTINGS}
    for page in all_pages(admin):
        assert not page.xpath("//@*[contains(., 'hush')]")
        assert "saved" in said(submitted(admin, page, SAVE), "status")
    assert {path: site.settings.current().text(path) for path in SETTINGS} == before


def test_a_setting_that_is_added_later_shows_up(site, admin, monkeypatch):
    monkeypatch.setitem(SETTINGS, "weather/unit", Declared("knots"))
    site.settings.update({})
    page = submitted(admin, all_pages(admin)[-1], SAVE, {"weather/unit": "beaufort"})
    assert value(page, "weather/unit") == site.settings.current().text("weather/unit") == "beaufort"


def test_refused_settings_keep_what_was_typed(site, admin):
    site.settings.update({"ldap/login/password": "old"})
    typed = {"ldap/use": "true", "ldap/port": "many", "ldap/userAttribs/password": "pw"}
    page = submitted(admin, opened(admin, "admin.settings?group=ldap"), SAVE, typed)
    assert page.xpath("//*[@aria-invalid]/@name") == ["ldap/port"] and not site.settings.current().flag(
        "ldap/use"
    )
    assert {name: value(page, name) for name in typed} == typed and value(page, "ldap/login/password") == MASK
    page = submitted(admin, page, SAVE, {"ldap/login/password": "new"})
    submitted(admin, page, SAVE, {"ldap/port": "389"})
    assert site.settings.current().text("ldap/login/password") == "new"


def test_a_new_site_is_named_given_a_logo_and_filled(site, page):
    image = io.BytesIO()
    Image.new("RGB", (300, 100), "teal").save(image, "PNG")
    log_in(page).goto("admin.home")
    page.locator(".steps").get_by_role("link", name="Settings").click()
    page.get_by_label("Name", exact=True).fill("Coast & <Sea>")
    page.get_by_role("button", name="Save").click()
    expect(page.locator(".brand")).to_have_text("Coast & <Sea>")
    check_page(page)
    page.get_by_role("link", name="Protocols").click()
    page.get_by_label("Answer CSW requests").uncheck()
    page.get_by_role("button", name="Save").click()
    page.get_by_role("link", name="Logo").click()
    assert not site.settings.current().flag("csw/enable")
    for content, role in ((b"<svg/>", "alert"), (image.getvalue(), "status")):
        page.get_by_label("New logo").set_input_files(
            {"name": "a.png", "mimeType": "image/png", "buffer": content}
        )
        page.get_by_role("button", name="Save").click()
        expect(page.get_by_role(role)).to_be_visible()
    expect(page.locator(".brand img")).to_have_js_property("naturalWidth", 128)
    check_page(page)
    page.goto("admin.home")
    page.get_by_role("button", name="Load the samples").click()
    expect(page.get_by_role("status")).to_contain_text("Sample records added")
    assert page.locator(".steps").count() == 0 and site.records.ids()


def test_a_removed_logo_is_gone(site, admin):
    own, image = site.sources.own(), io.BytesIO()
    pattern = site.sources.logo(own.uuid)
    Image.new("RGB", (9, 9)).save(image, "PNG")
    site.sources.put(own.uuid, own.name, image.getvalue())
    posted(admin, "admin.logo.save", {"remove": "true"})
    assert site.sources.logo(own.uuid) == pattern


def test_a_repository_is_added_after_a_mistake_and_removed(site, page):
    log_in(page).goto("admin.repositories")
    page.get_by_role("link", name="Add a catalogue").click()
    for label, text in {"Name": "Library", "Address": "here", "Username": "me", "Password": "hush"}.items():
        page.get_by_label(label, exact=True).fill(text)
    page.get_by_role("button", name="Save").click()
    page.locator("[aria-invalid=true]").fill("z3950://127.0.0.1:9/books")
    check_page(page)
    page.get_by_role("button", name="Save").click()
    page.get_by_role("link", name="Library").click()
    assert site.repositories.account(site.repositories.all()[0]).password == "hush"
    page.get_by_role("button", name="Remove").click()
    page.get_by_role("alertdialog").get_by_role("button", name="Remove").click()
    expect(page.get_by_role("status")).to_be_visible()
    assert site.repositories.all() == []


def set_address(client, page, address):
    """Posts the form where it points, and follows the redirect, as a browser does."""
    [form] = [form for form in page.forms if form.action.endswith(SAVE)]
    data = dict(form.form_values()) | {"server/url": address}
    response = client.post(form.action, data=data, headers=BROWSER)
    assert response.status_code == 303
    return opened(client, response.location)


def test_the_administrator_stays_logged_in_when_the_public_path_changes(site, admin):
    page = opened(admin, "admin.settings")
    for path in ("/catalog", "/maps/portal", "", "/geonetwork", "/catalog", None, "/catalog"):
        address = "" if path is None else f"http://localhost{path}"
        page = set_address(admin, page, address)
        assert site.settings.current().public_url == address and "saved" in said(page, "status")


def test_other_users_stay_logged_in_when_the_public_path_changes(site, admin):
    site.settings.update({"server/url": "http://localhost/catalog"})
    [link, *_] = opened(admin, "main.home").xpath("//a[contains(@href, 'admin.home')]/@href")
    assert link.startswith("/catalog/") and opened(admin, link) is not None
    assert admin.get_cookie("JSESSIONID", path="/") is None
    admin.post("/catalog/srv/en/xml.user.logout")
    assert admin.refused("xml.user.list") == (401, "service-not-allowed")


def test_a_reply_that_a_proxy_may_cache_carries_no_cookie(site, admin):
    site.settings.update({"server/url": "http://localhost/catalog"})
    reply = admin.get("/geonetwork/static/site.css", headers=BROWSER)
    assert "public" in reply.headers["Cache-Control"] and "Set-Cookie" not in reply.headers
