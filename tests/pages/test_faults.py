"""What goes wrong is told in the page's language, and XML clients still get the English."""

import io
import re

import pytest
from lxml import html
from werkzeug.datastructures import MultiDict

from jeeves.harvest.addresses import node_request
from jeeves.harvest.lists.listing import InvalidList, Row, read_list, write_list
from jeeves.xml import parse
from tests.support import needs
from tests.support.browser import check_page, log_in
from tests.support.clients import BROWSER
from tests.support.forms import opened, posted, said
from tests.support.records import iso, put
from tests.support.servers import PROJECT, free_port

OTHERS = ("fr", "es", "de", "nl")
ENGLISH = re.compile(r"\b(the|not|must|already|cannot|line|and|be|with|expected)\b")


def told(page, path="//*[@role = 'alert']/p"):
    """The text there, none of which may be English."""
    found = page.xpath(path)
    text = " ".join(" ".join(part.text_content() for part in found).split())
    assert text and not ENGLISH.search(text), text
    assert not any(part.xpath("descendant-or-self::*[@lang = 'en']") for part in found), text
    return text


def untranslated(site, message, kind="cause"):
    return site.strings.phrasebook("de").say(message, kind).xpath("span/text()")


@pytest.mark.parametrize("language", OTHERS)
def test_a_taken_username(admin, language):
    form = {"username": "admin", "password": "pw", "passwordAgain": "pw", "profile": "Editor"}
    assert "admin" in told(posted(admin, f"../{language}/admin.user.save", form))
    reply = admin.get(f"/geonetwork/srv/{language}/user.update", query_string=form | {"operation": "newuser"})
    assert parse(reply.data).findtext("message") == "User with username admin already exists"


@pytest.mark.parametrize("language", OTHERS)
def test_a_bad_setting_is_named_by_its_label(admin, language):
    page = posted(admin, f"../{language}/admin.settings.save", {"group": "site", "server/url": "<b>x</b>"})
    [link], [label] = page.xpath("//*[@role = 'alert']//a"), page.xpath("//label[@for = 'f-server-url']")
    assert (link.text, link.get("href")) == (label.text, "#f-server-url")
    assert "<b>x</b>" in told(page) and "server/url" not in told(page)
    assert "https://" in told(page, "//p[@class = 'problem']")


def test_the_english_page_has_the_label_the_value_and_the_reason(admin):
    page = posted(admin, "admin.settings.save", {"group": "site", "server/port": "many"})
    assert page.xpath("string(//*[@role = 'alert']/p)") == (
        "Port – The value “many” is not a whole number from 1 to 65535"
    )


@pytest.mark.parametrize("language", OTHERS)
def test_a_refused_logo(admin, language):
    assert "PNG" in told(
        posted(admin, f"../{language}/admin.logo.save", {"logo": (io.BytesIO(b"x"), "a.png")})
    )


@pytest.mark.parametrize("language", OTHERS)
def test_a_parameter_without_a_field_is_named_as_it_is(client, language):
    page = client.page("main.search?page=two", 400, language)
    assert page.xpath("//*[@role = 'alert']//code/text()") == ["page"] and "two" in told(page)


@pytest.mark.parametrize("language", OTHERS)
@pytest.mark.parametrize("broken", [b"</gmd:titel>", b"&</gmd:title>", b"<odd/></gmd:title>"])
def test_faults_in_the_xml_editor(site, admin, language, broken):
    [record] = put(site, iso("a"))
    data = iso("a").replace(b"</gmd:title>", broken).decode()
    form = {"id": record.id, "version": record.version, "data": data, "do": "check"}
    told(posted(admin, f"../{language}/editor.xml.submit", form), "//*[@id = 'validation']//li")


@pytest.mark.parametrize("language", OTHERS)
def test_failures_and_warnings_of_an_import(admin, language):
    files = {
        "empty.xml": b"",
        "cut.xml": iso("cut")[:-20],
        "other.xml": b"<shelf/>",
        "broken.mef": b"PK",
        "late.xml": b"\n<?xml version='1.0'?>" + iso("late").split(b"?>")[-1],
    }
    form = {"file": [(io.BytesIO(data), name) for name, data in files.items()]}
    page = posted(admin, f"../{language}/editor.import.submit", form)
    path = "//ul[contains(@class, 'outcomes')]//p[not(a)]"
    assert "shelf" in told(page, path) and len(page.xpath(path)) == len(files)


