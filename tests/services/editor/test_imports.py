"""The page that imports files."""

import io
import zipfile

from tests.support.editor import post
from tests.support.records import iso, put
from tests.support.staff import ROADS, WATER, grants


def send(client, files, **options):
    uploads = [(io.BytesIO(content), name) for name, content in files.items()]
    return post(client, "editor.import.submit", file=uploads, **options)


def results(page):
    return page.texts("//ul[contains(@class, 'outcomes')]/li")


def test_each_file_has_a_result_and_one_failure_costs_only_itself(staff):
    staff.record("taken")
    with zipfile.ZipFile(archive := io.BytesIO(), "w") as packed:
        packed.writestr("in/b.xml", iso("b", "Zipped"))
    files = {
        "a.xml": iso("a", "Plain"),
        "bad.xml": b"<a>\n&</a>",
        "taken.xml": iso("taken"),
        "empty.xml": b"",
    }
    files |= {"many.zip": archive.getvalue(), "cut.mef": b"PK\x03\x04", "photo.png": b"\x89PNG\x00\x01"}
    page = send(staff.author, files, category="2")
    assert page.texts("//h2")[0] == "Imported: 2. Failed: 5."
    assert "Line 2" in results(page)[0] and "“taken” is already here" in results(page)[1]
    assert results(page)[-2:] == ["Addeda.xmlPlain", "Addedmany.zip!in/b.xmlZipped"]
    record = staff.site.records.find("b")
    assert (record.owner, record.owner_group, record.public) == (staff.ids["author"], WATER, 0)
    assert staff.site.records.categories([record.id]) == {record.id: [2]}
    assert page.values("category") == ["2"]


def test_an_editors_mef_publishes_nothing_and_joins_the_chosen_group(staff, admin):
    [record] = put(staff.site, iso("reefs", "Reefs"), grants=grants((1, 0), (ROADS, 0)), owner_group=ROADS)
    mef = admin.send("mef.export", id=record.id).data
    admin.call("metadata.delete", id=record.id)
    [result] = results(send(staff.author, {"reefs.mef": mef}, group=str(WATER)))
    record = staff.site.records.find("reefs")
    assert result.startswith("Added") and "Only a Reviewer" in result
    assert (record.public, record.owner, record.owner_group) == (0, staff.ids["author"], WATER)


def test_only_a_records_editors_can_replace_it(staff):
    record, files = staff.record(), {"new.xml": iso("lakes", "Ponds")}
    assert results(send(staff.outsider, files, uuidAction="overwrite"))[0].startswith("Failed")
    assert staff.title(record) == "Lakes"
    assert results(send(staff.author, files, uuidAction="overwrite")) == ["Replacednew.xmlPonds"]


def test_another_encoding_gives_the_same_record(staff):
    text = iso("a", "Rivières").decode().replace("UTF-8", "UTF-16").replace("\n", "\r\n")
    assert results(send(staff.author, {"a.XML": text.encode("utf-16")})) == ["Addeda.XMLRivières"]


def test_a_wrong_group_or_no_file_imports_nothing(staff):
    assert "do not have the right" in send(staff.author, {"a.xml": iso("a")}, group=str(ROADS)).message
    assert "left out" in send(staff.author, {}).message
    assert staff.site.records.ids() == []
