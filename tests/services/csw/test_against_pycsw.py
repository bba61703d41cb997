"""The same filters, put to us and to pycsw, over OGC's twelve CITE records and 300 real ones of ISO 19139."""

import tarfile
from itertools import islice

import pytest
import requests
from lxml import etree

from jeeves.application import create_application
from jeeves.site import Site
from tests.support import csw, needs
from tests.support.clients import Client
from tests.support.csw import (
    LONGITUDE_FIRST,
    between,
    compare,
    envelope,
    equal,
    like,
    named,
    operator,
    spatial,
)
from tests.support.pycsw import pycsw
from tests.support.records import put
from tests.support.servers import ADMIN_PASSWORD

DCMI = "http://purl.org/dc/dcmitype/"
EUROPE, CALIFORNIA = envelope("47 -4.5", "52 1"), envelope("32 -125", "42.1 -114")
IS_CITE, IS_ISO = like("dc:identifier", "urn:uuid:%"), like("dc:identifier", "edu.%")
TWO_BOXES = "edu.stanford.purl:bf120gs4142"
ONE_BOX = compare("dc:identifier", "NotEqualTo", TWO_BOXES)
POLYGON = (
    f'<gml:Polygon srsName="{csw.LATITUDE_FIRST}"><gml:exterior><gml:LinearRing>'
    "<gml:posList>10 70 10 85 30 78 10 70</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>"
)


def both(*tests):
    return operator("And", *tests)


def either(*tests):
    return operator("Or", *tests)


AGREED = [
    like("csw:AnyText", "%lorem%"),
    like("csw:AnyText", "%census%"),
    like("csw:AnyText", "%SEA ICE%"),
    like("csw:AnyText", "%ydrograph%"),
    like("csw:AnyText", "*california*", "*"),
    like("csw:AnyText", "%pharetra%"),
    like("dc:title", "Lorem%"),
    like("dc:title", "%ipsum"),
    like("dc:title", "%county%"),
    like("dc:title", "Arctic Ice Chart, %199_"),
    like("dc:title", "M?uris*", "*", "?"),
    like("dc:title", "%"),
    like("dct:abstract", "%polygon shapefile%"),
    like("dct:abstract", "Quisque%"),
    like("dc:identifier", "%"),
    like("dc:identifier", "urn:uuid:9%"),
    like("dc:format", "image/%"),
    like("dc:subject", "Physio%"),
    like("apiso:Title", "%india%"),
    equal("dc:title", "Lorem ipsum"),
    equal("dc:title", "Fuscé vitae ligulä"),
    equal("dc:title", "lorem IPSUM", 'matchCase="false"'),
    equal("dc:type", f"{DCMI}Image"),
    equal("dc:type", "dataset"),
    equal("dc:format", "application/pdf"),
    equal("dc:subject", "Vegetation"),
    equal("dc:identifier", "urn:uuid:94bc9c83-97f6-4b40-9eb8-a8e8787a5c63"),
    equal("dc:relation", "urn:uuid:94bc9c83-97f6-4b40-9eb8-a8e8787a5c63"),
    compare("dc:title", "NotEqualTo", "Lorem ipsum"),
    compare("dc:type", "NotEqualTo", "dataset"),
    both(IS_CITE, compare("dc:date", "GreaterThan", "2005-10-24")),
    both(IS_CITE, compare("dc:date", "LessThanOrEqualTo", "2005-10-24")),
    both(IS_CITE, between("dc:date", "2005-01-01", "2006-04-01")),
    both(IS_ISO, compare("apiso:Modified", "LessThan", "2016-01-01")),
    between("apiso:Modified", "2017-01-01", "2018-06-30"),
    spatial("BBOX", EUROPE),
    spatial("BBOX", CALIFORNIA),
    spatial("BBOX", envelope("47 -4.5", "52 1", "")),
    both(ONE_BOX, spatial("BBOX", envelope("68 6", "97 36", LONGITUDE_FIRST))),
    both(ONE_BOX, spatial("Intersects", POLYGON)),
    spatial("Within", CALIFORNIA),
    both(ONE_BOX, spatial("Contains", envelope("48 -4", "49 -3"))),
    spatial("Disjoint", EUROPE),
    spatial("Equals", envelope("60.042 13.754", "68.41 17.92")),
    both(like("csw:AnyText", "%county%"), spatial("BBOX", CALIFORNIA)),
    either(equal("dc:type", f"{DCMI}Text"), like("dc:title", "%road%")),
    both(IS_CITE, either(equal("dc:type", f"{DCMI}Text"), equal("dc:type", f"{DCMI}Service"))),
    operator("Not", equal("dc:type", "dataset")),
    operator("Not", equal("dc:title", "Lorem ipsum")),
    operator("Not", spatial("BBOX", EUROPE)),
    "dc:title like '%ipsum%'",
    "csw:AnyText like '%census%' and dc:title like '%india%'",
    "dc:title like 'Lorem%' or dc:title like 'Mauris%'",
]

