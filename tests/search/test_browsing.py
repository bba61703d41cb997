import random

import pytest

from jeeves.search import Field, Sort, searcher
from jeeves.search.syntax import parse
from jeeves.viewer import GUEST, Operation
from tests.support.records import iso, put


@pytest.mark.both_databases
def test_the_summary_of_everything_follows_each_kind_of_write(site, client, admin):
    def summary(caller=client):
        reply = caller.call("xml.search", facets="true", hitsPerPage=0)
        return {item.get("name"): int(item.get("count")) for item in reply.iter("keyword", "category")}

    first, second = put(site, iso("a", keywords=["Ice"]), iso("b", keywords=["Ice"]))
    assert summary() == summary() == {"Ice": 2}
    site.writer.set_categories({first.id: [1]})
    assert summary() == {"Ice": 2, "maps": 1}
    site.writer.set_grants({first.id: {2: {Operation.VIEW}}})
    assert (summary(admin), summary()) == ({"Ice": 2, "maps": 1}, {"Ice": 1})
    site.writer.remove([second.id], "test")
    assert summary() == {}


@pytest.mark.both_databases
@pytest.mark.parametrize(
    "text", ["lakes", "lake survey", "survey", "lak*", "lakes OR title:other", "* survey"]
)
@pytest.mark.parametrize("facets_first", [False, True])
def test_ranking_many_hits_gives_the_order_and_scores_of_a_few(site, monkeypatch, text, facets_first):
    chance, words = random.Random(1), ["lake", "lakes", "survey", "other", "océan", "海"]
    put(site, *(iso(f"r{n}", *chance.choices(words, k=2), chance.choices(words, k=2)) for n in range(80)))
    site.writer.set_grants({id: {} for id in range(1, 80, 7)})

    def page(*window):
        hits = site.searcher.search(parse(text), GUEST)
        if facets_first:
            hits.facets([Field.KEYWORD])
        return hits.page([Sort()], *window), hits.total

    windows = [(0, None), (0, 0), (7, None), *((offset, 5) for offset in range(0, 85, 5))]
    few = [page(*window) for window in windows]
    assert len(set(few[0][0].scores)) > 2
    monkeypatch.setattr(searcher, "_MANY", 0)
    monkeypatch.setattr(searcher, "ordering", None)
    assert [page(*window) for window in windows] == few


@pytest.mark.both_databases
@pytest.mark.parametrize("order", ["relevance", "title", "rating"])
def test_late_pages_read_from_the_other_end_are_the_same(site, client, monkeypatch, order):
    put(site, *(iso(f"r{n}", f"Title {n % 4}") for n in range(23)))
    monkeypatch.setattr(searcher, "_MANY", 0)
    pages = [client.found(sortBy=order, **{"from": first, "to": first + 4}) for first in range(1, 30, 5)]
    assert [found for page in pages for found in page] == client.found(sortBy=order)
