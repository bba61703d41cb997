"""Harvesting in a browser, from an empty site to a removed node."""

import threading

import pytest
from playwright.sync_api import expect

from jeeves.background import Background
from jeeves.harvest.addresses import node_request
from tests.support.browser import check_page, log_in
from tests.support.forms import agree, opened, posted, press, said
from tests.support.records import iso
from tests.support.sources import FolderSource

PATIENCE = 60_000


class Slow(FolderSource):
    """Holds back its last record until it is told."""

    def __init__(self):
        super().__init__(4)
        self.go_on = threading.Event()

    def document(self, key):
        if key == "r03":
            self.go_on.wait(120)
        return super().document(key)


@pytest.fixture
def scheduler(site):
    background = Background(site).start()
    yield
    background.stop()


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "source").mkdir()
    for n in range(3):
        (tmp_path / f"source/{n}.xml").write_bytes(iso(f"r{n}", f"&lt;i&gt;Title {n}"))
    return tmp_path / "source"


def add_node(site, url, type="webdav"):
    return site.harvests.nodes.add(node_request(site.harvests.nodes.type(type), url))


def test_a_pasted_address_is_tested_saved_rehearsed_and_run(site, page, folder, scheduler):
    (folder / "<img src=x>.xml").write_text("<broken")
    log_in(page).goto("admin.home")
    check_page(page)
    page.get_by_role("link", name="Add a source").click()
    check_page(page)
    page.get_by_label("Paste the source").fill(str(folder))
    press(page, "Continue")
    press(page, "Test the connection")
    expect(page.get_by_role("status")).to_contain_text("Records at the source: 4")
    check_page(page)
    page.get_by_label("Name", exact=True).press("Enter")
    press(page, "Dry run")
    expect(page.locator(".lines li")).to_have_count(4, timeout=PATIENCE)
    expect(page.locator(".lines")).to_contain_text("Unreadable")
    assert site.records.ids() == []
    check_page(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="Download as CSV").click()
    assert "badFormat" in download.value.path().read_text()
    page.get_by_role("link", name="source", exact=True).click()
    press(page, "Run now")
    expect(page.locator("#latest svg[role=img] rect")).to_have_count(2, timeout=PATIENCE)
    expect(page.locator("#about a")).to_have_text("3")
    check_page(page)


def test_progress_is_shown_without_reloading_and_a_run_can_be_stopped(site, page, scheduler):
    source = Slow()
    with source.served() as url:
        node = add_node(site, url, "waf")
        try:
            log_in(page).goto("admin.harvesting")
            page.get_by_label("Choose all").check()
            press(page, "Run now")
            page.get_by_label(node.name).check()
            expect(page.locator("tbody")).to_contain_text("Running", timeout=PATIENCE)
            expect(page.get_by_role("progressbar")).to_be_visible()
            check_page(page)
            press(page, "Stop")
            expect(page.get_by_role("status")).to_have_text("Runs stopped: 1.")
        finally:
            source.go_on.set()
        expect(page.get_by_role("progressbar")).to_have_count(0, timeout=PATIENCE)
    assert not site.harvests.reports.under_way(node.id)


def test_held_removals_are_confirmed_and_restored_and_the_node_removed(site, page, folder):
    for n in range(10):  # a few removals would not be held
        (folder / f"more{n}.xml").write_bytes(iso(f"more{n}", "More"))
    node = add_node(site, folder.as_uri())
    site.harvests.run(node.id)
    for file in folder.iterdir():
        file.unlink()
    site.harvests.run(node.id)
    log_in(page).goto("admin.home")
    page.get_by_role("link", name="source", exact=True).click()
    page.get_by_text("Which records").click()
    expect(page.locator("#held")).to_contain_text("Title 0")
    check_page(page)
    agree(page, "Confirm the removals")
    expect(page.get_by_role("status")).to_have_text("Records removed: 13.")
    page.get_by_role("link", name="Removed records").click()
    check_page(page)
    page.get_by_label("Title 1").check()
    page.get_by_label("own records").check()
    press(page, "Restore those ticked")
    press(page, "Restore all")
    expect(page.get_by_role("status")).to_have_text("Records restored: 12.")
    page.goto("admin.harvesting")
    page.get_by_label("source", exact=True).check()
    press(page, "Remove")
    press(page, "Cancel")
    assert site.harvests.nodes.size(node.id) == 12
    agree(page, "Remove")
    expect(page.get_by_role("status")).to_have_text("Sources removed: 1.")
    assert [record.uuid for record in site.records.get(site.records.ids())] == ["r1"]


def test_nodes_are_activated_and_deactivated_together(site, admin, folder):
    ids = [add_node(site, folder.as_uri()).id for _ in range(2)]
    assert "at least one" in said(posted(admin, "admin.harvesting.control", {"do": "activate"}), "status")
    assert "2" in said(posted(admin, "admin.harvesting.control", {"do": "activate", "id": ids}), "status")
    posted(admin, "admin.harvesting.control", {"do": "deactivate", "id": ids[0]})
    assert [node.active for node in site.harvests.nodes.all()] == [False, True]


def test_a_long_report_comes_in_pages(site, admin, folder):
    for n in range(105):
        (folder / f"bad{n}.xml").write_text("<x")
    run = site.harvests.run(add_node(site, folder.as_uri()).id).id
    first = opened(admin, f"admin.harvesting.report?run={run}")
    second = opened(admin, first.xpath("string(//a[@rel='next']/@href)"))
    assert [len(page.xpath("//ul[contains(@class, 'lines')]/li")) for page in (first, second)] == [100, 5]


def test_a_failed_run_says_why(site, admin, tmp_path):
    node = add_node(site, (tmp_path / "absent").as_uri())
    site.harvests.run(node.id)
    assert "cannot be read" in opened(admin, f"admin.harvesting.node?id={node.id}").text_content()
    assert "need your attention" in opened(admin, "admin.home").text_content()
