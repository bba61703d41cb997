import io

import pytest
from lxml import etree

from jeeves.catalog.mef import write_backup
from jeeves.errors import FileNotFound
from jeeves.viewer import Operation
from tests.support.archives import attach, unzipped
from tests.support.records import iso, put


def test_backup_holds_a_hidden_record_with_all_its_files_and_privileges(site):
    (record,) = put(site, iso("a"), grants={2: frozenset({Operation.EDITING})}, owner_group=2)
    attach(site, record, {"map.png": b"small"}, {"données.csv": b"1,2"})
    write_backup(site, record, file := io.BytesIO())
    members = unzipped(file.getvalue())
    assert list(members) == [
        *("public/", "private/", "metadata.xml", "info.xml"),
        *("private/données.csv", "public/map.png"),
    ]
    assert members["private/données.csv"] == b"1,2"
    assert members["metadata.xml"].endswith(site.records.document(record.id))
    info = etree.fromstring(members["info.xml"])
    assert info.xpath("privileges/group[@groupOwner='true']/operation/@name") == ["editing"]


def test_backup_fails_before_writing_if_the_disk_has_lost_a_file(site):
    (record,) = put(site, iso("a"))
    attach(site, record, {"map.png": b"small"})
    site.files.path(next(site.files.digests())).unlink()
    with pytest.raises(FileNotFound, match=r"map\.png"):
        write_backup(site, record, file := io.BytesIO())
    assert file.getvalue() == b""
