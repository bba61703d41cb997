from concurrent.futures import ThreadPoolExecutor

import pytest

from jeeves.schemas.xsd import Xsd
from jeeves.xml import NS, E, parse, serialize
from tests.support.standards import SCHEMAS, problems_of, sample


def validate(root):
    return SCHEMAS.detect(root).validate(root)


def rewritten(name, old, new):
    source = serialize(sample(name)).decode()
    assert old in source
    return parse(source.replace(old, new))


@pytest.mark.parametrize(
    "name",
    ["fiji-coral-reefs", "high-plains-groundwater", "patagonia-penguin-counts", "utrecht-cycle-routes"],
)
def test_problem_has_its_line_and_path(name):
    (problem,) = validate(parse(serialize(sample(name)).replace(b"\n", b"\n\n<stray/>", 1))).problems
    assert (problem.line, "stray" in problem.message, problem.xpath.endswith("/stray")) == (3, True, True)


def test_either_version_of_gml_is_valid():
    assert problems_of(rewritten("fiji-coral-reefs", NS["gml32"], NS["gml"])) == []


@pytest.mark.parametrize("place", ["addprevious", "addnext"])
def test_coupled_resource_is_valid_in_both_published_orders(place):
    root = sample("severn-flood-map-service")
    getattr(root.find(".//srv:couplingType", NS), place)(E("srv:coupledResource"))
    assert problems_of(root) == []


@pytest.mark.parametrize("version", ["2.0.0", "2.0.1", "2.1.0", "2.1.1"])
def test_eml_is_held_to_its_own_version(version):
    newest = "https://eml.ecoinformatics.org/eml-2.2.0"
    root = rewritten("eml", newest, f"eml://ecoinformatics.org/eml-{version}")
    root.append(E.additionalMetadata(E.metadata(E.anything())))
    assert problems_of(root) == [] and len(root) == 2
    root.find("dataset/abstract").addnext(E.licensed(E.licenseName("CC0")))  # new in 2.2.0
    assert "licensed" in problems_of(root)[0]


def test_eml_with_an_empty_required_element_is_invalid():
    root = rewritten("eml", "https://eml.ecoinformatics.org/eml-2.2.0", "eml://ecoinformatics.org/eml-2.1.0")
    root.find("dataset/title").text = ""
    (problem, *_) = validate(root).problems
    assert (problem.line, problem.xpath) == (3, "/eml:eml/dataset/title")


def test_record_without_an_xsd_is_not_validated():
    profile = sample("fiji-coral-reefs")
    profile.tag = "{urn:example:profile}XX_MD_Metadata"
    for root in (profile, sample("svalbard-glacier-outlines"), sample("java-volcano-hazard-zones")):
        assert not validate(root).checked
    assert not Xsd("no_such_package/a.xsd").validate(profile).checked


def test_threads_get_their_own_problems():
    def culprits(number):
        root = sample("fiji-coral-reefs")
        root.insert(0, E(f"stray{number}"))
        return [problem.message.split("'")[1] for problem in validate(root).problems]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(culprits, range(40))) == [[f"stray{number}"] for number in range(40)]
