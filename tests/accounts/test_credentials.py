import urllib.request
from base64 import b64encode
from datetime import timedelta

import pytest
import requests

from jeeves import dates
from jeeves.accounts import users
from jeeves.accounts.passwords import hash_password
from jeeves.viewer import Profile
from tests.support.clients import BROWSER, PASSWORD, Client, add_user
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD, live

SERVICES = "/geonetwork/srv/en"
ADMIN = ("admin", ADMIN_PASSWORD)


def bearer(secret):
    return {"Authorization": f"Bearer {secret}"}


def status(client, **options):
    return client.get(f"{SERVICES}/xml.info", **options).status_code


def test_basic_shows_private_records_and_logs_nobody_in(site, client):
    put(site, iso("private-plan"), grants={})
    assert "private-plan" in client.get(f"{SERVICES}/xml.search", auth=ADMIN).text
    assert client.found() == []


def test_basic_is_hashed_once_and_stops_when_another_process_changes_the_password(
    site, make_site, client, monkeypatch
):
    checks, check = [], users.is_password
    monkeypatch.setattr(users, "is_password", lambda *given: checks.append(1) or check(*given))
    assert {status(client, auth=ADMIN) for _ in range(20)} == {200} and len(checks) == 1
    assert status(client, auth=("admin", "guess")) == 401
    make_site(home=site.home).users.set_hash(1, hash_password("new"))
    assert (status(client, auth=ADMIN), status(client, auth=("admin", "new"))) == (401, 200)


@pytest.mark.both_databases
def test_wrong_credentials_are_an_error_even_beside_a_good_cookie(admin):
    wrong = [b"admin:guess", b"admin:", b":x", b"admin", b"a\0\xff:b", b"admin:jvs_" + b"0" * 48]
    headers = [f"Basic {b64encode(pair).decode()}" for pair in wrong]
    for header in [*headers, "Basic", "Basic é!", "Basic A", "Bearer", "Bearer x", 'Digest username="admin"']:
        response = admin.get(f"{SERVICES}/xml.search", headers={"Authorization": header})
        assert response.status_code == 401 and 'id="user-login"' in response.text, header


def test_error_page_counts_a_wrong_password_once_and_opens_no_dialog(site, client):
    response = client.get(f"{SERVICES}/main.home", auth=("admin", "guess"), headers=BROWSER)
    assert response.status_code == 401 and "WWW-Authenticate" not in response.headers
    assert site.logins.throttle.forgive() == 1


def test_real_clients_log_in_whether_they_wait_to_be_asked_or_not(site):
    site.users.create("zoë", "marée: haute", Profile.Editor)
    with live(site) as base:
        url = f"{base}/srv/en/xml.user.list"
        assert "zoë" in requests.get(url, auth=("zoë", "marée: haute"), timeout=30).text  # in Latin-1
        passwords = urllib.request.HTTPPasswordMgrWithDefaultRealm()
        passwords.add_password(None, base, "zoë", "marée: haute")
        with urllib.request.build_opener(urllib.request.HTTPBasicAuthHandler(passwords)).open(url) as reply:
            assert "zoë" in reply.read().decode()


@pytest.mark.both_databases
def test_token_stands_for_its_user_until_it_is_revoked(site, admin, client):
    token = admin.call("xml.token.create", name="nightly").find("token")
    secret = token.findtext("secret")
    assert client.get(f"{SERVICES}/xml.config.get", headers=bearer(secret)).status_code == 200
    assert client.get(f"{SERVICES}/xml.config.get", auth=("admin", secret)).status_code == 200
    (listed,) = admin.call("xml.token.list")
    assert listed.findtext("name") == "nightly" and listed.findtext("used") and listed.find("secret") is None
    assert secret not in repr(site.store.sql("SELECT * FROM token").fetchall())
    admin.call("xml.token.remove", id=token.findtext("id"))
    assert status(client, headers=bearer(secret)) == status(client, auth=("admin", secret)) == 401


def test_token_expires(admin, client, monkeypatch):
    secret, now = admin.call("xml.token.create", name="brief", days=2).findtext("token/secret"), dates.now()
    for days, expected in ((1, 200), (3, 401)):
        monkeypatch.setattr(dates, "now", lambda days=days: now + timedelta(days))
        assert status(client, headers=bearer(secret)) == expected


def test_token_cannot_outlive_itself(admin, client):
    secret = admin.call("xml.token.create", name="one").findtext("token/secret")
    assert (
        client.post(f"{SERVICES}/xml.token.create", data={"name": "two"}, headers=bearer(secret)).status_code
        == 403
    )
    assert client.refused("xml.user.login", username="admin", password=secret) == (400, "user-login")


def test_tokens_are_their_owners_and_an_administrators_business(site, application, admin):
    owner = add_user(site, "owner", "RegisteredUser")
    add_user(site, "keeper", "UserAdmin")
    id = Client(application).log_in("owner").call("xml.token.create", name="mine").findtext("token/id")
    keeper = Client(application).log_in("keeper", PASSWORD)
    assert len(keeper.call("xml.token.list")) == 0
    assert keeper.refused("xml.token.list", user=owner.id) == (403, "operation-not-allowed")
    assert keeper.refused("xml.token.remove", id=id) == (400, "object-not-found")
    assert keeper.refused("xml.token.create", name="x", days=0) == (400, "bad-parameter")
    assert admin.call("xml.token.list", user=owner.id).xpath("token/id/text()") == [id]
    admin.call("xml.token.remove", id=id)
    assert site.tokens.of(owner.id) == []
