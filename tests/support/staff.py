"""Two departments and their people, for tests of rights."""

from jeeves.viewer import Operation
from tests.support.clients import Client, add_user
from tests.support.records import iso, put

WATER, ROADS = 3, 4
DENIED, CLOSED = (403, "operation-not-allowed"), (401, "service-not-allowed")
MISSING, BAD, NO_RECORD = (400, "missing-parameter"), (400, "bad-parameter"), (400, "metadata-not-found")
_PEOPLE = {
    "author": ("Editor", WATER),
    "colleague": ("Editor", WATER),
    "reviewer": ("Reviewer", WATER),
    "manager": ("UserAdmin", WATER),
    "reader": ("RegisteredUser", WATER),
    "outsider": ("Editor", ROADS),
    "other_reviewer": ("Reviewer", ROADS),
    "other_manager": ("UserAdmin", ROADS),
}


def grants(*ticks):
    """`grants((1, 0), (3, 2))`: pairs of a group and an operation."""
    return {group: frozenset(Operation(o) for g, o in ticks if g == group) for group, _ in ticks}


class Staff:
    """`staff.author` is that user's client, logged in, and `staff.ids["author"]` their id."""

    def __init__(self, site, application):
        self.site, self._application = site, application
        assert (site.groups.create("water"), site.groups.create("roads")) == (WATER, ROADS)
        self.ids = {n: add_user(site, n, profile, [group]).id for n, (profile, group) in _PEOPLE.items()}

    def __getattr__(self, name):
        vars(self)[name] = Client(self._application).log_in(name)
        return vars(self)[name]

    def catalog(self, name):
        return self.site.catalog(self.site.users.named(name).viewer())

    def record(self, identifier="lakes", *ticks, title="Lakes", by="author", **more):
        """A record of one of the staff, in their group, with only the privileges given."""
        more.setdefault("owner_group", _PEOPLE[by][1])
        return put(self.site, iso(identifier, title), grants=grants(*ticks), owner=self.ids[by], **more)[0]

    def held(self, record):
        return self.site.records.grants([record.id]).get(record.id, {})

    def title(self, record):
        return self.site.records.card(record.id).title
