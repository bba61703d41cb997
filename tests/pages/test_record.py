"""A record's page and its downloads, as served."""

import json
import re

import pytest
from lxml import etree

from jeeves.errors import JeevesError, Unavailable
from jeeves.xml import NS, parse
from tests.support import needs
from tests.support.clients import add_user
from tests.support.records import iso, put

EML = b"""<eml:eml xmlns:eml="https://eml.ecoinformatics.org/eml-2.2.0" packageId="marsh.1.1" system="test">
<dataset><title>Marsh birds</title>
  <creator id="station"><organizationName>Marsh Station</organizationName></creator>
  <abstract><para>First <emphasis>part</emphasis>.</para><para>Second part.</para></abstract>
  <coverage>
    <geographicCoverage><geographicDescription>The salt marsh</geographicDescription></geographicCoverage>
    <taxonomicCoverage><taxonomicClassification>
      <taxonRankName>Genus</taxonRankName><taxonRankValue>Ardea</taxonRankValue>
      <taxonomicClassification><taxonRankName>Species</taxonRankName><taxonRankValue>cinerea</taxonRankValue>
        <commonName>grey heron</commonName></taxonomicClassification>
    </taxonomicClassification></taxonomicCoverage>
  </coverage>
  <contact><references>station</references></contact>
  <methods><methodStep><description><para>Count: <orderedlist>
    <listitem><para>at dawn</para></listitem><listitem><para>at dusk</para></listitem>
  </orderedlist></para></description></methodStep></methods>
  <dataTable><entityName>spring.csv</entityName><attributeList id="columns"><attribute>
    <attributeName>depth</attributeName><attributeDefinition>Of the water</attributeDefinition>
    <measurementScale><ratio><unit><standardUnit>meter</standardUnit></unit></ratio></measurementScale>
  </attribute></attributeList><numberOfRecords>1200</numberOfRecords></dataTable>
  <dataTable><entityName>autumn.csv</entityName><attributeList><references>columns</references></attributeList></dataTable>
</dataset></eml:eml>"""
HOSTILE = b"""<simpledc xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xlink="http://www.w3.org/1999/xlink">
  <dc:identifier>a&amp;b /"c"?#</dc:identifier>
  <dc:title>&lt;/script&gt;&lt;script&gt;alert(1)&lt;/script&gt; {0}</dc:title>
  <dc:description>&lt;img src=x onerror=alert(1)&gt; javascript:alert(1)</dc:description>
  <dc:subject>"&gt;&lt;iframe&gt;</dc:subject>
  <dc:URI name="run">javascript:alert(1)</dc:URI><dc:URI> JaVa&#9;Script://x/%0Aalert(1)</dc:URI>
  <dc:URI>data:text/html,x</dc:URI><dc:URI>https://example.org/"onclick="x</dc:URI>
  <dc:relation xlink:href="javascript:alert(1)"><script xmlns="http://www.w3.org/1999/xhtml">alert(1)</script></dc:relation>
</simpledc>"""


def section(page, heading):
    (found,) = page.xpath("//section[h2=$heading]", heading=heading)
    return found


def texts(node, xpath):
    return [" ".join(found.text_content().split()) for found in node.xpath(xpath)]


@pytest.mark.both_databases
def test_a_script_gets_the_record_and_every_view_is_counted(site, client):
    (record,) = put(site, iso("a", "Roads"))
    assert client.page("metadata.show", id=record.id).findtext(".//h1") == "Roads"
    root = client.call("metadata.show", uuid="a")
    assert root.tag.endswith("MD_Metadata") and root.findtext("geonet:info/popularity", namespaces=NS) == "2"


def test_a_record_is_shown_when_the_view_cannot_be_counted(site, client, monkeypatch):
    def full(*_):
        raise Unavailable

    put(site, iso("a", "Roads"))
    monkeypatch.setattr(site.writer, "add_popularity", full)
    assert client.page("metadata.show", uuid="a").findtext(".//h1") == "Roads"


def test_a_hidden_record_is_refused_and_an_unknown_one_is_not_found(site, client):
    put(site, iso("a", "Secret"), grants={})
    for service in ("metadata.show", "metadata.download", "file.disclaimer"):
        assert "Secret" not in client.page(service, 403, uuid="a").text_content()
    assert site.records.find("a").popularity == 0
    client.page("metadata.show", 404, uuid="b")
    assert client.refused("metadata.show", uuid="b") == (400, "metadata-not-found")


def test_eml_shows_people_places_taxa_methods_and_tables(site, client):
    put(site, EML)
    page = client.page("metadata.show", uuid="marsh.1.1")
    assert texts(section(page, "Description"), "p") == ["First part.", "Second part."]
    assert texts(section(page, "Contacts"), ".//strong") == ["Marsh Station"]
    assert texts(section(page, "Places"), ".//li") == ["The salt marsh"]
    assert texts(section(page, "Taxa"), ".//li/*") == ["Ardea cinerea", "Species · grey heron"]
    assert texts(section(page, "Methods"), ".//ol/li") == ["at dawn", "at dusk"]
    assert texts(section(page, "Data tables"), ".//tbody/tr/*") == ["depth", "Of the water", "meter"] * 2
    assert "1,200 rows" in page.text_content()


