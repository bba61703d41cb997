"""Random query trees on random records give what a plain Python evaluation gives."""

from collections import Counter
from random import Random
from typing import get_args

import pytest

from jeeves.boxes import Box
from jeeves.catalog import Change
from jeeves.errors import LimitExceeded
from jeeves.schemas import Contact, Fields, Period, Translation
from jeeves.search import EVERYTHING, Field, Relation, Sort
from jeeves.search import query as q
from jeeves.search.entry import index_entry
from jeeves.search.patterns import escape_like
from jeeves.store.models.site import Category
from jeeves.viewer import GUEST, Operation, Profile, Viewer
from tests.support.oracle import COLUMNS, DATES, NAMES, NUMBERS, OPERATORS, Known, folded
from tests.support.records import iso

pytestmark = pytest.mark.both_databases

WORDS = (
    "ice Ice ICE glacier glaciers glazier Gletscher forêt forets river rivers riven mapping maps map the of "
    "Straße strasse 2020 b12 100% a_b x!y c\\d sea-ice (draft) l’île 25° © 冰川 川水 冰川gis or"
)
DAYS = ["", "", "1999", "2019-12", "2020", "2020-02-29", "2020-02-29T12:00:00", "2020-03-01", "2021-06"]
STAMPS = ["2019-12-31T23:59:59", "2020-02-29T12:00:00", "2020-03-01T00:00:00"]
LONGITUDES = [-180, -178.3, -170, -10, 0, 10.1, 170, 175, 180, 181.7, 190, 350]
LATITUDES = [-90, -10, 0, 10.1, 90]
SHAPES = [
    "POINT(0 0)",
    "POINT(179 5)",
    "POINT(-179 5)",
    "POINT(181 5)",
    "MULTIPOINT(5 5, 177 -5)",
    "LINESTRING(-20 5, 20 5)",
    "LINESTRING(172 -20, 188 20)",
    "POLYGON((-10 -10, 10.1 -10, 10.1 10.1, -10 10.1, -10 -10))",
    "POLYGON((-180 -90, 180 -90, 180 90, -180 90, -180 -90))",
    "POLYGON((170 -10, 190 -10, 190 10.1, 170 10.1, 170 -10))",
    "POLYGON((0 0, 170 0, 0 90, 0 0))",
    "POLYGON((-175 -80, 178 -80, 178 80, -175 80, -175 -80), (-20 -20, 20 -20, 20 20, -20 20, -20 -20))",
    "MULTIPOLYGON(((170 -90, 180 -90, 180 90, 170 90, 170 -90)), ((-180 -90, -9 -90, -9 90, -180 90, -180 -90)))",
]
TEXTS = (Field.ANY, Field.TITLE, Field.ABSTRACT, Field.KEYWORD)
TERMS = (
    Field.KEYWORD,
    Field.ORGANISATION,
    Field.TYPE,
    Field.FORMAT,
    Field.YEAR,
    Field.RIGHTS,
    Field.CATEGORY,
)
VALUED = (*TERMS, *NAMES, Field.TITLE)
FACETS = (*TERMS, Field.SOURCE, Field.SCHEMA)
ADMIN = Viewer(1, "admin", Profile.Administrator)
VIEWERS = [GUEST, Viewer(intranet=True), Viewer(7, "e", Profile.Editor), ADMIN, ADMIN]
VIEWERS += [Viewer(9, "m", profile, frozenset({2})) for profile in (Profile.Editor, Profile.Reviewer)]


