"""Works out what a record puts into the index. It needs no database, so any process can do it."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from hashlib import blake2b
from itertools import chain
from typing import NamedTuple

from jeeves import dates, words
from jeeves.boxes import Box
from jeeves.memo import remembering
from jeeves.schemas import Fields
from jeeves.schemas.reading import collapsed
from jeeves.search.fields import DATES, TERMS, Field, abstracts, titles
from jeeves.store.packing import pack, unpack

STEMMED = ("en", "fr", "es", "de", "nl")
VALUE_BREAK = f" {words.BREAK} "
_COLUMN_BREAK = "\f"  # XML cannot hold it
_DCMI_TYPE = re.compile(r"^https?://purl\.org/dc/dcmitype/(?=.)")
_TITLE_KEY = 100


class IndexEntry(NamedTuple):
    texts: tuple[str, ...]  # for each column of the word index
    packed_text: bytes
    terms: list[tuple[int, str]]  # a field's number and a value
    boxes: list[tuple[float, float, float, float]]  # unwrapped: west, south, east, north
    dates: set[tuple[int, str, str]]
    title_key: str
    date_stamp: str
    stemmers: int


def index_entry(fields: Fields, text: Iterable[str]) -> IndexEntry:
    """`text` is every piece of text in the document."""
    named = (titles(fields), abstracts(fields), fields.keywords)
    folded = _COLUMN_BREAK.join(map(_lines, (*named, chain(text, *named))))
    stamp = dates.read(fields.date_stamp)
    return IndexEntry(
        texts=for_index(folded),
        packed_text=pack(folded.encode()),
        terms=list({(n, value): 0 for n, read in TERMS.values() for value in read(fields) if value}),
        boxes=list(
            dict.fromkeys((b.west, b.south, b.east, b.north) for b in map(Box.unwrapped, fields.boxes))
        ),
        dates=set(_dates(fields)),
        title_key=title_key(fields.title),
        date_stamp=stamp.start if stamp else "",
        stemmers=_stemmers(fields.languages),
    )


def _lines(values: Iterable[str]) -> str:
    return "\n".join(filter(None, dict.fromkeys(map(_folded, values))))


@remembering
def _folded(value: str) -> str:
    return words.fold(collapsed(value))


def for_index(folded: str) -> tuple[str, ...]:
    """The columns as the word index takes them."""
    return tuple(words.spaced(folded).replace("\n", VALUE_BREAK).split(_COLUMN_BREAK))


def stored_text(packed: bytes) -> str:
    return unpack(packed).decode()


def stored_column(packed: bytes, position: int) -> str:
    """One column's folded text, a value to a line."""
    return unpack(packed).split(_COLUMN_BREAK.encode())[position].decode()


def title_key(title: str) -> str:
    """A to Z: quotes and brackets in front do not count."""
    return words.fold(title[: _TITLE_KEY * 2]).lstrip(" \"'([<*#.-_")[:_TITLE_KEY]


def term_text(value: str) -> str:
    return " ".join(words.fold(value).split())


@lru_cache(maxsize=2048)
def term_hash(field: int, value: str) -> int:
    return int.from_bytes(blake2b(f"{field} {value}".encode(), digest_size=8).digest(), signed=True)


def loose_hash(field: int, folded: str) -> int:
    """Shared by the spellings of a value. Dublin Core may spell a type as an address."""
    return term_hash(field, _DCMI_TYPE.sub("", folded) if field == TERMS[Field.TYPE][0] else folded)


def _stemmers(languages: tuple[str, ...]) -> int:
    """A record that names no language is stemmed in all."""
    return sum(1 << bit for bit, code in enumerate(STEMMED) if code in languages or not languages)


def _dates(fields: Fields) -> Iterator[tuple[int, str, str]]:
    single = {Field.CREATED: fields.created, Field.REVISED: fields.revised, Field.PUBLISHED: fields.published}
    single[Field.DATE] = fields.published or fields.created or fields.revised
    for field, written in single.items():
        if written and (span := dates.read(written)):
            yield DATES[field], span.start, span.end
    for period in fields.periods:
        begin, end = dates.read(period.begin), dates.read(period.end)
        if begin and end and begin.start > end.end:
            begin, end = end, begin
        if begin or end:
            yield (
                DATES[Field.PERIOD],
                begin.start if begin else dates.EARLIEST,
                end.end if end else dates.LATEST,
            )
