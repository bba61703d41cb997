"""Reads SRU's Contextual Query Language, version 1.2, into the query tree. OGC's CQL is another language."""

import re
from enum import IntEnum
from typing import NamedTuple

from jeeves.errors import BadFormat
from jeeves.search.fields import Field
from jeeves.search.indexes import Test, Unsuited, term_query
from jeeves.search.patterns import escape_like
from jeeves.search.query import EVERYTHING, Not, Query, Sort, all_of, any_of

CONTEXT_SETS = {
    "cql": "info:srw/cql-context-set/1/cql-v1.2",
    "dc": "info:srw/cql-context-set/1/dc-v1.1",
    "rec": "info:srw/cql-context-set/2/rec-1.1",
    "geo": "urn:oid:1.2.840.10003.3.9",
}
INDEXES = {
    "cql.serverChoice": Field.ANY,
    "cql.anywhere": Field.ANY,
    "cql.anyIndexes": Field.ANY,
    "cql.allIndexes": Field.ANY,
    "cql.keywords": Field.ANY,
    "cql.allRecords": Field.ID,
    "dc.title": Field.TITLE,
    "dc.description": Field.ABSTRACT,
    "dc.subject": Field.KEYWORD,
    "dc.identifier": Field.IDENTIFIER,
    "dc.creator": Field.CREATOR,
    "dc.publisher": Field.PUBLISHER,
    "dc.contributor": Field.CONTRIBUTOR,
    "dc.type": Field.TYPE,
    "dc.format": Field.FORMAT,
    "dc.language": Field.LANGUAGE,
    "dc.date": Field.DATE,
    "rec.identifier": Field.IDENTIFIER,
    "rec.creationDate": Field.ADDED,
    "rec.lastModificationDate": Field.DATE_STAMP,
    "geo.abstract": Field.ABSTRACT,
    "geo.period": Field.PERIOD,
    "geo.bounds": Field.BOX,
}
UNSORTED = (Field.ANY, Field.ABSTRACT, Field.ID, Field.BOX)
_QUALIFIED = {name.lower(): field for name, field in INDEXES.items()}
_BARE = {name.partition(".")[2]: field for name, field in _QUALIFIED.items()} | {"any": Field.ANY}
_RELATIONS = {
    "=": Test.MATCHES,
    "scr": Test.MATCHES,
    "adj": Test.PHRASE,
    "all": Test.ALL_WORDS,
    "any": Test.ANY_WORD,
    "==": Test.IS,
    "exact": Test.IS,
    "<>": Test.IS_NOT,
    "<": Test.LESS,
    "<=": Test.AT_MOST,
    ">=": Test.AT_LEAST,
    ">": Test.MORE,
    "overlaps": Test.OVERLAPS,
    "within": Test.WITHIN,
    "encloses": Test.ENCLOSES,
    "outside": Test.OUTSIDE,
}
_AS_USUAL = ("ignorecase", "ignoreaccents", "masked", "word", "relevant", "stem", "fuzzy", "isodate")
_BOOLEANS = ("and", "or", "not", "prox")
_SIGNS = ("=", "==", "<>", "<", "<=", ">", ">=")
_TOKEN = re.compile(r'"((?:\\.|[^"\\])*+)"|(==|<>|<=|>=|[()=<>/"])|([^\s()=<>/"]+)', re.DOTALL)
_DEEPEST = 100
_LONGEST = 20_000


