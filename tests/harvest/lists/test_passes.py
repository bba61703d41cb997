import threading

import pytest

from harvesters.harvestlist.chore import PassChore
from jeeves.background import Background
from jeeves.errors import BadParameter, SetupError
from jeeves.harvest.lists.letters import mail_report
from jeeves.harvest.lists.log import Log
from jeeves.harvest.lists.passes import Passes
from jeeves.harvest.lists.properties import properties_of
from jeeves.harvest.scheduler import Scheduler
from tests.support.servers import wait_for


@pytest.fixture
def process(clock, site):
    return Passes(site, site.harvests)


def tick(site, passes):
    """What a process does in a few seconds. Gives the report of a pass that ended."""
    scheduler = Scheduler(site.store, site.harvests)
    report = passes.tick()
    scheduler.tick()
    scheduler.wait()
    if report := report or passes.tick():
        mail_report(site, report)
    return report


def hours_with_a_pass(site, passes, clock, hours):
    found = []
    for hour in range(hours):
        found += [hour] if tick(site, passes) else []
        clock.advance(hours=1)
    return found


def days_with_a_harvest(site, passes, clock, station, days):
    found = []
    for day in range(days):
        station.fetched.clear()
        tick(site, passes)
        found += [day] if station.fetched else []
        clock.advance(days=1)
    return found


@pytest.mark.parametrize(
    ("settings", "hours"),
    [
        ({}, [0, 24, 48]),
        ({"delay": "12"}, [12, 36]),
        ({"delay": "2", "period": "5", "maxHarvests": "3"}, [2, 7, 12]),
        ({"period": "20", "maxHarvests": "-1"}, [0, 20, 40]),
    ],
)
def test_passes_follow_delay_period_and_max_harvests(site, process, clock, mails, settings, hours):
    given = {"administrator": "boss@example.org", **settings}
    site.settings.update({f"harvester/{name}": value for name, value in given.items()})
    assert hours_with_a_pass(site, process, clock, 50) == hours
    assert len(mails.messages) == len(hours)


def test_a_catalogue_without_sites_makes_no_pass(site, process, clock):
    assert hours_with_a_pass(site, process, clock, 2) == []


def test_a_due_site_waits_for_the_pass(site, process, clock, station, contact):
    site.settings.update({"harvester/delay": "1"})
    tick(site, process)
    assert station.fetched == []
    assert contact.call("xml.harvestlist.get").findtext("nextPass") == "2031-03-01T14:00:00"


@pytest.mark.parametrize(
    ("frequency", "unit", "days"), [(3, "days", [0, 3, 6]), (2, "weeks", [0, 14, 28]), (1, "months", [0, 30])]
)
def test_a_site_is_harvested_at_its_frequency_even_if_documents_fail(
    site, process, clock, station, make_contact, frequency, unit, days
):
    station.publish("a.1.1", title="")
    make_contact("shore", station.list_url, updateFrequency=frequency, unit=unit)
    assert days_with_a_harvest(site, process, clock, station, days[-1] + 2) == days


def test_a_failed_list_is_tried_at_every_pass(site, process, clock, station, make_contact, mails):
    make_contact("shore", station.list_url, unit="weeks")
    assert days_with_a_harvest(site, process, clock, station, 3) == [0, 1, 2]
    assert len(mails.messages) == 3
    station.publish("a.1.1")
    assert days_with_a_harvest(site, process, clock, station, 3) == [0]


def test_an_edit_counts_from_the_last_harvest(site, process, clock, station, contact):
    def edited(**values):
        return (
            contact.log_in("shore")
            .call("xml.harvestlist.register", **values)
            .findtext("site/dateNextHarvest")
        )

    station.publish("a.1.1")
    tick(site, process)
    clock.advance(days=5)
    assert [edited(unit="weeks"), edited(unit="days")] == ["2031-03-08", "2031-03-06"]
    contact.call("xml.harvestlist.unregister")
    assert days_with_a_harvest(site, process, clock, station, 2) == []


@pytest.mark.both_databases
def test_old_entries_are_purged_after_a_pass(site, process, clock, station, contact):
    site.settings.update({"harvester/logPeriod": "2"})
    station.publish("a.1.1")
    days_with_a_harvest(site, process, clock, station, 5)
    kept = site.store.sql("SELECT DISTINCT substr(date, 1, 10) FROM harvestlist_entry ORDER BY 1").fetchall()
    assert [day for (day,) in kept] == ["2031-03-03", "2031-03-04", "2031-03-05"]
    assert len(contact.log_in("shore").call("xml.harvestlist.get").find("reports")) == 3


@pytest.mark.both_databases
def test_a_pass_happens_once_however_many_processes_tick(
    clock, site, make_site, database, station, contact, mails
):
    site.settings.update({"harvester/administrator": "boss@example.org"})
    station.publish("a.1.1")
    sites = [make_site(database, site.home) for _ in range(3)]
    together = threading.Barrier(len(sites))

    def work(own):
        passes = Passes(own, own.harvests)
        for _ in range(3):
            together.wait()
            tick(own, passes)
        own.store.close()

    threads = [threading.Thread(target=work, args=(own,)) for own in sites]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert station.fetched == ["list.xml", "a.1.1.xml"]
    assert sorted(message["To"] for message in mails.messages) == ["boss@example.org", "shore@example.org"]


