"""Editing a record in the form and as XML."""

import pytest

from jeeves.catalog import Kind
from jeeves.errors import BadFormat
from jeeves.xml import NS, E, qname, serialize
from tests.support import needs
from tests.support.clients import BROWSER
from tests.support.editor import post, show
from tests.support.records import iso, put, with_links
from tests.support.staff import CLOSED, DENIED, WATER
from tests.support.standards import SCHEMAS, sample

STANDARDS = ("iso19139", "dublin-core", "fgdc-std", "eml")


def test_a_browser_gets_the_form_and_a_script_the_document(staff):
    record = staff.record()
    assert show(staff.author, "metadata.edit", id=record.id).values("title.text") == ["Lakes"]
    assert staff.author.call("metadata.edit", id=record.id).tag.endswith("MD_Metadata")
    raw = staff.author.get(f"/geonetwork/srv/en/metadata.edit!?id={record.id}", headers=BROWSER)
    assert raw.status_code == 200 and b"<root>" in raw.data and b"<field" not in raw.data


def test_the_form_changes_only_what_was_changed(site, admin):
    site.settings.update({"autofixing/enable": "false"})
    document = with_links(
        iso("a", "Old", keywords=["x", "y"], boxes=[(1, 2, 3, 4.5)]), ("ftp://h/a", "", "A")
    )
    [record] = put(site, document.replace(b"<gmd:contact>", b"<!-- kept --><gmd:contact>"))
    before = site.records.document(record.id)
    page = show(admin, "editor.form", id=record.id).send("version", {"title.text": "New <b> & more"})
    assert page.message == "Your changes were saved."
    assert site.records.document(record.id) == before.replace(b"Old", b"New &lt;b&gt; &amp; more")


def test_no_corpus_record_is_changed_by_an_untouched_form(site, admin):
    paths = [
        p
        for name in (*STANDARDS, "iso19115", "iso19115-3")
        for p in sorted(needs.corpus(name).rglob("*.xml"))[:6]
    ]
    checked = 0
    for path in paths:
        try:
            [record] = put(site, path.read_bytes())
        except BadFormat:
            continue
        assert "Nothing was changed" in show(admin, "editor.form", id=record.id).send("version").message, path
        checked += 1
    assert checked > 20


@pytest.mark.parametrize("standard", STANDARDS)
def test_a_record_from_each_template_takes_the_main_fields_and_stays_valid(staff, standard):
    page = post(staff.author, "editor.create.submit", template=f"config/templates/{standard}.xml")
    typed = {"title.text": "Wells", "abstract.text": "One.\n\nTwo.", "keywords.text": "water\r\n depth \r\n"}
    typed |= {"boxes.west": "4,5", "boxes.south": "50", "boxes.east": "6", "boxes.north": "52"}
    page = page.send("version", typed | {"periods.begin": "2020-01-01", "periods.end": "2021-06-30"})
    record = staff.site.records.find(int(page.values("id")[0]))
    card = staff.site.records.card(record.id)
    assert (record.schema, record.owner_group, record.public) == (standard, WATER, 0)
    assert (card.title, card.keywords, card.box.west) == ("Wells", ("water", "depth"), 4.5)
    assert (page.message, page.values("abstract.text")) == ("Your changes were saved.", ["One.\n\nTwo."])
    assert staff.author.call("xml.metadata.validate", id=record.id).get("status") == "valid"


def test_a_corrected_contact_keeps_the_details_that_the_form_does_not_show(site, admin):
    position = b"<gmd:positionName><gco:CharacterString>Clerk</gco:CharacterString></gmd:positionName>"
    [record] = put(site, iso("a", organisation="Sruvey").replace(b"<gmd:role>", position + b"<gmd:role>"))
    typed = {"contacts.organisation": "Survey", "created.text": "wrong"}
    page = (
        show(admin, "editor.form", id=record.id).send("version", typed).send("version", {"created.text": ""})
    )
    assert site.records.root(record.id).xpath("*[local-name() = 'contact']/*/*/*/text()")[:2] == [
        "Survey",
        "Clerk",
    ]
    # Emptying one row and filling in the blank one is no correction.
    page.send("version", {"contacts.organisation": ["", "Other"], "contacts.role": ["", "owner"]})
    assert b"Other" in site.records.document(record.id) and b"Clerk" not in site.records.document(record.id)