ASIA = spatial("BBOX", envelope("6 68", "36 97"))
# Each filter, with the one that makes pycsw give what the standard asks for.
SETTLED = {
    # dc:subject is a repeated element, and a comparison is of one value. pycsw compares a list joined by commas.
    "one of several subjects": (equal("dc:subject", "Sea ice"), like("dc:subject", "%Sea ice%")),
    # The ISO profile maps Subject to keywords and topic categories. pycsw looks at the keywords alone.
    "topic as subject": (
        like("dc:subject", "%utilitiesCommunication%"),
        like("csw:AnyText", "%utilitiesCommunication%"),
    ),
    # The ISO profile maps Format to the distribution format, which pycsw does not index.
    "format": (equal("apiso:Format", "GeoTIFF"), like("csw:AnyText", "% GeoTIFF %")),
    # In Simple Features a box that covers the other, or lies in it, does not overlap it. In pycsw it does.
    "overlaps": (
        spatial("Overlaps", EUROPE),
        both(spatial("BBOX", EUROPE), *(operator("Not", spatial(r, EUROPE)) for r in ("Contains", "Within"))),
    ),
    # BoundingBox may be repeated. pycsw keeps a record's first box.
    "second box": (ASIA, either(ASIA, equal("dc:identifier", TWO_BOXES))),
    # The standard leaves the matching of letters to the server. We fold accents.
    "accents": (like("dc:title", "%nunc%"), like("dc:title", "%unç%")),
}


@pytest.fixture(scope="module")
def answers(tmp_path_factory):
    """Gives our identifiers for one filter, and pycsw's for another."""
    documents = [path.read_bytes() for path in sorted(needs.corpus("dublin-core/cite").glob("*.xml"))]
    with tarfile.open(needs.corpus("bench/iso19139-10k.tar.xz"), "r|xz") as archive:
        documents += (
            archive.extractfile(file).read() for file in islice(filter(tarfile.TarInfo.isfile, archive), 300)
        )
    site = Site(tmp_path_factory.mktemp("ours"), "", ADMIN_PASSWORD)
    put(site, *documents)
    client = Client(create_application(site))
    with pycsw(tmp_path_factory.mktemp("pycsw"), documents) as url:

        def answers(ours, theirs):
            reply = requests.post(
                url, csw.get_records(theirs), headers={"Content-Type": "text/xml"}, timeout=120
            )
            replies = client.call("csw", csw.get_records(ours)), etree.fromstring(reply.content)
            return [set(csw.identifiers(reply)) for reply in replies]

        yield answers
    site.store.close()


@pytest.mark.parametrize("test", AGREED, ids=range(len(AGREED)))
def test_both_find_the_same_records(answers, test):
    ours, theirs = answers(test, test)
    assert ours == theirs
    assert ours


@pytest.mark.parametrize(("test", "equivalent"), SETTLED.values(), ids=SETTLED)
def test_where_they_differ_we_follow_the_standard(answers, test, equivalent):
    ours, theirs = answers(test, test)
    assert ours != theirs
    assert ours ^ answers(test, equivalent)[1] == set()


def test_null_finds_what_like_does_not(answers):
    """pycsw refuses PropertyIsNull, which Filter 1.1 defines."""
    for name in ("dc:title", "dct:abstract"):
        ours, theirs = answers(operator("PropertyIsNull", named(name)), operator("Not", like(name, "%")))
        assert ours == theirs != set()


def test_a_malformed_date_is_later_than_none(answers):
    """pycsw compares dates as text, so it takes the `201601-01` of some records to follow 2015."""
    test = compare("apiso:PublicationDate", "GreaterThanOrEqualTo", "2015-01-01")
    ours, theirs = answers(test, test)
    assert ours < theirs
    assert theirs - ours <= answers(operator("PropertyIsNull", named("apiso:PublicationDate")), test)[0]


def test_an_instant_is_a_temporal_extent(answers):
    """ISO 19115 takes any temporal primitive for an extent. pycsw reads only periods."""
    test = compare("apiso:TempExtent_begin", "LessThan", "1950-01-01")
    ours, theirs = answers(test, test)
    assert set() < theirs < ours
    assert "edu.stanford.purl:bh691yj7263" in ours - theirs  # of 1857
