"""Apache on deploy/apache-proxy.conf, where TLS ends, in front of gunicorn."""

import re
from types import SimpleNamespace
from urllib.parse import quote, urljoin

import pytest
from lxml import html

from jeeves.catalog.record import Operation
from jeeves.site import Site
from jeeves.viewer import INTRANET_GROUP
from tests.production.running import Caller, add_node, deployed, finished, gunicorn
from tests.support.apache import apache
from tests.support.clients import BROWSER
from tests.support.records import iso, put
from tests.support.servers import ADMIN_PASSWORD, free_port, wait_for
from tests.support.smtp import mailbox
from tests.support.sources import OaiSource
from tests.support.tls import Certificate

ADDRESS = "https://doi.example/10.1/a b"
MODULES = ("ssl", "proxy", "proxy_http", "headers", "alias")


@pytest.fixture(scope="module")
def backend(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("backend") / "home", "", ADMIN_PASSWORD)
    put(site, iso(ADDRESS, "For everyone"))
    put(site, iso("inside", "For the intranet"), grants={INTRANET_GROUP: {Operation.VIEW}})
    with gunicorn(site.home, "--workers", "1") as server:
        server.site = site
        yield server
    site.store.close()


@pytest.fixture(scope="module", params=["/catalog", "/maps/data", ""])
def proxy(request, backend, tmp_path_factory):
    certificate, port, prefix = Certificate(tmp_path_factory.mktemp("tls")), free_port(), request.param
    places = {
        "*:443": f"*:{port}",
        "/etc/ssl/certs/example.org.pem": certificate.ca_file,
        "/etc/ssl/private/example.org.key": certificate.key_file,
        "http://127.0.0.1:8080": backend.origin,
        "/catalog": prefix,
    }
    with apache(f"Listen 127.0.0.1:{port}\n{deployed('apache-proxy.conf', places)}", MODULES):
        url = f"https://localhost:{port}{prefix}"
        yield SimpleNamespace(url=url, visitor=lambda: Caller(url, verify=certificate.ca_file))


def configure(backend, url="", proxies="", intranet="127.0.0.1"):
    backend.site.settings.update(
        {"server/url": url, "server/trustedProxies": proxies, "intranet/network": intranet}
    )


@pytest.fixture(params=["public address", "trusted proxy"])
def visitor(request, backend, proxy):
    """Either setting alone is enough."""
    configure(backend, *((proxy.url, "") if request.param == "public address" else ("", "127.0.0.1")))
    return proxy.visitor()


def test_capabilities_and_feeds_give_the_outside_address(backend, proxy, visitor):
    for path in (
        "csw?service=CSW&request=GetCapabilities",
        "oaipmh?verb=Identify",
        "rss.latest",
        "/api/collections",
    ):
        text = visitor.get(path).text
        assert proxy.url in text and backend.origin.partition("//")[2] not in text, path
        assert all(url.startswith(proxy.url) for url in re.findall(r"https?://localhost[^\s\"<]*", text)), (
            path
        )
    items = re.search(r'"(https://[^"?]+/items)', text)[1]
    assert visitor.get(f"{items}/{quote(ADDRESS, safe='')}").json()["id"] == ADDRESS


def test_a_login_from_a_protected_page_keeps_https_host_port_and_prefix(proxy, visitor):
    visitor.headers.update(BROWSER)
    home = visitor.get(proxy.url)
    assert home.ok and home.url.startswith(proxy.url)
    sheet = urljoin(home.url, html.fromstring(home.content).xpath("//link[@rel='stylesheet']/@href")[0])
    assert sheet.startswith(proxy.url) and visitor.get(sheet).ok

    refused = visitor.get("xml.config.get")
    (form,) = html.fromstring(refused.content).xpath("//form[.//input[@type='password']]")
    fields = {**dict(form.form_values()), "username": "admin", "password": ADMIN_PASSWORD}
    page = visitor.post(urljoin(refused.url, form.action), fields)
    assert (
        page.history and page.ok and page.url.startswith(proxy.url) and page.url.endswith("/xml.config.get")
    )
    assert [cookie.secure for cookie in visitor.cookies] == [True]


def test_only_a_listed_proxy_is_believed(backend, proxy):
    visitor, claims = proxy.visitor(), {"X-Forwarded-For": "10.1.2.3"}
    configure(backend, intranet="127.0.0.1, 10.0.0.0/8")
    assert "inside" in Caller(backend.url).found()
    assert "inside" not in visitor.found() and visitor.get("/metrics").status_code == 401
    assert "https://localhost" not in visitor.get("csw?service=CSW&request=GetCapabilities").text
    configure(backend, proxies="127.0.0.1", intranet="127.0.0.1")
    assert "inside" in visitor.found()
    assert "inside" not in Caller(backend.url).found()
    assert "inside" not in visitor.get("xml.search", headers=claims).text


def test_a_background_jobs_mail_gives_the_public_address(backend, tmp_path):
    site, source, certificate = backend.site, OaiSource(), Certificate(tmp_path)
    source.fault = "html"
    configure(backend, "https://example.org/cat")
    with mailbox(("catalog", "hush-hush"), certificate) as box, source.served() as url:
        server = {
            "host": box.host,
            "port": str(box.port),
            "username": "catalog",
            "password": "hush-hush",
            "starttls": "true",
        }
        site.settings.update(
            {"feedback/email": "keeper@example.org", "network/caFile": certificate.ca_file}
            | {f"feedback/mailServer/{name}": value for name, value in server.items()}
        )
        assert finished(site, add_node(site, url)) == ["failed"]
        assert "https://example.org/cat/srv/en/" in wait_for(lambda: box.messages)[0].get_content()
    assert "hush-hush" not in backend.log()