def test_a_new_paragraph_alone_is_saved(staff):
    record = staff.record()
    page = show(staff.author, "editor.form", id=record.id).send(
        "version", {"abstract.text": "Nothing\r\n\r\nto add."}
    )
    assert page.values("abstract.text") == ["Nothing\n\nto add."]


def test_a_value_that_the_standard_cannot_hold_is_pointed_out(staff):
    page = post(staff.author, "editor.create.submit", template="config/templates/fgdc-std.xml")
    sides = {"west": ["1", "5"], "south": ["1", "5"], "east": ["2", "6"], "north": ["2", "6"]}
    page = page.send("version", {f"boxes.{side}": values for side, values in sides.items()})
    assert "fitted" in page.message and page.values("boxes.east") == ["6", ""]


def test_every_wrong_value_is_marked_and_nothing_typed_is_lost(staff):
    record = staff.record()
    typed = {"title.text": "", "created.text": "last spring", "links.name": "No address", "boxes.north": "99"}
    typed |= {
        "periods.begin": "2021",
        "periods.end": "2020",
        "contacts.organisation": "",
        "abstract.text": "Kept",
    }
    page = show(staff.author, "editor.form", id=record.id).send("version", typed)
    assert set(page.root.xpath("//*[@aria-invalid]/@name")) == {
        *("title.text", "created.text", "links.url", "periods.end", "contacts.organisation"),
        *("boxes.west", "boxes.south", "boxes.east", "boxes.north"),
    }
    assert {name: page.values(name)[0] for name in typed} == typed
    assert "Nothing was saved" in page.message and staff.site.records.find(record.id).version == 1


def test_after_a_clash_the_form_holds_both_editors_changes(staff):
    record = staff.record()
    mine, theirs = (show(client, "editor.form", id=record.id) for client in (staff.author, staff.reviewer))
    theirs.send("version", {"title.text": "Theirs", "keywords.text": "theirs"})
    page = mine.send("version", {"title.text": "Mine", "abstract.text": "My text"})
    assert "reviewer saved this record" in page.texts("//*[@id='clash']")[0]
    assert page.texts("//div[p[@class='problem']]/label") == ["Title"]
    assert staff.title(record) == "Theirs"
    page.send("version")
    card = staff.site.records.card(record.id)
    assert (card.title, card.abstract, card.keywords) == ("Mine", "My text", ("theirs",))


@pytest.mark.parametrize(("service", "name"), [("editor.form", "abstract.text"), ("editor.xml", "data")])
def test_text_for_a_record_that_has_gone_stays_on_the_screen(staff, service, name):
    record = staff.record()
    page = show(staff.author, service, id=record.id)
    staff.reviewer.call("metadata.delete", id=record.id)
    page = page.send("version", {name: "An hour's work"})
    assert "no such record" in page.message and "An hour's work" in page.texts("//textarea")[0]


def test_a_template_is_listed_under_its_new_title(site, admin):
    [record] = put(site, iso("t", "Old"), kind=Kind.TEMPLATE, name="Old")
    show(admin, "editor.form", id=record.id).send("version", {"title.text": "Survey"})
    assert show(admin, "editor.create").texts("//label[input[@name='template']]") == ["SurveyISO 19139"]


