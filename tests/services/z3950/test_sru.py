import re

import pytest
from lxml import etree

from tests.support.clients import BROWSER
from tests.support.servers import live
from tests.support.z3950 import yaz

pytestmark = pytest.mark.usefixtures("shelf")


def found(client, query, **more):
    reply = client.call("sru", operation="searchRetrieve", version="1.2", query=query, **more)
    assert reply.find("{*}diagnostics") is None, etree.tostring(reply)
    return [record.findtext("{*}identifier") for record in reply.iterfind(".//{*}recordData/*")]


def test_yaz_searches_by_get_post_and_soap(site, client, tmp_path):
    site.settings.update({"intranet/network": "10.0.0.0"})
    with live(site) as url:
        for method in ("get", "post", "soap"):
            steps = (
                "find @attr 1=4 soil",
                "querytype cql",
                "find zanzibarite",
                "find river",
                "show 1+2",
                "explain",
            )
            output = yaz(tmp_path, f"sru {method} 1.2", f"open {url}/srv/en/sru", *steps)
            assert re.findall(r"Number of hits: (\d+)", output)[:3] == [
                "1",
                "0",
                str(len(client.found(any="river"))),
            ]
            assert (
                "Soil survey</dc:title>" in output
                and "zr:indexInfo" in output
                and "Zanzibarite" not in output
            )


def test_cql_finds_what_it_says(client):
    for query, expected in {
        "cql.allRecords = 1": "ice river soil",
        '"sea ice"': "ice",
        'cql.anywhere all "sea ice"': "ice river",
        'dc.title any "soil québec"': "river soil",
        "soil OR ice and water": "river soil",
        "arctic or (ice and water) not title = riv*": "ice",
        'dc.subject == "SEA ICE"': "ice",
        "dc.subject == sea": "",
        '> x = "info:srw/cql-context-set/1/dc-v1.1" x.title =/ignoreCase s?il': "soil",
        'rec.identifier any "ore inner soil"': "soil",
        'rec.lastModificationDate within "2019 2020"': "ice river",
        'geo.bounds encloses "76 0 72 5"': "ice",
        r"rec.identifier = s\*": "",
    }.items():
        assert sorted(found(client, query)) == expected.split(), query


def test_records_are_sorted_paged_and_written_as_asked(client):
    query = "cql.allRecords=1 sortBy dc.title/sort.descending"
    assert found(client, query) == ["soil", "ice", "river"]
    reply = client.call("sru", query=query, startRecord=2, maximumRecords=1, recordSchema="iso19139")
    assert [
        reply.findtext(f".//{{*}}{n}") for n in ("numberOfRecords", "recordPosition", "nextRecordPosition")
    ] == [*"323"]
    assert reply.findtext(".//{*}MD_Metadata/{*}fileIdentifier/*") == "ice"
    packed = client.call("sru", query="arctic", recordPacking="string").findtext(".//{*}recordData")
    assert etree.fromstring(packed).findtext("{*}title") == "Sea ice extent"


def test_every_fault_is_a_diagnostic_even_for_a_browser(client):
    queries = {
        "": 7,
        "a and": 10,
        "(a": 13,
        "(" * 500: 13,
        '"a': 14,
        "x.y=a": 15,
        "dc.x=a": 16,
        "title near a": 19,
    }
    queries |= {"title =/odd a": 20, "title < a": 22, '""': 27, "^a": 31, "date > soon": 36, "a prox b": 39}
    queries |= {" or ".join(map(str, range(1500))): 38, "a sortBy cql.anywhere": 88}
    cases = [({"query": query}, number) for query, number in queries.items()]
    cases += [({"operation": "scan"}, 4), ({"version": "9"}, 5), ({"startRecord": "x"}, 6), ({"odd": "1"}, 8)]
    cases += [({"startRecord": "9"}, 61), ({"recordSchema": "x"}, 66), ({"recordPacking": "x"}, 71)]
    url = "/geonetwork/srv/en/sru"
    replies = [
        (client.get(url, query_string={"query": "ice"} | case, headers=BROWSER), n) for case, n in cases
    ]
    for reply, number in [*replies, (client.send("sru", "<broken"), 6)]:
        uri = etree.fromstring(reply.data).findtext("{*}diagnostics/*/{*}uri")
        assert (reply.status_code, uri) == (200, f"info:srw/diagnostic/1/{number}"), reply.text
