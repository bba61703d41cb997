"""Finding the service, choosing a binding, logging in, and reading real servers' replies."""

import pytest
from lxml import etree
from werkzeug import Response
from werkzeug.utils import redirect

from harvesters.csw.capabilities import Binding, read_capabilities
from harvesters.csw.replies import Refusal, answer, read_page, read_records
from jeeves.harvest import Status
from jeeves.harvest.addresses import recognise
from jeeves.xml import NS, parse
from tests.support import needs
from tests.support.csw_source import account, add_node, held, report
from tests.support.records import iso
from tests.support.servers import free_port
from tests.support.shelf import counts
from tests.support.standards import SCHEMAS, corpus_rows

SIGN_IN = "<html><head><title>Please sign in</title></head></html>"


def used(source):
    return {(a.binding, a.http.path) for a in source.asked if a["request"].startswith("GetRecord")}


@pytest.mark.parametrize(
    ("doors", "chosen"),
    [
        ([("Post", "/soap", "SOAP"), ("Post", "/xml", "XML"), ("Get", "/get", "")], ("XML", "/xml")),
        ([("Post", "/soap", "SOAP"), ("Get", "/get?map=a&amp;service=CSW", "")], ("GET", "/get")),
        ([("Post", "/soap", "SOAP")], ("SOAP", "/soap")),
    ],
)
def test_the_binding_is_the_plainest_on_offer(source, run, doors, chosen):
    source.doors = doors
    assert counts(run()) == {"added": 30}
    source.records["r001"] = iso("r001", "Edited", date="2021-01-01T10:00:00Z")
    assert counts(run()) == {"unchanged": 29, "updated": 1}
    assert used(source) == {chosen}
    assert all(len(a.http.args.getlist("service")) < 2 for a in source.asked)


def test_soap_is_found_where_the_capabilities_do_not_say(source, run):
    source.doors = [("Post", "/csw", "")]
    source.fault = lambda asked: asked.binding == "XML" and Response("SOAP only", 415)
    assert counts(run()) == {"added": 30}


def test_an_advertised_address_that_is_dead_gives_way_to_the_known_one(source, run):
    source.doors = [("Post", f"http://127.0.0.1:{free_port()}/inner", "")]
    done = run()
    assert (counts(done), done.address) == ({"added": 30}, source.url)


@pytest.mark.parametrize("version", ["2.0.0", "2.0.1"])
def test_an_older_server_is_asked_in_its_own_version(source, run, version):
    source.version, source.schemas = version, ["csw:Record", "csw:IsoRecord"]
    assert counts(run()) == {"added": 30}
    asked = {(a.namespace, a["version"], a["outputSchema"]) for a in source.requests("GetRecords")}
    assert asked == {("http://www.opengis.net/cat/csw", version, "csw:IsoRecord")}


@pytest.mark.parametrize(("offered", "option"), [([NS["csw"]], ""), ([NS["csw"], NS["gmd"]], NS["csw"])])
def test_dublin_core_is_taken_if_there_is_no_better_or_it_is_asked_for(site, source, offered, option):
    source.schemas = offered
    site.harvests.run(add_node(site, source.url, options_outputSchema=option))
    assert site.records.find("r001").schema == "dublin-core"


@pytest.mark.parametrize("status", [301, 302])
def test_a_redirect_keeps_the_body_and_the_report_shows_where_it_led(source, run, status):
    source.fault = lambda a: (
        a.http.path == "/csw" and redirect(f"/new?{a.http.query_string.decode()}", status)
    )
    done = run()
    assert counts(done) == {"added": 30}
    assert done.address.endswith("/new")


def test_a_search_by_get_is_cql_with_its_text_quoted(site, source, run):
    source.doors = [("Get", "/csw", "")]
    run(add_node(site, source.url, {"freeText": "d'eau", "title": "Lac%"}))
    sent = {asked["constraint"] for asked in source.requests("GetRecords")}
    assert sent == {"csw:AnyText like '%d''eau%' AND dc:title like 'Lac%'"}


@pytest.mark.parametrize(
    "refuse",
    [
        lambda: Response("", 401),
        lambda: Response(SIGN_IN, mimetype="text/html"),
        lambda: report("User not authenticated"),
    ],
    ids=["401", "page", "exception"],
)
def test_a_refused_login_fails_the_run_and_removes_nothing(site, source, run, refuse):
    node = add_node(site, source.url, **account("reader", "secret"))
    run(node)
    assert {asked.http.authorization.password for asked in source.asked} == {"secret"}
    source.fault = lambda asked: asked["request"] == "GetRecords" and refuse()
    done = run(node)
    assert done.status is Status.FAILED
    assert "login refused" in done.error["message"]
    assert len(held(site, node)) == 30