def test_a_piece_of_xml_has_no_form_but_can_be_edited(site, admin):
    id = admin.call("metadata.insert", data="<piece/>", group=2, isTemplate="s", title="Piece").findtext("id")
    assert "no form" in show(admin, "editor.form", id=id).texts("//main")[0]
    show(admin, "editor.xml", id=id).send("version", data="<piece>2</piece>")
    assert site.records.document(int(id)) == b"<piece>2</piece>"


def test_xml_is_checked_by_line_without_being_saved(staff):
    record = staff.record()
    page = show(staff.author, "editor.xml", id=record.id)
    [text] = page.values("data")
    assert "is valid" in page.texts("//*[@id='validation']")[0]
    line = text[: text.index("<gmd:dateStamp>")].count("\n") + 1
    for wrong, action in (("<gmd:odd/>", "check"), ("R&D", "check"), ("R&D", "save")):
        typed = text.replace("<gmd:dateStamp>", f"{wrong}<gmd:dateStamp>")
        checked = page.send("version", data=typed.replace("\n", "\r\n"), do=action)
        assert checked.texts("//a[@data-line]") == [f"Line {line}"] and checked.values("data") == [typed]
    assert page.send("version", do="indent").values("data")[0].count("\n") > text.count("\n")
    assert "Nothing was changed" in page.send("version", do="save").message
    assert staff.site.records.find(record.id).version == 1


@pytest.mark.parametrize("name", ["form", "xml", "files", "privileges", "history"])
def test_a_records_pages_are_for_its_editors(staff, name):
    record = staff.record("lakes", (1, 0))
    assert staff.outsider.refused(f"editor.{name}", id=record.id) == DENIED
    assert staff.reader.refused(f"editor.{name}", id=record.id) == CLOSED
    sent = {"id": record.id, "version": 1, "current": 1, "do": "save", "data": iso("lakes").decode()}
    sent |= {"field": "title", "title.text": "Mine"}
    reply = staff.outsider.post(f"/geonetwork/srv/en/editor.{name}.submit", data=sent, headers=BROWSER)
    assert "You do not have the right" in reply.text and "Lakes" not in reply.text
    assert staff.site.records.find(record.id) == record


@pytest.mark.parametrize(("old", "new"), [("Lawinen", "Lawine"), ("avalanches", "avalanche")])
def test_a_respelt_keyword_keeps_its_place_and_translations(site, admin, old, new):
    site.settings.update({"autofixing/enable": "false"})
    [record] = put(site, serialize(sample("valais-protection-forests")))
    before, page = site.records.document(record.id), show(admin, "editor.form", id=record.id)
    [typed] = page.values("keywords.text")
    assert old in typed.splitlines()
    page = page.send("version", {"keywords.text": typed.replace(old, new)})
    assert page.message == "Your changes were saved."
    assert site.records.document(record.id) == before.replace(f">{old}<".encode(), f">{new}<".encode())


def test_a_changed_licence_keeps_its_element_and_the_loss_of_its_link_is_told(site, admin):
    root = sample("fiji-coral-reefs")
    SCHEMAS.detect(root).edit(root, {"rights": ("Open",)})
    terms = root.find(".//gmd:useLimitation", NS)
    terms.tag, terms[:] = (
        qname("gmd:otherConstraints"),
        [E("gmx:Anchor", "Open", {"xlink:href": "urn:unbounded"})],
    )
    [record] = put(site, serialize(root))
    page = show(admin, "editor.form", id=record.id).send("version", {"rights.text": ["Closed"]})
    assert "The history has them" in page.message
    assert (
        site.records.root(record.id).findtext(".//gmd:otherConstraints/gco:CharacterString", None, NS)
        == "Closed"
    )


def test_a_box_whose_north_is_below_its_south_is_marked(site, admin):
    [record] = put(site, iso("a", boxes=[(1, -44, 3, -39.5)]))
    page = show(admin, "editor.form", id=record.id).send("version", {"boxes.south": ["44", ""]})
    assert "North must not be below south" in page.texts("//*[@class='problem']")[0]
    assert site.records.find(record.id).version == 1