def test_the_count_begins_anew_only_when_no_process_is_left(site, process, clock, mails):
    site.settings.update({"harvester/administrator": "boss@example.org", "harvester/maxHarvests": "1"})
    second, third, fourth = (Passes(site, site.harvests) for _ in range(3))
    assert tick(site, process) and not tick(site, second)
    process.leave(), second.leave()
    assert tick(site, third)
    clock.advance(minutes=10)  # the third has died without a word
    assert tick(site, fourth)


def test_the_contact_and_the_administrators_each_get_their_report(
    site, process, station, contact, make_contact, mails
):
    site.settings.update({"harvester/administrator": "boss@example.org; aide@example.org"})
    station.publish("a.1.1")
    station.publish("a.2.1", title="")
    make_contact("ridge", f"{station.url}/none.xml")
    tick(site, process)
    sent = {message["To"]: message for message in mails.messages}
    own, whole = sent["shore@example.org"], sent["boss@example.org, aide@example.org"]
    assert (own["From"], own["Cc"]) == ("boss@example.org", "boss@example.org, aide@example.org")
    assert own["Subject"] == "Report from Metacat Harvester: 2031-03-01T13:00:00"
    text, everything = (" ".join(message.get_content().split()) for message in (own, whole))
    assert (
        f"Errors: 1 Warnings: 0 Inserted (1): a.1.1 ({station.url}/a.1.1.xml) Not uploaded (1): a.2.1" in text
    )
    assert "status: 1" in text and "errorMessage: line 4: title is empty scope: a identifier: 2" in text
    assert "status: 0" not in text and "none.xml" not in text
    assert "Errors: 2" in everything and "Inserted (" not in everything
    codes = (
        "HarvesterStartup",
        "GetDocSuccess",
        "InsertDocError",
        "GetHarvestListError",
        "HarvesterShutdown",
    )
    assert all(f"harvester.{code}" in everything for code in codes)


def test_the_catalogues_mail_server_serves_when_none_is_named(site, contact, harvest, mails):
    own = {"feedback/mailServer/host": mails.host, "feedback/mailServer/port": str(mails.port)}
    site.settings.update({"harvester/smtpServer": "", "feedback/email": "desk@example.org", **own})
    harvest(contact)
    assert mails.messages[0]["From"] == "desk@example.org"


def test_the_server_makes_passes_unasked(site, station, contact, mails, monkeypatch):
    monkeypatch.setattr(PassChore, "every", 1)
    site.settings.update({"harvester/administrator": "boss@example.org"})
    station.publish("a.1.1")
    background = Background(site).start()
    try:
        wait_for(lambda: len(mails.messages) == 2)
    finally:
        background.stop()
    reports = Log(site.store).seen_by(site.users.first_administrator().viewer())
    assert [(report.node, report.size("inserted")) for report in reports] == [(contact.node, 1), (None, 1)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "latin-1"])
@pytest.mark.parametrize(
    ("prefix", "name"), [("", "harvesterAdministrator"), ("harvester.", "administrator")]
)
def test_the_properties_file_wins_in_both_spellings(site, encoding, prefix, name):
    site.settings.update({"harvester/delay": "1", "harvester/period": "6"})
    lines = [
        "# Réglages",
        f"{prefix}delay = 12 ",
        f"{prefix}{name}=a@example.org,\\",
        "    b\\u0040example.org",
        f"{prefix}smtpServer:mail.example.org\\:587",
        f"{prefix}connectToMetacat FALSE",
        f"{prefix}logPeriod=30",
        f"{prefix}maxHarvests=-1",
        "database.user=metacat",
    ]
    (site.home / "metacat-site.properties").write_bytes("\r\n".join(lines).encode(encoding))
    read = properties_of(site)
    assert (read.delay, read.period, read.log_period, read.max_harvests, read.connect) == (
        12,
        6,
        30,
        -1,
        False,
    )
    assert (read.administrators, read.smtp_server) == (
        ("a@example.org", "b@example.org"),
        "mail.example.org:587",
    )


def test_the_file_may_describe_an_operation(site, contact, harvest, mails):
    (site.home / "metacat-site.properties").write_text("harvester.GetHarvestListError=No list, alas,Error")
    harvest(contact)
    assert "No list, alas\n" in mails.messages[0].get_content()


def test_a_wrong_property_is_named_once_with_its_line(site, station, contact):
    (site.home / "metacat-site.properties").write_text("delay=1\nharvester.period=daily")
    chore = PassChore(site)
    with pytest.raises(SetupError, match=r'line 2: harvester\.period "daily" is not a whole number'):
        chore.tick()
    chore.tick()
    assert contact.call("xml.harvestlist.get").find("nextPass") is None


@pytest.mark.parametrize(
    ("name", "value"),
    [("administrator", "boss"), ("smtpServer", "a:b"), ("period", "0"), ("maxHarvests", "1.5")],
)
def test_a_wrong_setting_is_refused(site, name, value):
    with pytest.raises(BadParameter):
        site.settings.update({f"harvester/{name}": value})
