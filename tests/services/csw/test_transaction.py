"""Transaction: each action, the caller's rights, and all or nothing."""

import pytest
from lxml import etree

from jeeves.boxes import Box
from jeeves.xml import NS
from tests.support import csw
from tests.support.clients import Client, add_user
from tests.support.csw import constraint, equal, refusal
from tests.support.records import iso, put
from tests.support.standards import SAMPLES


def inline(document):
    return etree.tostring(etree.fromstring(document)).decode()


def insert(*documents, attributes=""):
    return f"<csw:Insert {attributes}>{''.join(map(inline, documents))}</csw:Insert>"


def update(content, test=""):
    return f"<csw:Update>{inline(content) if isinstance(content, bytes) else content}{constraint(test)}</csw:Update>"


def setting(name, value=None):
    value = "" if value is None else f"<csw:Value>{value}</csw:Value>"
    return f"<csw:RecordProperty><csw:Name>{name}</csw:Name>{value}</csw:RecordProperty>"


def delete(test):
    return f"<csw:Delete>{constraint(test)}</csw:Delete>"


def send(client, *actions):
    reply = client.call("csw", csw.request("Transaction", "".join(actions), service="csw"))
    csw.assert_valid(reply)
    return reply


def totals(reply):
    assert reply.find("csw:TransactionSummary", NS) is not None, etree.tostring(reply)
    return tuple(int(total.text) for total in reply[0])


def titles(site):
    return {r.uuid: site.records.card(r.id).title for r in site.records.get(site.records.ids())}


@pytest.fixture
def editor(site, application):
    add_user(site, "edith")
    return Client(application).log_in("edith")


@pytest.mark.parametrize("public", ["false", "true"])
def test_an_insert_belongs_to_the_caller_and_is_public_by_setting(site, client, editor, public):
    site.settings.update({"csw/metadataPublic": public})
    reply = send(editor, insert(iso("a"), iso("", "Nameless"), attributes='handle="first"'))
    assert (totals(reply), reply[1].get("handleRef")) == ((2, 0, 0), "first")
    assert csw.identifiers(reply) == list(titles(site))
    assert (site.users.get(site.records.find("a").owner).username, site.records.find("a").owner_group) == (
        "edith",
        2,
    )
    assert csw.counts(client.call("csw", csw.get_records()))[0] == (2 if public == "true" else 0)


def test_any_standard_can_be_inserted_and_given_a_title(site, admin):
    assert totals(send(admin, insert(*(path.read_bytes() for path in SAMPLES)))) == (len(SAMPLES), 0, 0)
    assert totals(send(admin, update(setting("dc:title", "A &amp; B"), "identifier like '%'"))) == (
        0,
        len(SAMPLES),
        0,
    )
    assert set(titles(site).values()) == {"A & B"}


def test_a_whole_record_replaces_its_namesake_or_the_match(site, admin):
    put(site, iso("a", "Eurasia"), iso("b", "Twin"), iso("c", "Twin"))
    assert totals(send(admin, update(iso("other", "By title"), equal("title", "Eurasia")))) == (0, 1, 0)
    assert totals(send(admin, update(iso("a", "Unseen"), equal("title", "Atlantis")))) == (0, 0, 0)
    assert "matches 2 records" in refusal(send(admin, update(iso("x"), equal("title", "Twin"))))[2]
    assert totals(
        send(admin, update(iso("c", "One twin"), equal("title", "Twin")), update(iso("b", "By id")))
    ) == (0, 2, 0)
    assert titles(site) == {"a": "By title", "b": "By id", "c": "One twin"}


def test_properties_are_set_listed_and_cleared(site, admin):
    (record,) = put(site, iso("a", "Kept", keywords=["old"]))
    corners = "<ows:LowerCorner>49 9</ows:LowerCorner><ows:UpperCorner>51 11</ows:UpperCorner>"
    box = f'<ows:BoundingBox crs="{csw.LATITUDE_FIRST}">{corners}</ows:BoundingBox>'
    changes = [
        ("dc:subject", "ice"),
        ("Subject", "snow"),
        ("ows:BoundingBox", box),
        ("apiso:RevisionDate", "2019-05-01"),
    ]
    send(admin, update("".join(setting(*change) for change in changes), "identifier = 'a'"))
    card = site.records.card(record.id)
    assert (card.title, card.keywords, card.boxes, card.revised) == (
        "Kept",
        ("ice", "snow"),
        (Box(9, 49, 11, 51),),
        "2019-05-01",
    )
    send(admin, update(setting("dc:subject"), "identifier = 'a'"))
    assert site.records.card(record.id).keywords == ()


def test_delete_takes_every_match_and_backs_each_up(site, admin):
    put(site, *(iso(f"r{number}", "africa") for number in range(101)), iso("kept", "South africa"))
    assert totals(send(admin, delete(equal("title", "africa")))) == (0, 0, 101)
    assert list(titles(site)) == ["kept"]
    assert len(list((site.home / "removed").rglob("*.mef"))) == 101


