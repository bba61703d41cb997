"""A small source of each protocol, with the faults that real ones have, and a way to harvest it."""

import json
from contextlib import contextmanager

from werkzeug import Request, Response

from jeeves.harvest import Outcome
from jeeves.harvest.addresses import node_request, recognise, with_values
from tests.support.records import iso
from tests.support.web import serve

PAGE = 5


class Harvesting:
    """A node of the type that its address is recognised as. `options` are by path."""

    def __init__(self, site, url, type, options=None):
        nodes = site.harvests.nodes
        assert recognise(site, nodes, url).name == type
        self.site, self.node = (
            site,
            nodes.add(with_values(node_request(nodes.type(type), url), options or {})),
        )

    def run(self):
        """The counts that are not zero, without warnings; `status` and `lines` say more."""
        report = self.site.harvests.run(self.node.id)
        self.status, self.error = report.status.value, (report.error or {}).get("message", "")
        self.lines = list(self.site.harvests.reports.lines(report.id))
        return {kind.value: n for kind, n in report.counts.items() if n and kind is not Outcome.WARNING}

    def records(self):
        return self.site.records.get(self.site.harvests.nodes.records(self.node.id))

    def cards(self):
        return {record.uuid: self.site.records.card(record.id) for record in self.records()}

    def titles(self):
        return sorted(card.title for card in self.cards().values())


class Source:
    """`records` has a title for each key. `fault` is the name of what goes wrong, and `bad` a spoilt record's key."""

    type, path, extra = "", "", ()  # `extra` has the titles of records that come besides

    def __init__(self, count=12):
        self.records = {f"r{n:02}": f"Title {n:02}" for n in range(count)}
        self.fault, self.bad, self.requests = "", "", []

    @contextmanager
    def served(self):
        with serve(Request.application(self._respond)) as url:
            yield url + self.path

    def _respond(self, request):
        self.requests.append(request)
        if self.fault == "error":
            return Response("Out of order", 500)
        if self.fault == "html":
            return Response(
                "<html><title>Sign in</title><a href='/help'>Help</a></html>", mimetype="text/html"
            )
        response = self.answer(request)
        if self.fault == "truncated" and self.lists(request):
            response.data = response.data[: len(response.data) // 2]
        return response

    def lists(self, request):
        return True

    def page(self, start, keys=None):
        """The keys, and where the next page starts, if there is one."""
        keys = list(self.records) if keys is None else keys
        following = start + PAGE if start + PAGE < len(keys) else None
        if start and self.fault in ("short", "loop"):
            following = None if self.fault == "short" else PAGE
        return keys[start : start + PAGE], following

    def document(self, key):
        text = iso(key, self.records[key]).decode().partition("?>")[2]
        return text.replace("Title", "R&D") if key == self.bad else text


class OaiSource(Source):
    type, path = "oaipmh", "/repository"
    expiries = 0  # how many of the next tokens are refused

    def lists(self, request):
        return request.args.get("verb") in ("ListRecords", "ListIdentifiers")

    def answer(self, request):
        body = f'<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>2024-03-05T12:00:00Z</responseDate>{self._body(request.args)}</OAI-PMH>'
        return Response(body, mimetype="text/xml")

    def _body(self, asked):
        verb = asked.get("verb")
        if verb == "Identify":
            return (
                "<Identify><deletedRecord>no</deletedRecord><granularity>YYYY-MM-DD</granularity></Identify>"
            )
        if self.fault == "exception" or verb not in ("GetRecord", "ListRecords", "ListIdentifiers"):
            return '<error code="badVerb">Not today</error>'
        if verb == "GetRecord":
            known = asked["identifier"] in self.records
            return (
                f"<GetRecord>{self._record(asked['identifier'])}</GetRecord>"
                if known
                else '<error code="idDoesNotExist"/>'
            )
        if "resumptionToken" in asked and self.expiries:
            self.expiries -= 1
            return '<error code="badResumptionToken"/>'
        start, _, since = asked.get("resumptionToken", f"0 {asked.get('from', '')}").partition(" ")
        chosen = [key for key in self.records if self._date(key) >= since]
        keys, following = self.page(int(start), chosen)
        if not keys:
            return '<error code="noRecordsMatch"/>'
        items = "".join(map(self._record if verb == "ListRecords" else self._header, keys))
        token = f"{following} {since}" if following else ""
        return f'<{verb}>{items}<resumptionToken completeListSize="{len(chosen)}">{token}</resumptionToken></{verb}>'

    def _date(self, key):
        return "2020-01-01" if self.records[key].startswith("Title") else "2024-03-05"

    def _header(self, key):
        return f"<header><identifier>{key}</identifier><datestamp>{self._date(key)}</datestamp></header>"

    def _record(self, key):
        return f"<record>{self._header(key)}<metadata>{self.document(key)}</metadata></record>"


class FolderSource(Source):
    """Lists as IIS does, with the records of each page after the first in a folder below the last."""

    type, path = "waf", "/files/"

    def lists(self, request):
        return request.path.endswith("/")

    def answer(self, request):
        if not request.path.startswith(self.path) or request.method != "GET":
            return Response(status=404)
        if not self.lists(request):
            key = request.path.rpartition("/")[2].removesuffix(".xml")
            return (
                Response(self.document(key), mimetype="text/xml")
                if key in self.records
                else Response(status=404)
            )
        depth = request.path.count("more/")
        if self.fault == "exception" or (self.fault == "short" and depth):
            return Response("Not for you", 403)
        keys, following = self.page(PAGE * (min(depth, 1) if self.fault == "loop" else depth))
        names = [*(f"{key}.xml" for key in keys), *(["more/"] if following else [])]
        links = "".join(
            f' 1/2/2024 3:00 PM 1 <A HREF="{request.path}{name}">{name}</A><br>' for name in names
        )
        page = f'<html><title>host - {request.path}</title><pre><A HREF="/">[Up]</A>{links}</pre></html>'
        return Response(page, mimetype="text/html")


class ApiSource(Source):
    type, path = "ogcapi", "/collections/all"

    def lists(self, request):
        return request.path.endswith("/items")

    def answer(self, request):
        key = request.path.partition("/items/")[2]
        if key and key not in self.records:
            return Response(status=404)
        body = self._feature(key) if key else {"id": "all", "itemType": "record"}
        if self.lists(request):
            keys, following = self.page(int(request.args.get("offset", 0)))
            links = [{"rel": "next", "href": f"items?offset={following}"}] if following else []
            body = {
                "features": list(map(self._feature, keys)),
                "numberMatched": len(self.records),
                "links": links,
            }
        if self.lists(request) and self.fault == "exception":
            body = {"code": "NoApplicableCode"}
        return Response(json.dumps(body), mimetype="application/json")

    def _feature(self, key):
        return {"id": key, "properties": "spoilt" if key == self.bad else {"title": self.records[key]}}


class FeatureSource(Source):
    type, path, extra = "ogcwxs", "/wfs", ("Features",)

    def answer(self, request):
        if self.fault == "exception" or request.args.get("service") != "WFS":
            return Response("<ServiceExceptionReport>Not today</ServiceExceptionReport>", mimetype="text/xml")
        types = "".join(
            f"<FeatureType><Name>{key * (key != self.bad)}</Name><Title>{title}</Title></FeatureType>"
            for key, title in self.records.items()
        )
        body = f"<Service><Title>Features</Title></Service><FeatureTypeList>{types}</FeatureTypeList>"
        return Response(f'<WFS_Capabilities version="1.0.0">{body}</WFS_Capabilities>', mimetype="text/xml")
