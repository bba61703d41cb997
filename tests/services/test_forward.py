import pytest
from werkzeug import Request, Response

from jeeves.xml import E, parse
from tests.support.clients import Client, add_user
from tests.support.servers import ADMIN_PASSWORD, free_port, live
from tests.support.web import serve


def forward(url, body="<request/>", kind=None, password=None):
    account = password and E.account(E.username("admin"), E.password(password))
    return E.request(E.site(E.url(url), kind and E.type(kind), account), E.params(parse(body.encode())))


@pytest.fixture
def remote(make_site):
    site = make_site()
    site.settings.update({"site/name": "Far away"})
    with live(site) as site.url:
        yield site


def test_reply_is_the_remote_services(admin, remote):
    reply = admin.call(
        "xml.forward",
        f"""<request><site><url>{remote.url}/srv/en/xml.info</url></site>
        <params><!-- the first element goes --><request><type>site</type></request></params></request>""",
    )
    assert (reply.tag, reply.findtext("site/name")) == ("info", "Far away")
    assert (
        admin.call("xml.forward", forward(f"{remote.url}/srv/en/xml.config.get")).get("id")
        == "service-not-allowed"
    )


@pytest.mark.parametrize("kind", ["geonetwork", "GeoNetwork", "other", None])
def test_account_logs_in_and_leaves_no_session(admin, remote, kind):
    request = forward(f"{remote.url}/srv/en/xml.config.get", kind=kind, password=ADMIN_PASSWORD)
    assert admin.call("xml.forward", request).findtext("site/name") == "Far away"
    assert remote.store.sql("SELECT * FROM session").fetchall() == []


def test_refused_login_never_goes_on_as_a_guest(admin, remote):
    response = admin.send(
        "xml.forward", forward(f"{remote.url}/srv/en/xml.info", kind="geonetwork", password="guess")
    )
    assert (
        response.status_code == 400 and "refused the login" in response.text and "guess" not in response.text
    )


def test_request_goes_through_the_proxy_without_the_callers_cookie(site, admin):
    seen = []

    @Request.application
    def proxy(request):
        seen.append((request.environ["RAW_URI"], request.headers.get("Cookie"), request.get_data()))
        return Response("<relayed/>", content_type="text/xml")

    target = f"http://127.0.0.1:{free_port()}/service"
    with serve(proxy) as url:
        site.settings.update(
            {"proxy/use": "true", "proxy/host": "127.0.0.1", "proxy/port": url.rpartition(":")[2]}
        )
        assert admin.call("xml.forward", forward(target, "<ask>é</ask>")).tag == "relayed"
    assert seen == [(target, None, "<ask>é</ask>".encode())]


@pytest.mark.parametrize(("status", "error"), [(200, "bad-xml-response"), (503, "bad-server-response")])
def test_page_in_place_of_xml_is_an_error_and_is_asked_for_once(admin, status, error):
    seen = []

    @Request.application
    def portal(request):
        seen.append(request.get_data())
        return Response("<html><body>Sign in</body></html>", status, content_type="text/html")

    with serve(portal) as url:
        assert admin.refused("xml.forward", forward(url)) == (400, error)
    assert len(seen) == 1


def test_wrong_requests_are_named(admin, tmp_path):
    url = f"http://127.0.0.1:{free_port()}/"
    assert admin.refused("xml.forward", E.request(E.params(E.a()))) == (400, "missing-parameter")
    assert admin.refused("xml.forward", E.request(E.site(E.url(url)))) == (400, "missing-parameter")
    assert admin.refused("xml.forward", E.request(E.site(E.url(url)), E.params())) == (400, "bad-parameter")
    assert admin.refused("xml.forward", forward(tmp_path.as_uri())) == (400, "bad-parameter")
    assert admin.refused("xml.forward", forward(url)) == (400, "bad-server-response")


def test_only_an_administrator_may_forward(site, application, client, remote):
    add_user(site, "keeper", "UserAdmin")
    for caller in (client, Client(application).log_in("keeper")):
        assert caller.refused("xml.forward", forward(remote.url)) == (401, "service-not-allowed")
