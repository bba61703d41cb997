"""The list of catalogues that a remote search may ask."""

import pytest

from jeeves.net import Account
from tests.support.clients import Client, add_user

LIBRARY = {"name": "Library", "url": "z39.50s://Books.example.org/main"}


def listed(admin):
    return [{child.tag: child.text or "" for child in each} for each in admin.call("xml.repository.list")]


@pytest.mark.both_databases
def test_a_repository_is_added_changed_and_removed(site, admin):
    id = admin.call("xml.repository.update", **LIBRARY, username="ann", password="hush").findtext("id")
    admin.call("xml.repository.update", id=id, name="Books", password="********")
    url = "z3950://books.example.org:210/main"
    assert listed(admin) == [
        {"id": id, "name": "Books", "type": "z3950", "url": url, "username": "ann", "password": "********"}
    ]
    (stored,) = site.repositories.all()
    assert "hush" not in stored.password and site.repositories.account(stored) == Account("ann", "hush")
    admin.call("xml.repository.update", id=id, url="https://example.org/csw", username="")
    assert [(each["type"], each["password"]) for each in listed(admin)] == [("csw", "")]
    admin.call("xml.repository.remove", id=id)
    assert listed(admin) == []
    for service in ("xml.repository.remove", "xml.repository.update"):
        assert admin.refused(service, id=id) == (400, "object-not-found")


def test_a_wrong_address_or_a_name_in_use_is_refused(admin):
    admin.call("xml.repository.update", **LIBRARY)
    assert admin.refused("xml.repository.update", **LIBRARY) == (400, "bad-parameter")
    for url in ("example.org", "z3950://example.org", "z3950://h:99999/a", "ftp://h/a", "https://a:b@h/csw"):
        assert admin.refused("xml.repository.update", name="Other", url=url) == (400, "bad-parameter")
    assert len(listed(admin)) == 1


def test_others_learn_the_names_alone(site, application, admin, client):
    admin.call("xml.repository.update", **LIBRARY)
    add_user(site, "una", "UserAdmin")
    for caller in (client, Client(application).log_in("una")):
        for verb in ("list", "update", "remove"):
            assert caller.refused(f"xml.repository.{verb}", id=1) == (401, "service-not-allowed")
    (repository,) = client.call("xml.info", type="z3950repositories")[0]
    assert [(e.tag, e.text) for e in repository] == [("id", "1"), ("label", "Library"), ("type", "z3950")]
