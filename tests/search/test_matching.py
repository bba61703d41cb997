"""Words in several languages, and their ranking."""

from unicodedata import normalize

import pytest
from lxml import etree

from tests.support.records import iso, put

pytestmark = pytest.mark.both_databases
GERMAN = """</gco:CharacterString><gmd:PT_FreeText><gmd:textGroup><gmd:LocalisedCharacterString locale="#DE"
>Wälder um Paris</gmd:LocalisedCharacterString></gmd:textGroup></gmd:PT_FreeText></gmd:title>"""
FORMS = {
    "eng": [("mapping", "maps"), ("cities", "city"), ("flooded", "floods")],
    "fre": [("chevaux", "cheval"), ("mesurées", "mesurer"), ("eaux", "eau")],
    "spa": [("poblaciones", "población"), ("ríos", "río"), ("protegidas", "proteger")],
    "ger": [("Wälder", "Wald"), ("Flüsse", "Fluss"), ("Häusern", "Haus")],
    "dut": [("bomen", "boom"), ("kaart", "kaarten"), ("straat", "straten")],
}


def test_accents_case_and_translations_match_alike_in_every_language(site, client):
    document = iso("a", "Forêts d'Île-de-France", language="fre")
    put(site, document.replace(b"</gco:CharacterString></gmd:title>", GERMAN.encode()), iso("b"))
    words = ["forets", "FORÊTS", "ile", normalize("NFD", "forêts"), "forê*", "d’île", "Wälder", "walder"]
    for language in ("en", "fr"):
        for name, word in ((name, word) for name in ("any", "title") for word in words):
            reply = client.get(f"/geonetwork/srv/{language}/xml.search", query_string={name: word})
            assert etree.fromstring(reply.data).xpath("//uuid/text()") == ["a"], (name, word)
    assert client.found(phrase="forets d'ile de france") == client.found(phrase="Île-de-France") == ["a"]


def test_other_forms_of_a_word_are_found_in_five_languages(site, client):
    for language, pairs in FORMS.items():
        for side in (0, 1):
            put(site, iso(f"{language}{side}", " ".join(pair[side] for pair in pairs), language=language))
    for language, pairs in FORMS.items():
        for word, side in ((pair[side], side) for pair in pairs for side in (0, 1)):
            both = [f"{language}{side}", f"{language}{1 - side}"]  # the word as typed comes first
            assert client.found(any=word, similarity=0.99) == both, word
            assert client.found(any=word, similarity=1) == both[:1], word


def test_a_record_is_stemmed_in_its_own_language(site, client):
    put(site, iso("dutch", "Bomen", language="dut"), iso("english", "Bomen", language="eng"))
    assert client.found(any="boom") == ["dutch"]


def test_a_word_inside_chinese_or_japanese_text_is_found(site, client):
    put(
        site, iso("zh", "中国第二次冰川编目GIS数据集", "川冰"), iso("ja", "東京都の土地利用データ", "ﾊｻﾞｰﾄﾞﾏｯﾌﾟ")
    )
    for word in ("冰川", "编目", "gis", "冰川 数据", "编目gis", "冰川*", '"冰川编目"'):
        assert client.found(any=word) == client.found(title=word) == ["zh"], word
    for word in ("土地利用", "東京", "データ", normalize("NFD", "データ"), "ハザード"):
        assert client.found(any=word) == ["ja"], word
    assert client.found(title="川冰") == client.found(any="京東") == client.found(any="集川") == []


def test_hits_are_ranked_by_where_the_words_are_and_how_near(site, client):
    put(
        site,
        iso("near", "Glaciers"),
        iso("deep", organisation="Glacier Office"),
        iso("abstract", abstract="A glacier."),
        iso("keyword", keywords=["Glacier"]),
        iso("long", "An inventory of each glacier in the world"),
        iso("title", "Glacier"),
    )
    assert client.found(any="glacier") == ["title", "long", "keyword", "abstract", "deep", "near"]
    assert client.found(any="glac*")[:3] == ["title", "near", "long"]
    assert client.found(any="glacier OR world")[0] == "long"
