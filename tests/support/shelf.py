"""A source in memory, into which tests put records and faults."""

from jeeves.errors import BadServerResponse
from jeeves.harvest import Entry, Harvested, Harvester
from jeeves.harvest.addresses import with_values
from jeeves.xml import E
from tests.support.records import iso


class Shelf:
    """`files` maps a key to its bytes, or to the error that fetching it raises."""

    def __init__(self, site, name="Shelf", **options):
        self.site, self.files, self.modified, self.fetched = site, {}, {}, []
        self.breaks_after = None  # entries, after which the listing fails
        self.on_fetch = lambda harvester, key: None
        shelf = self

        class OnShelf(Harvester):
            options = ()

            def entries(self):
                for position, key in enumerate([*shelf.files, None]):
                    if position == shelf.breaks_after:
                        raise BadServerResponse("the listing broke off")
                    if key is not None:
                        yield Entry(key, modified=shelf.modified.get(key, ""))

            def fetch(self, entry):
                shelf.fetched.append(entry.key)
                shelf.on_fetch(self, entry.key)
                if isinstance(content := shelf.files[entry.key], Exception):
                    raise content
                return Harvested(content)

        OnShelf.name = name.lower()
        self.type = site.harvests.nodes.types[OnShelf.name] = OnShelf
        public = E.privileges(E.group(E.operation(name="view"), id=1))
        values = {"site/name": name, **{f"options/{key}": value for key, value in options.items()}}
        self.id = site.harvests.nodes.add(with_values(E.node(public, type=OnShelf.name), values)).id

    @property
    def node(self):
        return self.site.harvests.nodes.get(self.id)

    def fill(self, count, modified="2020-01-01T10:00:00Z"):
        for number in range(count):
            self.files[f"r{number}.xml"] = iso(f"r{number}", f"Record {number}")
            self.modified[f"r{number}.xml"] = modified
        return self

    def run(self, dry=False):
        self.fetched.clear()
        return self.site.harvests.run(self.id, dry)

    def lines(self, report):
        return list(self.site.harvests.reports.lines(report.id))

    def titles(self):
        """The title of each of the node's records, by identifier."""
        records = self.site.records.get(self.site.harvests.nodes.records(self.id))
        return {record.uuid: self.site.records.card(record.id).title for record in records}


def counts(report):
    return {outcome.value: count for outcome, count in report.counts.items() if count}
