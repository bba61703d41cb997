"""From a document to what is stored."""

from dataclasses import replace

import pytest
from lxml import etree

from jeeves.catalog import Change, Preparer
from jeeves.errors import BadParameter, LimitExceeded, UnknownSchema, XsdInvalid
from jeeves.xml import E, parse, serialize
from tests.support import needs
from tests.support.records import iso
from tests.support.standards import SAMPLES, TEMPLATES, corpus_records


def canonical(root):
    """Without the geonet:info that an exporting catalogue added."""
    etree.strip_elements(root, "{http://www.fao.org/geonetwork}info", with_tail=False)
    return etree.canonicalize(etree.tostring(root.getroottree(), encoding="unicode"), with_comments=True)


def changed_by_storing(site, documents):
    """The names of those that do not come back as they went in."""
    made = [site.preparer.prepare(document, name, identifier=name) for name, document in documents.items()]
    records = site.writer.save([Change(one, 1, source="here") for one in made], "test")
    return [
        r.uuid for r in records if canonical(site.records.root(r.id)) != canonical(parse(documents[r.uuid]))
    ]


@pytest.mark.both_databases
def test_every_record_of_the_corpus_comes_back_as_it_went_in(site):
    documents = {}
    for row, root in corpus_records():
        path = needs.corpus(row["file"])
        documents[row["file"]] = path.read_bytes() if path.is_file() else serialize(root)
    assert len(documents) > 100 and changed_by_storing(site, documents) == []


def test_samples_comments_and_white_space_come_back_as_they_went_in(site):
    odd = iso("a", "TITLE").replace(b"TITLE", b" a&#13;\n<![CDATA[<b>]]><!-- note -->&#160;")
    odd = odd.replace(b"?>", b'?><!-- before --><?xml-stylesheet href="x.xsl"?>', 1) + b"<!-- after -->"
    assert (
        changed_by_storing(site, {"odd": odd} | {str(p): p.read_bytes() for p in SAMPLES + TEMPLATES}) == []
    )


def test_the_encoding_makes_no_difference(site):
    text = iso("", "Forêt").decode()
    forms = [text, *(text.replace("UTF-8", name).encode(name) for name in ("UTF-8", "UTF-16", "ISO-8859-1"))]
    assert len({(made.uuid, made.digest, made.title) for made in map(site.preparer.prepare, forms)}) == 1


def test_the_identifier_is_the_given_one_the_documents_the_fallback_or_made_from_the_content(site):
    prepare = site.preparer.prepare
    assert prepare(iso("own"), identifier="given", fallback="spare").uuid == "given"
    assert prepare(iso("own"), fallback="spare").uuid == "own"
    assert prepare(iso(), fallback="spare").uuid == "spare"
    assert prepare(iso(title="a")).uuid == prepare(iso(title="a")).uuid != prepare(iso(title="b")).uuid
    assert prepare(iso("own"), identifier="given").digest == prepare(iso("own")).digest
    assert prepare(iso("own"), identifier="given", rewrite=True).digest == prepare(iso("given")).digest


def test_geonet_info_is_never_stored(site):
    root = parse(iso("a"))
    root.append(E("geonet:info", E.id(4)))
    assert site.preparer.prepare(serialize(root)).digest == site.preparer.prepare(iso("a")).digest


def test_a_refusal_names_the_file(site):
    small = Preparer(site.schemas, site.stylesheets, replace(site.limits, record_size=500))
    for preparer, document, options, error in [
        (site.preparer, b"<shopping/>", {}, UnknownSchema),
        (site.preparer, iso("a", date="soon"), {"validate": True}, XsdInvalid),
        (site.preparer, iso("x" * 2001), {}, LimitExceeded),
        (small, iso("a"), {}, LimitExceeded),
    ]:
        with pytest.raises(error, match=r"lakes\.xml"):
            preparer.prepare(document, "lakes.xml", **options)
    with pytest.raises(BadParameter):
        site.preparer.prepare(iso("a"), stylesheet="../xml/harvesting/common")
