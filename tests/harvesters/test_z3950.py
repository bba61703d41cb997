from dataclasses import replace

import pytest

from jeeves.boxes import Box
from jeeves.net.z3950.diagnostics import Diagnostic
from jeeves.net.z3950.messages import Records, Syntax
from jeeves.schemas.marc import Marc, to_marc
from services.z3950.session import Session
from tests.support.records import iso, put
from tests.support.servers import PROJECT
from tests.support.sources import Harvesting
from tests.support.z3950 import z3950, ztest

PRESENT = Session._present


@pytest.fixture
def peer(make_site):
    peer = make_site()
    put(
        peer,
        *(
            iso(f"r{n}", f"Carte {n} du Québec", keywords=["sol"], boxes=[(-80, 45.5, -60, 60)])
            for n in range(5)
        ),
    )
    return peer


def documents(site):
    return {r.uuid: site.records.document(r.id) for r in site.records.get(site.records.ids())}


def test_our_own_server_gives_every_record_as_it_is_stored(site, peer):
    records = put(peer, *(path.read_bytes() for path in (PROJECT / "jeeves/samples").glob("*.xml")))
    with z3950(peer) as server:
        node = Harvesting(site, server.url, "z3950", {"options/pageSize": "4"})
        assert node.run() == {"added": len(records) + 5}
        put(peer, iso("r1", "Changed"))
        peer.writer.remove([records[0].id], "test")
        assert node.run() == {"updated": 1, "removed": 1, "unchanged": len(records) + 3}
    assert sorted(documents(site).values()) == sorted(documents(peer).values())


@pytest.mark.parametrize("only", [Syntax.USMARC, Syntax.SUTRS])
def test_a_server_without_xml_gives_dublin_core(site, peer, monkeypatch, only):
    def present(session, asked, terms):
        return (
            PRESENT(session, asked, terms) if asked.syntax == only.value else Records(refusal=Diagnostic(239))
        )

    monkeypatch.setattr(Session, "_present", present)
    with z3950(peer) as server:
        node = Harvesting(site, server.url, "z3950", {"searches/search/title": "carte 3"})
        assert node.run() == {"added": 1} and node.run() == {"unchanged": 1}
    ((record,), (card,)) = node.records(), node.cards().values()
    assert (record.schema, record.uuid) == ("dublin-core", f"{server.url}?r3")
    assert (card.title, card.abstract, card.keywords) == ("Carte 3 du Québec", "Nothing to add.", ("sol",))
    assert card.boxes == (Box(-80, 45.5, -60, 60),) * (only is Syntax.USMARC)


@pytest.mark.parametrize("syntax", ["auto", "usmarc", "sutrs"])
def test_the_test_server_of_yaz_is_harvested(site, syntax):
    with ztest() as url:
        options = {
            "searches/search/query": "@attr 1=4 9",
            "options/recordSyntax": syntax,
            "options/pageSize": "4",
        }
        node = Harvesting(site, url, "z3950", options)
        assert node.run() == {"added": 9}, node.lines
    assert all(node.titles()) and (syntax == "sutrs" or "How to program a computer" in node.titles())


@pytest.mark.parametrize("fault", ["short", "refused", "gap", "repeats", "dropped", "no xml"])
def test_a_failed_or_short_result_set_removes_nothing(site, peer, monkeypatch, fault):
    def present(session, asked, terms):
        records = PRESENT(session, asked, terms)
        if fault == "no xml":
            return Records(refusal=Diagnostic(239)) if asked.syntax == Syntax.XML.value else records
        if asked.start == 1:
            session.first, session.is_over = records, fault == "dropped"
            return records
        spoilt = {
            "refused": Records(refusal=Diagnostic(2)),
            "gap": Records([Diagnostic(14)]),
            "short": Records(),
        }
        return (spoilt | {"repeats": session.first}).get(fault, records)

    with z3950(peer) as server:
        node = Harvesting(site, server.url, "z3950", {"options/pageSize": "2"})
        node.run()
        peer.writer.remove([peer.records.find("r0").id], "test")
        with monkeypatch.context() as patch:
            patch.setattr(Session, "_present", present)
            node.run()
            assert "removed" not in node.run() and (node.error or node.lines) and len(node.records()) == 5
        assert node.run() == {"removed": 1, "unchanged": 4}


def test_a_library_record_is_read_in_either_character_set():
    box = [("d", "W0793000"), ("e", "W079.25"), ("f", "+045.5"), ("g", "S0100000")]
    entries = [("245", [("a", "Soils :"), ("b", "a survey /"), ("c", "A. B.")]), ("034", box)]
    fields = Marc(
        "00000nem", [*entries, ("650", [("a", "Soils"), ("z", "Peru.")]), ("260", [("c", "c1987.")])]
    ).fields()
    assert (fields.title, fields.keywords, fields.published) == (
        "Soils : a survey",
        ("Soils", "Peru"),
        "1987",
    )
    assert fields.boxes == (Box(-79.5, -10, -79.25, 45.5),)
    data = to_marc(replace(fields, title="Québec"), identifier="1", modified="2020-01-01")
    marc8 = data.replace("é".encode(), b"\xe2e")
    assert [Marc.from_bytes(each).fields().title for each in (data, marc8)] == ["Québec"] * 2
