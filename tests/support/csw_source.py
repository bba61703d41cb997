"""A small CSW server of ISO records, into which tests put faults."""

from dataclasses import dataclass
from xml.sax.saxutils import escape

from lxml import etree
from werkzeug import Request, Response

from jeeves.harvest.addresses import node_request, with_values
from jeeves.xml import NS, E, local_name
from tests.support.records import iso


def add_node(site, url, *searches, **values):
    """A csw node's id. A value's name is its path with `_` for `/`, and a search is a dict."""
    nodes = site.harvests.nodes
    request = node_request(nodes.type("csw"), url)
    request.append(E.searches(E.search(E(*field) for field in search.items()) for search in searches))
    return nodes.add(with_values(request, {name.replace("_", "/"): str(v) for name, v in values.items()})).id


def account(username, password):
    return {"site_account_use": "true", "site_account_username": username, "site_account_password": password}


def held(site, node):
    """The title of each of the node's records, by identifier."""
    records = site.records.get(site.harvests.nodes.records(node))
    return {record.uuid: site.records.card(record.id).title for record in records}


def report(text, code="NoApplicableCode", status=200):
    inner = f'<Exception exceptionCode="{code}"><ExceptionText>{text}</ExceptionText></Exception>'
    return Response(
        f'<ExceptionReport xmlns="{NS["ows"]}">{inner}</ExceptionReport>', status, mimetype="text/xml"
    )


@dataclass
class Asked:
    http: Request
    binding: str
    namespace: str
    values: dict  # by name in lower case, however they were sent

    def __getitem__(self, name):
        return self.values.get(name.lower(), "")

    @property
    def is_page(self):
        return self["request"] == "GetRecords" and self["resultType"] == "results"

    @property
    def positions(self):
        start = int(self["startPosition"])
        return range(start, start + int(self["maxRecords"]))


class Source:
    """A WSGI application. It ignores constraints."""

    def __init__(self, count=0, version="2.0.2"):
        self.records = {f"r{number:03}": iso(f"r{number:03}", f"Record {number}") for number in range(count)}
        self.version, self.asked = version, []
        self.doors = [("Get", "/csw", ""), ("Post", "/csw", "")]  # a method, an address and an encoding
        self.schemas = [NS["csw"], NS["gmd"]]
        self.cap = 1000
        self.only_dublin_core = set()  # counted, but left out of replies in ISO
        self.fault = lambda asked: None  # or a response
        self.order = lambda asked: sorted(self.records)
        self.next_record = lambda following, total: following if following <= total else 0

    def requests(self, name):
        return [asked for asked in self.asked if asked["request"] == name]

    @Request.application
    def __call__(self, http):
        asked = _read(http)
        self.asked.append(asked)
        if response := self.fault(asked):
            return response
        answer = {
            "GetCapabilities": self._capabilities,
            "GetRecords": self._page,
            "GetRecordById": self._record,
        }
        if asked["request"] not in answer:
            return Response("no such service", 404)
        body = answer[asked["request"]](asked)
        if asked.binding == "SOAP":
            body = f'<e:Envelope xmlns:e="{NS["env"]}"><e:Body>{body}</e:Body></e:Envelope>'
        return Response(body, mimetype="application/xml")

    def _root(self, name, content):
        namespace = NS["csw"] if self.version == "2.0.2" else NS["csw"].removesuffix("/2.0.2")
        declared = f'xmlns:csw="{namespace}" xmlns:o="{NS["ows"]}" xmlns:x="{NS["xlink"]}"'
        return f'<csw:{name} {declared} version="{self.version}">{content}</csw:{name}>'

    def _capabilities(self, asked):
        doors = "".join(
            f'<o:{method} x:href="{asked.http.host_url.rstrip("/") * url.startswith("/")}{url}">'
            + (encoding and f'<o:Constraint name="PostEncoding"><o:Value>{encoding}</o:Value></o:Constraint>')
            + f"</o:{method}>"
            for method, url, encoding in self.doors
        )
        schemas = "".join(f"<o:Value>{schema}</o:Value>" for schema in self.schemas)
        inner = (
            f'<o:DCP><o:HTTP>{doors}</o:HTTP></o:DCP><o:Parameter name="outputSchema">{schemas}</o:Parameter>'
        )
        operations = (
            f'<o:Operation name="{name}">{inner}</o:Operation>' for name in ("GetRecords", "GetRecordById")
        )
        return self._root(
            "Capabilities", f"<o:OperationsMetadata>{''.join(operations)}</o:OperationsMetadata>"
        )

    def _page(self, asked):
        order, start = self.order(asked), asked.positions.start
        chosen = order[start - 1 :][: min(len(asked.positions), self.cap)] if asked.is_page else []
        following = self.next_record(start + len(chosen), len(order))
        records = "".join(self._written(key, asked) for key in chosen)
        results = f'<csw:SearchResults numberOfRecordsMatched="{len(order)}" nextRecord="{following}">'
        return self._root("GetRecordsResponse", f"{results}{records}</csw:SearchResults>")

    def _record(self, asked):
        found = self._written(asked["id"], asked) if asked["id"] in self.records else ""
        return self._root("GetRecordByIdResponse", found)

    def _written(self, key, asked):
        root = etree.fromstring(self.records[key])
        if asked["outputSchema"] != NS["csw"]:
            for part in (
                root.findall("gmd:identificationInfo", NS) if asked["elementSetName"] != "full" else ()
            ):
                root.remove(part)
            return "" if key in self.only_dublin_core else etree.tostring(root).decode()
        name = "Record" if asked["elementSetName"] == "full" else "SummaryRecord"
        terms = {"dc:identifier": key, "dc:title": root.findtext(".//gmd:title/*", "", NS)}
        terms["dct:modified"] = root.findtext("gmd:dateStamp/*", "", NS)
        inner = "".join(f"<{term}>{escape(text)}</{term}>" for term, text in terms.items())
        return f'<csw:{name} xmlns:dc="{NS["dc"]}" xmlns:dct="{NS["dct"]}">{inner}</csw:{name}>'


def _read(http):
    if http.method == "GET" or not http.data:
        return Asked(http, "GET", "", {name.lower(): value for name, value in http.args.items()})
    root, binding = etree.fromstring(http.data), "XML"
    if local_name(root) == "Envelope":
        root, binding = root.find("env:Body/*", NS), "SOAP"
    values = {local_name(element).lower(): "".join(element.itertext()) for element in root.iter()}
    values |= {name.lower(): value for name, value in root.items()} | {"request": local_name(root)}
    return Asked(http, binding, etree.QName(root).namespace, values)
