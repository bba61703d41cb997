import pytest

from jeeves.xml import parse

WHERE = '<service name="where"><class name=".Where"/></service>'


@pytest.mark.parametrize(
    ("path", "language", "prefix"),
    [
        ("/geonetwork/srv/fr/where", "fr", "/geonetwork"),
        ("/geonetwork/srv/fre/where/", "fr", "/geonetwork"),
        ("/geonetwork/srv/xx/where", "en", "/geonetwork"),
        ("/geonetwork/srv/fr", "fr", "/geonetwork"),
        ("/geonetwork", "en", "/geonetwork"),
        ("/", "en", "/geonetwork"),
        ("/srv/FR/where", "fr", ""),
    ],
)
def test_path_gives_language_and_prefix(site, path, language, prefix):
    where = parse(site.start(WHERE).get(path).data)
    assert (where.get("language"), where.get("prefix")) == (language, prefix)


def test_service_without_a_language_is_found(site):
    client = site.start('<service name="echo"/>')
    assert client.get("/geonetwork/srv/echo?a=1").text.endswith("<response><a>1</a></response>")


def test_missing_language_is_the_browsers_and_then_the_default(site):
    assert 'language="fr"' in site.start().get("/", headers={"Accept-Language": "ja, fr-CA;q=0.8"}).text
    assert 'language="fr"' in site.start(default="<language>fr</language>").get("/").text


def test_any_mount_prefix_works(site):
    reply = site.start(WHERE).get("/srv/en/where", base_url="https://example.org:8443/maps/cat")
    assert parse(reply.data).get("url") == "https://example.org:8443/maps/cat/srv/en/a?q=%C3%A9"


@pytest.mark.parametrize("path", ["/cat/srv/en/where", "/srv/en/where", "/geonetwork/srv/en/where"])
def test_public_address_feeds_links_however_the_proxy_rewrites(site, path):
    where = parse(site.start(WHERE, public_url="https://example.org/cat").get(path).data)
    assert (where.get("prefix"), where.get("url")) == ("/cat", "https://example.org/cat/srv/en/a?q=%C3%A9")


def test_route_values_become_the_first_parameters(site):
    routes = '<routes><route path="/records/{int:id}/{path:file}" service="echo"/></routes>'
    reply = site.start('<service name="echo"/>', more=routes).get("/geonetwork/records/7/a/b.png?id=8")
    assert reply.text.endswith("<response><id>7</id><file>a/b.png</file><id>8</id></response>")


@pytest.mark.parametrize("path", ["/srv/en/nothing", "/elsewhere", "/srv/en/%00%0A%FF", "/srv/en/home/more"])
def test_unknown_address_is_404(site, path):
    reply = site.start().get(path)
    assert (reply.status_code, parse(reply.data).get("id")) == (404, "service-not-found")
