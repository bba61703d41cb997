import io

import pytest
from lxml import etree

from jeeves.catalog.bulk import Importer, Result
from jeeves.catalog.editing import UuidAction
from jeeves.catalog.mef import Exporter
from jeeves.catalog.mef.archive import Archive
from jeeves.catalog.mef.arrival import Wishes
from jeeves.catalog.mef.exporter import EVERYTHING
from jeeves.catalog.mef.importer import MefImporter
from jeeves.catalog.record import PUBLIC
from jeeves.viewer import Operation
from tests.support.archives import files_of, info_xml, unzipped, zip_of
from tests.support.clients import add_user
from tests.support.needs import corpus
from tests.support.records import iso

VIEW = frozenset({Operation.VIEW})


def imported(site, *paths, grants=None):
    return [item.result for item in Importer(site, grants or {}).run(paths)]


def canonical(document):
    return etree.tostring(etree.fromstring(document), method="c14n")


def state(site):
    read, ids = site.records, site.records.ids()
    grants, categories, files = read.grants(ids), read.category_names(ids), read.attachments(ids)
    related = {id: [other.uuid for other in read.get(to)] for id, to in read.related(ids).items()}
    return {
        r.uuid: (
            *(read.document(r.id), r.kind, r.created, r.changed, r.source, r.rating, r.popularity),
            *(part.get(r.id) for part in (grants, categories, files, related)),
            files_of(site, r.uuid),
        )
        for r in read.get(ids)
    }


def test_every_real_archive_imports_and_survives_a_round_trip(make_site, tmp_path):
    paths = sorted(corpus("mef").glob("*.mef"))
    assert paths
    for path in paths:
        first, second, members = make_site(), make_site(), unzipped(path.read_bytes())
        originals = [
            d for n, d in members.items() if n == "metadata.xml" or n.endswith("metadata/metadata.xml")
        ]
        assert imported(first, path) == [Result.ADDED] * len(originals), path.name
        held = state(first)
        assert set(map(canonical, originals)) <= {canonical(record[0]) for record in held.values()}
        files = [
            d for n, d in members.items() if {"public", "private"} & set(n.split("/")[:-1]) and n[-1] != "/"
        ]
        assert sorted(files) == sorted(data for record in held.values() for data in record[-1].values())
        assert set(imported(first, path)) == {Result.UNCHANGED}
        again = tmp_path / "again.mef"
        again.write_bytes(b"".join(Exporter(first.catalog(EVERYTHING)).many(first.records.ids())))
        imported(second, again)
        assert state(first) == held == state(second), path.name


def test_feature_catalogue_becomes_a_related_record(site, tmp_path):
    catalogue = b'<FC_FeatureCatalogue xmlns="http://www.isotc211.org/2005/gfc" uuid="columns"/>'
    members = {"metadata.xml": iso("a"), "info.xml": info_xml("a"), "applschema/metadata.xml": catalogue}
    (path := tmp_path / "a.mef").write_bytes(zip_of(members))
    assert imported(site, path, path, grants=PUBLIC) == [Result.ADDED, Result.UNCHANGED]
    assert [(r.schema, r.public) for r in site.records.get(site.records.ids())] == [
        ("iso19139", 1),
        ("iso19110", 1),
    ]
    assert site.records.related([1]) == {1: [2]}


def test_import_of_a_path_adds_privileges_and_takes_none(site, tmp_path):
    granted = '<privileges><group name="sample"><operation name="view"/></group></privileges>'
    (path := tmp_path / "a.mef").write_bytes(
        zip_of({"metadata.xml": iso(), "info.xml": info_xml(rest=granted)})
    )
    results = [imported(site, path, grants=grants) for grants in ({}, PUBLIC, {})]
    assert results == [[Result.ADDED], [Result.UPDATED], [Result.UNCHANGED]]
    assert site.records.grants([1]) == {1: {1: VIEW, 2: VIEW}}


@pytest.mark.parametrize(
    ("members", "found"),
    [
        ({"metadata.xml": iso("doc"), "info.xml": info_xml("told")}, ["told"]),
        ({"top/x/metadata/metadata.xml": iso("doc"), "top/x/info.xml": info_xml("told")}, ["told"]),
        ({"x/metadata.xml": iso("doc"), "x/info.xml": info_xml("told")}, ["told"]),
        ({"metadata.xml": iso("a"), "b.xml": iso("b")}, ["a", "b"]),
        ({"x/metadata/metadata.xml": iso("a"), "x/metadata/b.xml": iso("b")}, ["a", "b"]),
        ({"x/metadata/metadata.xml": iso("a"), "x/public/notes.xml": b"<notes/>"}, ["a"]),
    ],
)
def test_zip_is_a_mef_or_a_plain_archive_by_its_layout(site, tmp_path, members, found):
    (path := tmp_path / "any.zip").write_bytes(zip_of(members))
    assert set(imported(site, path)) == {Result.ADDED}
    assert sorted(state(site)) == found


def test_bad_archive_in_a_folder_costs_only_itself(site, tmp_path):
    (folder := tmp_path / "in").mkdir()
    (folder / "a.mef").write_bytes(b"no archive")
    (folder / "b.mef").write_bytes(zip_of({"metadata.xml": iso("b"), "info.xml": info_xml("b")}))
    assert imported(site, folder, tmp_path / "absent.mef") == [Result.FAILED, Result.ADDED, Result.FAILED]


def test_editor_imports_within_their_rights(site):
    granted = "".join(f'<group name="{name}"><operation name="view"/></group>' for name in ("all", "sample"))
    parcel = zip_of(
        {"metadata.xml": iso("a"), "info.xml": info_xml("a", rest=f"<privileges>{granted}</privileges>")}
    )

    def run(username):
        add_user(site, username)
        catalog = site.catalog(site.users.named(username).viewer(False))
        importer = MefImporter(catalog, Wishes(UuidAction.OVERWRITE))
        (outcome,) = importer.run(Archive(io.BytesIO(parcel), "a.mef", site.limits))
        return outcome

    assert run("first").warnings == ('only a Reviewer may grant to the group "all"',)
    assert site.records.grants([1]) == {1: {2: VIEW}}
    assert run("second").error.id == "operation-not-allowed"
