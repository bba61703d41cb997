"""The form of every harvester type."""

import pytest

from jeeves.application import create_application
from jeeves.harvest.forms import options_of
from jeeves.store import MASK
from tests.support.clients import Client
from tests.support.forms import opened, posted, said, submitted, value
from tests.support.records import iso, put
from tests.support.servers import PROJECT, live
from tests.support.web import webdav

SAVE = "admin.harvesting.save"
# Each option takes the first of these that its check accepts and that is not its default.
VALUES = ("7", "false", "true", "weeks", "WFS", "oceans", "2020-02-02", "a@example.org")
ADDRESSES = ("http://127.0.0.1:9/a", "z3950://127.0.0.1:9/a")
PLUGIN = """from jeeves.harvest import Harvester, Option
from jeeves.store import declared

class Shelf(Harvester):
    name = "shelf"
    options = (Option("site/url", required=True), Option("options/dusty", "false", declared.flag))
    search_options = (Option("author"),)
"""


def other_value(option):
    for candidate in (*VALUES, *ADDRESSES):
        try:
            if (checked := option.check(candidate)) != option.default:
                return checked
        except ValueError:
            continue
    return option.default


def only_node(site):
    [node] = site.harvests.nodes.all()
    return node


def test_every_type_has_a_form_that_stores_and_shows_all_its_values(site, admin):
    nodes = site.harvests.nodes
    for name, kind in nodes.types.items():
        assert (PROJECT / "xsl/harvesting" / name / "form.xsl").exists()
        page = opened(admin, f"admin.harvesting.edit?type={name}")
        shown = {*page.xpath("//main//@name")}
        assert {o.path for o in kind.options} - shown <= {"site/icon", "content/importxslt"}, name
        typed = {
            p: other_value(o) for p, o in options_of(kind).items() if p in shown and p != "content/importxslt"
        }
        search = {option.path: other_value(option) for option in kind.search_options}
        sent = typed | {f"search/0/{path}": text for path, text in search.items()}
        sent |= {"policy/0/name": "all", "policy/0/kind": "copyToIntranet"} if kind.takes_policies else {}
        result = submitted(admin, page, SAVE, sent | {"grant": "2 featured", "category": "3"})
        assert "saved" in said(result, "status"), (name, said(result, "alert"))
        node = nodes.all()[-1]
        assert {path: node.text(path) for path in typed} == typed
        assert (node.searches, node.categories) == ([search] if search else [], [3])
        assert node.policies == ({"all": "copyToIntranet"} if kind.takes_policies else {})
        page = opened(admin, f"admin.harvesting.edit?id={node.id}")
        assert {field: value(page, field) for field in (*sent, "grant")} == sent | {"grant": "2 featured"}
        submitted(admin, page, SAVE)
        assert nodes.get(node.id).terms == node.terms


@pytest.mark.parametrize("language", ["en", "fr", "es", "de", "nl"])
def test_every_field_of_every_type_has_a_label(site, admin, language):
    for name in site.harvests.nodes.types:
        page = opened(admin, f"../{language}/admin.harvesting.edit?type={name}")
        labels = [label.text_content().strip() for label in page.xpath("//main//label | //main//legend")]
        raw = [label for label in labels if not label or label.startswith(("site/", "options/", "search/"))]
        assert len(labels) > 10 and not raw, name


def test_a_plugins_type_gets_the_shared_form(make_site, tmp_path):
    (tmp_path / "plugins").mkdir()
    (tmp_path / "plugins/shelf.py").write_text(PLUGIN)
    site = make_site(home=tmp_path)
    admin = Client(create_application(site)).log_in()
    assert "shelf" in opened(admin, "admin.harvesting.add").xpath("//h3/text()")
    typed = {"site/name": "Attic", "site/url": "up", "options/dusty": "true", "search/0/author": "Anon"}
    page = submitted(admin, opened(admin, "admin.harvesting.edit?type=shelf"), SAVE, typed)
    assert page.findtext(".//h1") == "Attic"
    assert (only_node(site).flag("options/dusty"), only_node(site).searches) == (True, [{"author": "Anon"}])


