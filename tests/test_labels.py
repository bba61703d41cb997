import pytest

from jeeves.errors import SetupError
from jeeves.labels import Label, Labels
from jeeves.resources import Resources
from jeeves.xml import NS, parse

SHIPPED = Resources()
LANGUAGES = ("en", "fr", "es", "de", "nl")
SCHEMAS = ("iso19139", "iso19115", "iso19115-3", "iso19110", "fgdc-std", "dublin-core", "eml", "arcgis")
labels = Labels(SHIPPED)


def nodes(language, schema):
    for name in SHIPPED.names(f"loc/{language}/schemas/*.xml"):
        if name.rpartition("/")[2].partition(".")[0] == schema:
            yield from parse(SHIPPED.find(name).read_bytes()).iterdescendants("*")


def key(node):
    return node.tag, node.getparent().get("name"), node.get("name") or node.get("code"), node.get("context")


def worded(language, schema):
    """The keys that have their own text, and a label unless they are conditions."""
    found = (node for node in nodes(language, schema) if (node.text or "").strip())
    return sorted((key(node) for node in found if node.get("label") or node.tag == "condition"), key=str)


def site_with(home, files):
    for name, text in files.items():
        path = home / "loc" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
    return Labels(Resources([home]))


@pytest.mark.parametrize("schema", SCHEMAS)
def test_every_key_exists_once_in_all_five_languages(schema):
    english = worded("en", schema)
    assert len(english) == len(set(english))
    for language in LANGUAGES:
        assert worded(language, schema) == english, language


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("schema", SCHEMAS)
def test_every_entry_resolves_to_a_label_and_help(schema, language):
    entries = [node for node in nodes("en", schema) if node.tag in ("element", "codelist")]
    assert entries
    for node in entries:
        if node.tag == "element":
            found = [labels.element(schema, node.get("name"), language, node.get("context", ""))]
        else:
            found = labels.codelist(schema, node.get("name"), language)
        assert found and all(each.label and each.help for each in found), key(node)


def test_schemas_are_known_by_their_exact_names():
    assert all(labels.has_schema(schema) for schema in SCHEMAS)
    for name in ("", "*", "iso", "iso19139.codelists", "../schemas/eml"):
        assert not labels.has_schema(name)
        assert labels.element(name, "title", "en") is None
        assert labels.codelist(name, "CI_RoleCode", "en") is None


@pytest.mark.parametrize("name", ["abstract", "gmd:abstract", f"{{{NS['gmd']}}}abstract"])
def test_a_name_may_be_local_prefixed_or_expanded(name):
    assert labels.element("iso19139", name, "fr") == Label(
        "Résumé", "Un bref aperçu du contenu", "obligatoire"
    )


def test_a_name_in_the_wrong_namespace_is_not_found():
    assert labels.element("iso19139", "dc:title", "en") is None
    assert labels.element("fgdc-std", "gmd:title", "en") is None
    assert labels.codelist("iso19139", "srv:CI_RoleCode", "en") is None
    assert labels.element("iso19139", f"{{{NS['gml32']}}}beginPosition", "en").label == "Start"


def test_the_parent_chooses_the_label():
    assert labels.element("iso19139", "language", "en", "gmd:MD_Metadata").label == "Metadata language"
    assert labels.element("iso19139", "language", "en", "gmd:MD_DataIdentification").label == "Language"


def test_shared_wording_is_translated_and_leaves_the_condition_behind():
    assert labels.element("iso19139", "title", "de").condition == "verpflichtend"
    assert labels.element("dublin-core", "dc:title", "de") == Label(
        "Titel", "Der Name, unter dem es bekannt ist"
    )