@pytest.mark.parametrize(
    ("login", "me", "works"),
    [
        ((200, "<ok/>"), (404, ""), True),
        ((400, '<error id="user-login"/>'), (404, ""), False),
        ((200, SIGN_IN), (200, SIGN_IN), False),
        ((404, ""), (200, '<info><me authenticated="false"/></info>'), False),
        ((200, SIGN_IN), (200, '<info><me authenticated="true"/></info>'), True),
        ((404, ""), (404, ""), True),
    ],
)
def test_a_geonetwork_is_logged_in_to_either_way(site, source, run, login, me, works):
    def services(asked):
        found = {"xml.user.login": login, "xml.info": me}.get(asked.http.path.rpartition("/")[2])
        return found and Response(found[1], found[0], {"Set-Cookie": "JSESSIONID=1; Path=/"})

    source.fault = services
    done = run(add_node(site, source.url.replace("/csw", "/gn/srv/en/csw"), **account("reader", "secret")))
    assert done.status is (Status.OK if works else Status.FAILED)
    assert works or "login refused" in done.error["message"]
    assert {asked.http.cookies["JSESSIONID"] for asked in source.requests("GetRecords")} == (
        {"1"} if works else set()
    )
    assert not any("secret" in asked.http.url for asked in source.asked)


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("<html><title>Welcome</title></html>", 'an HTML page ("Welcome")'),
        ("<WMS_Capabilities/>", "not the capabilities of a CSW"),
        (f'<Capabilities xmlns="{NS["csw"]}" version="2.0.2"/>', "does not offer GetRecords"),
        ('<Capabilities xmlns="http://www.opengis.net/cat/csw/3.0" version="3.0.0"/>', "describes CSW 3.0.0"),
    ],
)
def test_an_address_of_something_else_is_named_as_such(source, run, body, cause):
    source.fault = lambda asked: Response(body)
    assert cause in run().error["message"]


@pytest.mark.parametrize("query", ["", "?", "?SERVICE=CSW&REQUEST=GetCapabilities", "?config=a%2Fb"])
def test_an_address_is_recognised_bare_or_whole(site, source, query):
    source.fault = lambda asked: asked.values.update(request=asked["request"] or "none")
    assert recognise(site, site.harvests.nodes, source.url + query).name == "csw"
    assert counts(site.harvests.run(add_node(site, source.url + query))) == {"added": 30}


def test_a_node_reads_back_in_the_manuals_spelling(admin):
    added = admin.call(
        "xml.harvesting.add",
        """<node type="csw"><site><name>North</name><capabilitiesUrl>http://example.org/csw?request=GetCapabilities
             &amp;service=CSW</capabilitiesUrl></site>
           <searches><search><freeText>river</freeText></search></searches></node>""",
    )
    node = admin.call("xml.harvesting.get", id=added.get("id"))
    assert (
        node.findtext("site/capabilitiesUrl") == "http://example.org/csw?request=GetCapabilities&service=CSW"
    )
    assert [field.tag for field in node.find("searches/search")] == [
        "freeText",
        "title",
        "abstract",
        "subject",
    ]
    assert node.findtext("options/pageSize") == "100"
    node.find("site/capabilitiesUrl").text = "https://example.org/other"
    admin.call("xml.harvesting.update", node)
    assert (
        admin.call("xml.harvesting.get", id=added.get("id"))
        .findtext("site/capabilitiesUrl")
        .endswith("/other")
    )


def test_real_capabilities_are_read():
    paths = sorted(needs.corpus("replies").glob("csw-capabilities-*.xml"))
    assert paths
    for path in paths:
        found = read_capabilities(parse(path.read_bytes()), "http://example.org/csw")
        assert (found.version, found.best_schema) == ("2.0.2", NS["gmd"]), path
        assert found.listing[0].binding is found.fetching[0].binding is Binding.XML


def test_real_results_are_read(site):
    expected = {}
    for row in filter(lambda row: row["identifier"], corpus_rows()):
        expected.setdefault(row["file"].partition("#")[0], []).append(row["identifier"])
    paths, total = sorted(needs.corpus("replies").glob("csw-getrecord*.xml")), 0
    for path in paths:
        root = answer(parse(path.read_bytes()), path.name)
        by_id = "ById" in etree.QName(root).localname
        records = read_records(root, "", SCHEMAS) if by_id else read_page(root, "", SCHEMAS, True).records
        assert [record.identifier for record in records] == expected.get(f"replies/{path.name}", []), path
        for record in filter(lambda record: record.document, records):
            assert site.preparer.prepare(record.document).uuid == record.identifier
            total += 1
    assert total > 10


def test_a_real_exception_is_a_refusal():
    with pytest.raises(Refusal, match="MissingParameterValue: Missing id parameter"):
        answer(parse(needs.corpus("replies/csw-exception-pycsw.xml").read_bytes()), "peer")
