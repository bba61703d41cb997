import pytest

from jeeves import xml
from jeeves.errors import JeevesError
from jeeves.harvest.lists.eml import accept, grants_for
from jeeves.viewer import Operation
from tests.support.lists import access, eml
from tests.support.records import iso

VERSIONS = ("2.0.0", "2.0.1", "2.1.0", "2.1.1", "2.2.0")
VIEW = frozenset({Operation.VIEW})
OPEN = {-1: VIEW, 0: VIEW, 1: VIEW, 2: VIEW}


@pytest.mark.parametrize("version", VERSIONS)
def test_each_version_is_validated_by_its_own_rules(version):
    assert accept(eml("a.1.1", version=version), "a").package_id == "a.1.1"
    with pytest.raises(JeevesError, match=r"^a, line 5: Element 'colour'"):
        accept(eml("a.1.1", version=version, more="<colour/>"), "a")
    with pytest.raises(JeevesError, match=r"^a, line 4: .*title"):
        accept(eml("a.1.1", " ", version=version), "a")


@pytest.mark.parametrize(
    ("document", "cause"),
    [
        (eml("a.1.1").replace(b"Shore Station", b""), "line 5: organizationName is empty"),
        (eml("a.1.1").replace(b"eml:eml", b"eml"), "line 2: the root element has no namespace"),
        (iso("a", "Soils"), "this is not EML"),
    ],
)
def test_what_no_xsd_catches_is_refused_too(document, cause):
    with pytest.raises(JeevesError, match=cause):
        accept(document, "a")


def test_a_title_may_be_all_translation():
    assert accept(eml("a.1.1", '<value xml:lang="es">Pozas</value>'), "a").warnings == ()


def test_an_unknown_version_is_not_called_valid():
    assert "not validated" in accept(eml("a.1.1", version="2.9.0"), "a").warnings[0]


@pytest.mark.parametrize("version", ["2.0.1", "2.1.1"])
@pytest.mark.parametrize(
    ("rules", "of_node", "groups"),
    [
        ((), {}, set()),
        ((), OPEN, {-1, 0, 1, 2}),
        (["allow public read"], {2: VIEW}, {1, 2}),
        (["allow PUBLIC all"], {}, {1}),
        (["allow uid=shore all", "allow public write"], {}, set()),
        (["allow public read", "deny public write"], {}, {1}),
        (["allow public read", "deny uid=shore read"], {}, {1}),
        (["deny public read", "allow public read"], {}, set()),
        (["allow public read", "deny public all"], OPEN, {2}),
    ],
)
def test_access_rules_decide_who_sees_the_record(version, rules, of_node, groups):
    document = eml("a.1.1", rules=rules, version=version).replace(b"allowFirst", b"denyFirst")
    assert set(grants_for(xml.parse(document), of_node)) == groups


@pytest.mark.parametrize(
    ("data", "groups"), [("<online><url>u</url></online>", {1}), ("<inline>1,2</inline>", set())]
)
def test_a_rule_on_data_hides_the_record_only_if_the_data_is_inside(data, groups):
    denial = access("deny public read")
    new = eml("a.1.1", more=f"<distribution>{data}{denial}</distribution>")
    old = eml("a.1.1", version="2.0.1", more=f'<distribution id="d">{data}</distribution>').replace(
        b"</dataset>",
        f"</dataset><additionalMetadata><describes>d</describes>{denial}</additionalMetadata>".encode(),
    )
    assert [set(grants_for(xml.parse(document), {})) for document in (new, old)] == [groups, groups]