@pytest.mark.both_databases
@pytest.mark.parametrize(
    ("action", "code", "locator"),
    [
        (insert(iso("b"), attributes='handle="again"'), "NoApplicableCode", "again"),
        (insert(b"<recipe/>"), "NoApplicableCode", "Insert"),
        ("<csw:Insert/>", "InvalidParameterValue", "Insert"),
        ("<csw:Merge/>", "InvalidParameterValue", "Transaction"),
        (update(iso("unknown")), "InvalidParameterValue", "Update"),
        (update(setting("dc:title", "All")), "MissingParameterValue", "Constraint"),
        (update(setting("dc:identifier", "x"), "title = 'B'"), "InvalidParameterValue", "RecordProperty"),
        (update(setting("RevisionDate", "soon"), "title = 'B'"), "InvalidParameterValue", "RecordProperty"),
        (delete(""), "MissingParameterValue", "Constraint"),
        (delete("<!-- nothing -->"), "MissingParameterValue", "Constraint"),
        (delete("<ogc:And/>"), "InvalidParameterValue", "Constraint"),
    ],
    ids=lambda value: value[:24],
)
def test_one_failed_action_undoes_them_all(site, admin, action, code, locator):
    put(site, iso("a", "A"), iso("b", "B"))
    assert refusal(send(admin, insert(iso("new")), delete("title = 'A'"), action))[:2] == (code, locator)
    assert titles(site) == {"a": "A", "b": "B"}
    assert csw.identifiers(admin.call("csw", csw.get_records("title = 'A'"))) == ["a"]


def test_only_an_editor_may_write(site, application, client):
    assert refusal(send(client, insert(iso("a"))))[2] == "Cannot process transaction: User not authenticated."
    add_user(site, "reader", "RegisteredUser")
    assert "Editor" in refusal(send(Client(application).log_in("reader"), insert(iso("a"))))[2]
    assert titles(site) == {}


def test_an_editor_changes_only_their_own_and_learns_nothing_of_the_hidden(site, editor):
    put(site, iso("theirs", "Shared"))
    put(site, iso("hidden", "Secret"), grants={})
    send(editor, insert(iso("mine", "Shared")))
    for action in (
        delete("title = 'Shared'"),
        update(setting("title", "X"), "title = 'Shared'"),
        update(iso("theirs")),
    ):
        assert "not allowed" in refusal(send(editor, action))[2]
    assert totals(send(editor, delete("title = 'Secret'"))) == (0, 0, 0)
    hidden, unknown = (
        refusal(send(editor, update(iso(name))))[2].replace(name, "") for name in ("hidden", "unknown")
    )
    assert hidden == unknown
    assert titles(site) == {"theirs": "Shared", "hidden": "Secret", "mine": "Shared"}


def test_another_sites_page_cannot_write_with_the_callers_cookie(site, admin):
    body = csw.request("Transaction", insert(iso("a")))
    headers = {"Sec-Fetch-Site": "cross-site"}
    response = admin.post("/geonetwork/srv/en/csw", data=body, content_type="text/plain", headers=headers)
    assert "own forms" in refusal(etree.fromstring(response.data))[2]
    assert titles(site) == {}


def test_a_wrong_basic_login_is_challenged(client):
    response = client.post("/geonetwork/srv/en/csw", data=csw.request("Transaction"), auth=("admin", "wrong"))
    assert (response.status_code, response.www_authenticate.type) == (401, "basic")
    assert refusal(etree.fromstring(response.data))[0] == "NoApplicableCode"


RESOURCE = "/gmd:MD_Metadata/gmd:identificationInfo/gmd:MD_DataIdentification"


@pytest.mark.parametrize(
    ("path", "is_own"),
    [
        (f"{RESOURCE}/gmd:citation/gmd:CI_Citation/gmd:title/gco:CharacterString", True),
        ("//gmd:citation/gmd:CI_Citation/gmd:title", True),
        ("/csw:Record/dc:title", True),
        ("apiso:Title", True),
        (
            f"{RESOURCE}/gmd:descriptiveKeywords/gmd:MD_Keywords/gmd:thesaurusName/gmd:CI_Citation/gmd:title",
            False,
        ),
        ("//gmd:CI_OnlineResource/gmd:description", False),
        ("/csw:Record/dc:title[2]", False),
    ],
)
def test_a_path_sets_only_the_property_that_it_leads_to(site, admin, path, is_own):
    [record] = put(site, iso("a", "A"))
    reply = send(admin, update(setting(path, "New"), "identifier = 'a'"))
    assert is_own or refusal(reply)[:2] == ("InvalidParameterValue", "RecordProperty")
    assert (titles(site), site.records.find(record.id).version) == (
        {"a": "New" if is_own else "A"},
        1 + is_own,
    )


def test_a_topic_is_written_as_its_code(site, admin):
    [record] = put(site, iso("a", "A"))
    send(admin, update(setting("TopicCategory", "Inland Waters"), "identifier = 'a'"))
    assert (
        refusal(send(admin, update(setting("TopicCategory", "Ponds"), "identifier = 'a'")))[1]
        == "RecordProperty"
    )
    assert site.records.card(record.id).topics == ("inlandWaters",)
