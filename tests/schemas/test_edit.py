import random
import re
from dataclasses import replace

import pytest

from jeeves.boxes import Box
from jeeves.errors import BadParameter
from jeeves.schemas import Contact, Link, Period
from jeeves.xml import NS, E, parse, serialize
from tests.support.standards import SAMPLES, SCHEMAS, TEMPLATES, fields_of, problems_of, sample

VALUES = {
    "title": "Rivers & <lakes>",
    "abstract": "Où l'eau coule",
    "keywords": ("zanzibarite",),
    "boxes": (Box(175, -20.5, -178, 0.00001),),
    "periods": (Period("2001", "2002"),),
    "published": "2001",
    "rights": ("CC0",),
    "lineage": "Surveyed",
    "parent": "series-1",
}


def edited(root, **changes):
    SCHEMAS.detect(root).edit(root, changes)
    return parse(serialize(root))


@pytest.mark.parametrize("path", SAMPLES + TEMPLATES, ids=lambda path: path.stem)
def test_each_edit_changes_its_own_field_and_keeps_the_record_valid(path):
    schema = SCHEMAS.detect(parse(path.read_bytes()))
    for name in VALUES.keys() & schema.editable:
        root = parse(path.read_bytes())
        before, after = fields_of(root), fields_of(root := edited(root, **{name: VALUES[name]}))
        if schema.name == "eml" and name == "published":
            before = replace(before, date_stamp="2001")
        if schema.name == "fgdc-std" and name == "keywords":
            before = replace(before, topics=())
        assert after == replace(before, **{name: VALUES[name]})
        assert schema.validate(root).problems == ()


@pytest.mark.parametrize("name", ["fiji-coral-reefs", "utrecht-cycle-routes", "patagonia-penguin-counts"])
def test_fields_can_be_emptied_and_filled_again(name):
    root = sample(name)
    before = fields_of(root)
    names = ("keywords", "boxes", "periods", "rights", "published")
    root = edited(root, **{name: type(getattr(before, name))() for name in names})
    assert problems_of(root) == []
    assert not any(getattr(fields_of(root), name) for name in names)
    root = edited(root, **{name: getattr(before, name) for name in names})
    assert (fields_of(root), problems_of(root)) == (before, [])


def test_the_rest_of_the_file_is_untouched():
    root = sample("severn-flood-extents")
    before = serialize(root)
    assert serialize(edited(root, title="New")) == before.replace(
        fields_of(parse(before)).title.encode(), b"New"
    )


def test_translations_outlive_edits():
    root = sample("valais-protection-forests")
    before = fields_of(root)
    keywords = (*(k for k in before.keywords if k != "Lawinen"), "neige")
    root = edited(root, title="Forêts", keywords=keywords)
    assert fields_of(root).translations == before.translations
    assert set(fields_of(root).keywords) == set(keywords)
    assert (len(root.findall(".//gmd:keyword", NS)), problems_of(root)) == (5, [])


def test_new_keyword_does_not_claim_a_thesaurus():
    root = sample("fiji-coral-reefs")
    root.find(".//gmd:MD_Keywords", NS).append(E("gmd:thesaurusName"))
    root = edited(root, keywords=("habitats", "new"))
    groups = root.findall(".//gmd:MD_Keywords", NS)
    assert [group.xpath("gmd:keyword/*/text()", namespaces=NS) for group in groups] == [["habitats"], ["new"]]


def test_contact_keeps_its_other_details_and_never_hands_them_on():
    root = sample("fiji-coral-reefs")
    root.find(".//gmd:CI_Address", NS).insert(0, E("gmd:city", E("gco:CharacterString", "Suva")))
    first, second = fields_of(root).contacts
    root = edited(root, contacts=(replace(first, email="new@example.org"), second))
    assert b"Suva" in serialize(root) and fields_of(root).contacts[0].email == "new@example.org"
    root = edited(root, contacts=(Contact("", "Other", "owner"),))
    assert b"Suva" not in serialize(root)
    assert (fields_of(root).contacts, problems_of(root)) == ((Contact("", "Other", "owner"),), [])


@pytest.mark.parametrize("name", ["iso19139", "java-volcano-hazard-zones"])
def test_links_are_replaced(name):
    links = (Link("https://example.org/a?b=1&c=2", "OGC:WMS"), Link("https://example.org/b"))
    assert fields_of(edited(sample(name), links=links)).links == links


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"scales": ("1",)}, "scales cannot be edited in a record of iso19139"),
        ({"created": "last spring"}, 'created "last spring" is not a date'),
        ({"periods": (Period("2001", "soon"),)}, 'periods "soon" is not a date'),
        ({"keywords": "roads"}, "keywords must be a list"),
    ],
)
def test_bad_edit_changes_nothing(changes, message):
    root = sample("fiji-coral-reefs")
    before = serialize(root)
    with pytest.raises(BadParameter, match=message):
        edited(root, title="New", **changes)
    assert serialize(root) == before


