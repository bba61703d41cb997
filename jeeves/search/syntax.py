"""Reads what people type into a search box. No text is an error: what is not syntax is plain words."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from itertools import islice
from operator import le
from typing import Any

from jeeves.search.fields import TEXTS, Field
from jeeves.search.patterns import escape_like
from jeeves.search.query import NOTHING, Equals, Like, Not, Phrase, Query, Words, all_of, any_of
from jeeves.search.sql import LONGEST_PATTERN, measure
from jeeves.search.text import is_wild, typed_words

FIELDS = {
    "any": Field.ANY,
    "title": Field.TITLE,
    "abstract": Field.ABSTRACT,
    "keyword": Field.KEYWORD,
    "organisation": Field.ORGANISATION,
    "organization": Field.ORGANISATION,
    "org": Field.ORGANISATION,
    "type": Field.TYPE,
    "format": Field.FORMAT,
    "topic": Field.TOPIC,
    "category": Field.CATEGORY,
    "year": Field.YEAR,
    "schema": Field.SCHEMA,
    "source": Field.SOURCE,
    "uuid": Field.IDENTIFIER,
}
# Well inside the limits on a whole query, which holds the other parameters too.
MOST_CHARACTERS, MOST_WORDS, MOST_DEPTH = 20_000, 500, 24
MOST_VAGUE = 8  # wildcard words without three letters in a row: each may cost a reading of every record

FIELD_NAME = rf"(?<![^\s(])(?P<text>(?ai:{'|'.join(FIELDS)})):(?=[^\s)])"
OPERATOR = r'(?<![^\s()"])(?:{})(?![^\s()"])'
_SYNTAX = re.compile(f'["()]|{FIELD_NAME}|{OPERATOR.format("AND|OR|NOT")}')
_QUOTES = re.compile("[“”„«»＂]")
_UNPRINTABLE = re.compile("[\x00-\x1f\ud800-\udfff]")


def parse(text: str, similarity: float = 1.0) -> Query:
    """Quotes, AND, OR, NOT, brackets, `field:` and wildcards. Text with no word in it matches nothing."""
    text = _QUOTES.sub('"', _UNPRINTABLE.sub(" ", text[:MOST_CHARACTERS]))
    if _SYNTAX.search(text) and len(_vague(text)) <= MOST_VAGUE:
        try:
            nodes = _parser().process(text)
            query = _Reader(similarity, stop_words()).read(nodes) or _Reader(similarity).read(nodes)
        except (IndexError, RecursionError):  # Whoosh's, on stray operators and on endless brackets
            query = None
        if query and all(map(le, measure(query), (MOST_DEPTH, MOST_WORDS, LONGEST_PATTERN))):
            return query
    return plain_words(Field.ANY, text, similarity)


def plain_words(field: Field, text: str, similarity: float = 1.0) -> Query:
    """Every word must occur, except English stop words that stand among others."""
    pieces = telling_words(text)
    if len(pieces) > 1 and re.fullmatch(r"[^?]+\?", last := pieces[-1]):  # a question, or a wildcard
        either = any_of(Words(field, form, similarity) for form in (last[:-1], last))
        return all_of([_words(field, pieces[:-1], similarity), either])
    return _words(field, pieces, similarity)


def telling_words(text: str) -> list[str]:
    """The text split at white space, less punctuation on its own, and less stop words if others remain."""
    pieces = [piece for piece in dict.fromkeys(text[:MOST_CHARACTERS].split()) if _has_word(piece)]
    telling = [piece for piece in pieces if not _is_among(piece, stop_words())] if len(pieces) > 1 else []
    return (telling or pieces)[:MOST_WORDS]


@cache
def stop_words() -> frozenset[str]:
    from whoosh.lang import stopwords_for_language

    return frozenset(stopwords_for_language("en"))


def _words(field: Field, pieces: Iterable[str], similarity: float) -> Query:
    text = " ".join(pieces)
    units = list(islice(typed_words(text), MOST_WORDS + 1))
    surplus = set(list(dict.fromkeys(_vague(text)))[MOST_VAGUE:])
    if surplus or len(units) > MOST_WORDS:
        text = " ".join("".join(unit) for unit in units[:MOST_WORDS] if unit[0] not in surplus)
    return Words(field, text, similarity) if units else NOTHING


def _vague(text: str) -> list[str]:
    wild = (unit[0] for unit in typed_words(text) if is_wild(unit[0]))
    return [word for word in wild if not re.search("[^*?]{3}", word)]


def _has_word(piece: str) -> bool:
    return any(unit != ["?"] for unit in typed_words(piece))


def _is_among(piece: str, listed: frozenset[str]) -> bool:
    return piece.lower().strip(".,;:!'\"()") in listed


@dataclass(frozen=True)
class _Reader:
    """Turns Whoosh's syntax tree into a query. A branch that asks for nothing becomes None."""

    similarity: float
    dropped: frozenset[str] = frozenset()

    def read(self, node: Any) -> Query | None:
        from whoosh.qparser import PhrasePlugin, syntax

        if isinstance(node, syntax.GroupNode):
            if not (parts := list(dict.fromkeys(filter(None, map(self.read, node))))):
                return None
            query = any_of(parts) if isinstance(node, syntax.OrGroup) else all_of(parts)
            return Not(query) if isinstance(node, syntax.NotGroup) else query
        if not isinstance(node, syntax.TextNode):
            return None
        field = FIELDS[(node.fieldname or "any").lower()]
        return self._term(field, node.text, quoted=isinstance(node, PhrasePlugin.PhraseNode))

    def _term(self, field: Field, text: str, quoted: bool) -> Query | None:
        if field not in TEXTS:
            return _value(field, text, quoted)
        if not _has_word(text) or (not quoted and _is_among(text, self.dropped)):
            return None
        if quoted:
            return Phrase(field, text)
        return Words(field, text, 1.0 if field is Field.KEYWORD else self.similarity)


def _value(field: Field, text: str, quoted: bool) -> Query:
    """A whole value, or any part of an organisation's name."""
    pattern = escape_like(text)
    if not quoted:
        pattern = pattern.replace("*", "%").replace("?", "_")
    if field is Field.ORGANISATION:
        return Like(field, f"%{pattern}%")
    return Equals(field, text) if quoted or not re.search("[*?]", text) else Like(field, pattern)


@cache
def _parser() -> Any:
    from whoosh import qparser

    operators = qparser.OperatorsPlugin(
        And=OPERATOR.format("AND"),
        Or=OPERATOR.format("OR"),
        Not=OPERATOR.format("NOT"),
        AndNot=None,
        AndMaybe=None,
        Require=None,
    )
    phrases = qparser.PhrasePlugin('"(?P<text>[^"]*)"(?P<slop>)')
    plugins = [qparser.FieldsPlugin(FIELD_NAME), phrases, qparser.GroupPlugin(), operators]
    return qparser.QueryParser("any", None, plugins)