class Fault(IntEnum):
    """SRU's diagnostics. The names, in lower case, are the messages."""

    GENERAL_SYSTEM_ERROR = 1
    UNSUPPORTED_OPERATION = 4
    UNSUPPORTED_VERSION = 5
    UNSUPPORTED_PARAMETER_VALUE = 6
    MANDATORY_PARAMETER_NOT_SUPPLIED = 7
    UNSUPPORTED_PARAMETER = 8
    QUERY_SYNTAX_ERROR = 10
    TOO_MANY_CHARACTERS_IN_QUERY = 12
    INVALID_USE_OF_PARENTHESES = 13
    INVALID_USE_OF_QUOTES = 14
    UNSUPPORTED_CONTEXT_SET = 15
    UNSUPPORTED_INDEX = 16
    UNSUPPORTED_RELATION = 19
    UNSUPPORTED_RELATION_MODIFIER = 20
    UNSUPPORTED_COMBINATION_OF_RELATION_AND_INDEX = 22
    EMPTY_TERM_UNSUPPORTED = 27
    ANCHORING_CHARACTER_NOT_SUPPORTED = 31
    TERM_IN_INVALID_FORMAT = 36
    TOO_MANY_BOOLEAN_OPERATORS = 38
    PROXIMITY_NOT_SUPPORTED = 39
    UNSUPPORTED_BOOLEAN_MODIFIER = 46
    QUERY_FEATURE_UNSUPPORTED = 48
    FIRST_RECORD_POSITION_OUT_OF_RANGE = 61
    UNKNOWN_SCHEMA_FOR_RETRIEVAL = 66
    UNSUPPORTED_RECORD_PACKING = 71
    XPATH_RETRIEVAL_UNSUPPORTED = 72
    SORT_NOT_SUPPORTED = 80
    UNSUPPORTED_PATH_FOR_SORT = 88
    STYLESHEETS_NOT_SUPPORTED = 110


class SruError(BadFormat):
    def __init__(self, fault: Fault, detail: object = "") -> None:
        self.fault, self.detail = fault, str(detail)[:300]
        super().__init__(fault.name.replace("_", " ").capitalize(), self.detail)


class _Token(NamedTuple):
    text: str
    mark: str  # a sign, or a bare word in lower case; empty for what was quoted
    is_term: bool


_END = _Token("the end of the query", "", False)


def read_cql(text: str, similarity: float) -> tuple[Query, list[Sort]]:
    """The query, and the keys of its `sortBy`. Raises `SruError`."""
    if len(text) > _LONGEST:
        raise SruError(Fault.TOO_MANY_CHARACTERS_IN_QUERY, _LONGEST)
    return _Parser(text, similarity).whole()


