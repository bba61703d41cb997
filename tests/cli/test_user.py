import hashlib

import pytest
from click.testing import CliRunner

from jeeves.cli import main
from jeeves.viewer import Profile
from tests.support.clients import PASSWORD, add_user
from tests.support.records import iso, put
from tests.support.servers import jeeves


@pytest.fixture
def user(site):
    def run(*arguments, input=None, status=0):
        environment = {"JEEVES_HOME": str(site.home), "JEEVES_DATABASE_URL": ""}
        result = CliRunner().invoke(main, ["user", *arguments], input, environment, catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    return run


def test_lost_password_is_replaced_from_the_command_line(site, admin, client):
    for _ in range(site.limits.login_failures):
        client.refused("xml.user.login", username="admin", password="guess")
    done = jeeves(site.home, "user", "password", "admin", input="marée haute\r\n")
    assert done.returncode == 0 and "marée" not in done.stdout + done.stderr
    assert admin.refused("xml.config.get") == (401, "service-not-allowed")
    client.log_in("admin", "marée haute")


def test_add_change_list_and_remove(site, user, client):
    user(
        "add",
        "desk",
        "--profile",
        "editor",
        "--group",
        "sample",
        "--email",
        "desk@example.org",
        input="tide\n",
    )
    client.log_in("desk", "tide")
    assert "2\tdesk\tEditor\tpassword\tsample\tdesk@example.org" in user("list").stdout.splitlines()
    user("set", "desk", "--rename", "office", "--group", "", "--city", "Brest")
    now = site.users.get(2)
    assert (now.username, now.groups, now.city, now.profile) == ("office", set(), "Brest", Profile.Editor)
    put(site, iso("chart"), owner=2)
    assert "passed on: 1" in user("remove", "office").stderr
    assert site.users.get(2) is None and site.records.find("chart").owner == 1


def test_list_keeps_spelling_and_disarms_terminal_codes(site, user):
    add_user(site, "نقشه\u200cها", email="\x1b[2J")
    assert "نقشه\u200cها\tEditor\tpassword\tsample\t\ufffd[2J" in user("list").stdout


def test_random_password_is_the_only_output(user, client):
    client.log_in("desk", user("add", "desk", "--random").stdout.strip())
    client.log_in("desk", user("password", "desk", "--random").stdout.strip())


def test_moving_a_user_to_a_directory_drops_their_password(site, user):
    add_user(site, "desk")
    user("set", "desk", "--method", "ldap")
    assert not site.users.has_password("desk", PASSWORD)
    assert "logs in through ldap" in user("password", "desk", "--random", status=1).stderr


def test_refusals_name_the_cause_and_change_nothing(site, user):
    before = site.users.all(), site.users.hash_of("admin")
    for arguments, words in [
        (["remove", "admin"], "last Administrator"),
        (["set", "admin", "--profile", "Editor"], "last Administrator"),
        (["set", "admin", "--method", "ldap"], "last Administrator"),
        (["password", "nobody"], "no user nobody"),
        (["password", "admin"], "standard input holds none"),
        (["add", "admin", "--random"], "already exists"),
        (["add", "desk", "--group", "far"], '"far" is not one of'),
        (["add", "desk", "--method", "magic"], '"magic" is not one of'),
        (["token", "remove", "4"], "no token 4"),
    ]:
        assert words in user(*arguments, status=1).stderr
    assert (site.users.all(), site.users.hash_of("admin")) == before


def test_unlock_lets_a_throttled_user_in(site, user, client):
    for _ in range(site.limits.login_failures):
        client.refused("xml.user.login", username="admin", password="guess")
    user("unlock", "admin")
    client.log_in()


def test_tokens_are_made_listed_and_revoked(user, client):
    headers = {"Authorization": f"Bearer {user('token', 'add', 'admin', 'nightly').stdout.strip()}"}
    assert client.get("/geonetwork/srv/en/xml.config.get", headers=headers).status_code == 200
    assert user("token", "list", "admin").stdout.splitlines()[1].startswith("1\tnightly\t")
    user("token", "remove", "1")
    assert client.get("/geonetwork/srv/en/xml.config.get", headers=headers).status_code == 401


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16", "ISO-8859-1"])
def test_import_brings_users_with_their_passwords(site, user, client, tmp_path, encoding):
    hashed = hashlib.sha1(b"tide").hexdigest()
    rows = [
        ("admin", hashed, "Administrator"),
        ("zoë", hashed.upper(), "Content Reviewer"),
        ("broken", hashed, "Emperor"),
        ("federated", "Via Shibboleth", "Editor"),
        ("masked", "********", "Editor"),
    ]
    record = (
        "<record><username>{}</username><password>{}</password><profile>{}</profile><zip>1</zip></record>\n"
    )
    records = "".join(record.format(*row) for row in rows)
    text = f'<?xml version="1.0" encoding="{encoding}"?>\n<response>{records}</response>'
    (tmp_path / "users.xml").write_bytes(text.encode(encoding))
    result = user("import", str(tmp_path / "users.xml"), status=1)
    assert result.stdout == "3 added, 1 existing, 1 failed\n"
    assert 'line 4: profile "Emperor"' in result.stderr and "masked came with no password" in result.stderr
    client.log_in("zoë", "tide").log_in()
    assert (site.users.named("zoë").profile, site.users.named("zoë").zip) == (Profile.Reviewer, "1")
    assert site.users.named("federated").method == "shibboleth"
    assert client.refused("xml.user.login", username="masked", password="********") == (400, "user-login")
