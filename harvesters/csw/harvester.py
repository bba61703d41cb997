"""Lists a CSW server's records, fetches those that changed, and checks those that seem gone."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from urllib.parse import urlsplit

from harvesters.csw.capabilities import endpoint, find_capabilities, is_capabilities
from harvesters.csw.constraints import QUERYABLES, Term, of_search
from harvesters.csw.listing import Listing
from harvesters.csw.login import log_in
from harvesters.csw.replies import Listed, Refusal
from harvesters.csw.server import LoginRefused, Question, Server
from jeeves.errors import BadServerResponse, BadXmlResponse
from jeeves.harvest import ICON, Entry, Harvested, Harvester, Known, Node, Option
from jeeves.net import Http, HttpError, Reply, Unreachable
from jeeves.store import declared
from jeeves.xml import NS, local_name

_URL = "site/capabUrl"
_PAGE_SIZE = 100


def _capabilities_address(value: str) -> str:
    """An address copied from a manual may be broken over lines."""
    return declared.web_address(re.sub(r"\s*\n\s*", "", value))


class Csw(Harvester):
    """A catalogue that speaks CSW 2.0.0, 2.0.1 or 2.0.2."""

    name = "csw"
    options = (
        Option(
            _URL, check=_capabilities_address, spellings=("site/url", "site/capabilitiesUrl"), required=True
        ),
        ICON,
        Option("options/pageSize", str(_PAGE_SIZE), declared.between(1, 10_000)),
        Option("options/outputSchema", clearable=True),
    )
    search_options = tuple(map(Option, QUERYABLES))
    preemptive = True  # a CSW seldom asks: it answers a stranger with the public records
    precedence = 10

    def entries(self) -> Iterator[Entry]:
        constraints = list(dict.fromkeys(map(of_search, self.node.searches)))
        if not (constraints and all(constraints)):
            constraints = [()]
        questions = [Question(constraint, self._schema, "full") for constraint in constraints]
        self._server.connect(replace(questions[0], element_set="summary"))
        self.run.address = self._server.address
        size = self.node.number("options/pageSize", _PAGE_SIZE)
        for question in questions:
            earlier = sum(listing.total for listing in self._listings)
            self._listings.append(Listing(self._server, self.run, question, size, earlier))
            yield from self._listings[-1].entries()

    def fetch(self, entry: Entry) -> Harvested:
        record = entry.detail.take(self._schema, entry.key)
        if not (record and record.document):
            record = self._by_id(entry)
        if record and record.is_converted and not self.node.text("options/outputSchema"):
            plain = self._server.capabilities.plain_schema
            record = entry.detail.take(plain, entry.key) or self._server.record(entry.key, plain)
        if not (record and record.document):
            raise BadServerResponse(f"{self._server.address} lists the record, but does not send it")
        return Harvested(record.document, stamp=record.digest or None)

    def is_gone(self, known: Known) -> bool:
        if all(listing.is_certain for listing in self._listings):
            return True
        identifier, server = known.key or known.uuid, self._server
        try:
            if server.record(identifier, server.capabilities.plain_schema, "brief") is None:
                return True
            return all(self._has_left(listing, identifier) for listing in self._listings)
        except (LoginRefused, Unreachable):
            raise
        except BadServerResponse as error:
            if self._means_gone(error):
                return True
            self.run.warn(
                identifier, f"it is kept, as the server could not say whether it is gone: {error}", "remove"
            )
            return False

    @classmethod
    def address(cls, node: Node) -> str:
        return node.text(_URL)

    @classmethod
    def options_for(cls, url: str) -> dict[str, str]:
        return {_URL: url}

    @classmethod
    def recognises(cls, url: str, reply: Reply | None, http: Http) -> bool:
        """A bare address is asked for its capabilities, unless its reply shows that it is something else."""
        if reply is None or urlsplit(url).scheme not in ("http", "https"):
            return False
        with suppress(BadXmlResponse):
            root = reply.xml()
            if is_capabilities(root):
                return True
            if root.tag.startswith(f"{{{NS['oai']}}}") or local_name(root) == "harvestList":
                return False
        asked = http.get(endpoint(url), {"service": "CSW", "request": "GetCapabilities"})
        return is_capabilities(asked.xml())

    @cached_property
    def _server(self) -> Server:
        capabilities = find_capabilities(self.http, self.address(self.node))
        if self.account and NS["copy"] not in capabilities.schemas:
            log_in(self.http, endpoint(self.address(self.node)), self.account)
        return Server(self.http, capabilities, self.site.schemas, self.account is not None)

    @cached_property
    def _listings(self) -> list[Listing]:
        return []

    @property
    def _schema(self) -> str:
        return self.node.text("options/outputSchema") or self._server.capabilities.best_schema

    def _by_id(self, entry: Entry) -> Listed | None:
        """In Dublin Core if the server has no better, but never in place of a richer copy."""
        server, plain = self._server, self._server.capabilities.plain_schema
        try:
            record = server.record(entry.key, self._schema)
        except Refusal:
            if not self._may_fall_back(entry):
                raise
            record = None
        return server.record(entry.key, plain) if record is None and self._may_fall_back(entry) else record

    def _may_fall_back(self, entry: Entry) -> bool:
        if self._schema == self._server.capabilities.plain_schema:
            return False
        if entry.known is None:
            return True
        try:
            return all(r.schema == "dublin-core" for r in self.site.records.get([entry.known.record]))
        finally:
            self.site.store.close()  # this thread's connection

    def _has_left(self, listing: Listing, identifier: str) -> bool:
        """Whether a record that the server still has no longer matches a search."""
        asked = listing.question
        if not asked.constraint:
            return False
        constraint = (*asked.constraint, (Term("dc:identifier", identifier),))
        page = self._server.page(
            Question(constraint, self._server.capabilities.plain_schema, "brief", False), 1, 1
        )
        if any(record.identifier == identifier for record in page.records):
            return False
        return page.matched == 0 or listing.adds_up

    def _means_gone(self, error: BadServerResponse) -> bool:
        """Some servers answer an unknown identifier with a fault."""
        unknown = isinstance(error, Refusal) or (isinstance(error, HttpError) and error.status in (404, 410))
        return unknown and all(listing.adds_up for listing in self._listings)
