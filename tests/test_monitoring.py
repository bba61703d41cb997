import logging

import peewee

from tests.support.clients import Client
from tests.support.records import iso, put
from tests.support.shelf import Shelf


def test_health_needs_no_database_and_readiness_does(site, client, monkeypatch):
    assert (client.get("/health").text, client.get("/geonetwork/ready").text) == ("ok\n", "ready\n")

    def down(*_):
        raise peewee.OperationalError("unable to open database file")

    monkeypatch.setattr(site.store, "sql", down)
    assert (client.get("/geonetwork/health").status_code, client.get("/ready").status_code) == (200, 503)


def test_a_request_is_logged_under_its_id_and_without_its_parameters(client, caplog):
    with caplog.at_level(logging.INFO, "jeeves"):
        given = client.get(
            "/srv/en/xml.user.login?username=admin&password=hunter2", headers={"X-Request-ID": "abc-1"}
        )
        odd = client.get("/srv/en/xml.info%0Aforged", headers={"X-Request-ID": "a b"})
    assert (given.headers["X-Request-ID"], len(odd.headers["X-Request-ID"])) == ("abc-1", 12)
    assert "GET xml.user.login 400" in caplog.text
    assert not any(word in caplog.text for word in ("hunter2", "forged"))


def test_metrics_are_for_administrators_and_the_intranet(site, application, client, admin):
    put(site, iso("a"), grants={})
    shelf = Shelf(site)
    shelf.breaks_after = 0
    shelf.run()
    client.found()
    assert client.get("/metrics").status_code == 401
    assert Client(application, "127.0.0.1").get("/metrics").status_code == 200
    samples = dict(line.rsplit(" ", 1) for line in admin.get("/geonetwork/metrics").text.splitlines() if line[0] != "#")
    assert (samples["jeeves_records"], samples[f'jeeves_harvest_failed{{node="{shelf.id}"}}']) == ("1", "1")
    assert [value for name, value in samples.items() if 'service="xml.search",status="200"' in name] == ["1"]
    assert [value for name, value in samples.items() if 'le="+Inf"' in name] == ["4"]
