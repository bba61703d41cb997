"""Every service and route of the config is tried on a record that the caller may not see.

A new service falls under these tests by being in the config.
"""

import io
import re
import zipfile
from datetime import UTC, datetime

import pytest

from jeeves import dates
from jeeves.catalog import Access, Attachment, Kind
from jeeves.viewer import Operation
from jeeves.xml import NS
from tests.support.clients import BROWSER, PASSWORD, Client, add_user
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD

SECRETS = ("zanzibarite", "quillwort", "xenolith", "hush-42", "trove")
CSW = f"csw?service=CSW&version=2.0.2&typeNames=csw:Record&elementSetName=full&outputSchema={NS['csw']}"
LIKE = "constraintLanguage=CQL_TEXT&constraint=AnyText like '%25zanz%25'"
# Requests that take more than the parameters below. Each must show the record to an Administrator.
DOORS = [
    "xml.search?fast=false&facets=true",
    "xml.search?any=zanz*&fast=false",
    "xml.search?template=y&fast=false",
    "xml.search.suggest?q=zanz",
    "main.search?any=zanzibarxte&similarity=1",
    "xml.info?type=templates",
    "xml.relation.get?id=1",
    "xml.relation.get?id=1&relation=full",
    "metadata.show?id=1",
    "mef.export?uuid=hush-42&format=full",
    "resources.get?id=2&fname=a.txt&access=public",
    "resources.get?id=2&fname=b.txt&access=private",
    "xml.metadata.deleted",
    "xml.metadata.history?id=2",
    "rss.latest",
    "csv.search",
    f"{CSW}&request=GetRecords&resultType=results",
    f"{CSW}&request=GetRecords&resultType=results&{LIKE}",
    f"{CSW}&request=GetRecordById&id=hush-42",
    f"{CSW}&request=GetDomain&propertyName=dc:subject",
    "/api/collections/main/items",
    "/api/collections/main/items?q=zanzibarite&f=html",
    "/api/collections/main/items/hush-42",
]
# These show public records alone, whoever asks.
PUBLIC_DOORS = [
    "/sitemap.xml",
    "oaipmh?verb=ListRecords&metadataPrefix=oai_dc",
    "oaipmh?verb=ListIdentifiers&metadataPrefix=iso19139",
    "oaipmh?verb=GetRecord&metadataPrefix=oai_dc&identifier=hush-42",
]
SEEKING = [
    "",
    "any=zanzibarite&q=zanzibarite",
    "any=zanz*&q=zanz&fast=false",
    "themekey=Quillwort&bbox=50,50,60,60",
]
NAMING = [
    f"{key}&fname={name}&access={access}&version=2&revision=1&from=1&to=2&selected=add&rating=5&group=4&name=n&org=o"
    "&email=e@example.org&comments=c&parentId=1&childId=2&_1_0=on&_3=on&confirm=true&data=<simpledc/>"
    for key, name, access in [
        ("id=2", "a.txt", "public"),
        ("uuid=hush-42", "b.txt", "private"),
        ("id=3", "a.txt", "public"),
        ("id=4", "", ""),
    ]
]
CALLERS = [None, "RegisteredUser", "Editor", "UserAdmin"]


