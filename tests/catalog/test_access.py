"""The access rule, which is written once in Python and once in SQL."""

import random

import pytest

from jeeves.catalog import Change, Record
from jeeves.catalog.access import rights
from jeeves.search import EVERYTHING
from jeeves.viewer import Operation, Profile, Viewer
from tests.support.records import iso
from tests.support.staff import grants

RECORD = Record(1, "a", "", "n", 0, 10, 3, "", None, "", "", 0, "", 0, 0, 1, "")  # of user 10, in group 3


def member(profile, group, user=11):
    return Viewer(user, "", Profile[profile], frozenset({group}))


@pytest.mark.parametrize(
    ("viewer", "ticks", "expected"),
    [
        (Viewer(), [], ""),
        (Viewer(), [(1, 0)], "view"),
        (Viewer(), [(1, 1)], ""),
        (Viewer(), [(1, 0), (1, 1), (1, 2)], "view download"),
        (Viewer(), [(0, 0), (-1, 0)], ""),
        (Viewer(intranet=True), [(1, 0), (0, 1)], "view download"),
        (member("RegisteredUser", 4), [(-1, 0)], "view"),
        (member("RegisteredUser", 4), [(4, 2)], "view"),
        (member("RegisteredUser", 4, user=10), [], "view download owner"),
        (member("Editor", 3), [], ""),
        (member("Editor", 4), [(4, 2)], "view edit"),
        (member("Editor", 4, user=10), [], "view download edit owner"),
        (member("Reviewer", 3), [], "view download edit owner"),
        (member("UserAdmin", 4), [(3, 0)], ""),
        (member("Administrator", 4), [], "view download edit owner"),
    ],
)
def test_rights(viewer, ticks, expected):
    held = rights(viewer, RECORD, grants(*ticks))
    assert [name for name in ("view", "download", "edit", "owner") if getattr(held, name)] == expected.split()


@pytest.mark.both_databases
def test_a_search_finds_exactly_what_the_rule_shows(site):
    chance = random.Random(26)
    groups = [-1, 0, 1, 2, *(site.groups.create(name) for name in "abc")]

    def some_grants():
        return grants(
            *((chance.choice(groups), chance.choice(list(Operation))) for _ in range(chance.randrange(5)))
        )

    def some_owner():
        return chance.randint(1, 6), chance.choice([None, *groups])

    changes = [
        Change(site.preparer.prepare(iso(f"r{n}")), *some_owner(), source="here", grants=some_grants())
        for n in range(120)
    ]
    ids = [record.id for record in site.writer.save(changes, "test")]
    site.writer.amend(
        grants={id: some_grants() for id in ids[::2]}, owners={id: some_owner() for id in ids[::3]}
    )
    records, held, sizes = site.records.get(ids), site.records.grants(ids), set()
    for _ in range(200):
        profile, intranet = chance.choice(list(Profile)), chance.random() < 0.3
        memberships = frozenset(chance.sample(groups, chance.randrange(4)))
        viewer = (
            Viewer(chance.randint(1, 7), "", profile, memberships, intranet)
            if profile
            else Viewer(intranet=intranet)
        )
        shown = [record for record in records if rights(viewer, record, held.get(record.id, {})).view]
        catalog = site.catalog(viewer)
        assert catalog.visible(records) == shown
        assert list(catalog.search(EVERYTHING).page().ids) == [record.id for record in shown]
        sizes.add(len(shown))
    assert len(sizes) > 20
