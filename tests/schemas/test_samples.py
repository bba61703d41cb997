import pytest
from lxml import etree

from jeeves.resources import Resources
from jeeves.xml import NS, Stylesheets, parse, serialize
from tests.support.standards import SAMPLES, SCHEMAS, TEMPLATES, fields_of, problems_of, sample


def imported(stylesheet, root):
    return parse(serialize(Stylesheets(Resources()).transform(f"import/{stylesheet}.xsl", root)))


@pytest.mark.parametrize("path", SAMPLES + TEMPLATES, ids=lambda path: path.stem)
def test_shipped_record_is_valid_and_complete(path):
    root = parse(path.read_bytes())
    fields = fields_of(root)
    assert SCHEMAS.detect(root).validate(root).problems == ()
    assert fields.title and fields.abstract and fields.box
    assert fields.warnings == ()


def test_each_template_is_named_for_its_schema():
    names = [SCHEMAS.detect(parse(path.read_bytes())).name for path in TEMPLATES]
    assert names == [path.stem for path in TEMPLATES] == ["dublin-core", "eml", "fgdc-std", "iso19139"]


@pytest.mark.parametrize("name", ["utrecht-cycle-routes", "java-volcano-hazard-zones"])
def test_dublin_core_imports_as_valid_iso(name):
    root = imported("dublin-core-to-iso19139", sample(name))
    assert SCHEMAS.detect(root).name == "iso19139"
    assert problems_of(root) == []
    for field in ("identifier", "title", "abstract", "keywords", "boxes", "links", "date_stamp"):
        assert getattr(fields_of(root), field) == getattr(fields_of(sample(name)), field)


@pytest.mark.parametrize("stylesheet", ["dublin-core-to-iso19139", "unwrap-reply"])
def test_import_stylesheet_passes_other_records_unchanged(stylesheet):
    root = sample("fiji-coral-reefs")
    assert serialize(imported(stylesheet, root)) == serialize(root)


@pytest.mark.parametrize(
    "reply",
    [
        f'<GetRecordByIdResponse xmlns="{NS["csw"]}">%s</GetRecordByIdResponse>',
        f'<GetRecordsResponse xmlns="{NS["csw"]}"><SearchStatus/><SearchResults>%s</SearchResults>'
        "</GetRecordsResponse>",
        f'<OAI-PMH xmlns="{NS["oai"]}"><GetRecord><record><header/><metadata>%s</metadata></record>'
        "</GetRecord></OAI-PMH>",
    ],
)
def test_record_is_taken_out_of_a_reply(reply):
    record = sample("fiji-coral-reefs")
    assert fields_of(imported("unwrap-reply", parse(reply % serialize(record).decode()))) == fields_of(record)
    with pytest.raises(etree.XSLTApplyError, match="holds no record"):
        imported("unwrap-reply", parse(reply % ""))