def test_a_refused_form_marks_the_field_and_keeps_everything_even_the_password(site, admin):
    typed = {"site/name": '<b>"x', "site/url": ADDRESSES[0], "site/useAccount": "true", "category": "2"}
    typed |= {"search/0/from": "soon", "site/useAccount/password": "hush-hush"}
    page = submitted(admin, opened(admin, "admin.harvesting.edit?type=oaipmh"), SAVE, typed)
    assert page.xpath("//*[@aria-invalid]/@name") == ["search/0/from"] and "soon" in said(page, "alert")
    assert {name: value(page, name) for name in typed} == typed | {"site/useAccount/password": MASK}
    assert not page.xpath("//@*[contains(., 'hush-hush')]") and not site.harvests.nodes.all()
    submitted(admin, page, SAVE, {"search/0/from": ""})
    assert site.secrets.reveal(only_node(site).text("site/useAccount/password")) == "hush-hush"


def test_an_emptied_field_is_cleared_and_the_mask_keeps_the_password(site, admin):
    typed = {"site/name": "Peer", "site/host": "peer.example", "site/useAccount/password": "hush"}
    submitted(admin, opened(admin, "admin.harvesting.edit?type=geonetwork"), SAVE, typed)
    edit = f"admin.harvesting.edit?id={only_node(site).id}"
    submitted(admin, opened(admin, edit), SAVE, {"site/host": "", "site/url": ADDRESSES[0]})
    assert only_node(site).text("site/host") == ""
    assert site.secrets.reveal(only_node(site).text("site/useAccount/password")) == "hush"
    submitted(admin, opened(admin, edit), SAVE, {"site/useAccount/password": ""})
    assert only_node(site).text("site/useAccount/password") == ""


def test_searches_are_added_and_dropped_before_saving(site, admin):
    typed = {"site/name": "Two", "site/url": ADDRESSES[0], "search/0/set": "first", "do": "addSearch"}
    page = submitted(admin, opened(admin, "admin.harvesting.edit?type=oaipmh"), SAVE, typed)
    page = submitted(admin, page, SAVE, {"search/1/set": "second", "do": "dropSearch 0"})
    assert not site.harvests.nodes.all()
    submitted(admin, page, SAVE)
    assert [search["set"] for search in only_node(site).searches] == ["second"]


@pytest.mark.both_databases
def test_the_connection_is_tested_as_typed_and_nothing_is_stored(site, admin, tmp_path):
    (tmp_path / "dav").mkdir()
    (tmp_path / "dav/a.xml").write_bytes(iso("a", "A"))
    with webdav(tmp_path / "dav", "basic") as url:
        page = posted(admin, "admin.harvesting.recognise", {"url": url.replace("//", "//reader:secret@")})
        assert "WebDAV" in said(page, "status") and "secret" not in value(page, "site/url")
        assert "connection works" in said(submitted(admin, page, SAVE, {"do": "test"}), "status")
        assert (site.harvests.nodes.all(), len(site.sources.all())) == ([], 1)
        submitted(admin, page, SAVE)
        node = only_node(site)
        assert not node.grants
        page = opened(admin, f"admin.harvesting.edit?id={node.id}")
        assert "401" in said(
            submitted(admin, page, SAVE, {"do": "test", "site/useAccount/password": "no"}), "alert"
        )
        assert only_node(site) == node


@pytest.mark.parametrize("address", ["javascript://x", "http://[", "ftp://127.0.0.1/a", ""])
def test_an_unusable_address_is_marked(admin, address):
    page = posted(admin, "admin.harvesting.recognise", {"url": address})
    assert (page.xpath("//*[@aria-invalid]/@name"), value(page, "url")) == (["url"], address)


@pytest.mark.parametrize(
    ("path", "type"), [("", "geonetwork"), ("/srv/en/csw", "csw"), ("/srv/en/oaipmh", "oaipmh")]
)
def test_the_form_of_a_pasted_address_harvests_everything_as_it_stands(
    site, make_site, admin, client, path, type
):
    peer = make_site()
    put(peer, iso("lakes", "Lakes"), iso("roads", "Roads"))
    with live(peer) as url:
        submitted(admin, posted(admin, "admin.harvesting.recognise", {"url": url + path}), SAVE)
        site.harvests.run(only_node(site).id)
    assert (only_node(site).type, sorted(client.found())) == (type, ["lakes", "roads"])
