import pytest

from jeeves.accounts.logins.ldap import Ldap
from jeeves.viewer import Profile
from tests.support.clients import Client
from tests.support.ldap import MANAGER, MANAGER_PASSWORD, directory
from tests.support.servers import free_port

SECRET = "marée haute"
ODD = "Zoë (a*b), c+d\\e"
FAILED, DOWN = (400, "user-login"), (503, "service-unavailable")


def person(uid, unit="ou=people", rdn="", **more):
    return {
        "dn": f"{rdn or 'uid=' + uid},{unit}",
        "uid": uid,
        "cn": "Desk",
        "sn": "Tide",
        "userPassword": SECRET,
    } | more


@pytest.fixture(scope="module")
def slapd(tmp_path_factory):
    people = [
        person("tide", mail="tide@example.org", employeeType="editor", cn="Bureau des marées"),
        person("plain", employeeType="Emperor"),
        person("sailor", "ou=ships,ou=people"),
        person("hidden", "ou=private"),
        person("admin", employeeType="Administrator"),
        person("twin"),
        person("twin", "ou=ships,ou=people"),
        person(ODD, rdn="cn=Desk"),
        person("a,b", "ou=private", rdn="uid=a\\,b"),
    ]
    with directory(tmp_path_factory.mktemp("slapd"), people) as running:
        yield running


@pytest.fixture(autouse=True)
def configured(site, slapd):
    settings = {
        "use": "true",
        "host": "127.0.0.1",
        "port": str(slapd.port),
        "userAttribs/profile": "employeeType",
    }
    site.settings.update({f"ldap/{name}": value for name, value in settings.items()})


def refusal(client, username, password=SECRET):
    return client.refused("xml.user.login", username=username, password=password)


def test_first_login_makes_the_account_without_keeping_the_password(site, client):
    client.log_in("tide", SECRET)
    assert client.call("xml.info", type="users").findtext("users/user/name") == "Bureau des marées"
    user = site.users.named("tide")
    assert (user.method, user.profile, user.surname, user.email) == (
        "ldap",
        Profile.Editor,
        "Tide",
        "tide@example.org",
    )
    assert site.users.hash_of("tide") == ""
    assert refusal(client, "tide", "wrong") == refusal(client, "nobody") == FAILED
    assert "logs in through ldap" in client.send("user.pwupdate", password=SECRET, newPassword="x").text


def test_directory_sets_the_profile_and_the_site_sets_the_groups(site, client):
    site.users.create("plain", "", Profile.Reviewer, [2], method="ldap")
    site.settings.update({"ldap/userAttribs/profile": ""})
    client.log_in("plain", SECRET)
    assert site.users.named("plain").profile is Profile.Reviewer
    site.settings.update({"ldap/userAttribs/profile": "employeeType"})
    client.log_in("plain", SECRET)
    user = site.users.named("plain")
    assert (user.profile, user.groups) == (Profile.RegisteredUser, {2})


def test_one_person_has_one_account_however_they_spell_it(site, client):
    client.log_in("TIDE", SECRET).log_in("Tide", SECRET).log_in("tide", SECRET)
    assert [user.username for user in site.users.all()] == ["admin", "tide"]


def test_users_are_found_in_subtrees_and_by_names_with_special_characters(site, client):
    client.log_in("sailor", SECRET).log_in(ODD, SECRET)
    assert site.users.named("sailor") and site.users.named(ODD)
    assert refusal(client, "twin") == FAILED


@pytest.mark.parametrize(
    "username", ["sail*", "*", "sailor)(uid=*", "sailor,ou=ships", "sailor\\", "sail\\6fr"]
)
def test_username_is_never_filter_syntax(site, slapd, client, username):
    seen = len(slapd.log.read_text())
    assert refusal(client, username) == FAILED
    assert 'BIND dn="uid=sailor,ou=ships' not in slapd.log.read_text()[seen:]


def test_empty_password_never_binds(site, slapd, client):
    seen = len(slapd.log.read_text())
    assert refusal(client, "tide", "") == (400, "bad-parameter")
    assert client.get("/geonetwork/srv/en/xml.info", auth=("tide", "")).status_code == 401
    assert Ldap(site.settings.current(), site.users).check_password("tide", "") is None
    assert "BIND" not in slapd.log.read_text()[seen:]
    client.log_in("tide", SECRET)
    assert 'BIND dn="uid=tide' in slapd.log.read_text()[seen:]


def test_directory_that_forbids_searching_is_bound_to_directly(site, client):
    site.settings.update({"ldap/distinguishedNames/users": "ou=private"})
    client.log_in("hidden", SECRET).log_in("a,b", SECRET)
    assert site.users.named("hidden").surname == "Tide"


def test_service_account_finds_users_by_another_attribute(site, client, caplog):
    site.settings.update(
        {"ldap/distinguishedNames/users": "", "ldap/uidAttr": "mail", "ldap/login/userDN": MANAGER}
    )
    site.settings.update({"ldap/login/password": MANAGER_PASSWORD})
    client.log_in("tide@example.org", SECRET)
    assert refusal(client, "tide@example.org", MANAGER_PASSWORD) == FAILED
    site.settings.update({"ldap/login/password": "stale"})
    assert refusal(client, "tide@example.org") == DOWN
    assert "ldap/login/password" in caplog.text


def test_directory_never_opens_a_local_account(site, client):
    before = site.users.all()
    assert refusal(client, "admin") == refusal(client, "Admin") == FAILED
    assert site.users.all() == before


@pytest.mark.parametrize("starttls", [False, True])
def test_tls_needs_a_trusted_certificate(site, slapd, client, caplog, starttls):
    secure = {"ldap/starttls": "true"} if starttls else {"ldap/host": f"ldaps://127.0.0.1:{slapd.tls_port}"}
    site.settings.update(secure)
    assert refusal(client, "tide") == DOWN
    assert "certificate" in caplog.text.lower()
    site.settings.update({"network/caFile": slapd.ca_file})
    client.log_in("tide", SECRET)


def test_outage_is_told_apart_and_spares_local_users(site, client):
    site.settings.update({"ldap/port": str(free_port())})
    assert refusal(client, "tide") == DOWN
    client.log_in()


def test_turning_it_off_shuts_out_its_users_and_their_scripts(site, application, client):
    client.log_in("tide", SECRET)
    logins = [("tide", SECRET), ("tide", site.tokens.create(site.users.named("tide").id, "script")[1])]

    def statuses():
        return {
            Client(application).get("/geonetwork/srv/en/xml.user.list", auth=a).status_code for a in logins
        }

    assert statuses() == {200}
    site.settings.update({"ldap/use": "false"})
    assert statuses() == {401}
    assert refusal(client, "tide") == FAILED