class _Parser:
    def __init__(self, text: str, similarity: float) -> None:
        self._similarity = similarity
        self._tokens = [
            _Token(quoted or sign or word, sign or word.lower(), not sign)
            for quoted, sign, word in reversed(_TOKEN.findall(text))
        ]
        if any(token.mark == '"' for token in self._tokens):
            raise SruError(Fault.INVALID_USE_OF_QUOTES, "a quotation is not closed")

    def whole(self) -> tuple[Query, list[Sort]]:
        prefixes = {name: name for name in CONTEXT_SETS} | {"srw": "cql"}
        query, order = self._query(prefixes, 0), []
        if self._takes("sortby"):
            order.append(self._key(prefixes))
            while self._ahead.is_term:
                order.append(self._key(prefixes))
        if self._tokens:
            fault = Fault.INVALID_USE_OF_PARENTHESES if self._ahead.mark == ")" else Fault.QUERY_SYNTAX_ERROR
            raise SruError(fault, f"{self._ahead.text} is out of place")
        return query, order

    def _query(self, prefixes: dict[str, str], depth: int) -> Query:
        """The booleans are of one rank, and bind from the left."""
        while self._takes(">"):
            name = self._term()
            name, address = (name.lower(), self._term()) if self._takes("=") else ("", name)
            family = address.rpartition("-")[0] or address  # in any version
            known = [own for own, uri in CONTEXT_SETS.items() if family in (uri, uri.rpartition("-")[0])]
            if not known:
                raise SruError(Fault.UNSUPPORTED_CONTEXT_SET, address)
            prefixes[name] = known[0]
        query = self._clause(prefixes, depth)
        while (boolean := self._ahead.mark) in _BOOLEANS:
            self._tokens.pop()
            if boolean == "prox":
                raise SruError(Fault.PROXIMITY_NOT_SUPPORTED)
            if modifiers := self._modifiers():
                raise SruError(Fault.UNSUPPORTED_BOOLEAN_MODIFIER, modifiers[0])
            right = self._clause(prefixes, depth)
            query = (any_of if boolean == "or" else all_of)(
                [query, Not(right) if boolean == "not" else right]
            )
        return query

    def _clause(self, prefixes: dict[str, str], depth: int) -> Query:
        if self._takes("("):
            if depth >= _DEEPEST:
                raise SruError(Fault.INVALID_USE_OF_PARENTHESES, f"more than {_DEEPEST} deep")
            query = self._query(dict(prefixes), depth + 1)
            if not self._takes(")"):
                raise SruError(Fault.INVALID_USE_OF_PARENTHESES, "a bracket is not closed")
            return query
        first, ahead = self._term(), self._ahead
        if not (ahead.mark in _SIGNS or (ahead.is_term and ahead.mark not in (*_BOOLEANS, "sortby"))):
            return self._test(Field.ANY, "=", [], first)
        relation, modifiers, term = self._tokens.pop().text, self._modifiers(), self._term()
        return self._test(_field(first, prefixes), relation, modifiers, term)

    def _test(self, field: Field, relation: str, modifiers: list[str], term: str) -> Query:
        if field is Field.ID:
            return EVERYTHING
        if not (test := _RELATIONS.get(_unqualified(relation))):
            raise SruError(Fault.UNSUPPORTED_RELATION, relation)
        if odd := [name for name in modifiers if name not in (*_AS_USUAL, "unmasked", "string")]:
            raise SruError(Fault.UNSUPPORTED_RELATION_MODIFIER, odd[0])
        if not term.strip():
            raise SruError(Fault.EMPTY_TERM_UNSUPPORTED)
        pattern = escape_like(term.replace('\\"', '"')) if "unmasked" in modifiers else _pattern(term)
        test = Test.IS if test is Test.MATCHES and "string" in modifiers else test
        try:
            return term_query(field, test, pattern, self._similarity)
        except Unsuited:
            raise SruError(Fault.UNSUPPORTED_COMBINATION_OF_RELATION_AND_INDEX, relation) from None
        except ValueError as error:
            raise SruError(Fault.TERM_IN_INVALID_FORMAT, f"{term[:100]} {error}") from None

    def _key(self, prefixes: dict[str, str]) -> Sort:
        field, modifiers = _field(name := self._term(), prefixes), self._modifiers()
        if field in UNSORTED:
            raise SruError(Fault.UNSUPPORTED_PATH_FOR_SORT, name)
        if odd := [each for each in modifiers if each not in ("ascending", "descending", "ignorecase")]:
            raise SruError(Fault.SORT_NOT_SUPPORTED, odd[0])
        return Sort(field, "descending" in modifiers)

    def _modifiers(self) -> list[str]:
        names = []
        while self._takes("/"):
            names.append(_unqualified(self._term()))
            if self._takes(*_SIGNS):
                self._term()
        return names

    def _term(self) -> str:
        if not self._ahead.is_term:
            raise SruError(Fault.QUERY_SYNTAX_ERROR, f"a term must come before {self._ahead.text}")
        return self._tokens.pop().text

    def _takes(self, *marks: str) -> bool:
        return self._ahead.mark in marks and bool(self._tokens.pop())

    @property
    def _ahead(self) -> _Token:
        return self._tokens[-1] if self._tokens else _END


def _field(index: str, prefixes: dict[str, str]) -> Field:
    prefix, _, name = index.lower().rpartition(".")
    if prefix and prefix not in prefixes:
        raise SruError(Fault.UNSUPPORTED_CONTEXT_SET, prefix)
    if field := _QUALIFIED.get(f"{prefixes[prefix]}.{name}") if prefix else _BARE.get(name):
        return field
    raise SruError(Fault.UNSUPPORTED_INDEX, index)


def _unqualified(name: str) -> str:
    return name.lower().rpartition(".")[2]


def _pattern(term: str) -> str:
    def piece(found: re.Match[str]) -> str:
        if found[0] == "^":
            raise SruError(Fault.ANCHORING_CHARACTER_NOT_SUPPORTED, "use == with *")
        return {"*": "%", "?": "_"}.get(found[0]) or escape_like(found[0][-1])

    return re.sub(r"(?s)\\.|[\\%_*?^]", piece, term)
