import pytest

from jeeves.viewer import Profile
from tests.support.clients import BROWSER, Client

URL = "/geonetwork/srv/en/shib.user.login"
PROXY = "10.1.0.5"
HEADERS = {
    "REMOTE_USER": "desk@example.org",
    "Shib-Person-surname": "Marées".encode().decode("latin-1"),
    "Shib-InetOrgPerson-givenName": "Bureau",
    "Shib-EP-Entitlement": "urn:x:library;Editor;RegisteredUser",
}


@pytest.fixture
def proxy(site, application):
    site.settings.update({"shib/use": "true", "server/trustedProxies": "10.1.0.0/24"})
    return Client(application, PROXY)


def test_headers_make_the_account_and_then_refresh_it(site, proxy):
    assert proxy.get(URL, headers=HEADERS).status_code == 200
    assert proxy.call("xml.info", type="users").findtext("users/user/surname") == "Marées"
    first = site.users.named("desk@example.org")
    assert (first.profile, first.name, first.method) == (Profile.Editor, "Bureau", "shibboleth")
    proxy.get(URL, headers=HEADERS | {"Shib-EP-Entitlement": "Emperor"})
    assert site.users.get(first.id).profile is Profile.Guest
    for password in ("Via Shibboleth", "x"):
        assert proxy.refused("xml.user.login", username=first.username, password=password) == (
            400,
            "user-login",
        )


def test_browser_arriving_from_the_identity_provider_goes_home(proxy):
    response = proxy.get(URL, headers=HEADERS | BROWSER | {"Sec-Fetch-Site": "cross-site"})
    assert (response.status_code, response.location) == (303, "/geonetwork/srv/en/main.home")
    assert proxy.get_cookie("JSESSIONID", path="/geonetwork")


def test_headers_count_only_when_enabled_and_from_a_trusted_proxy(site, proxy, client):
    assert client.get(URL, headers=HEADERS | {"X-Forwarded-For": PROXY}).status_code == 400
    site.settings.update({"shib/use": "false"})
    assert proxy.get(URL, headers=HEADERS).status_code == 400
    assert len(site.users.all()) == 1


@pytest.mark.parametrize("username", ["admin", "ADMIN", "", "(null)", "one;two", "x" * 300])
def test_no_local_account_is_taken_over_and_no_nameless_one_made(site, proxy, username):
    before = site.users.all()
    response = proxy.get(URL, headers=HEADERS | {"REMOTE_USER": username})
    assert response.status_code == 400 and "Set-Cookie" not in response.headers
    assert site.users.all() == before


def test_header_names_are_settings(site, proxy):
    site.settings.update({"shib/attrib/username": "X-Eppn", "shib/attrib/profile": ""})
    proxy.get(URL, headers=HEADERS | {"X-Eppn": "other"})
    assert site.users.named("other").profile is Profile.RegisteredUser
