"""The site behind a reverse proxy."""

import pytest

from jeeves.viewer import INTRANET_GROUP, Operation
from tests.support.clients import BROWSER, Client
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD

FORWARDED = {
    "X-Forwarded-Proto": "https",
    "X-Forwarded-Host": "example.org",
    "X-Forwarded-Port": "8443",
    "X-Forwarded-Prefix": "/cat",
}


@pytest.mark.parametrize(
    ("address", "headers", "settings", "inside"),
    [
        ("127.0.0.1", {}, {}, True),
        ("203.0.113.9", {}, {}, False),
        ("10.1.2.3", {}, {"intranet/network": "10.1.9.9", "intranet/netmask": "255.255.0.0"}, True),
        ("127.0.0.1", {"X-Forwarded-For": "127.0.0.1"}, {}, False),
        ("127.0.0.1", {"Host": "example.org"}, {}, False),
        ("127.0.0.1", {}, {"server/url": "https://example.org/cat"}, False),
        ("127.0.0.1", {}, {"server/trustedProxies": "127.0.0.1"}, False),
        ("10.0.0.1", {"X-Forwarded-For": "127.0.0.9"}, {"server/trustedProxies": "10.0.0.0/8"}, True),
        (
            "10.0.0.1",
            {"X-Forwarded-For": "127.0.0.9, 203.0.113.9"},
            {"server/trustedProxies": "10.0.0.0/8"},
            False,
        ),
    ],
)
def test_who_is_on_the_intranet(site, application, address, headers, settings, inside):
    put(site, iso("inner"), grants={INTRANET_GROUP: {Operation.VIEW}})
    site.settings.update(settings)
    reply = Client(application, address).get("/geonetwork/srv/en/xml.search", headers=headers)
    assert ("inner" in reply.text) is inside


@pytest.mark.parametrize(
    ("settings", "path", "base"),
    [
        ({}, "", "http://localhost"),
        ({"server/trustedProxies": "203.0.113.9"}, "", "https://example.org:8443/cat"),
        ({"server/trustedProxies": "203.0.113.9"}, "/cat", "https://example.org:8443/cat"),
        ({"server/url": "https://public.example/a/b"}, "", "https://public.example/a/b"),
        ({"server/url": "https://public.example/a/b"}, "/a/b", "https://public.example/a/b"),
        ({"server/url": "https://public.example"}, "/geonetwork", "https://public.example"),
    ],
)
def test_one_public_address_feeds_links_and_redirects(site, client, settings, path, base):
    put(site, iso("a"))
    site.settings.update(settings)

    def get(service):
        return client.get(f"{path}/srv/en/{service}", headers=FORWARDED).text

    assert f"<baseUrl>{base}</baseUrl>" in get("xml.metadata.get?uuid=a")
    assert f'href="{base}/srv/en/csw' in get("csw?service=CSW&request=GetCapabilities")
    assert f"<link>{base}" in get("rss.latest")
    login = {"username": "admin", "password": ADMIN_PASSWORD}
    reply = client.post(f"{path}/srv/en/user.login", data=login, headers=FORWARDED | BROWSER)
    assert reply.location.startswith("/" + "/".join([*base.split("/")[3:], "srv/en/"]))
    assert ("Secure" in reply.headers["Set-Cookie"]) is ("server/trustedProxies" in settings)
