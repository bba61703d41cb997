import subprocess
import sys

import pytest
from lxml import etree
from playwright.sync_api import expect
from werkzeug.test import Client

from jeeves.harvest.lists.listing import Row, read_list, write_list
from jeeves.harvest.lists.standalone import StandaloneEditor
from jeeves.harvest.lists.table import DEFAULTS, row_element
from jeeves.xml import E
from tests.support.browser import check_page, log_in, new_page
from tests.support.lists import eml
from tests.support.servers import environment

ONE = Row("a", "1", "1", "eml", "http://example.org/1.xml")
TWO = Row("a", "2", "1", "eml", "http://example.org/2.xml")


@pytest.fixture
def editor(page):
    log_in(page).goto("harvestlist.editor")
    return page


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def cell(page, field, row):
    return page.get_by_label(f"{field}, Row {row}", exact=True)


def told(page, text):
    expect(page.locator("#list-verdict")).to_contain_text(text, timeout=20_000)


def rows(page):
    """The filled ones, by their number."""
    read = "rows => rows.map(row => [row.innerText.trim(), [...row.querySelectorAll('input')].map(i => i.value)])"
    return {
        int(number): Row(*values)
        for number, values in page.locator("tbody tr").evaluate_all(read)
        if any(values)
    }


def paste(page, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("Control+V")


def choose(page, file):
    with page.expect_file_chooser() as chooser:
        press(page, "Open")
    chooser.value.set_files(file)


def test_every_button_does_its_part_and_the_saved_list_is_harvested(editor, station, contact, harvest):
    page, file = editor, station.folder / "list.xml"
    station.publish("shore.1.1")
    (station.folder / "2.xml").write_bytes(eml("shore.2.1"))
    (station.folder / "3.xml").write_bytes(eml("dataset.1.1"))
    first = station.rows["shore", "1"]
    choose(page, file)
    told(page, "Opened list.xml. Documents: 1.")
    press(page, "Copy")
    page.get_by_role("rowheader", name="3").click()
    press(page, "Paste")
    assert rows(page) == {1: first, 3: first}
    press(page, "Validate")
    told(page, "Row 3: an earlier row has the same scope and identifier")
    press(page, "Cut")
    assert rows(page) == {1: first}
    cell(page, "Revision", 2).click()
    press(page, "Paste")
    cell(page, "Identifier", 2).fill("2")
    cell(page, "Document URL", 2).fill("")
    cell(page, "Scope", 8).click()
    press(page, "Paste defaults")
    assert (rows(page)[8], page.locator("tbody tr").count()) == (DEFAULTS, 9)

    press(page, "Save")
    told(page, "not saved. Correct these first:Row 2: Document URL is empty.Row 8: Document URL must be")
    expect(cell(page, "Document URL", 2)).to_be_focused()
    check_page(page)
    cell(page, "Document URL", 2).fill(f" {station.url}/2.xml ")
    cell(page, "Document URL", 8).fill(f"{station.url}/3.xml")
    press(page, "Validate")
    told(page, "The list is valid. Documents: 3.")
    page.once("dialog", lambda dialog: dialog.dismiss())
    press(page, "New")
    with page.expect_download() as download:
        press(page, "Save")
    assert download.value.suggested_filename == "list.xml"
    download.value.save_as(file)
    press(page, "New")
    assert rows(page) == {}
    assert harvest(contact) == {"InsertDocSuccess": ["shore.1.1", "shore.2.1", "dataset.1.1"]}


def test_the_keyboard_alone_makes_a_list(editor):
    keys = editor.keyboard
    editor.get_by_role("button", name="Save").focus()
    for value in ONE:
        keys.press("Tab")
        keys.type(value)
    for key in ("Tab", "Tab", "Enter", "Enter", *["Tab"] * 7, "Enter", "Tab"):  # Copy, the next row, Paste
        keys.press(key)
    keys.type("2")
    keys.press("ArrowUp")
    keys.type("7")
    with editor.expect_download() as download:
        keys.press("Control+s")
    assert [document.docid for document in read_list(download.value.path().read_bytes()).documents] == [
        "a.7.1",
        "a.2.1",
    ]


@pytest.mark.parametrize(
    "text",
    [
        "a\t1\t1\teml\thttp://example.org/1.xml\r\na\t2\t1\teml\thttp://example.org/2.xml\r\n",
        'Row\tScope\tIdentifier\n1\t"a"\t 1\t1\teml\thttp://example.org/1.xml\n\n2\ta\t2\t1\t"eml\n"\thttp://example.org/2.xml',
        "docid\ttype\turl\na.1.1\teml\thttp://example.org/1.xml\na.2.1\teml\thttp://example.org/2.xml",
    ],
)
def test_rows_are_pasted_from_a_spreadsheet(editor, text):
    cell(editor, "Scope", 8).click()
    paste(editor, text)
    told(editor, "Rows pasted: 2.")
    assert rows(editor) == {8: ONE, 9: TWO}
    cell(editor, "Revision", 8).click()
    paste(editor, "5\n6\n")
    expect(cell(editor, "Revision", 9)).to_have_value("6")


def test_a_faulty_list_opens_to_be_mended_and_another_file_changes_nothing(editor, tmp_path):
    file = tmp_path / "list.xml"
    file.write_bytes(write_list([ONE._replace(revision="x")]))
    choose(editor, file)
    told(editor, 'Line 7 of the file: revision "x" is not a whole number')
    file.write_text("<html/>")
    choose(editor, file)
    told(editor, "list.xml, line 1: the root element is html")
    assert rows(editor) == {1: ONE._replace(revision="x")}
    assert "status of 400" in editor.problems.pop()


def test_a_lists_faults_are_told_in_the_pages_language(page, tmp_path):
    file = tmp_path / "list.xml"
    log_in(page).goto("../de/harvestlist.editor")
    file.write_bytes(write_list([ONE._replace(revision="x")]))
    page.locator("input[type=file]").set_input_files(file)
    told(page, "keine ganze Zahl")
    file.write_text("<html/>")
    page.locator("input[type=file]").set_input_files(file)
    told(page, "list.xml, Zeile 1")
    assert "status of 400" in page.problems.pop()


def test_the_standalone_editor_words_messages_in_the_browsers_language(tmp_path):
    editor = StandaloneEditor(tmp_path / "list.xml", DEFAULTS)
    request = "<request><text>list.xml, line 1: the file is empty</text></request>"
    reply = Client(editor).post(f"{editor.path}xml.messages", data=request, headers={"Accept-Language": "nl"})
    assert etree.fromstring(reply.data).findtext("text").startswith("list.xml, regel 1: ")


def test_the_server_writes_no_list_with_a_half_filled_row(admin):
    request = E.request(row_element(ONE), row_element(Row()), row_element(Row("a")))
    assert "row 3: identifier is empty" in admin.send("xml.harvestlist.write", request).text
    assert admin.refused("xml.harvestlist.write", E.request()) == (400, "bad-format")


def test_the_command_edits_a_local_file_with_the_users_defaults(chromium, tmp_path):
    file = tmp_path / "list.xml"
    file.write_bytes(write_list([ONE]))
    file.chmod(0o664)
    (tmp_path / ".harvestListEditor").write_text(
        f"defaultHarvestList={file}\ndefaultScope=a\ndefaultIdentifier=2\n"
        f"defaultDocumentType=eml\ndefaultDocumentURL={TWO.url}"
    )
    command = [sys.executable, "-m", "jeeves", "harvest-list", "edit", "--no-browser"]
    env = environment(tmp_path / "unused", HOME=str(tmp_path))
    with subprocess.Popen(command, env=env, stdout=subprocess.PIPE, text=True) as process:
        try:
            url = process.stdout.readline().split()[-1]
            assert url.startswith("http://127.0.0.1:")
            page = new_page(chromium, url)
            page.goto(url)
            told(page, "Documents: 1.")
            cell(page, "Scope", 2).click()
            press(page, "Paste defaults")
            press(page, "Save")
            told(page, "Saved")
            check_page(page)
            assert (file.read_bytes(), file.stat().st_mode & 0o777) == (write_list([ONE, TWO]), 0o664)

            file.write_bytes(write_list([TWO]))  # by someone else
            with page.expect_event("dialog") as asked:
                press(page, "Save")
            assert "Replace it?" in asked.value.message
            asked.value.dismiss()
            press(page, "Open")
            told(page, "Opened")
            assert (rows(page), page.problems) == ({1: TWO}, [])
            page.context.close()
        finally:
            process.terminate()
    assert not (tmp_path / "unused").exists()


def test_the_standalone_editor_answers_only_at_its_secret_address(tmp_path):
    file = tmp_path / "list.xml"
    app = StandaloneEditor(file, DEFAULTS)

    def save(prefix, path, **more):
        request = E.request(E.file(str(path)), row_element(ONE), map(E, more, more.values()))
        return Client(app).post(f"{prefix}save", data=etree.tostring(request))

    assert [save(prefix, file).status_code for prefix in ("/", "/guess/")] == [404, 404]
    assert "none/list.xml: No such file" in save(app.path, tmp_path / "none/list.xml").text
    file.write_text("notes")
    assert ('saved="false"' in save(app.path, file).text, file.read_text()) == (True, "notes")
    save(app.path, file, overwrite="true")
    assert (list(tmp_path.iterdir()), file.read_bytes()) == ([file], write_list([ONE]))
