"""The editors' flows, in a browser."""

import io
import zipfile

import pytest
from PIL import Image

from tests.support.browser import check_page, log_in
from tests.support.records import iso, put, with_links
from tests.support.staff import WATER, grants

PHONE = {"width": 390, "height": 800}
HOSTILE = '"></textarea><script>document.title = "run"</script><img src=x>'


@pytest.fixture
def author(open_page, staff):
    return log_in(open_page(), "author")


def press(page, name, within="main"):
    """A button that leads to another page."""
    with page.expect_navigation():
        page.locator(within).get_by_role("button", name=name, exact=True).click()


def confirm(page, name, within="main"):
    page.locator(within).get_by_role("button", name=name, exact=True).click()
    press(page, name, ":popover-open")


def drop(page, files):
    make = """(files) => {
        const data = new DataTransfer();
        for (const [name, bytes] of Object.entries(files)) data.items.add(new File([new Uint8Array(bytes)], name));
        return data;
    }"""
    data = page.evaluate_handle(make, {name: list(content) for name, content in files.items()})
    page.dispatch_event(".dropzone", "drop", {"dataTransfer": data})


def test_a_record_is_made_from_a_template_and_filled_in(author, staff):
    author.goto("editor.home")
    author.get_by_role("link", name="Start from a template").click()
    check_page(author)
    press(author, "Create the record")
    author.get_by_label("Title").fill("Wells")
    author.get_by_label("Inland waters").check()
    author.locator(".boxes").get_by_role("button", name="Remove").click()
    author.get_by_label("Add a named region").select_option(label="Belgium")
    author.get_by_role("button", name="Add a link").click()
    author.keyboard.type("https://example.org/wells")
    author.get_by_label("Date of creation").fill("soon")
    press(author, "Save")
    assert author.evaluate("document.activeElement.value") == "soon"
    check_page(author)
    author.get_by_label("Date of creation").fill("2024-05")
    press(author, "Save")
    card = staff.site.records.card(*staff.site.records.ids())
    assert (card.title, card.topics, card.created) == ("Wells", ("inlandWaters",), "2024-05")
    assert [link.url for link in card.links] == ["https://example.org/wells"]
    assert [(round(box.south), round(box.east)) for box in card.boxes] == [(50, 6)]


def test_dropped_files_are_imported_and_replacing_asks_first(author, staff, admin):
    [record] = put(staff.site, iso("reefs", "Reefs"))
    mef = admin.send("mef.export", id=record.id).data
    admin.call("metadata.delete", id=record.id)
    author.goto("editor.import")
    with author.expect_navigation():
        drop(author, {"a.xml": iso("a", "Lakes"), "reefs.mef": mef, "cut.xml": b"<a>"})
    assert author.locator("#results .badge").all_inner_texts() == ["Failed", "Added", "Added"]
    check_page(author)
    author.get_by_label("If the record is already here").select_option("overwrite")
    author.set_input_files(
        "[name=file]", {"name": "a.xml", "mimeType": "text/xml", "buffer": iso("a", "Ponds")}
    )
    for answer, title in (("Cancel", "Lakes"), ("Import and replace", "Ponds")):
        author.get_by_role("button", name="Import files").click()
        author.get_by_role("button", name=answer).click()
        author.locator("#results").get_by_role("link", name=title).wait_for()
        assert staff.title(staff.site.records.find("a")) == title


def test_the_xml_editor_leads_to_a_faulty_line_and_survives_a_clash(author, staff):
    record = staff.record()
    author.goto(f"editor.xml?id={record.id}")
    text = author.input_value("#source").replace("Lakes", "Mine")
    author.fill("#source", text.replace("<gmd:dateStamp>", "<gmd:odd/><gmd:dateStamp>"))
    press(author, "Validate")
    author.click("[data-line]")
    assert "<gmd:odd/>" in author.evaluate("source.value.slice(source.selectionStart, source.selectionEnd)")
    assert author.inner_text(".source mark") == author.get_attribute("[data-line]", "data-line")
    staff.reviewer.call("metadata.update", id=record.id, version=1, data=iso("lakes", "Theirs").decode())
    author.fill("#source", text)
    press(author, "Save")
    author.click("#clash summary")
    assert author.input_value("#source") == text and "Theirs" in "".join(
        author.locator("ins").all_inner_texts()
    )
    check_page(author)
    press(author, "Save")
    assert staff.title(record) == "Mine"