@pytest.mark.parametrize(
    "source",
    [
        f'<MD_Metadata xmlns="{NS["gmd"]}"><contact/><identificationInfo/></MD_Metadata>',
        '<MD_Metadata xmlns="http://standards.iso.org/iso/19115/-3/mdb/2.0"/>',
        "<simpledc/>",
        "<Metadata><dataIdInfo/></Metadata>",
    ],
)
def test_identifier_and_date_stamp_are_written_once_where_absent(source):
    root = parse(source)
    schema = SCHEMAS.detect(root)
    for identifier, moment in (("a", "2020-01-01T00:00:00"), ("b&<c>", "2030-01-02T03:04:05")):
        schema.set_date_stamp(root, moment)
        schema.set_identifier(root, identifier)
    fields = fields_of(root := parse(serialize(root)))
    assert (fields.identifier, fields.date_stamp) == ("b&<c>", "2030-01-02T03:04:05")
    assert b"2020" not in serialize(root) and b"ns0" not in serialize(root)
    assert schema.validate(root).problems == ()


def eml_with(name, markup):
    root = sample("patagonia-penguin-counts")
    block = root.find(f"dataset/{name}")
    block.getparent().replace(block, parse(f"<{name}>{markup}</{name}>"))
    return root


def markup(root, name):
    return re.sub(r' xmlns:\w+="[^"]*"', "", b"".join(map(serialize, root.find(f"dataset/{name}"))).decode())


ITEMS = "<listitem><para>Cite us.</para></listitem><listitem><para>Share alike.</para></listitem>"
RICH = (
    "<section><title>Terms</title><para>Free for <emphasis>any honest</emphasis> use of H<subscript>2</subscript>O"
    f' data:<itemizedlist>{ITEMS}</itemizedlist><value xml:lang="es">Uso libre</value></para></section>'
)


@pytest.mark.parametrize("name", ["abstract", "intellectualRights"])
@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("honest", "fair & square", RICH.replace("honest", "fair &amp; square")),
        ("Terms", "Our Terms", RICH.replace("Terms", "Our Terms")),
        ("alike.", "alike. Thanks.", RICH.replace("alike.", "alike. Thanks.")),
        (" Cite us.", "", RICH.replace("<listitem><para>Cite us.</para></listitem>", "")),
    ],
)
def test_eml_text_keeps_its_markup_around_the_words_that_stay(name, old, new, expected):
    text = "Terms Free for any honest use of H2O data: Cite us. Share alike.".replace(old, new)
    root = edited(eml_with(name, RICH), **({"abstract": text} if name == "abstract" else {"rights": (text,)}))
    assert (markup(root, name), problems_of(root)) == (expected, [])


@pytest.mark.parametrize(
    ("before", "text", "after"),
    [
        ("<markdown># A\n\nb</markdown>", "# A\n\n*c*", "<markdown># A\n\n*c*</markdown>"),
        ("<para>One two.</para><para>Three.</para>", "One two. Three.\n", "<para>One two. Three.</para>"),
        ("<para>One two. Three.</para>", "One two.\n\nThree.", "<para>One two. </para><para>Three.</para>"),
        (
            "<para>A <emphasis>b</emphasis></para><para>Gone<value>Weg</value></para>",
            "New\n\nA b",
            "<para>New</para><para>A <emphasis>b</emphasis><value>Weg</value></para>",
        ),
        ("Old<value>Alt</value>", "New", "<para>New<value>Alt</value></para>"),
        (RICH, "Quite another text", '<para>Quite another text<value xml:lang="es">Uso libre</value></para>'),
    ],
)
def test_eml_paragraphs_follow_the_blank_lines(before, text, after):
    root = edited(eml_with("abstract", before), abstract=text)
    assert (markup(root, "abstract"), problems_of(root)) == (after, [])


def test_any_rewording_of_eml_reads_back_as_typed():
    chance = random.Random(3)
    for _ in range(200):
        root = eml_with("abstract", RICH)
        words = fields_of(root).abstract.split()
        for _ in range(chance.randint(1, 4)):
            at = chance.randint(0, len(words))
            words[at : at + chance.randint(0, 3)] = chance.choices(["x", "us.", "é<"], k=chance.randint(0, 2))
        root = edited(root, abstract=" ".join(words))
        assert (fields_of(root).abstract, problems_of(root)) == (" ".join(words), [])


def test_changing_one_end_of_a_period_leaves_the_other_and_the_description():
    root = edited(sample("fiji-coral-reefs"), periods=(Period("2001", ""),))
    time = root.find(".//{*}TimePeriod")
    time[1].set("indeterminatePosition", "now")
    time.insert(0, E(time.tag.replace("TimePeriod", "description"), "Dry seasons"))
    before = serialize(root)
    root = edited(root, periods=(Period("1999", ""),))
    assert serialize(root) == before.replace(b">2001<", b">1999<")
    root = edited(root, periods=(Period("1999", "2005"),))
    assert b"indeterminate" not in serialize(root) and fields_of(root).periods == (Period("1999", "2005"),)