@pytest.fixture
def hide(site, monkeypatch):
    """The site has one public record. Call this to add a hidden one, a hidden template and a deleted one."""
    monkeypatch.setattr(dates, "now", lambda: datetime(2024, 1, 1, tzinfo=UTC))
    monkeypatch.setattr(site.writer, "add_popularity", lambda *_: None)  # visits would change the replies
    theirs, others = site.groups.create("theirs"), site.groups.create("others")
    owner = add_user(site, "owner", groups=[theirs]).id
    for profile in CALLERS[1:]:
        add_user(site, profile, profile, [others])
    put(site, iso("open", "Open lakes", keywords=["Lakes"], boxes=[(0, 0, 9, 9)]))

    def hide():
        stored = site.files.put(b"the trove")
        files = [
            Attachment(access, name, stored.digest, stored.size, "2020-01-01T00:00:00")
            for access, name in zip(Access, ("a.txt", "b.txt"), strict=True)
        ]
        private = {
            "grants": {theirs: set(Operation)},
            "owner": owner,
            "owner_group": theirs,
            "categories": [1],
        }
        for identifier, kind in (("hush-42", None), ("hush-42", None), ("t", Kind.TEMPLATE), ("gone", None)):
            record = iso(
                identifier,
                "Zanzibarite seams",
                keywords=["Quillwort"],
                boxes=[(50, 50, 60, 60)],
                organisation="Xenolith Ltd",
            )
            put(site, record, kind=kind, attachments=files, **private)
        site.writer.remove([4], "owner")
        with site.store.transaction():
            site.store.insert("relation", "record, related", [(1, 2), (2, 1)])

    return hide


def ask(application, caller, door, browser=False):
    """What comes back, in lower case, with archives unpacked."""
    address = f"/geonetwork{door}" if door[0] == "/" else f"/geonetwork/srv/en/{door}"
    login = (caller, ADMIN_PASSWORD if caller == "admin" else PASSWORD) if caller else None
    reply = Client(application).post(address, auth=login, headers=BROWSER if browser else {})
    if reply.status_code == 405 or door.startswith(("csw", "/")):
        reply = Client(application).get(address, auth=login, headers=BROWSER if browser else {})
    content = reply.data
    if content.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        content = b"".join(name.encode() + archive.read(name) for name in archive.namelist())
    return f"{reply.status_code} {content.decode('utf-8', 'replace').lower()}"


def doors(site, caller):
    """Each with whether it is asked as a browser would."""
    routes = [re.sub(r"\{.*?\}", "1", route.get("path")) for route in site.config.routes]
    names = sorted(site.config.profiles.services(caller or "Guest") - {"xml.token.create"})
    return [(name, browser) for name in (*names, *routes) if name != "/metrics" for browser in (False, True)]


def leaked(door, reply):
    return [secret for secret in SECRETS if secret in reply and secret not in door.lower()]


def test_each_door_does_lead_to_the_record(site, application, hide):
    hide()
    assert [
        door
        for door in DOORS
        if not any(leaked(door, ask(application, "admin", door, b)) for b in (False, True))
    ] == []
    site.writer.set_grants({2: {1: {Operation.VIEW}}})
    assert [door for door in PUBLIC_DOORS if not leaked(door, ask(application, None, door))] == []


@pytest.mark.parametrize("caller", CALLERS)
def test_no_reply_changes_when_a_hidden_record_arrives(site, application, hide, caller):
    asked = [(f"{door}?{query}", browser) for door, browser in doors(site, caller) for query in SEEKING]
    asked += [
        (door, b)
        for door in DOORS + PUBLIC_DOORS
        if not re.search("id=2|uuid=hush", door)
        for b in (False, True)
    ]

    def replies():
        return {key: ask(application, caller, *key) for key in asked}

    before = replies()
    hide()
    assert [key for key, reply in replies().items() if reply != before[key]] == []


@pytest.mark.parametrize("caller", CALLERS)
def test_naming_a_hidden_record_shows_nothing_and_changes_nothing(site, application, hide, caller):
    def state():
        read, ids = site.records, [2, 3, 4]
        return read.get(ids), read.grants(ids), read.categories(ids), read.attachments(ids), read.related(ids)

    hide()
    before = state()
    asked = [(f"{door}?{query}", browser) for door, browser in doors(site, caller) for query in NAMING]
    asked += [(door, browser) for door in DOORS + PUBLIC_DOORS for browser in (False, True)]
    assert [(*key, found) for key in asked if (found := leaked(key[0], ask(application, caller, *key)))] == []
    assert state() == before
