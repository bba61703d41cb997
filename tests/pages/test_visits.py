"""What visitors do, in a browser."""

import io
import zipfile
from urllib.parse import parse_qs, urlsplit

import pytest
from PIL import Image
from playwright.sync_api import expect

from jeeves.catalog import Access
from jeeves.catalog.attachments import Attachments
from jeeves.viewer import ALL_GROUP, Operation
from tests.support.browser import check_page, log_in
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD

PHONE = {"viewport": {"width": 390, "height": 800}}
expect.set_options(timeout=20_000)


def titles(page):
    return page.locator(".hit h3 a")


def test_a_visitor_takes_a_suggestion_opens_the_record_and_rates_it(page, samples):
    page.goto("main.home")
    check_page(page)
    page.get_by_role("combobox").fill("seab")
    expect(page.get_by_role("option", name="seabirds")).to_be_visible()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    page.wait_for_url("**/main.search?any=seabirds")
    check_page(page)
    titles(page).click()
    expect(page.locator("#map .extent").first).to_be_attached()
    expect(page.locator("#map .land")).to_have_count(3)
    page.get_by_role("button", name="Give 4 out of 5").click()
    expect(page.get_by_text("Rated 4 out of 5")).to_be_visible()
    check_page(page)
    page.get_by_text("Download the record").click()
    with page.expect_download() as started:
        page.get_by_role("link", name="MEF").click()
    assert "metadata.xml" in zipfile.ZipFile(started.value.path()).namelist()


def test_the_map_takes_a_region_and_a_drawn_box(site, page):
    put(site, iso("w", "West", boxes=[(-60, 0, -50, 10)]), iso("e", "East", boxes=[(45, -20, 48, -15)]))
    page.goto("main.search")
    expect(page.locator("#map .land")).to_have_count(3)
    page.get_by_role("button", name="Draw an area").click()
    frame = page.locator("#map").bounding_box()
    page.mouse.move(frame["x"] + frame["width"] / 2, frame["y"] + 5)
    page.mouse.down()
    page.mouse.move(frame["x"] + 3, frame["y"] + frame["height"] - 30)
    page.mouse.up()
    expect(titles(page)).to_have_text(["West"])
    assert list(parse_qs(urlsplit(page.url).query)) == ["bbox"]
    expect(page.locator("#map .area")).to_be_attached()
    page.get_by_label("Region", exact=True).select_option(label="Madagascar")
    expect(titles(page)).to_have_text(["East"])
    expect(page.locator("#map .area")).to_be_attached()
    page.get_by_role("button", name="Search this view").click()
    page.wait_for_url("**/main.search?bbox=*")
    expect(titles(page)).to_have_text(["East"])


def test_a_site_may_draw_its_maps_on_tiles(site, page, base_url):
    (site.home / "static").mkdir(exist_ok=True)
    Image.new("RGB", (256, 256)).save(site.home / "static/tile.png")
    tiles = f"{base_url}/static/tile.png?at={{z}}/{{x}}/{{y}}"
    site.settings.update({"map/tileUrl": tiles, "map/attribution": "<b>Our tiles</b>"})
    page.goto("main.search")
    expect(page.locator("#map .leaflet-tile-loaded").first).to_be_attached()
    expect(page.locator("#map")).to_contain_text("<b>Our tiles</b>")


def test_searching_and_reading_need_no_script(open_page, samples):
    page = open_page(java_script_enabled=False)
    page.goto("main.home")
    page.get_by_role("searchbox").fill("flood")
    page.keyboard.press("Enter")
    page.get_by_label("Region", exact=True).select_option(label="United Kingdom")
    page.get_by_label("Sort by").select_option(label="Title")
    page.get_by_role("button", name="Apply").first.click()
    expect(titles(page)).to_have_count(2)
    page.locator(".facet a", has_text="Service").last.click()
    expect(titles(page)).to_have_count(1)
    titles(page).click()
    expect(page.locator(".locator")).to_be_visible()
    page.get_by_role("link", name="Full record").click()
    expect(page.locator(".outline")).to_contain_text("Severn")


@pytest.mark.parametrize(
    "service",
    ["main.home", "main.search", "main.login", "metadata.show?id=4", "metadata.show?id=6&view=full"],
)
def test_a_page_fits_a_dark_phone_in_german(open_page, samples, service):
    page = log_in(open_page(color_scheme="dark", **PHONE))
    assert page.goto(f"../de/{service}").ok
    check_page(page)


def test_a_phone_unfolds_the_filters_and_the_map(open_page, samples):
    page = open_page(**PHONE)
    page.goto("main.search")
    expect(page.locator("#map")).not_to_be_visible()
    page.get_by_text("Filters and map").click()
    expect(page.locator("#map .dot").first).to_be_visible()


def test_a_login_leads_back_to_the_hidden_record_and_the_language_switch_stays_on_it(site, page):
    put(site, iso("a", "Plans"), grants={})
    page.goto("metadata.show?uuid=a")
    page.locator("main").get_by_role("link", name="Log in").click()
    page.get_by_label("Username").fill("admin")
    page.get_by_label("Password").fill("wrong")
    page.keyboard.press("Enter")
    expect(page.get_by_role("alert")).to_have_text("The username or the password is wrong.")
    page.get_by_label("Password").fill(ADMIN_PASSWORD)
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("Plans")
    page.locator(".visitor summary").click()
    page.get_by_role("link", name="Español").click()
    expect(page.locator("h1")).to_have_text("Plans")
    page.get_by_role("button", name="Cerrar sesión").click()
    expect(page.get_by_role("link", name="Iniciar sesión")).to_be_visible()


def test_an_editor_selects_some_and_then_all_of_this_tabs_search(page, samples):
    log_in(page).goto("main.search?any=severn")
    page.get_by_role("checkbox").first.check()
    expect(page.locator("#selected")).to_have_text("1")
    page.reload()
    expect(page.get_by_role("checkbox").first).to_be_checked()
    page.request.get("main.search")
    page.get_by_role("button", name="Select all").click()
    expect(page.locator("#selected")).to_have_text("2")
    page.get_by_role("button", name="Select none").click()
    expect(page.get_by_role("checkbox").first).not_to_be_checked()


def test_a_download_lies_behind_the_right_and_the_licence(site, page, samples):
    record = samples["patagonia-penguin-counts"]
    owner = site.catalog(site.users.first_administrator().viewer())
    Attachments(owner).add(record.id, Access.PRIVATE, [("nests.csv", io.BytesIO(b"plot,nests"))])
    page.goto(f"metadata.show?id={record.id}")
    expect(page.locator("li", has_text="nests.csv")).to_contain_text("Needs the right to download")
    site.writer.set_grants({record.id: {ALL_GROUP: frozenset({Operation.VIEW, Operation.DOWNLOAD})}})
    page.reload()
    page.get_by_role("link", name="nests.csv").click()
    expect(page.locator(".conditions")).to_have_text("Creative Commons Attribution 4.0")
    page.get_by_label("Your name").fill(" ")
    page.get_by_label("Your e-mail").fill("reader@example.org")
    page.get_by_role("button", name="Accept and download").click()
    expect(page.get_by_text("Fill in this field.", exact=True)).to_be_visible()
    check_page(page)
    page.get_by_label("Your name").fill("A reader")
    with page.expect_download() as started:
        page.get_by_role("button", name="Accept and download").click()
    assert zipfile.ZipFile(started.value.path()).read("nests.csv") == b"plot,nests"