def test_an_abstract_keeps_its_paragraphs_and_lists_and_its_addresses_become_links(site, client):
    wrapped = "A line that an editor wrapped well before it\n   Ended (see https://example.org/a_(b)/c)."
    put(site, iso("a", abstract=f"{wrapped}\n\nParts:\n- one\n- two, at https://example.org/d."))
    about = section(client.page("metadata.show", uuid="a"), "Description")
    assert [len(p.findall("br")) for p in about.findall("p")] == [0, 2]
    assert about.xpath("p/a/@href") == ["https://example.org/a_(b)/c", "https://example.org/d"]
    site.settings.update({"clickablehyperlinks/enable": "false"})
    assert not section(client.page("metadata.show", uuid="a"), "Description").xpath("p/a")


def test_the_full_view_labels_elements_and_codes_in_the_pages_language(site, client):
    put(site, iso("a", "Roads"))
    page = client.page("metadata.show", 200, "fr", uuid="a", view="full")
    facts = {term.text: term.getnext().text_content() for term in page.iter("dt")}
    assert (facts["Titre"], facts["Rôle"]) == ("Roads", "Point de contact")


def test_related_records_lead_both_ways_but_not_to_hidden_ones(site, client):
    def child(name):
        parent = "<gmd:parentIdentifier><gco:CharacterString>top</gco:CharacterString></gmd:parentIdentifier>"
        return iso(name, name).replace(b"<gmd:contact>", parent.encode() + b"<gmd:contact>")

    top, _, friend = put(site, iso("top", "top"), child("part"), iso("friend", "friend"))
    (hidden,) = put(site, child("hidden"), grants={})
    for other in (friend, hidden):
        site.writer.relate(top.id, other.id)
    for uuid, related in {"top": ["part", "friend"], "part": ["top"], "friend": ["top"]}.items():
        assert texts(section(client.page("metadata.show", uuid=uuid), "Related records"), ".//a") == related


def test_only_those_who_may_edit_are_offered_it(site, client, admin):
    (record,) = put(site, iso("a"))
    add_user(site, "other")
    offered = f"//a[contains(@href, '?id={record.id}')]/@href"
    assert not client.log_in("other").page("metadata.show", uuid="a").xpath(offered)
    links = [link.rpartition("/")[2] for link in admin.page("metadata.show", uuid="a").xpath(offered)]
    services = ("editor.files", "editor.privileges", "editor.history", "metadata.edit")
    assert links == [f"{service}?id={record.id}" for service in services]


def test_a_record_downloads_as_stored_and_converted(site, client):
    put(site, EML)
    stored, dc, as_iso = (
        client.call("metadata.download", uuid="marsh.1.1", format=f) for f in ("", "dc", "iso")
    )
    assert etree.tostring(stored, method="c14n") == etree.tostring(parse(EML), method="c14n")
    assert dc.findtext("dc:title", namespaces=NS) == "Marsh birds"
    validation = site.schemas["iso19139"].validate(as_iso)
    assert validation.checked and not validation.problems


def test_a_records_text_stays_text_and_its_links_take_safe_schemes(site, client):
    (record,) = put(site, HOSTILE)
    address = client.page("main.search").xpath("//h3/a/@href")[0].rpartition("/")[2]
    for service in ("main.home", "main.search?any=script", address, f"{address}&view=full"):
        page = client.page(service)
        assert "<script>alert(1)</script> {0}" in page.text_content()
        assert not page.xpath("//iframe | //img[@src='x'] | //@*[starts-with(name(), 'on')] | //body//script")
        assert all(re.match("/|#|https://", link) for link in page.xpath("//a/@href"))
    (described,) = page.xpath("//script[text()]")
    assert json.loads(described.text)["identifier"][0] == record.uuid


def test_a_very_deep_document_is_shown(site, client):
    put(site, EML.replace(b"</dataset>", b"<a><b>x</b>" * 240 + b"bottom" + b"</a>" * 240 + b"</dataset>"))
    assert "bottom" in client.page("metadata.show", uuid="marsh.1.1", view="full").text_content()


def test_every_record_of_the_corpus_renders_and_the_full_view_loses_no_text(site, client):
    folders = ("dublin-core", "eml", "fgdc-std", "iso19115", "iso19115-3", "iso19139")
    shown = 0
    for path in (path for folder in folders for path in sorted(needs.corpus(folder).rglob("*.xml"))):
        try:
            (record,) = put(site, path.read_bytes())
        except JeevesError:
            continue
        shown += 1
        language = ("en", "fr", "es", "de", "nl")[shown % 5]
        assert client.page("metadata.show", 200, language, id=record.id).findtext(".//h1"), path
        full = "".join(client.page("metadata.show", id=record.id, view="full").text_content().split())
        uncoded = "//*[not(@codeListValue or contains(local-name(), 'Code') or contains(local-name(), 'Cd'))]/text()"
        lost = [t for t in site.records.root(record.id).xpath(uncoded) if "".join(t.split()) not in full]
        assert not lost, path
        site.writer.remove([record.id], "test")
    assert shown > 280