@pytest.mark.parametrize("language", OTHERS)
def test_a_harvests_report_words_its_causes_but_not_titles(site, admin, tmp_path, language):
    nodes, folder = site.harvests.nodes, tmp_path / "source"
    folder.mkdir()
    (folder / "a.xml").write_bytes(iso("a", "the file is empty"))
    (folder / "b.xml").write_bytes(b"")
    node = nodes.add(node_request(nodes.type("webdav"), folder.as_uri()))
    page = admin.page("admin.harvesting.report", 200, language, run=site.harvests.run(node.id, dry=True).id)
    assert page.xpath("//li/p[@dir = 'auto']/text()") == ["the file is empty"]
    assert "1" in told(page, "//li/p[not(@dir)]")

    node = nodes.add(node_request(nodes.type("waf"), f"http://127.0.0.1:{free_port()}/"))
    page = admin.page("admin.harvesting.report", 200, language, run=site.harvests.run(node.id).id)
    assert "refused" not in told(page, "//div[@class = 'notice error']/p")


def form_pages(site, admin):
    settings = opened(admin, "../de/admin.settings").xpath("//a[contains(@href, '?group=')]/@href")
    nodes = [f"admin.harvesting.edit?type={name}" for name in site.harvests.nodes.types]
    others = "admin.user admin.group admin.category admin.repository user.account harvestlist.site"
    return [
        opened(admin, link) for link in (*settings, *(f"../de/{name}" for name in (*nodes, *others.split())))
    ]


def test_whatever_field_of_a_form_is_refused_is_told_in_german_by_its_label(site, admin):
    """Each text field in turn gets a value that few checks accept."""
    refusals = 0
    for form in [
        form for page in form_pages(site, admin) for form in page.xpath("//main//form[@method = 'post']")
    ]:
        required = dict.fromkeys(form.xpath(".//input[@required][not(@value != '')]/@name"), "x")
        for name in form.xpath(
            ".//input[not(@type = 'hidden' or @type = 'checkbox' or @type = 'file')]/@name"
        ):
            data = MultiDict(form.form_values())
            for key, value in (required | {name: "? " * 300 + "!"}).items():
                data[key] = value
            with pytest.raises(_Undo), site.store.transaction():
                raise _Undo(reply := admin.post(form.action, data=data, headers=BROWSER))
            if reply.status_code != 303 and said(page := html.fromstring(reply.text), "alert"):
                refusals += 1
                assert not page.xpath("//*[@role = 'alert']//code"), told(page)
                told(page)
    assert refusals > 50


class _Undo(Exception):
    """Rolls back what a form stored."""


def test_no_page_sets_english_apart_by_hand():
    assert [p.name for p in (PROJECT / "xsl").rglob("*.xsl") if 'lang="en"' in p.read_text("utf-8")] == []


@pytest.mark.parametrize("language", OTHERS)
def test_the_apis_definition(client, language):
    reply = client.get("/geonetwork/api/openapi?f=html", headers=BROWSER | {"Accept-Language": language})
    told(html.fromstring(reply.text), "//section/p | //section/dl/dd")


def test_a_list_with_many_faults_is_worded_whole(site):
    rows = b"".join(b"<document><odd%d/></document>\n" % n for n in range(12))
    with pytest.raises(InvalidList) as raised:
        read_list(
            write_list([Row("a", "x", "1", "t", "u")]).replace(b"<document>", rows + b"<document>"), "l.xml"
        )
    text = "".join(site.strings.phrasebook("de").say(str(raised.value)).itertext())
    assert text.count("Zeile") == 10 and not ENGLISH.search(text)


def test_what_is_said_of_the_real_records_is_all_worded(site):
    paths = [
        path for folder in ("iso19139", "fgdc-std", "eml") for path in needs.corpus(folder).glob("*.xml")
    ]
    roots = [parse(path.read_bytes()) for path in paths]
    messages = {
        problem.message for root in roots for problem in site.schemas.detect(root).validate(root).problems
    }
    assert len(messages) > 20 and [left for message in messages for left in untranslated(site, message)] == []


def test_a_script_has_messages_worded(admin, client):
    reply = admin.get(
        "/geonetwork/srv/de/xml.messages", query_string={"text": ["Connection refused", "a <b>"]}
    )
    first, second = parse(reply.data).xpath("text/text()")
    assert "Verbindung" in first and second == "a <b>"
    assert client.refused("xml.messages", text="x") == (401, "service-not-allowed")


def test_the_named_field_is_a_link_to_it(page):
    page.set_viewport_size({"width": 390, "height": 800})
    log_in(page).goto("../fr/admin.settings")
    page.locator("#f-server-url").fill("x" * 150)
    page.locator("#f-server-url").press("Enter")
    page.get_by_role("alert").get_by_role("link").click()
    assert page.evaluate("document.activeElement.id") == "f-server-url"
    check_page(page)
