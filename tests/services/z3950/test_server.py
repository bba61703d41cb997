import random
import re
import socket
from contextlib import ExitStack, suppress
from dataclasses import replace

import pytest

from jeeves.background import Chore
from jeeves.net.z3950 import ber
from jeeves.net.z3950.ber import Malformed
from jeeves.net.z3950.messages import Init, Present, Reason, Records, Search, Syntax
from jeeves.net.z3950.pqf import read_pqf
from jeeves.net.z3950.rpn import write_query
from jeeves.net.z3950.target import Target
from jeeves.plugins import Registry
from services.z3950.server import Z3950
from services.z3950.session import Session
from tests.support.records import iso, put
from tests.support.servers import free_port
from tests.support.z3950 import is_listening, yaz

INIT = Init(frozenset((1, 2, 3)), frozenset((0, 1)), 10**6, 10**6).node()
SAME = {
    "river": ({"any": "river"}, 2),
    "@attr 1=4 québec": ({"title": "quebec"}, 1),
    "@attr 1=62 maps": ({"abstract": "maps"}, 2),
    "@attr 1=21 @attr 6=3 water": ({"themekey": "water"}, 2),
    "@attr 1=12 soil": ({"uuid": "soil"}, 1),
    '@attr 4=1 "sea ice"': ({"phrase": "sea ice"}, 1),
    '@attr 4=6 "sea ice"': ({"all": "sea ice"}, 2),
    "@attr 5=1 arc": ({"any": "arc*"}, 1),
    '@attr 1=4 @attr 5=1 "ice ext"': ({"title": "ext*"}, 1),
    "@not @or ice soil arctic": ({"or": "ice soil", "without": "arctic"}, 2),
    "@and ice water": ({"any": "ice water"}, 1),
    "@attr 1=1012 @attr 2=4 2020": ({"dateFrom": "2020"}, 2),
    '@attr 1=1012 @attr 2=16 "20190101/20191231"': ({"dateTo": "2019"}, 1),
    '@attrset 1.2.840.10003.3.9 @attr 1=2060 @attr 4=201 @attr 2=7 "80 0 46 20"': ({"bbox": "0,46,20,80"}, 2),
    '@attr 1=2060 @attr 2=8 "80 0 40 20"': ({"bbox": "0,40,20,80", "relation": "within"}, 1),
    "@attr 1=2038 @attr 2=1 5": ({"bbox": "-180,-90,4,90"}, 2),
    '@attr 2=103 ""': ({}, 3),
    "zanzibarite": ({"any": "zanzibarite"}, 0),
    "@attr 1=12 ore": ({"uuid": "ore"}, 0),
}


@pytest.fixture
def ask(server, tmp_path):
    return lambda *commands: yaz(tmp_path, f"open tcp:127.0.0.1:{server.port}/geonetwork", *commands)


def counts(output):
    return [int(number) for number in re.findall(r"Number of hits: (\d+)", output)]


def search(text):
    return Search("default", ["geonetwork"], write_query(read_pqf(text))).node()


def farewell(connection):
    """The reason of the Close that ends a connection."""
    with connection, connection.makefile("rb") as stream:
        while (message := ber.read(stream.read, 10**6)).tag != 48:
            pass
        return message.need(211).number


def connect(server, data=b""):
    connection = socket.create_connection(("127.0.0.1", server.port), timeout=30)
    connection.sendall(data)
    return connection


@pytest.mark.both_databases
def test_yaz_counts_as_xml_search_does(ask, client):
    output = ask(
        *(f"find {query}" for query in SAME), "find @and @set 7 water", "querytype cql", "find title=sea"
    )
    assert "Connection accepted by v3 target" in output and "bloomin' failure" not in output
    expected = [count for _, count in SAME.values()]
    assert counts(output) == [*expected, 1, 1]
    assert [len(client.found(**asked)) for asked, _ in SAME.values()] == expected


def test_yaz_shows_each_syntax_in_brief_and_in_full(ask):
    for syntax, title in (
        ("xml", ">Sea ice extent<"),
        ("sutrs", "Title: Sea ice extent"),
        ("usmarc", "$a Sea ice"),
    ):
        full, brief = (ask(f"format {syntax}", f"elements {size}", "find arctic", "show 1") for size in "FB")
        assert title in full and title in brief and "Daily maps" in full and "Daily maps" not in brief
    everything = ask("format xml", "ssub 10", "lslb 11", 'find @attr 2=103 ""', "close")
    assert everything.count("<gmd:MD_Metadata") == 3 and "Zanzibarite" not in everything
    assert "Reason: finished" in everything