class World(Random):
    """Random records in a site, and random questions about them."""

    def __init__(self, site, seed):
        super().__init__(seed)
        self.site, self.known = site, {}
        for name in ("Énergie", "100% sea_ice"):
            site.store.add(Category, name=name, labels="{}")
        self.categories = {category.id: category.name for category in site.categories.all()[-4:]}
        names = [f"{self.choice(['a', 'A', 'É', 'é', '100%_'])}{n // 2}" for n in range(70)]
        for name in names + names[:10]:  # some are replaced, and some removed
            self._save(name)
        site.writer.remove([self.known.pop(name).record.id for name in list(self.known)[5:12]], "test")

    def _save(self, name):
        card, other = self._card(), (self.text(4), self.text(2))
        prepared = self.site.preparer.prepare(iso(name))._replace(entry=index_entry(card, other))
        grants = {group: frozenset(self.some(list(Operation), 3)) for group in self.some([-1, 0, 1, 1, 2], 4)}
        categories = self.some(list(self.categories), 2)
        change = Change(
            prepared,
            owner=self.choice([1, 7]),
            owner_group=self.choice([None, 2]),
            source=self.choice(["here", "There", "Été"]),
            node=self.choice([None, 3, 5]),
            created=self.choice(STAMPS),
            changed=self.choice(STAMPS),
            rating=self.randrange(4),
            popularity=self.randrange(6),
            grants=grants,
            categories=categories,
        )
        (record,) = self.site.writer.save([change], "test")
        self.known[name] = Known(record, card, other, grants, tuple(map(self.categories.get, categories)))

    def _card(self):
        def values(most):
            return tuple(text for _ in range(self.randint(0, most)) if folded(text := self.text(2)))

        periods = (sorted(self.sample(DAYS[2:], 2)) for _ in range(self.randrange(3)))
        return Fields(
            title=self.choice(["", *values(3)]),
            abstract=self.choice(["", self.text(8), self.text(3)]),
            translations=tuple(Translation("de", title, self.text(3)) for title in values(1)),
            keywords=values(3),
            type=self.choice(["", "dataset", "Dataset", "service"]),
            formats=values(1),
            rights=values(2),
            contacts=tuple(Contact(organisation=name) for name in values(2)),
            languages=tuple(self.some(["en", "fr", "de", "zh"], 2)),
            boxes=tuple(self.box() for _ in range(self.randrange(3))),
            periods=tuple(Period(*self.choice([(a, b), (a, b), (a, ""), ("", b)])) for a, b in periods),
            date_stamp=self.choice(DAYS),
            created=self.choice(DAYS),
            published=self.choice(DAYS),
            scales=tuple(self.some(["3", "5", "25", "1 000", "005"], 2)),
        )

    def some(self, choices, most):
        return list(dict.fromkeys(self.choices(choices, k=self.randint(0, most))))

    def text(self, most):
        return " ".join(self.choices(WORDS.split(), k=self.randint(1, most)))

    def box(self):
        south, north = sorted(self.choices(LATITUDES, k=2))
        west, east = self.choices(LONGITUDES, k=2) if self.random() < 0.9 else (-180, 180)
        return Box(float(west), float(south), float(east), float(north))

    def value(self, field):
        """Mostly one that a record has."""
        held = [value for known in self.known.values() for value in known.values(field)]
        if field in NUMBERS:
            return self.choice([int, str])(self.choice([*held, 0, 2**40]))
        if field in DATES:
            return self.choice(DAYS[2:])
        return self.choice([str, str, str.upper, str.lower])(self.choice([*held, self.text(1)]))

    def blurred(self, text, wildcards, escape=str):
        pieces = list(map(escape, text))
        for _ in range(self.randrange(4)):
            start = self.randint(0, len(pieces))
            wildcard = self.choice(wildcards)
            pieces[start : start + (1 if wildcard in "_?" else self.randrange(9))] = [wildcard]
        return "".join(pieces)

    def leaf(self, kind):
        pick = self.choice
        if kind is q.Words:
            text = self.text(2)
            text = self.blurred(text, "**?") if text.isascii() and self.random() < 0.4 else text
            return q.Words(pick(TEXTS), text, pick([1.0, 0.8, 0.8, 0.5]))
        if kind is q.Phrase:
            return q.Phrase(field := pick(TEXTS), " ".join(self.value(field).split()[-3:]))
        if kind is q.Equals:
            field = pick([*VALUED, *TEXTS, *NUMBERS, *DATES])
            return q.Equals(field, self.value(field), field in VALUED and self.random() < 0.3)
        if kind is q.OneOf:
            field = pick([*NAMES, *NUMBERS, *TERMS])
            return q.OneOf(field, tuple(self.value(field) for _ in range(self.randrange(4))))
        if kind is q.Like:
            field = pick([*VALUED, *TEXTS, *TEXTS])
            value = self.value(field)
            value = value if field in NAMES or self.random() < 0.5 else folded(value)
            pattern = self.blurred(value, "%%_", escape_like) if value.isascii() else escape_like(value)
            return q.Like(field, pick(["", "%"]) + pattern.strip() + pick(["", "%"]))
        if kind is q.Compare:
            return q.Compare(
                field := pick([*VALUED, *NUMBERS, *DATES]), pick(list(OPERATORS)), self.value(field)
            )
        if kind is q.During:
            return q.During(pick(DATES), pick(DAYS), pick(DAYS))
        if kind is q.Missing:
            return q.Missing(pick([*VALUED, *NUMBERS, *DATES, Field.ABSTRACT, Field.BOX]))
        if kind is q.Spatial:
            shape = pick([self.box(), self.box(), pick(SHAPES), self.value_box()])
            return q.Spatial(pick(list(Relation)), shape)
        assert kind is q.Granted
        return q.Granted(tuple(self.some([-1, 0, 1, 2], 2)), tuple(self.some(list(Operation), 2)))

    def value_box(self):
        return self.choice([box for known in self.known.values() for box in known.card.boxes])

    def tree(self, depth):
        if not depth or self.random() < 0.2:
            return self.leaf(self.choice(LEAVES))
        kind = self.choice([q.And, q.Or, q.Or, q.Not])
        parts = tuple(self.tree(depth - 1) for _ in range(1 if kind is q.Not else self.randrange(4)))
        return q.Not(*parts) if kind is q.Not else kind(parts)

    def compare(self, query, viewer=ADMIN):
        """The search and its expected hits, once they are seen to agree."""
        hits = self.site.searcher.search(query, viewer)
        expected = [known for known in self.known.values() if known.seen_by(viewer) and known.passes(query)]
        assert hits.total == len(expected), (query, viewer)
        assert list(hits.page().ids) == sorted(known.record.id for known in expected), (query, viewer)
        return hits, expected


