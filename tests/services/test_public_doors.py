"""A hidden record leaves no trace at the doors that harvesters and robots use."""

import re

import pytest

from tests.support.records import iso, put

OAI, ITEMS = "/srv/en/oaipmh?verb=", "/api/collections/main/items"
DOORS = [
    f"{OAI}ListRecords&metadataPrefix=oai_dc",
    f"{OAI}ListRecords&metadataPrefix=iso19139&set=datasets",
    f"{OAI}ListIdentifiers&metadataPrefix=oai_dc",
    f"{OAI}GetRecord&metadataPrefix=iso19139&identifier=ore",
    f"{OAI}ListMetadataFormats&identifier=ore",
    ITEMS,
    f"{ITEMS}?q=zanzibarite&f=html",
    f"{ITEMS}?ids=ore",
    *(f"{ITEMS}/ore?f={form}" for form in ("json", "html", "xml")),
    "/sitemap.xml",
]


def replies(client):
    answers = {door: client.get(f"/geonetwork{door}") for door in DOORS}
    return {
        door: (r.status_code, re.sub(r"\d{4}-\d\d-\d\dT[\d:]+Z", "", r.text)) for door, r in answers.items()
    }


@pytest.mark.both_databases
def test_each_door_answers_as_if_a_hidden_record_did_not_exist(site, client):
    without = replies(client)
    document = iso("ore", "Zanzibarite")
    (record,) = put(site, document, grants={}, categories=[2])
    assert replies(client) == without
    site.writer.remove([record.id], "test")
    assert replies(client) == without
    put(site, document, categories=[2])
    assert [door for door, reply in replies(client).items() if reply == without[door]] == []
