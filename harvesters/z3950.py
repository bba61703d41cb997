"""The `z3950` type: a database on a Z39.50 server."""

import hashlib
from collections.abc import Iterator, Mapping
from functools import cached_property
from urllib.parse import quote

from jeeves.catalog.retrieval import Foreign, Retrieval
from jeeves.errors import BadFormat, BadParameter, BadServerResponse, JeevesError, UnknownSchema
from jeeves.harvest import ICON, Entry, Harvested, Harvester, Option, Outcome
from jeeves.harvest.tally import Tally
from jeeves.net import Http, Reply, Unreachable, shown
from jeeves.net.z3950 import rpn
from jeeves.net.z3950.client import Client
from jeeves.net.z3950.diagnostics import Diagnostic
from jeeves.net.z3950.messages import Syntax
from jeeves.net.z3950.pqf import read_pqf
from jeeves.net.z3950.target import Target, is_z3950, z3950_address
from jeeves.schemas.convert import to_oai_dc
from jeeves.store import declared

_USES = {"freeText": 1016, "title": 4, "abstract": 62, "keywords": 21}
_RECONNECTIONS = 3


def _pqf(value: str) -> str:
    read_pqf(value)
    return value


class Z3950(Harvester):
    """A Z39.50 server. XML of a known standard is stored as it is; MARC 21 and plain text become Dublin Core."""

    name = "z3950"
    options = (
        Option("site/url", check=z3950_address, required=True),
        ICON,
        Option("options/pageSize", "50", declared.between(1, 1000)),
        Option(
            "options/recordSyntax",
            "auto",
            declared.matching("auto|xml|usmarc|sutrs", "auto, xml, usmarc or sutrs"),
        ),
    )
    search_options = (*map(Option, _USES), Option("query", check=_pqf))
    precedence = 1

    def entries(self) -> Iterator[Entry]:
        for search in self.node.searches or [{}]:
            query = _query(search)
            try:
                yield from self._listing(query)
            except Diagnostic as error:
                advice = "; it may not list all its records, so give the node a search"
                raise BadServerResponse(
                    f"{self._target}: {error}{advice * (query is rpn.EVERY_RECORD)}"
                ) from None

    def fetch(self, entry: Entry) -> Harvested:
        record: Foreign = entry.detail
        if record.schema:
            return Harvested(record.data)
        return Harvested(to_oai_dc(record.fields, identifier=entry.key, modified=record.fields.date_stamp))

    def close(self) -> None:
        for name in ("_client", "_tally"):
            if name in vars(self):
                vars(self)[name].close()

    @classmethod
    def recognises(cls, url: str, reply: Reply | None, http: Http) -> bool:
        return is_z3950(url)

    @classmethod
    def options_for(cls, url: str) -> dict[str, str]:
        try:
            return {"site/url": z3950_address(url)}
        except ValueError as error:
            raise BadParameter("URL", shown(url), str(error)) from None

    @property
    def is_local(self) -> bool:
        return True  # the listing holds the records

    @cached_property
    def _target(self) -> Target:
        return Target.of(self.node.url)

    @cached_property
    def _client(self) -> Client:
        return self.site.outgoing.z3950(self._target, self.account, self.run.stop)

    @cached_property
    def _tally(self) -> Tally:
        return Tally(self.run)

    @cached_property
    def _retrieval(self) -> Retrieval:
        """Identifiers differ between syntaxes, so a passing fault must not move a node to another."""
        wanted = self.run.memory.get("syntax") or self.node.text("options/recordSyntax", "auto").upper()
        return Retrieval(self._client, self.site.schemas, [s for s in Syntax if wanted in ("AUTO", s.name)])

    def _listing(self, query: rpn.Rpn) -> Iterator[Entry]:
        address, (total, whole) = str(self._target), self._client.search(query)
        if not whole:
            self.run.incomplete(address, "the server says that its result set is only a part")
        if not total and query is rpn.EVERY_RECORD:
            self.run.incomplete(
                address, "the database is empty, or lists nothing unless the node has a search"
            )
        self._tally.begin()
        start, goes_on = 1, total > 0
        while goes_on:
            keys, page = (
                [],
                self._page(query, start, min(self.node.number("options/pageSize", 50), total - start + 1)),
            )
            for position, record in enumerate(page, start):
                place = f"{address}, record {position}"
                if isinstance(record, Foreign):
                    self.run.memory["syntax"] = self._retrieval.syntaxes[0].name
                    entry = self._entry(record, place)
                    keys.append(entry.key)
                    yield entry
                else:  # without its identifier, it could be any record that the node has
                    self.run.fail(place, "list", record, _outcome(record))
                    keys.append(place)
            start += len(page)
            goes_on = self._tally.goes_on(address, keys, total, str(start) if page and start <= total else "")

    def _page(self, query: rpn.Rpn, start: int, count: int) -> list[Foreign | JeevesError]:
        for attempt in range(_RECONNECTIONS + 1):
            try:
                if attempt:
                    self._client.search(query)
                return self._retrieval.page(start, count)
            except Diagnostic as error:
                raise BadServerResponse(f"{self._target}, from record {start}: {error}") from None
            except Unreachable as error:
                if attempt == _RECONNECTIONS or not error.passing:
                    raise
                self.run.incomplete(str(self._target), f"{error}; a new result set may be in another order")
                self.run.stop.wait(self.site.outgoing.backoff * 2**attempt)
        return []

    def _entry(self, record: Foreign, place: str) -> Entry:
        digest, own = hashlib.sha256(record.data).hexdigest()[:24], record.fields.identifier
        if own and record.schema:
            key = own
        elif own and record.agency:
            key = f"({record.agency}){own}"  # as MARC 21 cites a control number
        else:
            key = f"{self._target}?{quote(own or digest, safe='')}"
        return Entry(key, digest, address=place, detail=record)


def _query(search: Mapping[str, str]) -> rpn.Rpn:
    """Each word is a term of its own, since servers differ on what several in one term mean."""
    parts: list[rpn.Rpn] = [
        rpn.Term(word, (rpn.Attribute(rpn.USE, use),))
        for name, use in _USES.items()
        for word in search.get(name, "").split()
    ]
    parts += [read_pqf(search["query"])] if search.get("query") else []
    return rpn.joined(rpn.Operator.AND, parts) if parts else rpn.EVERY_RECORD


def _outcome(error: JeevesError) -> Outcome:
    if isinstance(error, UnknownSchema):
        return Outcome.UNKNOWN_SCHEMA
    return Outcome.BAD_FORMAT if isinstance(error, BadFormat) else Outcome.UNRETRIEVABLE
