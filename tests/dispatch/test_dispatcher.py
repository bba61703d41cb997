import pytest

from jeeves.xml import parse

BROWSER = {"Accept": "text/html,application/xhtml+xml,application/xml;q=0.9"}
WRITE = '<service name="write" writes="true"><class name=".Greet"/></service>'
PAGE = '<service name="page" {}><class name=".Greet"/><output sheet="page.xsl"/></service>'
PROFILES = """<profile name="Guest"><allow service="home"/></profile>
<profile name="Editor" extends="Guest"><allow service="edit"/></profile>
<profile name="Auditor"><allow service="audit"/></profile>
<profile name="Chief" extends="Editor, Auditor"/>"""


def test_chain_feeds_each_result_to_the_next_class(site):
    client = site.start(
        """<service name="s"><class name=".Greet"><param name="word" value="Hi"/></class>
        <class name="tests.dispatch.handlers.Shout"/></service>"""
    )
    assert parse(client.get("/srv/en/s?name=you").data).findtext("greeting") == "HI, YOU"


@pytest.mark.parametrize(
    ("writes", "classes", "events"),
    [
        ("true", "Greet Shout", ["commit", "commit"]),
        ("true", "Greet Fail Shout", ["commit", "rollback"]),
        ("true", "Patient Shout", ["commit"]),
        ("false", "Greet", []),
    ],
)
def test_each_writing_class_has_its_own_transaction(site, writes, classes, events):
    chain = "".join(f'<class name=".{name}"/>' for name in classes.split())
    site.start(f'<service name="s" writes="{writes}">{chain}</service>').get("/srv/en/s?name=x")
    assert site.events == events


def test_service_without_a_class_echoes_all_but_secrets(site):
    reply = site.start('<service name="s"/>').get("/srv/en/s?a=1&newPassword=hush&user[password]=hush")
    assert parse(reply.data).findtext("a") == "1"
    assert "hush" not in reply.text


def test_first_matching_form_answers(site):
    client = site.start(
        """<service name="s" match="name = 'x'"><class name=".Greet"/></service>
        <service name="s" match="name"/>"""
    )
    assert "Hello, x" in client.get("/srv/en/s?name=x").text
    assert "<name>y</name>" in client.get("/srv/en/s?name=y").text
    assert 'id="service-not-matched"' in client.get("/srv/en/s").text


def test_service_sheet_rewrites_the_request_first(site):
    site.sheet("in.xsl", '<request><name><xsl:value-of select="*/who"/></name></request>')
    client = site.start('<service name="s" sheet="in.xsl"><class name=".Greet"/></service>')
    assert "Hello, me" in client.get("/srv/en/s?who=me").text


@pytest.mark.parametrize(
    ("profile", "open_to_it"),
    [("Guest", "home"), ("Editor", "home edit"), ("Chief", "home edit audit"), ("Unheard", "")],
)
def test_profile_opens_its_own_and_inherited_services_only(site, profile, open_to_it):
    client = site.start(
        '<service name="edit"/><service name="audit"/><service name="shut"/>', profiles=PROFILES
    )
    for name in ("home", "edit", "audit", "shut"):
        reply = client.get(f"/srv/en/{name}", headers={"X-Profile": profile})
        assert reply.status_code == (200 if name in open_to_it else 401)
    assert [parse(reply.data).findtext(tag) for tag in ("message", "object")] == [
        "Service not allowed",
        "shut",
    ]
    assert "WWW-Authenticate" not in reply.headers


def test_forward_dispatches_the_result_with_a_new_profile_check(site):
    client = site.start(
        """<service name="edit"><class name=".Greet"/><output forward="audit"/></service>
        <service name="audit"><class name=".Same"/></service>""",
        profiles=PROFILES,
    )
    reply = client.get("/srv/en/edit?name=x", headers={"X-Profile": "Chief"})
    assert reply.text.endswith('<request><greeting>Hello, x</greeting><forward service="edit"/></request>')
    assert client.get("/srv/en/edit?name=x", headers={"X-Profile": "Editor"}).status_code == 401


def test_endless_forwarding_is_cut(site):
    client = site.start('<service name="s"><output forward="s"/></service>')
    assert 'id="operation-aborted"' in client.get("/srv/en/s").text


@pytest.mark.parametrize(
    ("method", "headers", "status"),
    [
        ("GET", {}, 200),
        ("GET", {"Accept": "text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2"}, 200),
        ("POST", {"Sec-Fetch-Site": "same-origin", **BROWSER}, 200),
        ("GET", {"Sec-Fetch-Site": "same-origin", "Sec-Fetch-Dest": "empty"}, 200),
        ("GET", {"Sec-Fetch-Site": "none", **BROWSER}, 200),
        ("POST", {"Origin": "http://localhost"}, 200),
        ("POST", {"Sec-Fetch-Site": "cross-site"}, 403),
        ("POST", {"Sec-Fetch-Site": "same-site"}, 403),
        ("GET", {"Sec-Fetch-Site": "same-origin", "Sec-Fetch-Dest": "image"}, 403),
        ("POST", {"Origin": "http://other.example"}, 403),
        ("POST", {"Origin": "null"}, 403),
        ("GET", BROWSER, 403),
        ("GET", {"Accept": "image/webp,*/*"}, 403),
    ],
)
def test_browser_writes_only_from_the_sites_own_forms(site, method, headers, status):
    reply = site.start(WRITE).open("/srv/en/write?name=x", method=method, headers=headers)
    assert (reply.status_code, bool(site.events)) == (status, status == 200)


@pytest.mark.parametrize(
    ("attribute", "options", "root"),
    [
        ("", {}, "p"),
        ("", {"general": "<debug>true</debug>"}, "root"),
        ("", {"may_inspect": True}, "root"),
        ('inspect="true"', {}, "root"),
    ],
)
def test_suffix_shows_the_stylesheets_input_only_where_allowed(site, attribute, options, root):
    site.sheet("page.xsl", "<p/>")
    reply = site.start(PAGE.format(attribute), **options).get("/srv/en/page!?name=x")
    assert parse(reply.data).tag == root
    assert ("Hello, x" in reply.text) == (root == "root")


def test_replies_are_not_cached_unless_the_service_says_so(site):
    client = site.start(
        '<service name="kept" cache="yes"/><service name="own"><class name=".Own"/></service>'
    )
    headers = client.get("/").headers
    assert [headers[name] for name in ("Pragma", "Cache-Control", "Expires")] == [
        "no-cache",
        "no-cache",
        "-1",
    ]
    assert "Cache-Control" not in client.get("/srv/en/kept").headers
    own = client.get("/srv/en/own")
    assert (own.status_code, own.text, own.headers["Cache-Control"]) == (202, "as it is", "max-age=60")


def test_pages_run_own_scripts_only_and_data_runs_none(site):
    site.sheet("page.xsl", "<p/>")
    client = site.start(PAGE.format(""))
    assert "default-src 'self'" in client.get("/srv/en/page?name=x").headers["Content-Security-Policy"]
    assert "sandbox" in client.get("/").headers["Content-Security-Policy"]
