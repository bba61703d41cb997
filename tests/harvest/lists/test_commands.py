import pytest
from click.testing import CliRunner

from jeeves.cli import main
from jeeves.harvest.lists.listing import read_list
from tests.support.lists import eml
from tests.support.records import iso
from tests.support.servers import jeeves


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("JEEVES_HOME", str(tmp_path / "unused"))
    yield lambda *arguments: CliRunner().invoke(
        main, ["harvest-list", *map(str, arguments)], catch_exceptions=False
    )
    assert not (tmp_path / "unused").exists()


def test_check_names_every_fault(run, station):
    file = station.folder / "list.xml"
    station.publish("a.1.1", url="ftp://example.org/a.xml")
    done = run("check", file)
    assert (done.exit_code, done.stdout) == (0, "The list is valid. Documents: 1\n")
    assert "Warning: list.xml, line 3: a.1.1 cannot be fetched" in done.stderr
    station.publish("a.x.y")
    done = run("check", file)
    assert (done.exit_code, [line[:25] for line in done.stderr.splitlines()]) == (
        1,
        ["Error: list.xml, line 15:", "Error: list.xml, line 16:"],
    )


def test_a_built_list_is_harvested(run, station, contact, harvest):
    (station.folder / "deep é").mkdir()
    files = {
        "deep é/a #1.XML": eml("shore.1.2", version="2.0.1"),
        "old.xml": eml("shore.1.1"),
        "shore.7.3.xml": eml("urn:uuid:1"),
        "doi.eml": eml("doi:10.5072/FK2"),
        "empty.xml": eml("shore.9.1", title=""),
        "iso.xml": iso("a", "Soils"),
    }
    for name, content in files.items():
        (station.folder / name).write_bytes(content)
    arguments = ("build", station.folder, "--base-url", f"{station.url}/", "--scope", "misc")
    done = run(*arguments, "--output", station.folder / "list.xml")
    assert (done.exit_code, done.stderr.splitlines()[-2:]) == (
        1,
        ["Error: empty.xml, line 4: title is empty", "3 listed, 1 failed"],
    )
    made_up, *others = harvest(contact)["InsertDocSuccess"]
    assert (made_up[:5], others) == ("misc.", ["shore.1.2", "shore.7.3"])
    again = run(*arguments).stdout_bytes
    assert again == (station.folder / "list.xml").read_bytes()
    assert read_list(again).documents[1].type == "eml://ecoinformatics.org/eml-2.0.1"


def test_build_writes_nothing_without_eml_or_a_web_address(run, tmp_path):
    done = run("build", tmp_path, "--base-url", "http://example.org", "-o", tmp_path / "list.xml")
    assert (done.exit_code, "holds no valid EML" in done.stderr) == (1, True)
    assert run("build", tmp_path, "--base-url", "example.org").exit_code == 2
    assert not (tmp_path / "list.xml").exists()


def test_run_harvests_without_a_server_until_max_harvests(site, station, contact, mails):
    (site.home / "metacat-site.properties").write_text(
        "maxHarvests=1\nharvesterAdministrator=boss@example.org"
    )
    station.publish("a.1.1")
    done = jeeves(site.home, "harvest-list", "run")
    assert (done.returncode, done.stdout[21:]) == (
        0,
        "1 sites, 1 inserted, 0 updated, 0 already present, 0 errors\n",
    )
    assert [message["To"] for message in mails.messages] == ["shore@example.org", "boss@example.org"]
    station.publish("a.2.1", title="")
    done = jeeves(site.home, "harvest-list", "run", "--all")
    assert (done.returncode, "1 already present, 1 errors" in done.stdout) == (1, True)
    assert "line 4: title is empty" in done.stderr


def test_harvest_recognises_a_list_and_leaves_a_contacts_node_alone(site, station, contact, client):
    station.publish("a.1.1", rules=())
    assert jeeves(site.home, "harvest", station.list_url, "--public").returncode == 0
    assert client.found() == ["a.1"]
    assert site.records.find("a.1").node != contact.node
