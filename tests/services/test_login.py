import hashlib

import pytest

from jeeves.accounts import User
from jeeves.application import create_application
from jeeves.viewer import Profile
from tests.support.clients import BROWSER, Client
from tests.support.servers import ADMIN_PASSWORD

SERVICES = "/geonetwork/srv/en"
CLOSED = (401, "service-not-allowed")


def cookie(client):
    return client.get_cookie("JSESSIONID", path="/geonetwork")


def holding(application, value):
    client = Client(application)
    client.set_cookie("JSESSIONID", value, path="/geonetwork")
    return client


def test_login_sets_a_cookie_that_opens_services(site, client):
    assert client.refused("xml.config.get") == CLOSED
    request = f"""<?xml version="1.0" encoding="UTF-8"?>
        <request><username>admin</username><password>{ADMIN_PASSWORD}</password></request>"""
    assert client.call("xml.user.login", request).tag == "ok"
    assert cookie(client).http_only and cookie(client).same_site == "Lax"
    assert client.call("xml.config.get").tag == "config"
    assert site.users.hash_of("admin").startswith("$argon2id$")


def test_wrong_logins_get_the_documented_errors_and_no_cookie(client):
    assert client.refused("xml.user.login", username="admin") == (400, "missing-parameter")
    assert client.refused("xml.user.login", username="", password="x") == (400, "bad-parameter")
    assert client.refused("xml.user.login", username="admin", password="") == (400, "bad-parameter")
    for username in ("admin", "nobody", "admin' OR '1'='1", "a\0b"):
        assert client.refused("xml.user.login", username=username, password="guess") == (400, "user-login")
    text = client.send("xml.user.login", username="admin2", password="guess").text
    assert "<message>User login failed</message>" in text and "<object>admin2</object>" in text
    assert "guess" not in text + client.send("xml.user.login", password="guess").text
    assert cookie(client) is None


def test_each_login_has_a_new_cookie_and_the_old_one_dies(site, application):
    planted = site.sessions.open()
    site.sessions.put(planted, "selection", ["x"])
    client = holding(application, planted.cookie).log_in()
    first = cookie(client).value
    assert len({planted.cookie, first, cookie(client.log_in()).value}) == 3
    for old in (planted.cookie, first):
        assert holding(application, old).refused("xml.config.get") == CLOSED
    assert site.sessions.get(site.sessions.find(cookie(client).value), "selection") is None


def test_logout_ends_the_session_and_its_data(site, application, admin):
    session = site.sessions.find(cookie(admin).value)
    site.sessions.put(session, "selection", ["x"])
    assert admin.call("xml.user.logout", '<?xml version="1.0" encoding="UTF-8"?>\n<request/>').tag == "ok"
    assert cookie(admin) is None and site.sessions.get(session, "selection") is None
    assert holding(application, session.cookie).refused("xml.config.get") == CLOSED
    assert admin.call("xml.user.logout").tag == "ok"


def test_browser_is_redirected_but_never_to_another_site(client):
    def target(service, **fields):
        response = client.post(f"{SERVICES}/{service}", data=fields, headers=BROWSER)
        assert response.status_code == 303
        return response.location

    login = {"username": "admin", "password": ADMIN_PASSWORD}
    assert target("user.login", **login, next="xml.info?type=site") == f"{SERVICES}/xml.info?type=site"
    assert target("user.login", **login, next="//example.org/") == f"{SERVICES}/main.home"
    assert target("user.logout") == f"{SERVICES}/main.home" and cookie(client) is None
    assert client.call("user.login", **login).tag == "ok"


@pytest.mark.parametrize(
    "call",
    ["user.logout", "group.remove?id=2", "category.remove?id=1", "xml.token.create?name=x", "xml.forward"],
)
def test_link_or_foreign_form_changes_nothing(admin, call):
    assert admin.get(f"{SERVICES}/{call}", headers=BROWSER).status_code == 403
    assert admin.post(f"{SERVICES}/{call}", headers={"Sec-Fetch-Site": "cross-site"}).status_code == 403


@pytest.mark.parametrize("spelling", ["{:02x}", "{:x}"])
def test_sha1_hash_works_once_and_becomes_argon2(site, client, spelling):
    digest = hashlib.sha1("marée haute".encode()).digest()
    assert min(digest) < 16  # so the two spellings differ
    stored = "".join(map(spelling.format, digest))
    site.users.add(User(0, "old", Profile.Editor, frozenset()), stored)
    for wrong in ("other", stored):
        assert client.refused("xml.user.login", username="old", password=wrong) == (400, "user-login")
    client.log_in("old", "marée haute")
    assert site.users.hash_of("old").startswith("$argon2id$")
    client.log_in("old", "mare\u0301e haute")


def test_login_method_is_one_class_in_a_plugin(make_site, tmp_path):
    (tmp_path / "own/plugins").mkdir(parents=True)
    (tmp_path / "own/plugins/mirror_login.py").write_text(
        "from jeeves.accounts import Identity, Login\n"
        "class Mirror(Login):\n"
        "    name = 'mirror'\n"
        "    def check_password(self, username, password):\n"
        "        return Identity(username) if password == username[::-1] else None\n"
    )
    site = make_site(home=tmp_path / "own")
    client = Client(create_application(site)).log_in("tide", "edit")
    assert site.users.named("tide").method == "mirror"
    assert client.refused("xml.user.login", username="admin", password="nimda") == (400, "user-login")
