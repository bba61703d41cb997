import re
from pathlib import Path

import pytest
from lxml import etree

from jeeves.xml import NS, parse


def request(children):
    return f'<request xmlns:gmd="{NS["gmd"]}" xmlns:dc="{NS["dc"]}">{children}</request>'


def ask(client, children):
    return client.call("xml.schema.info", request(children))


def test_a_guest_gets_elements_and_code_lists_in_the_order_asked(client):
    codelist, element = ask(
        client,
        '<codelist schema="iso19115" name="DateTypCd"/><!-- and -->'
        '<element schema="iso19139" name="gmd:constraintLanguage"/>',
    )
    assert (element.tag, element.items()) == ("element", [("name", "gmd:constraintLanguage")])
    assert [child.tag for child in element] == ["label", "description", "condition"]
    assert (element[0].text, element[2].text) == ("Constraint language", "mandatory")
    assert (codelist.tag, codelist.items()) == ("codelist", [("name", "DateTypCd")])
    assert codelist.xpath("entry/code/text()") == ["creation", "publication", "revision"]
    assert [child.tag for child in codelist[0]] == ["code", "label", "description"]


def test_the_documented_example_is_the_real_reply(client):
    page = (Path(__file__).parents[2] / "docs/services/schema-info.md").read_text("utf-8")
    asked, shown = (re.search(f"(?s)<{tag}.*?</{tag}>", page)[0] for tag in ("request", "response"))
    real = client.call("xml.schema.info", asked)
    assert etree.canonicalize(real, strip_text=True) == etree.canonicalize(parse(shown), strip_text=True)


@pytest.mark.parametrize(
    ("language", "label"),
    [
        ("fr", "Résumé"),
        ("es", "Resumen"),
        ("de", "Kurzbeschreibung"),
        ("nl", "Samenvatting"),
        ("xx", "Abstract"),
    ],
)
def test_the_address_chooses_the_language(client, language, label):
    body = request('<element schema="fgdc-std" name="abstract"/>')
    response = client.post(
        f"/geonetwork/srv/{language}/xml.schema.info", data=body, content_type="application/xml"
    )
    assert parse(response.data).findtext("element/label") == label


def test_any_prefix_may_be_declared_on_the_child(client):
    (element,) = ask(client, f'<element xmlns:x="{NS["dc"]}" schema="dublin-core" name="x:creator"/>')
    assert (element.get("name"), element.findtext("label")) == ("x:creator", "Creator")
    assert element.find("condition") is None


@pytest.mark.parametrize(
    ("attributes", "label"),
    [
        ("", "Language"),
        ('context="gmd:MD_Metadata"', "Metadata language"),
        ('fullContext="/gmd:MD_Metadata[1]/gmd:language"', "Metadata language"),
        ('context="x:Profile" isoType="gmd:MD_Metadata"', "Metadata language"),
        ('context="gmd:MD_DataIdentification"', "Language"),
    ],
)
def test_the_parent_chooses_the_label(client, attributes, label):
    assert ask(client, f'<element schema="iso19139" name="gmd:language" {attributes}/>')[0][0].text == label


@pytest.mark.parametrize(
    ("tag", "schema", "name", "error"),
    [
        ("element", "iso19139", "blablabla", "not-found"),
        ("element", "iso19139", "dc:title", "not-found"),
        ("element", "iso19139", "gmd:", "not-found"),
        ("codelist", "iso19139", "gmd:title", "not-found"),
        ("element", "iso19139", "srv:serviceType", "unknown-namespace"),
        ("codelist", "marc21", "gmd:CI_RoleCode", "unknown-schema"),
    ],
)
def test_what_cannot_be_answered_comes_back_with_an_error(client, tag, schema, name, error):
    failed, answered = ask(
        client, f'<{tag} schema="{schema}" name="{name}" mine="kept"/><element schema="eml" name="surName"/>'
    )
    assert failed.tag == tag
    assert dict(failed.items()) == {"schema": schema, "name": name, "mine": "kept", "error": error}
    assert answered.findtext("label") == "Surname"


@pytest.mark.parametrize(
    ("child", "error"),
    [
        ('<attribute schema="iso19139" name="id"/>', "bad-parameter"),
        ('<element schema="iso19139" name=" "/>', "bad-parameter"),
        ('<element name="gmd:title"/>', "missing-parameter"),
        ('<codelist schema="iso19139"/>', "missing-parameter"),
    ],
)
def test_a_malformed_request_is_refused(client, child, error):
    assert client.refused("xml.schema.info", request(child)) == (400, error)


def test_an_empty_request_gets_an_empty_response(client):
    response = ask(client, "")
    assert (response.tag, len(response)) == ("response", 0)