LEAVES = [kind for kind in get_args(q.Query) if kind not in (q.And, q.Or, q.Not)]


@pytest.fixture
def world(site, request, monkeypatch):
    monkeypatch.setattr("jeeves.search.text.BROAD", 3)  # so that a short word list takes every path
    monkeypatch.setattr("jeeves.search.text.SWEEPING", 8)
    monkeypatch.setattr("jeeves.search.searcher._MANY", 25)  # and so that a few records do
    monkeypatch.setattr("jeeves.search.facets._COUNTED_IN_PYTHON", 200)
    monkeypatch.setattr("jeeves.search.facets._COUNTED_AT_ONCE", 600)
    monkeypatch.setattr("jeeves.store.sqlite._JOINED_ROWS", 20)
    return World(site, request.node.originalname)


def test_each_kind_of_test_and_its_negation(world):
    for kind in LEAVES:
        telling = 0
        for _ in range(200 if kind in (q.Like, q.Spatial) else 70):
            leaf = world.leaf(kind)
            hits, _ = world.compare(world.choice([leaf, q.Not(leaf)]))
            telling += 0 < hits.total < len(world.known)
        assert telling > 15, kind


def test_trees_for_each_viewer_with_their_facets(world):
    for round in range(150):
        query, viewer = world.tree(4), world.choice(VIEWERS)
        hits, expected = world.compare(query, viewer)
        assert hits.exists() == bool(expected)
        for field, facet in hits.facets(FACETS, size=3).items() if round % 5 == 0 else ():
            counts = Counter(value for known in expected for value in set(map(folded, known.values(field))))
            commonest = sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))[:3]
            assert [(folded(item.value), item.count) for item in facet] == commonest, (query, field)
            for item in facet:
                assert any(item.value in known.values(field) for known in expected)
                narrowed = q.And((query, q.Equals(field, item.value)))
                assert world.site.searcher.search(narrowed, viewer).total == item.count


