"""Asks a server for records, by whichever binding and address turns out to work."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import TypeVar

from lxml import etree

from harvesters.csw.capabilities import Binding, Capabilities, Door
from harvesters.csw.constraints import Constraint, as_cql, as_filter
from harvesters.csw.replies import Listed, Page, Refusal, answer, read_page, read_records
from jeeves.errors import BadServerResponse, BadSoapResponse, BadXmlResponse
from jeeves.net import AddressRefused, Http, HttpError, Unreachable, shown, soap_call
from jeeves.net.addresses import Origin
from jeeves.schemas import Schemas
from jeeves.xml import NS, E, Element, append, serialize

T = TypeVar("T")
_SIGN_IN_PAGE = re.compile(r"(?=.*an HTML page).*(sign|log)[ _-]?(in|on)\b", re.IGNORECASE)
_PREFIXES = ("ogc", "dc", "dct", "gmd")


class LoginRefused(BadServerResponse):
    """It ends the run: going on without the login would make the private records look deleted."""


@dataclass(frozen=True)
class Question:
    """A listing, apart from the position in it."""

    constraint: Constraint
    schema: str
    element_set: str
    ordered: bool = True  # by identifier


class Server:
    """`has_login` keeps it to the addresses that the login is sent to."""

    def __init__(self, http: Http, capabilities: Capabilities, schemas: Schemas, has_login: bool) -> None:
        self.capabilities, self._http, self._schemas, self._has_login = capabilities, http, schemas, has_login
        self._listing = self._fetching = Door(Binding.GET, capabilities.url)
        self._moved: dict[str, str] = {}

    @property
    def address(self) -> str:
        """Where the listing comes from, after any redirect."""
        return shown(self._moved.get(self._listing.url, self._listing.url))

    def connect(self, question: Question) -> None:
        """Find a door that answers. Many servers advertise an inner address, so their own is tried too."""
        offered = self.capabilities.listing or (self._listing,)
        faults: list[BadServerResponse] = []
        silent: set[str] = set()
        for door in dict.fromkeys(
            [*offered, *(Door(each.binding, self.capabilities.url) for each in offered)]
        ):
            try:
                if door.url in silent or (
                    self._has_login and not self._http.rule.may_log_in(Origin.of(door.url))
                ):
                    continue
                self._listing = door
                self._list(question, 1, 1, "hits")
            except LoginRefused:
                raise
            except BadServerResponse as error:
                faults.append(error)
                silent |= {door.url} if isinstance(error, Unreachable | AddressRefused) else set()
            else:
                self._fetching = self._fetching_beside(door, offered)
                return
        faults.sort(key=lambda fault: isinstance(fault, Unreachable | AddressRefused))
        raise (
            faults[0] if faults else LoginRefused(f"login refused: it is not sent to {shown(offered[0].url)}")
        )

    def page(self, question: Question, start: int, size: int) -> Page:
        return self._list(question, start, size, "results")

    def record(self, identifier: str, schema: str, element_set: str = "full") -> Listed | None:
        door, values = self._fetching, self._common(schema if self.capabilities.version == "2.0.2" else "")

        def read(root: Element) -> list[Listed]:
            found = read_records(root, shown(door.url), self._schemas, element_set == "full")
            # A server may take an identifier with a comma for a list of others.
            return [each for each in found if "," not in identifier or each.identifier == identifier]

        if door.binding is Binding.GET:
            values |= {"request": "GetRecordById", "id": identifier, "elementSetName": element_set}
            return next(iter(self._send(door, values, read)), None)
        parts = self._element("Id", identifier), self._element("ElementSetName", element_set)
        return next(iter(self._send(door, self._element("GetRecordById", values, parts), read)), None)

    def _fetching_beside(self, listing: Door, offered: tuple[Door, ...]) -> Door:
        """As like the door that worked as the server allows."""
        doors = self.capabilities.fetching or (listing,)
        door = min(doors, key=lambda door: (door.binding is not listing.binding, door.url != listing.url))
        with suppress(AddressRefused):
            if listing in offered and Origin.of(door.url) == Origin.of(listing.url):
                return door
        return Door(door.binding, listing.url)

    def _list(self, question: Question, start: int, size: int, result_type: str) -> Page:
        door, ordered = self._listing, question.ordered and result_type == "results"
        values = self._common(question.schema)
        values |= {"resultType": result_type, "startPosition": str(start), "maxRecords": str(size)}
        if door.binding is Binding.GET:
            request: Element | Mapping[str, str] = values | dict(self._query_pairs(question, ordered))
        else:
            request = self._element("GetRecords", values, self._query_element(question, ordered))
        whole = question.element_set == "full"
        return self._send(door, request, lambda root: read_page(root, self.address, self._schemas, whole))

    def _query_pairs(self, question: Question, ordered: bool) -> Iterator[tuple[str, str]]:
        yield "request", "GetRecords"
        yield "typeNames", self._type_names
        yield "namespace", f"xmlns(csw={self.capabilities.namespace}),xmlns(gmd={NS['gmd']})"
        yield "elementSetName", question.element_set
        # GeoNetwork demands these two even with no constraint.
        yield "constraintLanguage", "CQL_TEXT" if self.capabilities.speaks_cql else "FILTER"
        yield "constraint_language_version", self._filter_version
        if question.constraint and self.capabilities.speaks_cql:
            yield "constraint", as_cql(question.constraint)
        elif question.constraint:
            yield "constraint", serialize(as_filter(question.constraint)).decode()
        if ordered:
            yield "sortBy", "dc:identifier:A"

    def _query_element(self, question: Question, ordered: bool) -> Element:
        query = self._element("Query", {"typeNames": self._type_names})
        query.append(self._element("ElementSetName", question.element_set))
        if question.constraint:
            version = {"version": self._filter_version}
            query.append(self._element("Constraint", version, as_filter(question.constraint)))
        if ordered:
            key = E("ogc:PropertyName", "dc:identifier"), E("ogc:SortOrder", "ASC")
            query.append(E("ogc:SortBy", E("ogc:SortProperty", key)))
        return query

    @property
    def _type_names(self) -> str:
        offered = self.capabilities.type_names
        if not offered or "csw:Record" in offered:
            return "csw:Record"
        return ("," if self._listing.binding is Binding.GET else " ").join(offered)

    @property
    def _filter_version(self) -> str:
        return "1.0.0" if self.capabilities.version == "2.0.0" else "1.1.0"

    def _common(self, schema: str) -> dict[str, str]:
        values = {"service": "CSW", "version": self.capabilities.version}
        return values | ({"outputSchema": schema} if schema else {})

    def _element(self, name: str, *children: object) -> Element:
        namespaces = {"csw": self.capabilities.namespace} | {prefix: NS[prefix] for prefix in _PREFIXES}
        return append(etree.Element(f"{{{namespaces['csw']}}}{name}", nsmap=namespaces), *children)

    def _send(self, door: Door, request: Element | Mapping[str, str], read: Callable[[Element], T]) -> T:
        try:
            return read(answer(self._exchange(door, request), shown(door.url)))
        except BadServerResponse as error:
            if _is_about_login(error, self._has_login):
                raise LoginRefused(
                    str(error) if "login refused" in str(error) else f"login refused: {error}"
                ) from None
            raise

    def _exchange(self, door: Door, request: Element | Mapping[str, str]) -> Element:
        try:
            if door.binding is Binding.SOAP:
                return soap_call(self._http, door.url, request)
            reply = (self._http.get if door.binding is Binding.GET else self._http.post)(door.url, request)
            if reply.url.partition("?")[0] != door.url.partition("?")[0]:
                self._moved[door.url] = reply.url.partition("?")[0]
            return reply.xml()
        except BadSoapResponse as error:
            if etree.iselement(error.subject):
                raise Refusal(shown(door.url), error.subject) from None
            raise
        except HttpError as error:
            if error.status == 400:  # the report says more than the status
                root = None
                with suppress(BadXmlResponse):
                    root = error.reply.xml()
                if root is not None:
                    answer(root, shown(door.url))
            raise


def _is_about_login(error: BadServerResponse, has_login: bool) -> bool:
    if isinstance(error, HttpError):
        return error.status == 401
    if isinstance(error, Refusal):
        return error.is_about_login
    return has_login and isinstance(error, BadXmlResponse) and bool(_SIGN_IN_PAGE.match(str(error)))
