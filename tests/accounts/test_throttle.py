from datetime import timedelta

import pytest

from jeeves import dates
from jeeves.application import create_application
from jeeves.errors import LoginThrottled
from tests.support.clients import Client, add_user
from tests.support.servers import ADMIN_PASSWORD


def attempt(client, username="admin", password="guess", **options):
    url, fields = "/geonetwork/srv/en/xml.user.login", {"username": username, "password": password}
    return client.post(url, data=fields, **options).status_code


@pytest.mark.both_databases
def test_failures_in_one_process_throttle_in_another_until_the_window_ends(
    site, make_site, database, client, monkeypatch
):
    other = Client(create_application(make_site(database, site.home)))
    assert {attempt(caller) for caller in (client, other) * 5} == {400}
    assert attempt(client) == attempt(other, password=ADMIN_PASSWORD) == attempt(other, "ADMIN") == 429
    assert other.get("/geonetwork/srv/en/xml.info", auth=("admin", ADMIN_PASSWORD)).status_code == 429
    later = dates.now() + timedelta(seconds=site.limits.login_window + 1)
    monkeypatch.setattr(dates, "now", lambda: later)
    other.log_in()


def test_stranger_locks_nobody_out(site, application, admin):
    add_user(site, "neighbour")
    for number in range(12):
        stranger = Client(application, f"198.51.100.{number}")
        statuses = [attempt(stranger) for _ in range(11)]
        # Once an account is besieged, each further address has one guess.
        assert statuses.count(400) == (10 if number < 10 else 1)
    Client(application, "198.51.100.1").log_in("neighbour")
    Client(application, "192.0.2.7").log_in()
    admin.call("xml.config.get")


def test_one_address_cannot_try_every_account(application, client):
    assert {attempt(client, f"user{number}") for number in range(100)} == {400}
    assert attempt(client, "one more") == 429
    Client(application, "192.0.2.7").log_in()


def test_success_starts_the_count_again(client):
    for _ in range(2):
        assert {attempt(client) for _ in range(9)} == {400}
        client.log_in()


def test_changing_a_header_or_an_ipv6_suffix_is_no_escape(application, client):
    assert [attempt(client, headers={"X-Forwarded-For": f"192.0.2.{n}"}) for n in range(11)][-1] == 429
    assert [attempt(Client(application, f"2001:db8::{n}")) for n in range(11)][-1] == 429


def test_visitors_behind_a_trusted_proxy_are_counted_apart(site, client):
    site.settings.update({"server/trustedProxies": client.address})
    assert [attempt(client, headers={"X-Forwarded-For": "192.0.2.1"}) for _ in range(11)][-1] == 429
    assert attempt(client, password=ADMIN_PASSWORD, headers={"X-Forwarded-For": "192.0.2.2"}) == 200


def test_guess_that_was_under_way_when_the_limit_fell_gets_no_answer(site, monkeypatch):
    def overtaken(username, password):
        for _ in range(site.limits.login_failures):
            site.logins.throttle.failed(username, "192.0.2.1")
        return True

    monkeypatch.setattr(site.users, "has_password", overtaken)
    with pytest.raises(LoginThrottled):
        site.logins.with_password("admin", ADMIN_PASSWORD, "192.0.2.1")
