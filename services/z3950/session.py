"""Answers the messages of one connection, as for a guest from outside."""

import logging
from collections.abc import Sequence
from itertools import count

from jeeves.errors import BadParameter, LimitExceeded, Unavailable
from jeeves.limits import MB
from jeeves.net.z3950 import ber, messages
from jeeves.net.z3950.ber import Kind, Malformed, Node
from jeeves.net.z3950.diagnostics import Condition, Diagnostic
from jeeves.net.z3950.messages import Init, Item, Present, Reason, Records, Search, Tag
from jeeves.net.z3950.rpn import read_query
from jeeves.search import Field, OneOf, Query, Sort
from jeeves.search.rpn import read_rpn
from jeeves.search.sru import SruError, read_cql
from jeeves.site import Site
from jeeves.viewer import GUEST
from jeeves.xml import clean
from services.metadata.criteria import SIMILARITY
from services.z3950.records import Form

log = logging.getLogger(__name__)

DATABASE = "geonetwork"
_DATABASES = (DATABASE, "default")  # clients ask for the second when they are told no name
_OPTIONS = frozenset((messages.SEARCH, messages.PRESENT, messages.NAMED_RESULT_SETS))
_CQL = "1.2.840.10003.16.2"
_MOST_SETS = 16
_MOST_KEPT = 250_000  # hits, in all the sets but the newest
_LONGEST_NAME = 200
_OVERHEAD = 64  # bytes around a record


class Session:
    def __init__(self, site: Site) -> None:
        self._site, self._catalog = site, site.catalog(GUEST)
        self._sets: dict[str, Sequence[int]] = {}
        self._terms: Init | None = None
        self.is_over = False

    @property
    def is_open(self) -> bool:
        return self._terms is not None

    def answer(self, request: Node) -> Node:
        """Raises `Malformed`, which must end the connection."""
        return messages.in_reply_to(request, self._answer(request))

    def _answer(self, request: Node) -> Node:
        if request.tag == Tag.CLOSE:
            self.is_over = True
            return messages.close(Reason.FINISHED)
        if request.tag == Tag.INIT:
            return self._init(Init.read(request)).node()
        if self._terms is None:
            raise Malformed("the first message must be Init")
        if request.tag not in (Tag.SEARCH, Tag.PRESENT):
            raise Malformed(f"message {request.tag} is not one of Init, Search, Present and Close")
        version, total = max(self._terms.versions), None
        try:
            if request.tag == Tag.SEARCH:
                search = Search.read(request)
                total = self._search(search)
                records = self._with_search(search, total, self._terms)
            else:
                records = self._present(Present.read(request), self._terms)
        except Malformed:
            raise
        except Exception as error:
            records = Records(refusal=self._explain(error))
        if request.tag == Tag.SEARCH:
            return records.search_response(total, DATABASE, version)
        return records.present_response(DATABASE, version)

    def _init(self, asked: Init) -> Init:
        message_size = min(asked.message_size if asked.message_size > 0 else MB, MB)
        record_size = min(max(asked.record_size, message_size), self._site.limits.record_size + MB)
        versions = frozenset(range(1, max(asked.versions & {1, 2, 3}, default=0) + 1))
        self._terms = Init(versions, asked.options & _OPTIONS, message_size, record_size, bool(versions))
        self._sets, self.is_over = {}, not versions
        return self._terms

    def _search(self, search: Search) -> int:
        if len(search.name) > _LONGEST_NAME:
            raise Diagnostic(Condition.ILLEGAL_RESULT_SET_NAME, f"longer than {_LONGEST_NAME} characters")
        if search.name in self._sets and not search.replace:
            raise Diagnostic(Condition.RESULT_SET_EXISTS, search.name)
        try:
            for name in search.databases or [""]:
                if name.lower() not in _DATABASES:
                    raise Diagnostic(Condition.NO_SUCH_DATABASE, name)
            query, order = self._query(search.query)
        finally:  # the query may use the set that it replaces; a failed one leaves none
            self._sets.pop(search.name, None)
        with self._site.store.snapshot():
            ids = self._catalog.search(query).page([*order, Sort()]).ids
        while len(self._sets) >= _MOST_SETS or sum(map(len, self._sets.values())) > _MOST_KEPT:
            del self._sets[next(iter(self._sets))]
        self._sets[search.name] = ids
        return len(ids)

    def _query(self, node: Node) -> tuple[Query, list[Sort]]:
        used = count(1)

        def result_set(name: str) -> Query:
            if next(used) > _MOST_SETS:
                raise Diagnostic(Condition.TOO_MANY_OPERATORS, f"more than {_MOST_SETS} result sets")
            return OneOf(Field.ID, tuple(self._set(name)))

        if node.tag in (1, 101):
            return read_rpn(read_query(node), SIMILARITY, result_set), []
        if node.tag == 104 and (language := node.find(ber.OID, Kind.UNIVERSAL)) and language.oid == _CQL:
            return read_cql(clean(node.parts[-1].text), SIMILARITY)
        raise Diagnostic(Condition.UNSUPPORTED_QUERY_TYPE, node.tag)

    def _with_search(self, search: Search, total: int, terms: Init) -> Records:
        wanted, elements = search.medium_count if total < search.large_from else 0, search.medium_elements
        if total <= search.small_up_to:
            wanted, elements = total, search.small_elements
        if min(wanted, total) <= 0:
            return Records(next=min(total, 1))
        return self._present(Present(search.name, 1, wanted, elements, search.syntax), terms)

    def _present(self, asked: Present, terms: Init) -> Records:
        ids, form = self._set(asked.name), Form(asked.syntax, asked.elements)
        if not 0 < asked.start <= len(ids) or asked.count < 0:
            raise Diagnostic(Condition.PRESENT_REQUEST_OUT_OF_RANGE, asked.start)
        wanted, room = ids[asked.start - 1 : asked.start - 1 + asked.count], terms.message_size
        items: list[Item] = []
        with self._site.store.snapshot():
            for id in wanted[: self._site.limits.page_size]:
                item = self._item(id, form, terms)
                room -= _OVERHEAD + (0 if isinstance(item, Diagnostic) else len(item.data))
                if items and room < 0:
                    break
                items.append(item)
        following = asked.start + len(items)
        return Records(items, following if following <= len(ids) else 0, cut=len(items) < len(wanted))

    def _item(self, id: int, form: Form, terms: Init) -> Item:
        """The record may have been removed or hidden since the search."""
        if (record := self._catalog.find(id)) is None:
            return Diagnostic(Condition.RECORD_DELETED)
        item = form.write(self._site, record)
        return item if len(item.data) <= terms.record_size else Diagnostic(Condition.RECORD_TOO_LARGE)

    def _set(self, name: str) -> Sequence[int]:
        if name not in self._sets:
            raise Diagnostic(Condition.NO_SUCH_RESULT_SET, name)
        return self._sets[name]

    def _explain(self, caught: Exception) -> Diagnostic:
        match error := self._site.store.explain(caught):
            case Diagnostic():
                return error
            case LimitExceeded():
                return Diagnostic(Condition.TOO_MANY_OPERATORS, error)
            case SruError() | BadParameter():
                return Diagnostic(Condition.MALFORMED_QUERY, error)
            case Unavailable():
                return Diagnostic(Condition.TEMPORARY_SYSTEM_ERROR, error.summary)
        log.error("a Z39.50 request failed", exc_info=error)
        return Diagnostic(Condition.PERMANENT_SYSTEM_ERROR)
