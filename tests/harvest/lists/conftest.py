import pytest

from jeeves import dates
from jeeves.harvest.lists.log import Log
from tests.support.clients import Client, add_user
from tests.support.lists import Clock, station_in
from tests.support.smtp import mailbox


@pytest.fixture
def mails(site):
    with mailbox() as box:
        site.settings.update({"harvester/smtpServer": f"{box.host}:{box.port}"})
        yield box


@pytest.fixture
def station(site, mails, tmp_path):
    with station_in(tmp_path / "station") as made:
        site.settings.update({"network/allow": "127.0.0.1"})
        yield made


@pytest.fixture
def clock(monkeypatch):
    monkeypatch.setattr(dates, "now", Clock())
    return dates.now


@pytest.fixture
def make_contact(site, application):
    """A logged-in Editor who has registered a list, with `user` and `node` for their ids."""

    def make(name, url, **more):
        user = add_user(site, name)
        client = Client(application).log_in(name)
        given = {"documentListURL": url, "contactEmail": f"{name}@example.org", **more}
        client.user, client.node = user.id, int(client.call("xml.harvestlist.register", **given)[0].get("id"))
        return client

    return make


@pytest.fixture
def contact(make_contact, station):
    return make_contact("shore", station.list_url)


@pytest.fixture
def harvest(site):
    """Harvests a contact's site, and gives the log's entries about documents and faults by operation code."""

    def run(contact):
        site.harvests.run(contact.node)
        log, found = Log(site.store), {}
        for entry in log.entries(log.seen_by(site.users.first_administrator().viewer())[0]):
            if entry.section or entry.code.needs_attention:
                told = entry.details.get("errorMessage") or entry.message
                found.setdefault(entry.code.name, []).append(
                    told if entry.code.needs_attention else told.split()[0]
                )
        return found

    return run