def test_yaz_is_told_what_is_wrong(ask):
    steps = {
        "find @attr 1=9999 a": 114,
        "find @attr 1=4 @attr 2=1 a": 117,
        "find @attr 4=77 a": 118,
        "find @attr 5=102 a": 120,
        "find @attr 9=1 a": 113,
        "find @attrset exp1 @attr 1=1 a": 121,
        "find @attr 1=31 soon": 126,
        "find @prox 0 1 1 2 k 2 a b": 110,
        "find @set none": 30,
        "find ice\nshow 9": 13,
        "elements X\nshow 1": 25,
        "format grs-1\nshow 1": 239,
        "querytype ccl\nfind a": 107,
        "base other\nfind a": 235,
    }
    assert list(map(int, re.findall(r"^ +\[(\d+)\]", ask(*steps), re.M))) == list(steps.values())


def test_a_record_that_is_hidden_after_the_search_is_not_shown(site, server):
    with site.outgoing.z3950(Target.of(server.url)) as client:
        assert client.search(read_pqf("arctic")).count == 1
        site.writer.amend(grants={site.records.find("ice").id: {}})
        assert [item.condition for item in client.present(1, 1, Syntax.XML)] == [1028]


def test_records_are_cut_to_the_size_of_the_message(site):
    put(site, iso("a"), iso("b"), iso("c", abstract="long " * 2000))
    session = Session(site)
    session.answer(Init(frozenset([3]), frozenset((0, 1)), 1500, 5000).node())
    session.answer(search('@attr 2=103 ""'))
    first, last = (session.answer(Present("default", start, 3).node()) for start in (1, 3))
    assert (first.need(24).number, first.need(25).number, first.need(27).number) == (1, 2, 2)
    assert [item.condition for item in Records.read(last).items] == [17]


def test_a_bad_message_closes_its_connection_alone(site, server):
    site.limits = replace(site.limits, z3950_message_time=1)
    opening = ber.encode(INIT)
    with site.outgoing.z3950(Target.of(server.url)) as bystander:
        bystander.search(read_pqf("soil"))
        for data in (
            opening[:9],
            b"\xb4\x84\x7f\xff\xff\xff",
            b"\xb4\x80" * 999,
            b"GET /",
            ber.encode(search("a")),
        ):
            assert farewell(connect(server, data)) == Reason.PROTOCOL_ERROR
        assert b"Soil survey" in bystander.present(1, 1, Syntax.SUTRS)[0].data


def test_a_damaged_request_is_answered_or_malformed(site, shelf, caplog):
    session, chance, answered = Session(site), random.Random(1), 0
    session.answer(INIT)
    sound = [search('@or @attr 1=4 @attr 5=1 "sea i" @attr 1=31 2020'), Present("default", 1, 2, "F").node()]
    for _ in range(1500):
        data = bytearray(ber.encode(chance.choice(sound)))
        data[chance.randrange(1, len(data))] = chance.randrange(256)
        with suppress(Malformed):
            answered += bool(ber.encode(session.answer(ber.decode(bytes(data)))))
    assert answered > 100 and not caplog.records


def test_surplus_and_idle_connections_are_dropped(site, server):
    site.limits = replace(site.limits, z3950_connections=4)
    with ExitStack() as held:
        for _ in range(2):
            held.enter_context(connect(server, ber.encode(INIT)))
        assert farewell(connect(server)) == Reason.RESOURCES
    site.limits = replace(site.limits, z3950_connections=64, z3950_idle_time=0.1)
    assert farewell(connect(server, ber.encode(INIT))) == Reason.LACK_OF_ACTIVITY


def test_one_process_serves_as_the_settings_say_and_another_takes_over(site):
    first, second, port, other = Z3950(site), Z3950(site), free_port(), free_port()

    def serving(changes):
        site.settings.update(changes)
        first.tick(), second.tick()
        return [bool(first.server), bool(second.server), is_listening(port), is_listening(other)]

    registry = Registry()
    registry.load("services.z3950")
    assert registry.of(Chore) == {"z3950": Z3950}
    assert serving({"z3950/host": "127.0.0.1", "z3950/port": str(port)}) == [False] * 4
    assert serving({"z3950/enable": "true"}) == [True, False, True, False]
    first.close()
    second.tick()
    assert serving({}) == [False, True, True, False]
    assert serving({"z3950/port": str(other)}) == [True, False, False, True]
    assert serving({"z3950/enable": "false"}) == [False] * 4
