import pytest
from click.testing import CliRunner

from jeeves.cli import main
from tests.support.archives import attach, files_of, unzipped
from tests.support.records import iso, put


@pytest.fixture
def run(site, tmp_path, monkeypatch):
    (shown,) = put(site, iso("shown"))
    put(site, iso("urn:x/hidden"), grants={})
    attach(site, shown, {"a.png": b"a"}, {"b.csv": b"b"})
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("JEEVES_DATABASE_URL", raising=False)
    return lambda *words, home=site.home: CliRunner().invoke(main, words, env={"JEEVES_HOME": str(home)})


def test_export_is_read_back_by_import_and_twice_adds_nothing(run, site, make_site):
    assert run("export").stdout == "2 exported to jeeves-export.mef, 0 failed\n"
    other = make_site()
    assert "2 added" in run("import", "jeeves-export.mef", home=other.home).stdout
    assert "0 added, 0 updated, 2 unchanged" in run("import", "jeeves-export.mef", home=other.home).stdout
    assert files_of(other, "shown") == files_of(site, "shown")
    assert not other.records.find("urn:x/hidden").public


def test_public_export_holds_what_a_guest_may_have(run, tmp_path):
    run("export", "open.zip", "--public")
    members = unzipped((tmp_path / "open.zip").read_bytes())
    assert list(members) == ["shown/metadata/metadata.xml", "shown/info.xml", "shown/public/a.png"]


@pytest.mark.parametrize("kind", ["mef", "xml"])
def test_each_record_can_have_a_file_of_its_own(run, make_site, tmp_path, kind):
    run("export", "out", "--each", kind)
    assert [path.suffix for path in (tmp_path / "out").iterdir()] == [f".{kind}"] * 2
    assert "2 added" in run("import", "out", home=make_site().home).stdout


def test_unknown_record_or_lost_file_fails_alone(run, site, tmp_path):
    site.files.path(site.records.attachments([1])[1][0].digest).unlink()
    done = run("export", "some.mef", "--uuid", "shown", "--uuid", "absent")
    assert (done.exit_code, done.stdout) == (1, "1 exported to some.mef, 2 failed\n")
    assert "absent" in done.stderr
    assert "b.csv of shown is not on the disk" in done.stderr
    assert "shown/public/a.png" in unzipped((tmp_path / "some.mef").read_bytes())


def test_place_that_cannot_be_written_is_named(run):
    done = run("export", "no/such/folder.mef")
    assert done.exit_code == 1
    assert "no/such/folder.mef cannot be written" in done.stderr