@pytest.mark.parametrize(
    ("schema", "xml", "expected"),
    [
        ("iso19115-3", '<title xmlns="http://standards.iso.org/iso/19115/-3/cit/2.0"/>', "Titel"),
        ("iso19110", "<FC_FeatureType/>", "Objecttype"),
        ("arcgis", "<idAbs/>", "Samenvatting"),
        ("arcgis", "<attrdef/>", "Definitie"),
        ("iso19139", f'<X xmlns:g="{NS["gco"]}" g:isoType="gmd:CI_Address"/>', "Adres"),
        (
            "iso19139",
            f'<X xmlns:g="{NS["gco"]}" g:isoType="gmd:MD_Metadata"><language/></X>',
            "Taal van de metadata",
        ),
        ("iso19139", "<localGridURIList/>", "Local grid URI list"),
        ("iso19139", "<XYZ_MD_ArchiveValue/>", "Archive value"),
        ("fgdc-std", "<Site_Information/>", "Site information"),
        ("no-such-schema", "<größe/>", "Größe"),
        ("eml", "<_/>", "_"),
    ],
)
def test_any_element_of_a_record_gets_a_label(schema, xml, expected):
    *_, innermost = parse(xml).iter()
    assert labels.label_for(schema, innermost, "nl") == expected


@pytest.mark.parametrize(
    ("schema", "codelist", "code", "expected"),
    [
        ("iso19139", "gmd:CI_RoleCode", "pointOfContact", "Point de contact"),
        ("iso19139", "CI_RoleCode", " POINTOFCONTACT ", "Point de contact"),
        ("iso19139", "CI_RoleCode", "https://example.org/codes.xml#CI_RoleCode_owner", "Propriétaire"),
        ("iso19139", "CI_RoleCode", "coAuthor", "Coauteur"),
        ("iso19139", "MD_CharacterSetCode", "utf-8", "UTF-8"),
        ("iso19139", "LanguageCode", "deu", "Allemand"),
        ("iso19115-3", "MD_ProgressCode", "onGoing", "En cours"),
        ("arcgis", "RoleCd", "007", "Point de contact"),
        ("arcgis", "ScopeCd", "005", "Jeu de données"),
        ("iso19139", "CI_RoleCode", "Tea #2", "Tea #2"),
        ("iso19139", "NoSuchList", "owner", "owner"),
    ],
)
def test_a_code_is_labelled_however_it_is_spelt(schema, codelist, code, expected):
    assert labels.code_label(schema, codelist, code, "fr") == expected


def test_a_later_edition_extends_a_list_without_changing_the_earlier():
    earlier = [code.code for code in labels.codelist("iso19139", "CI_DateTypeCode", "en")]
    later = [code.code for code in labels.codelist("iso19115-3", "CI_DateTypeCode", "en")]
    assert earlier == later[:3] == ["creation", "publication", "revision"]
    assert "lastUpdate" in later


def test_a_partial_translation_falls_back_to_english_key_by_key(tmp_path):
    site = site_with(
        tmp_path, {"it/schemas/iso19139.xml": '<labels><element name="title" label="Titolo"/></labels>'}
    )
    assert site.element("iso19139", "title", "it") == Label(
        "Titolo", "The name by which it is known", "mandatory"
    )
    assert site.element("fgdc-std", "title", "it").label == "Titolo"
    assert site.element("iso19139", "abstract", "it").label == "Abstract"
    assert site.element("iso19139", "abstract", "xx").label == "Abstract"


def test_the_site_overrides_only_what_it_names(tmp_path):
    override = """<labels><element name="pointOfContact" label="Helpdesk"/>
        <codelist name="CI_RoleCode"><entry code="custodian" label="Steward"/></codelist></labels>"""
    site = site_with(tmp_path, {"en/schemas/iso19139.xml": override})
    assert site.element("iso19139", "pointOfContact", "en") == Label("Helpdesk", "Whom to ask about this")
    assert site.code_label("iso19139", "CI_RoleCode", "custodian", "en") == "Steward"
    assert site.code_label("iso19139", "CI_RoleCode", "owner", "en") == "Owner"
    assert site.code_label("iso19139", "CI_RoleCode", "custodian", "de") == "Verwalter"


def test_a_broken_file_is_named_when_its_schema_is_first_used(tmp_path):
    site = site_with(tmp_path, {"en/schemas/mine.xml": "<labels>\n<element></labels>"})
    assert site.element("eml", "surName", "en").label == "Surname"
    with pytest.raises(SetupError, match=r"mine\.xml, line 2"):
        site.element("mine", "title", "en")
