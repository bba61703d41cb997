"""Real records from many publishers, against the table that comes with them."""

from copy import deepcopy
from dataclasses import replace

import pytest
from lxml import etree

from jeeves.boxes import Box
from jeeves.errors import BadFormat, UnknownSchema
from jeeves.schemas import Contact, Link, Period, Thumbnail
from jeeves.xml import parse, read, serialize
from tests.support import needs
from tests.support.standards import SCHEMAS, corpus_records, corpus_root, corpus_rows, fields_of

# Where we judge the table wrong: our value, and why.
DEPARTURES = {
    ("dublin-core/simpledc-template-dublin-core.xml", "first_keyword"): (
        "Global",
        "the table reads only dc:subject; GeoNetwork also takes the place in dc:coverage as a keyword",
    ),
}
FEATURE_CATALOGUE = "other:FC_FeatureCatalogue"  # the table has no name for iso19110
MENDED = {
    "broken/declaration-not-at-start.xml": "before the XML declaration",
    "broken/eml-bad-bytes.xml": "Windows-1252",
    "broken/eml-non-ascii-declared-ascii.xml": "declared",
    "broken/eml-utf16-declared-utf8.xml": "UTF-16",
    "broken/latin1-bytes-as-utf8.xml": "Windows-1252",
}
REFUSED = {
    "broken/merge-conflict-markers.xml": 'line 1: "<" starts no tag',
    "broken/mismatched-tag.xml": "line 124: Opening and ending tag mismatch",
    "broken/shell-prompt-before-root.xml": "line 1: this is not XML",
    "broken/text-before-root.xml": "line 2: this is not XML",
    "broken/truncated-capabilities.xml": "line 4: the file is cut short",
    "broken/undeclared-prefix-stub.xml": "line 1: Namespace prefix gmd",
}
CHANGES = {
    "title": "Rivers & <lakes>",
    "abstract": "Où l'eau coule",
    "keywords": ("zanzibarite", "rivers"),
    "topics": ("oceans",),
    "boxes": (Box(175.0, -20.5, -178.0, -10.0),),
    "periods": (Period("2001-02-03", "2002-03-04"),),
    "created": "1999",
    "revised": "2000",
    "published": "2001",
    "contacts": (Contact("", "Water Board", "originator"),),
    "formats": ("CSV",),
    "thumbnails": (Thumbnail("map.png", "thumbnail"),),
    "rights": ("CC0",),
    "lineage": "Surveyed",
    "parent": "series-1",
}


def test_every_record_gives_its_row():
    wrong = []
    for row, root in corpus_records():
        fields = fields_of(root)
        got = {
            "schema": SCHEMAS.detect(root).name,
            "identifier": fields.identifier,
            "title": fields.title,
            "date_stamp": fields.date_stamp,
            "first_keyword": "".join(fields.keywords[:1]),
        }
        for column, value in got.items():
            if value != DEPARTURES.get((row["file"], column), (row[column],))[0]:
                wrong.append((row["file"], column, value))
        sides = [row[side] for side in ("west", "south", "east", "north")]
        if fields.box != (Box(*map(float, sides)) if any(sides) else None):
            wrong.append((row["file"], "box", fields.box))
    assert wrong == []
    assert len(corpus_records()) > 350


def test_feature_catalogue_is_read_although_the_table_does_not_know_it():
    (name,) = (row["file"] for row in corpus_rows() if row["schema"] == FEATURE_CATALOGUE)
    root = corpus_root(name)
    assert SCHEMAS.detect(root).name == "iso19110"
    assert fields_of(root).title.startswith("Feature Catalogue for")


def test_documents_that_are_no_records_are_refused_by_name():
    not_records = {row["file"] for row in corpus_rows() if row["schema"] not in SCHEMAS}
    names = [n for n in not_records - MENDED.keys() - REFUSED.keys() if n.endswith(".xml") and "!" not in n]
    assert len(names) > 20
    for name in names:
        with pytest.raises(UnknownSchema, match=f"^{name}, line"):
            SCHEMAS.detect(corpus_root(name), name)


def test_every_malformed_file_is_accounted_for():
    malformed = {row["file"] for row in corpus_rows() if row["schema"] == "not-well-formed"}
    assert malformed <= MENDED.keys() | REFUSED.keys()


@pytest.mark.parametrize("name", MENDED)
def test_mendable_file_is_read_with_a_warning(name):
    document = read(needs.corpus(name).read_bytes(), name)
    assert MENDED[name] in document.warnings[0]
    assert len(document.root)


@pytest.mark.parametrize("name", REFUSED)
def test_broken_file_is_refused_with_name_line_and_cause(name):
    with pytest.raises(BadFormat, match=f"^{name}, {REFUSED[name]}"):
        corpus_root(name)


@pytest.mark.parametrize(
    ("name", "culprit"),
    [
        ("broken/eml-neon-invalid.xml", "principal1"),
        ("broken/iso-unknown-element.xml", "nosuchelement"),
        ("broken/box-with-missing-sides.xml", "pubdate"),
    ],
)
def test_invalid_record_is_reported_at_its_line(name, culprit):
    root = corpus_root(name)
    problem = SCHEMAS.detect(root).validate(root).problems[0]
    assert culprit in problem.message
    assert culprit.encode() in needs.corpus(name).read_bytes().split(b"\n")[problem.line - 1]


def test_text_holds_the_title_and_no_schema_addresses():
    for row, root in corpus_records():
        text = " ".join(" ".join(SCHEMAS.detect(root).text(root)).split())
        assert all(word in text for word in row["title"].split()), row["file"]
        assert "gmxCodelists.xml#CI_RoleCode" not in text, row["file"]


def test_writing_back_the_same_fields_changes_nothing():
    for row, original in corpus_records():
        root, schema = deepcopy(original), SCHEMAS.detect(original)
        before = etree.tostring(root)
        schema.edit(root, {name: getattr(schema.extract(root), name) for name in schema.editable})
        assert etree.tostring(root) == before, row["file"]


def test_edited_record_has_the_new_values_and_stays_valid():
    wrong, valid = [], 0
    for row, original in corpus_records():
        root, schema = deepcopy(original), SCHEMAS.detect(original)
        before = schema.extract(root)
        changes = {name: value for name, value in CHANGES.items() if name in schema.editable}
        if before.service_type or before.type == "service":
            changes.pop("topics", None)
        if etree.QName(root).localname == "dc":  # which has no terms for these
            del changes["published"], changes["parent"]
        if schema.name == "fgdc-std":
            changes["periods"] = (Period("20010203", "20020304"),)
        if schema.name == "iso19139":
            changes["links"] = (*before.links, Link("https://example.org/new", "OGC:WMS", "new"))
        schema.edit(root, changes)
        schema.set_identifier(root, "new-id")
        schema.set_date_stamp(root, "2030-01-02T03:04:05")
        root = parse(serialize(root))
        after = schema.extract(root)
        if "links" in changes:
            after, changes["links"] = replace(after, links=set(after.links)), set(changes["links"])
        if "keywords" in changes:
            after, changes["keywords"] = (
                replace(after, keywords=set(after.keywords)),
                set(changes["keywords"]),
            )
        changes["identifier"] = "" if schema.name == "fgdc-std" else "new-id"
        wrong += [(row["file"], n, getattr(after, n)) for n in changes if getattr(after, n) != changes[n]]
        if (was := schema.validate(original)).checked and not was.problems:
            valid += 1
            wrong += [(row["file"], problem.message) for problem in schema.validate(root).problems]
    assert wrong == []
    assert valid > 100
