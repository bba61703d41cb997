"""What every type must stand, whatever its protocol."""

import pytest

from jeeves.harvest.addresses import node_request
from jeeves.xml import parse
from tests.support.servers import PROJECT
from tests.support.sources import ApiSource, FeatureSource, FolderSource, Harvesting, OaiSource

PAGED = [OaiSource, FolderSource, ApiSource]
EVERY = [*PAGED, FeatureSource]


def of(kinds):
    return pytest.mark.parametrize("source", kinds, indirect=True, ids=lambda kind: kind.type)


@pytest.fixture
def source(request):
    return request.param()


@pytest.fixture
def node(site, source):
    with source.served() as url:
        yield Harvesting(site, url, source.type)


def expected(source):
    return sorted([*source.records.values(), *source.extra])


@of(EVERY)
def test_adds_edits_and_removals_are_followed(source, node):
    assert node.run() == {"added": 12 + len(source.extra)}
    del source.records["r03"]
    source.records |= {"r07": "Edited", "new": "New"}
    counts = node.run()
    assert (node.status, counts["added"], counts["removed"], node.titles()) == ("ok", 1, 1, expected(source))


@of(EVERY)
def test_an_unchanged_record_is_not_written(source, node):
    node.run()
    before = node.records()
    assert node.run() == {"unchanged": len(before)}
    assert node.records() == before


@of(EVERY)
def test_an_error_an_html_page_or_a_truncated_listing_removes_nothing(source, node):
    node.run()
    before = node.records()
    del source.records["r11"]
    for source.fault in ("error", "html", "exception", "truncated"):
        node.run()
        assert node.status in ("failed", "partial"), source.fault
        assert "127.0.0.1" in (node.error or node.lines[0].address)
        assert node.records() == before
    source.fault = ""
    assert node.run()["removed"] == 1


@of(PAGED)
def test_a_listing_that_ends_too_soon_removes_nothing(source, node):
    node.run()
    source.fault = "short"
    node.run()
    assert (node.status, node.titles()) == ("partial", expected(source))


@of(PAGED)
def test_a_loop_in_paging_ends_and_removes_nothing(source, node):
    node.run()
    source.fault, source.requests = "loop", []
    node.run()
    assert node.lines and len(source.requests) < 40
    assert node.titles() == expected(source)


@of(EVERY)
def test_one_bad_record_costs_only_itself(source, node):
    source.bad = "r06"
    counts = node.run()
    assert (node.status, counts.pop("added"), sum(counts.values())) == ("partial", 11 + len(source.extra), 1)
    source.bad = ""
    assert node.run()["added"] == 1
    source.records["r06"] += " again"
    source.bad = "r06"
    node.run()
    assert "Title 06" in node.titles()


@of(EVERY)
def test_an_emptied_source_is_held(site, source, node):
    node.run()
    before = node.titles()
    source.records.clear()
    assert (node.run()["held"], node.status, node.titles()) == (12, "held", before)
    assert site.harvests.confirm(node.node.id, "test") == 12


@of(EVERY)
def test_a_node_reads_back_and_each_option_has_its_strings(site, admin, source):
    kind = site.harvests.nodes.type(source.type)
    node = admin.call("xml.harvesting.add", node_request(kind, "http://127.0.0.1/source"))
    assert node.findtext("site/url") == "http://127.0.0.1/source"
    assert all(node.findtext(option.path) is not None for option in kind.options)
    paths = {option.path for option in kind.options} | {
        f"search/{option.path}" for option in kind.search_options
    }
    for language in ("en", "fr", "es", "de", "nl"):
        strings = parse((PROJECT / f"loc/{language}/harvesting/{source.type}.xml").read_bytes())
        assert paths <= set(strings.xpath("option[label/text()]/@path"))
