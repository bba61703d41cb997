"""Random Filters and CQL, sound or damaged, give results or a refusal and nothing else."""

import random

import pytest
from lxml import etree

from jeeves.errors import BadParameter, LimitExceeded
from jeeves.search.ogc import queryables, read_cql, read_filter
from jeeves.viewer import GUEST
from tests.support import csw
from tests.support.records import put
from tests.support.standards import SAMPLES

NAMES = [*queryables.DUBLIN_CORE, *queryables.ISO, *queryables.ADDITIONAL, *["AnyText"] * 8]
TEXTS = [
    "",
    " ",
    "%",
    "_",
    "\\",
    "%\\",
    "a%b_",
    "'",
    '"',
    "2020",
    "2020-13-45",
    "0001",
    "9999-12-31T23:59:59-12:00",
]
TEXTS += [
    "-1",
    "1e400",
    "9" * 30,
    "nan",
    "٣",
    "ﬁ",
    "İß",
    "河%",
    "*",
    "?",
    "%e %",
    "river",
    "\u0301",
    "NEAR(",
    "!",
]
NUMBERS = ["0", "10", "-10", "50.5", "90", "-90", "179", "180", "-180", "360", "1e-300", "1e30"]
RELATIONS = [
    "BBOX",
    "Intersects",
    "Disjoint",
    "Within",
    "Contains",
    "Equals",
    "Overlaps",
    "Touches",
    "Crosses",
    "DWithin",
    "Beyond",
]
SIGNS = {"EqualTo": "=", "NotEqualTo": "<>", "LessThan": "<", "GreaterThanOrEqualTo": ">=", "Like": "LIKE"}
PIECES = [
    *"()',\"=<>!/ ",
    " AND ",
    " OR ",
    " NOT ",
    " IN ",
    " IS ",
    " NULL ",
    " BETWEEN ",
    " DURING ",
    " ESCAPE ",
]


def sound(dice, depth=0):
    """The same test as a Filter and as CQL."""
    name, roll = dice.choice(NAMES), dice.random()
    one, two = dice.choice(TEXTS), dice.choice(TEXTS)
    quoted = ["'{}'".format(text.replace("'", "''")) for text in (one, two)]
    if roll < 0.25 and depth < 3:
        joint, (left, right) = dice.choice(["And", "Or"]), (sound(dice, depth + 1) for _ in "lr")
        return csw.operator(joint, left[0], right[0]), f"({left[1]} {joint} {right[1]})"
    if roll < 0.35:
        inner = sound(dice, depth + 1)
        return csw.operator("Not", inner[0]), f"NOT {inner[1]}"
    if roll < 0.4:
        return csw.operator("PropertyIsNull", csw.named(name)), f"{name} IS NULL"
    if roll < 0.45:
        return csw.between(name, one, two), f"{name} BETWEEN {quoted[0]} AND {quoted[1]}"
    if roll < 0.8:
        relation = dice.choice([*SIGNS, "Like", "Like"])
        return csw.compare(name, relation, one), f"{name} {SIGNS[relation]} {quoted[0]}"
    relation, (a, b, c, d, far) = dice.choice(RELATIONS), dice.choices(NUMBERS, k=5)
    shape = csw.envelope(f"{a} {b}", f"{c} {d}", "CRS:84"), f"ENVELOPE({a}, {c}, {d}, {b})"
    if relation == "BBOX":
        return csw.spatial(relation, shape[0]), f"BBOX(BoundingBox, {a}, {b}, {c}, {d})"
    if dice.random() < 0.5:
        ring = f"{a} {b}, {c} {b}, {a} {d}, {c} {d}, {a} {b}"
        inner = f"<gml:LinearRing><gml:posList>{ring.replace(',', '')}</gml:posList></gml:LinearRing>"
        shape = (
            f'<gml:Polygon srsName="CRS:84"><gml:exterior>{inner}</gml:exterior></gml:Polygon>',
            f"POLYGON(({ring}))",
        )
    more = f", {far}, km" if relation in ("DWithin", "Beyond") else ""
    distance = f'<ogc:Distance units="km">{far}</ogc:Distance>' * bool(more)
    return csw.spatial(relation, shape[0], distance), f"{relation}(BoundingBox, {shape[1]}{more})"


def as_filter(text):
    return etree.fromstring(f"<ogc:Filter {csw.XMLNS}>{text}</ogc:Filter>")


def damaged_filter(dice, text):
    root = as_filter(text)
    elements = list(root.iterdescendants())
    victim, roll = dice.choice(elements), dice.random()
    if roll < 0.25:
        victim.getparent().remove(victim)
    elif roll < 0.5:
        victim.tag = dice.choice(
            [*(e.tag for e in elements), "coordinates", "coord", "MultiPolygon", "FeatureId"]
        )
    elif roll < 0.75:
        victim.text = dice.choice(TEXTS + NUMBERS)
    else:
        for name in dice.sample(["wildCard", "singleChar", "escapeChar", "srsName", "units", "matchCase"], 3):
            victim.set(name, dice.choice(TEXTS))
    return root


def damaged_cql(dice, text):
    start = dice.randrange(len(text))
    return (
        text[:start]
        + "".join(dice.choices(PIECES + TEXTS, k=dice.randrange(3)))
        + text[start + dice.randrange(6) :]
    )


@pytest.fixture
def outcome(site):
    put(site, *(path.read_bytes() for path in SAMPLES))

    def outcome(read, source):
        try:
            return list(site.searcher.search(read(source, site.limits), GUEST).page().ids)
        except (BadParameter, LimitExceeded) as refusal:
            assert str(refusal).startswith("Constraint"), refusal
            return None

    return outcome


@pytest.mark.both_databases
def test_filter_and_cql_agree(outcome):
    dice, answers = random.Random(1), []
    for _ in range(600):
        written, cql = sound(dice)
        answers.append(outcome(read_filter, as_filter(written)))
        assert outcome(read_cql, cql) == answers[-1], cql
    assert sum(map(bool, answers)) > 100
    assert None in answers


def test_damage_gives_results_or_a_refusal(outcome):
    dice, answers = random.Random(2), []
    for _ in range(1500):
        written, cql = sound(dice)
        answers += (
            outcome(read_filter, damaged_filter(dice, written)),
            outcome(read_cql, damaged_cql(dice, cql)),
        )
    assert 300 < answers.count(None) < 2900