def test_leaving_unsaved_changes_asks_first(author, staff):
    author.goto(f"metadata.edit?id={staff.record().id}")
    author.get_by_label("Title").press_sequentially("x")
    with author.expect_event("dialog") as asked:
        author.once("dialog", lambda dialog: dialog.dismiss())
        author.get_by_role("link", name="History").click(no_wait_after=True)
    assert asked.value.type == "beforeunload" and "x" in author.get_by_label("Title").input_value()


def test_a_form_stays_on_the_screen_when_the_login_has_ended(author, staff):
    record = staff.record()
    author.goto(f"editor.form?id={record.id}")
    author.get_by_label("Title").fill("Ponds")
    author.context.clear_cookies()
    author.get_by_role("button", name="Save").click()
    author.get_by_role("button", name="Close").click()
    assert "401" in author.problems.pop()
    press(log_in(author, "author"), "Save")
    assert staff.title(record) == "Ponds"


def test_files_and_a_thumbnail_are_added_and_removed(author, staff):
    record = staff.record()
    author.goto(f"editor.files?id={record.id}")
    with author.expect_navigation():
        drop(author, {"depths.csv": b"1,2"})
    assert [link.name for link in staff.site.records.card(record.id).links] == ["depths.csv"]
    confirm(author, "Remove", "#files")
    Image.new("RGB", (900, 600), "teal").save(picture := io.BytesIO(), "PNG")
    author.set_input_files(
        "[name=image]", {"name": "a.png", "mimeType": "image/png", "buffer": picture.getvalue()}
    )
    press(author, "Use this picture")
    check_page(author)
    assert author.evaluate("document.querySelector('#thumbnail img').naturalWidth") == 800
    confirm(author, "Remove", "#thumbnail")
    assert staff.site.records.attachments([record.id]) == {}


def test_a_reviewer_publishes_and_sorts_a_record_on_a_phone(open_page, staff):
    record, page = staff.record(), log_in(open_page(viewport=PHONE), "reviewer")
    page.goto(f"editor.privileges?id={record.id}")
    page.get_by_label("Everyone: View").check()
    page.check("[name=category][value='2']")
    press(page, "Save")
    check_page(page)
    assert staff.held(record) == grants((1, 0)) and staff.site.records.categories([record.id]) == {
        record.id: [2]
    }


def test_a_version_and_then_a_deleted_record_are_restored(author, staff):
    record = staff.record()
    staff.author.call("metadata.update", id=record.id, version=1, data=iso("lakes", "Ponds").decode())
    author.goto(f"editor.history?id={record.id}")
    assert "Lakes" in "".join(author.locator("del").all_inner_texts())
    check_page(author)
    confirm(author, "Restore")
    assert author.inner_text("h1") == "Lakes"
    confirm(author, "Delete")
    assert staff.site.records.ids() == []
    author.get_by_role("link", name="Deleted").click()
    check_page(author)
    press(author, "Restore")
    assert staff.title(record) == "Lakes"


def test_the_selection_is_exported_shared_sorted_and_deleted(author, staff):
    records = [staff.record(name, title=name) for name in ("lakes", "ponds", "wells")]
    author.goto("editor.home")
    check_page(author)
    for name in ("lakes", "ponds"):
        author.get_by_role("checkbox", name=name).check()
    press(author, "Select those ticked")
    with author.expect_download() as download:
        author.get_by_role("button", name="Download as MEF").click()
    assert {name.split("/")[0] for name in zipfile.ZipFile(download.value.path()).namelist()} == {
        "lakes",
        "ponds",
    }
    for action, tick in (
        ("#privileges", f"[name=_{WATER}_0]"),
        ("#categories", "[name=category][value='2']"),
    ):
        author.click(f"{action} summary")
        author.check(tick)
        check_page(author)
        confirm(author, "Apply", action)
    assert [staff.held(record) for record in records] == [grants((WATER, 0)), grants((WATER, 0)), {}]
    assert len(staff.site.records.categories(staff.site.records.ids())) == 2
    confirm(author, "Delete the selected records")
    assert staff.site.records.ids() == [records[2].id]


def test_a_records_text_stays_text_and_a_form_works_without_script(open_page, site):
    [record] = put(site, with_links(iso("a", HOSTILE, HOSTILE, [HOSTILE]), ("javascript:run()", "", HOSTILE)))
    page = log_in(open_page(java_script_enabled=False))
    page.goto(f"editor.form?id={record.id}")
    page.locator("[name='links.url']").last.fill("https://example.org/")
    press(page, "Save")
    card = site.records.card(record.id)
    assert (card.title, card.abstract, len(card.links)) == (HOSTILE, HOSTILE, 2)
    for name in ("home", "form", "xml", "history"):
        page.goto(f"editor.{name}?id={record.id}")
        assert page.locator("main :is(script, img, a[href^=javascript])").count() == 0
