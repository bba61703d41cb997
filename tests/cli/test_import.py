import gzip
import io
import tarfile
import zipfile

import pytest
from click.testing import CliRunner

from jeeves.cli import main
from tests.support.records import iso

TITLE = "Forêts d’Île-de-France"


@pytest.fixture
def imported(site):
    return lambda *arguments: CliRunner().invoke(
        main, ["import", *map(str, arguments)], env={"JEEVES_HOME": str(site.home)}
    )


def write(folder, **files):
    folder.mkdir(exist_ok=True)
    for name, content in files.items():
        (folder / name.replace("_", ".")).write_bytes(content)
    return folder


def test_a_broken_file_is_named_with_its_line_and_the_rest_goes_on(imported, client, tmp_path):
    folder = write(
        tmp_path / "in",
        a_xml=iso("a"),
        b_xml=iso("b", "R and D").replace(b" and ", b" & "),
        c_XML=iso("c"),
        d_txt=b"",
    )
    result = imported(folder, tmp_path / "absent.xml", "--public")
    assert (result.exit_code, result.stdout) == (1, "2 added, 0 updated, 0 unchanged, 2 failed\n")
    assert 'b.xml, line 9: "&" must be written "&amp;"' in result.stderr
    assert "absent.xml: No such file" in result.stderr
    assert client.found() == ["a", "c"]


def test_a_record_without_identifier_is_one_record_in_any_encoding(site, imported, tmp_path):
    text = iso(title=TITLE).decode()
    folder = write(
        tmp_path / "in",
        a_xml=text.encode(),
        b_xml=text.replace("UTF-8", "UTF-16").encode("utf-16"),
        c_xml=text.replace("\n", "\r\n").encode("utf-8-sig"),
        d_xml=b"\n<!-- exported -->\n" + text.encode(),
        e_xml=text.replace("?>", '?><!DOCTYPE x SYSTEM "x.dtd">', 1).encode(),
    )
    first = imported(write(tmp_path / "first", a_xml=text.encode("cp1252")))
    assert "read as Windows-1252" in first.stderr
    assert imported(folder).stdout == "0 added, 0 updated, 5 unchanged, 0 failed\n"
    assert [site.records.card(id).title for id in site.records.ids()] == [TITLE]


def test_a_changed_file_replaces_its_record_and_the_old_version_is_kept(site, imported, client, tmp_path):
    imported(write(tmp_path / "in", a_xml=iso("a", "Old")))
    assert client.found() == []
    assert imported(tmp_path / "in", "--public").stdout.startswith("0 added, 0 updated, 1 unchanged")
    assert imported(write(tmp_path / "in", a_xml=iso("a", "New"))).stdout.startswith("0 added, 1 updated")
    assert (client.found(any="new"), [old.title for old in site.history.of(1)]) == (["a"], ["Old"])


def test_two_different_files_with_one_identifier_are_a_failure(imported, tmp_path):
    result = imported(write(tmp_path / "in", a_xml=iso("x", "One"), b_xml=iso("x", "Two")))
    assert (result.exit_code, 'b.xml: the identifier "x" is already that of' in result.stderr) == (1, True)


def test_archives_are_read_without_being_unpacked(imported, admin, tmp_path):
    folder = write(tmp_path / "in", c_xml_gz=gzip.compress(iso("c")), cut_zip=b"PK\3\4 and no more")
    with zipfile.ZipFile(folder / "a.zip", "w") as zipped:
        zipped.writestr("deep/a.xml", iso("a"))
        zipped.writestr("__MACOSX/deep/._a.xml", b"\0")
    with tarfile.open(folder / "b.tar.xz", "w:xz") as tarred:
        member = tarfile.TarInfo("b.xml")
        member.size = len(iso("b"))
        tarred.addfile(member, io.BytesIO(iso("b")))
    result = imported(folder)
    assert (result.stdout, "cut.zip" in result.stderr) == (
        "3 added, 0 updated, 0 unchanged, 1 failed\n",
        True,
    )
    assert sorted(admin.found()) == ["a", "b", "c"]


def test_validation_is_only_on_request(imported, tmp_path):
    folder = write(tmp_path / "in", a_xml=iso("a", abstract=""))
    assert "a.xml, line " in imported(folder, "--validate").stderr
    assert imported(folder).stdout.startswith("1 added")


def test_a_template_made_from_a_live_record_leaves_it_alone(site, imported, client, tmp_path):
    folder = write(tmp_path / "in", a_xml=iso("a"))
    imported(folder, "--public")
    assert imported(folder, "--template").stdout.startswith("1 added")
    write(folder, a_xml=iso("a", "Edited"))
    assert imported(folder, "--template").stdout.startswith("0 added, 1 updated")
    assert (client.found(), site.records.find("a").version) == (["a"], 1)