def test_orders_and_pages(world):
    def key(known, field):
        values = known.values(field)
        return min(values if field in (*COLUMNS, *DATES, *NUMBERS) else map(folded, values), default=None)

    for _ in range(60):
        hits, expected = world.compare(q.Or((world.tree(2), world.leaf(q.Words))))
        fields = world.sample([*COLUMNS, *TERMS[:-1], Field.SCALE, *DATES[3:]], 2)
        order = [Sort(field, world.random() < 0.5) for field in fields]
        expected.sort(key=lambda known: known.record.id, reverse=order[-1].descending)
        for sort in reversed(order):
            valued = [known for known in expected if known.values(sort.field)]
            valued.sort(key=lambda known, field=sort.field: key(known, field), reverse=sort.descending)
            expected = valued + [known for known in expected if not known.values(sort.field)]
        assert list(hits.page(order).ids) == [known.record.id for known in expected], order

        order = world.choice([order, [Sort()], [Sort(Field.TITLE), Sort()], [Sort(Field.BOX)]])
        size, whole = world.randint(10, 30), hits.page(order)
        pages = [hits.page(order, offset, size).ids for offset in range(0, len(expected) + size, size)]
        assert [id for page in pages for id in page] == list(whole.ids)
        assert hits.total == len(set(whole.ids)) == len(expected)
        assert all(0 < score <= 1 for score in whole.scores)
        assert order != [Sort()] or list(whole.scores) == sorted(whole.scores, reverse=True)


def test_trees_at_the_limits_are_answered_and_those_past_them_refused(world):
    limits = world.site.searcher.limits

    def chain(depth, width):
        """Every level counts: its other parts are true of most records under AND, and of few under OR."""
        query = q.Words(Field.ANY, "rivers", 0.8)
        for level in range(depth):
            few = (q.Equals(Field.KEYWORD, f"{world.text(2)} {world.text(1)}") for _ in range(width))
            most = (q.Compare(Field.ID, ">", -n) for n in range(width))
            query = q.Or((*few, query)) if level % 2 else q.And((*most, query))
        return query

    nots = world.leaf(q.Spatial)
    for _ in range(limits.filter_depth):
        nots = q.Not(nots)
    many = range(limits.filter_terms)
    deep, wide = chain(limits.filter_depth, 31), q.Or(tuple(q.Words(Field.ANY, f"b{n}") for n in many))
    for query in (
        deep,
        chain(15, 65),
        nots,
        wide,
        q.And(tuple(q.Like(Field.KEYWORD, "%" * (n + 1) + "i%") for n in many)),
        q.Or(tuple(q.Spatial(Relation.INTERSECTS, Box(n % 9, 0, n % 9, 1)) for n in many)),
        q.OneOf(Field.KEYWORD, ("ice", *map(str, range(2000)))),
        q.OneOf(Field.IDENTIFIER, (*list(world.known)[:9], *map(str, range(2000)))),
        q.Like(Field.TITLE, "%i" * 2 + "%" * 3990),
    ):
        hits = world.site.searcher.search(query, VIEWERS[-1])
        expected = (k.record.id for k in world.known.values() if k.seen_by(VIEWERS[-1]) and k.passes(query))
        assert sorted(hits.page([Sort()]).ids) == sorted(expected)
        assert all(item.count <= hits.total for item in hits.facets([Field.KEYWORD])[Field.KEYWORD])
    sweeps = q.Words(Field.ANY, " ".join("?" + "*" * n for n in range(1, 40)))
    for query in (q.Not(nots), q.Or((wide, q.Missing(Field.BOX))), q.Like(Field.TITLE, "ﷺ" * 3000), sweeps):
        with pytest.raises(LimitExceeded):
            world.site.searcher.search(query, GUEST)
    assert world.site.searcher.search(EVERYTHING, ADMIN, kinds="").total == 0
