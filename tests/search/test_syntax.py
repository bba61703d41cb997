import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from jeeves.search import NOTHING, And, Equals, Field, Like, Not, Or, Phrase, Sort, Words
from jeeves.search.suggest import complete, did_you_mean
from jeeves.search.syntax import parse
from jeeves.viewer import GUEST
from tests.support.records import iso, put

ice, snow, rain = (Words(Field.ANY, word) for word in ("ice", "snow", "rain"))
READINGS = {
    "ice snow": Words(Field.ANY, "ice snow"),
    "ice AND snow": And((ice, snow)),
    "ice OR snow AND rain": Or((ice, And((snow, rain)))),
    "ice AND snow OR rain": Or((And((ice, snow)), rain)),
    "(ice OR snow) AND rain": And((Or((ice, snow)), rain)),
    "(ice)OR(snow)": Or((ice, snow)),
    "ice snow OR rain": And((ice, Or((snow, rain)))),
    "ice NOT snow": And((ice, Not(snow))),
    "ice AND NOT snow": And((ice, Not(snow))),
    "ice OR NOT snow": Or((ice, Not(snow))),
    "NOT(ice OR snow)": Not(Or((ice, snow))),
    '"retreat of ice" snow': And((Phrase(Field.ANY, "retreat of ice"), snow)),
    "“ice OR snow”": Phrase(Field.ANY, "ice OR snow"),
    'Title:"sea ice"': Phrase(Field.TITLE, "sea ice"),
    "title:(ice OR abstract:sn*)": Or((Words(Field.TITLE, "ice"), Words(Field.ABSTRACT, "sn*"))),
    "year:2020 NOT type:serv*": And((Equals(Field.YEAR, "2020"), Not(Like(Field.TYPE, "serv%")))),
    'org:"100% maps"': Like(Field.ORGANISATION, "%100\\% maps%"),
    "uuid:doi:10.1/type:a": Equals(Field.IDENTIFIER, "doi:10.1/type:a"),
    "EPSG:4326": Words(Field.ANY, "EPSG:4326"),
    "the ice of - the snow": Words(Field.ANY, "ice snow"),
    "ice or snow": Words(Field.ANY, "ice snow"),
    "(the ice) OR the": ice,
    "The Who": Words(Field.ANY, "The Who"),
    "thé vert": Words(Field.ANY, "thé vert"),
    "where is ice snow?": And((ice, Or((snow, Words(Field.ANY, "snow?"))))),
    "ice OR": ice,
    "AND ice )) (": ice,
    "OR": Words(Field.ANY, "OR"),
    '"ice': Words(Field.ANY, '"ice'),
    '"" () -': NOTHING,
}
PIECES = [
    *("AND", "OR", "NOT", "title:", "keyword:", "org:", "uuid:", "year:", "category:", "schema:"),
    *("ice", "the", "glac*", "冰川", "é", "ß"),
    *'()()""*?:\\%_\'~^{}[]-\0\x01\ud800¶',
    *[" "] * 12,
]
ABSURD = [
    "(" * 30_000 + "ice",
    "(" * 3000 + "ice" + ")" * 3000,
    "(snow OR (ice " * 200 + ")" * 400,
    "NOT (" * 100 + "ice",
    " OR ".join(f"w{n}" for n in range(3000)),
    " ".join(f"w{n}" for n in range(50_000)),
    "-".join(f"w{n}" for n in range(3000)),
    '"' + "ice " * 4000 + '"',
    "冰" * 30_000,
    "x" * 100_000,
    "*a" * 9000,
    "?" * 9000,
    " OR ".join("?" + "*" * n for n in range(99)),
    "org:" + "%*" * 9000,
    "ﷺ" * 9000,
]


@pytest.mark.parametrize("text", READINGS)
def test_text_is_read_as(text):
    assert parse(text) == READINGS[text]


def test_similarity_reaches_words_but_not_keywords():
    assert parse("title:ice keyword:ice", 0.8) == And(
        (Words(Field.TITLE, "ice", 0.8), Words(Field.KEYWORD, "ice"))
    )


@pytest.mark.both_databases
def test_any_text_at_all_gives_results_or_none(site, monkeypatch):
    monkeypatch.setattr("jeeves.search.text.BROAD", 3)  # as if the word list were long
    monkeypatch.setattr("jeeves.search.text.SWEEPING", 3)
    (record,) = put(site, iso("a", "Glacier ice 冰川", "The ice is thin.", ["Ice"]))

    def search(text):
        hits = site.searcher.search(parse(text, 0.8), GUEST)
        assert list(hits.page([Sort()]).ids) in ([], [record.id])
        assert len(complete(site.searcher, GUEST, text, 2)) <= 2
        assert did_you_mean(site.searcher, GUEST, text) != text

    for text in ABSURD:
        search(text)
    texts = st.lists(st.sampled_from(PIECES), max_size=25).map("".join) | st.text(max_size=30)
    settings(max_examples=150)(given(texts)(search))()
