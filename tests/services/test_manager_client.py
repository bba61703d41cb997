"""The conversation of the Java library geonetwork-manager, in its 2.6 mode, with a running server."""

import requests

from jeeves.xml import NS, parse, serialize
from tests.support.clients import PASSWORD, add_user
from tests.support.records import iso
from tests.support.servers import served

JAVA = {"Accept": None, "User-Agent": "Jakarta Commons-HttpClient/3.1"}


def test_the_whole_conversation(site):
    add_user(site, "publisher", "Reviewer")
    with served(site.home) as server, requests.Session() as http:
        http.trust_env = False
        base = f"{server.url.split('/geonetwork')[0].rstrip('/')}/geonetwork/srv/en/"

        def get(service):
            reply = http.get(base + service, headers=JAVA)
            assert reply.status_code == 200, reply.text
            return reply.content

        def post(service, inner, status=200):
            body = f"<request>{inner}</request>".encode()
            reply = http.post(base + service, body, headers={**JAVA, "Content-Type": "text/xml"})
            assert reply.status_code == status, reply.text
            return parse(reply.content)

        def data(document):
            return f"<data><![CDATA[{document.decode()}]]></data>"

        refusal = post("xml.user.login", "<username>publisher</username><password>no</password>", 400)
        assert refusal.findtext("message")
        post("xml.user.login", f"<username>publisher</username><password>{PASSWORD}</password>")
        get("test.csw")

        options = (
            "<group>1</group><category>_none</category><styleSheet>_none</styleSheet><validate>on</validate>"
        )
        id = int(
            post("xml.metadata.insert", data(iso("lakes", "Lagos", keywords=["água"])) + options).findtext(
                "id"
            )
        )
        post("metadata.admin", f"<id>{id}</id>" + "".join(f"<_1_{n}>on</_1_{n}>" for n in range(6)))

        hits = post("xml.search", "<title>Lagos</title><themeKey>água</themeKey>")
        assert (hits.get("from"), hits.get("to"), hits.find("summary").get("count")) == ("1", "1", "1")
        info = hits.find("metadata/geonet:info", NS)
        assert [info.findtext(name) for name in ("id", "uuid", "schema")] == [str(id), "lakes", "iso19139"]

        for title, key in (("Lagoas", f"<id>{id}</id>"), ("Mares", "<uuid>lakes</uuid>")):
            record = post("xml.metadata.get", key)
            record.find(".//gmd:title/gco:CharacterString", NS).text = title
            opened = parse(get(f"metadata.edit!?id={id}"))
            version = opened.findtext("gmd:MD_Metadata/geonet:info/version", namespaces=NS)
            update = f"<id>{id}</id><version>{version}</version>{data(serialize(record))}"
            post("metadata.update.finish", update)
            assert post("metadata.update.finish", update, 400).findtext("message")
            assert post("xml.search", f"<title>{title}</title>").find("summary").get("count") == "1"

        post("xml.metadata.delete", f"<id>{id}</id>")
        assert post("xml.search", "").find("summary").get("count") == "0"
        assert post("xml.metadata.get", "<uuid>lakes</uuid>", 400).get("id") == "metadata-not-found"
