import pytest
from click.testing import CliRunner

from jeeves.cli import main
from jeeves.store import MASK
from jeeves.store.declared import SETTINGS
from tests.support.servers import jeeves


@pytest.fixture
def config(site):
    def run(*arguments, input=None, status=0):
        environment = {"JEEVES_HOME": str(site.home), "JEEVES_DATABASE_URL": ""}
        result = CliRunner().invoke(main, ["config", *arguments], input, environment, catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result.output

    return run


def test_running_site_follows_the_command(site, client):
    assert client.call("xml.info", type="site").findtext("site/name") == "Jeeves Catalog"
    assert (
        jeeves(site.home, "config", "set", "system/Site/name", "Côte", "site/organisation", "Port").returncode
        == 0
    )
    assert client.call("xml.info", type="site").xpath("site/*[position() < 3]/text()") == ["Côte", "Port"]


def test_list_and_get(config):
    assert [line.split("\t")[0] for line in config().splitlines()] == list(SETTINGS)
    assert config("list", "feedback/mailserver").startswith("feedback/mailServer/host\t\n")
    assert config("get", "server/port") == "8080\n"


def test_password_is_read_from_standard_input_and_never_shown(site, config):
    assert "hush" not in config("set", "proxy/password", "-", input="hush\n") + config("list")
    assert config("get", "proxy/password") == f"{MASK}\n"
    assert site.settings.current().text("proxy/password") == "hush"


def test_mistakes_are_named_and_change_nothing(site, config):
    assert "nearest is site/name" in config("get", "site/nmae", status=1)
    assert "no settings under weather" in config("list", "weather", status=1)
    assert "site/name has no value" in config("set", "site/name", status=2)
    assert 'server/port "x" is not' in config("set", "site/name", "Atlas", "server/port", "x", status=1)
    assert "cannot be changed" in config("set", "site/siteId", "x", status=1)
    assert site.settings.current().text("site/name") == "Jeeves Catalog"


def test_a_value_may_begin_with_a_minus_and_must_be_text(config):
    assert config("set", "harvester/maxHarvests", "-1").split() == ["harvester/maxHarvests", "-1"]
    assert "not UTF-8" in config("set", "site/name", "C\udcf4te", status=1)
