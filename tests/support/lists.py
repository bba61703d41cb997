"""A site that publishes EML and a harvest list on loopback, and a clock to harvest it by."""

from contextlib import contextmanager
from datetime import UTC, datetime, timedelta

from werkzeug import Response
from werkzeug.middleware.shared_data import SharedDataMiddleware

from jeeves.harvest.lists.listing import Row, write_list
from tests.support.web import serve

EML_211 = "eml://ecoinformatics.org/eml-2.1.1"


def access(*rules, order="allowFirst"):
    """Each rule is written as in `allow public read`."""
    parts = (
        f"<{effect}><principal>{who}</principal><permission>{what}</permission></{effect}>"
        for effect, who, what in map(str.split, rules)
    )
    return f'<access authSystem="knb" order="{order}">{"".join(parts)}</access>' if rules else ""


def eml(package_id, title="Tide pools", rules=("allow public read",), version="2.1.1", more=""):
    """The title is on line 4."""
    old = version.startswith("2.0")
    namespace = f"{'https://eml.' if version >= '2.2' else 'eml://'}ecoinformatics.org/eml-{version}"
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<eml:eml xmlns:eml="{namespace}" packageId="{package_id}" system="knb">{"" if old else access(*rules)}
  <dataset>
    <title>{title}</title>
    <creator><organizationName>Shore Station</organizationName></creator>{more}
    <contact><positionName>Data manager</positionName></contact>{access(*rules) if old else ""}
  </dataset>
</eml:eml>""".encode()


class Station:
    """`fetched` lists the files that were asked for."""

    def __init__(self, folder):
        self.folder, self.url, self.fetched, self.rows = folder, "", [], {}

    @property
    def list_url(self):
        return f"{self.url}/list.xml"

    def publish(self, docid, document=None, url=None, **options):
        """Put a document in place of any other revision of it. With `url`, no file is written."""
        scope, identifier, revision = docid.rsplit(".", 2)
        if url is None:
            (self.folder / f"{docid}.xml").write_bytes(document or eml(docid, **options))
        self.rows[scope, identifier] = Row(
            scope, identifier, revision, EML_211, url or f"{self.url}/{docid}.xml"
        )
        self.write()

    def withdraw(self, key):
        del self.rows[tuple(key.rsplit(".", 1))]
        self.write()

    def write(self):
        (self.folder / "list.xml").write_bytes(write_list(self.rows.values()))


@contextmanager
def station_in(folder):
    folder.mkdir()
    station = Station(folder)
    files = SharedDataMiddleware(Response("No such file", 404), {"/": str(folder)}, cache=False)

    def app(environ, start_response):
        station.fetched.append(environ["PATH_INFO"].lstrip("/"))
        return files(environ, start_response)

    with serve(app) as station.url:
        yield station


class Clock:
    """Stands in for `dates.now`."""

    def __init__(self):
        self.moment = datetime(2031, 3, 1, 13, tzinfo=UTC)

    def __call__(self):
        return self.moment

    def advance(self, **span):
        self.moment += timedelta(**span)
